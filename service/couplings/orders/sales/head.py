"""Settles one order's head and its lines' terms, from all that its file claims."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import islice
from typing import NamedTuple, TypeVar

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.claims import NO_TERMS, STATED, Claim, Party, Terms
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
_NO_CURRENCY = "XXX"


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
        # A cover may give another place or day of delivery. Anything else it can only add.
        said = {claim.subject for claim in own} - {"ship_to", "delivery", "buyer", "email"}
        heaviest = sorted([*own, *(c for c in file_claims if c.subject not in said)], key=lambda c: -c.weight)
        self._claims, self._given_mark = heaviest[:_SAMPLE], mark
        self.unsure: list[Unsure] = []
        self.language = self._language() or language
        self.buyer = self._sure("buyer", lambda: parties.buyer_of(self._claims, site)) or Party()
        self.ship_to = self._sure("ship_to", lambda: parties.ship_to_of(heaviest)) or Party()
        self.seller = parties.seller_of(self._claims, self.buyer)
        self.other_seller = parties.other_seller(self._claims, self.buyer, site)
        self.currency = self._sure("currency", self._currency)
        self._country = self.buyer.country or self.buyer.vat_id[:2]
        sent = Calendar().day(self._heaviest("sent")[:1])
        deliveries = [
            *self._heaviest("delivery"),
            *(text for terms in self._terms[:_SAMPLE] for text in terms.deliveries),
        ]
        order = is_day_first(self._heaviest("date"), deliveries, sent, self._country, self.language)
        self.date = self._sure("date", lambda: Calendar(order).day(self._heaviest("date")) or sent)
        self._day = lru_cache(maxsize=256)(Calendar(order, self.date).day)
        is_needed = any(not line.terms.deliveries for line in lines)
        for_all = tuple(self._heaviest("delivery")) if is_needed else ()
        self._delivery = self._sure("delivery", lambda: self._day(for_all))
        self._includes_tax = bool(self._heaviest("gross"))
        self.unsure += [Unsure("total-discount", found) for found in self._heaviest("discount")[:1]]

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
        """A sum in passing, such as a share capital, says nothing of an order without prices."""
        has_prices = any(terms.prices or terms.amounts for terms in self._terms)
        typed = [c for c in self._claims if c.subject == "currency" and (has_prices or c.weight == STATED)]
        codes = [(_code(str(claim.value)), claim.weight) for claim in typed]
        dollars = {code for code, _ in codes if code in words.table("dollars").values()}
        dollar = dollars.pop() if len(dollars) == 1 else words.table("dollars").get(self.buyer.country)
        found = {dollar if code == "$" else code for code, weight in codes if weight == codes[0][1]}
        if len(found) > 1 or None in found:
            raise UnsureError(*(str(claim.value) for claim in typed))
        return next(iter(found - {_NO_CURRENCY}), None)

    @cached_property
    def _mark(self) -> DecimalMark | None:
        sums = (text for terms in self._terms[:_SAMPLE] for text in (*terms.prices, *terms.amounts))
        marks = marks_shown(text for text in sums if not isinstance(text, Number))
        return marks.pop() if len(marks) == 1 else self._given_mark

    def price(self, terms: Terms, quantity: float | None) -> Priced:
        if not (terms.prices or terms.amounts or terms.discounts):
            return Priced()
        return Priced(unsure="price") if self._includes_tax else priced(terms, quantity, self._mark)

    def delivery_date(self, terms: Terms) -> str | None:
        """The head's date is that of each line that has none of its own."""
        day = self._day(terms.deliveries) if terms.deliveries else self._delivery
        return day.isoformat() if day else None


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
