"""A checked order as JSON, CSV or XLSX."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Literal

import orjson

from couplings.orders.checking import CheckedOrder, holds_order
from couplings.orders.shapes import LineResult
from couplings.wording import say

ReportFormat = Literal["json", "csv", "xlsx"]
MEDIA_TYPES: dict[ReportFormat, str] = {
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
Cell = str | float | None

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "＝", "＋", "－", "＠")
_WIDTHS = (9, 52, 9, 10, 12, 10, 70, 36, 36, 16, 7)
_VERDICT_COLUMN, _ORDERABLE_COLUMN, _REASON_COLUMN = 4, 5, 6
_ABOUT_LINES = ("lines-held", "nothing-to-order")
_FILLS = {"valid": "#DDF1E1", "on_request": "#FFF2CC", "invalid": "#FADBD8", "unreadable": "#FADBD8"}


def reason(line: LineResult) -> str:
    return " ".join(finding["message"] for finding in line["findings"])


def unknown_words_of(line: LineResult) -> list[str]:
    """Each once, in lower case. Numbers are left out, since no list can hold them."""
    spans = (found["span"] for found in line["findings"] if found["rule"] == "unknown-words")
    words = (word for start, end in spans for word in re.findall(r"[^\W\d_]{2,}", line["text"][start:end]))
    return list(dict.fromkeys(word.lower() for word in words))


def _rows(order: CheckedOrder, lines: Iterable[LineResult]) -> Iterator[list[Cell]]:
    """A table has no head, so what holds the order as a whole shows in each row that would pass."""
    language = order.language
    yes, no = say("yes", language), say("no", language)
    rows: list[list[Cell]] = [
        [
            line["line"],
            line["text"],
            line["quantity"],
            line["kind"],
            line["verdict"],
            no if holds_order(line) else yes if line["orderable"] else None,
            reason(line),
            line["order_code"],
            line["suggestion"],
            line["order"],
            line["page"],
        ]
        for line in lines
    ]
    own = [found for found in order.head()["findings"] if found["rule"] not in _ABOUT_LINES]
    if any(found["severity"] != "note" for found in own):
        for row in (row for row in rows if row[_ORDERABLE_COLUMN] == yes):
            row[_ORDERABLE_COLUMN], row[_REASON_COLUMN] = no, say("report-order-held", language)
    first = str(rows[0][_REASON_COLUMN])
    unsaid = [found["message"] for found in own if found["message"] not in first]
    rows[0][_REASON_COLUMN] = " ".join(filter(None, [first, *unsaid]))
    yield list(say("report-columns", language).split("|"))
    yield from rows


def _json(order: CheckedOrder, lines: Iterable[LineResult]) -> bytes:
    # orjson's own buffers are oversized, so each line is copied out at once.
    body = bytearray()
    for line in lines:
        body += orjson.dumps(line)
        body += b","
    return b"".join([orjson.dumps(order.head())[:-1], b',"lines":[', memoryview(body)[:-1], b"]}"])


def _csv(order: CheckedOrder, lines: Iterable[LineResult]) -> bytes:
    """An apostrophe keeps a spreadsheet from running a cell. German Excel expects semicolons."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if order.language == "de" else ",", quoting=csv.QUOTE_NONNUMERIC)
    for row in _rows(order, lines):
        writer.writerow(
            [
                f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
                for cell in row
            ]
        )
    return text.getvalue().encode("utf-8-sig")


def _xlsx(order: CheckedOrder, lines: Iterable[LineResult]) -> bytes:
    import xlsxwriter  # noqa: PLC0415

    file = io.BytesIO()
    book = xlsxwriter.Workbook(file, {"in_memory": True})
    sheet = book.add_worksheet(say("report-sheet", order.language))
    plain, bold = (
        book.add_format({"valign": "top", "text_wrap": True}),
        book.add_format({"bold": True, "bottom": 1}),
    )
    fills = {
        verdict: book.add_format({"valign": "top", "bg_color": colour}) for verdict, colour in _FILLS.items()
    }
    for at, row in enumerate(_rows(order, lines)):
        for column, cell in enumerate(row):
            style = bold if at == 0 else fills.get(str(cell), plain) if column == _VERDICT_COLUMN else plain
            if isinstance(cell, str):
                # XlsxWriter would copy text between <r> and </r> into the file as markup.
                sheet.write_string(at, column, f"{cell} " if cell.endswith("</r>") else cell, style)
            elif cell is not None:
                sheet.write_number(at, column, cell, style)
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(order), len(_WIDTHS) - 1)
    book.close()
    return file.getvalue()


WRITERS: dict[ReportFormat, Callable[[CheckedOrder, Iterable[LineResult]], bytes]] = {
    "json": _json,
    "csv": _csv,
    "xlsx": _xlsx,
}
"""Each takes the order and its lines, which a caller may pass through a progress bar."""
