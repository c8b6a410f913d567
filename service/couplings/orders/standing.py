"""The orders of a file, and what holds each. What holds the file or its cover mail holds them all."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

from couplings import limits
from couplings.answers.shapes import Finding
from couplings.orders.documents import words
from couplings.orders.documents.claims import Party
from couplings.orders.documents.model import DecimalMark, Document, OrderFile, Passage
from couplings.orders.passages.ordered import Ordered
from couplings.orders.sales.head import SalesHead, language_of
from couplings.orders.sales.parties import Seller
from couplings.orders.shapes import OrderInfo, PartyInfo, PassageResult

_LINES_FOR_LANGUAGE = 20


def order_number(document: Document) -> str | None:
    return document.number[: limits.VALUE_LENGTH] or None


@dataclass(eq=False)
class Share:
    """What the check has found about one order, or about the file round its orders."""

    ordered: Ordered = field(default_factory=Ordered)
    """What its lines order, which its passages are judged against."""
    unjudged: dict[Passage, None] = field(default_factory=dict)
    held_lines: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    passages: list[PassageResult] = field(default_factory=list)

    @property
    def holds(self) -> list[Finding]:
        return [found for found in self.findings if found["severity"] != "note"]


@dataclass(eq=False)
class OneOrder:
    number: str | None
    documents: list[Document]
    head: SalesHead
    share: Share = field(default_factory=Share)

    @property
    def purpose(self) -> str:
        phrases = [notice.phrase for document in self.documents for notice in document.notices]
        return next(
            (p.removeprefix("purpose-") for p in reversed(phrases) if p.startswith("purpose-")), "order"
        )


class Orders:
    """The documents with one number are one order."""

    def __init__(self, file: OrderFile, site: Seller, mark: DecimalMark | None) -> None:
        self._file, self._site, self._mark = file, site, mark
        self.common = Share()

    @cached_property
    def by_number(self) -> dict[str | None, OneOrder]:
        grouped: dict[str | None, list[Document]] = {}
        for document in (document for document in self._file.documents if document.lines):
            grouped.setdefault(order_number(document), []).append(document)
        covers = [
            claim for document in self._file.documents if not document.lines for claim in document.claims
        ]
        language = language_of(self._wording())
        return {
            number: OneOrder(
                number,
                documents,
                SalesHead(
                    [line for document in documents for line in document.lines],
                    (claim for document in documents for claim in document.claims),
                    covers,
                    language,
                    self._site,
                    self._mark,
                ),
            )
            for number, documents in grouped.items()
        }

    def _wording(self) -> Iterable[str]:
        first = next((document for document in self._file.documents if document.lines), Document([]))
        lines = first.lines[:_LINES_FOR_LANGUAGE]
        claims = chain(first.claims, *(line.terms.claims for line in lines[:1]))
        return chain(
            (str(claim.value) for claim in claims if claim.subject == "wording"),
            (text for line in lines for text in line.texts),
            (passage.text for passage in self._file.passages if passage.place not in ("quoted", "terms")),
        )

    def start_again(self) -> None:
        self.common = Share()
        for order in self.by_number.values():
            order.share = Share(Ordered() if len(self.by_number) > 1 else self.common.ordered)

    @property
    def shares(self) -> list[Share]:
        return [*(order.share for order in self.by_number.values()), self.common]

    def share_of(self, document: Document) -> Share:
        return self.by_number[order_number(document)].share if document.lines else self.common

    def spread_holds(self) -> None:
        """A hold that may be meant for other orders too becomes the file's."""
        for order in self.by_number.values() if len(self.by_number) > 1 else ():
            # Orders without a number cannot be told apart.
            if order.share.holds and (None in self.by_number or self._speaks_of_others(order)):
                self.common.findings += order.share.holds

    def _speaks_of_others(self, order: OneOrder) -> bool:
        named = {
            word.rstrip(".")
            for found in order.share.passages
            for word in re.findall(r"[\w/.-]+", found["text"])
        }
        holding = (found["text"] for found in order.share.passages if found["holds"])
        is_about_all = any(map(words.pattern("several orders").search, holding))
        return is_about_all or any(word in self.by_number for word in named - {order.number})

    def holds(self, order: OneOrder) -> Sequence[Finding]:
        """What holds the order as a whole, beside its lines."""
        return [*order.share.holds, *self.common.holds]

    def described(self, *, may_pass: bool) -> list[OrderInfo]:
        may_pass = may_pass and not self.common.holds and not self.common.held_lines
        return [
            {
                "number": order.number,
                "purpose": order.purpose,
                "lines": sum(len(document.lines) for document in order.documents),
                "orderable": may_pass and not order.share.held_lines and not order.share.holds,
                "date": order.head.date.isoformat() if order.head.date else None,
                "currency": order.head.currency,
                "language": order.head.language,
                "buyer": _described(order.head.buyer),
                "ship_to": _described(order.head.ship_to),
            }
            for order in self.by_number.values()
        ]


def _described(party: Party) -> PartyInfo | None:
    if not party:
        return None
    return {
        "name": party.name or None,
        "street": party.street or None,
        "postcode": party.postcode or None,
        "city": party.city or None,
        "country": party.country or None,
        "vat_id": party.vat_id or None,
        "email": party.email or None,
        "id": party.id or None,
    }
