"""Whether a line's quantity is a sure number of pieces."""

from collections.abc import Sequence
from math import isfinite
from typing import NamedTuple

from couplings import limits
from couplings.orders.documents.model import DecimalMark, OrderLine
from couplings.orders.documents.numbers import means_pieces, readings, split_unit
from couplings.orders.documents.printed.prose import count_pattern
from couplings.orders.text.facts import Count
from couplings.wording import tidy


class Quantity(NamedTuple):
    number: float | None
    remark: str | None = None
    """The phrase for what is wrong or assumed."""
    quoted: float | str | None = None


def quantity_of(
    line: OrderLine, counts: Sequence[Count], mark: DecimalMark | None, *, is_other: bool
) -> Quantity:
    """`counts` are those in the line's text. For other goods, one at the start is enough."""
    if not line.quantity_in_text:
        quantity = _read(line.quantity, line.unit, mark)
        for count in () if quantity.remark else counts:
            if _read(count.typed, "", mark).number != quantity.number:
                return Quantity(quantity.number, "quantity-disagrees", count.typed)
        return quantity
    if is_other and (opening := count_pattern().match(" ".join(line.texts))):
        return _read(opening[0], "", mark)
    if counts:
        return _read(" / ".join(dict.fromkeys(c.typed for c in counts if c.of != "unsure")), line.unit, mark)
    return Quantity(1, "quantity-assumed") if line.counts_as_one else Quantity(None, "quantity-missing")


def _read(given: float | str | None, unit: str, mark: DecimalMark | None) -> Quantity:
    if given is None or given == "":
        return Quantity(None, "quantity-missing")
    numbers: tuple[float, ...] = ()
    if not isinstance(given, str):
        numbers = (given,)
    elif given.isdecimal() and len(given) < 10:
        numbers = (int(given),)
    elif typed := split_unit(given):
        numbers, unit = readings(typed.figure, mark), unit if means_pieces(typed.unit) else typed.unit
    if len(numbers) != 1 or abs(number := numbers[0]) > limits.LARGEST_FIGURE or not isfinite(number):
        return Quantity(None, "quantity-ambiguous" if numbers[1:] else "quantity-unreadable", given)
    if number <= 0:
        return Quantity(tidy(number), "quantity-not-positive", given)
    if number % 1:
        return Quantity(number, "quantity-fractional", given)
    return Quantity(int(number), "quantity-unit" if unit and not means_pieces(unit) else None, unit)
