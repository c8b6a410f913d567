"""Dates as people and programs write them. 03/04/2027 has two readings."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cache
from typing import NamedTuple

from couplings.orders.documents import words

_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|\.)?", r"(?P<month>[^\W\d_]{3,12})\.?"
_YEAR = r"(?P<year>20[0-9]{2}|[0-9]{2})"
_FORMS = [
    re.compile(rf"(?<![\w.,/-]){form}(?![0-9]|[.,/:-][0-9])")
    for form in (
        r"(?P<year>20[0-9]{2})([-/.])(?P<month>[0-9]{1,2})\2(?P<day>[0-9]{1,2})(?:Z|[+-][0-9:]{5})?",
        r"^(?P<year>20[0-9]{2})(?P<month>[01][0-9])(?P<day>[0-3][0-9])(?:[0-9]{4,6})?$",
        rf"(?P<day>[0-9]{{1,2}})\. ?(?P<month>[0-9]{{1,2}})\. ?{_YEAR}",
        rf"(?P<day>[0-9]{{1,2}})(?P<either>[/-])(?P<month>[0-9]{{1,2}})(?P=either){_YEAR}",
        rf"{_DAY}[ /-]?(?:of |de )?{_MONTH},?[ /-]?(?:de )?{_YEAR}",
        rf"{_MONTH}[ -]{_DAY},?[ -](?P<year>20[0-9]{{2}})",
        r"(?P<day>[0-9]{1,2})\.(?P<month>[0-9]{1,2})\.",
        rf"{_DAY} (?:of )?{_MONTH}",
        rf"{_MONTH} {_DAY}",
    )
]
_LONGEST_TEXT = 300
_NO_YEAR = 4
"""A leap year, which stands in until the order's date gives the year."""


class TypedDate(NamedTuple):
    text: str
    start: int
    day_first: date | None
    month_first: date | None
    """The same as `day_first`, unless the form leaves open which comes first."""

    @property
    def has_year(self) -> bool:
        return any(found and found.year != _NO_YEAR for found in (self.day_first, self.month_first))


def dates_in(text: str) -> list[TypedDate]:
    found: list[TypedDate] = []
    if any(map(str.isdigit, text := text[:_LONGEST_TEXT])):
        for typed in (typed for form in _FORMS for typed in _matches(form, text)):
            end = typed.start + len(typed.text)
            if not any(other.start < end and typed.start < other.start + len(other.text) for other in found):
                found.append(typed)
    return sorted(found, key=lambda typed: typed.start)


def _matches(form: re.Pattern[str], text: str) -> Iterator[TypedDate]:
    for match in form.finditer(text):
        parts = match.groupdict()
        day, name = int(parts["day"]), parts["month"]
        month = int(name) if name.isdigit() else _months().get(words.key_of(name), 0)
        year = 2000 + int(parts["year"]) % 100 if "year" in parts else _NO_YEAR
        day_first = _date(year, month, day)
        month_first = _date(year, day, month) if "either" in parts else day_first
        # In Sweden, 26-12-14 starts with its year.
        may_start_with_year = (
            parts.get("either") == "-" and len(parts["year"]) == 2 and day > max(year % 100, 19)
        )
        if (day_first or month_first) and not may_start_with_year:
            yield TypedDate(match[0], match.start(), day_first, month_first)


def _date(year: int, month: int, day: int) -> date | None:
    with suppress(ValueError):
        return date(year, month, day)
    return None


def on_or_after(day: date, earliest: date) -> date | None:
    """Give a year to a day that was typed without one."""
    days = (_date(year, day.month, day.day) for year in (earliest.year, earliest.year + 1))
    return next((found for found in days if found and found >= earliest), None)


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names  # noqa: PLC0415

    return {
        words.key_of(name): number
        for locale in words.listed("locales")
        for names in (get_month_names("wide", locale=locale), get_month_names("abbreviated", locale=locale))
        for number, name in names.items()
    } | {name: int(number) for name, number in words.kinds("more months").items()}


@cache
def writes_day_first(country: str) -> bool | None:
    """None for a country that starts with the year, where people write the other forms either way."""
    from babel import Locale, UnknownLocaleError  # noqa: PLC0415

    with suppress(UnknownLocaleError, ValueError):
        locale = Locale.parse(f"und_{country}")
        if locale.territory == country:
            return {"d": True, "M": False}.get(locale.date_formats["short"].pattern[0])
    return None
