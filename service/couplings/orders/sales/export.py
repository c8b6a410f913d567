"""Puts together the sales orders of a checked file, with their lines and the buyer's notes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from couplings.answers.sale.shapes import SaleItem
from couplings.errors import InputError, OrderHeldError
from couplings.orders.checked_lines import Checked
from couplings.orders.checking import CheckedOrder
from couplings.orders.documents import words
from couplings.orders.documents.claims import Party
from couplings.orders.documents.commercial.dates import dates_in
from couplings.orders.documents.commercial.labels import labels_in, opening_date
from couplings.orders.documents.model import filled, one_line
from couplings.orders.documents.numbers import means_pieces, split_unit
from couplings.orders.head import about_lines
from couplings.orders.sales.head import Unsure
from couplings.orders.shapes import ExportedLine, ExportedPart, LineResult, PassageResult, SalesOrder
from couplings.orders.standing import OneOrder
from couplings.wording import Language, clip, say

_NAMED_ORDERS, _NAMED_REASONS = 10, 3
_NOTED_LABELS = ("delivery", "doubt", "foreign")
"""With `unknown_words=note`, what was not understood goes with the order too."""
_NOTED_PLACES = ("text", "message", "line")


@dataclass
class Export:
    """A sales order, with what only its UBL needs."""

    order: SalesOrder
    buyer: Party
    seller: Party
    ship_to: Party


@dataclass
class _Draft:
    lines: list[ExportedLine] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class SalesOrders:
    """Takes all of a file's lines at once. `lines` are those of `checked`, perhaps behind a progress bar."""

    def __init__(self, checked: CheckedOrder, lines: Iterable[Checked]) -> None:
        self._checked, self._orders = checked, checked.orders.by_number
        self._drafts = {number: _Draft() for number in self._orders}
        for line in (line for line in lines if line.is_ordered):
            order, draft = self._orders[line.result["order"]], self._drafts[line.result["order"]]
            draft.lines.append(_exported(line, order.head.currency))
            draft.notes += (_note_on(unsure, checked.language, line.result["line"]) for unsure in line.unsure)
            draft.notes += _unknown_words(line.result, checked.language)
        self.described = {found["number"]: found for found in checked.head()["orders"]}

    def chosen(self, name: str | None) -> Export:
        """`name` is an order's number, or its place in the file as "#2". A file with one order needs none."""
        numbers = list(self._orders)
        names = {f"#{at}": number for at, number in enumerate(numbers, 1)} | {n: n for n in numbers if n}
        shown = ", ".join(clip(number or f"#{at}") for at, number in enumerate(numbers[:_NAMED_ORDERS], 1))
        if name and name not in names:
            raise InputError("export-no-such-order", "order", found=clip(name), numbers=shown)
        if name or len(numbers) == 1 or not any(found["orderable"] for found in self.described.values()):
            return self.export(names[name] if name else numbers[0])
        raise InputError("export-which-order", "order", numbers=shown)

    def export(self, number: str | None) -> Export:
        order, found, draft = self._orders[number], self.described[number], self._drafts[number]
        if not found["orderable"]:
            raise OrderHeldError("export-held", reasons=self.reasons(number))
        passages = (*order.share.passages, *self._checked.orders.common.passages)
        language = self._checked.language
        notes = [
            *(_note_on(unsure, language) for unsure in order.head.unsure),
            *draft.notes,
            *(p["text"] for p in passages if _is_worth_noting(p, order)),
        ]
        sales_order: SalesOrder = {
            "number": number,
            "date": found["date"],
            "currency": found["currency"],
            "language": found["language"],
            "buyer": found["buyer"],
            "ship_to": found["ship_to"],
            "notes": list(filled(map(one_line, notes))),
            "lines": draft.lines,
        }
        own_name = next(iter(self._checked.seller.marks), "")
        return Export(sales_order, order.head.buyer, order.head.seller or Party(own_name), order.head.ship_to)

    def reasons(self, number: str | None) -> str:
        """Why an order is held."""
        order = self._orders[number]
        holds = self._checked.orders.holds(order)
        of_lines = about_lines(
            [*order.share.held_lines, *self._checked.orders.common.held_lines],
            self._checked.language,
            has_valid=bool(holds),
        )
        return " ".join(found["message"] for found in [*of_lines, *holds][:_NAMED_REASONS])


def _note_on(unsure: Unsure, language: Language, line: str | None = None) -> str:
    """A week or "asap" is passed on as it was typed. For anything else, the original must be read."""
    name = say(f"field-{unsure.field}", language)
    name = say("field-of-line", language, name=name, line=line) if line else name
    if (
        unsure.field == "delivery"
        and opening_date(unsure.found) == unsure.found
        and not dates_in(unsure.found)
    ):
        return f"{name[0].upper()}{name[1:]}: {unsure.found}"
    return say("export-see-original", language, name=name)


def _unknown_words(line: LineResult, language: Language) -> Iterator[str]:
    """The export has the canonical code in place of the buyer's text."""
    spans = (
        found["span"] for found in line["findings"] if found["rule"] == "unknown-words" and "span" in found
    )
    for start, end in spans if line["kind"] != "other" else ():
        yield say("export-unknown-words", language, line=line["line"], words=line["text"][start:end])


def _is_worth_noting(passage: PassageResult, order: OneOrder) -> bool:
    """A bare label says nothing, and an address has its own fields."""
    text = passage["text"]
    is_bare = len(text.split()) < 2 or any(label.is_alone for label in labels_in(text))
    is_address = any(
        text in f"{party.name} {party.street}" for party in (order.head.buyer, order.head.ship_to)
    )
    is_about_delivery = (
        passage["label"] != "terms" and words.pattern("delivering").search(text) and len(text.split()) > 4
    )
    return (
        bool(passage["label"] in _NOTED_LABELS or is_about_delivery)
        and passage["place"] in _NOTED_PLACES
        and not (is_bare or is_address)
    )


def _exported(line: Checked, currency: str | None) -> ExportedLine:
    result, sale = line.result, line.result.get("sale")
    items = sale["items"] if sale and sale["listed"] else []
    is_whole = result["kind"] == "part" or [item["name"] for item in items] == [result["order_code"]]
    exported: ExportedLine = {
        "line": result["line"],
        "kind": result["kind"],
        "order_code": result["order_code"],
        "text": result["order_code"] or "",
        "quantity": result["quantity"],
        "unit": None,
        "article": items[0]["article"] if items and is_whole else None,
        "buyer_article": result["buyer_article"],
        "ordered_price": result["ordered_price"],
        "discount_percent": result["discount_percent"],
        "list_price": sale["price"] if sale and currency in (None, sale["currency"]) else None,
        "delivery_date": result["delivery_date"],
        "parts": [] if is_whole else list(_parts(result, items)),
    }
    if result["kind"] == "other":
        _describe_other_goods(exported, line)
    return exported


def _parts(result: LineResult, items: Iterable[SaleItem]) -> Iterator[ExportedPart]:
    for item in items:
        quantity = item["quantity"] * round(result["quantity"] or 0)
        yield {"name": item["name"], "article": item["article"] or "", "quantity": quantity}


def _describe_other_goods(exported: ExportedLine, line: Checked) -> None:
    """They keep the buyer's words, unit and numbers, since nothing here has checked them."""
    source = line.source
    number = source.terms.supplier_article
    exported["article"] = number if number and not words.is_placeholder(number) else None
    texts = [text for text in source.texts if text not in (number, exported["buyer_article"])]
    typed = source.quantity if isinstance(source.quantity, str) else ""
    # A quantity that is no number, such as "as needed", stays in the text.
    unread = [typed] if exported["quantity"] is None else []
    exported["text"] = one_line(" | ".join(filled([*(texts or source.texts), *source.attributes, *unread])))
    own_unit = split.unit if (split := split_unit(typed)) else ""
    unit = next((unit for unit in (own_unit, source.unit) if not means_pieces(unit)), None)
    exported["unit"] = unit and (words.meaning("unit codes", unit) or unit)
