"""Excel 2003's XML workbook, which programs save as .xls."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.model import Hints, OrderFile
from couplings.orders.documents.numbers import defined_number
from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Mark, Merge, Number, Sheet, Style
from couplings.orders.documents.tables.workbook import documents_of
from couplings.orders.documents.xml.events import local_attribute, text_events
from couplings.wording import clip

_NAME = "SpreadsheetML"
_SHEET_COLUMNS = 16_384


def is_spreadsheet_ml(text: str) -> bool:
    return bool(re.search(r"<(?:\w+:)?Workbook\b", text[:2000]))


def read(text: str, hints: Hints) -> OrderFile:
    return OrderFile(_NAME, documents_of(_sheets(text), hints))


def _sheets(text: str) -> Iterator[Sheet]:
    styles: dict[str, Style] = {}
    rows: list[list[str]] = []
    looks, column = Looks(), 0
    for element in (element for event, element in text_events(text) if event == "end"):
        match element.tag:
            case "Style":
                parent = styles.get(local_attribute(element, "Parent"), Style())
                styles[local_attribute(element, "ID")] = _style(element, parent)
            case "Column":
                column = _number(element, "Index", _SHEET_COLUMNS) or column + 1
                span = _number(element, "Span", _SHEET_COLUMNS)
                if local_attribute(element, "Hidden") == "1":
                    looks.hide_columns(column - 1, span + 1)
                column += span
            case "Row":
                rows += [[] for _ in range(_number(element, "Index", limits.SHEET_ROWS) - 1 - len(rows))]
                rows.append(_cells(element, len(rows), looks, styles))
                element.clear()
            case "Header" | "Footer":
                looks.add_margin(local_attribute(element, "Data"))
            case "Format" if "text-line-through:single" in local_attribute(element, "Style"):
                looks.striking_rules.append(range(limits.SHEET_ROWS))
            case "Worksheet":
                is_hidden = "Hidden" in element.findtext("WorksheetOptions/Visible", "")
                yield Sheet(local_attribute(element, "Name"), rows, looks, is_hidden)
                rows, looks, column = [], Looks(), 0


def _style(element: Element, parent: Style) -> Style:
    def stated(tag: str, name: str) -> str:
        return next((local_attribute(found, name) for found in element.iterfind(tag)), "")

    return Style(
        stated("Font", "StrikeThrough") == "1" or parent.is_struck,
        stated("Font", "Color") or parent.ink,
        stated("Interior", "Color") or parent.ground,
        stated("NumberFormat", "Format") or parent.number_format,
    )


def _number(element: Element, name: str, most: int) -> int:
    text = local_attribute(element, name) or "0"
    if not re.fullmatch("[0-9]{1,9}", text):
        raise InputError("order-broken", format=_NAME, reason=f"{name} is {clip(text)}, and no number")
    if int(text) > most:
        raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
    return int(text)


def _cells(row: Element, at: int, looks: Looks, styles: dict[str, Style]) -> list[str]:
    cells: list[str] = []
    if local_attribute(row, "Hidden") == "1":
        looks.marks[at, WHOLE_ROW] = "hidden"
    for cell in row.iterfind("Cell"):
        cells += [""] * (_number(cell, "Index", limits.ORDER_COLUMNS) - 1 - len(cells))
        if mark := _mark(cell):
            looks.marks[at, len(cells)] = mark
        if style := styles.get(local_attribute(cell, "StyleID") or local_attribute(row, "StyleID")):
            looks.apply(at, len(cells), style)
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


def _mark(cell: Element) -> Mark | None:
    data = cell.find("Data")
    if data is None:
        return "formula" if local_attribute(cell, "Formula") else None
    if local_attribute(data, "Type") == "Error":
        return "error"
    return "struck" if data.findall(".//S") else "raised" if data.findall(".//Sup") else None
