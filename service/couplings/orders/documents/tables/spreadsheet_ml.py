"""Excel 2003's XML workbook, which programs save as .xls."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.model import Hints, OrderFile
from couplings.orders.documents.numbers import defined_number
from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Mark, Merge, Number, Row, as_shown
from couplings.orders.documents.tables.workbook import documents_of
from couplings.orders.documents.xml.events import local_attribute, text_events
from couplings.wording import clip

_NAME = "SpreadsheetML"


def is_spreadsheet_ml(text: str) -> bool:
    return bool(re.search(r"<(?:\w+:)?Workbook\b", text[:2000]))


def read(text: str, hints: Hints) -> OrderFile:
    return OrderFile(_NAME, documents_of(_sheets(text), hints))


def _sheets(text: str) -> Iterator[list[Row]]:
    struck: set[str] = set()
    rows: list[list[str]] = []
    looks = Looks()
    for element in (element for event, element in text_events(text) if event == "end"):
        if element.tag == "Style":
            is_struck = any(
                local_attribute(font, "StrikeThrough") == "1" for font in element.iterfind("Font")
            )
            struck.update(
                [local_attribute(element, "ID")] * (is_struck or local_attribute(element, "Parent") in struck)
            )
        elif element.tag == "Row":
            rows += [[] for _ in range(_number(element, "Index", limits.SHEET_ROWS) - 1 - len(rows))]
            rows.append(_cells(element, len(rows), looks, struck))
            element.clear()
        elif element.tag == "Worksheet":
            if "Hidden" not in element.findtext("WorksheetOptions/Visible", ""):
                yield as_shown(rows, looks)
            rows, looks = [], Looks()


def _number(element: Element, name: str, most: int) -> int:
    text = local_attribute(element, name) or "0"
    if not re.fullmatch("[0-9]{1,9}", text):
        raise InputError("order-broken", format=_NAME, reason=f"{name} is {clip(text)}, and no number")
    if int(text) > most:
        raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
    return int(text)


def _cells(row: Element, at: int, looks: Looks, struck: set[str]) -> list[str]:
    cells: list[str] = []
    if local_attribute(row, "Hidden") == "1":
        looks.marks[at, WHOLE_ROW] = "hidden"
    for cell in row.iterfind("Cell"):
        cells += [""] * (_number(cell, "Index", limits.ORDER_COLUMNS) - 1 - len(cells))
        if mark := _mark(cell, struck, local_attribute(row, "StyleID")):
            looks.marks[at, len(cells)] = mark
        if down := _number(cell, "MergeDown", limits.SHEET_ROWS):
            looks.merges.append(Merge(at, at + down, len(cells)))
        looks.comments += [(at, "".join(comment.itertext())) for comment in cell.iterfind("Comment")]
        cells += [_value(cell), *[""] * _number(cell, "MergeAcross", limits.ORDER_COLUMNS)]
        if len(cells) > limits.ORDER_COLUMNS:
            raise LimitError("limit-columns", limit=limits.ORDER_COLUMNS)
    return cells


def _value(cell: Element) -> str:
    data = next(cell.iterfind("Data"), Element(""))
    text = "".join(data.itertext()).strip()
    is_number = local_attribute(data, "Type") == "Number" and isinstance(defined_number(text), float)
    return Number(text) if is_number and "," not in text else text


def _mark(cell: Element, struck: set[str], row_style: str) -> Mark | None:
    data = cell.find("Data")
    if data is None:
        return "formula" if local_attribute(cell, "Formula") else None
    if local_attribute(data, "Type") == "Error":
        return "error"
    is_struck = (local_attribute(cell, "StyleID") or row_style) in struck or data.find(".//S") is not None
    return "struck" if is_struck else None
