"""Order-X, the UN/CEFACT order that a PDF may carry."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.commercial.paths import head_claims, line_terms
from couplings.orders.documents.fields import attribute, unit_name
from couplings.orders.documents.model import Document, Notice, OrderLine, filled
from couplings.orders.documents.numbers import apply_schedule, defined_number
from couplings.orders.documents.xml.elements import (
    Standard,
    field_table,
    take_quantities,
    take_text,
    take_texts,
)

_LINE, _PRODUCT = "AssociatedDocumentLineDocument", "SpecifiedTradeProduct"
_DELIVERY = "SpecifiedLineTradeDelivery"
_FIELDS = field_table("order_x")


def _lines(item: Element) -> Iterator[OrderLine]:
    terms = line_terms(item, _FIELDS.reads)
    product = (f"{_PRODUCT}/{name}" for name in ("SellerAssignedID", "Name", "Description"))
    named = take_texts(item, *product, f"{_LINE}/IncludedNote/Content")
    quantity = next(iter(take_quantities(item, f"{_DELIVERY}/RequestedQuantity")), None)
    line = OrderLine(
        take_text(item, f"{_LINE}/LineID"),
        named,
        defined_number(quantity.figure if quantity else None),
        quantity.unit if quantity else "",
        ids=named[:1],
        terms=terms,
        attributes=filled(map(_characteristic, item.iterfind(f"{_PRODUCT}/ApplicableProductCharacteristic"))),
        substitutes=take_texts(item, "SubstitutedReferencedProduct"),
        components=take_texts(item, f"{_PRODUCT}/IncludedReferencedProduct"),
    )
    apply_schedule(line, take_quantities(item, f"{_DELIVERY}/*/UnitQuantity"))
    yield line


def _characteristic(found: Element) -> str:
    measures = (f"{q.figure} {unit_name(q.unit)}" for q in take_quantities(found, "ValueMeasure"))
    return attribute(take_text(found, "Description"), *take_texts(found, "Value"), *measures)


def _document(_parent: Element, order: Element, lines: list[OrderLine]) -> Document:
    is_test = words.is_set(take_text(order, "ExchangedDocumentContext/TestIndicator/Indicator"))
    notices = [Notice("test-message", "order-test", "TestIndicator")] if is_test else []
    return Document(
        lines, take_text(order, "ExchangedDocument/ID"), notices, claims=head_claims(order, _FIELDS.reads)
    )


STANDARD = Standard(
    "Order-X",
    _FIELDS,
    ("SCRDMCCBDACIOMessageStructure",),
    "IncludedSupplyChainTradeLineItem",
    _lines,
    _document,
)
