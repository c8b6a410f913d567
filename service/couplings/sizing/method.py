"""A family's sizing method, evaluated for all its variants at once."""

from bisect import bisect_left
from itertools import accumulate, compress
from math import isnan
from operator import or_
from typing import Any

from couplings.definition.family import Check, Rule
from couplings.definition.formulas import OPTIONAL_DUTY, Formula, Values
from couplings.engine.bits import lowest
from couplings.engine.caches import model_cache
from couplings.engine.masks import Variants
from couplings.engine.model import Model
from couplings.engine.rule_table import key_getter

# Demand equal to capacity passes, though 400 × 1.1 × 1.25 is a hair over 550 in binary.
TOLERANCE = 1e-9
_OPTIONAL = tuple(f"duty.{name}" for name in OPTIONAL_DUTY)
_optional_figures = key_getter(_OPTIONAL)
_ALWAYS_CHECKED = {
    "nominal_torque": "duty.torque_nm",
    "speed": "duty.speed_rpm",
    "temperature": "duty.temperature_c",
}


def demand_of(check: Check, values: Values) -> float:
    demand: float = check.demand.run(values)
    if check.name == "nominal_torque" and (floor := values.get("duty.safety_factor")):
        return max(demand, floor * float(values["duty.torque_nm"]))
    return demand


class Plan:
    """The checks and rules that a duty calls for. `unrated` are its fields that none of them reads."""

    def __init__(self, checks: list[Check], rules: list[Rule], unrated: list[str]) -> None:
        self.checks, self.rules, self.unrated = checks, rules, unrated
        self.notes = [rule for rule in rules if rule.entry.severity == "note"]
        reads: dict[Check | Rule, frozenset[str]] = {check: check.demand.reads for check in checks}
        reads |= {rule: rule.condition.reads for rule in rules if rule not in self.notes}
        self.limits = list(reads)
        self.by_torque = [
            limit
            for limit in reads
            if "duty.torque_nm" in reads[limit]
            or (isinstance(limit, Check) and limit.name == "nominal_torque")
        ]
        others = {name for limit in reads if limit not in self.by_torque for name in reads[limit]}
        self.conditions = sorted(name for name in others if name.startswith("duty."))
        """The fields that the other limits read."""
        self.conditions_of = key_getter(self.conditions)


class _Ladder:
    """Variants sorted by a figure, so that those which reach a demand are one look-up."""

    def __init__(self, model: Model, figure: Formula) -> None:
        by_value: dict[float, int] = {}
        self.unknown = 0
        for choices, mask in model.partition(figure.reads):
            value = figure.run(choices)
            if isnan(value):
                self.unknown |= mask
            else:
                by_value[value] = by_value.get(value, 0) | mask
        self._values = sorted(by_value)
        self._at_least = [*accumulate((by_value[value] for value in reversed(self._values)), or_, initial=0)][
            ::-1
        ]

    def at_least(self, demand: float) -> int:
        return self._at_least[bisect_left(self._values, demand)]

    def best_of(self, variants: int) -> int:
        return next((found for mask in reversed(self._at_least) if (found := mask & variants)), variants)


class Method:
    def __init__(self, model: Model) -> None:
        family = self.family = model.family
        self.model = model
        self._capacities = {check: _Ladder(model, check.capacity) for check in family.checks}
        self._minimums = {check: _Ladder(model, check.minimum) for check in family.checks if check.minimum}
        self._tolerated = {c: _Ladder(model, c.on_request_up_to) for c in family.checks if c.on_request_up_to}
        self._parts_by_check = {check: model.partition(check.demand.reads) for check in family.checks}
        self.demand_keys = {
            check: key_getter(sorted(check.demand.reads & model.domains.keys())) for check in family.checks
        }
        """Each gives the options that a check's demand depends on."""
        self._parts_by_rule = {rule: model.partition(rule.options) for rule in family.duty_rules}
        self._plans: dict[tuple[str, ...], Plan] = {}

    def plan(self, duty: Values) -> Plan:
        given = tuple(compress(_OPTIONAL, _optional_figures(duty)))
        if given not in self._plans:

            def applies(reads: frozenset[str]) -> bool:
                return reads.isdisjoint(_OPTIONAL) or not reads.isdisjoint(given)

            checks = [check for check in self.family.checks if applies(check.reads)]
            rules = [rule for rule in self.family.duty_rules if applies(rule.condition.reads)]
            read = frozenset[str]().union(*(c.reads for c in checks), *(r.condition.reads for r in rules))
            unrated = [name for name in given if name not in read]
            unrated += [
                field for name, field in _ALWAYS_CHECKED.items() if all(c.name != name for c in checks)
            ]
            self._plans[given] = Plan(checks, rules, unrated)
        return self._plans[given]

    def masks(self, duty: Values) -> Variants:
        """The variants that can carry the duty, and those that are valid for it."""
        plan = self.plan(duty)
        left = self._whatever_torque(plan, plan.conditions_of(duty))
        for limit in plan.by_torque:
            left &= self._passing(limit, duty)
        return Variants(left.possible, 0) if plan.unrated else left

    @model_cache(4096)
    def _whatever_torque(self, plan: Plan, conditions: tuple[Any, ...]) -> Variants:
        """Torques differ from drive to drive. Speeds, temperatures and loads recur."""
        duty, left = dict(zip(plan.conditions, conditions, strict=True)), self.model.unrestricted
        for limit in plan.limits:
            if limit not in plan.by_torque:
                left &= self._passing(limit, duty)
        return left

    def closest(self, duty: Values, variants: int) -> int:
        """The position of the variant that comes nearest to a duty which none of them carries."""
        for limit in self.plan(duty).limits:
            if not (left := variants & self._passing(limit, duty).possible):
                return lowest(
                    self._capacities[limit].best_of(variants) if isinstance(limit, Check) else variants
                )
            variants = left
        return lowest(variants)

    def _passing(self, limit: Check | Rule, duty: Values) -> Variants:
        if isinstance(limit, Rule):
            parts = self._parts_by_rule[limit]
            fired = sum(mask for choices, mask in parts if limit.condition.run({**duty, **choices}))
            return Variants(~fired if limit.entry.severity == "invalid" else -1, ~fired)
        possible = valid = 0
        capacities, minimums = self._capacities[limit], self._minimums.get(limit)
        tolerated = self._tolerated.get(limit)
        for choices, mask in self._parts_by_check[limit]:
            demand = demand_of(limit, {**duty, **choices} if choices else duty)
            if isnan(demand):
                possible |= mask
                continue
            warm_enough = mask & ~minimums.at_least(demand + TOLERANCE) if minimums else mask
            holds = warm_enough & capacities.at_least(demand - TOLERANCE)
            valid |= holds
            askable = capacities.unknown if limit.entry.severity == "invalid" else -1
            if tolerated:
                askable |= tolerated.at_least(demand - TOLERANCE)
            possible |= holds | warm_enough & askable
        return Variants(possible, valid)
