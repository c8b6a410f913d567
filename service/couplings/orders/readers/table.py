"""Finds the order in the rows of a CSV file or a sheet."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.lines import HoldsCode, OrderLine, filled
from couplings.orders.quantities import looks_like_quantity
from couplings.orders.readers.columns import ColumnNames, Columns, by_headers, place_by_position
from couplings.wording import clip

Row = Sequence[str]
HEADER_SEARCH_ROWS = 100
_SAMPLE_ROWS = 200
_TOTAL_WORD = (
    r"(?:sub|grand)?totals?|sum|vat|tax|net|gross|amount|order|quantity|value|excl|incl|mwst|ust|zzgl|inkl"
    r"|(?:zwischen|end|netto|brutto|gesamt|bestell)?(?:summe|betrag|preis|wert|menge)|netto|brutto|gesamt|grand"
)
# "Total net, EUR:" is a total, and "Total station tripod" is a line.
_TOTAL = re.compile(rf"(?:(?:{_TOTAL_WORD}|eur|usd|chf|gbp)\b[\W\d]*+)++", re.IGNORECASE)


class Number(str):
    """A workbook's numeric cell. Its point is a decimal point, whatever follows it."""

    __slots__ = ()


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

    def __init__(self, rows: Sequence[Row], named: ColumnNames, holds_code: HoldsCode) -> None:
        self._rows, self._named, self._holds_code = rows, named, holds_code
        self._width = max(map(len, rows), default=0)
        if self._width > limits.ORDER_COLUMNS:
            raise LimitError("limit-columns", limit=limits.ORDER_COLUMNS)
        self._header_at, self._columns = find_header(rows, named)
        if self._columns.strength == 1 and any(map(self._has_code, rows[: self._header_at + 1])):
            self._header_at, self._columns = -1, Columns()
        self._header = rows[self._header_at] if self._header_at >= 0 else ()
        self._sample = rows[self._header_at + 1 : self._header_at + 1 + _SAMPLE_ROWS]

    @property
    def has_order_header(self) -> bool:
        return bool(self._columns.quantities) and self._columns.strength > 2

    @property
    def has_codes(self) -> bool:
        return any(map(self._has_code, self._sample))

    def _has_code(self, row: Row) -> bool:
        return any(self._holds_code(cell) for cell in row if cell)

    def _cells(self, column: int) -> list[str]:
        return [row[column] for row in self._sample if column < len(row) and row[column]]

    def _unclear(self, role: str) -> InputError:
        shown = self._header or self._rows[0]
        return InputError(
            "order-columns-unclear", "columns", role=role, found=", ".join(map(clip, filled(shown)[:12]))
        )

    def lines(self) -> Iterator[OrderLine]:
        columns = self._columns
        place_by_position(columns, self._header, self._named, self._width)
        used = [at for at in range(self._width) if self._cells(at)]
        if len(used) <= 1 and len(filled(self._header)) <= 1 and not columns.quantities:
            return self._bare_list()
        self._settle_item_column()
        if not columns.texts:
            columns.texts = [at for at in used if any(map(self._holds_code, self._cells(at)))]
        if not columns.texts:
            raise self._unclear("code")
        if not columns.quantities:
            self._find_quantity([at for at in used if at not in (*columns.texts, columns.line, columns.unit)])
        if len(columns.quantities) > 1:
            raise self._unclear("quantity")
        return self._table_lines()

    def _settle_item_column(self) -> None:
        columns = self._columns
        if columns.item is not None:
            numbered = sum(cell.isdigit() and len(cell) <= 6 for cell in self._cells(columns.item))
            if columns.texts and columns.line is None and 2 * numbered > len(self._cells(columns.item)):
                columns.line = columns.item
            else:
                columns.texts.insert(0, columns.item)

    def _find_quantity(self, spare: list[int]) -> None:
        """Only a bare pair of code and number speaks for itself. Any other number may be a price."""
        numeric = [at for at in spare if any(map(looks_like_quantity, self._cells(at)))]
        if not numeric:
            return
        cells = self._cells(numeric[0])
        if self._header or len(spare) > 1 or not all(map(looks_like_quantity, cells)):
            raise self._unclear("quantity")
        counts_up = all(a.isdigit() and b.isdigit() and (len(a), a) < (len(b), b) for a, b in pairwise(cells))
        if numeric[0] < self._columns.texts[0] and counts_up:
            raise self._unclear("quantity")
        self._columns.quantities = numeric

    def _bare_list(self) -> Iterator[OrderLine]:
        for row in self._rows[self._header_at + 1 :]:
            yield OrderLine("", (" ".join(filled(row)),), None, quantity_assumed=True)

    def stray_lines(self, end: int | None = None) -> Iterator[OrderLine]:
        """Rows with a code and a number that no order header covers. They are shown, never dropped."""
        for row in self._rows[:end]:
            if any(map(looks_like_quantity, row)) and self._has_code(row):
                yield OrderLine("", filled(row), None, flaw=InputError("line-stray-code"))

    def _table_lines(self) -> Iterator[OrderLine]:
        yield from self.stray_lines(max(self._header_at, 0))
        # A quantity with no text is a line if more lines follow, and else a total.
        undecided: list[OrderLine] = []
        goes_on = False
        for row in self._rows[self._header_at + 1 :]:
            line = self._line(row)
            if row == self._header or self._takes_new_header(row, line):
                continue
            numbered = line.position[:1].isdigit()
            is_total = not numbered and any(map(_TOTAL.fullmatch, line.texts or row))
            if ((line.texts or numbered) and not is_total) or self._has_code(row):
                line.continues = goes_on and not numbered and line.quantity == "" and not self._has_code(row)
                goes_on = True
                yield from undecided
                undecided.clear()
                yield line
            elif is_total:
                goes_on = False
            elif looks_like_quantity(str(line.quantity)):
                undecided.append(line)

    def _takes_new_header(self, row: Row, line: OrderLine) -> bool:
        """A further block of the order may have its columns in another order."""
        if not isinstance(line.quantity, str) or line.quantity[:1].isdigit():
            return False
        columns = by_headers(row, self._named)
        if len(columns.quantities) != 1 or not columns.texts or any(map(looks_like_quantity, row)):
            return False
        self._header, self._columns = row, columns
        return True

    def _line(self, row: Row) -> OrderLine:
        columns = self._columns

        def cell(at: int | None) -> str:
            return row[at] if at is not None and at < len(row) else ""

        quantity = cell(columns.quantities[0]) if columns.quantities else ""
        number = float(quantity) if isinstance(quantity, Number) else quantity
        line = OrderLine(
            str(cell(columns.line)), filled(map(cell, columns.texts)), number, cell(columns.unit)
        )
        line.ids = tuple([cell(at) for at in columns.texts if at not in columns.descriptions])
        if columns.bores:
            line.attributes = tuple(f"{self._header[at]}: {cell(at)}" for at in columns.bores if cell(at))
        known = (*line.texts, line.unit, quantity, line.position)
        line.other_texts = tuple(
            text for text in row if len(text) > 1 and text not in known and not text.isdigit()
        )
        if self._header and any(row[len(self._header) :]):
            line.texts, line.flaw = filled(row), InputError("line-extra-cells")
        return line
