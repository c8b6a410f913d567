"""Refuses an XLSX or ODS file that would fill the memory, before the parser sees it."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.tables.columns import column_number
from couplings.wording import clip

_ODS_CONTENT = "content.xml"
_LONGEST_TAG = 4096
_XLSX_FILLED_CELL = re.compile(
    rb"""<(?:\w+:)?c\s[^>]{0,200}?\br=["']([A-Za-z]{1,7})([0-9]{1,10})["'][^>]{0,200}(?<!/)>"""
)
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEAT = re.compile(rb"""-repeated=["']([0-9]{1,12})""")


def checked_format(data: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members, names = archive.infolist(), archive.namelist()
            if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
                raise LimitError("limit-unpacked", limit=limits.UNPACKED_BYTES)
            if _ODS_CONTENT not in names and not any(name.startswith("xl/") for name in names):
                if "word/document.xml" in names:
                    raise InputError("order-is-letter", found="Word (.docx)")
                raise InputError("order-unknown-format", found="a ZIP archive that is no workbook")
            # The parser keeps the whole rectangle up to the farthest cell, however empty it is.
            # Reading each member to its end also proves that its stated size is true.
            counters = (_ods_cells if name == _ODS_CONTENT else _xlsx_cells for name in names)
            spans = (count(_chunks(archive, m)) for count, m in zip(counters, members, strict=True))
            if sum(spans) > limits.WORKBOOK_CELLS:
                raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError) as error:
        raise InputError("order-broken", format="XLSX, ODS", reason=clip(str(error))) from None
    return "ODS" if _ODS_CONTENT in names else "XLSX"


def _chunks(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """Cut between tags."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("no spreadsheet compresses a file this way")
    rest = b""
    with archive.open(member) as content:
        while chunk := content.read(limits.MEGABYTE):
            chunk = rest + chunk
            cut = chunk.rfind(b"<", -_LONGEST_TAG)
            chunk, rest = (chunk[:cut], chunk[cut:]) if cut >= 0 else (chunk, b"")
            yield chunk
    yield rest


def _xlsx_cells(chunks: Iterator[bytes]) -> int:
    rows = columns = 0
    for chunk in chunks:
        if cells := _XLSX_FILLED_CELL.findall(chunk):
            letters, numbers = zip(*cells, strict=True)
            rows = max(rows, *map(int, set(numbers)))
            columns = max(columns, *(column_number(name.decode()) for name in set(letters)))
    return rows * columns


def _ods_cells(chunks: Iterator[bytes]) -> int:
    """One tag may stand for a million rows or columns."""
    total = rows = columns = row = column = 0
    for chunk in chunks:
        for tag, attributes in _ODS_TAG.findall(chunk):
            count = int(repeat[1]) if (repeat := _ODS_REPEAT.search(attributes)) else 1
            if tag == b"table":
                total, rows, columns, row = total + rows * columns, 0, 0, 0
            elif tag == b"table-row":
                row, column = row + count, 0
            else:
                column += count
                if b"office:" in attributes or b"formula" in attributes:
                    rows, columns = row, max(columns, column)
    return total + rows * columns
