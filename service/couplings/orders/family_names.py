"""Finds the places where a text names a family."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from couplings.catalogue import Product
from couplings.codes import patterns
from couplings.codes.patterns import GAP, LETTER, WORD_START, compiled
from couplings.definition.family import Family
from couplings.engine.implied import known_values
from couplings.orders.prose import AMOUNT, FIELD_BREAK

_NUMBER_FOLLOWS = compiled(rf"{GAP}(?:[A-Z]{GAP})?[0-9]")
_SHORT_TOKENS_FOLLOW = compiled(rf"{GAP}(?:\Z|{FIELD_BREAK}|[?]|[^\W_]{{1,2}}[.\s-]+[^\W_]{{1,2}}(?![^\W_]))")
_VOLTS_BEFORE = compiled(r"(?:[0-9]\s?V|volts?)[\s-]*\Z")
# EDIFACT joins pieces of text without a space, as in "CouplingXYZ 100".
_NAME_START = rf"(?:{WORD_START}|(?-i:(?<=[a-z])(?=[A-Z]{{2}})))"
_DISTINCT_LETTERS = 8
_LOOK_AHEAD, _LOOK_BEHIND = 60, 12


class Name(NamedTuple):
    product: Product
    start: int
    end: int


class FamilyNames:
    def __init__(self, products: Sequence[Product]) -> None:
        self._products = products
        self._name_starts = [(_letters("".join(p.family.file.name.split()[:2])), p) for p in products]
        self._name_starts = [
            (name, product) for name, product in self._name_starts if len(name) >= _DISTINCT_LETTERS
        ]
        heads = patterns.any_of(f"({patterns.head(product.family)})" for product in products)
        self._pattern = compiled(rf"{_NAME_START}(?:{heads})(?!{LETTER}{{4}})")

    def _name(self, match: re.Match[str] | None) -> Name | None:
        return Name(self._products[match.lastindex - 1], *match.span()) if match and match.lastindex else None

    def at_start(self, text: str) -> Name | None:
        return self._name(self._pattern.match(text))

    def loosely_named(self, text: str) -> Product | None:
        """A full name that is spaced oddly, or cut after its second word."""
        letters = _letters(text)
        return next((product for name, product in self._name_starts if name in letters), None)

    def next(self, text: str, position: int, *, about_couplings: bool) -> Name | None:
        while name := self._name(self._pattern.search(text, position)):
            if _means_family(name, text, about_couplings=about_couplings):
                return name
            position = name.end
        return None


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.upper())


def _means_family(name: Name, text: str, *, about_couplings: bool) -> bool:
    """A short name may be an everyday abbreviation too, such as the one after "400 V"."""
    product, start, end = name
    if end - start > len(product.family.id):
        return True
    rest = text[end : end + _LOOK_AHEAD].partition(FIELD_BREAK)[0]
    number = _NUMBER_FOLLOWS.match(rest)
    if len(product.family.id) > 2:
        return bool(
            number or _SHORT_TOKENS_FOLLOW.match(rest) or (about_couplings and not rest[:1].isalpha())
        )
    if _vocabulary(product.family).search(rest, 0, _LOOK_AHEAD // 2):
        return bool(number or text[start:end].isupper())
    if not number or AMOUNT.match(rest) or _VOLTS_BEFORE.search(text, max(start - _LOOK_BEHIND, 0), start):
        return False
    reading = product.reader.scan(rest, 0)
    fills_field = not text[:start].rpartition(FIELD_BREAK)[2].strip() and not rest[reading.end :].strip()
    has_known_value = bool(known_values(product.model, reading.choices))
    return about_couplings or not reading.problem or (fills_field and has_known_value)


@cache
def _vocabulary(family: Family) -> re.Pattern[str]:
    """Words that only a code of the family would hold."""
    words = [value for option in family.options.values() for value in option.values if value[0].isupper()]
    words += [entry.words[0] for entry in family.file.codes.on_request]
    words += [option.entry.prefix for option in family.options.values() if option.entry.prefix]
    return compiled(rf"(?<!{LETTER})(?:{patterns.phrases(w for w in words if len(w) > 1)})(?!{LETTER})")
