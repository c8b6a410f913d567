"""A page as words in rows. Lengths are in points, and `y` grows downwards."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from couplings.orders.documents.model import Notice

STRUCK = "\u0336"
"""Follows what is struck through, in a line of text."""

# In ems.
_SAME_ROW, _WORD_GAP, _SPACED_GAP, _JUSTIFIED_GAP = 0.3, 0.42, 1.0, 3.0
OVERLAP = 0.15
"""Kerning moves letters closer, but not by this much."""
_LEADER = re.compile(r"[._…]{4,}")
"""A row of points that leads the eye from a label to its value."""
_MOST_CELLS = 40
"""A row with more is no row of a table."""
_TYPED_SIZE, _TYPED_WIDTH, _TYPED_HEIGHT = 10.0, 6.0, 12.0


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    y: float
    """Its baseline."""
    size: float
    spaces: int = 0
    """How many were typed before it. The next cell of a table follows with none."""
    mark: str = ""
    """The phrase for why a line with this word is in doubt, such as "row-struck"."""


class Rule(NamedTuple):
    """A line or a box's edge. `at` is the y of a level one, and the x of an upright one."""

    at: float
    start: float
    end: float


class Phrase:
    """Words that stand together."""

    __slots__ = ("left", "right", "size", "text", "words")

    def __init__(self, words: Sequence[Word]) -> None:
        self.words, self.text = words, " ".join(word.text for word in words)
        self.left, self.right, self.size = words[0].left, words[-1].right, max(word.size for word in words)


@dataclass(eq=False)
class TextRow:
    phrases: Sequence[Phrase]
    y: float
    page: int | None

    @cached_property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

    @cached_property
    def size(self) -> float:
        return max(phrase.size for phrase in self.phrases)

    @property
    def left(self) -> float:
        return self.phrases[0].left

    @property
    def notices(self) -> tuple[Notice, ...]:
        marks = dict.fromkeys(word.mark for phrase in self.phrases for word in phrase.words if word.mark)
        return tuple(Notice("not-an-order", mark, self.text) for mark in marks)

    def below(self, other: "TextRow") -> float:
        """In ems. Rows of one paragraph are about 1.2 apart."""
        return (self.y - other.y) / min(self.size, other.size)


@dataclass
class Page:
    number: int | None
    rows: Sequence[TextRow]
    levels: Sequence[Rule] = ()
    """Sorted."""
    uprights: Sequence[Rule] = ()
    stamps: Sequence[str] = ()
    """Text that runs in another direction."""
    unseen: Sequence[str] = ()
    """Text that the file has and the page does not show."""
    notices: list[Notice] = field(default_factory=list)

    def is_ruled_between(self, upper: TextRow, lower: TextRow, left: float, right: float) -> bool:
        first, after = (bisect_left(self.levels, (y,)) for y in (upper.y, lower.y - 0.6 * lower.size))
        return any(rule.start <= left + 2 and rule.end >= right - 2 for rule in self.levels[first:after])


def page_of(
    number: int | None, words: Iterable[Word], levels: Iterable[Rule] = (), uprights: Sequence[Rule] = ()
) -> Page:
    rows, rules = [], list(levels)
    for run in _same_baseline(words):
        y = run[0].y
        for first, second in pairwise(run):
            if _overprints_figure(first, second):
                second.mark = "row-overprinted"
        # A typewriter draws its rules with dashes, and the walls of its cells with bars.
        if all(re.fullmatch(r"[-=_─═+|┼├┤┌┐└┘┬┴*]+", word.text) for word in run):
            rules.append(Rule(y - 0.3 * run[0].size, run[0].left, run[-1].right))
        else:
            walls = sorted(rule.at for rule in uprights if rule.start < y - 1 < rule.end)
            rows.append(TextRow(_phrases(_with_whole_leaders(run), walls), y, number))
    return Page(number, [row for row in rows if row.phrases], sorted(rules), uprights)


def _with_whole_leaders(words: Sequence[Word]) -> list[Word]:
    """Make one word of a leader that has spaces between its points."""
    runs = [list(run) for _, run in groupby(words, lambda word: word.text == ".")]
    return [
        word
        for run in runs
        for word in (
            [replace(run[0], text="." * len(run), right=run[-1].right)] if run[0].text == "." else run
        )
    ]


def _overprints_figure(first: Word, second: Word) -> bool:
    overlaps = second.left < first.right - OVERLAP * first.size and first.text != second.text
    return overlaps and any(map(str.isdigit, first.text[-2:] + second.text[:2]))


def _same_baseline(words: Iterable[Word]) -> list[list[Word]]:
    runs: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.y):
        if runs and word.y - runs[-1][0].y <= _SAME_ROW * min(word.size, runs[-1][0].size):
            runs[-1].append(word)
        else:
            runs.append([word])
    return [sorted(run, key=lambda word: word.left) for run in runs]


def _phrases(words: Sequence[Word], walls: Sequence[float]) -> list[Phrase]:
    groups: list[list[Word]] = [[]]
    gaps = [-1.0, *(word.left - last.right for last, word in pairwise(words))]
    for at, word in enumerate(words):
        # Justified text has wide gaps, but all alike, and words in lower case.
        near = slice(max(at - 2, 0), at + 3)
        is_alike = word.spaces == 1 and sum(abs(gaps[at] - gap) < 0.1 for gap in gaps[near]) > 2
        is_justified = is_alike and any(other.text.islower() for other in words[near])
        last = groups[-1][-1] if groups[-1] else None
        if word.text in ("|", "│", "¦") or _LEADER.fullmatch(word.text):
            groups.append([])
        elif last is None or _goes_on(last, word, walls, is_justified=is_justified):
            groups[-1].append(word)
        # Bold type may be the same word, printed twice.
        elif word.text != last.text or word.left - last.left > 0.2 * word.size:
            groups.append([word])
    groups = [group for group in groups if group]
    return [Phrase(group) for group in groups] if len(groups) <= _MOST_CELLS else [Phrase(words)]


def _goes_on(last: Word, word: Word, walls: Sequence[float], *, is_justified: bool) -> bool:
    gap = (word.left - last.right) / word.size
    is_walled = bisect_left(walls, last.right - 1) != bisect_left(walls, word.left + 1)
    is_prose = is_justified and word.text[0].isalpha() and last.text[0].isalpha()
    widest = _JUSTIFIED_GAP if is_prose else _SPACED_GAP if word.spaces == 1 else _WORD_GAP
    return not is_walled and -0.2 < gap < widest


def typed_page(lines: Iterable[str]) -> Page:
    """Plain text, as a typewriter sets it."""
    words = [
        Word(
            match[2].replace(STRUCK, "") or STRUCK,
            match.start(2) * _TYPED_WIDTH,
            match.end() * _TYPED_WIDTH,
            at * _TYPED_HEIGHT,
            _TYPED_SIZE,
            len(match[1]),
            "row-struck" if STRUCK in match[2] else "",
        )
        for at, line in enumerate(lines)
        for match in re.finditer(r"(\s*+)(\S+)", line.replace("\t", " \t").expandtabs().rstrip())
    ]
    return page_of(None, words)
