"""A line's terms as the rules look at them, and the facts that they note."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, TypeVar

from couplings.definition.options import Value
from couplings.orders.text.facts import Fact, Place, Stated
from couplings.orders.text.kinds import COMMERCIAL, TECHNICAL, Kind
from couplings.orders.text.lexicon import Term
from couplings.orders.text.tokens import Joint, Span
from couplings.orders.text.vocabulary import Vocabulary

F = TypeVar("F", bound=Fact)

_REACH = 8
"""No rule looks farther, which keeps the time linear."""
_END = Term(0, 0, "", "end", "", Joint.FIELD, {})
_PADDING = [_END] * 2 * _REACH
_CLAUSE, _FIELD, _STOP = Joint.CLAUSE, Joint.FIELD, Joint.STOP
_FIGURES = ("number", "inches")
_NOT_ABBREVIATED: tuple[Kind, ...] = ("value", "mm", "feature", "part", "side", "bore")


class Cursor:
    """Indexing past either end gives a term that means nothing."""

    def __init__(self, text: str, terms: list[Term], vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary, self.length = text, vocabulary, len(terms)
        self.terms = terms + _PADDING
        self.facts: list[Fact] = []
        self.explained_by: dict[int, Rule] = {}
        """The rule that took the terms from this one on."""
        self._by_type: dict[type, list[Any]] = {}
        self.kinds: set[Kind] = set()
        """Every meaning that some term may have."""
        self.clauses, self._fields = [-1] * len(self.terms), [-1] * len(self.terms)
        clause = field = -1
        for at, term in enumerate(terms):
            if term.senses and term.end - term.start <= 2:
                self._settle_short_word(at)
            self.kinds.update(term.senses)
            joint = term.joint
            if joint >= _CLAUSE or "and" in term.senses or (joint is _STOP and self._opens_sentence(at)):
                clause += 1
                field += joint is _FIELD
            self.clauses[at], self._fields[at] = clause, field

    def _settle_short_word(self, at: int) -> None:
        term, typed = self.terms[at], self.typed(at)
        has_point = self.terms[at + 1].gap.startswith(".")
        if "value" in term.senses and typed.isalpha():
            is_value = self._is_value(at)
            term.senses = {kind: how for kind, how in term.senses.items() if (kind == "value") == is_value}
        elif typed == "U" and not has_point:
            term.senses = {"unbored": ()}
        elif typed == "no" and not (has_point or self.has(at - 1, "label", "machine")):
            # "No. 3" is a number. Without its point or capital, only a label makes it one.
            term.senses = {"negation": ()}

    def _is_value(self, at: int) -> bool:
        """F is a hub, and "f." is short for a word. Without capitals, the words around it tell."""
        term, following = self.terms[at], self.terms[at + 1]
        may_be_short = len(term.senses) > 1 and following.gap.startswith((".", "/"))
        if not self.typed(at).isupper():
            return not may_be_short and (self._has_no_capitals or self.comes_after(at, "part", "type"))
        if not may_be_short:
            return True
        if "for" in term.senses:
            return not (self.is_item(at + 1) or self.has(at + 1, "coupling", "maker", "machine"))
        if "with" in term.senses:
            return following.gap[0] != "/" or self.has(at + 1, "value") or self.is_figure(at + 1)
        return not ("label" in term.senses and self.is_figure(at + 1))

    def _opens_sentence(self, at: int) -> bool:
        """A point after a short word may end an abbreviation, and after one digit an ordinal."""
        before, term = self.terms[at - 1], self.terms[at]
        if len(before.key) > (1 if before.shape == "number" else 8):
            return True
        is_word = term.shape == "word" and term.key != "ø" and not self.has(at, "feature", "both")
        return is_word and self.has(at - 1, *_NOT_ABBREVIATED)

    @cached_property
    def _has_no_capitals(self) -> bool:
        return self.text.islower()

    @cached_property
    def has_only_capitals(self) -> bool:
        return self.text.isupper()

    @cached_property
    def _commercial_clauses(self) -> set[int]:
        commercial, technical = set(), set()
        for clause, term in zip(self.clauses, self.terms, strict=True):
            if not COMMERCIAL.isdisjoint(term.senses):
                commercial.add(clause)
            elif not TECHNICAL.isdisjoint(term.senses) and "office" not in term.senses:
                technical.add(clause)
        return commercial - technical

    def in_commercial_clause(self, at: int) -> bool:
        """One with a commercial word, and with no technical one."""
        return self.clauses[at] in self._commercial_clauses

    def place(self, first: int, after: int) -> Place:
        span = Span(self.terms[first].start, self.terms[after - 1].end)
        return Place(span, first, after, self.clauses[first], self._fields[first])

    def note(self, fact: Fact) -> None:
        self.facts.append(fact)
        self._by_type.setdefault(type(fact), []).append(fact)

    def state(self, first: int, after: int, base: str, *values: Value, plural: bool = False) -> int:
        self.note(Stated(self.place(first, after), base, values, plural))
        return after

    def noted(self, kind: type[F]) -> Sequence[F]:
        return self._by_type.get(kind, ())

    def fact_before(self, at: int) -> Fact | None:
        """The one that ends right before this term."""
        return next((fact for fact in self.facts[:-4:-1] if fact.place.after == at), None)

    def typed(self, at: int) -> str:
        term = self.terms[at]
        return self.text[term.start : term.end]

    def detail(self, at: int, kind: Kind) -> str | None:
        return next(iter(self.terms[at].senses.get(kind, ())), None)

    def where(self, *kinds: Kind) -> list[int]:
        if self.kinds.isdisjoint(kinds):
            return []
        return [at for at in range(self.length) if self.has(at, *kinds)]

    def has(self, at: int, *kinds: Kind) -> bool:
        return not self.terms[at].senses.keys().isdisjoint(kinds)

    def is_near(self, at: int) -> bool:
        """Whether the term is in the clause of the one before it."""
        return self.terms[at].joint < _CLAUSE

    def goes_on(self, at: int, *kinds: Kind) -> bool:
        term = self.terms[at]
        return term.joint < _CLAUSE and not term.senses.keys().isdisjoint(kinds)

    def comes_after(self, at: int, *kinds: Kind) -> bool:
        return self.terms[at].joint < _CLAUSE and not self.terms[at - 1].senses.keys().isdisjoint(kinds)

    def is_item(self, at: int) -> bool:
        return self.terms[at].shape in ("name", "code")

    def is_figure(self, at: int) -> bool:
        return self.terms[at].shape in _FIGURES

    def figure_follows(self, at: int) -> bool:
        term = self.terms[at]
        return term.joint < _CLAUSE and term.shape in _FIGURES

    def skip(self, at: int, *kinds: Kind) -> int:
        """Past the terms of these kinds, within the clause."""
        terms, end = self.terms, at + _REACH - 2
        while at < end and terms[at].joint < _CLAUSE and not terms[at].senses.keys().isdisjoint(kinds):
            at += 1
        return at

    def back(self, at: int, *kinds: Kind) -> int:
        """The nearest term before `at` that is of none of these kinds; -1 at the start of the clause."""
        terms = self.terms
        for before in range(at - 1, at - _REACH, -1):
            if terms[before + 1].joint >= _CLAUSE:
                break
            if terms[before].senses.keys().isdisjoint(kinds):
                return before
        return -1

    def earlier_in_clause(self, at: int, *kinds: Kind) -> bool:
        terms = self.terms
        for before in range(at - 1, at - _REACH, -1):
            if terms[before + 1].joint >= _CLAUSE:
                break
            if not terms[before].senses.keys().isdisjoint(kinds):
                return True
        return False

    def matched(self, pattern: re.Pattern[str], at: int) -> int | None:
        """The term after the text that the pattern matches from here, if it ends with a term."""
        if at >= self.length or not (match := pattern.match(self.text, self.terms[at].start)):
            return None
        while at < self.length and self.terms[at].start < match.end():
            at += 1
        return at if self.terms[at - 1].end <= match.end() else None


Rule = Callable[[Cursor, int], int | None]
"""Tries a term. If the rule applies, it notes its facts and gives the next term to try."""
