"""XLSX, XLS and ODS."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from couplings import limits
from couplings.errors import CouplingsError, InputError, LimitError
from couplings.orders.documents.model import Document, Hints, OrderFile
from couplings.orders.documents.tables import ods_looks, xls_looks, xlsx_looks
from couplings.orders.documents.tables.archive import checked_format
from couplings.orders.documents.tables.cells import Looks, Merge, Number, Row, as_shown
from couplings.orders.documents.tables.table import Table
from couplings.wording import clip, tidy

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
# The parser gives the values only.
_LOOKS = {"XLSX": xlsx_looks.read, "XLS": xls_looks.read, "ODS": ods_looks.read}


def read(data: bytes, hints: Hints) -> OrderFile:
    name = checked_format(data) if data.startswith(ZIP) else "XLS"
    return OrderFile(name, documents_of(_sheets(data, name), hints))


def documents_of(sheets: Iterable[list[Row]], hints: Hints) -> list[Document]:
    """An order may go on over several sheets. Cover sheets and notes have no order header."""
    tables = [Table(rows, hints) for rows in sheets if rows]
    chosen = [table for table in tables if table.has_order_header] or [
        table for table in tables if table.has_codes
    ]
    chosen = chosen or tables[:1]
    parts = [table.documents() if table in chosen else [table.without_order()] for table in tables]
    covers = [
        n
        for table, [first, *_] in zip(tables, parts, strict=True)
        if table not in chosen
        for n in first.notices
    ]
    return [replace(d, notices=list(dict.fromkeys([*d.notices, *covers]))) for part in parts for d in part]


def values_of(data: bytes) -> Iterator[list[list[str]]]:
    """Each visible sheet from its first row on, whatever its cells look like."""
    with _as_refusal(checked_format(data) if data.startswith(ZIP) else "XLS"):
        yield from map(_values, _visible_sheets(data))


def _sheets(data: bytes, name: str) -> Iterator[list[Row]]:
    with _as_refusal(name):
        looks = None
        for sheet in _visible_sheets(data):
            looks = _LOOKS[name](data) if looks is None else looks
            own = looks.get(sheet.name, Looks())
            own.merges += [
                Merge(first[0], last[0], first[1]) for first, last in sheet.merged_cell_ranges or ()
            ]
            yield as_shown(_values(sheet), own)


def _visible_sheets(data: bytes) -> Iterator[CalamineSheet]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for entry in book.sheets_metadata:
        if entry.typ == SheetTypeEnum.WorkSheet and entry.visible == SheetVisibleEnum.Visible:
            sheet = book.get_sheet_by_name(entry.name)
            if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > limits.WORKBOOK_CELLS:
                raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
            yield sheet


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
