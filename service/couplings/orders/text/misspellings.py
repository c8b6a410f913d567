"""Guesses what a garbled code was meant to be. A guess is only ever a suggestion."""

import re
from collections.abc import Sequence

from rapidfuzz.distance import OSA

from couplings import limits
from couplings.catalogue import Product
from couplings.codes.patterns import GAP, LETTER, WORD_START, compiled
from couplings.codes.reading import Reading
from couplings.orders.text.statement import Garbled
from couplings.orders.text.tokens import Span

_WORD_BEFORE_NUMBER_OR_NUMBER = compiled(rf"{WORD_START}({LETTER}{{2,9}})(?={GAP}(?:[A-Z]{GAP})?[0-9])|(?<![0-9.,])(?=[0-9])")
_MISTYPED_DIGITS = re.compile(r"(?<=[0-9])[OoIl]+(?![a-z])|(?<![A-Za-z])[OIl]+(?=[0-9])|(?<=\b[A-Z])[Il]\b")
_AS_DIGITS = str.maketrans("OoIl", "0011")
_UNMISTAKABLE = 4
"""So many values in a family's order make a code, even without the family's name."""


def with_digits_mended(product: Product, after_name: str, read_to: int) -> Reading | None:
    """The code with O and l read as digits, if that takes it further."""
    mended = _MISTYPED_DIGITS.sub(lambda match: match[0].translate(_AS_DIGITS), after_name)
    again = product.reader.scan(mended, 0)
    return again if again.complete and again.end > read_to and not again.problem else None


def code_without_family(products: Sequence[Product], text: str) -> Garbled | None:
    """A code whose family's name is missing, or one slip away."""
    for start in _WORD_BEFORE_NUMBER_OR_NUMBER.finditer(text):
        word, rest = (start[1] or "").upper(), text[start.end() : start.end() + limits.CODE_LENGTH]
        for product in products:
            if word and OSA.distance(word, product.family.id, score_cutoff=1) > 1:
                continue
            reading = product.reader.scan_strictly(rest, 0)
            if reading and (len(reading.choices) + bool(word) >= _UNMISTAKABLE or (word and reading.complete)):
                return Garbled(product, Span(start.start(), start.end() + reading.end), None, reading)
    return None
