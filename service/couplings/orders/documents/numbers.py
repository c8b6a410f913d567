"""Numbers as people and programs write them, and what a file shows of its decimal mark."""

import re
from collections.abc import Iterable, Sequence
from math import isclose
from typing import NamedTuple

from couplings import limits
from couplings.codes.patterns import clean
from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.model import DecimalMark, Notice, OrderLine

_MARKS: tuple[DecimalMark, ...] = (",", ".")
MARK_NAMES: dict[str, DecimalMark] = {"comma": ",", "point": ".", ",": ",", ".": "."}
_PLAIN = re.compile(r"[+-]?[0-9]{1,15}(?:[.,][0-9]{1,20})?")
_GROUPED = re.compile(
    r"([+-]?[1-9][0-9]{0,2}([.,' ’])[0-9]{3}(?:\2[0-9]{3}){0,3})(?:(?!\2)[.,]([0-9]{1,9}))?"
)
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_UNIT = r"(?:[^\W\d_]{1,15}(?:\([a-z]{1,2}\))?\.?|×|[A-Z][0-9]{2})"
_WITH_UNIT = re.compile(rf"(?:({_UNIT}) )?([-+(]?[0-9](?:[0-9.,' ’]*[0-9])?[-)]?) ?({_UNIT})?")
_FIGURE = re.compile(r"[0-9](?:[0-9.,'’]|(?<![.,][0-9]{2}) (?=[0-9]{3}(?![0-9]))){0,24}(?<=[0-9])")
_CENT = 0.011


class Typed(NamedTuple):
    figure: str
    unit: str


def read_decimal_mark(parameter: str | None) -> DecimalMark | None:
    if parameter and parameter not in MARK_NAMES:
        raise InputError("needs-literal", "decimal", expected=("comma", "point"))
    return MARK_NAMES.get(parameter or "")


def defined_number(text: str | None) -> float | str | None:
    """For formats in which 2.000 is always two. Anything else stays text, for a finding to quote."""
    text = (text or "").strip()
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else text or None


def means_pieces(unit: str) -> bool:
    return unit.strip(" -") in ("", "×") or words.key_of(unit) in words.keys("pieces") - {""}


def split_unit(typed: str) -> Typed | None:
    """As in "3 Stk" and "Nos 3". A word before the figure must be a known unit: "ca. 3" is no quantity."""
    text = " ".join(clean(typed[: limits.VALUE_LENGTH]).split())
    match = _WITH_UNIT.fullmatch(re.sub(r" \(([^\W\d]+)\)$", r" \1", text))
    if not match or (match[1] and (match[3] or not means_pieces(match[1]))):
        return None
    figure = match[2]
    if figure.endswith("-") or (figure.startswith("(") and figure.endswith(")")):
        # SAP puts the sign last, and accountants use brackets.
        figure = "-" + figure.strip("()-")
    return Typed(figure, match[1] or match[3] or "")


def readings(figure: str, mark: DecimalMark | None = None) -> tuple[float, ...]:
    """Two where the figure may have decimals or a thousands separator, and none if it is no number."""
    if _AMBIGUOUS.fullmatch(figure):
        small, large = float(figure.replace(",", ".")), float(re.sub("[.,]", "", figure))
        return (small, large) if mark is None else (small,) if mark in figure else (large,)
    if _PLAIN.fullmatch(figure):
        return (float(figure.replace(",", ".")),)
    if grouped := _GROUPED.fullmatch(figure):
        return (float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"),)
    return ()


def quantity_readings(typed: str, mark: DecimalMark | None = None) -> tuple[float, ...]:
    split = split_unit(typed)
    return readings(split.figure, mark) if split else ()


def is_ambiguous(typed: str) -> bool:
    return not typed.isdecimal() and len(quantity_readings(typed)) == 2


def looks_like_quantity(text: str) -> bool:
    split = split_unit(text)
    return bool(split and means_pieces(split.unit) and readings(split.figure))


def figures_in(text: str) -> list[str]:
    return _FIGURE.findall(clean(text[: limits.VALUE_LENGTH]))


def marks_shown(texts: Iterable[str]) -> set[DecimalMark]:
    """By figures such as 86,40 and 1,026.00, which can be read in one way only."""
    figures = (figure for text in texts for figure in figures_in(text) if len(readings(figure)) == 1)
    decimals = (
        re.search(r"([.,])[0-9]+$", figure) for figure in figures if not re.search(r"([.,]).*\1", figure)
    )
    found = {match[1] for match in decimals if match}
    return {mark for mark in _MARKS if mark in found}


def mark_by_product(quantity: str, price: str, amount: str) -> DecimalMark | None:
    """The one mark with which price times quantity is the amount."""
    fitting = [
        mark
        for mark in _MARKS
        for count in quantity_readings(quantity, mark)
        for each in figures_in(price)[:1]
        for total in figures_in(amount)[:1]
        for a in readings(each, mark)
        for b in readings(total, mark)
        if b and is_product(count, a, b)
    ]
    return fitting[0] if len(fitting) == 1 else None


def is_product(quantity: float, price: float, amount: float) -> bool:
    """Prices are printed rounded."""
    return isclose(quantity * price, amount, rel_tol=0.002, abs_tol=_CENT)


def settle_quantity(line: OrderLine, mark: DecimalMark | None) -> None:
    """Turn a typed quantity into a number, if the mark decides it."""
    split = split_unit(line.quantity) if mark and isinstance(line.quantity, str) else None
    if split and len(readings(split.figure)) == 2:
        line.quantity = readings(split.figure, mark)[0]
        line.unit = line.unit if means_pieces(split.unit) else split.unit


def apply_schedule(line: OrderLine, deliveries: Sequence[Typed]) -> None:
    """Deliveries give the quantity of a line that states none, and may not exceed one that it states."""
    if not deliveries:
        return
    shown = " + ".join(delivery.figure for delivery in deliveries)
    numbers = [defined_number(delivery.figure) for delivery in deliveries]
    figures = [number for number in numbers if isinstance(number, float) and number >= 0]
    if line.quantity is None:
        line.quantity = sum(figures) if len(figures) == len(numbers) else shown
    elif len(figures) < len(numbers) or (isinstance(line.quantity, float) and sum(figures) > line.quantity):
        line.notices += (Notice("quantity-unsure", "quantity-schedule", shown),)
    units = (line.unit, *(delivery.unit for delivery in deliveries))
    line.unit = next((unit for unit in units if not means_pieces(unit)), line.unit)
