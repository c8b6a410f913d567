"""XLSX, XLS and ODS."""

import io
from collections.abc import Iterator
from itertools import chain

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from couplings import limits
from couplings.errors import CouplingsError, InputError, LimitError
from couplings.orders.lines import HoldsCode, OrderFile, order_file
from couplings.orders.readers.archive import checked_format
from couplings.orders.readers.columns import ColumnNames
from couplings.orders.readers.table import Number, Row, Table
from couplings.wording import clip, tidy

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def read(data: bytes, named: ColumnNames, holds_code: HoldsCode) -> OrderFile:
    name = checked_format(data) if data.startswith(ZIP) else "XLS"
    tables = [Table(rows, named, holds_code) for rows in _sheets(data, name) if rows]
    # An order may go on over several sheets. Cover sheets and notes have no order header.
    chosen = [table for table in tables if table.has_order_header] or [
        table for table in tables if table.has_codes
    ]
    chosen = chosen or tables[:1]
    lines = (table.lines() if table in chosen else table.stray_lines() for table in tables)
    return order_file(name, chain.from_iterable(lines))


def _sheets(data: bytes, name: str) -> Iterator[list[Row]]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible:
                cells = book.get_sheet_by_name(sheet.name)
                if cells.end and (cells.end[0] + 1) * (cells.end[1] + 1) > limits.WORKBOOK_CELLS:
                    raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
                yield [
                    list(map(_text, row))
                    for row in cells.to_python(skip_empty_area=False)
                    if any(map(_text, row))
                ]
    except (CouplingsError, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError):
        raise
    except BaseException as error:  # noqa: BLE001
        # A panic in the parser arrives as a BaseException.
        raise InputError("order-broken", format=name, reason=clip(str(error))) from None


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.strip()
    return Number(tidy(cell)) if isinstance(cell, int | float) and not isinstance(cell, bool) else str(cell)
