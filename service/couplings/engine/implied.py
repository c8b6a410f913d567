"""Fills in the options that follow from the given ones."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from couplings.definition.functions import printed
from couplings.definition.measures import canonical
from couplings.definition.options import Choices, Value
from couplings.engine.bits import lowest
from couplings.engine.caches import model_cache
from couplings.engine.domain import Domain
from couplings.engine.masks import Variants, Verdict
from couplings.engine.model import Model
from couplings.engine.rule_table import RuleTable


@dataclass(slots=True)
class Settled:
    choices: Choices
    """Given and implied, in the family's order."""
    missing: list[str]
    variants: Variants
    """Those that the choices leave, perhaps without their ties."""

    @property
    def verdict(self) -> Verdict:
        return self.variants.verdict


def settle(model: Model, given: Mapping[str, Value], within: Variants | None = None) -> Settled:
    """An open option is implied by having one value left, or else by its default."""
    return follow(model, dict(given), model.narrow(given, within))


def follow(model: Model, known: Choices, left: Variants) -> Settled:
    """The same, where the variants that `known` leaves are at hand. It adds to `known`."""
    domains = model.domains
    if not left.possible:
        _follow_rules(model, known)
    elif len(known) < len(domains):
        left = _follow_variants(model, known, left.untied() if model.extras else left)
    if len(known) == len(domains):
        return Settled({name: known[name] for name in domains}, [], left)
    return in_order(model, known, left)


def in_order(model: Model, known: Mapping[str, Value], left: Variants) -> Settled:
    choices = {name: known[name] for name in model.domains if name in known}
    return Settled(choices, [name for name in model.domains if name not in known], left)


def _follow_variants(model: Model, known: Choices, left: Variants) -> Variants:
    """Defaults are taken in the family's order, and each may leave other options one value."""
    while True:
        possible = left.possible
        for name, value in model.variants[lowest(possible)].items():
            if name not in known and possible & model.fixed[name][value] == possible:
                known[name] = value
        for name in model.family.defaults:
            if name in known or (default := default_of(model, name, known)) is None:
                continue
            known[name], group = default, model.extras.get(name)
            narrowed = left & (model.together(group.options if group else (name,), known) or left)
            if not narrowed.possible:
                del known[name]
            elif (left := narrowed).possible != possible or not group:
                break
        else:
            break
    for name in model.extras:
        if name not in known and len(values := _extra_values(model, name, known, possible)) == 1:
            known[name] = values[0]
    return left


def _extra_values(model: Model, name: str, known: Mapping[str, Value], variants: int) -> list[Value]:
    group = model.extras[name]
    cells = model.cells(group.name, Variants(variants, 0)).possible & group.cells(known)
    return [value for value, own in group.cells_with[name].items() if own & cells]


def default_of(model: Model, name: str, known: Mapping[str, Value]) -> Value | None:
    formula = model.family.defaults.get(name)
    if formula is None or (value := formula.get(known)) is None or not printed(value):
        return None
    return value if isinstance(value, str) else canonical(value)


def defining_options(model: Model, choices: Mapping[str, Value], stated: Collection[str] = ()) -> list[str]:
    """The options of a whole coupling that must be named, beside `stated`, for the rest to follow."""
    known = {name: choices[name] for name in stated if name not in model.measures}
    left, needed = int(model.narrow(known).possible), []
    for name in model.domains:
        if name in known or name in model.measures:
            continue
        value, group = choices[name], model.extras.get(name)
        if default_of(model, name, known) != value and (
            _extra_values(model, name, known, left) != [value] if group else left & ~model.fixed[name][value]
        ):
            needed.append(name)
        known[name] = value
        if masks := model.together(group.options if group else (name,), known):
            left &= masks.possible
    variant = model.variants[lowest(left)]
    return needed + [name for name in model.measures if name not in variant and name not in stated]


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
