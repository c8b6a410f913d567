"""Settles one order's head and its lines' terms, from all that its file claims."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from datetime import date
from functools import cached_property, lru_cache
from itertools import islice
from typing import NamedTuple, TypeVar

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.claims import NO_TERMS, STATED, Claim, Party, Terms
from couplings.orders.documents.commercial.addresses import name_key
from couplings.orders.documents.commercial.dates import dates_in
from couplings.orders.documents.commercial.labels import currencies_in
from couplings.orders.documents.model import DecimalMark, OrderLine, filled
from couplings.orders.documents.numbers import marks_shown
from couplings.orders.documents.tables.cells import Number
from couplings.orders.sales import parties
from couplings.orders.sales.days import Calendar, is_day_first
from couplings.orders.sales.parties import Seller, UnsureError
from couplings.orders.sales.prices import Priced, priced

T = TypeVar("T")
_SAMPLE = 500
"""So many lines, texts or claims show an order's habits. More would only take time."""
_LANGUAGE_CODES = {"ger": "de", "fre": "fr", "dut": "nl", "spa": "es", "pol": "pl"}
"""Those that do not start with the two letters of ISO 639-1."""
NO_CURRENCY = "XXX"
"""ISO 4217's code for no currency."""


class Unsure(NamedTuple):
    """A field that is left null though the file speaks of it."""

    field: str
    found: str


class SalesHead:
    def __init__(
        self,
        lines: Sequence[OrderLine],
        claims: Iterable[Claim],
        file_claims: Sequence[Claim],
        language: str | None,
        site: Seller,
        mark: DecimalMark | None,
    ) -> None:
        """`file_claims` are those of a cover mail or sheet, and `language` is that of the file's words."""
        self._terms = [line.terms for line in lines if line.terms is not NO_TERMS]
        own = dict.fromkeys([*claims, *(claim for terms in self._terms for claim in terms.claims)])
        heaviest = sorted([*own, *_added_by_cover(own, file_claims)], key=lambda claim: -claim.weight)
        self._claims, self._given_mark = heaviest[:_SAMPLE], mark
        self.unsure: list[Unsure] = []
        self.language = self._language() or language
        self.buyer = self._sure("buyer", lambda: parties.buyer_of(self._claims, site)) or Party()
        self.ship_to = self._sure("ship_to", lambda: parties.ship_to_of(heaviest)) or Party()
        self.seller = parties.seller_of(self._claims, self.buyer)
        self.other_seller = parties.other_seller(self._claims, self.buyer, site)
        self.currency = self._sure("currency", self._currency)
        self._calendar = self._dated_calendar()
        self.date, self._day = self._calendar.earliest, lru_cache(maxsize=256)(self._delivery_day)
        is_needed = any(not line.terms.deliveries for line in lines)
        for_all = tuple(self._heaviest("delivery")) if is_needed else ()
        self._delivery = self._sure("delivery", lambda: self._day(for_all))
        self._per, self._includes_tax = "".join(self._heaviest("per")[:1]), bool(self._heaviest("gross"))
        self.unsure += [Unsure("total-discount", found) for found in self._heaviest("discount")[:1]]

    def _dated_calendar(self) -> Calendar:
        """How the order writes its dates, and its own date."""
        sent = next((typed.day_first for text in self._heaviest("sent") for typed in dates_in(text)), None)
        of_lines = (text for terms in self._terms[:_SAMPLE] for text in terms.deliveries)
        ordered, country = self._heaviest("date"), self.buyer.country or self.buyer.vat_id[:2]
        habit = is_day_first(ordered, [*self._heaviest("delivery"), *of_lines], sent, country, self.language)
        return Calendar(habit, self._sure("date", lambda: Calendar(habit).day(ordered) or sent))

    def _sure(self, field: str, settle: Callable[[], T]) -> T | None:
        try:
            return settle()
        except UnsureError as unsure:
            self.unsure.append(Unsure(field, unsure.found))
            return None

    def _heaviest(self, subject: str) -> list[str]:
        claims = [claim for claim in self._claims if claim.subject == subject]
        return [str(claim.value) for claim in claims if claim.weight == claims[0].weight]

    def _language(self) -> str | None:
        code = next(iter(self._heaviest("language")), "").lower()
        return (
            _LANGUAGE_CODES.get(code, code[:2]) if re.fullmatch(r"[a-z]{2,3}(?:[-_]\w{2,8})?", code) else None
        )

    def _currency(self) -> str | None:
        """A sum in passing says nothing of an order without prices."""
        has_prices = any(terms.prices or terms.amounts for terms in self._terms)
        typed = [c for c in self._claims if c.subject == "currency" and (has_prices or c.weight == STATED)]
        codes = [(_code(str(claim.value)), claim.weight) for claim in typed]
        dollars = {code for code, _ in codes if code in words.table("dollars").values()}
        dollar = dollars.pop() if len(dollars) == 1 else words.table("dollars").get(self.buyer.country)
        found = {dollar if code == "$" else code for code, weight in codes if weight == codes[0][1]}
        if len(found) > 1 or None in found:
            raise UnsureError(*(str(claim.value) for claim in typed))
        return next(iter(found - {NO_CURRENCY}), None)

    @cached_property
    def _mark(self) -> DecimalMark | None:
        sums = (text for terms in self._terms[:_SAMPLE] for text in (*terms.prices, *terms.amounts))
        marks = marks_shown(text for text in sums if not isinstance(text, Number))
        return marks.pop() if len(marks) == 1 else self._given_mark

    def price(self, terms: Terms, quantity: float | None) -> Priced:
        if not (terms.prices or terms.amounts or terms.discounts):
            return Priced()
        terms = terms._replace(per=self._per) if self._per and not terms.per else terms
        return Priced(unsure="price") if self._includes_tax else priced(terms, quantity, self._mark)

    def _delivery_day(self, texts: tuple[str, ...]) -> date | None:
        """A day that a remark mentions must be the same, unless it is past."""
        day = self._calendar.day(texts)
        for mentioned in self._heaviest("other_day") if day else ():
            other = self._calendar.day([mentioned])
            if other != day and not (other and self.date and other <= self.date):
                raise UnsureError(*texts, mentioned)
        return day

    def delivery_date(self, terms: Terms) -> str | None:
        """The head's date is that of each line that has none of its own."""
        day = self._day(terms.deliveries) if terms.deliveries else self._delivery
        return day.isoformat() if day else None


def _added_by_cover(own: Collection[Claim], cover: Iterable[Claim]) -> Iterator[Claim]:
    """A cover may give another place or day of delivery. Anything else it can only add.

    A portal signs the mail in which it sends another company's order.
    """
    said = {claim.subject for claim in own} - {"ship_to", "delivery", "other_day", "other_place", "email"}
    companies = {name_key(claim.value.name) for claim in own if isinstance(claim.value, Party)}
    for claim in cover:
        is_named_too = isinstance(claim.value, Party) and name_key(claim.value.name) in companies
        if claim.subject not in said or (claim.subject == "buyer" and is_named_too):
            yield claim


def _code(text: str) -> str | None:
    return text.upper() if re.fullmatch("[A-Za-z]{3}", text) else next(iter(currencies_in(text)), None)


def language_of(texts: Iterable[str]) -> str | None:
    """The language with at least twice as many common words as any other."""
    found = (
        word
        for text in filled(islice(texts, _SAMPLE))
        for word in re.findall(r"\w+", text[: limits.VALUE_LENGTH * 3])
    )
    languages = words.kinds("languages")
    votes = Counter(filter(None, (languages.get(word.casefold()) for word in found))).most_common(2)
    return votes[0][0] if votes and votes[0][1] >= 2 * (votes[1][1] if votes[1:] else 1) else None
