"""Catalogue figures as JSON holds them."""

from functools import lru_cache
from math import isfinite

from couplings.definition.family import Family
from couplings.definition.file_format import FigureName
from couplings.definition.formulas import Values
from couplings.wording import tidy


def figure(value: float | None, decimals: int = 6) -> float | None:
    """JSON has no NaN: a figure that is not printed is null."""
    return None if value is None or not isfinite(value) else _rounded(value, decimals)


@lru_cache(maxsize=4096)
def _rounded(value: float, decimals: int) -> float:
    return tidy(round(value, decimals))


def figure_of(family: Family, name: FigureName, values: Values, decimals: int = 6) -> float | None:
    """None too while an option that it needs is open."""
    return figure(family.figures[name].get(values), decimals) if name in family.figures else None
