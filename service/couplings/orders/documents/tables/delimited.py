"""CSV and TSV, and a bare list of codes."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents import words
from couplings.orders.documents.model import Hints, OrderFile
from couplings.orders.documents.tables.cells import Row
from couplings.orders.documents.tables.columns import ColumnNames
from couplings.orders.documents.tables.table import HEADER_SEARCH_ROWS, Table, find_header

_DELIMITERS = "\t;,|"
_NO_DELIMITER = "\x1f"
_HEAD_LENGTH = 64_000
_ROWS_BESIDE_LINES = 1000


def read(text: str, hints: Hints) -> OrderFile:
    if declared := re.match(r'\s*"?sep=([^\w"\r\n])"?[^\w\r\n]*[\r\n]', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text[:_HEAD_LENGTH], hints.columns)
    rows = _rows(text, delimiter)
    table = Table(rows, hints)
    is_german = delimiter == ";" and not words.keys("german headers").isdisjoint(
        map(words.key_of, table.header)
    )
    return OrderFile("TSV" if delimiter == "\t" else "CSV", table.documents(is_german=is_german))


def has_header(text: str, hints: Hints) -> bool:
    head = text[:_HEAD_LENGTH]
    tables = (_rows(head, delimiter)[:HEADER_SEARCH_ROWS] for delimiter in _DELIMITERS if delimiter in head)
    return any(find_header(rows, hints.columns)[1].strength > 2 for rows in tables)


def _delimiter(head: str, named: ColumnNames) -> str:
    """The one that reveals a header. A comma is trusted last, since codes hold decimal commas."""
    tables = {
        delimiter: _rows(head, delimiter)[:HEADER_SEARCH_ROWS]
        for delimiter in _DELIMITERS
        if delimiter in head
    }
    headers = {delimiter: find_header(rows, named) for delimiter, rows in tables.items()}
    split = {
        d: columns.strength for d, (at, columns) in headers.items() if at >= 0 and len(tables[d][at]) > 1
    }
    if split:
        return max(split, key=split.__getitem__)
    if find_header(_rows(head, _NO_DELIMITER)[:1], named)[0] == 0:
        return _NO_DELIMITER
    for delimiter, rows in tables.items():
        with_cells = sum(len(row) > 1 for row in rows)
        if delimiter != "," and 2 * with_cells > len(rows):
            return delimiter
        if delimiter == "," and "quantity" in named:
            return delimiter
        if delimiter == "," and with_cells == len(rows) and not named:
            return _comma_or_none(head)
    return _NO_DELIMITER


def _comma_or_none(head: str) -> str:
    """Every row has a comma. In "… W1. 38,2" it may start the quantity or the bore's decimals."""
    lines = [line.strip() for line in head.splitlines()[:HEADER_SEARCH_ROWS] if line.strip()]
    if all(re.search(r"[0-9],[0-9]+$", line[-40:]) for line in lines):
        raise InputError("order-columns-unclear", "columns", role="quantity", found=lines[0][:80])
    ends_with_number = all(re.search(r",\s*\"?[0-9]+\"?$", line[-40:]) for line in lines)
    return (
        ","
        if ends_with_number or all(re.match(r"[0-9]+,", line) for line in lines[1:] or lines)
        else _NO_DELIMITER
    )


def _rows(text: str, delimiter: str) -> list[Row]:
    try:
        return _tidy(
            csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
        )
    except csv.Error:
        # An open quote would swallow the lines after it, so each line is read alone.
        return _tidy(_row_alone(line, delimiter) for line in io.StringIO(text, newline=""))


def _row_alone(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        return line.split(delimiter)


def _tidy(rows: Iterable[list[str]]) -> list[Row]:
    most = limits.ORDER_LINES + _ROWS_BESIDE_LINES
    kept = list(islice(_filled_rows(rows), most + 1))
    if len(kept) > most:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    return kept


def _filled_rows(rows: Iterable[list[str]]) -> Iterator[Row]:
    for row in rows:
        if any(row):
            # Excel's ="0007731" keeps leading zeros.
            cells = [
                cell[2:-1] if cell[:2] == '="' and cell[-1] == '"' else cell for cell in map(str.strip, row)
            ]
            # Our own files guard text that starts like a formula.
            cells = (
                [cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell for cell in cells]
                if "'" in "".join(row)
                else cells
            )
            if any(cells):
                yield cells
