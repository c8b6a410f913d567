"""A line's terms, as the rules look at them."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cached_property

from couplings.orders.text.facts import Fact, Place, Stated
from couplings.orders.text.kinds import COMMERCIAL, TECHNICAL, Kind
from couplings.orders.text.lexicon import Term
from couplings.orders.text.tokens import Joint, Span
from couplings.orders.text.vocabulary import Vocabulary

_REACH = 8
"""No rule looks farther, which keeps the time linear."""
_END = Term(0, 0, "", "end", "", Joint.FIELD, {})
_FIGURES = ("number", "inches")


class Cursor:
    """Indexing past either end gives a term that means nothing."""

    def __init__(self, text: str, terms: Sequence[Term], vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary, self.length = text, vocabulary, len(terms)
        self.terms = [*terms, *[_END] * _REACH]
        self.facts: list[Fact] = []
        self.clauses, self.fields = [-1] * len(self.terms), [-1] * len(self.terms)
        clause = field = -1
        self._has_no_capitals = text.islower()
        for at, term in enumerate(terms):
            if "value" in term.senses and term.end - term.start <= 2 and self.typed(at).isalpha():
                self._settle_letters(at)
            elif term.key == "u" and self.typed(at) == "U" and not self.terms[at + 1].gap.startswith("."):
                term.senses = {"unbored": ()}
            elif "number_sign" in term.senses and "negation" in term.senses:
                self._settle_no(at)
            if term.joint >= Joint.CLAUSE or "and" in term.senses or _ends_sentence(self.terms[at - 1], term):
                clause += 1
                field += term.joint == Joint.FIELD
            self.clauses[at], self.fields[at] = clause, field

    def _settle_no(self, at: int) -> None:
        """ "No. 3" is a number. Without a point or a capital, only a label makes it one."""
        is_marked = self.terms[at + 1].gap.startswith((".", ":")) or not self.typed(at).islower()
        if not (is_marked or self.has(at - 1, "label", "machine")):
            self.terms[at].senses = {"negation": ()}

    def _settle_letters(self, at: int) -> None:
        """F is a hub, and "f." is short for a word. Without capitals, the words before it tell."""
        term, typed = self.terms[at], self.typed(at)
        is_abbreviated = len(term.senses) > 1 and self.terms[at + 1].gap.startswith((".", "/"))
        if typed.isupper():
            following = self.terms[at + 1]
            is_number = "label" in term.senses and self.is_figure(at + 1)
            is_for = "for" in term.senses and (following.shape in ("name", "code") or self.has(at + 1, "coupling", "maker", "machine"))
            is_with = "with" in term.senses and following.gap.startswith("/") and not (self.has(at + 1, "value") or self.is_figure(at + 1))
            is_value = not (is_abbreviated and (is_number or is_for or is_with))
        else:
            is_value = self.comes_after(at, "part", "type") or (self._has_no_capitals and not is_abbreviated)
        term.senses = {kind: details for kind, details in term.senses.items() if (kind == "value") == is_value}

    @cached_property
    def has_only_capitals(self) -> bool:
        return self.text.isupper()

    @cached_property
    def commercial_clauses(self) -> set[int]:
        """Those with a commercial word, and with no technical one."""
        clauses = list(zip(self.clauses, self.terms, strict=True))
        commercial = {clause for clause, term in clauses if not COMMERCIAL.isdisjoint(term.senses)}
        return commercial - {clause for clause, term in clauses if not TECHNICAL.isdisjoint(term.senses) and not self._is_also_commercial(term)}

    @staticmethod
    def _is_also_commercial(term: Term) -> bool:
        return not term.senses.keys().isdisjoint(("week", "office", "harmless")) or term.key == "end"

    def place(self, first: int, after: int) -> Place:
        span = Span(self.terms[first].start, self.terms[after - 1].end)
        return Place(span, first, after, self.clauses[first], self.fields[first])

    def typed(self, at: int) -> str:
        return self.text[self.terms[at].start : self.terms[at].end]

    def has(self, at: int, *kinds: Kind) -> bool:
        return not self.terms[at].senses.keys().isdisjoint(kinds)

    def goes_on(self, at: int, *kinds: Kind) -> bool:
        """Whether the term is of such a kind, and in the clause of the one before it."""
        return self.terms[at].joint < Joint.CLAUSE and self.has(at, *kinds)

    def comes_after(self, at: int, *kinds: Kind) -> bool:
        return self.terms[at].joint < Joint.CLAUSE and self.has(at - 1, *kinds)

    def is_near(self, at: int) -> bool:
        return self.terms[at].joint < Joint.CLAUSE

    def is_figure(self, at: int) -> bool:
        return self.terms[at].shape in _FIGURES

    def figure_follows(self, at: int) -> bool:
        return self.terms[at].joint < Joint.CLAUSE and self.terms[at].shape in _FIGURES

    def follows_bore(self, at: int) -> bool:
        return any(isinstance(f, Stated) and f.base == "bore" and at - f.place.after in (0, 1) for f in self.facts[-2:])

    def skip(self, at: int, *kinds: Kind) -> int:
        """Past the terms of these kinds, within the clause."""
        end = at + _REACH - 2
        while at < end and self.goes_on(at, *kinds):
            at += 1
        return at

    def back(self, at: int, *kinds: Kind) -> int:
        """The nearest term before `at` that is of none of these kinds; -1 at the start of the clause."""
        for before in range(at - 1, at - _REACH, -1):
            if self.terms[before + 1].joint >= Joint.CLAUSE:
                break
            if not self.has(before, *kinds):
                return before
        return -1

    def earlier_in_clause(self, at: int, kinds: Collection[Kind]) -> bool:
        for before in range(at - 1, at - _REACH, -1):
            if self.terms[before + 1].joint >= Joint.CLAUSE:
                break
            if self.has(before, *kinds):
                return True
        return False

    def matched(self, pattern: re.Pattern[str], at: int) -> int | None:
        """The term after the text that the pattern matches from here, if it ends with a term."""
        if self.terms[at] is _END or not (match := pattern.match(self.text, self.terms[at].start)):
            return None
        while self.terms[at] is not _END and self.terms[at].start < match.end():
            at += 1
        return at if self.terms[at - 1].end <= match.end() else None


def _ends_sentence(before: Term, term: Term) -> bool:
    """A point after a short word may end an abbreviation, and after one digit an ordinal."""
    if term.joint != Joint.STOP:
        return False
    is_whole = not before.senses.keys().isdisjoint(("value", "mm", "feature", "part", "side", "bore"))
    return len(before.key) > (1 if before.shape == "number" else 8) or (is_whole and term.shape == "word" and term.key != "ø" and term.senses.keys().isdisjoint(("feature", "both")))


Rule = Callable[[Cursor, int], int | None]
"""Tries a term. If the rule applies, it notes its facts and gives the next term to try."""
