"""Puts the phrases of a table's rows into its columns, by where they stand and what they look like."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from couplings.orders.documents import words
from couplings.orders.documents.model import Hints
from couplings.orders.documents.numbers import means_pieces, quantity_readings
from couplings.orders.documents.printed.header import TEXT_ROLES, Column
from couplings.orders.documents.printed.layout import Phrase, TextRow
from couplings.orders.documents.tables.columns import ITEM

_POSITION = re.compile(r"#?[0-9]{1,6}(?:[.,/-][0-9]{1,3}){0,2}[a-z]?[.)]?")
_UNIT = re.compile(r"\(?[^\W\d_]{1,15}(?:\([a-z]{1,2}\))?\.?\)?|[A-Z][0-9]{2}")
_FIGURES = re.compile(r"[^\w]{0,3}(?:[A-Z]{3} ?)?[-(]?[0-9][0-9.,'’ /%)-]*[^\d]{0,8}")
_NUMERIC_ROLES = ("price", "amount", "commercial")
# In ems.
_ALIGNED, _FARTHEST = 0.3, 4.0


@cache
def date_pattern() -> re.Pattern[str]:
    month = rf"(?i:{words.any_of('months')})"
    return re.compile(
        r"[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2}|(?:KW|CW|[Ww]eek) ?[0-9]{1,2}"
        rf"|[0-9]{{1,2}}[ .-]{{1,2}}{month}[ .-]{{1,2}}[0-9]{{2,4}}|{month}\.? [0-9]{{1,2}}, [0-9]{{4}}"
    )


@dataclass(eq=False)
class PlacedRow:
    row: TextRow
    cells: list[tuple[Column | None, Phrase]]
    """Text with no column runs across the table."""

    def texts(self, *roles: str) -> list[str]:
        return [phrase.text for column, phrase in self.cells if column and column.role in roles]

    @cached_property
    def position(self) -> str:
        return "".join(self.texts("line")[:1])

    @cached_property
    def quantity(self) -> str:
        """Empty where the cell has only a unit, which has wrapped to this row."""
        text = " ".join(self.texts("quantity"))
        return text if re.search("[0-9]", text) else ""

    @property
    def wording(self) -> list[Phrase]:
        return [phrase for column, phrase in self.cells if not column or column.role in TEXT_ROLES]


class Grid:
    def __init__(self, columns: Sequence[Column], rows: Sequence[TextRow], hints: Hints) -> None:
        self.columns = columns
        self._has_tiers = any(column.tier for column in columns)
        self._settle_roles(rows)
        for column in columns:
            if not column.role and any(
                hints.holds_code(phrase.text) for phrase in self._phrases_in(column, rows)
            ):
                # A column that says what other goods are for stays apart from them.
                column.role = "" if words.pattern("purposes").search(column.name) else "description"
        self._edges = {column: self._edge(column, rows) for column in columns if column.role in TEXT_ROLES}
        for column, edge in self._edges.items():
            column.left = min(column.left, edge)

    def _phrases_in(self, column: Column, rows: Sequence[TextRow]) -> list[Phrase]:
        """Return the phrases that overlap only this column's header."""
        beside = [other for other in self.columns if other.tier == column.tier and other is not column]
        phrases = (phrase for row in rows for phrase in row.phrases)
        return [
            p for p in phrases if column.overlap(p) > 0 and not any(other.overlap(p) > 0 for other in beside)
        ]

    def _settle_roles(self, rows: Sequence[TextRow]) -> None:
        for column in self.columns:
            if column.role in (ITEM, "line"):
                is_first = not any(
                    other.role == "line" for other in self.columns[: self.columns.index(column)]
                )
                firsts = (phrase.words[0].text for phrase in self._phrases_in(column, rows))
                cells = [text for text in firsts if re.search("[0-9]", text)]
                numbered = [
                    text
                    for text in cells
                    if _POSITION.fullmatch(text) and not re.search("[1-9][0-9]{4}", text)
                ]
                is_line = is_first and (
                    2 * len(numbered) > len(cells) or (not cells and column.role == "line")
                )
                column.role = "line" if is_line else "code"
        prices = [column for column in self.columns if column.role == "price"]
        if len(prices) > 1 and not any(column.role == "amount" for column in self.columns):
            prices[-1].role = "amount"
        quantities = [column for column in self.columns if column.role == "quantity"]
        best = min(column.rank for column in quantities)
        for column in quantities:
            column.role = "quantity" if column.rank == best else ""

    def _edge(self, column: Column, rows: Sequence[TextRow]) -> float:
        """Where its text starts. The name may be centred."""
        lefts = Counter(round(phrase.left) for phrase in self._phrases_in(column, rows))
        return max(lefts, key=lambda left: (lefts[left], -left), default=column.left)

    def starts_text(self, phrase: Phrase) -> bool:
        return any(abs(phrase.left - edge) < _ALIGNED * phrase.size for edge in self._edges.values())

    def place_rows(self, rows: Iterable[TextRow]) -> list[PlacedRow]:
        """Under a row with a price, a figure that has none and is written differently belongs to the text.

        Such is the warehouse number in "Whse 101", under the quantity "6.00".
        """
        placed, has_decimals = list(map(self._place, rows)), False
        for row in (row for row in placed if row.quantity):
            if row.texts("price", "amount"):
                has_decimals = bool(re.search("[.,]0+$", row.quantity))
            elif (
                has_decimals
                and row.quantity.isdigit()
                and row.wording
                and not row.texts("line", "unit", "date")
            ):
                row.cells, row.quantity = [(None, Phrase([w for _, p in row.cells for w in p.words]))], ""
        return placed

    def _place(self, row: TextRow) -> PlacedRow:
        cells: list[tuple[Column | None, Phrase]] = []
        has_figures = len(row.phrases) > 1 and bool(_FIGURES.fullmatch(row.phrases[-1].text))
        for phrase in (piece for whole in row.phrases for piece in self._cut(whole, has_figures=has_figures)):
            last, before = cells[-1] if cells else (None, None)
            column = self._column(phrase, cells)
            is_text = before and (not last or last.role in TEXT_ROLES)
            if before and is_text and (before.text.endswith(":") or column is None or column is last):
                cells[-1] = (last, Phrase([*before.words, *phrase.words]))
            else:
                cells.append((column, phrase))
        return PlacedRow(row, cells)

    def _cut(self, phrase: Phrase, *, has_figures: bool) -> Iterator[Phrase]:
        """Cells may be only a space apart. A sentence that runs across the table stays whole."""
        if len(phrase.words) == 1 or sum(column.overlap(phrase) > 0 for column in self.columns) < 2:
            yield phrase
            return
        start = 0
        for at in range(1, min(len(phrase.words), 60)):
            head, word = Phrase(phrase.words[start:at]), Phrase(phrase.words[at : at + 1])
            own, other = (max(self.columns, key=lambda column: column.overlap(p)) for p in (head, word))
            if (
                own is other
                or other.overlap(word) <= 0
                or (other.tier != own.tier and own.role in TEXT_ROLES)
            ):
                continue
            is_figure = own.role in ("line", "quantity", "unit", "date", *_NUMERIC_ROLES) and _looks_like(
                own, head.text
            )
            is_flush = min(abs(word.right - other.right), abs(word.left - other.left)) < _ALIGNED * word.size
            is_id = own.role == "code" and at == start + 1 and re.search("[0-9]{3}", head.text)
            is_next = (has_figures and _looks_like(other, word.text)) or (is_id and other.role in TEXT_ROLES)
            if (is_figure and (has_figures or is_flush or own.role != "line")) or (is_flush and is_next):
                yield head
                start = at
        yield Phrase(phrase.words[start:])

    def _column(self, phrase: Phrase, before: Sequence[tuple[Column | None, Phrase]]) -> Column | None:
        roles = [column.role if column else "" for column, _ in before]
        costs = {
            column: cost for column in self.columns if (cost := self._cost(column, phrase, roles)) is not None
        }
        return min(costs, key=costs.__getitem__, default=None)

    def _cost(self, column: Column, phrase: Phrase, before: Sequence[str]) -> float | None:
        """None if the phrase cannot be of this column. `before` are the roles that the row has so far."""
        overlap, role = column.overlap(phrase) / phrase.size, column.role
        if overlap < -(_FARTHEST if role not in TEXT_ROLES else 4 * _FARTHEST):
            return None
        off_edge = min(abs(phrase.left - column.left), abs(phrase.right - column.right)) / phrase.size
        cost = max(-overlap, 0) + 0.2 * min(off_edge, 3)
        if self._has_tiers and any(c.tier != column.tier and c.overlap(column) > 0 for c in self.columns):
            cost += 0.7 * (column.tier == ("line" in before))
        if role in TEXT_ROLES:
            return self._text_cost(column, phrase, cost)
        if role in ("line", "quantity", "unit"):
            return (
                cost - (3 if role == "unit" and overlap > 0 else 1)
                if self._admits(column, phrase, before)
                else None
            )
        if _looks_like(column, phrase.text):
            return cost - 0.5
        is_across = sum(c.overlap(phrase) > 0 for c in self.columns if c.tier == column.tier) > 1
        return None if is_across or overlap < -1 else cost + 0.5

    def _admits(self, column: Column, phrase: Phrase, before: Sequence[str]) -> bool:
        """The columns that decide what is shipped take nothing but their own kind of text."""
        overlap, has_quantity = column.overlap(phrase) / phrase.size, "quantity" in before
        is_unit = overlap > -1.5 and bool(_UNIT.fullmatch(phrase.text))
        if column.role == "line":
            return not before and overlap > -1.5 and _looks_like(column, phrase.text)
        if column.role == "unit":
            may_be_text = any(other.overlap(phrase) > 0 for other in self._edges) or self.starts_text(phrase)
            return is_unit and (has_quantity or means_pieces(phrase.text) or not may_be_text)
        if is_unit and all(other.role != "unit" for other in self.columns):
            return has_quantity or means_pieces(phrase.text) or (overlap > 0 and not self.starts_text(phrase))
        return _looks_like(column, phrase.text) and (not has_quantity or overlap > 0)

    def _text_cost(self, column: Column, phrase: Phrase, cost: float) -> float | None:
        offset = (phrase.left - self._edges[column]) / phrase.size
        later = (c for c in self._edges if c.left > column.left and c.tier == column.tier)
        if any(other.overlap(phrase) > 0 for other in later):
            return None
        if abs(offset) < _ALIGNED:
            return cost - 1.5
        return (
            None
            if offset < -1 and phrase.left < column.left - phrase.size and len(phrase.words) > 1
            else cost
        )


def _looks_like(column: Column, text: str) -> bool:
    if column.role == "line":
        return bool(_POSITION.fullmatch(text))
    if column.role == "quantity":
        return bool(quantity_readings(text)) and not words.pattern("currencies").search(text)
    if column.role == "unit":
        return bool(_UNIT.fullmatch(text))
    if column.role == "date":
        return bool(date_pattern().fullmatch(text))
    return (
        column.role in _NUMERIC_ROLES
        and bool(_FIGURES.fullmatch(text))
        and not date_pattern().fullmatch(text)
    )
