"""The rows of an article file, as CSV or as a workbook, each with its line."""

import csv
import io
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from operator import itemgetter
from typing import NamedTuple

from couplings.decoding import decode
from couplings.errors import InputError
from couplings.orders.documents.tables import workbook
from couplings.orders.documents.words import key_of
from couplings.wording import clip

COLUMNS = {
    "article": ("article", "artikel", "artikelnr", "artikelnummer", "articleno", "articlenumber", "sku"),
    "item": ("item", "bezeichnung"),
    "price": ("price", "preis"),
    "stock": ("stock", "bestand"),
    "lead_days": ("leaddays", "liefertage"),
}
_NAMES = {name: column for column, names in COLUMNS.items() for name in names}
_HEADER_SEARCH_ROWS = 20
_DELIMITERS = ",;\t|"


class RowError(Exception):
    def __init__(self, line: int, cause: str) -> None:
        self.line, self.cause = line, cause


class Row(NamedTuple):
    line: int
    article: str
    item: str
    price: str
    stock: str
    lead_days: str


def is_workbook(data: bytes) -> bool:
    return data.startswith((workbook.ZIP, workbook.COMPOUND_FILE))


def rows_of(data: bytes) -> Iterator[Row]:
    try:
        sheets = list(workbook.values_of(data)) if is_workbook(data) else _readings(decode(data))
    except InputError as error:
        raise RowError(1, error.message()) from None
    except UnicodeError:
        raise RowError(1, "The text is in a broken encoding, or cut short.") from None
    for sheet in sheets:
        rows = enumerate(sheet, 1) if isinstance(sheet, list) else sheet
        for line, cells in rows:
            if {"article", "item"} <= {_NAMES.get(key_of(cell)) for cell in cells}:
                return _under(line, cells, rows)
            if line == _HEADER_SEARCH_ROWS:
                break
    raise RowError(1, "There is no header with the columns article and item.")


def _readings(text: str) -> list[Iterator[tuple[int, list[str]]]]:
    return [_records(text, delimiter) for delimiter in _DELIMITERS]


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            # Excel's ="0007731" keeps leading zeros.
            yield (
                reader.line_num,
                [c[2:-1] if c[:2] == '="' and c[-1] == '"' else c for c in map(str.strip, cells)],
            )
    except csv.Error as error:
        raise RowError(reader.line_num, f"It cannot be read: {error}.") from None


def _under(header_line: int, header: Sequence[str], rows: Iterator[tuple[int, list[str]]]) -> Iterator[Row]:
    names = [_NAMES.get(key_of(cell)) for cell in header]
    for name, cell in zip(names, header, strict=True):
        if name and names.count(name) > 1:
            raise RowError(header_line, f"There are two columns for {name}.")
        if (
            not name
            and (close := get_close_matches(key_of(cell), _NAMES, 1, 0.8))
            and _NAMES[close[0]] not in names
        ):
            raise RowError(
                header_line, f'There is no column "{clip(cell)}". Did you mean "{_NAMES[close[0]]}"?'
            )
    width = len(header)
    pick = itemgetter(*(names.index(column) if column in names else width for column in COLUMNS))
    for line, cells in rows:
        if any(cells[width:]):
            raise RowError(line, "It has more cells than the header. Put text with a comma in quotes.")
        if any(cells) and not cells[0].startswith("#") and cells != header:
            yield Row(line, *pick(cells + [""] * (width + 1 - len(cells))))
