"""Fills in the options that follow from the given ones."""

from collections.abc import Mapping
from dataclasses import dataclass

from couplings.definition.functions import printed
from couplings.definition.measures import canonical
from couplings.definition.options import Choices, Value
from couplings.engine.bits import Masks, Verdict, lowest, verdict_of
from couplings.engine.caches import model_cache
from couplings.engine.domain import Domain
from couplings.engine.model import Model
from couplings.engine.rule_table import RuleTable


@dataclass(slots=True)
class Settled:
    verdict: Verdict
    choices: Choices
    """Given and implied, in the family's order."""
    missing: list[str]
    best: int
    """The variants that still have the verdict. None of them, if it is invalid."""


def settle(model: Model, given: Mapping[str, Value], within: Masks) -> Settled:
    """An open option is implied by having one value left, or else by its default."""
    possible, valid = model.narrow(given, within)
    known = dict(given)
    if not possible:
        _follow_rules(model, known)
    open_options = [name for name in model.domains if name not in known] if possible else []
    while open_options:
        first = model.variants[lowest(possible)]
        for name in open_options:
            value = first.get(name)
            if value is not None and possible & model.fixed[name][value] == possible:
                known[name] = value
        open_options = [name for name in open_options if name not in known]
        for name in open_options:
            if name in model.family.defaults and (default := default_of(model, name, known)) is not None:
                either, best = model.masks(name, default)
                if possible & either:
                    known[name] = default
                    possible, valid = possible & either, valid & best
                    open_options.remove(name)
                    break
        else:
            break
    choices = {name: known[name] for name in model.domains if name in known}
    missing = [name for name in model.domains if name not in known] if len(known) < len(model.domains) else []
    return Settled(verdict_of(possible, valid), choices, missing, valid or possible)


def settle_in(model: Model, position: int, given: Mapping[str, Value], within: Masks) -> Settled:
    """Like `settle`, for one variant of `within` that is known to suit the given choices."""
    known, bit = {**model.variants[position], **given}, 1 << position
    if len(known) < len(model.domains):
        return settle(model, known, (bit, within[1] & bit))
    return Settled(verdict_of(bit, within[1] & bit), {name: known[name] for name in model.domains}, [], bit)


def default_of(model: Model, name: str, known: Mapping[str, Value]) -> Value | None:
    formula = model.family.defaults.get(name)
    if formula is None or (value := formula.get(known)) is None or not printed(value):
        return None
    return value if isinstance(value, str) else canonical(value)


@model_cache(8192)
def defining_options(model: Model, position: int, stated: frozenset[str] = frozenset()) -> list[str]:
    """The discrete options that must be named, beside `stated`, for the rest of a variant to follow."""
    variant = model.variants[position]
    known = {name: variant[name] for name in stated if name not in model.profiles}
    left = model.narrow(known, model.unrestricted)[0]
    needed = []
    for name in model.domains:
        if name not in known and name not in model.profiles:
            with_value = left & model.fixed[name][variant[name]]
            if with_value != left and default_of(model, name, known) != variant[name]:
                needed.append(name)
            known[name], left = variant[name], with_value
    return needed


def known_values(model: Model, choices: Mapping[str, Value]) -> Choices:
    """Without the values that the family does not have."""
    domains = model.domains
    return {
        name: value
        for name, value in choices.items()
        if not isinstance(value, str) or value in domains[name].cells
    }


def _follow_rules(model: Model, choices: Choices) -> None:
    """No variant is left, so each open option is judged by the single rules that can see it."""
    known = known_values(model, choices)
    while True:
        count = len(known)
        for name in model.domains:
            if name not in choices and (value := _value_by_rules(model, name, known)) is not None:
                choices[name] = known[name] = value
        if len(known) == count:
            return


def _value_by_rules(model: Model, name: str, known: Choices) -> Value | None:
    domain = model.domains[name]
    by_parts = by_all = domain.everything
    for table, others in _bans_on(model, name):
        if all(map(known.__contains__, others)):
            allowed = ~_barred(table, domain, name, others, tuple(map(known.__getitem__, others)))
            by_all &= allowed
            if table.measure in (None, name):
                by_parts &= allowed
    # A bore that fits no bush is the mistake; the bush still follows from size and hub.
    cells = by_all or by_parts
    if (value := domain.only_value(cells)) is not None:
        return value
    default = default_of(model, name, known)
    if default is None:
        return None
    cell = domain.cells.get(default) if isinstance(default, str) else domain.cell(default)
    return default if cell is not None and cells >> cell & 1 else None


@model_cache(1024)
def _bans_on(model: Model, name: str) -> list[tuple[RuleTable, tuple[str, ...]]]:
    tables = (table for table in model.tables if table.severity == "invalid" and name in table.options)
    return [(table, tuple(other for other in table.rule.options if other != name)) for table in tables]


@model_cache(8192)
def _barred(
    table: RuleTable, domain: Domain, name: str, others: tuple[str, ...], values: tuple[Value, ...]
) -> int:
    """The cells of one option in which a rule fires, given its other options."""
    known = dict(zip(others, values, strict=True))
    if name == table.measure:
        pattern = table.firings.get(table.key(known))
        return domain.fired(pattern) if pattern else 0
    return sum(1 << cell for value, cell in domain.cells.items() if table.fires(known | {name: value}))
