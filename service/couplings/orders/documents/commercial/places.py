"""The text round an order's lines, by where it stands: what is beside a phrase, and what is under it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple, TypeVar

from couplings.orders.documents.printed.layout import Phrase, TextRow, Word

T = TypeVar("T")
# In ems.
_FIRST_BELOW, _NEXT_BELOW, _ALIGNED, _CLOSE = 3.0, 2.0, 1.5, 1.4
_ROWS_SEARCHED, _PHRASES_SEARCHED = 150, 200
"""At the start and at the end. A head stands there, and time must not grow with a long text."""
_LONGEST_PHRASE, _MOST_ROWS_BELOW, _MOST_CELLS = 400, 24, 20
_CELL_WIDTH, _CELL_HEIGHT, _CELL_SIZE = 100.0, 12.0, 10.0


class Spot(NamedTuple):
    """A phrase and its place."""

    rows: Sequence[TextRow]
    row: int
    column: int

    @property
    def phrase(self) -> Phrase:
        return self.rows[self.row].phrases[self.column]

    @property
    def text(self) -> str:
        return self.phrase.text[:_LONGEST_PHRASE]

    def beside(self, step: int = 1) -> "Spot | None":
        """The next phrase of its row. A colon of its own is passed over."""
        column, phrases = self.column + step, self.rows[self.row].phrases
        if not 0 <= column < len(phrases):
            return None
        found = self._replace(column=column)
        return found.beside(step) if found.text == ":" else found

    def run(self) -> list["Spot"]:
        """It and the phrases that follow it closely, as the parts of a footer do between their bars."""
        following = self.beside()
        is_close = following and following.phrase.left - self.phrase.right < _CLOSE * self.phrase.size
        return [self, *following.run()] if following and is_close else [self]

    def column_from(self, step: int = 1) -> Iterator["Spot"]:
        """The phrases that follow closely under it, or with -1 above it, and are aligned with it."""
        last, farthest = self.rows[self.row], _FIRST_BELOW
        for at in range(self.row + step, self.row + step * _MOST_ROWS_BELOW, step):
            if not 0 <= at < len(self.rows):
                return
            row = self.rows[at]
            if row.page != last.page or abs(row.y - last.y) > farthest * self.phrase.size:
                return
            offsets = [_offset(self.phrase, phrase) for phrase in row.phrases]
            if min(offsets) < _ALIGNED:
                yield Spot(self.rows, at, offsets.index(min(offsets)))
                last, farthest = row, _NEXT_BELOW

    def under(self) -> "Spot | None":
        return next(self.column_from(), None)

    def above(self) -> "Spot | None":
        return next(self.column_from(-1), None)


def _offset(one: Phrase, other: Phrase) -> float:
    """In ems, for text that is set flush left, flush right or centred."""
    left, right = one.left - other.left, one.right - other.right
    # The lines of a value may hang under its first word, after the label's colon.
    hanging = (word.left - other.left for label, word in pairwise(one.words) if label.text.endswith(":"))
    return min(*map(abs, hanging), abs(left), 2 * abs(right), abs(left + right)) / one.size


def spots_in(rows: Sequence[TextRow]) -> list[Spot]:
    searched = _ends(range(len(rows)), _ROWS_SEARCHED)
    spots = [Spot(rows, at, column) for at in searched for column in range(len(rows[at].phrases))]
    return _ends(spots, _PHRASES_SEARCHED)


def _ends(items: Sequence[T], count: int) -> list[T]:
    return list(items) if len(items) <= 2 * count else [*items[:count], *items[-count:]]


def rows_of_cells(cells: Sequence[Sequence[str]]) -> list[TextRow]:
    """Lay out a sheet's rows as a page. A cell with several lines takes several rows."""
    rows: list[TextRow] = []
    for row in _ends(cells, _ROWS_SEARCHED):
        for texts in zip_longest(*(cell.splitlines()[:_MOST_ROWS_BELOW] for cell in row), fillvalue=""):
            y = len(rows) * _CELL_HEIGHT
            phrases = [
                Phrase([Word(text.strip(), at * _CELL_WIDTH, (at + 0.8) * _CELL_WIDTH, y, _CELL_SIZE)])
                for at, text in enumerate(texts)
                if text.strip()
            ][:_MOST_CELLS]
            rows += [TextRow(phrases, y, None)] if phrases else []
    return rows
