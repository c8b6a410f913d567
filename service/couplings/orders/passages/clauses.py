"""Cuts out of a sentence what the head explains, and splits the rest into clauses."""

import re
from functools import cache

from couplings.orders.documents import words

CUT = "#"
"""Stands where a span was cut out."""

_WORD = re.compile(r"[^\W\d_]{2}")
_LONGEST_CLAUSE = 40
"""In words. In a longer one, a short wish would drown."""


def has_words(text: str) -> bool:
    return bool(_WORD.search(text))


@cache
def _head_span() -> re.Pattern[str]:
    """None of these can hold a word of its own, so cutting one out hides nothing."""
    spans = {
        "mail address": r"[\w.+-]{1,64}@[\w-]{1,64}\.[\w.-]{2,64}",
        "link": r"(?:https?://|www\.|urn:)\S{1,2000}(?<![.,;)])",
        "date": r"[0-9]{1,2}([./-])[0-9]{1,2}\1(?:20)?[0-9]{2}",
        "ISO date": r"20[0-9]{2}-[0-9]{2}-[0-9]{2}(?:T[0-9:.+Z-]{5,20})?",
        "date in words": rf"[0-9]{{1,2}}\.? (?i:{words.any_of('months')}) 20[0-9]{{2}}",
        "UUID": r"(?i:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})",
        "IBAN": r"[A-Z]{2}[0-9]{2} (?:[A-Z]{4} )?[0-9]{4}(?: [0-9]{1,4}){1,7}",
        "phone or long number": r"(?:\+|[A-Z]{1,3}[-/]?)?[0-9](?:[ ()/.-]{0,2}[0-9]){6,24}[A-Z]?",
        "street": r"[0-9]{1,5} [A-Z][a-z]{1,20} (?:Road|Street|Lane|Avenue)",
        "German street": r"[A-Z]\w{1,30}(?:straße|str\.|weg) [0-9]{1,4}",
    }
    return re.compile(rf"(?<![\w@.])(?:{'|'.join(spans.values())})(?!\w)")


def without_head(sentence: str) -> str:
    return _head_span().sub(CUT, sentence)


@cache
def _clause_end() -> re.Pattern[str]:
    """A short value stays with its label, as in "On hold: no". A firm's name after "by" stands apart."""
    marks = r"[,;](?![0-9])|[()|·•\n]|\s[-–—/]\s|[.!](?=\s[^\W\d])|(?<=\?)\s|:(?=(?:\s\S{1,40}){3})"
    firm = rf"(?:(?-i:[A-Z])\S{{1,30}} ){{1,4}}{words.any_of('legal forms')}"
    link = r"(?<= [^\W\d]{2})|(?<= [^\W\d]{3})|(?<= durch)"
    return re.compile(rf"{marks}|\s(?={words.any_of('closings')})|(?:{link}) (?={firm})", re.IGNORECASE)


def clauses_of(text: str) -> list[str]:
    """A piece without a word, such as a date after a comma, stays with the clause before it."""
    clauses: list[list[str]] = []
    for piece in _clause_end().split(text):
        if not clauses or has_words(piece):
            clauses.append([])
        clauses[-1] += piece.split()
    starts = ((clause, at) for clause in clauses for at in range(0, len(clause), _LONGEST_CLAUSE))
    return [" ".join(clause[at : at + _LONGEST_CLAUSE]) for clause, at in starts]
