"""Makes an order line of a row, once the columns are known."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from couplings.orders.documents import words
from couplings.orders.documents.commercial.columns import TermColumns
from couplings.orders.documents.cross_checks import Prices
from couplings.orders.documents.model import DecimalMark, Hints, Notice, OrderLine, SourceTable, filled
from couplings.orders.documents.numbers import (
    looks_like_quantity,
    mark_by_product,
    marks_shown,
    means_pieces,
    quantity_readings,
    settle_quantity,
)
from couplings.orders.documents.tables.cells import WHOLE_ROW, Mark, MarkedRow, Number, Row, cell
from couplings.orders.documents.tables.columns import Columns, role_of, unit_in

_FLAGS = ("cancellation", "blocked", "return")
_COMMERCIAL = ("price", "amount", "commercial", "date")
_ERROR = re.compile(r"#(?:N/A|NV|NULL!|###+|…|[A-ZÄÖÜ/0]{3,12}[!?])|Err:5[0-9]{2}")


def _kind_of_quantity(header: str) -> str | None:
    if words.pattern("further quantities", "unrelated").search(header):
        return None
    listed = (
        kind for kind in ("settled", "open") if words.pattern("further quantities", kind).search(header)
    )
    return next(listed, "other" if "quantity" in map(role_of, header.split()) else None)


class RowReader:
    def __init__(self, header: Row, columns: Columns, hints: Hints, table: SourceTable | None = None) -> None:
        self.header, self.columns, self._table = header, columns, table
        self._quantity = columns.quantities[0] if columns.quantities else None
        self._unit = unit_in(cell(header, self._quantity))
        self._ids = [at for at in columns.texts if at not in columns.descriptions]
        self._statuses, self._substitutes = columns.having("status", *_FLAGS), columns.having("substitute")
        self._prices, self._amounts = columns.having("price"), columns.having("amount")
        taken = {*columns.texts, self._quantity, columns.line, columns.unit, *columns.others}
        self.term_columns = TermColumns(header, [columns.role_at(at) for at in range(len(header))])
        taken |= self.term_columns.taken
        senses = {at: hints.header_sense(name) for at, name in enumerate(header) if name and at not in taken}
        self._attributes = {at: sense for at, sense in senses.items() if sense}
        kinds = {at: _kind_of_quantity(name) for at, name in enumerate(header) if at not in taken}
        self._further_quantities = {at: kind for at, kind in kinds.items() if kind}
        self._terms = [at for at in range(len(header)) if at not in taken] + columns.having("commercial")
        self._unsearched = taken - set(columns.having(*_COMMERCIAL)) | set(self._attributes)
        self._orders, self._holds_code = columns.having("order"), lru_cache(maxsize=16)(hints.holds_code)

    def line(self, row: Row) -> OrderLine:
        columns = self.columns
        quantity, unit = cell(row, self._quantity), cell(row, columns.unit)
        line = OrderLine(
            str(cell(row, columns.line)),
            filled([cell(row, at) for at in columns.texts]),
            float(quantity) if isinstance(quantity, Number) else quantity,
            self._unit if self._unit and means_pieces(unit) else unit,
            tuple(
                [
                    t
                    for at, t in enumerate(row)
                    if at not in self._unsearched and len(t) > 1 and not t.isdigit()
                ]
            ),
            tuple([cell(row, at) for at in self._ids]),
            table=self._table,
            terms=self.term_columns.terms(row),
        )
        if self._orders:
            # In German, the column of the order's number may also be one of order codes.
            line.other_texts += tuple(filter(self._holds_code, (cell(row, at) for at in self._orders)))
        if self.term_columns.taken:
            line.passages = self.term_columns.passages(row)
        if self._attributes:
            line.attributes = tuple(self._named_values(row))
        if self._further_quantities:
            line.notices += tuple(self._other_quantities(row))
        if self._substitutes:
            line.substitutes = filled(cell(row, at) for at in self._substitutes)
        if self._statuses:
            line.notices += self.statuses(row)
        if isinstance(row, MarkedRow):
            line.notices += tuple(self._marks(row))
            line.attributes += tuple(row.comments)
            if self._quantity in row.units and not means_pieces(row.units[self._quantity]):
                line.unit = row.units[self._quantity]
        elif "#" in (joined := "".join(row)) or "Err:" in joined:
            errors = (t for at, t in enumerate(row) if self._matters(at) and _ERROR.fullmatch(t))
            line.notices += tuple(Notice("not-read", "row-error", text) for text in filled(errors))
        return line

    def _named_values(self, row: Row) -> Iterator[str]:
        """A "no" under a wish asks for nothing. Under "Keyway" it does."""
        for at, sense in self._attributes.items():
            value = cell(row, at)
            if at in self._further_quantities and looks_like_quantity(value):
                continue
            if words.is_set(value) or (sense == "technical" and value[:1].isalpha()):
                yield f"{self.header[at]}: {value}"

    def _other_quantities(self, row: Row) -> Iterator[Notice]:
        """A column such as "New qty" or "Delivered" may say that another number of pieces is wanted."""
        stated = quantity_readings(cell(row, self._quantity))
        for at, kind in self._further_quantities.items():
            harmless = {"settled": (0,), "open": stated, "other": (0, *stated)}[kind]
            figures = quantity_readings(cell(row, at))
            if stated and figures and set(figures).isdisjoint(harmless):
                shown = f"{cell(row, self._quantity)} / {self.header[at]} {row[at]}"
                yield Notice("quantity-unsure", "quantity-several", shown)

    def statuses(self, row: Row) -> tuple[Notice, ...]:
        found: tuple[Notice, ...] = ()
        for at in self._statuses:
            role, value = self.columns.others[at], cell(row, at)
            found += (
                words.status(role, value) if role == "status" else words.flag(self.header[at], value, role)
            )
        return found

    def _matters(self, at: int) -> bool:
        return self.columns.others.get(at) not in _COMMERCIAL

    def _mark_matters(self, mark: Mark, at: int) -> bool:
        """Forms hide their helper columns, and "m²" has a raised figure. Neither changes the order."""
        if mark == "raised":
            return at == self._quantity
        if mark == "unseen" and self.columns.texts:
            return at == self._quantity or at in self.columns.texts
        return self._matters(at)

    def _marks(self, row: MarkedRow) -> Iterator[Notice]:
        marks = {mark: at for at, mark in row.marks.items() if self._mark_matters(mark, at)}
        for mark, at in marks.items():
            found = cell(self.header, at) or cell(row, at) if at != WHOLE_ROW else ""
            yield Notice("not-read" if mark in ("error", "formula") else "not-an-order", f"row-{mark}", found)

    def marks_in(self, rows: Sequence[Row]) -> set[DecimalMark]:
        """What the figures show of the decimal mark. Prices are better witnesses than unknown columns."""
        columns = self.columns
        known = [*columns.quantities, *columns.having("price", "amount")]
        typed = (text for row in rows for at in known if not isinstance(text := cell(row, at), Number))
        silent = {*columns.texts, columns.line, *columns.having("date", "order", "substitute")}
        others = (
            text
            for row in rows
            for at, text in enumerate(row)
            if at not in silent
            and not isinstance(text, Number)
            and re.fullmatch(r"[0-9.,]{1,15}[.,][0-9]{2}", text)
        )
        return marks_shown(typed) or marks_shown(others)

    def with_sure_quantity(self, line: OrderLine, row: Row, mark: DecimalMark | None) -> OrderLine:
        """Price times quantity speaks for this very line, so it comes before the file's mark."""
        price, amount = (
            cell(row, next(iter(self.columns.having(role)), None)) for role in ("price", "amount")
        )
        settle_quantity(settled := replace(line), mark_by_product(str(line.quantity), price, amount) or mark)
        return settled

    def check_prices(self, line: OrderLine, row: Row, mark: DecimalMark | None) -> None:
        """Hold the line unless its quantity times its price is its amount."""
        if not self._amounts:
            return
        each, amounts, terms = (
            [cell(row, at) for at in some] for some in (self._prices, self._amounts, self._terms)
        )
        prices = Prices(each, amounts, terms, " ".join(terms))
        line.amount = prices.amount("." if isinstance(amounts[0], Number) else mark)
        figures = quantity_readings(line.quantity) if isinstance(line.quantity, str) else [line.quantity]
        if len(figures) == 1 and figures[0]:
            line.notices += prices.contradiction(figures[0], cell(row, self._quantity))
