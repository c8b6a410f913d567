"""Rules for dates, times, periods and prices."""

import re

from couplings.orders.text.cursor import Cursor

_DAY, _MONTH, _YEAR = r"(?:[0-2]?[0-9]|3[01])", r"(?:0?[1-9]|1[0-2])", r"(?:20)?[1-4][0-9]"
_TIME = r"(?:[01][0-9]|2[0-4]|[5-9])[:.][0-5][05]"
_HOUR = rf"(?:{_TIME}|[0-9]{{1,2}})"
_DATES = (
    rf"{_DAY}([./-]){_DAY}\1{_YEAR}",
    rf"20[1-4][0-9]-{_MONTH}-{_DAY}",
    rf"{_DAY}\.{_MONTH}\.(?![0-9])",
    rf"{_MONTH}[/.]20[2-4][0-9]",
    rf"{_DAY}-?(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-?{_YEAR}",
    rf"(?:{_HOUR} ?(?:-|bis|to|und|and) ?)?{_HOUR} ?(?:[ap]\.?m\b(?! [0-9A-Z])|Uhr)",
    rf"(?=[0-9]+:){_TIME}(?: ?[ap]m|h)?",
    rf"Q[1-4](?:[ /]{_YEAR})?|[1-4]\. Quartal|(?:24|48) ?h",
)
_DATE = re.compile(rf"(?:{'|'.join(_DATES)})(?![^\W_])")
_ORDINAL_DAY = re.compile(rf"{_DAY}(?:st|nd|rd|th)?(?![^\W_])", re.IGNORECASE)
_WEEKS = re.compile(rf"(?:[0-4]?[0-9]|5[0-3])(?:[/.-](?:{_YEAR}|[0-5]?[0-9]))?(?![^\W_]|[.,][0-9])")
_CENTS = re.compile(r"[0-9]{1,3}(?:[.,]?[0-9]{3})?[.,][0-9]{2}(?![0-9.,]?[0-9])")
_FULL_YEAR = re.compile(r"(?:19[89]|20[0-4])[0-9](?![^\W_]|[.,/-][0-9])")
_SHORT_YEAR = re.compile(r"[23][0-9](?=\s*(?:[,;|¦)]|\.?\Z))")


def date(line: Cursor, at: int) -> int | None:
    if after := line.matched(_DATE, at):
        return after
    day = line.matched(_ORDINAL_DAY, at)
    if day and line.goes_on(month := line.skip(day, "glue"), "month"):
        return line.matched(_FULL_YEAR, month + 1) or line.matched(_SHORT_YEAR, month + 1) or month + 1
    is_year = (
        line.comes_after(at, "glue", "topic", "recalled", "qualifier", "harmless", "service")
        and line.terms[at].key not in line.vocabulary.bushes
    )
    return line.matched(_FULL_YEAR, at) if is_year else None


def named_month(line: Cursor, at: int) -> int | None:
    after = (line.figure_follows(at + 1) and line.matched(_ORDINAL_DAY, at + 1)) or at + 1
    return line.matched(_FULL_YEAR, after) or after


def week(line: Cursor, at: int) -> int | None:
    """KW 7 is a week, and kW 7 is not."""
    number = line.skip(at + 1, "number_sign")
    return line.matched(_WEEKS, number) if line.typed(at) != "kW" and line.figure_follows(number) else None


def amount(line: Cursor, at: int) -> int | None:
    """A price, a percentage or a period, as in "2-3 weeks"."""
    unit = at + 1
    if line.figure_follows(unit) and line.terms[unit].gap.strip() == "-":
        unit += 1
    if line.goes_on(unit, "period") or (
        line.has(unit, "currency") and line.terms[unit].gap.strip() in ("", ",-")
    ):
        return _per_piece(line, unit + 1)
    return None


def sum_of_money(line: Cursor, at: int) -> int | None:
    """After a word such as "price", cents show it even with no currency."""
    after = line.matched(_CENTS, at) if line.is_near(at) else None
    return after and _per_piece(line, line.skip(after, "currency"))


def price(line: Cursor, at: int) -> int | None:
    after = line.skip(at + 1, "currency")
    return _per_piece(line, after + 1) if line.figure_follows(after) and line.typed(at) != "%" else after


def _per_piece(line: Cursor, at: int) -> int:
    after = line.skip(at, "both", "glue")
    return after + 1 if line.goes_on(after, "pieces") else at
