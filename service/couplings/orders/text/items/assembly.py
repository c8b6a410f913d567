"""What couplings and parts share when a line's facts are put together."""

from dataclasses import dataclass, field
from functools import cached_property

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import BoreWord, Count, Fact, Feature, Remark, Stated
from couplings.orders.text.kinds import LINKING, TECHNICAL, Kind
from couplings.orders.text.tokens import Joint

_MAY_FOLLOW: tuple[Kind, ...] = (
    *TECHNICAL,
    *LINKING,
    "driver",
    "driven",
    "motor",
    "machine",
    "usual",
    "coupling",
)
_LONGEST_LIST = 32
_FEATURE = "a feature"


@dataclass
class Assembly:
    line: Cursor
    loose: list[Remark] = field(default_factory=list)
    """What belongs to nothing."""
    counts: list[Count] = field(default_factory=list)
    """Those that count the line's own item."""

    def hold(self, first: int, after: int) -> None:
        self.loose.append(Remark(self.line.place(first, after), "loose"))

    @cached_property
    def _said(self) -> dict[int, set[str]]:
        """Clause → the options and features that it speaks of."""
        said: dict[int, set[str]] = {}
        for stated in self.line.noted(Stated):
            said.setdefault(stated.place.clause, set()).update((stated.base, stated.base.rpartition("_")[0]))
        for feature in self.line.noted(Feature):
            said.setdefault(feature.place.clause, set()).add(_FEATURE)
        return said

    @cached_property
    def _starting(self) -> dict[int, Fact]:
        return {fact.place.first: fact for fact in self.line.facts}

    def has_value(self, fact: Fact, bases: set[str]) -> bool:
        """In its clause, or right after it, as in "spider, blue"."""
        following = self._starting.get(fact.place.after)
        if isinstance(following, Stated) and following.base in bases:
            return following.place.field == fact.place.field
        return not self._said.get(fact.place.clause, set()).isdisjoint({*bases, _FEATURE})

    def is_in_technical_clause(self, fact: Fact) -> bool:
        return fact.place.clause in self._said and not self.line.in_commercial_clause(fact.place.first)

    def is_contained(self, at: int, *also: Kind) -> bool:
        """Within a list that "including", "complete:" or a bracket opens."""
        line, in_brackets = self.line, True
        for before in range(at, max(at - _LONGEST_LIST, -1), -1):
            term = line.terms[before]
            is_heading = "complete" in term.senses and ":" in line.terms[before + 1].gap
            if is_heading or line.has(before, "containing", *also) or (in_brackets and "(" in term.gap):
                return True
            if term.joint == Joint.FIELD:
                break
            in_brackets = in_brackets and ")" not in term.gap
        return False

    def check_words(self) -> None:
        """A bore that is named must have a figure, and bolts must be said to come with the item."""
        line = self.line
        for feature in line.noted(Feature):
            at = feature.place.first
            if line.has(at, "other_part") and not self.is_contained(at, "with"):
                self.hold(at, at + 1)
            self.check_what_follows(feature)
        for word in line.noted(BoreWord):
            self._check_bore_word(word)

    def _check_bore_word(self, word: BoreWord) -> None:
        line, at = self.line, word.place.first
        if name := line.detail(at, "feature"):
            line.note(Feature(word.place, name))
            if not self.has_value(word, {"bore"}) or not line.figure_follows(
                line.skip(at + 1, "glue", "bore")
            ):
                self.check_what_follows(word)
        elif not (
            self.has_value(word, {"bore"})
            or line.has(at + 1, "driver", "driven", "motor")
            or (
                line.is_near(at)
                and line.terms[at - 1].shape == "code"
                and not line.goes_on(at + 1, "glue", "qualifier", "for")
            )
        ):
            self.hold(at, at + 1)

    def check_what_follows(self, fact: Fact) -> None:
        """Each word of "keyway by us" or "bushes from stock" is harmless, and together they are a wish."""
        line, at = self.line, fact.place.after
        after = line.skip(at, "glue", "qualifier")
        if after == at or line.has(at, "for"):
            return
        if not line.is_near(after):
            self.hold(fact.place.first, after)
        elif (
            line.terms[after].shape == "word"
            and line.terms[after].senses
            and not line.has(after, *_MAY_FOLLOW)
        ):
            self.hold(fact.place.first, after + 1)
