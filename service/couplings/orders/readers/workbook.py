"""XLSX, XLS and ODS."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import chain

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from couplings import limits
from couplings.errors import CouplingsError, InputError, LimitError
from couplings.orders.lines import HoldsCode, OrderFile, order_file
from couplings.orders.readers.columns import ColumnNames, column_number
from couplings.orders.readers.table import Number, Row, Table
from couplings.wording import clip, tidy

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_CHUNK = limits.MEGABYTE
_FILLED_CELL = re.compile(
    rb"""<(?:\w+:)?c\s[^>]{0,200}?\br=["']([A-Za-z]{1,7})([0-9]{1,10})["'][^>]{0,200}(?<!/)>"""
)


def read(data: bytes, named: ColumnNames, holds_code: HoldsCode) -> OrderFile:
    name = _check_archive(data) if data.startswith(ZIP) else "XLS"
    tables = [Table(rows, named, holds_code) for rows in _sheets(data, name) if rows]
    # An order may go on over several sheets. Cover sheets and notes have no order header.
    chosen = [table for table in tables if table.has_order_header] or [
        table for table in tables if table.has_codes
    ]
    return order_file(name, chain.from_iterable(table.lines() for table in chosen or tables[:1]))


def _check_archive(data: bytes) -> str:
    """Refuse what would fill the memory, before the parser sees it. Returns the format."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
                raise LimitError("limit-unpacked", limit=limits.UNPACKED_BYTES)
            names = archive.namelist()
            if "content.xml" not in names and not any(name.startswith("xl/") for name in names):
                raise InputError("order-unknown-format", found="a ZIP archive that is no workbook")
            # Reading each member to its end also proves that its stated size is true.
            if sum(_cells_spanned(archive, member) for member in archive.infolist()) > limits.WORKBOOK_CELLS:
                raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError) as error:
        raise InputError("order-broken", format="XLSX, ODS", reason=clip(str(error))) from None
    return "ODS" if "content.xml" in names else "XLSX"


def _cells_spanned(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> int:
    """The parser keeps the whole rectangle up to the farthest cell, however empty it is."""
    rows = columns = 0
    tail = b""
    with archive.open(member) as content:
        while chunk := content.read(_CHUNK):
            if cells := _FILLED_CELL.findall(tail + chunk):
                letters, numbers = zip(*cells, strict=True)
                rows = max(rows, *map(int, set(numbers)))
                columns = max(columns, *(column_number(name.decode()) for name in set(letters)))
            tail = chunk[-500:]
    return rows * columns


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
