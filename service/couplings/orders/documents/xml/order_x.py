"""Order-X, the UN/CEFACT order that a PDF may carry."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, notes_of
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

_LINE, _PRODUCT = "AssociatedDocumentLineDocument", "SpecifiedTradeProduct"
_DELIVERY = "SpecifiedLineTradeDelivery"
_SUBSTITUTE, _COMPONENT = "SubstitutedReferencedProduct", "IncludedReferencedProduct"


def _lines(item: Element) -> Iterator[OrderLine]:
    product = (f"{_PRODUCT}/{name}" for name in ("SellerAssignedID", "Name", "Description"))
    named = texts(item, *product, f"{_LINE}/IncludedNote/Content")
    quantity = next(iter(quantities(item, f"{_DELIVERY}/RequestedQuantity")), None)
    line = OrderLine(
        text(item, f"{_LINE}/LineID"),
        named,
        defined_number(quantity.figure if quantity else None),
        quantity.unit if quantity else "",
        other_texts=filled(every_text(item, _SUBSTITUTE, _COMPONENT, "ApplicableProductCharacteristic")),
        ids=named[:1],
        attributes=filled(map(_characteristic, item.iterfind(f"{_PRODUCT}/ApplicableProductCharacteristic"))),
        substitutes=texts(item, _SUBSTITUTE),
        components=texts(item, f"{_PRODUCT}/{_COMPONENT}"),
        notices=words.status("LineStatusCode", text(item, f"{_LINE}/LineStatusCode")),
    )
    apply_schedule(line, quantities(item, f"{_DELIVERY}/RequestedDeliverySupplyChainEvent/UnitQuantity"))
    yield line


def _characteristic(found: Element) -> str:
    measures = (f"{q.figure} {unit_of_length(q.unit)}" for q in quantities(found, "ValueMeasure"))
    return attribute(text(found, "Description"), *texts(found, "Value"), *measures)


def _document(_parent: Element, order: Element, lines: list[OrderLine]) -> Document:
    head = next(order.iterfind("ExchangedDocument"), Element(""))
    is_test = words.is_set(text(order, "ExchangedDocumentContext/TestIndicator/Indicator"))
    notices = [
        *words.status("document type", text(head, "TypeCode")),
        *words.status("purpose code", text(head, "PurposeCode")),
        *words.flag("CopyIndicator", text(head, "CopyIndicator/Indicator"), "duplicate"),
        *[Notice("test-message", "order-test", "TestIndicator")] * is_test,
    ]
    return Document(lines, text(head, "ID"), notices, notes_of(texts(head, "IncludedNote/Content")))


STANDARD = Standard(
    "Order-X", ("SCRDMCCBDACIOMessageStructure",), "IncludedSupplyChainTradeLineItem", _lines, _document
)
