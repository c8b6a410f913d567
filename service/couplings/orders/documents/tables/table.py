"""Finds the orders in the rows of a CSV file or a sheet."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents import words
from couplings.orders.documents.commercial.heads import claims_in
from couplings.orders.documents.commercial.line_text import terms_in
from couplings.orders.documents.commercial.places import rows_of_cells
from couplings.orders.documents.cross_checks import wrong_total
from couplings.orders.documents.heads import order_number, table_under, titled_purpose
from couplings.orders.documents.model import (
    DecimalMark,
    Document,
    Hints,
    OrderLine,
    filled,
    passages_of,
    within_limit,
)
from couplings.orders.documents.numbers import is_ambiguous, looks_like_quantity, means_pieces
from couplings.orders.documents.printed.surroundings import number_in
from couplings.orders.documents.tables.body import Entry, has_code, read_body
from couplings.orders.documents.tables.cells import MarkedRow, Number, Row, cell
from couplings.orders.documents.tables.columns import (
    ColumnNames,
    Columns,
    by_headers,
    place_by_position,
    role_of,
    unexplained,
)
from couplings.orders.documents.tables.rows import RowReader
from couplings.wording import clip

HEADER_SEARCH_ROWS = 100
_LIST_NUMBER = re.compile(r"([0-9]{1,3})[.)] +(?=\S)")
_SAMPLE_ROWS, _CODE_SAMPLE = 200, 20


def find_header(rows: Sequence[Row], named: ColumnNames) -> tuple[int, Columns]:
    """The row that most looks like a header; -1 if none does."""
    found = [(at, by_headers(row, named)) for at, row in enumerate(rows[:HEADER_SEARCH_ROWS])]
    fitting = [(at, columns) for at, columns in found if columns.strength and not _has_figures(rows[at])]
    return max(fitting, key=lambda candidate: candidate[1].strength, default=(-1, Columns()))


def _has_figures(row: Row) -> bool:
    """ "5;Stück;Kupplung" is a line with two known words. A header may have a year among many names."""
    figures = sum(map(looks_like_quantity, row))
    return figures > 0 and sum(bool(role_of(text)) for text in row) <= 2 * figures


def _with_cents(row: Row) -> str:
    """A workbook stores 1656.00 as 1656."""
    return " ".join(f"{float(text):.2f}" if isinstance(text, Number) else text for text in row)


class _Content(NamedTuple):
    lines: list[OrderLine]
    numbers: list[str]
    """Of the order that each line belongs to."""
    notes: list[Row]


class Table:
    """`rows` hold trimmed text, and none is empty."""

    def __init__(self, rows: Sequence[Row], hints: Hints, title: str = "") -> None:
        self._rows, self._hints, self._title = rows, hints, title
        self._width = max(map(len, rows), default=0)
        if self._width > limits.ORDER_COLUMNS:
            raise LimitError("limit-columns", limit=limits.ORDER_COLUMNS)
        self._header_at, self._columns = find_header(rows, hints.columns)
        # A header has no code, and one that is in doubt has none above it either.
        first = 0 if self._columns.strength == 1 else self._header_at
        if self._header_at >= 0 and any(map(self._has_code, rows[first : self._header_at + 1])):
            self._header_at, self._columns = -1, Columns()
        self.header = rows[self._header_at] if self._header_at >= 0 else ()
        self._above, self._below = rows[: max(self._header_at, 0)], rows[self._header_at + 1 :]
        self._sample = self._below[:_SAMPLE_ROWS]

    @property
    def has_order_header(self) -> bool:
        return bool(self._columns.quantities) and self._columns.strength > 2

    @property
    def has_codes(self) -> bool:
        return any(map(self._has_code, self._sample))

    def documents(self, *, is_german: bool = False) -> list[Document]:
        """One for each run of lines with the same order number. The first has the text round the table."""
        lines, numbers, notes = self._content(is_german=is_german)
        head = self._head(notes)
        numbers = numbers if any(numbers) else [head.number] * len(lines)
        runs = groupby(zip(numbers, lines, strict=True), key=lambda pair: pair[0])
        claims = [*head.claims, *self._reader.term_columns.head_claims()]
        documents = [
            Document([line for _, line in run], number, head.notices, claims=claims) for number, run in runs
        ]
        comments = passages_of(self.header.comments if isinstance(self.header, MarkedRow) else ())
        totals = wrong_total(lines, [_with_cents(row) for row in notes]) if len(documents) == 1 else ()
        return [
            *documents,
            Document([], notices=totals, passages=[*head.passages, *comments, *unexplained(self.header)]),
        ]

    def without_order(self) -> Document:
        """A cover sheet, or notes."""
        lines, _, notes = self._strays(self._rows)
        return replace(self._head(notes), lines=lines)

    def _head(self, rows: Sequence[Row]) -> Document:
        comments = [comment for row in rows if isinstance(row, MarkedRow) for comment in row.comments]
        texts = filled([*(text for row in rows for text in self._statements(row)), *comments])
        titles = [(text, 1.0) for row in rows[:HEADER_SEARCH_ROWS] if len(filled(row)) == 1 for text in row]
        laid_out = rows_of_cells(rows)
        above = len(rows_of_cells(self._above)) if self.header else len(laid_out)
        claims = claims_in(laid_out, set(laid_out[above:]))
        number = order_number(texts) or number_in(laid_out[:above])
        return Document([], number, titled_purpose(titles), passages_of(texts), claims)

    def _statements(self, row: Row) -> list[str]:
        """A form has several labels in a row, each with its value. A code goes with its whole row."""
        cells = filled(row)
        labels = [at for at, text in enumerate(cells) if at and text.endswith(":")]
        starts = [0, *(labels if labels and not self._has_code(row) else ()), len(cells)]
        return [" ".join(cells[start:end]) for start, end in pairwise(starts)]

    def _has_code(self, row: Row) -> bool:
        return has_code(row, self._hints)

    def _cells(self, column: int | None) -> list[str]:
        return [text for row in self._sample if (text := cell(row, column))]

    def _unclear(self, role: str) -> InputError:
        shown = self.header or self._rows[0]
        return InputError(
            "order-columns-unclear", "columns", role=role, found=", ".join(map(clip, filled(shown)[:12]))
        )

    def _content(self, *, is_german: bool) -> _Content:
        columns = self._columns
        place_by_position(columns, self.header, self._hints.columns, self._width)
        used = [at for at in range(self._width) if self._cells(at)]
        if len(used) <= 1 and len(filled(self.header)) <= 1 and not columns.quantities:
            return self._bare_list()
        columns.settle_item(self._cells(columns.item))
        if not columns.texts:
            candidates = (at for at in used if at not in columns.having("substitute"))
            columns.texts = [at for at in candidates if any(map(self._hints.holds_code, self._cells(at)))]
        if not columns.texts:
            raise self._unclear("code")
        if self.header:
            columns.texts += filter(self._is_code_column, used)
        if not columns.quantities:
            self._find_quantity([at for at in used if at not in (*columns.texts, columns.line, columns.unit)])
        if len(columns.quantities) > 1:
            raise self._unclear("quantity")
        return self._table(is_german=is_german)

    def _is_code_column(self, at: int) -> bool:
        """Under a header that is not known, and does not say what other goods are for."""
        name, cells = cell(self.header, at), self._cells(at)[:_CODE_SAMPLE]
        is_known = role_of(name) or words.key_of(name) in words.kinds("export columns")
        if at in self._columns.texts or is_known or words.pattern("purposes").search(name):
            return False
        return 2 * sum(map(self._hints.holds_code, cells)) > len(cells)

    def _find_quantity(self, spare: list[int]) -> None:
        """Only a bare pair of code and number speaks for itself. Any other number may be a price."""
        numeric = [at for at in spare if any(map(looks_like_quantity, self._cells(at)))]
        if not numeric:
            return
        if not self.header and self._find_by_unit(numeric, spare):
            return
        cells = self._cells(numeric[0])
        if self.header or len(spare) > 1 or not all(map(looks_like_quantity, cells)):
            raise self._unclear("quantity")
        counts_up = all(a.isdigit() and b.isdigit() and (len(a), a) < (len(b), b) for a, b in pairwise(cells))
        if numeric[0] < self._columns.texts[0] and counts_up:
            raise self._unclear("quantity")
        self._columns.quantities = numeric

    def _find_by_unit(self, numeric: list[int], spare: list[int]) -> bool:
        """Without a header, the figures before a column of "pcs" are the quantities."""
        units = [at for at in spare if at - 1 in numeric and all(map(means_pieces, self._cells(at)))]
        if len(units) == 1:
            self._columns.unit, self._columns.quantities = units[0], [units[0] - 1]
            self._columns.line = 0 if numeric[0] == 0 and units[0] > 1 else None
            # Nothing says what the other columns are for, so their words must be accounted for.
            self._columns.texts += [at for at in spare if at not in (*numeric, *units)]
        return len(units) == 1

    def _bare_list(self) -> _Content:
        reader = RowReader((), Columns(), self._hints)

        def line_of(row: Row) -> OrderLine:
            marked, text = reader.line(row), " ".join(filled(row))
            numbered = _LIST_NUMBER.match(text)
            return OrderLine(
                numbered[1] if numbered else "",
                (text[numbered.end() :] if numbered else text,),
                None,
                attributes=marked.attributes,
                notices=marked.notices,
                terms=terms_in([text]),
                quantity_in_text=True,
                counts_as_one=True,
            )

        lines = within_limit(map(line_of, self._below))
        return _Content(lines, [""] * len(lines), list(self._above))

    def _strays(self, rows: Sequence[Row]) -> _Content:
        """Rows with a code and a number that no order header covers. They are shown, never dropped."""
        lines, notes = [], []
        for row in rows:
            if any(map(looks_like_quantity, row)) and self._has_code(row):
                lines.append(OrderLine("", filled(row), None, flaw=InputError("line-stray-code")))
            else:
                notes.append(row)
        return _Content(within_limit(lines), [""] * len(lines), notes)

    def _table(self, *, is_german: bool) -> _Content:
        lines, numbers, notes = self._strays(self._above)
        body = read_body(self._below, self._reader, self._hints)
        opening: Row = ()
        for entry in body.entries:
            # Exports give an order's number and status in its first row only.
            column = next(iter(entry.reader.columns.having("order")), None)
            opening = entry.row if cell(entry.row, column) else opening
            numbers.append(str(cell(opening, column)))
            lines.append(self._finished(entry, opening, is_german=is_german))
        # A remark under the last of several orders may be about them all.
        has_several_orders = len(set(numbers) - {""}) > 1
        while has_several_orders and lines[-1].continues:
            del lines[-1], numbers[-1]
            notes.append(body.entries.pop().row)
        return _Content(within_limit(lines), numbers, notes + body.notes)

    def _finished(self, entry: Entry, opening: Row, *, is_german: bool) -> OrderLine:
        line, row, reader = entry
        if opening and opening is not row and (statuses := reader.statuses(opening)):
            line = replace(line, notices=tuple(dict.fromkeys((*line.notices, *statuses))))
        if isinstance(line.quantity, str) and is_ambiguous(line.quantity):
            line = reader.with_sure_quantity(line, row, self._mark(line.quantity, is_german=is_german))
        reader.check_prices(line, row, self._hints.decimal)
        if reader.header and any(row[len(reader.header) :]):
            line = replace(line, texts=filled(row), flaw=InputError("line-extra-cells"))
        return line

    @cached_property
    def _reader(self) -> RowReader:
        """Once the columns are settled."""
        table = table_under([self._title, *map(" ".join, self._above)])
        return RowReader(self.header, self._columns, self._hints, table)

    @cached_property
    def _marks(self) -> set[DecimalMark]:
        return self._reader.marks_in(self._below)

    def _mark(self, quantity: str, *, is_german: bool) -> DecimalMark | None:
        """German headers alone do not make a thousand of 1.000, since SAP writes one so in any language."""
        if self._marks:
            return next(iter(self._marks)) if len(self._marks) == 1 else None
        return "," if is_german and "," in quantity and not self._hints.decimal else None
