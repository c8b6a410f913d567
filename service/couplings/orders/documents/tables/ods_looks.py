"""What is merged, hidden, struck through, broken or commented on in an ODS file."""

import io
import re
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from couplings import limits
from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Mark, Merge
from couplings.orders.documents.xml.events import local_attribute, xml_events

_SUSPECT = re.compile(rb"visibility=|line-through|:formula=|rows-spanned|:annotation|\"error\"")
_MOST_REPEATS = 1000


def read(data: bytes) -> dict[str, Looks]:
    with ZipFile(io.BytesIO(data)) as archive:
        content = archive.read("content.xml")
    found: dict[str, Looks] = {}
    struck: set[str] = set()
    looks, at = Looks(), 0
    column_styles: list[str] = []
    for event, element in xml_events(io.BytesIO(content)) if _SUSPECT.search(content) else ():
        if event == "start" and element.tag == "table":
            looks, at, column_styles = found.setdefault(local_attribute(element, "name"), Looks()), 0, []
        elif event == "start":
            continue
        elif element.tag == "style" and any(map(_strikes, element)):
            struck.add(local_attribute(element, "name"))
        elif element.tag == "table-column" and len(column_styles) < limits.ORDER_COLUMNS:
            repeats = min(_count(element, "number-columns-repeated"), limits.ORDER_COLUMNS)
            column_styles += [local_attribute(element, "default-cell-style-name")] * repeats
        elif element.tag == "table-row":
            repeats = _count(element, "number-rows-repeated")
            for row in (
                range(at, at + min(repeats, _MOST_REPEATS)) if any(map(len, element)) or repeats == 1 else ()
            ):
                _read_row(element, row, looks, struck, column_styles)
            at += repeats
            element.clear()
    return found


def _count(element: Element, name: str) -> int:
    return max(int(local_attribute(element, name) or 1), 1)


def _strikes(properties: Element) -> bool:
    return local_attribute(properties, "text-line-through-style") not in ("", "none")


def _read_row(row: Element, at: int, looks: Looks, struck: set[str], column_styles: list[str]) -> None:
    if local_attribute(row, "visibility") in ("collapse", "filter"):
        looks.marks[at, WHOLE_ROW] = "hidden"
    column = 0
    for cell in row:
        default = column_styles[column] if column < len(column_styles) else ""
        if mark := _mark(cell, struck, default):
            looks.marks[at, column] = mark
        if (spanned := _count(cell, "number-rows-spanned")) > 1:
            looks.merges.append(Merge(at, at + spanned - 1, column))
        looks.comments += [(at, "".join(text.itertext())) for text in cell.iterfind("annotation/p")]
        column += _count(cell, "number-columns-repeated")


def _mark(cell: Element, struck: set[str], default_style: str) -> Mark | None:
    if any(name.endswith("value-type") and value == "error" for name, value in cell.items()):
        return "error"
    if (
        local_attribute(cell, "formula")
        and cell.find("p") is None
        and not local_attribute(cell, "value-type")
    ):
        return "formula"
    spans = (local_attribute(span, "style-name") for span in cell.iter("span"))
    return (
        None
        if struck.isdisjoint([local_attribute(cell, "style-name") or default_style, *spans])
        else "struck"
    )
