"""A sheet as people see it: its cells, and what is merged, hidden or struck through."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from couplings import limits
from couplings.errors import LimitError

Row = Sequence[str]
Mark = Literal["hidden", "struck", "error", "formula"]
WHOLE_ROW = -1


class Number(str):
    """A workbook's numeric cell. Its point is a decimal point, whatever follows it."""

    __slots__ = ()


class MarkedRow(list[str]):
    def __init__(self, cells: Iterable[str]) -> None:
        super().__init__(cells)
        self.marks: dict[int, Mark] = {}
        self.merged: set[int] = set()
        """The columns whose cell is that of the row above."""
        self.comments: list[str] = []


class Merge(NamedTuple):
    first_row: int
    last_row: int
    column: int


@dataclass
class Looks:
    """Rows and columns count from 0."""

    marks: dict[tuple[int, int], Mark] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    comments: list[tuple[int, str]] = field(default_factory=list)


def as_shown(rows: list[list[str]], looks: Looks) -> list[Row]:
    """The rows that are not empty, each with its marks."""

    def marked(at: int, column: int) -> MarkedRow:
        if at > limits.SHEET_ROWS or column > limits.ORDER_COLUMNS:
            raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
        rows.extend([] for _ in range(at + 1 - len(rows)))
        row = rows[at]
        rows[at] = row = row if isinstance(row, MarkedRow) else MarkedRow(row)
        row.extend([""] * (column + 1 - len(row)))
        return row

    def cell(at: int, column: int) -> str:
        return rows[at][column] if at < len(rows) and column < len(rows[at]) else ""

    for (at, column), mark in looks.marks.items():
        if mark in ("error", "formula"):
            row = marked(at, column)
            row[column] = row[column] or ("=…" if mark == "formula" else "#…")
        if at < len(rows) and (any(rows[at]) if column == WHOLE_ROW else cell(at, column)):
            marked(at, column).marks[column] = mark
    for at, merge in _covered(looks.merges, len(rows)):
        if shown := cell(merge.first_row, merge.column):
            row = marked(at, merge.column)
            row[merge.column] = shown
            row.merged.add(merge.column)
            if mark_above := looks.marks.get((merge.first_row, merge.column)):
                row.marks[merge.column] = mark_above
    for at, comment in looks.comments:
        marked(at, 0).comments.append(comment)
    return [row for row in rows if any(row) or (isinstance(row, MarkedRow) and row.comments)]


def _covered(merges: Iterable[Merge], row_count: int) -> Iterator[tuple[int, Merge]]:
    left = limits.WORKBOOK_CELLS
    for merge in merges:
        below = range(merge.first_row + 1, min(merge.last_row + 1, row_count))
        if (left := left - len(below)) < 0:
            raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
        yield from ((at, merge) for at in below)
