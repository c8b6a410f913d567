"""Groups the rows of a printed table into its items."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from couplings.orders.documents import words
from couplings.orders.documents.model import Hints, SourceTable
from couplings.orders.documents.printed.layout import Page, TextRow
from couplings.orders.documents.printed.placing import Grid, PlacedRow, date_pattern

# In ems.
_NEXT_ROW, _NEXT_PARAGRAPH, _FARTHEST_ROW = 1.65, 2.0, 4.2
_DISTINCTLY = 1.12


@dataclass
class Item:
    grid: Grid
    rows: list[PlacedRow]
    table: SourceTable


@dataclass
class Stretch:
    """The rows from a header, or from the top of a page, to the next header or the page's end."""

    page: Page
    grid: Grid
    rows: Sequence[PlacedRow]
    has_header: bool


@dataclass
class Items:
    """Takes one stretch after another."""

    hints: Hints
    found: list[Item] = field(default_factory=list)
    rest: list[TextRow] = field(default_factory=list)
    table: SourceTable = field(default_factory=SourceTable)
    is_open: bool = False
    """No final total has followed the last item, so it may go on overleaf."""
    _hangs: bool = False
    _starts_above: bool = False
    """Some item's text has started above its figures."""

    def take(self, stretch: Stretch, titles: Sequence[TextRow] = ()) -> None:
        """`titles` stand above the header. They name its item, if it has one only."""
        count = len(self.found)
        self._take(stretch)
        if len(self.found) == count + 1:
            self.found[-1].rows += map(_title, titles)
        else:
            self.rest += titles

    def _take(self, stretch: Stretch) -> None:
        rows, anchors = stretch.rows, self._anchors(stretch)
        if not anchors:
            end = self._go_on(stretch, len(rows))
            self._close(rows[end:])
            return
        hangs = self._hangs = self._hangs or (not self.found and _hangs(stretch, anchors))
        cuts = [_cut(stretch, upper, lower, hangs=hangs) for upper, lower in pairwise(anchors)]
        first = anchors[0]
        self._starts_above |= any(cut < anchor for cut, anchor in zip(cuts, anchors[1:], strict=True))
        if hangs or self._starts_above or not self.is_open:
            first = _top(stretch, first)
        self.rest += [row.row for row in rows[self._go_on(stretch, first) : first]]
        end = _end(stretch, anchors[-1], len(rows))
        for start, after in pairwise([first, *cuts, end]):
            if any(map(_says_anything, rows[start:after])):
                self.found.append(Item(stretch.grid, list(rows[start:after]), self.table))
        self.is_open = bool(self.found)
        self._close(rows[end:])

    def _has_code(self, row: PlacedRow) -> bool:
        return self.hints.holds_code(" ".join(phrase.text for phrase in row.wording))

    def _close(self, rows: Sequence[PlacedRow]) -> None:
        self.rest += [row.row for row in rows]
        if any(is_total(row) and not words.pattern("carried").search(row.row.text) for row in rows):
            self.is_open = False

    def _go_on(self, stretch: Stretch, limit: int) -> int:
        """Gives the last item the rows that continue it. Returns the row after them."""
        rows = stretch.rows
        for at, row in enumerate(rows[:limit] if self.is_open else ()):
            is_part = stretch.has_header or row.quantity or stretch.grid.starts_text(row.row.phrases[0])
            is_far = at and row.row.below(rows[at - 1].row) > _FARTHEST_ROW and stretch.has_header
            if is_far or (is_total(row) and not words.pattern("carried").search(row.row.text)):
                break
            if is_part and not is_total(row) and (row.quantity or _is_indented(stretch, row)):
                end = _end(stretch, at, limit)
                self.found[-1].rows += rows[at:end]
                self.rest += [row.row for row in rows[:at]]
                return end
        return 0

    def _anchors(self, stretch: Stretch) -> list[int]:
        """The row of each item that has its position, or else its quantity."""
        anchors: list[int] = []
        is_closed = not stretch.has_header and not self.is_open
        is_numbered = any(column.role == "line" for column in stretch.grid.columns)
        awaits_quantity = self.is_open and not any(row.quantity for row in self.found[-1].rows)
        for at, row in enumerate(stretch.rows):
            if is_total(row):
                is_closed = is_closed or not words.pattern("carried").search(row.row.text)
            elif row.position and self._is_numbered_item(stretch, at, is_closed=is_closed):
                anchors.append(at)
                awaits_quantity, is_closed = not row.quantity, False
            elif row.quantity and awaits_quantity and not is_closed:
                awaits_quantity = False
            elif row.quantity and self._is_counted_item(
                stretch, at, is_sure=not is_closed and not is_numbered, is_first=not (anchors or self.found)
            ):
                anchors.append(at)
                is_closed = False
        return anchors

    def _is_numbered_item(self, stretch: Stretch, at: int, *, is_closed: bool) -> bool:
        """Terms are numbered too."""
        row, following = stretch.rows[at], stretch.rows[at + 1 : at + 8]
        if is_delivery(row) and not row.position.isdigit():
            return False
        own = [
            row,
            *following[: next((n for n, later in enumerate(following) if later.position), len(following))],
        ]
        has_quantity = any(later.quantity for later in own)
        return has_quantity or (not is_closed and (any(map(self._has_code, own)) or len(row.cells) > 1))

    def _is_counted_item(self, stretch: Stretch, at: int, *, is_sure: bool, is_first: bool) -> bool:
        row = stretch.rows[at]
        if self._has_code(row) or (row.texts("amount") and (row.wording or is_sure)):
            return True
        is_near = at == 0 or row.row.below(stretch.rows[at - 1].row) < 2 * _FARTHEST_ROW
        return is_sure and is_near and (is_first or not is_delivery(row))


def _title(row: TextRow) -> PlacedRow:
    """Without the number that opens it."""
    return PlacedRow(row, [(None, phrase) for phrase in row.phrases if not phrase.text.rstrip(".").isdigit()])


def _says_anything(row: PlacedRow) -> bool:
    """A form has more numbered rows than it needs."""
    return bool(re.search(r"[^\W0]", row.row.text.replace(row.position, "", 1)))


def is_total(row: PlacedRow) -> bool:
    label = re.split("[0-9]", row.row.text, maxsplit=1)[0]
    if row.position or (row.quantity and row.texts("price")) or len(label.split()) > 7:
        return False
    has_figure = label != row.row.text or len(label.split()) < 3
    return bool(
        words.pattern("carried").search(label) or (has_figure and words.pattern("totals").search(label))
    )


def is_schedule(row: PlacedRow) -> bool:
    """It has nothing but dates, figures and the words of a delivery schedule."""
    rest = date_pattern().sub("", " ".join(phrase.text for phrase in row.wording))
    for name in ("deliveries", "quantity labels", "counted in"):
        rest = words.pattern(name).sub("", rest)
    return not re.search(r"[^\W\d]", rest)


def is_delivery(row: PlacedRow) -> bool:
    return bool(row.quantity and date_pattern().search(row.row.text)) and is_schedule(row)


def _is_ruled_above(stretch: Stretch, at: int) -> bool:
    upper, lower = stretch.rows[at - 1].row, stretch.rows[at].row
    columns = [column for column in stretch.grid.columns if column.role in ("code", "description")]
    middles = [(column.left + column.right) / 2 for column in columns]
    return all(stretch.page.is_ruled_between(upper, lower, middle, middle) for middle in middles)


def _gap_above(stretch: Stretch, at: int) -> float:
    return stretch.rows[at].row.y - stretch.rows[at - 1].row.y


def _is_indented(stretch: Stretch, row: PlacedRow) -> bool:
    """Text at the table's own margin is not that of an item, unless the items' text starts there."""
    first = stretch.grid.columns[0]
    return first.role != "line" or row.row.left > first.right or stretch.grid.starts_text(row.row.phrases[0])


def _top(stretch: Stretch, anchor: int) -> int:
    """The first of the rows that stand close above the anchor."""
    at, rows = anchor, stretch.rows
    while at and not _is_ruled_above(stretch, at) and not is_total(rows[at - 1]):
        if rows[at].row.below(rows[at - 1].row) > _NEXT_ROW or not _is_indented(stretch, rows[at - 1]):
            break
        at -= 1
    return at


def _hangs(stretch: Stretch, anchors: Sequence[int]) -> bool:
    """Whether the figures stand beside or under an item's last row, as Excel sets them."""
    rows, last = stretch.rows, anchors[-1]
    has_rows_below = last + 1 < _end(stretch, last, len(rows))
    is_bare = not rows[anchors[0]].wording
    return stretch.has_header and _top(stretch, anchors[0]) < anchors[0] and (is_bare or not has_rows_below)


def _cut(stretch: Stretch, upper: int, lower: int, *, hangs: bool) -> int:
    """The first row of the lower item."""
    between = range(lower, upper, -1)
    if ruled := next((at for at in between if _is_ruled_above(stretch, at)), None):
        return ruled
    widest = max(between, key=lambda at: round(_gap_above(stretch, at)))
    gaps = [_gap_above(stretch, at) for at in between]
    is_close = stretch.rows[lower].row.below(stretch.rows[lower - 1].row) < _NEXT_ROW
    if is_close and max(gaps) > _DISTINCTLY * gaps[0] and not (hangs and max(gaps) < _DISTINCTLY * gaps[-1]):
        return widest
    return upper + 1 if hangs and (is_close or max(gaps) < _DISTINCTLY * gaps[-1]) else lower


def _end(stretch: Stretch, anchor: int, limit: int) -> int:
    """The row after the last item of a stretch."""
    rows = stretch.rows
    for at in range(anchor + 1, limit):
        row, gap = rows[at], rows[at].row.below(rows[at - 1].row)
        if is_total(row) or gap > _FARTHEST_ROW:
            return at
        is_set_in = row.row.left > stretch.grid.columns[0].right and stretch.grid.starts_text(
            row.row.phrases[0]
        )
        is_apart = gap > _NEXT_PARAGRAPH or _is_ruled_above(stretch, at) or not _is_indented(stretch, row)
        if is_apart and not (is_set_in or row.quantity):
            return at
    return limit
