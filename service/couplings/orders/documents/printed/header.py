"""Finds the header of a printed table. It may wrap, be in two languages, or have two tiers."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from couplings.orders.documents import words
from couplings.orders.documents.model import Hints
from couplings.orders.documents.printed.layout import Page, Phrase, TextRow
from couplings.orders.documents.tables.columns import ITEM, ranked_role

TEXT_ROLES = ("code", "description", ITEM)

_ROW_GAP = 1.9
"""In ems."""
_MOST_ROWS, _MOST_WORDS, _MOST_COLUMNS, _LONGEST_ENDING = 5, 6, 30, 12
# "Supplier item description" and "Requested delivery" are told by one word. The first role that has one wins.
_BY_ONE_WORD = ("amount", "price", "description", "date", "commercial", "quantity", "code", ITEM)
_GUESSED = 9


@dataclass(eq=False)
class Column:
    name: str
    role: str
    """Empty if the name is not known."""
    rank: int
    left: float
    right: float
    tier: int = 0
    """1 if its name stands under that of another column."""

    @property
    def is_known(self) -> bool:
        """Whether its whole name is listed. Otherwise its role is a guess from one word."""
        return self.rank < _GUESSED

    def overlap(self, other: "Phrase | Column") -> float:
        """Negative by their distance, if they are apart."""
        return min(self.right, other.right) - max(self.left, other.left)


class Header(NamedTuple):
    columns: list[Column]
    first_row: int
    after_row: int


def headers_of(page: Page, hints: Hints) -> Iterator[Header]:
    named = {words.key_of(name): role for role, name in hints.columns.items()}
    rows, at, done = page.rows, 0, 0
    while at < len(rows):
        header = _header_at(page, at, done, named) if _known(rows[at], named) > 1 else None
        if header:
            yield header
            done = header.after_row
        at = max(at + 1, done)


def _known(row: TextRow, named: dict[str, str]) -> int:
    """How many of the row's names are known. None, if the row is a sentence or has a figure."""
    if len(row.phrases) > _MOST_COLUMNS or any(
        re.search(r"[0-9]{2}|^[0-9]|[.!?].*[a-z]{4}\.$", p.text) for p in row.phrases
    ):
        return -1
    columns = _columns(row, named)
    if any(not column.role and len(column.name.split()) > _MOST_WORDS for column in columns):
        return -1
    return sum(column.is_known for column in columns)


def _header_at(page: Page, at: int, earliest: int, named: dict[str, str]) -> Header | None:
    rows, first, after = page.rows, at, at + 1

    def belongs(row: TextRow, upper: TextRow, lower: TextRow) -> bool:
        phrase = row.phrases[0]
        if after - first >= _MOST_ROWS or lower.below(upper) > _ROW_GAP or (known := _known(row, named)) < 0:
            return False
        if page.is_ruled_between(upper, lower, phrase.left, phrase.right):
            return False
        is_short = all(len(phrase.text) < _LONGEST_ENDING for phrase in row.phrases)
        ends_names = is_short and (len(row.phrases) > 1 or not phrase.text.istitle() or phrase.text[0] == "(")
        return known > 0 or lower.below(upper) < 1 or ends_names

    while first > earliest and belongs(rows[first - 1], rows[first - 1], rows[first]):
        first -= 1
    while after < len(rows) and belongs(rows[after], rows[after - 1], rows[after]):
        after += 1
    columns = _stacked(rows[first:after], named)
    roles = {column.role for column in columns}
    if "quantity" not in roles or (roles.isdisjoint(TEXT_ROLES) and ("" not in roles or len(roles) < 4)):
        return None
    _widen_to_walls(columns, sorted(rule.at for rule in page.uprights if rule.start < rows[at].y < rule.end))
    return Header(columns, first, after)


def _named(name: str, left: float, right: float, named: dict[str, str]) -> Column:
    role, _, rank = (
        f"{named[key]} 0" if (key := words.key_of(name)) in named else ranked_role(name)
    ).partition(" ")
    if role == "unit" and ranked_role(name.partition(" ")[0]).startswith("quantity"):
        # On paper, "Qty Unit" stands over "2 EA".
        role, rank = "quantity", "2"
    if role:
        return Column(name, role, int(rank or 1), left, right)
    roles = {ranked_role(word).partition(" ")[0] for word in re.split(r"[\s/-]+", name)}
    role = next((role for role in _BY_ONE_WORD if role in roles), "")
    # A "quantity per box" or "quantity delivered" is not what is ordered.
    is_doubtful = role == "quantity" and not roles <= {"quantity", "unit", ITEM}
    return Column(name, "" if is_doubtful or len(name.split()) > _MOST_WORDS else role, _GUESSED, left, right)


def _columns(row: TextRow, named: dict[str, str]) -> list[Column]:
    return [column for phrase in row.phrases for column in _names_in(phrase, named)]


def _names_in(phrase: Phrase, named: dict[str, str]) -> list[Column]:
    """Names may be only a space apart, as in "POS ART-NR"."""
    whole = _named(phrase.text, phrase.left, phrase.right, named)
    if whole.is_known or len(phrase.words) > 2 * _MOST_COLUMNS or "/" in (w.text for w in phrase.words):
        return [whole]
    found, rest = [], phrase.words
    while rest:
        starts = (Phrase(rest[:length]) for length in range(min(3, len(rest)), 0, -1))
        candidates = [
            (_named(start.text, start.left, start.right, named), len(start.words)) for start in starts
        ]
        column, length = next((c for c in candidates if c[0].is_known), candidates[-1])
        found.append(column)
        rest = rest[length:]
    roles = [column.role for column in found if column.is_known]
    is_several = (
        len(roles) == len(found)
        or {"quantity", "unit"} <= set(roles)
        or (len(roles) > 3 and len(roles) > 0.7 * len(found))
    )
    is_one_name = (
        len(found) == 2 and roles[:1] != ["line"] and roles[-1:] in (["date"], ["price"], ["amount"])
    )
    return found if is_several and not (is_one_name and roles[0] not in ("quantity", "unit")) else [whole]


def _stacked(rows: Sequence[TextRow], named: dict[str, str]) -> list[Column]:
    columns: list[Column] = []
    for row in rows:
        above = list(columns)
        for column in _columns(row, named):
            upper = max(reversed(above), key=column.overlap, default=None)
            if upper is None or upper.overlap(column) <= 0:
                columns.append(column)
            elif merged := _merged(upper, column, named):
                columns[columns.index(upper)] = merged
                above.remove(upper)
            else:
                column.tier = 1
                columns.append(column)
    return sorted(columns, key=lambda column: column.left)


def _merged(upper: Column, lower: Column, named: dict[str, str]) -> Column | None:
    """Two known names with different roles are two columns, unless together they are one name."""
    left, right = min(upper.left, lower.left), max(upper.right, lower.right)
    both = _named(f"{upper.name} {lower.name}", left, right, named)
    both.tier = upper.tier
    if both.is_known:
        return both
    sure = [column for column in (upper, lower) if column.is_known]
    roles = {column.role for column in sure}
    is_translated = roles == {"line", ITEM} or (roles <= set(TEXT_ROLES) and abs(upper.left - lower.left) < 2)
    if len(roles) > 1 and not is_translated:
        return None
    if sure and both.role not in ("date", "price", "amount"):
        chosen = min(sure, key=lambda column: (column.role != "line", column.role != "description"))
        both.role, both.rank = chosen.role, chosen.rank + (len(sure) == 1)
    return both


def _widen_to_walls(columns: Sequence[Column], walls: Sequence[float]) -> None:
    def cell(column: Column) -> int:
        return sum(wall < (column.left + column.right) / 2 for wall in walls)

    sharing = Counter(cell(column) for column in columns if not column.tier)
    for column in columns:
        if 0 < (at := cell(column)) < len(walls) and sharing[at] == 1:
            column.left, column.right = walls[at - 1] + 1, walls[at] - 1
