"""cXML OrderRequest."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, notes_of
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number
from couplings.orders.documents.xml.elements import Standard, attribute, every_text, text, texts


def _lines(item: Element) -> Iterator[OrderLine]:
    named = texts(
        item, "ItemID/SupplierPartID", "ItemDetail/Description", "BlanketItemDetail/Description", "Comments"
    )
    notices = (
        *words.status("cXML operation", item.get("operation")),
        *words.flag("isReturn", item.get("isReturn"), "return"),
        *(words.not_an_order("blanket", "BlanketItemDetail") if item.findall("BlanketItemDetail") else ()),
        *[Notice("quantity-unsure", "quantity-in-kit")] * bool(item.get("parentLineNumber")),
    )
    characteristics = item.iterfind(".//Characteristic")
    line = OrderLine(
        item.get("lineNumber", "").strip(),
        named,
        defined_number(item.get("quantity")),
        text(item, "ItemDetail/UnitOfMeasure") or text(item, "BlanketItemDetail/UnitOfMeasure"),
        other_texts=filled([*every_text(item, "Extrinsic"), *_extrinsics(item)]),
        ids=named[:1],
        attributes=filled(attribute(c.get("domain", ""), c.get("value", "")) for c in characteristics),
        notices=notices,
    )
    deliveries = item.iterfind("ScheduleLine")
    apply_schedule(line, [Typed(d.get("quantity", ""), text(d, "UnitOfMeasure")) for d in deliveries])
    yield line


def _extrinsics(element: Element) -> Iterator[str]:
    for found in element.iterfind(".//Extrinsic"):
        if words.is_set(value := " ".join(found.itertext())):
            yield attribute(found.get("name", ""), value)


def _document(request: Element, order: Element, lines: list[OrderLine]) -> Document:
    head = next(order.iterfind("OrderRequestHeader"), Element(""))
    notices = [
        *words.status("cXML type", head.get("type")),
        *words.status("cXML orderType", head.get("orderType")),
        *[Notice("test-message", "order-test", "deploymentMode")] * (request.get("deploymentMode") == "test"),
    ]
    notes = notes_of([*texts(head, "Comments"), *_extrinsics(head)])
    return Document(lines, head.get("orderID", "").strip(), notices, notes)


STANDARD = Standard("cXML", ("OrderRequest",), "ItemOut", _lines, _document)
