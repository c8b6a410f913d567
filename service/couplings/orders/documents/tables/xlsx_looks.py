"""What is hidden, struck through, broken or commented on in an XLSX file."""

import io
import posixpath
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Mark
from couplings.orders.documents.tables.columns import column_number
from couplings.orders.documents.xml.events import local_attribute, xml_events

_ON = ("1", "true")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7})")
# Most sheets have none of these, and are not parsed a second time.
_SUSPECT = re.compile(rb"""hidden=["'][1t]|\bt=["']e["']|\bht=["']0["']|[<:]f[ >]|[<:]strike""")


def read(data: bytes) -> dict[str, Looks]:
    with ZipFile(io.BytesIO(data)) as archive:
        parts = _related(archive, "xl/workbook.xml")
        styles, strings = _struck_styles(archive), _struck_strings(archive)
        found = {}
        for sheet in _elements(_content(archive, "xl/workbook.xml"), "sheet"):
            path = parts.get(local_attribute(sheet, "id"), "")
            content = _content(archive, path)
            looks = found[sheet.get("name", "")] = Looks(comments=list(_comments(archive, path)))
            if styles or strings or _SUSPECT.search(content):
                looks.marks = dict(_marks(content, styles, strings))
        return found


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


def _struck_styles(archive: ZipFile) -> set[str]:
    fonts: list[bool] = []
    for element in _elements(_content(archive, "xl/styles.xml"), "fonts", "cellXfs"):
        if element.tag == "cellXfs":
            struck = {str(at) for at, is_struck in enumerate(fonts) if is_struck}
            return {str(at) for at, style in enumerate(element) if style.get("fontId") in struck}
        fonts = list(map(_is_struck, element))
    return set()


def _struck_strings(archive: ZipFile) -> set[str]:
    content = _content(archive, "xl/sharedStrings.xml")
    strings = _elements(content, "si") if b"strike" in content else ()
    return {str(at) for at, string in enumerate(strings) if _is_struck(string)}


def _comments(archive: ZipFile, sheet: str) -> Iterator[tuple[int, str]]:
    for path in _related(archive, sheet).values():
        for comment in _elements(_content(archive, path), "comment") if "comment" in path.lower() else ():
            if place := _REFERENCE.match(comment.get("ref", "")):
                # Excel opens a comment with its author's name.
                yield max(int(place[2]) - 1, 0), re.sub(r"\A[^\n]{1,60}:\n", "", "".join(comment.itertext()))


def _marks(content: bytes, styles: set[str], strings: set[str]) -> Iterator[tuple[tuple[int, int], Mark]]:
    at = -1
    for row in _elements(content, "row"):
        at, column = max(int(row.get("r", at + 2)) - 1, 0), -1
        if row.get("hidden") in _ON or row.get("ht") == "0":
            yield (at, WHOLE_ROW), "hidden"
        for cell in row.iterfind("c"):
            place = _REFERENCE.match(cell.get("r", ""))
            column = column_number(place[1]) - 1 if place else column + 1
            kind, value = cell.get("t"), cell.findtext("v")
            if kind == "e":
                yield (at, column), "error"
            # A formula that gives an empty text has the type "str" and an empty value.
            elif cell.find("f") is not None and not value and (kind != "str" or value is None):
                yield (at, column), "formula"
            elif cell.get("s", "0") in styles or (kind == "s" and value in strings) or _is_struck(cell):
                yield (at, column), "struck"
