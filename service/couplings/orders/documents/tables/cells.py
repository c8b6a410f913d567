"""A sheet as people see it: its cells, and what is merged, hidden or struck through."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from couplings import limits
from couplings.errors import LimitError

Row = Sequence[str]
Mark = Literal["hidden", "struck", "unseen", "raised", "error", "formula"]
"""A row is `hidden`. A cell is `unseen` in a hidden column, or where it has the colour of its ground."""
WHOLE_ROW = -1
BLACK, WHITE = "000000", "FFFFFF"


def cell(row: Row, at: int | None) -> str:
    return row[at] if at is not None and at < len(row) else ""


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
        self.units: dict[int, str] = {}
        """What a number format shows beside a cell's figure."""


class Merge(NamedTuple):
    first_row: int
    last_row: int
    column: int


class Style(NamedTuple):
    """A cell's format, in any kind of workbook. Colours are RGB in hexadecimal, or any other name."""

    is_struck: bool = False
    ink: str = BLACK
    ground: str = WHITE
    number_format: str = ""

    @property
    def mark(self) -> Mark | None:
        # The first digit of each channel is enough, since colours that are nearly the same look the same.
        is_unseen = self.ink.upper()[-6::2] == self.ground.upper()[-6::2] or self.number_format.startswith(
            ";;"
        )
        return "struck" if self.is_struck else "unseen" if is_unseen else None

    @property
    def unit(self) -> str:
        """The words that the format adds to a figure, as `0 "sets"` does."""
        pieces = re.findall(r'"([^"]*)"|\\(.)|([%€£])|\[\$([^\]-]*)', self.number_format.partition(";")[0])
        return "".join(map("".join, pieces)).strip()


@dataclass
class Looks:
    """Rows and columns count from 0."""

    marks: dict[tuple[int, int], Mark] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    comments: list[tuple[int, str]] = field(default_factory=list)
    units: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden_columns: set[int] = field(default_factory=set)
    texts: list[str] = field(default_factory=list)
    """Those outside the cells: text boxes, and the page's header and footer."""
    pictures: list[int] = field(default_factory=list)
    """The row in which each starts."""
    striking_rules: list[range] = field(default_factory=list)
    """The rows that a conditional format may strike through or hide."""

    def apply(self, row: int, column: int, style: Style) -> None:
        if mark := style.mark:
            self.marks.setdefault((row, column), mark)
        unit = style.unit
        if unit and "@" in style.number_format.partition(";")[0]:
            self.comments.append((row, unit))
        elif unit:
            self.units[row, column] = unit

    def hide_columns(self, first: int, count: int) -> None:
        self.hidden_columns.update(range(first, min(first + count, limits.ORDER_COLUMNS)))

    def add_margin(self, text: str) -> None:
        """Add a page's header or footer, without Excel's codes for fonts, places and page numbers."""
        self.texts += re.sub(r'&(?:"[^"]*"|K\w{6}|[0-9]+|[A-Z])', " ", re.sub("&[LCR]", "\n", text)).split(
            "\n"
        )


class Sheet(NamedTuple):
    name: str
    rows: list[list[str]]
    looks: Looks
    is_hidden: bool = False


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

    def text_at(at: int, column: int) -> str:
        return cell(rows[at], column) if at < len(rows) else ""

    unseen: dict[tuple[int, int], Mark] = {
        (at, column): "unseen"
        for at, row in enumerate(rows if looks.hidden_columns else ())
        for column in looks.hidden_columns.intersection(range(len(row)))
    }
    for at, column in (place for place in looks.units if isinstance(text_at(*place), Number)):
        marked(at, column).units[column] = looks.units[at, column]
    for (at, column), mark in (unseen | looks.marks).items():
        if mark in ("error", "formula"):
            row = marked(at, column)
            row[column] = row[column] or ("=…" if mark == "formula" else "#…")
        if at < len(rows) and (any(rows[at]) if column == WHOLE_ROW else text_at(at, column)):
            marked(at, column).marks[column] = mark
    for at, merge in _covered(looks.merges, len(rows)):
        if shown := text_at(merge.first_row, merge.column):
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
