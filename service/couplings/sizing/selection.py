"""Picks one variant for each size that suits a drive."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from math import isnan

from couplings.definition.family import Build, Family
from couplings.definition.formulas import Values
from couplings.definition.measures import canonical
from couplings.engine.bits import lowest
from couplings.engine.masks import Variants
from couplings.engine.model import Model


def best_by_size(
    model: Model, suited: Variants, better: Sequence[int], smallest_first: Sequence[int]
) -> Iterator[int]:
    """Variant positions: the sizes with a valid build in catalogue order, then the others.

    For the others, each mask of `better` is kept to in turn, as long as a build is left. Then the first
    mask of `smallest_first` that has a build decides, and last the family's preferences.
    """
    possible, valid = suited.possible, suited.valid
    sizes, preferences = _sizes(model), [smallest_first, *_preferences(model)]
    for size in sizes:
        if found := size & valid:
            yield _preferred(preferences, found)
    for size in sizes if possible != valid else ():
        if (found := size & possible) and not size & valid:
            for mask in better:
                found = found & mask or found
            yield _preferred(preferences, found)


@lru_cache(maxsize=64)
def _sizes(model: Model) -> list[int]:
    return _in_order(model, "size", model.family.options["size"].values)


def _in_order(model: Model, option: str, values: Sequence[str]) -> list[int]:
    return [model.masks(option, value).possible for value in values]


@lru_cache(maxsize=64)
def _preferences(model: Model) -> list[list[int]]:
    prefer = model.family.file.selection.prefer
    return [_in_order(model, name, values) for name, values in prefer.items()]


def _preferred(preferences: Sequence[Sequence[int]], variants: int) -> int:
    for best_first in preferences:
        for mask in best_first:
            if found := variants & mask:
                variants = found
                break
    return lowest(variants)


def spacer_lengths(model: Model, build: Build, duty: Values) -> dict[float, int]:
    """Each length that bridges the duty's shaft gap → the variants in which it does."""
    assert build.length is not None
    lengths: dict[float, int] = {}
    for choices, mask in model.partition(build.length.reads):
        if not isnan(length := build.length.run({**duty, **choices})):
            lengths[canonical(length)] = lengths.get(canonical(length), 0) | mask
    return lengths


def help_table(families: Iterable[Family], key: str) -> list[dict[str, object]]:
    """The motors, their powers or the driven machines that any family lists. They serve all families."""
    named = ((family, getattr(family.file.selection, key)) for family in families)
    return [record for family, name in named if name for record in family.tables[name].records()]
