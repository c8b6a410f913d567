"""What an XLSX file shows beside its values: hidden and struck cells, comments, text boxes and pictures."""

import io
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile
from zlib import crc32

from couplings import limits
from couplings.orders.documents.joining import join_rows
from couplings.orders.documents.tables.cells import BLACK, WHITE, WHOLE_ROW, Looks, Mark, Style
from couplings.orders.documents.tables.columns import column_number
from couplings.orders.documents.xml.events import local_attribute, xml_events

_ON = ("1", "true")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7})")
# Most sheets have none of these, and are not parsed a second time.
_SUSPECT = re.compile(
    rb"""hidden=["'][1t]|\bt=["']e["']|\b(?:ht|width)=["']0[."']"""
    rb"|[<:](?:f[ >]|strike|vertAlign|cfRule|headerFooter)"
)
_THINNEST = 1
"""A row or a column of less shows nothing."""
_MARGINS = tuple(f"{pages}{edge}" for pages in ("odd", "even", "first") for edge in ("Header", "Footer"))
_NAMED_COLOURS = {
    "theme 0": WHITE,
    "theme 1": BLACK,
    "indexed 1": WHITE,
    "indexed 9": WHITE,
    "indexed 8": BLACK,
}


class _Formats(NamedTuple):
    """Those that change what a cell says, each by its number."""

    styles: dict[str, Style]
    conditional: set[str]
    strings: dict[str, Mark]


def read(data: bytes) -> dict[str, Looks]:
    with ZipFile(io.BytesIO(data)) as archive:
        parts, formats, found = _related(archive, "xl/workbook.xml"), _formats(archive), {}
        for sheet in _elements(_content(archive, "xl/workbook.xml"), "sheet"):
            path = parts.get(local_attribute(sheet, "id"), "")
            content = _content(archive, path)
            looks = found[sheet.get("name", "")] = Looks()
            for related in _related(archive, path).values():
                if re.search(r"(?i)(?:comment|drawing)[^/]*\.xml$", related):
                    _read_overlay(_content(archive, related), looks)
            if formats.strings or _uses(content, formats.styles) or _SUSPECT.search(content):
                _read_sheet(content, formats, looks)
        return found


def _uses(content: bytes, styles: dict[str, Style]) -> bool:
    numbers = "|".join(styles).encode()
    return "0" in styles or bool(styles and re.search(rb"""\bs=["'](?:%s)["']""" % numbers, content))


def _content(archive: ZipFile, path: str) -> bytes:
    name = next((name for name in archive.namelist() if name.lower() == path.lower()), None)
    return archive.read(name) if name else b""


def _elements(content: bytes, *tags: str) -> Iterator[Element]:
    for event, element in xml_events(io.BytesIO(content)) if content else ():
        if event == "end" and element.tag in tags:
            yield element
            element.clear()


def _related(archive: ZipFile, path: str) -> dict[str, str]:
    folder, name = posixpath.split(path)
    return {
        link.get("Id", ""): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        for link in _elements(_content(archive, f"{folder}/_rels/{name}.rels"), "Relationship")
    }


def _is_struck(element: Element) -> bool:
    return any(strike.get("val", "1") in _ON for strike in element.iter("strike"))


def _text_mark(text: Element) -> Mark | None:
    is_raised = any(place.get("val") == "superscript" for place in text.iter("vertAlign"))
    return "struck" if _is_struck(text) else "raised" if is_raised else None


def _colour(element: Element | None, default: str) -> str:
    if element is None or not element.attrib or element.get("auto") in _ON:
        return default
    name = " ".join(f"{key} {value}" for key, value in sorted(element.items()))
    return element.get("rgb") or _NAMED_COLOURS.get(name) or f"{crc32(name.encode()):06X}"


def _formats(archive: ZipFile) -> _Formats:
    formats, fonts, grounds, numbers = _Formats({}, set(), {}), {}, {}, {"9": "0%", "10": "0.00%"}
    crosses: set[str] = set()
    tags = ("numFmts", "fonts", "fills", "borders", "cellXfs", "dxfs")
    for group in _elements(_content(archive, "xl/styles.xml"), *tags):
        for at, entry in ((str(at), entry) for at, entry in enumerate(group)):
            if group.tag == "numFmts":
                numbers[entry.get("numFmtId", "")] = entry.get("formatCode", "")
            elif group.tag == "fonts":
                fonts[at] = _is_struck(entry), _colour(entry.find("color"), BLACK)
            elif group.tag == "fills":
                grounds[at] = _colour(entry.find("*[@patternType='solid']/fgColor"), WHITE)
            elif group.tag == "borders":
                crosses.update([at] if entry.findall("diagonal[@style]") and entry.attrib else [])
            elif group.tag == "cellXfs":
                font, ground = fonts.get(entry.get("fontId", "0"), (False, BLACK)), entry.get("fillId", "0")
                style = Style(*font, grounds.get(ground, WHITE), numbers.get(entry.get("numFmtId", "0"), ""))
                style = style._replace(is_struck=style.is_struck or entry.get("borderId") in crosses)
                formats.styles.update({at: style} if style.mark or style.unit else {})
            elif _is_struck(entry):
                formats.conditional.add(at)
    content = _content(archive, "xl/sharedStrings.xml")
    strings = _elements(content, "si") if re.search(b"strike|vertAlign", content) else ()
    formats.strings.update(
        {str(at): mark for at, string in enumerate(strings) if (mark := _text_mark(string))}
    )
    return formats


def _read_overlay(content: bytes, looks: Looks) -> None:
    """Read what lies over the cells: comments, text boxes and pictures."""
    for found in _elements(content, "comment", "twoCellAnchor", "oneCellAnchor", "absoluteAnchor"):
        if place := _REFERENCE.match(found.get("ref", "")):
            # Excel opens a comment with its author's name.
            text = re.sub(r"\A[^\n]{1,60}:\n", "", "".join(found.itertext()))
            looks.comments.append((max(int(place[2]) - 1, 0), text))
        looks.texts.append(
            join_rows("".join(row.itertext()).strip() for row in found.iterfind(".//txBody/p"))
        )
        if found.findall(".//pic"):
            looks.pictures.append(int(found.findtext("from/row") or limits.SHEET_ROWS))


def _read_sheet(content: bytes, formats: _Formats, looks: Looks) -> None:
    at = -1
    for found in _elements(content, "row", "col", "conditionalFormatting", *_MARGINS):
        is_hidden = (
            found.get("hidden") in _ON or float(found.get("ht") or found.get("width") or 9) < _THINNEST
        )
        if found.tag == "row":
            at = max(int(found.get("r", at + 2)) - 1, 0)
            looks.marks.update({(at, WHOLE_ROW): "hidden"} if is_hidden else {})
            _read_row(found, at, formats, looks)
        elif found.tag == "col" and is_hidden:
            first = int(found.get("min", 1)) - 1
            looks.hide_columns(first, int(found.get("max", 1)) - first)
        elif found.tag in _MARGINS:
            looks.add_margin(found.text or "")
        elif _is_struck(found) or any(rule.get("dxfId") in formats.conditional for rule in found):
            rows = [int(row) for _, row in _REFERENCE.findall(found.get("sqref", ""))] or [
                1,
                limits.SHEET_ROWS,
            ]
            looks.striking_rules.append(range(min(rows) - 1, max(rows)))


def _read_row(row: Element, at: int, formats: _Formats, looks: Looks) -> None:
    column = -1
    for cell in row.iterfind("c"):
        place = _REFERENCE.match(cell.get("r", ""))
        column = column_number(place[1]) - 1 if place else column + 1
        kind, value = cell.get("t"), cell.findtext("v")
        if kind == "e":
            looks.marks[at, column] = "error"
        # A formula that gives an empty text has the type "str" and an empty value.
        elif cell.find("f") is not None and not value and (kind != "str" or value is None):
            looks.marks[at, column] = "formula"
        elif mark := formats.strings.get(value or "") if kind == "s" else _text_mark(cell):
            looks.marks[at, column] = mark
        if style := formats.styles.get(cell.get("s", "0")):
            looks.apply(at, column, style)
