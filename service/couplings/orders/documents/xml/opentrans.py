"""openTRANS orders. Version 2 names a product, and version 1 an article."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents.commercial.paths import head_claims, line_terms
from couplings.orders.documents.fields import attribute, unit_name
from couplings.orders.documents.model import Document, OrderLine, filled, miscount
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number
from couplings.orders.documents.xml.elements import Standard, field_table, take_text, take_texts

_PRODUCT = ("PRODUCT_ID/SUPPLIER_PID", "PRODUCT_ID/DESCRIPTION_SHORT", "PRODUCT_ID/DESCRIPTION_LONG")
_ARTICLE = ("ARTICLE_ID/SUPPLIER_AID", "ARTICLE_ID/DESCRIPTION_SHORT", "ARTICLE_ID/DESCRIPTION_LONG")
_FIELDS = field_table("opentrans")


def _lines(item: Element) -> Iterator[OrderLine]:
    terms = line_terms(item, _FIELDS.reads)
    named = take_texts(item, *_PRODUCT, *_ARTICLE, "REMARKS", "REMARK")
    features = [*item.iterfind("PRODUCT_FEATURES/FEATURE"), *item.iterfind("ARTICLE_FEATURES/FEATURE")]
    line = OrderLine(
        take_text(item, "LINE_ITEM_ID"),
        named,
        defined_number(take_text(item, "QUANTITY")),
        take_text(item, "ORDER_UNIT"),
        ids=named[:1],
        terms=terms,
        attributes=filled(map(_feature, features)),
        components=take_texts(item, "PRODUCT_COMPONENTS/*/*"),
    )
    deliveries = item.iterfind("PARTIAL_DELIVERY_LIST/PARTIAL_DELIVERY")
    apply_schedule(line, [Typed(take_text(delivery, "QUANTITY"), "") for delivery in deliveries])
    yield line


def _feature(feature: Element) -> str:
    name = take_text(feature, "FNAME") or take_text(feature, "FTEMPLATE/FT_NAME")
    return attribute(name, *take_texts(feature, "FVALUE"), unit_name(take_text(feature, "FUNIT")))


def _document(_parent: Element, order: Element, lines: list[OrderLine]) -> Document:
    notices = miscount("TOTAL_ITEM_NUM", take_text(order, "ORDER_SUMMARY/TOTAL_ITEM_NUM"), len(lines))
    return Document(
        lines,
        take_text(order, "ORDER_HEADER/ORDER_INFO/ORDER_ID"),
        notices,
        claims=head_claims(order, _FIELDS.reads),
    )


STANDARD = Standard("openTRANS", _FIELDS, ("ORDER",), "ORDER_ITEM", _lines, _document)
