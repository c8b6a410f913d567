"""Fills in the options that follow from the given ones."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from couplings.definition.options import Choices, Value
from couplings.engine.bits import lowest
from couplings.engine.by_rules import follow_rules
from couplings.engine.defaults import default_of
from couplings.engine.masks import Variants, Verdict
from couplings.engine.model import Model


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
    return follow(model, dict(given), model.narrow(given, within, final=True))


def follow(model: Model, known: Choices, left: Variants) -> Settled:
    """The same, where the variants that `known` leaves are at hand. It adds to `known`."""
    if not left.possible:
        follow_rules(model, known)
    elif len(known) < len(model.domains):
        left = _follow_variants(model, known, left.untied() if model.extras else left)
    return in_order(model, known, left)


def in_order(model: Model, known: Mapping[str, Value], left: Variants) -> Settled:
    domains = model.domains
    choices = {name: known[name] for name in domains if name in known}
    missing = [name for name in domains if name not in known] if len(choices) < len(domains) else []
    return Settled(choices, missing, left)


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
            masks = model.together(group.options if group else (name,), known)
            narrowed = left & masks if masks else left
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


def defining_options(model: Model, choices: Mapping[str, Value], stated: Collection[str] = ()) -> list[str]:
    """The options of a whole coupling that must be named, beside `stated`, for the rest to follow."""
    known = {name: choices[name] for name in stated if name not in model.measures}
    left, needed = model.narrow(known, final=True).possible, []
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
