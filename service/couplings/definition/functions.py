"""The functions that a formula may call.

A number that is not printed is NaN, so it spreads through arithmetic and fails every comparison.
Text that is not printed is empty.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import nan
from typing import Any

from couplings.definition.measures import DECIMALS, MM_PER_INCH

Numbers = Sequence[float]
_LARGEST_INCH_SIZE_MM = 1000


def number(measure: str | float) -> float:
    return nan if isinstance(measure, str) else measure


def printed(value: Any) -> bool:
    if isinstance(value, tuple):
        return any(map(printed, value))
    return bool(value == value and value != "")  # noqa: PLR0124


def member(value: Any, values: Sequence[Any]) -> bool:
    return value in values and printed(value)


def divide(dividend: float, divisor: float) -> float:
    return dividend / divisor if divisor else nan


def root(value: float) -> float:
    return math.sqrt(value) if value >= 0 else nan


def least(*values: float) -> float:
    return min([value for value in values if value == value], default=nan)  # noqa: PLR0124


def greatest(*values: float) -> float:
    return max([value for value in values if value == value], default=nan)  # noqa: PLR0124


def only(values: Sequence[Any], blank: Any) -> Any:
    return values[0] if len(set(values)) == 1 else blank


def last(values: Sequence[Any], blank: Any) -> Any:
    return values[-1] if values else blank


def without(values: Sequence[str], unwanted: str) -> tuple[str, ...]:
    return tuple(value for value in values if value != unwanted)


def up_to(values: Numbers, limit: float) -> tuple[float, ...]:
    return tuple([value for value in values if value <= limit])


def nearest(values: Numbers, target: float) -> tuple[float, ...]:
    """The neighbours below and above."""
    ordered = sorted(values)
    position = bisect_left(ordered, target)
    return tuple(ordered[max(position - 1, 0) : position + 1])


@lru_cache(maxsize=256)
def inch_sizes(low: float, high: float) -> tuple[float, ...]:
    """Every multiple of 1/16 in from `low` to `high`, in millimetres."""
    sixteenths = range(1, int(_LARGEST_INCH_SIZE_MM / MM_PER_INCH * 16))
    sizes = (round(count * MM_PER_INCH / 16, DECIMALS) for count in sixteenths)
    return tuple(size for size in sizes if low <= size <= high)


def distance(value: float, values: Numbers) -> float:
    gaps = [abs(value - other) for other in nearest(values, value)]
    return round(least(*gaps), DECIMALS + 3)


def step(value: float, columns: Numbers, factors: Numbers) -> float:
    """The factor of the first column that reaches `value`, or else of the last."""
    for column, factor in zip(columns, factors, strict=False):
        if value <= column:
            return factor
    return factors[-1] if factors and printed(value) else nan


def interpolate(value: float, xs: Numbers, ys: Numbers) -> float:
    """Linear between the points, level outside them."""
    if not xs or len(xs) != len(ys) or not printed(value):
        return nan
    right = bisect_left(xs, value)
    if right in (0, len(xs)):
        return ys[0] if right == 0 else ys[-1]
    share = divide(value - xs[right - 1], xs[right] - xs[right - 1])
    return ys[right - 1] + share * (ys[right] - ys[right - 1])


def lookup(value: float, xs: Numbers, ys: Numbers) -> float:
    return next((y for x, y in zip(xs, ys, strict=False) if x == value), nan)


def band(value: float, lows: Numbers, highs: Numbers, ys: Numbers) -> float:
    """The row whose range holds `value`. A range without an upper end is its lower end alone."""
    rows = zip(lows, highs, ys, strict=False)
    return next((y for low, high, y in rows if low <= value <= greatest(low, high)), nan)


RUNTIME: dict[str, Any] = {
    "blank": nan,
    "abs": abs,
    "round": round,
    "sqrt": root,
    "min": least,
    "max": greatest,
} | {
    function.__name__: function
    for function in (
        number, printed, member, divide, only, last, without, up_to, nearest, inch_sizes, distance,
        step, interpolate, lookup, band,
    )
}  # fmt: skip

# While rules compile, bad arithmetic must stop the run rather than give a blank.
STRICT: dict[str, Callable[..., float]] = {"divide": lambda a, b: a / b, "sqrt": math.sqrt}
