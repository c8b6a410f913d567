"""Goes through the combinations of discrete options in catalogue order, however many they are."""

from collections.abc import Iterator, Mapping, Sequence

from couplings.definition.options import Choices, Value
from couplings.engine.defaults import default_of
from couplings.engine.masks import Variants
from couplings.engine.model import Model


def discrete(model: Model) -> list[str]:
    return [name for name in model.domains if name not in model.measures]


def combinations_of(
    model: Model,
    names: Sequence[str],
    within: Variants,
    given: Mapping[str, Value],
    start: Mapping[str, Value] | None = None,
) -> Iterator[tuple[Choices, Variants]]:
    """Each that is possible, from `start` on, with the variants that it leaves. `given` has left `within`."""
    if not names:
        yield {}, within
        return
    name, values = names[0], model.family.options[names[0]].values
    for value in values[values.index(str(start[name])) :] if start else values:
        if given.get(name, value) == value and (left := within & model.masks(name, value)).possible:
            rest = combinations_of(
                model, names[1:], left, given, start if start and value == start[name] else None
            )
            yield from (({name: value} | later, variants) for later, variants in rest)


def rank_of(model: Model, combination: Mapping[str, Value]) -> int:
    """How many of the family's combinations come before this one."""
    rank, before = 0, Choices()
    for name in discrete(model):
        values = model.family.options[name].values
        rank += sum(
            _size(model, before | {name: value}) for value in values[: values.index(str(combination[name]))]
        )
        before[name] = combination[name]
    return rank


def at_rank(model: Model, rank: int) -> Choices | None:
    """The reverse. None is past the last."""
    found: Choices = {}
    for name in discrete(model):
        for value in model.family.options[name].values:
            if rank < (size := _size(model, found | {name: value})):
                found[name] = value
                break
            rank -= size
        else:
            return None
    return found


def _size(model: Model, choices: Choices) -> int:
    possible = model.narrow(choices).possible
    return model.count(Variants(possible, 0), choices).possible if possible else 0


def usual_extras(model: Model, known: Mapping[str, Value], left: Variants) -> Choices:
    """The open extras of the one variant that is `left`: the best defaults, else first values."""
    found: Choices = {}
    for name, group in model.extras.items():
        if name not in known:
            cells, by_value = model.own_cells(group.name, left.best), group.cells_with[name]
            chosen = group.cells({**known, **found})
            best = cells.valid & chosen or cells.possible & chosen
            values = (default_of(model, name, known), *by_value)
            found[name] = next(value for value in values if value and by_value.get(value, 0) & best)
            left &= model.together(group.options, {**known, **found}) or left
    return found


def example(model: Model, position: int, extras: Mapping[str, Value] | None = None) -> Choices:
    """A whole coupling of this variant, with the best of its measures."""
    choices = {**model.variants[position], **(extras or {})}
    choices |= usual_extras(model, choices, model.narrow(extras or {}).among(1 << position))
    for name in model.measures:
        domain, cells = model.domains[name], model.own_cells(name, 1 << position).best
        choices[name] = domain.sample((cells & domain.numbers or cells).bit_length() - 1)
    return {name: choices[name] for name in model.domains}
