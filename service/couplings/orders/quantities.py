"""Quantities as people and programs write them."""

import re
from collections.abc import Sequence
from math import isfinite

from couplings import limits
from couplings.codes.patterns import clean
from couplings.orders.lines import OrderLine
from couplings.orders.text.facts import Count
from couplings.wording import tidy

PIECES = r"x|×|pcs?|pieces?|ea|each|off|st|stk|stck|stück|stueck|pce|units?|sets?|satz"

_PLAIN = re.compile(r"[+-]?[0-9]{1,15}(?:[.,][0-9]{1,20})?")
_GROUPED = re.compile(
    r"([+-]?[1-9][0-9]{0,2}([.,' ’])[0-9]{3}(?:\2[0-9]{3}){0,3})(?:(?!\2)[.,]([0-9]{1,9}))?"
)
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_WITH_UNIT = re.compile(rf"(.*?) ?(?:{PIECES})\.?", re.IGNORECASE)
_NOT_PIECES = frozenset(
    [
        "kg",
        "kgm",
        "g",
        "t",
        "m",
        "mtr",
        "cm",
        "mm",
        "l",
        "ltr",
        "h",
        "hur",
        "std",
        "pair",
        "pairs",
        "paar",
        "pr",
        "paa",
        "dozen",
        "dutzend",
        "dz",
        "dzn",
        "box",
        "bx",
        "karton",
        "kar",
        "ct",
        "pack",
        "pak",
        "pk",
        "pallet",
        "palette",
        "pal",
    ]
)


def defined_number(text: str | None) -> float | str | None:
    """For formats in which 2.000 is always two. Anything else stays text, for a finding to quote."""
    text = (text or "").strip()
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else text or None


def looks_like_quantity(text: str) -> bool:
    return read_quantity(text, "")[1] not in ("quantity-missing", "quantity-unreadable")


def quantity_of(
    line: OrderLine, counts: Sequence[Count]
) -> tuple[float | None, str | None, float | str | None]:
    """The number, the phrase for what is wrong or assumed, and what that phrase quotes."""
    if not line.quantity_assumed:
        quantity, flaw = read_quantity(line.quantity, line.unit)
        for count in () if flaw else counts:
            if read_quantity(count.typed, "")[0] != quantity:
                return quantity, "quantity-disagrees", count.typed
        return quantity, flaw, line.unit if flaw == "quantity-unit" else line.quantity
    if counts:
        stated = " / ".join(dict.fromkeys(count.typed for count in counts if count.of != "unsure"))
        return (*read_quantity(stated, ""), stated)
    return 1, "quantity-assumed", None


def read_quantity(given: float | str | None, unit: str) -> tuple[float | None, str | None]:
    """The number, and the phrase for what is wrong with it."""
    if given is None or given == "":
        return None, "quantity-missing"
    number = _typed_number(given) if isinstance(given, str) else given
    if isinstance(number, str):
        return None, number
    if abs(number) > limits.LARGEST_FIGURE or not isfinite(number):
        return None, "quantity-unreadable"
    if number <= 0:
        return tidy(number), "quantity-not-positive"
    if number % 1:
        return number, "quantity-fractional"
    return int(number), "quantity-unit" if unit and unit.casefold().rstrip(".") in _NOT_PIECES else None


def _typed_number(typed: str) -> float | str:
    if typed.isdecimal() and len(typed) < 10:
        return int(typed)
    text = " ".join(clean(typed[: limits.VALUE_LENGTH]).split())
    if with_unit := _WITH_UNIT.fullmatch(text):
        text = with_unit[1]
    if text.endswith("-") or (text.startswith("(") and text.endswith(")")):
        # SAP puts the sign last, and accountants use brackets.
        text = "-" + text.strip("()-")
    if _AMBIGUOUS.fullmatch(text):
        return "quantity-ambiguous"
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    if grouped := _GROUPED.fullmatch(text):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    return "quantity-unreadable"
