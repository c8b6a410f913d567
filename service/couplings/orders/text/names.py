"""Finds the families' names in a text, each with the code that follows it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from couplings.catalogue import Product
from couplings.codes import patterns
from couplings.codes.patterns import GAP, LETTER, WORD_START, compiled
from couplings.codes.reading import Reading
from couplings.definition.order_words import order_words_of
from couplings.engine.by_rules import known_values

# EDIFACT joins pieces of text without a space, as in "CouplingXYZ 100".
_NAME_START = rf"(?:{WORD_START}|(?-i:(?<=[a-z])(?=[A-Z]{{2}})))"
_VOLTS_BEFORE = compiled(r"(?:[0-9]\s?k?V|volts?)[\s-]*\Z")
_UNIT_FOLLOWS = compiled(rf"{GAP}[0-9][0-9.,/-]*\s?(?:k?V|A|Hz|kW|ph|~|%)(?!{LETTER})|/DC")
_NUMBER_FOLLOWS = compiled(rf"{GAP}(?:[A-Z]{GAP})?[0-9]")
# In "MCX 55 f. Pumpe" the f is short for a word.
_ABBREVIATION = re.compile(r"(?<=[^A-Za-z][a-z])(?:\.|/)")
_LOOK_BEHIND = 12
_DISTINCT_LETTERS = 8


class Name(NamedTuple):
    product: Product
    start: int
    end: int
    """Of the code, if there is one."""
    code: Reading | None
    is_distinct: bool
    """It is long, or has a code of known values. A short name alone may be an everyday abbreviation."""
    has_number: bool


class Names:
    def __init__(self, products: Sequence[Product]) -> None:
        self.products = products
        spellings = (
            patterns.phrases([p.family.file.name, *order_words_of(p.family.file).names, p.family.id])
            for p in products
        )
        alternatives = patterns.any_of(f"({spelling})" for spelling in spellings)
        self._pattern = compiled(rf"{_NAME_START}(?:{alternatives})(?!{LETTER}{{2}})")
        self._starts = [(_letters("".join(p.family.file.name.split()[:2])), p) for p in products]

    def find(self, text: str) -> list[Name]:
        names, position = [], 0
        while match := self._pattern.search(text, position):
            product, (start, position) = self.products[(match.lastindex or 1) - 1], match.span()
            exact = product.reader.whole_code(text, position, loose=False)
            code = exact or _lookalike_code(product, text, position)
            if code and text[start].isupper() and _ABBREVIATION.match(text, code.end):
                exact = code = None
            is_distinct = exact is not None or position - start >= _DISTINCT_LETTERS
            if code:
                position = code.end
            elif text[position : position + 1].isalpha() or (not is_distinct and _is_electric(text, match)):
                continue
            has_number = code is not None or _NUMBER_FOLLOWS.match(text, position) is not None
            names.append(Name(product, start, position, code, is_distinct, has_number))
        return names

    def loosely_named(self, text: str) -> Product | None:
        """A full name that is spaced oddly, or cut after its second word."""
        letters = _letters(text)
        return next(
            (p for name, p in self._starts if len(name) >= _DISTINCT_LETTERS and name in letters), None
        )


def _letters(text: str) -> str:
    return text if text.isalpha() and text.isupper() else re.sub(r"[\W_]+", "", text.upper())


def _is_electric(text: str, name: re.Match[str]) -> bool:
    start = name.start()
    return bool(
        _VOLTS_BEFORE.search(text, max(start - _LOOK_BEHIND, 0), start)
        or _UNIT_FOLLOWS.match(text, name.end())
    )


def _lookalike_code(product: Product, text: str, after_name: int) -> Reading | None:
    """One with a value that the family lacks. The "zu" of "… 100 zu Pumpe 3" is no value, nor is CR two."""
    code = product.reader.whole_code(text, after_name, loose=True)
    if code is None:
        return None
    known = known_values(product.model, code.choices)
    unknown = [str(value) for name, value in code.choices.items() if name not in known]
    spellings = (words for values in product.family.file.codes.words.values() for words in values.values())
    words = {word.upper() for some in spellings for word in some}
    is_prose = any(value != value.upper() for value in unknown) or words & set(
        text[after_name : code.end].upper().split()
    )
    return None if is_prose else code
