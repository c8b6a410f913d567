"""What an XLS file shows beside its values: hidden and struck cells, comments, text boxes and pictures."""

import io
import struct
from collections.abc import Iterator
from typing import Any

from couplings import limits
from couplings.orders.documents.tables.cells import BLACK, WHITE, WHOLE_ROW, Looks, Style

_ERROR_CELL, _SOLID, _SUPERSCRIPT = 5, 1, 1
# Records of [MS-XLS] that xlrd passes over.
_END, _HEADER, _FOOTER, _CONTINUE, _OBJECT, _DRAWING, _TEXT, _CONDITION = 10, 20, 21, 60, 93, 236, 438, 433
_PICTURE, _COMMENT = 8, 25
_ANCHOR = b"\x10\xf0\x12\x00\x00\x00"


def read(data: bytes) -> dict[str, Looks]:
    import xlrd  # noqa: PLC0415

    options = {"formatting_info": True, "ragged_rows": True, "on_demand": True}
    with xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), **options) as book:
        styles = [_style(book, format_) for format_ in book.xf_list]
        found = {}
        for sheet, start in zip(book.sheets(), book._sh_abs_posn, strict=False):
            looks = found[sheet.name] = Looks()
            _read_cells(book, sheet, styles, looks)
            _read_records(_records(book.mem, start), looks)
        return found


def _style(book: Any, format_: Any) -> Style:
    def colour(index: int, default: str) -> str:
        return bytes(rgb).hex() if (rgb := book.colour_map.get(index)) else default

    font, fill, number = book.font_list[format_.font_index], format_.background, format_.format_key
    return Style(
        bool(font.struck_out or format_.border.diag_up or format_.border.diag_down),
        colour(font.colour_index, BLACK),
        colour(fill.pattern_colour_index, WHITE) if fill.fill_pattern == _SOLID else WHITE,
        getattr(book.format_map.get(number), "format_str", None) or "",
    )


def _read_cells(book: Any, sheet: Any, styles: list[Style], looks: Looks) -> None:
    looks.comments += [(row, note.text) for (row, _), note in sheet.cell_note_map.items()]
    looks.hidden_columns.update(at for at, column in sheet.colinfo_map.items() if column.hidden)
    looks.marks.update({(at, WHOLE_ROW): "hidden" for at, row in sheet.rowinfo_map.items() if row.hidden})
    for place, runs in sheet.rich_text_runlist_map.items():
        for font in (book.font_list[index] for _, index in runs):
            if font.struck_out or font.escapement == _SUPERSCRIPT:
                looks.marks[place] = "struck" if font.struck_out else "raised"
    telling = {at: style for at, style in enumerate(styles) if style.mark or style.unit}
    for at in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(at)):
            if kind == _ERROR_CELL:
                looks.marks[at, column] = "error"
            elif kind and (style := telling.get(sheet.cell_xf_index(at, column))):
                looks.apply(at, column, style)


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    while start + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, start)
        if kind == _END:
            return
        yield kind, stream[start + 4 : start + 4 + length]
        start += 4 + length


def _read_records(records: Iterator[tuple[int, bytes]], looks: Looks) -> None:
    row, shape, last = limits.SHEET_ROWS, 0, 0
    for kind, content in records:
        if kind in (_HEADER, _FOOTER):
            looks.add_margin(_text(content[2:]))
        elif kind == _DRAWING and (anchor := content.rfind(_ANCHOR)) >= 0:
            row = int.from_bytes(content[anchor + 12 : anchor + 14], "little")
        elif kind == _OBJECT and (shape := int.from_bytes(content[4:6], "little")) == _PICTURE:
            looks.pictures.append(row)
        elif kind == _CONTINUE and last == _TEXT and shape != _COMMENT:
            looks.texts.append(_text(content))
        elif kind == _CONDITION and _strikes(content):
            looks.striking_rules.append(range(limits.SHEET_ROWS))
        last = kind


def _text(content: bytes) -> str:
    """The first byte says how the rest is encoded."""
    return content[1:].decode("utf-16-le" if content[:1] == b"\x01" else "latin-1", "replace")


def _strikes(condition: bytes) -> bool:
    """Whether a conditional format has a font, which sets "struck through" and does not leave it as it is."""
    has_font = len(condition) > 100 and condition[9] & 0x04
    return bool(has_font and condition[80] & 0x80 and not condition[100] & 0x80)
