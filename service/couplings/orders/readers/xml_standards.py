"""Where each XML standard keeps an item's position, id, description and quantity."""

from collections.abc import Callable
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from couplings.orders.lines import OrderLine, filled
from couplings.orders.quantities import defined_number


@dataclass(frozen=True)
class Standard:
    name: str
    roots: tuple[str, ...]
    items: tuple[str, ...]
    line: Callable[[Element], OrderLine]


def _texts(item: Element, *paths: str) -> tuple[str, ...]:
    return filled(" ".join(found.itertext()) for path in paths for found in item.iterfind(path))


def _text(item: Element, path: str) -> str:
    return item.findtext(path, "").strip()


def _ubl(line: Element) -> OrderLine:
    item = next(line.iterfind("LineItem"), line)
    texts = _texts(item, "Item/SellersItemIdentification/ID", "Item/Name", "Item/Description", "Note")
    texts = filled([*texts, *_texts(line, "Note")])
    quantity = item.find("Quantity")
    unit = "" if quantity is None else quantity.get("unitCode", "")
    return OrderLine(_text(item, "ID"), texts, defined_number(_text(item, "Quantity")), unit)


def _cxml(item: Element) -> OrderLine:
    texts = _texts(item, "ItemID/SupplierPartID", "ItemDetail/Description", "Comments")
    unit = _text(item, "ItemDetail/UnitOfMeasure")
    return OrderLine(item.get("lineNumber", "").strip(), texts, defined_number(item.get("quantity")), unit)


def _opentrans(item: Element) -> OrderLine:
    """Version 2 names a product, and version 1 an article."""
    product = ("PRODUCT_ID/SUPPLIER_PID", "PRODUCT_ID/DESCRIPTION_SHORT", "PRODUCT_ID/DESCRIPTION_LONG")
    article = ("ARTICLE_ID/SUPPLIER_AID", "ARTICLE_ID/DESCRIPTION_SHORT", "ARTICLE_ID/DESCRIPTION_LONG")
    texts = _texts(item, *product, *article, "REMARKS")
    return OrderLine(
        _text(item, "LINE_ITEM_ID"), texts, defined_number(_text(item, "QUANTITY")), _text(item, "ORDER_UNIT")
    )


def _idoc(item: Element) -> OrderLine:
    sellers = [_text(ids, "IDTNR") for ids in item.iterfind("E1EDP19") if _text(ids, "QUALF") == "002"]
    long_text = " ".join(_texts(item, "E1EDPT1/E1EDPT2/TDLINE"))
    texts = filled([*(sellers or _texts(item, "E1EDP19/IDTNR")), *_texts(item, "E1EDP19/KTEXT"), long_text])
    return OrderLine(_text(item, "POSEX"), texts, defined_number(_text(item, "MENGE")), _text(item, "MENEE"))


STANDARDS = (
    Standard("UBL", ("Order",), ("OrderLine", "SubLineItem"), _ubl),
    Standard("cXML", ("OrderRequest",), ("ItemOut",), _cxml),
    Standard("openTRANS", ("ORDER",), ("ORDER_ITEM",), _opentrans),
    Standard("IDoc", ("ORDERS01", "ORDERS02", "ORDERS03", "ORDERS04", "ORDERS05"), ("E1EDP01",), _idoc),
)
