"""The sizing checks of one coupling, each with its working."""

import re
from functools import lru_cache
from math import isfinite, isnan

from couplings.answers.findings import finding, rule_finding
from couplings.answers.shapes import Assumption, CheckResult, Finding
from couplings.definition.family import Check, Family
from couplings.definition.file_format import CheckName, FigureName
from couplings.definition.formulas import Values
from couplings.sizing.duty import Duty
from couplings.sizing.method import TOLERANCE, Method, demand_of
from couplings.wording import Language, say, tidy

_SYMBOLS = {
    "torque_nm": "T_AN",
    "peak_torque_nm": "T_max",
    "fault_torque_nm": "T_fault",
    "vibratory_torque_nm": "T_W",
}
_UNITS: dict[CheckName, str] = {"speed": "rpm", "temperature": "°C", "misalignment": "ratio"}


def figure(value: float | None, decimals: int = 6) -> float | None:
    """For JSON, which has no NaN: a figure that is not printed is null."""
    if value is None or not isfinite(value):
        return None
    return tidy(value) if value % 1 == 0 else tidy(round(value, decimals))


def figure_of(family: Family, name: FigureName, values: Values, decimals: int = 6) -> float | None:
    return figure(family.figures[name].get(values), decimals) if name in family.figures else None


@lru_cache(maxsize=64)
def _assumption(field: str, value: float, language: Language) -> Assumption:
    return {"field": field, "value": value, "message": say(f"assumed-{field}", language, value=value)}


def assumed(field: str, value: float, language: Language) -> Assumption:
    return _assumption(field, value, language).copy()


def assumptions(duty: Duty | None, language: Language) -> list[Assumption]:
    return [assumed(field, value, language) for field, value in duty.assumed().items()] if duty else []


def working(
    method: Method, duty: Values, choices: Values, language: Language
) -> tuple[list[CheckResult], list[Finding]]:
    """Checks and rules that read an open option are left out."""
    checks, rules, unrated = method.plan(duty)
    values = {**duty, **choices}
    results, findings = [], []
    for check in checks:
        try:
            result, failure = run_check(check, values, language)
        except KeyError:
            continue
        results.append(result)
        if failure:
            findings.append(failure)
    for rule in rules:
        try:
            if rule.condition.run(values):
                findings.append(rule_finding(rule, values, language))
        except KeyError:
            continue
    for field in unrated:
        findings.append(
            finding(
                "not-rated", "on_request", say("not-rated", language, family=method.family.id, field=field)
            )
        )
    return results, findings


def run_check(check: Check, values: Values, language: Language) -> tuple[CheckResult, Finding | None]:
    demand, capacity = demand_of(check, values), check.capacity.run(values)
    factors = {name: figure(formula.run(values), 4) for name, formula in check.factors.items()}
    if check.name == "nominal_torque" and "duty.safety_factor" in values:
        factors["safety_factor"] = figure(values["duty.safety_factor"])
    too_low = check.minimum is not None and demand + TOLERANCE <= (minimum := check.minimum.run(values))
    if too_low:
        capacity = minimum
    ok = False if too_low else None if isnan(demand) or isnan(capacity) else demand - TOLERANCE <= capacity
    unit = _UNITS.get(check.name, "Nm")
    shown = figure(demand, 1 if unit == "Nm" else 3)
    if ok is False and (shown == capacity or (not too_low and (shown or 0) < capacity)):
        shown = figure(demand, 9)
    result: CheckResult = {
        "check": check.name,
        "demand": shown,
        "capacity": figure(capacity),
        "unit": unit,
        "ok": ok,
        "factors": factors,
        "formula": _formula(check),
        "source": check.source,
    }
    return result, None if ok else _failure(check, result, values, language, too_low=too_low)


@lru_cache(maxsize=256)
def _formula(check: Check) -> str:
    return re.sub(
        r"\bduty\.(\w+)", lambda match: _SYMBOLS.get(match[1], match[1]), check.demand.text
    ).replace(" * ", " · ")


def _failure(
    check: Check, result: CheckResult, values: Values, language: Language, *, too_low: bool
) -> Finding:
    options = [name for name in check.demand.scope.options if name in check.reads]
    subject = " ".join([check.id.partition(".")[0].upper(), str(values.get("size", ""))]).strip()
    name = say(check.name, language)
    if result["ok"] is None:
        message = say("check-unknown", language, check=name, subject=subject)
        return finding(check.id, "on_request", message, options, check.source)
    tolerated = check.on_request_up_to and demand_of(check, values) - TOLERANCE <= check.on_request_up_to.run(
        values
    )
    severity = "invalid" if too_low else "on_request" if tolerated else check.entry.severity
    phrase = "check-too-low" if too_low else "check-too-high" if severity == "invalid" else "check-on-request"
    unit = say(f"unit-{result['unit']}", language)
    message = say(
        phrase,
        language,
        check=name,
        subject=subject,
        demand=result["demand"],
        capacity=result["capacity"],
        unit=unit,
    )
    return finding(check.id, severity, message, options, check.source)
