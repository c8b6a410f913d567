"""cXML OrderRequest."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.commercial.paths import head_claims, line_terms
from couplings.orders.documents.fields import attribute
from couplings.orders.documents.model import Document, Notice, OrderLine, filled
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number
from couplings.orders.documents.xml.elements import Standard, field_table, take_text, take_texts

_FIELDS = field_table("cxml")


def _lines(item: Element) -> Iterator[OrderLine]:
    terms = line_terms(item, _FIELDS.reads)
    notices = [Notice("not-read", "attachment-unread", url) for url in take_texts(item, ".//Attachment/URL")]
    if item.findall("BlanketItemDetail"):
        notices += words.not_an_order("blanket", "BlanketItemDetail")
    if item.get("parentLineNumber"):
        notices.append(Notice("quantity-unsure", "quantity-in-kit"))
    named = take_texts(
        item, "ItemID/SupplierPartID", "ItemDetail/Description", "BlanketItemDetail/Description", "Comments"
    )
    characteristics = (found.attrib for found in item.iterfind(".//Characteristic"))
    certificates = (found.attrib for found in item.iterfind(".//QualityInfo//IdReference"))
    line = OrderLine(
        item.get("lineNumber", "").strip(),
        named,
        defined_number(item.get("quantity")),
        take_text(item, "ItemDetail/UnitOfMeasure") or take_text(item, "BlanketItemDetail/UnitOfMeasure"),
        ids=named[:1],
        terms=terms,
        attributes=filled(map(_property, [*characteristics, *certificates])),
        notices=tuple(notices),
    )
    deliveries = item.iterfind("ScheduleLine")
    apply_schedule(line, [Typed(d.get("quantity", ""), take_text(d, "UnitOfMeasure")) for d in deliveries])
    yield line


def _property(attributes: dict[str, str]) -> str:
    return attribute(
        attributes.pop("domain", ""), attributes.pop("value", ""), attributes.pop("identifier", "")
    )


def _document(request: Element, order: Element, lines: list[OrderLine]) -> Document:
    head = next(order.iterfind("OrderRequestHeader"), Element(""))
    is_test = request.get("deploymentMode") == "test"
    notices = [Notice("test-message", "order-test", "deploymentMode")] if is_test else []
    return Document(lines, head.get("orderID", "").strip(), notices, claims=head_claims(order, _FIELDS.reads))


STANDARD = Standard("cXML", _FIELDS, ("OrderRequest",), "ItemOut", _lines, _document)
