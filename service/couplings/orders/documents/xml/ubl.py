"""UBL and Peppol orders."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.claims import StatedPart
from couplings.orders.documents.commercial.paths import head_claims, line_terms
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

INCLUDED = "Included in the line above."
SUPPLIED = "Not stated in the order, and supplied only for the schema: "
"""These two are notes that our export writes."""
_SUPPLIED_FIELDS = re.compile(rf"{SUPPLIED}((?:ID|IssueDate|currencyID|, )+)\.")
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
    terms = line_terms(item, _FIELDS.reads)._replace(parts=tuple(_take_parts(item)))
    named = take_texts(item, "Item/SellersItemIdentification/ID", "Item/Name", "Item/Description", "Note")
    quantity = next(iter(take_quantities(item, "Quantity")), None)
    properties = map(_property, item.iterfind("Item/AdditionalItemProperty"))
    line = OrderLine(
        take_text(item, "ID"),
        filled([*named, *take_texts(item, "Item/AdditionalInformation")]),
        defined_number(quantity.figure if quantity else None),
        quantity.unit if quantity else "",
        ids=named[:1],
        terms=terms,
        attributes=filled([*properties, *map(_dimension, item.iterfind("Item/Dimension"))]),
    )
    apply_schedule(line, take_quantities(item, "Delivery/Quantity"))
    return line


def _take_parts(item: Element) -> Iterator[StatedPart]:
    """Our export lists the parts of a coupling as sub-lines, which order nothing more."""
    for sub in item.findall("SubLineItem"):
        if sub.findtext("Note") == INCLUDED:
            fields = ("Item/Name", "Item/SellersItemIdentification/ID", "Quantity")
            yield StatedPart(*(take_text(sub, path) for path in fields))
            take_text(sub, "Note")
            sub.tag = "IncludedPart"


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
    for note in order.findall("Note"):
        if supplied := _SUPPLIED_FIELDS.fullmatch(note.text or ""):
            take_texts(note, ".")
            take_texts(order, *supplied[1].split(", "))
    claims = head_claims(order, _FIELDS.reads)
    return Document(lines, take_text(order, "ID"), notices, claims=claims)


STANDARD = Standard("UBL", _FIELDS, ("Order",), "OrderLine", _lines, _document)
