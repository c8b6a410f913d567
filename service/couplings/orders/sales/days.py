"""Decides which day a typed date means."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from couplings.orders.documents.commercial.dates import TypedDate, dates_in, on_or_after, writes_day_first
from couplings.orders.sales.parties import UnsureError

_MOST_DAYS_TO_SEND = 14
"""A mail is sent within this many days of its order's date."""


@dataclass(frozen=True)
class Calendar:
    is_day_first: bool | None = None
    earliest: date | None = None
    """The order's date, which gives a year to a delivery date that has none."""

    def day(self, texts: Sequence[str]) -> date | None:
        """The one day that all the texts name."""
        found = list(map(dates_in, texts))
        days = {self._day(typed) for dates in found for typed in dates}
        if len(days) > 1 or None in days or not all(found):
            raise UnsureError(*texts)
        return next(iter(days), None)

    def _day(self, typed: TypedDate) -> date | None:
        readings = {typed.day_first, typed.month_first} - {None}
        if len(readings) > 1 and self.is_day_first is not None:
            readings = {typed.day_first if self.is_day_first else typed.month_first}
        day = readings.pop() if len(readings) == 1 else None
        if day and not typed.has_year:
            return self.earliest and on_or_after(day, self.earliest)
        return day


def is_day_first(
    ordered: Sequence[str], deliveries: Iterable[str], sent: date | None, country: str, language: str | None
) -> bool | None:
    """Whether 03/04/2027 is in April. The first of these that can tell decides."""
    dates = [typed for text in ordered for typed in dates_in(text)]
    later = [typed for text in deliveries for typed in dates_in(text)]
    two_ways = [typed for typed in (*dates, *later) if typed.day_first != typed.month_first]
    if not two_ways:
        return None
    shown = {bool(typed.day_first) for typed in two_ways if not (typed.day_first and typed.month_first)}
    if shown:
        return shown.pop() if len(shown) == 1 else None
    witnesses = (
        _by_mail_date(dates, sent),
        writes_day_first(country) if country else None,
        True if language not in (None, "en") else None,
        _by_sequence(dates, later),
    )
    return next((witness for witness in witnesses if witness is not None), None)


def _only_one(fits_day_first: bool, fits_month_first: bool) -> bool | None:
    return fits_day_first if fits_day_first != fits_month_first else None


def _by_mail_date(dates: Sequence[TypedDate], sent: date | None) -> bool | None:
    def is_near(day: date | None) -> bool:
        return bool(day and sent and 0 <= (sent - day).days <= _MOST_DAYS_TO_SEND)

    return _only_one(any(is_near(t.day_first) for t in dates), any(is_near(t.month_first) for t in dates))


def _by_sequence(dates: Sequence[TypedDate], later: Sequence[TypedDate]) -> bool | None:
    """Nothing is to be delivered before it is ordered."""

    def follows(first: date | None, second: date | None) -> bool:
        return not (first and second) or first <= second

    pairs = [(order, delivery) for order in dates[:1] for delivery in later if delivery.has_year]
    return _only_one(
        all(follows(order.day_first, delivery.day_first) for order, delivery in pairs),
        all(follows(order.month_first, delivery.month_first) for order, delivery in pairs),
    )
