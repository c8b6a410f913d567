"""A checked order as JSON, CSV or XLSX."""

import io
import re
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import Literal

import orjson

from couplings.orders.checked_lines import holds_order
from couplings.orders.checking import CheckedOrder
from couplings.orders.shapes import LineResult, OrderInfo
from couplings.orders.spreadsheets import Cell, as_csv, figure
from couplings.wording import NOT_PRINTED, Language, say

ReportFormat = Literal["json", "csv", "xlsx"]
MEDIA_TYPES: dict[ReportFormat, str] = {
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

_WIDTHS = (9, 52, 9, 10, 12, 10, 70, 36, 36, 16, 7, 12, 10, 12, 16, 24, 12, 12, 9, 50, 50)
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


def _row(line: LineResult, language: Language) -> list[Cell]:
    sale = line.get("sale")
    articles = (item["article"] or NOT_PRINTED for item in sale["items"]) if sale else ()
    return [
        line["line"],
        line["text"],
        line["quantity"],
        line["kind"],
        line["verdict"],
        say("no", language) if holds_order(line) else say("yes", language) if line["orderable"] else None,
        reason(line),
        line["order_code"],
        line["suggestion"],
        line["order"],
        line["page"],
        figure(line["ordered_price"]),
        figure(line["discount_percent"]),
        line["delivery_date"],
        line["buyer_article"],
        " + ".join(articles) or None,
        figure(sale["price"] if sale else None),
    ]


def _head_cells(order: OrderInfo) -> list[Cell]:
    parties = (
        ", ".join(str(text) for text in (party or {}).values() if text)
        for party in (order["buyer"], order["ship_to"])
    )
    return [order["date"], order["currency"], *(text or None for text in parties)]


def _rows(order: CheckedOrder, lines: Iterable[LineResult]) -> Iterator[list[Cell]]:
    """A table has no head, so what holds an order as a whole shows in each of its rows that would pass."""
    language = order.language
    rows = [(line["order"], _row(line, language)) for line in lines]
    head, orders = order.head(), order.orders
    cells = {found["number"]: _head_cells(found) for found in head["orders"]}
    held = {number for number, one in orders.by_number.items() if orders.holds(one)}
    for number, row in rows:
        row.extend(cells[number])
        if number in held and row[_ORDERABLE_COLUMN] == say("yes", language):
            row[_ORDERABLE_COLUMN], row[_REASON_COLUMN] = (
                say("no", language),
                say("report-order-held", language),
            )
    first = rows[0][1]
    own = (found["message"] for found in head["findings"] if found["rule"] not in _ABOUT_LINES)
    said = str(first[_REASON_COLUMN])
    first[_REASON_COLUMN] = " ".join(
        filter(None, [said, *(message for message in own if message not in said)])
    )
    yield list(say("report-columns", language).split("|"))
    yield from (row for _, row in rows)


def _json(order: CheckedOrder, lines: Iterable[LineResult]) -> bytes:
    # orjson's own buffers are oversized, so each line is copied out at once.
    body = bytearray()
    for line in lines:
        body += orjson.dumps(line)
        body += b","
    return b"".join([orjson.dumps(order.head())[:-1], b',"lines":[', memoryview(body)[:-1], b"]}"])


def _csv(order: CheckedOrder, lines: Iterable[LineResult]) -> bytes:
    """German Excel expects semicolons, and decimal commas in prices."""
    if order.language != "de":
        return as_csv(_rows(order, lines), ",")
    rows = _rows(order, lines)
    return as_csv(([_with_comma(cell) for cell in row] for row in rows), ";")


def _with_comma(cell: Cell) -> Cell:
    return f"{cell:f}".replace(".", ",") if isinstance(cell, Decimal) else cell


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
