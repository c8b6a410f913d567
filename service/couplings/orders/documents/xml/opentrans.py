"""openTRANS orders. Version 2 names a product, and version 1 an article."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.model import Document, OrderLine, filled, miscount, notes_of
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number
from couplings.orders.documents.xml.elements import (
    Standard,
    attribute,
    every_text,
    text,
    texts,
    unit_of_length,
)

_PRODUCT = ("PRODUCT_ID/SUPPLIER_PID", "PRODUCT_ID/DESCRIPTION_SHORT", "PRODUCT_ID/DESCRIPTION_LONG")
_ARTICLE = ("ARTICLE_ID/SUPPLIER_AID", "ARTICLE_ID/DESCRIPTION_SHORT", "ARTICLE_ID/DESCRIPTION_LONG")


def _lines(item: Element) -> Iterator[OrderLine]:
    named = texts(item, *_PRODUCT, *_ARTICLE, "REMARKS", "REMARK")
    features = [*item.iterfind("PRODUCT_FEATURES/FEATURE"), *item.iterfind("ARTICLE_FEATURES/FEATURE")]
    line = OrderLine(
        text(item, "LINE_ITEM_ID"),
        named,
        defined_number(text(item, "QUANTITY")),
        text(item, "ORDER_UNIT"),
        other_texts=filled(every_text(item, "PRODUCT_COMPONENTS", "FEATURE")),
        ids=named[:1],
        attributes=filled(map(_feature, features)),
        components=filled(
            found for parts in item.iterfind("PRODUCT_COMPONENTS") for found in parts.itertext()
        ),
    )
    deliveries = item.iterfind("PARTIAL_DELIVERY_LIST/PARTIAL_DELIVERY")
    apply_schedule(line, [Typed(text(delivery, "QUANTITY"), "") for delivery in deliveries])
    yield line


def _feature(feature: Element) -> str:
    name = text(feature, "FNAME") or text(feature, "FTEMPLATE/FT_NAME")
    return attribute(name, *texts(feature, "FVALUE"), unit_of_length(text(feature, "FUNIT")))


def _document(_parent: Element, order: Element, lines: list[OrderLine]) -> Document:
    notices = [
        *words.status("openTRANS type", order.get("type")),
        *miscount("TOTAL_ITEM_NUM", text(order, "ORDER_SUMMARY/TOTAL_ITEM_NUM"), len(lines)),
    ]
    info = "ORDER_HEADER/ORDER_INFO"
    notes = notes_of(texts(order, f"{info}/REMARKS", f"{info}/REMARK", f"{info}/ORDER_DESCR"))
    return Document(lines, text(order, f"{info}/ORDER_ID"), notices, notes)


STANDARD = Standard("openTRANS", ("ORDER",), "ORDER_ITEM", _lines, _document)
