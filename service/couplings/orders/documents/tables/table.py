"""Finds the orders in the rows of a CSV file or a sheet."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby, pairwise

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents import words
from couplings.orders.documents.heads import order_number, titled_purpose
from couplings.orders.documents.model import (
    DecimalMark,
    Document,
    Hints,
    Note,
    OrderLine,
    filled,
    within_limit,
)
from couplings.orders.documents.numbers import is_ambiguous, looks_like_quantity, quantity_readings
from couplings.orders.documents.tables.cells import MarkedRow, Row
from couplings.orders.documents.tables.columns import (
    ColumnNames,
    Columns,
    by_headers,
    place_by_position,
    role_of,
)
from couplings.orders.documents.tables.rows import RowReader, cell
from couplings.wording import clip

HEADER_SEARCH_ROWS = 100
_SAMPLE_ROWS, _CODE_SAMPLE = 200, 20
_TOTAL_WORD = (
    r"(?:sub|grand)?totals?|sum|vat|tax|net|gross|amount|order|quantity|value|excl|incl|mwst|ust|zzgl|inkl"
    r"|(?:zwischen|end|netto|brutto|gesamt|bestell)?(?:summe|betrag|preis|wert|menge)|netto|brutto|gesamt|grand"
)
# "Total net, EUR:" is a total, and "Total station tripod" is a line.
_TOTAL = re.compile(rf"(?:(?:{_TOTAL_WORD}|eur|usd|chf|gbp)\b[\W\d]*+)++", re.IGNORECASE)


def find_header(rows: Sequence[Row], named: ColumnNames) -> tuple[int, Columns]:
    """The row that most looks like a header; -1 if none does."""
    found = [(at, by_headers(row, named)) for at, row in enumerate(rows[:HEADER_SEARCH_ROWS])]
    # One known word among other cells is more often data, as in "Coupling;2", than a header.
    fitting = [
        (at, columns)
        for at, columns in found
        if columns.strength and (columns.strength > 1 or not any(map(looks_like_quantity, rows[at])))
    ]
    return max(fitting, key=lambda candidate: candidate[1].strength, default=(-1, Columns()))


class Table:
    """`rows` hold trimmed text, and none is empty."""

    def __init__(self, rows: Sequence[Row], hints: Hints) -> None:
        self._rows, self._hints = rows, hints
        self._width = max(map(len, rows), default=0)
        if self._width > limits.ORDER_COLUMNS:
            raise LimitError("limit-columns", limit=limits.ORDER_COLUMNS)
        self._header_at, self._columns = find_header(rows, hints.columns)
        if self._columns.strength == 1 and any(map(self._has_code, rows[: self._header_at + 1])):
            self._header_at, self._columns = -1, Columns()
        self.header = rows[self._header_at] if self._header_at >= 0 else ()
        self._sample = rows[self._header_at + 1 : self._header_at + 1 + _SAMPLE_ROWS]
        self._notes: list[Row] = []
        self._numbers: list[str] = []
        """Of the order that each line belongs to."""
        self._is_german = False

    @property
    def has_order_header(self) -> bool:
        return bool(self._columns.quantities) and self._columns.strength > 2

    @property
    def has_codes(self) -> bool:
        return any(map(self._has_code, self._sample))

    def documents(self, *, is_german: bool = False) -> list[Document]:
        """One for each run of lines with the same order number. The first has the text round the table."""
        self._is_german = is_german
        lines = within_limit(self._lines())
        head = self._head(self._notes)
        numbers = self._numbers if any(self._numbers) else [head.number] * len(lines)
        runs = groupby(zip(numbers, lines, strict=True), key=lambda pair: pair[0])
        documents = [Document([line for _, line in run], number, head.notices) for number, run in runs]
        return [*documents, Document([], notes=head.notes)]

    def without_order(self) -> Document:
        """A cover sheet, or notes."""
        lines = within_limit(self._stray_lines(self._rows))
        return Document(lines, notices=(head := self._head(self._notes)).notices, notes=head.notes)

    def _head(self, rows: Sequence[Row]) -> Document:
        comments = [comment for row in rows if isinstance(row, MarkedRow) for comment in row.comments]
        texts = filled([*(" ".join(filled(row)) for row in rows), *comments])
        titles = [(text, 1.0) for row in rows[:HEADER_SEARCH_ROWS] if len(filled(row)) == 1 for text in row]
        return Document([], order_number(texts), titled_purpose(titles), [Note(text) for text in texts])

    def _has_code(self, row: Row) -> bool:
        return any(self._hints.holds_code(text) for text in row if text)

    def _cells(self, column: int | None) -> list[str]:
        return [text for row in self._sample if (text := cell(row, column))]

    def _unclear(self, role: str) -> InputError:
        shown = self.header or self._rows[0]
        return InputError(
            "order-columns-unclear", "columns", role=role, found=", ".join(map(clip, filled(shown)[:12]))
        )

    def _lines(self) -> Iterator[OrderLine]:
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
        return self._table_lines()

    def _is_code_column(self, at: int) -> bool:
        """Under a header that is not known, and does not say what other goods are for."""
        name, cells = cell(self.header, at), self._cells(at)[:_CODE_SAMPLE]
        if at in self._columns.texts or role_of(name) or words.pattern("purposes").search(name):
            return False
        return 2 * sum(map(self._hints.holds_code, cells)) > len(cells)

    def _find_quantity(self, spare: list[int]) -> None:
        """Only a bare pair of code and number speaks for itself. Any other number may be a price."""
        numeric = [at for at in spare if any(map(looks_like_quantity, self._cells(at)))]
        if not numeric:
            return
        cells = self._cells(numeric[0])
        if self.header or len(spare) > 1 or not all(map(looks_like_quantity, cells)):
            raise self._unclear("quantity")
        counts_up = all(a.isdigit() and b.isdigit() and (len(a), a) < (len(b), b) for a, b in pairwise(cells))
        if numeric[0] < self._columns.texts[0] and counts_up:
            raise self._unclear("quantity")
        self._columns.quantities = numeric

    def _bare_list(self) -> Iterator[OrderLine]:
        self._notes += self._rows[: max(self._header_at, 0)]
        reader = RowReader((), Columns(), self._hints)
        for row in self._rows[self._header_at + 1 :]:
            line = OrderLine("", (" ".join(filled(row)),), None, quantity_in_text=True, counts_as_one=True)
            marked = reader.line(row)
            line.notices, line.attributes = marked.notices, marked.attributes
            yield line

    def _stray_lines(self, rows: Sequence[Row]) -> Iterator[OrderLine]:
        """Rows with a code and a number that no order header covers. They are shown, never dropped."""
        for row in rows:
            if any(map(looks_like_quantity, row)) and self._has_code(row):
                self._numbers.append("")
                yield OrderLine("", filled(row), None, flaw=InputError("line-stray-code"))
            else:
                self._notes.append(row)

    def _table_lines(self) -> Iterator[OrderLine]:
        yield from self._stray_lines(self._rows[: max(self._header_at, 0)])
        opening: Row = ()
        for reader, row, line in self._body():
            # Exports give an order's number and status in its first row only.
            columns = reader.columns.having("order")
            if columns and cell(row, columns[0]):
                opening = row
            elif opening:
                line.notices += tuple(n for n in reader.statuses(opening) if n not in line.notices)
            self._numbers.append(str(cell(opening, columns[0])) if columns else "")
            if isinstance(line.quantity, str) and is_ambiguous(line.quantity):
                reader.settle(line, row, self._mark(line.quantity))
            if reader.header and any(row[len(reader.header) :]):
                line.texts, line.flaw = filled(row), InputError("line-extra-cells")
            yield line

    def _body(self) -> Iterator[tuple[RowReader, Row, OrderLine]]:
        reader = RowReader(self.header, self._columns, self._hints)
        # A quantity with no text is a line, unless it ends the table as a sum or under one.
        counted: list[OrderLine] = []
        undecided: list[tuple[RowReader, Row, OrderLine]] = []
        last: OrderLine | None = None
        for row in self._rows[self._header_at + 1 :]:
            line = reader.line(row)
            if row == reader.header or (
                isinstance(row, MarkedRow) and _joins(last, line, row, reader.columns)
            ):
                continue
            if further := self._further_header(row, line):
                reader = further
                continue
            numbered = line.position[:1].isdigit()
            is_total = not numbered and (any(map(_TOTAL.fullmatch, line.texts or row)) or _signs_off(line))
            has_item = (
                line.texts or numbered or line.substitutes or any(n.rule == "not-read" for n in line.notices)
            )
            if (has_item and not is_total) or self._has_code(row):
                line.continues = (
                    bool(last) and not numbered and line.quantity == "" and not self._has_code(row)
                )
                last = line
                counted += [*(entry[2] for entry in undecided), line]
                yield from undecided
                undecided.clear()
                yield reader, row, line
            elif not is_total and looks_like_quantity(str(line.quantity)):
                undecided.append((reader, row, line))
            else:
                last = None if is_total else last
                self._notes.append(row)
        for entry in undecided:
            line = entry[2]
            if line.unit or line.attributes or (last and sum(map(_figure, counted)) != _figure(line)):
                yield entry

    def _further_header(self, row: Row, line: OrderLine) -> RowReader | None:
        """A further block of the order may have its columns in another order."""
        if not isinstance(line.quantity, str) or line.quantity[:1].isdigit():
            return None
        columns = by_headers(row, self._hints.columns)
        if len(columns.quantities) != 1 or not columns.texts or any(map(looks_like_quantity, row)):
            return None
        return RowReader(row, columns, self._hints)

    @cached_property
    def _marks(self) -> set[DecimalMark]:
        return RowReader(self.header, self._columns, self._hints).marks_in(self._rows[self._header_at + 1 :])

    def _mark(self, quantity: str) -> DecimalMark | None:
        """German headers alone do not make a thousand of 1.000, since SAP writes one so in any language."""
        if self._marks:
            return next(iter(self._marks)) if len(self._marks) == 1 else None
        return "," if self._is_german and "," in quantity and not self._hints.decimal else None


def _figure(line: OrderLine) -> float:
    if isinstance(line.quantity, str):
        return next(iter(quantity_readings(line.quantity)), 0)
    return line.quantity or 0


def _signs_off(line: OrderLine) -> bool:
    return line.quantity == "" and any(words.key_of(text) in words.keys("sign-offs") for text in line.texts)


def _joins(last: OrderLine | None, line: OrderLine, row: MarkedRow, columns: Columns) -> bool:
    """Rows under one merged quantity are one line."""
    has_own_quantity = line.quantity != "" and row.merged.isdisjoint(columns.quantities)
    if last is None or has_own_quantity or row.merged.isdisjoint([*columns.quantities, *columns.texts]):
        return False
    last.texts, last.ids = filled([*last.texts, *line.texts]), filled([*last.ids, *line.ids])
    last.other_texts += line.other_texts
    last.attributes, last.notices = filled([*last.attributes, *line.attributes]), last.notices + line.notices
    return True
