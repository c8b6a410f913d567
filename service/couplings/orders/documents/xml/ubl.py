"""UBL and Peppol orders."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.fields import Rest, attribute, measure, unit_name
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, miscount
from couplings.orders.documents.numbers import apply_schedule, defined_number
from couplings.orders.documents.xml.elements import (
    Standard,
    field_table,
    take_quantities,
    take_rest,
    take_text,
    take_texts,
)

_FIELDS = field_table("ubl")
_SUBSTITUTES = (
    "BuyerProposedSubstituteLineItem",
    "SellerProposedSubstituteLineItem",
    "SellerSubstitutedLineItem",
)


def _lines(order_line: Element) -> Iterator[OrderLine]:
    notes, substitutes = take_texts(order_line, "Note"), take_texts(order_line, *_SUBSTITUTES)
    for item in order_line.findall("LineItem") or [order_line]:
        line, *sub_lines = _with_sub_lines(item)
        line.texts, line.substitutes = filled([*line.texts, *notes]), substitutes
        yield line
        yield from sub_lines


def _with_sub_lines(item: Element) -> list[OrderLine]:
    line = _line(item)
    sub_lines = [sub_line for sub in item.iterfind("SubLineItem") for sub_line in _with_sub_lines(sub)]
    take_rest(item, Rest(_FIELDS)).give_to(line)
    for sub_line in sub_lines:
        sub_line.notices += line.notices
        if line.quantity not in (None, 1):
            sub_line.notices += (Notice("quantity-unsure", "quantity-in-kit"),)
    return [line, *sub_lines]


def _line(item: Element) -> OrderLine:
    named = take_texts(item, "Item/SellersItemIdentification/ID", "Item/Name", "Item/Description", "Note")
    quantity = next(iter(take_quantities(item, "Quantity")), None)
    properties = map(_property, item.iterfind("Item/AdditionalItemProperty"))
    line = OrderLine(
        take_text(item, "ID"),
        filled([*named, *take_texts(item, "Item/AdditionalInformation")]),
        defined_number(quantity.figure if quantity else None),
        quantity.unit if quantity else "",
        ids=named[:1],
        attributes=filled([*properties, *map(_dimension, item.iterfind("Item/Dimension"))]),
    )
    apply_schedule(line, take_quantities(item, "Delivery/Quantity"))
    return line


def _property(found: Element) -> str:
    measures = [f"{q.figure} {unit_name(q.unit)}" for q in take_quantities(found, "ValueQuantity")]
    value = take_text(found, "Value")
    is_repeated = any(text.split()[:1] == [value] for text in measures)
    values = ["" if is_repeated else value, *measures, *take_texts(found, "ListValue")]
    return attribute(take_text(found, "Name"), *values)


def _dimension(found: Element) -> str:
    name, figures = take_text(found, "AttributeID"), take_quantities(found, "Measure")
    return "" if words.is_weight(name) else " ".join(measure(name, *figure) for figure in figures)


def _document(_parent: Element, order: Element, lines: list[OrderLine]) -> Document:
    notices = miscount(
        "LineCountNumeric", take_text(order, "LineCountNumeric"), len(order.findall("OrderLine"))
    )
    return Document(lines, take_text(order, "ID"), notices)


STANDARD = Standard("UBL", _FIELDS, ("Order",), "OrderLine", _lines, _document)
