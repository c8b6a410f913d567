"""Looks phrases up, longest first. Endings are free, and compounds are split."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import cast

from couplings.orders.text.kinds import ABBREVIATED, COMPOUND_PIECES, NOUNS, Kind
from couplings.orders.text.tokens import Joint, Shape, Span, Token, tokens

Senses = Mapping[Kind, tuple[str, ...]]
"""Each meaning of a phrase, with its details: an option and its values, a unit's factor, a noun."""

_ENDINGS = ("s", "n", "e", "es", "en", "er", "em", "nen")
ENGLISH_ENDINGS = ("s", "es")
_PLURAL_ENDINGS = ("s", "n", "e", "es", "en")
_LINKS = ("", "s", "n", "en", "es", "e")
_SHORTEST_STEM = 3
_SHORTEST_ABBREVIATION = 4
_WEAK: frozenset[Kind] = frozenset(["office", "plant", "goods"])
_GLUED = "+"
_MODIFIERS = 4
_MOST_PIECES = 3


@dataclass(slots=True)
class Term:
    """One phrase of the vocabulary, or a token that is in none."""

    start: int
    end: int
    key: str
    shape: Shape
    gap: str
    joint: Joint
    senses: Senses
    plural: bool = False

    @property
    def span(self) -> Span:
        return Span(self.start, self.end)


@dataclass(slots=True)
class _Node:
    owner: object
    """The lexicon that may change it."""
    after: dict[str, "_Node"] = field(default_factory=dict)
    senses: dict[Kind, tuple[str, ...]] = field(default_factory=dict)


class Lexicon:
    def __init__(self, base: "Lexicon | None" = None) -> None:
        """It starts with the phrases of `base`, whose nodes it copies only when it changes them."""
        self._root: _Node = _Node(self, dict(base._root.after) if base else {})
        self._endings: dict[str, tuple[str, ...]] = dict(base._endings) if base else {}
        self._wildcards: dict[Kind, tuple[str, ...]] = dict(base._wildcards) if base else {}
        self._forms = lru_cache(maxsize=8192)(self._find_forms)
        self._first_step = lru_cache(maxsize=8192)(lambda key: _step([self._root], self._forms(key)))
        self._pieces = lru_cache(maxsize=8192)(self._find_pieces)

    def add(
        self,
        phrase: str,
        kind: Kind,
        *details: str,
        replace: bool = False,
        endings: tuple[str, ...] = _ENDINGS,
    ) -> None:
        """A `*` at either end of a single word stands for any letters."""
        keys = _keys(phrase)
        if phrase.strip("*") != phrase and len(keys) == 1:
            pattern = ".*" * phrase.startswith("*") + re.escape(keys[0]) + ".*" * phrase.endswith("*")
            self._wildcards[kind] = (*self._wildcards.get(kind, ()), pattern)
        for path in _spellings(keys, has_umlaut=not phrase.isascii()):
            node = self._root
            for key in path:
                child = node.after.get(key)
                if child is None or child.owner is not self:
                    child = _Node(self, dict(child.after), dict(child.senses)) if child else _Node(self)
                node.after[key] = node = child
                self._endings[key] = max(endings, self._endings.get(key, ()), key=len)
            if replace:
                node.senses.clear()
            node.senses.setdefault(kind, details)

    def senses(self, phrase: str) -> Senses:
        return self._exactly(_keys(phrase))

    def _exactly(self, keys: Iterable[str]) -> Senses:
        node: _Node | None = self._root
        for key in keys:
            node = node and node.after.get(key)
        return node.senses if node else {}

    def cover(self, found: Sequence[Token]) -> list[Term]:
        terms: list[Term] = []
        at = 0
        while at < len(found):
            token = found[at]
            after, senses, plural = self._longest(found, at) if token.key else (at + 1, {}, False)
            if not senses and token.shape == "word":
                is_cut = at + 1 < len(found) and found[at + 1].gap.startswith(".")
                terms += self._compound(token, is_cut=is_cut)
            else:
                if token.joint == Joint.FIELD and token.shape == "word":
                    after, senses = self._with_modifiers(found, at, after, senses)
                terms.append(
                    Term(
                        token.start,
                        found[after - 1].end,
                        token.key,
                        token.shape,
                        token.gap,
                        token.joint,
                        senses,
                        plural,
                    )
                )
            at = after
        return terms

    def _longest(self, found: Sequence[Token], start: int) -> tuple[int, Senses, bool]:
        """The token after the longest phrase from here, its senses, and whether it is a plural."""
        nodes, senses, plural = self._first_step(found[start].key)
        after = at = start + 1
        while nodes and at < len(found) and found[at].joint <= Joint.STOP:
            token, at = found[at], at + 1
            forms = self._forms(token.key)
            forms = ((_GLUED + token.key, False), *forms) if token.joint == Joint.GLUED else forms
            nodes, longer, is_plural = _step(nodes, forms)
            if longer:
                after, senses, plural = at, longer, is_plural
        return after, senses, plural

    def _with_modifiers(
        self, found: Sequence[Token], start: int, after: int, senses: Senses
    ) -> tuple[int, Senses]:
        """Stores write BUSH,TAPER for a taper bush."""
        noun = [token.key for token in found[start:after]]
        for _ in range(_MODIFIERS):
            if after == len(found) or found[after].joint != Joint.CLAUSE:
                break
            for length in (2, 1):
                modifier = found[after : after + length]
                whole = self._exactly([*(token.key for token in modifier), *noun])
                if not NOUNS.isdisjoint(whole) and len(modifier) == length:
                    after, senses = after + length, whole
                    break
            else:
                break
        return after, senses

    def _find_forms(self, word: str) -> tuple[tuple[str, bool], ...]:
        """The word and its known stems, each with whether the ending makes a plural."""
        forms = [(word, False)]
        for ending in _ENDINGS if word.isalpha() else ():
            stem = word.removesuffix(ending)
            if stem != word and len(stem) >= _SHORTEST_STEM:
                stems = dict.fromkeys([stem, stem.replace("ae", "a"), re.sub("v$", "f", stem)])
                forms += [
                    (known, ending in _PLURAL_ENDINGS)
                    for known in stems
                    if ending in self._endings.get(known, ())
                ]
        return tuple(forms)

    def _word(self, word: str) -> tuple[Senses, bool]:
        known = ((self._exactly([key]), plural) for key, plural in self._forms(word))
        return next((entry for entry in known if entry[0]), ({}, False))

    def _compound(self, token: Token, *, is_cut: bool) -> Iterator[Term]:
        """Each piece keeps the whole word's span, so that a finding quotes the word."""
        gap, joint = token.gap, token.joint
        pieces = self._pieces(token.key)
        if is_cut and not pieces[0][1]:
            pieces = ((token.key, self._spelt_out(token.key), False),)
        for key, senses, plural in pieces:
            yield Term(token.start, token.end, key, "word", gap, joint, senses, plural)
            gap, joint = "", Joint.GLUED

    def _spelt_out(self, start: str) -> Senses:
        """SAP texts cut words short. It must be the start of one technical word, and of nothing else."""
        words = self._sorted_words
        found = words[bisect_left(words, start) : bisect_left(words, start + "~")]
        if (
            len(start) < _SHORTEST_ABBREVIATION
            or not found
            or not all(word.startswith(found[0]) for word in found)
        ):
            return {}
        senses = self._exactly(found[:1])
        return {} if ABBREVIATED.isdisjoint(senses) else senses

    @cached_property
    def _sorted_words(self) -> list[str]:
        return sorted(word for word, node in self._root.after.items() if node.senses)

    @cached_property
    def _wildcard_patterns(self) -> list[tuple[Kind, re.Pattern[str]]]:
        endings = "|".join(_PLURAL_ENDINGS)
        return [
            (kind, re.compile(f"(?:{'|'.join(some)})(?:{endings})?"))
            for kind, some in self._wildcards.items()
        ]

    def _find_pieces(self, word: str) -> tuple[tuple[str, Senses, bool], ...]:
        matching: Senses = {kind: () for kind, pattern in self._wildcard_patterns if pattern.fullmatch(word)}
        if "wish" in matching or "intent" in matching:
            # "Sonderpumpe" is a wish, whatever else it is.
            matching = {kind: () for kind in matching if kind in ("wish", "intent", "goods")}
            return ((word, matching, False),)
        pieces = self._split(word, _MOST_PIECES)
        # A "Kühlwasserpumpe" is one machine, and a "Schlauchkupplung" no coupling.
        whole = ("not_shaft",) if pieces and "coupling" in pieces[-1][1] else ("machine", "goods")
        return pieces if pieces and matching.keys().isdisjoint(whole) else ((word, matching, False),)

    def _split(self, word: str, most: int) -> tuple[tuple[str, Senses, bool], ...]:
        senses, plural = self._word(word)
        if not COMPOUND_PIECES.isdisjoint(senses):
            return ((word, senses, plural),)
        for cut in range(len(word) - _SHORTEST_STEM, _SHORTEST_STEM - 1, -1) if most > 1 else ():
            senses = self._exactly([word[:cut]])
            if not COMPOUND_PIECES.isdisjoint(senses):
                for link in _LINKS:
                    rest = word[cut:].removeprefix(link)
                    if len(rest) >= _SHORTEST_STEM and (pieces := self._split(rest, most - 1)):
                        # In "Werknorm" the first piece is no label for the second.
                        plain = {
                            "harmless" if kind == "name_label" else kind: d for kind, d in senses.items()
                        }
                        return ((word[:cut], cast("Senses", plain), False), *pieces)
        return ()


def _step(nodes: Sequence[_Node], forms: Iterable[tuple[str, bool]]) -> tuple[list[_Node], Senses, bool]:
    """Follows one word: the nodes that go on, and what the phrase means if it ends here."""
    reached = [(node.after[key], plural) for key, plural in forms for node in nodes if key in node.after]
    if not reached:
        return [], {}, False
    onward = [node for node, _ in reached if node.after]
    (senses, plural), *others = [(node.senses, plural) for node, plural in reached if node.senses] or [
        ({}, False)
    ]
    if others and _WEAK.issuperset(senses):
        # "Days" is an everyday word, and the plural of a period too.
        return onward, senses | others[0][0], others[0][1]
    return onward, senses, plural


def _keys(phrase: str) -> tuple[str, ...]:
    """F2 must stay in one piece: "F 2" may be a type and a quantity."""
    if phrase.isascii() and phrase.replace(" ", "").isalpha():
        return tuple(phrase.lower().split())
    found = tokens(phrase, 0, len(phrase))
    return tuple(
        _GLUED * (at > 0 and token.joint == Joint.GLUED) + token.key for at, token in enumerate(found)
    )


def _spellings(keys: tuple[str, ...], *, has_umlaut: bool) -> Iterator[tuple[str, ...]]:
    """Also as one word, and with the umlauts' dots lost."""
    if keys:
        yield keys
    if len(keys) == 2 and all(key.isalpha() and len(key) > 2 for key in keys):
        yield ("".join(keys),)
    if has_umlaut:
        yield tuple(re.sub("(?<=[aou])e", "", key) for key in keys)
