"""Finds garbled codes, and guesses what was meant. A guess is only ever a suggestion."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz.distance import OSA

from couplings import limits
from couplings.catalogue import Product
from couplings.codes.patterns import GAP, LETTER, WORD_START, compiled
from couplings.codes.reading import Reading
from couplings.codes.suffix import Problem
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Named, Remark, Stated
from couplings.orders.text.statement import Garbled
from couplings.orders.text.tokens import Joint, Span

_WORD_BEFORE_NUMBER_OR_NUMBER = compiled(
    rf"{WORD_START}({LETTER}{{2,9}})(?={GAP}(?:[A-Z]{GAP})?[0-9])|(?<![0-9.,])(?=[0-9])"
)
_MISTYPED_DIGITS = re.compile(r"(?<=[0-9])[OoIl]+(?![a-z])|(?<![A-Za-z])[OIl]+(?=[0-9])|(?<=\b[A-Z])[Il]\b")
_AS_DIGITS = str.maketrans("OoIl", "0011")
_UNMISTAKABLE = 4
"""So many values in a family's order make a code, even without the family's name."""


def _with_digits_mended(product: Product, after_name: str, read_to: int) -> Reading | None:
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
            if reading and (
                len(reading.choices) + bool(word) >= _UNMISTAKABLE or (word and reading.complete)
            ):
                return Garbled(product, Span(start.start(), start.end() + reading.end), None, reading)
    return None


def garbled_code(line: Cursor, product: Product) -> Garbled | None:
    """A stray number or letter within a code, or right after it, may be the rest of a value."""
    if not line.noted(Remark) and not any(name.code and name.code.problem for name in line.noted(Named)):
        return None
    name, reach = None, -1
    for fact in line.facts:
        place, term = fact.place, line.terms[fact.place.first]
        if isinstance(fact, Named):
            name, reach = fact, place.after
            if fact.code and fact.code.problem:
                return Garbled(product, place.span, fact.code.problem, None)
        elif name is None or place.first > reach or term.joint == Joint.FIELD:
            continue
        elif isinstance(fact, Stated):
            reach = max(reach, place.after)
        elif isinstance(fact, Remark) and fact.kind == "unknown" and _may_be_rest(line, place.first):
            return _garbled_at(line.text, product, name, term.span)
    return None


def _may_be_rest(line: Cursor, at: int) -> bool:
    term = line.terms[at]
    if (
        term.shape == "word"
        and len(term.key) <= 2
        and (term.joint == Joint.GLUED or not line.has(at, "negation"))
    ):
        return (
            term.joint <= Joint.TIED or line.terms[at + 1].joint <= Joint.TIED or line.typed(at)[0].isupper()
        )
    return line.is_figure(at) or (
        term.joint < Joint.CLAUSE and line.has(at, "pieces", "sets", "unit", "shore", "period")
    )


def _garbled_at(text: str, product: Product, name: Named, stray: Span) -> Garbled:
    start = name.place.span.start
    head = product.reader.head.match(text, start)
    after_name = head.end() if head else name.place.span.end
    rest = text[after_name : after_name + limits.CODE_LENGTH]
    reading = product.reader.scan(rest, 0)
    problem = reading.problem or product.reader.problem_at(rest, 0, reading.end)
    place = after_name + problem.position
    problem = (
        replace(problem, position=place)
        if abs(place - stray.start) <= 2
        else Problem("code-left-over", stray.start)
    )
    meant = _with_digits_mended(product, rest, reading.end)
    return Garbled(
        product, Span(start, max(stray.end, after_name + meant.end if meant else 0)), problem, meant
    )
