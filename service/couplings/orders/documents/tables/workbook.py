"""XLSX, XLS and ODS."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from couplings import limits
from couplings.errors import CouplingsError, InputError, LimitError
from couplings.orders.documents import words
from couplings.orders.documents.heads import titled_purpose
from couplings.orders.documents.model import Document, Hints, Notice, OrderFile, passages_of
from couplings.orders.documents.tables import ods_looks, xls_looks, xlsx_looks
from couplings.orders.documents.tables.archive import checked_format
from couplings.orders.documents.tables.body import has_code
from couplings.orders.documents.tables.cells import Looks, Merge, Number, Row, Sheet, as_shown
from couplings.orders.documents.tables.table import HEADER_SEARCH_ROWS, Table, find_header
from couplings.wording import clip, tidy

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_LOGO_ROWS = 5
"""On a sheet without a table."""
# The parser gives the values only.
_LOOKS = {"XLSX": xlsx_looks.read, "XLS": xls_looks.read, "ODS": ods_looks.read}


def read(data: bytes, hints: Hints) -> OrderFile:
    name = checked_format(data) if data.startswith(ZIP) else "XLS"
    return OrderFile(name, documents_of(_sheets(data, name), hints))


def documents_of(sheets: Iterable[Sheet], hints: Hints) -> list[Document]:
    """An order may go on over several sheets. Cover sheets and notes have no order header."""
    tables, outside = [], []
    for sheet in sheets:
        rows = as_shown(sheet.rows, sheet.looks)
        # A form may keep a hidden list of codes to choose from. With quantities, it may be meant as an order.
        if sheet.is_hidden and _has_order_lines(rows, hints):
            outside.append(Document([], notices=[Notice("not-read", "sheet-hidden", sheet.name)]))
        elif not sheet.is_hidden:
            outside.append(_outside_cells(sheet, hints))
            tables += [Table(rows, hints, sheet.name)] if rows else []
    chosen = [table for table in tables if table.has_order_header]
    chosen = chosen or [table for table in tables if table.has_codes] or tables[:1]
    parts = {table: table.documents() if table in chosen else [table.without_order()] for table in tables}
    covers = [part[0] for table, part in parts.items() if table not in chosen]
    notices = [notice for cover in covers for notice in cover.notices]
    documents = [document for part in parts.values() for document in part]
    has_own_number = any(document.number for table in chosen for document in parts[table])
    number = "" if has_own_number else next((cover.number for cover in covers if cover.number), "")
    return [
        *(
            replace(d, number=d.number or number, notices=list(dict.fromkeys([*d.notices, *notices])))
            for d in documents
        ),
        *outside,
    ]


def _has_order_lines(rows: Sequence[Row], hints: Hints) -> bool:
    has_quantities = find_header(rows, hints.columns)[1].quantities
    return bool(has_quantities) and any(has_code(row, hints) for row in rows[:HEADER_SEARCH_ROWS])


def _outside_cells(sheet: Sheet, hints: Hints) -> Document:
    """What a sheet shows beside its values. A picture above the table is taken for a logo."""
    looks, header = sheet.looks, find_header(sheet.rows, hints.columns)[0]
    logo_rows = header if header >= 0 else _LOGO_ROWS if sheet.rows else 0
    notices = list(titled_purpose((text.strip(), 1.0) for text in looks.texts))
    if words.pattern("other sheets").search(sheet.name) and _has_order_lines(sheet.rows, hints):
        notices.append(Notice("not-read", "sheet-other", sheet.name))
    if any(row >= logo_rows for row in looks.pictures):
        notices.append(Notice("not-read", "page-picture"))
    if any(rows.stop > header + 1 and rows.start < len(sheet.rows) for rows in looks.striking_rules):
        notices.append(Notice("not-read", "sheet-conditional", sheet.name))
    return Document([], "", notices, [*passages_of(looks.texts), *passages_of([sheet.name], "head")])


def values_of(data: bytes) -> Iterator[list[list[str]]]:
    """Each visible sheet from its first row on, whatever its cells look like."""
    with _as_refusal(checked_format(data) if data.startswith(ZIP) else "XLS"):
        yield from (_values(sheet) for sheet, _ in _worksheets(data, with_hidden=False))


def _sheets(data: bytes, name: str) -> Iterator[Sheet]:
    with _as_refusal(name):
        looks = None
        for sheet, is_hidden in _worksheets(data, with_hidden=True):
            looks = _LOOKS[name](data) if looks is None else looks
            own = looks.get(sheet.name, Looks())
            own.merges += [
                Merge(first[0], last[0], first[1]) for first, last in sheet.merged_cell_ranges or ()
            ]
            yield Sheet(sheet.name, _values(sheet), own, is_hidden)


def _worksheets(data: bytes, *, with_hidden: bool) -> Iterator[tuple[CalamineSheet, bool]]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for entry in book.sheets_metadata:
        is_hidden = entry.visible != SheetVisibleEnum.Visible
        if entry.typ == SheetTypeEnum.WorkSheet and (with_hidden or not is_hidden):
            sheet = book.get_sheet_by_name(entry.name)
            if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > limits.WORKBOOK_CELLS:
                raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
            yield sheet, is_hidden


def _values(sheet: CalamineSheet) -> list[list[str]]:
    return [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]


@contextmanager
def _as_refusal(name: str) -> Iterator[None]:
    try:
        yield
    except (CouplingsError, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError):
        raise
    except BaseException as error:  # noqa: BLE001
        # A panic in the parser arrives as a BaseException.
        raise InputError("order-broken", format=name, reason=clip(str(error))) from None


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.strip()
    return Number(tidy(cell)) if isinstance(cell, int | float) and not isinstance(cell, bool) else str(cell)
