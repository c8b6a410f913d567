"""What an ODS file shows beside its values: hidden and struck cells, comments, text boxes and pictures."""

import io
import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from couplings import limits
from couplings.orders.documents.joining import join_rows
from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Mark, Merge, Style
from couplings.orders.documents.xml.events import local_attribute, xml_events

_MOST_REPEATS = 1000
_STRIKES = ("text-line-through-style", "diagonal-bl-tr", "diagonal-tl-br")
_HIDDEN = ("collapse", "filter")
_SHAPES = ("frame", "custom-shape", "rect", "ellipse", "caption")


@dataclass
class _Book:
    sheets: dict[str, Looks] = field(default_factory=dict)
    styles: dict[str, Style] = field(default_factory=dict)
    raised: set[str] = field(default_factory=set)
    margins: dict[str, list[str]] = field(default_factory=dict)
    """The header and footer of each page style, and of each table style that has that page style."""

    def add_style(self, element: Element) -> None:
        def stated(name: str) -> str:
            return next(filter(None, (local_attribute(properties, name) for properties in element)), "")

        name = local_attribute(element, "name")
        parent = self.styles.get(local_attribute(element, "parent-style-name"), Style())
        self.styles[name] = Style(
            any(stated(line) not in ("", "none") for line in _STRIKES) or parent.is_struck,
            stated("color") or parent.ink,
            stated("background-color").removesuffix("transparent") or parent.ground,
        )
        self.margins[name] = self.margins.get("page " + local_attribute(element, "master-page-name"), [])
        if re.match("super|[1-9]", stated("text-position")):
            self.raised.add(name)

    def is_struck(self, style: str) -> bool:
        return style in self.styles and self.styles[style].is_struck


def read(data: bytes) -> dict[str, Looks]:
    book = _Book()
    with ZipFile(io.BytesIO(data)) as archive:
        for name in filter(archive.namelist().__contains__, ("styles.xml", "content.xml")):
            _read_part(archive.read(name), book)
    return book.sheets


def _read_part(content: bytes, book: _Book) -> None:
    looks, at, column_styles = Looks(), 0, list[str]()
    for event, element in xml_events(io.BytesIO(content)):
        match event, element.tag:
            case "start", "table":
                looks, at, column_styles = (
                    book.sheets.setdefault(local_attribute(element, "name"), Looks()),
                    0,
                    [],
                )
                looks.texts += book.margins.get(local_attribute(element, "style-name"), [])
            case "end", "style":
                book.add_style(element)
            case "end", "master-page":
                shown = (margin for margin in element if local_attribute(margin, "display") != "false")
                book.margins["page " + local_attribute(element, "name")] = list(map(_text, shown))
            case "end", "table-column" if len(column_styles) < limits.ORDER_COLUMNS:
                repeats = min(_count(element, "number-columns-repeated"), limits.ORDER_COLUMNS)
                looks.hide_columns(
                    len(column_styles), repeats * (local_attribute(element, "visibility") in _HIDDEN)
                )
                column_styles += [local_attribute(element, "default-cell-style-name")] * repeats
            case "end", "table-row":
                repeats = _count(element, "number-rows-repeated")
                for row in range(at, at + (min(repeats, _MOST_REPEATS) if any(map(len, element)) else 1)):
                    _read_row(element, row, looks, book, column_styles)
                at += repeats
                element.clear()
            case "end", "shapes":
                # These are tied to the page and not to a row, so nothing shows that one is a logo.
                _read_shapes(element, limits.SHEET_ROWS, looks)
            case "end", "condition" if book.is_struck(
                _style_id(local_attribute(element, "apply-style-name"))
            ):
                looks.striking_rules.append(range(limits.SHEET_ROWS))


def _style_id(shown_name: str) -> str:
    return re.sub(r"[_ ]", lambda found: f"_{ord(found[0]):x}_", shown_name)


def _text(element: Element) -> str:
    return join_rows("".join(row.itertext()).strip() for row in element.iter("p"))


def _count(element: Element, name: str) -> int:
    return max(int(local_attribute(element, name) or 1), 1)


def _read_shapes(parent: Element, at: int, looks: Looks) -> None:
    for shape in (child for child in parent if child.tag in _SHAPES):
        looks.texts.append(_text(shape))
        if shape.findall("image"):
            looks.pictures.append(at)


def _read_row(row: Element, at: int, looks: Looks, book: _Book, column_styles: list[str]) -> None:
    if local_attribute(row, "visibility") in _HIDDEN:
        looks.marks[at, WHOLE_ROW] = "hidden"
    column = 0
    for cell in row:
        if mark := _mark(cell, book):
            looks.marks[at, column] = mark
        default = column_styles[column] if column < len(column_styles) else ""
        looks.apply(at, column, book.styles.get(local_attribute(cell, "style-name") or default, Style()))
        # The file has each figure as it is shown, with any unit.
        if local_attribute(cell, "value") and (unit := re.sub(r"^[\W\d]*", "", cell.findtext("p", ""))):
            looks.units[at, column] = unit
        if (spanned := _count(cell, "number-rows-spanned")) > 1:
            looks.merges.append(Merge(at, at + spanned - 1, column))
        looks.comments += [(at, "".join(text.itertext())) for text in cell.iterfind("annotation/p")]
        _read_shapes(cell, at, looks)
        column += _count(cell, "number-columns-repeated")


def _mark(cell: Element, book: _Book) -> Mark | None:
    if any(name.endswith("value-type") and value == "error" for name, value in cell.items()):
        return "error"
    if (
        local_attribute(cell, "formula")
        and cell.find("p") is None
        and not local_attribute(cell, "value-type")
    ):
        return "formula"
    spans = [local_attribute(span, "style-name") for span in cell.iterfind("p/span")]
    return (
        "struck" if any(map(book.is_struck, spans)) else None if book.raised.isdisjoint(spans) else "raised"
    )
