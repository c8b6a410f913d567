"""XLSX, XLS and ODS."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import replace

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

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


def _sheets(data: bytes, name: str) -> Iterator[list[Row]]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        looks = _LOOKS[name](data)
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible:
                cells, own = book.get_sheet_by_name(sheet.name), looks.get(sheet.name, Looks())
                if cells.end and (cells.end[0] + 1) * (cells.end[1] + 1) > limits.WORKBOOK_CELLS:
                    raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
                own.merges += [
                    Merge(first[0], last[0], first[1]) for first, last in cells.merged_cell_ranges or ()
                ]
                yield as_shown([list(map(_text, row)) for row in cells.to_python(skip_empty_area=False)], own)
    except (CouplingsError, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError):
        raise
    except BaseException as error:  # noqa: BLE001
        # A panic in the parser arrives as a BaseException.
        raise InputError("order-broken", format=name, reason=clip(str(error))) from None


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.strip()
    return Number(tidy(cell)) if isinstance(cell, int | float) and not isinstance(cell, bool) else str(cell)
