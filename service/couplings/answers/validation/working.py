"""The sizing checks of a coupling, each with its working."""

import re
from collections.abc import Sequence
from functools import lru_cache
from math import isnan
from typing import Any

from couplings.answers.figures import figure
from couplings.answers.findings import finding, rule_finding
from couplings.answers.shapes import Assumption, Finding
from couplings.answers.validation.advice import Seat, seat_notes, seats_of, size_notes, torques_of
from couplings.answers.validation.shapes import CheckResult, Result
from couplings.definition.family import Check, Rule
from couplings.definition.file_format import CheckName
from couplings.definition.formulas import Values
from couplings.sizing.duty import Drive
from couplings.sizing.method import TOLERANCE, Method, Plan, demand_of
from couplings.wording import Language, say, show_source, show_value

DemandKey = tuple[Check, tuple[Any, ...]]
"""A check, and the values of the options that its demand reads."""
_SYMBOLS = {
    "torque_nm": "T_AN",
    "peak_torque_nm": "T_max",
    "fault_torque_nm": "T_fault",
    "vibratory_torque_nm": "T_W",
}
_UNITS: dict[CheckName, str] = {"speed": "rpm", "temperature": "°C", "misalignment": "ratio"}


@lru_cache(maxsize=64)
def assumed(field: str, value: float, language: Language) -> Assumption:
    return {"field": field, "value": value, "message": say(f"assumed-{field}", language, value=value)}


def assumptions(drive: Drive | None, language: Language) -> list[Assumption]:
    if drive is None:
        return []
    made = [assumed(field, value, language) for field, value in drive.assumed.items()]
    if machine := drive.machine:
        listed, taken = (say(f"load-{load}", language) for load in (machine.load, drive.values["duty.load"]))
        phrase = "machine-ours" if machine.is_ours else "machine-printed"
        message = say(phrase, language, machine=machine.name, load=listed)
        if taken != listed:
            message += " " + say("machine-overruled", language, load=taken)
        made.append({"field": "load", "value": None, "message": message})
    return made


class Working:
    """One duty, held against one or more couplings of a family. Equal checks are worked out once."""

    def __init__(self, method: Method, duty: Values, language: Language) -> None:
        self._method, self._duty, self._language = method, duty, language
        self._torques = torques_of(duty)
        self._plan = method.plan(duty)
        self._common: dict[Rule, list[Finding]] = {}
        """Of the rules that read no option."""
        self._demands: dict[DemandKey, tuple[float, CheckResult]] = {}

    def add_to(self, result: Result, sized: Values) -> None:
        """`sized` is the variant that the checks are for."""
        checks, findings = self.of(sized)
        self._add(result, checks, findings, seats_of(self._method.family, result["choices"]))

    def add_passed(self, result: Result, position: int, seats: Sequence[Seat]) -> None:
        """The same, for a variant that is known to be valid for the duty."""
        checks, variant = [], self._method.model.variants[position]
        for key, capacity in _rated(self._method, self._plan, position):
            _, shown = self._demands.get(key) or self._new_demand(key, {**self._duty, **variant})
            checks.append(passed := shown.copy())
            passed["capacity"], passed["ok"] = capacity, True
        self._add(result, checks, self._fired(self._plan.notes, variant), seats)

    def _add(
        self, result: Result, checks: list[CheckResult], findings: list[Finding], seats: Sequence[Seat]
    ) -> None:
        choices, result["checks"] = result["choices"], checks
        sizes = size_notes(self._method.family, choices, checks, self._language)
        result["findings"] = (
            result["findings"] + findings + seat_notes(seats, self._torques, self._language) + sizes
        )

    def _new_demand(self, key: DemandKey, values: Values) -> tuple[float, CheckResult]:
        return self._demands.setdefault(key, _demand(key[0], values, self._language))

    def _fired(self, rules: Sequence[Rule], choices: Values) -> list[Finding]:
        findings: list[Finding] = []
        for rule in rules:
            if (found := self._common.get(rule)) is None:
                values = {**self._duty, **choices} if rule.options else self._duty
                found = [rule_finding(rule, values, self._language)] if rule.condition.get(values) else []
                if not rule.options:
                    self._common[rule] = found
            findings += found
        return findings

    def of(self, choices: Values) -> tuple[list[CheckResult], list[Finding]]:
        """Checks and rules that read an open option are left out."""
        values, language = {**self._duty, **choices}, self._language
        results, findings = [], []
        for check in self._plan.checks:
            try:
                key = check, self._method.demand_keys[check](values)
                demand = self._demands.get(key) or self._new_demand(key, values)
                result, failure = _against_capacity(check, *demand, values, language)
            except KeyError:
                continue
            results.append(result)
            if failure:
                findings.append(failure)
        findings += self._fired(self._plan.rules, choices)
        for field in self._plan.unrated:
            message = say(
                "not-rated",
                language,
                family=self._method.family.id,
                field=say(f"label-{field.removeprefix('duty.')}", language),
            )
            findings.append(finding("not-rated", "on_request", message))
        return results, findings


@lru_cache(maxsize=4096)
def _rated(method: Method, plan: Plan, position: int) -> list[tuple[DemandKey, float | None]]:
    """A variant's checks, each with its capacity."""
    variant = method.model.variants[position]
    return [
        ((check, method.demand_keys[check](variant)), figure(check.capacity.run(variant)))
        for check in plan.checks
    ]


def run_check(check: Check, values: Values, language: Language) -> tuple[CheckResult, Finding | None]:
    return _against_capacity(check, *_demand(check, values, language), values, language)


def _demand(check: Check, values: Values, language: Language) -> tuple[float, CheckResult]:
    demand, shown = demand_of(check, values), _blank(check, language).copy()
    shown["demand"] = figure(demand, 1 if shown["unit"] == "Nm" else 3)
    if check.factors:
        shown["factors"] = {name: figure(formula.run(values), 4) for name, formula in check.factors.items()}
    if check.name == "nominal_torque" and "duty.safety_factor" in values:
        shown["factors"] = shown["factors"] | {"safety_factor": figure(values["duty.safety_factor"])}
    return demand, shown


@lru_cache(maxsize=256)
def _blank(check: Check, language: Language) -> CheckResult:
    formula = re.sub(r"\bduty\.(\w+)", lambda match: _SYMBOLS.get(match[1], match[1]), check.demand.text)
    return {
        "check": check.name,
        "demand": None,
        "capacity": None,
        "unit": _UNITS.get(check.name, "Nm"),
        "ok": None,
        "factors": {},
        "formula": formula.replace(" * ", " · "),
        "source": show_source(check.source, language),
    }


def _against_capacity(
    check: Check, demand: float, shown: CheckResult, values: Values, language: Language
) -> tuple[CheckResult, Finding | None]:
    result, capacity = shown.copy(), check.capacity.run(values)
    too_low = check.minimum is not None and demand + TOLERANCE <= (minimum := check.minimum.run(values))
    result["capacity"] = limit = figure(minimum if too_low else capacity)
    if not too_low and demand - TOLERANCE <= capacity:
        result["ok"] = True
        return result, None
    options = [name for name in check.demand.scope.options if name in check.reads]
    size = show_value(values["size"], language) if "size" in values else ""
    subject = f"{check.id.partition('.')[0].upper()} {size}".strip()
    words: dict[str, object] = {"check": say(check.name, language), "subject": subject}
    if isnan(demand) or limit is None:
        message = say("check-unknown", language, **words)
        return result, finding(check.id, "on_request", message, options, result["source"])
    result["ok"] = False
    if abs(demand - limit) < 0.1:
        # Rounded, a demand that just fails would look as if it passed.
        result["demand"] = figure(demand, 9)
    tolerated = check.on_request_up_to and demand - TOLERANCE <= check.on_request_up_to.run(values)
    severity = "invalid" if too_low else "on_request" if tolerated else check.entry.severity
    phrase = "check-too-low" if too_low else "check-too-high" if severity == "invalid" else "check-on-request"
    words |= {"demand": result["demand"], "capacity": limit, "unit": say(f"unit-{result['unit']}", language)}
    return result, finding(check.id, severity, say(phrase, language, **words), options, result["source"])
