"""UBL and Peppol orders."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, miscount, notes_of
from couplings.orders.documents.numbers import apply_schedule, defined_number
from couplings.orders.documents.xml.elements import (
    Standard,
    attribute,
    every_text,
    quantities,
    text,
    texts,
    unit_of_length,
)

_SUBSTITUTES = (
    "BuyerProposedSubstituteLineItem",
    "SellerProposedSubstituteLineItem",
    "SellerSubstitutedLineItem",
)


def _lines(order_line: Element) -> Iterator[OrderLine]:
    for item in order_line.findall("LineItem") or [order_line]:
        line = _line(item)
        line.texts = filled([*line.texts, *texts(order_line, "Note")])
        line.other_texts = filled(every_text(order_line, "SubLineItem", *_SUBSTITUTES))
        line.substitutes = texts(order_line, *_SUBSTITUTES)
        yield line
        yield from _sub_lines(item, line)


def _sub_lines(item: Element, parent: OrderLine) -> Iterator[OrderLine]:
    for sub_item in item.iterfind("SubLineItem"):
        line = _line(sub_item)
        line.other_texts = filled(every_text(sub_item, "SubLineItem"))
        line.notices += parent.notices
        if parent.quantity not in (None, 1):
            line.notices += (Notice("quantity-unsure", "quantity-in-kit"),)
        yield line
        yield from _sub_lines(sub_item, line)


def _line(item: Element) -> OrderLine:
    named = texts(item, "Item/SellersItemIdentification/ID", "Item/Name", "Item/Description", "Note")
    quantity = next(iter(quantities(item, "Quantity")), None)
    line = OrderLine(
        text(item, "ID"),
        filled([*named, *texts(item, "Item/AdditionalInformation")]),
        defined_number(quantity.figure if quantity else None),
        quantity.unit if quantity else "",
        ids=named[:1],
        attributes=filled(map(_property, item.iterfind("Item/AdditionalItemProperty"))),
        notices=words.status("LineStatusCode", text(item, "LineStatusCode")),
    )
    apply_schedule(line, quantities(item, "Delivery/Quantity"))
    return line


def _property(found: Element) -> str:
    measures = [f"{q.figure} {unit_of_length(q.unit)}" for q in quantities(found, "ValueQuantity")]
    value = text(found, "Value")
    is_repeated = any(measure.split()[:1] == [value] for measure in measures)
    return attribute(text(found, "Name"), "" if is_repeated else value, *measures, *texts(found, "ListValue"))


def _document(_parent: Element, order: Element, lines: list[OrderLine]) -> Document:
    notices = [
        *words.status("document type", text(order, "OrderTypeCode")),
        *words.flag("CopyIndicator", text(order, "CopyIndicator"), "duplicate"),
        *miscount("LineCountNumeric", text(order, "LineCountNumeric"), len(order.findall("OrderLine"))),
    ]
    notes = texts(order, "Note", "DeliveryTerms/SpecialTerms", "TransactionConditions/Description")
    return Document(lines, text(order, "ID"), notices, notes_of(notes))


STANDARD = Standard("UBL", ("Order",), "OrderLine", _lines, _document)
