"""Checks a reading against what the file itself states: prices, totals, position numbers and counts."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import combinations, product
from math import isclose
from typing import NamedTuple

from couplings.orders.documents import words
from couplings.orders.documents.model import DecimalMark, Notice, OrderLine, miscount
from couplings.orders.documents.numbers import figures_in, is_product, quantity_readings, readings

_PRICE_UNITS = (10, 100, 1000)
_MOST_FIGURES = 8
"""Any product or sum can be made of enough figures, so only these few are tried."""
_PERCENT = re.compile(r"([0-9.,]{1,6}) ?%")
_MONEY = re.compile(
    r"(?<![0-9.,])[0-9][0-9.,'’]{0,18}(?: [0-9]{3}){0,2}[.,][0-9]{2}(?![.,]?[0-9]| ?(?:%|kg))"
)
_ROUNDING = 0.051


class Prices(NamedTuple):
    """The cells of one item that bear on its price."""

    each: Sequence[str]
    amounts: Sequence[str]
    terms: Sequence[str]
    """Any of these may be a discount, a tax or a price unit."""
    text: str

    def amount(self, mark: DecimalMark | None) -> float | None:
        """None unless the item has one amount, which is no credit and can be read in one way."""
        found = [n for text in self.amounts for figure in figures_in(text) for n in readings(figure, mark)]
        return found[0] if len(found) == 1 and not re.search("[-−(]", "".join(self.amounts)) else None

    def confirm(self, quantity: float) -> bool | None:
        """Whether quantity times price is the amount. None if the item lacks one of the two."""
        each = _numbers(text.partition("/")[0] for text in self.each)
        totals = [total for total in _numbers(self.amounts) if total]
        if not any(each) or not totals:
            return None
        if is_product(quantity, each[0], totals[0]):
            return True
        terms = _numbers(self.terms)
        units = {1, *(unit for unit in _PRICE_UNITS if unit in (*terms, *_numbers(self.each)[1:]))}
        factors = _factors([*terms, *_numbers(_PERCENT.findall(self.text))])
        return any(
            is_product(quantity, price * factor / unit, total)
            for price, total, factor, unit in product(each, totals, factors, units)
        ) or any(
            is_product(quantity, price, total + term) for price, total, term in product(each, totals, terms)
        )

    def contradiction(self, quantity: float, typed: str) -> tuple[Notice, ...]:
        if self.confirm(quantity) is False:
            return (
                Notice("quantity-unsure", "quantity-price", f"{typed} × {self.each[0]} ≠ {self.amounts[0]}"),
            )
        return ()


def _numbers(texts: Iterable[str]) -> list[float]:
    return [n for text in texts for figure in figures_in(text) for n in readings(figure)][:_MOST_FIGURES]


def _factors(percents: Iterable[float]) -> set[float]:
    """What one or two of these make of a price, as a discount or a tax."""
    rates = [0, *(percent / 100 for percent in percents if percent < 100)]
    return {(1 - first) * (1 + sign * second) for first, second in product(rates, rates) for sign in (-1, 1)}


def total_agrees(lines: Sequence[OrderLine], rows: Sequence[str]) -> bool | None:
    """Whether the rows round the lines state their sum, with any freight, discount or tax that they show.

    None if the order states no total, or a line has no amount.
    """
    amounts = [line.amount for line in lines if line.quantity not in (None, "")]
    known = [amount for amount in amounts if amount is not None]
    if not known or len(known) < len(amounts):
        return None
    totals = [
        figure
        for row in rows
        if words.pattern("totals").search(row) and not words.pattern("carried").search(row)
        for figure in _numbers(_MONEY.findall(row))
        if figure >= min(known)
    ]
    figures, net = [figure for row in rows for figure in _numbers(_MONEY.findall(row))], sum(known)
    if any(isclose(net, figure, abs_tol=_ROUNDING) for figure in figures):
        return True
    signed = [0, 0, *(sign * figure for figure in figures[-_MOST_FIGURES:] for sign in (-1, 1))]
    sums = [net + first + second for first, second in combinations(signed, 2)]
    sums += [net * factor for factor in _factors(_numbers(_PERCENT.findall(" ".join(rows))))]
    return any(isclose(found, max(totals), abs_tol=_ROUNDING) for found in sums) if totals else None


def wrong_total(lines: Sequence[OrderLine], rows: Sequence[str]) -> tuple[Notice, ...]:
    return _wrong_total(lines, rows, sum_agrees=total_agrees(lines, rows))


def _wrong_total(
    lines: Sequence[OrderLine], rows: Sequence[str], *, sum_agrees: bool | None
) -> tuple[Notice, ...]:
    if sum_agrees is False:
        return (Notice("lines-lost", "order-total", f"{sum(line.amount or 0 for line in lines):.2f}"),)
    counts = [int(found[1]) for row in rows if (found := _total_of_pieces().fullmatch(row.strip()))]
    if len(counts) != 1 or any(line.amount or line.terms.prices for line in lines):
        return ()
    pieces = sum(next(iter(quantity_readings(str(line.quantity))), 0) for line in lines)
    return () if counts[0] in (pieces, len(lines)) else (Notice("lines-lost", "order-total", f"{pieces:g}"),)


@cache
def _total_of_pieces() -> re.Pattern[str]:
    label, unit = words.any_of("piece totals"), words.any_of("counted in")
    return re.compile(rf"{label}[: ]{{1,9}}([0-9]{{1,6}})(?:\.00)?(?: {unit}\.?)?", re.IGNORECASE)


def carried_to_no_page(last_rows: Iterable[str]) -> tuple[Notice, ...]:
    """The rows under an order's last line may not carry its sum forward."""
    carried = (row for row in last_rows if words.pattern("carried").search(row) and _MONEY.search(row))
    return tuple(Notice("lines-lost", "order-pages-missing", row) for row in carried)


def lost_lines(lines: Sequence[OrderLine], rows: Sequence[str]) -> tuple[Notice, ...]:
    """For print, where a row can be overlooked. A total that agrees excuses a gap in the positions."""
    sum_agrees = total_agrees(lines, rows)
    if (wrong := _wrong_total(lines, rows, sum_agrees=sum_agrees)) or sum_agrees:
        return wrong
    positions = {int(line.position) for line in lines if line.position.isdecimal() and len(line.position) < 7}
    step = 10 if all(position % 10 == 0 for position in positions) else 1
    # Numbers that are far apart were never a count of the lines.
    is_count = positions and max(positions) <= step * (2 * len(positions) + 1)
    missing = set(range(step, max(positions), step)) - positions if is_count else ()
    return (Notice("lines-lost", "order-position-missing", str(min(missing))),) if missing else ()


def missing_lines(texts: Iterable[str], found: int) -> list[Notice]:
    """As in "Number of lines: 5". Freight may be left out of such a count, so more lines are no fault."""
    label, noun = words.any_of("line counts"), words.any_of("counted lines")
    pattern = re.compile(
        rf"{label}[: ]{{1,9}}([0-9]{{1,4}})(?![0-9.,])|(?<![\w.,/-])([0-9]{{1,2}}) {noun}", re.IGNORECASE
    )
    counts = (match[1] or match[2] for text in texts for match in pattern.finditer(text))
    return [notice for count in counts if int(count) > found for notice in miscount("lines", count, found)]
