"""The catalogue's CSV files, also as a spreadsheet saves them."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import nan, prod
from pathlib import Path
from typing import Any

from couplings import limits
from couplings.decoding import decode
from couplings.definition.file_format import TableEntry
from couplings.definition.folder import read_source
from couplings.errors import CatalogueError, Fault
from couplings.wording import clip, did_you_mean

NOT_PRINTED = "-"
_NUMERIC_COLUMN = re.compile(r".*_(mm|nm|kg|kgm2|rpm|deg|c|hz|kw|nm_rad|knm_rad|factor|count|ratio)")
_NUMBER = re.compile(r"-?[0-9]{1,12}([.,][0-9]+)?([eE][+-]?[0-9]{1,2})?")
# With semicolons, Excel may write 1.250 for 1250 or, in Switzerland, for 1.25.
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


@dataclass(frozen=True)
class Sheet:
    """One CSV file as text."""

    path: Path
    header_line: int
    columns: tuple[str, ...]
    rows: tuple[tuple[int, tuple[str, ...]], ...]
    decimal_mark: str


@dataclass(frozen=True, eq=False)
class Table:
    """A sheet indexed by key. With `many`, each key has one tuple per column."""

    entry: TableEntry
    columns: tuple[str, ...]
    index: Mapping[tuple[str, ...], tuple[Any, ...]]
    missing_row: tuple[Any, ...]
    rows: tuple[tuple[Any, ...], ...]

    def records(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


def is_numeric(column: str) -> bool:
    return _NUMERIC_COLUMN.fullmatch(column) is not None


def read_sheet(path: Path, faults: list[Fault]) -> Sheet:
    try:
        text = decode(read_source(path))
    except UnicodeError:
        raise CatalogueError([Fault(str(path), 1, "this is not a text file.")]) from None
    text = re.sub(r"\Asep=.", "", text)
    delimiter = max(",;\t|", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise CatalogueError([Fault(str(path), reader.line_num, f"{error}.")]) from None
    rows = [(line, cells) for line, cells in rows if any(cells)]
    if not rows:
        raise CatalogueError([Fault(str(path), 1, "the file is empty. It needs a header row.")])
    header_line, header = rows[0]
    while not header[-1]:
        header.pop()
    columns = tuple(name.lower() for name in header)
    for name in {name for name in columns if columns.count(name) > 1}:
        faults.append(Fault(str(path), header_line, f'duplicate column "{name}".'))
    width = len(columns)
    body = []
    for line, cells in rows[1:]:
        if any(cells[width:]):
            problem = f"the row has more cells than the {width} of the header. Is there a decimal comma?"
            faults.append(Fault(str(path), line, problem))
        body.append((line, tuple((cells + [""] * width)[:width])))
    commas = any(re.fullmatch(r"[0-9]+,([0-9]{1,2}|[0-9]{4,})", cell) for _, row in body for cell in row)
    points = any(re.fullmatch(r"[0-9]+\.([0-9]{1,2}|[0-9]{4,})", cell) for _, row in body for cell in row)
    mark = "," if commas or (delimiter == ";" and not points) else "."
    return Sheet(path, header_line, columns, tuple(body), mark)


class _Cells:
    """Types the cells of one sheet and notes those that are wrong."""

    def __init__(
        self, sheet: Sheet, entry: TableEntry, known: Mapping[str, Sequence[str]], faults: list[Fault]
    ) -> None:
        self.sheet, self.entry, self.known, self.faults = sheet, entry, known, faults

    def blank(self, column: str) -> Any:
        return () if column in self.entry.lists else nan if is_numeric(column) else ""

    def complain(self, line: int, problem: str) -> None:
        self.faults.append(Fault(str(self.sheet.path), line, problem))

    def rows(self, keys: frozenset[str]) -> Iterator[tuple[int, tuple[Any, ...]]]:
        """A key cell such as "4 / 4.1" stands for one row each."""
        count = 0
        for line, cells in self.sheet.rows:
            choices = [
                [
                    self.cell(part.strip(), column, line)
                    for part in (text.split("/") if column in keys else [text])
                ]
                for column, text in zip(self.sheet.columns, cells, strict=True)
            ]
            count += prod(map(len, choices))
            if count > limits.TABLE_ROWS:
                self.complain(line, f"the table has more than {limits.TABLE_ROWS} rows.")
                return
            self.check_ranges(line, {c: v[0] for c, v in zip(self.sheet.columns, choices, strict=True)})
            yield from ((line, row) for row in product(*choices))

    def cell(self, text: str, column: str, line: int) -> Any:
        if not text:
            self.complain(line, f'the cell of "{column}" is blank. Write - where nothing is printed.')
        if text in ("", NOT_PRINTED):
            return self.blank(column)
        if column in self.entry.lists:
            return tuple(self.number(part, column, line) for part in text.split())
        if is_numeric(column):
            return self.number(text, column, line)
        value = re.sub(r"^([0-9]+),(?=[0-9]+[A-Z]?$)", r"\1.", text)
        if column in self.known and value not in self.known[column]:
            hint = did_you_mean(value, self.known[column])
            self.complain(line, f'unknown value "{clip(text)}" in column "{column}".{hint}')
        return value

    def number(self, text: str, column: str, line: int) -> float:
        if not _NUMBER.fullmatch(text):
            self.complain(line, f'"{clip(text)}" in column "{column}" is not a number.')
            return nan
        if _THOUSANDS_OR_DECIMAL.fullmatch(text) and self.sheet.decimal_mark not in text:
            self.complain(line, f'"{text}" in column "{column}" is ambiguous. Write no thousands separator.')
        return float(text.replace(",", "."))

    def check_ranges(self, line: int, row: Mapping[str, Any]) -> None:
        for low in (column for column in row if "_min_" in column and isinstance(row[column], float)):
            high = low.replace("_min_", "_max_")
            if isinstance(row.get(high), float) and row[low] > row[high]:
                self.complain(
                    line, f"the minimum {low} ({row[low]:g}) is above the maximum {high} ({row[high]:g})."
                )


def index_sheet(
    sheet: Sheet,
    entry: TableEntry,
    keys: frozenset[str],
    known: Mapping[str, Sequence[str]],
    faults: list[Fault],
) -> Table:
    """`keys` are the columns that any table over this sheet looks up; `known` their possible values."""
    cells = _Cells(sheet, entry, known, faults)
    positions = [sheet.columns.index(column) for column in entry.key]
    groups: dict[tuple[str, ...], list[tuple[int, tuple[Any, ...]]]] = {}
    rows = list(cells.rows(keys))
    for line, row in rows:
        key = tuple(row[position] for position in positions)
        group = groups.setdefault(key, [])
        if group and not entry.many:
            cells.complain(line, f"duplicate key {', '.join(map(str, key))}; see line {group[0][0]}.")
        group.append((line, row))
    if entry.many:
        index = {key: tuple(zip(*(row for _, row in group), strict=True)) for key, group in groups.items()}
        missing_row: tuple[Any, ...] = ((),) * len(sheet.columns)
    else:
        index = {key: group[0][1] for key, group in groups.items()}
        missing_row = tuple(map(cells.blank, sheet.columns))
    return Table(entry, sheet.columns, index, missing_row, tuple(row for _, row in rows))
