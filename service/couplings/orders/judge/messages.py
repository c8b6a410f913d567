"""What a buyer wrote for this very order, as in an e-mail, is understood or it holds the order."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from couplings.orders.documents import words
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import BoreWord, Count, PartNoun, Remark

_MOST_UNKNOWN_WORDS = 3
"""In a sentence on a harmless subject, such as opening hours."""
_REFERENCE = re.compile(r"[A-Z/-]{0,12}[0-9][0-9A-Z/.,:-]{2,40}")


class Objection(NamedTuple):
    rule: str
    phrase: str
    at: int
    """Where in the sentence the cause is."""


@cache
def position_reference() -> re.Pattern[str]:
    position, ordinal = words.any_of("positions"), words.any_of("ordinals")
    return re.compile(
        rf"{position}\.? ?(?:no\.? ?|nr\.? ?|#)?[0-9]{{1,5}}(?![0-9])|{ordinal} {position}", re.IGNORECASE
    )


def unaccounted(line: Cursor, *, has_code: bool) -> Iterator[Objection]:
    text = line.text
    if correction := words.pattern("corrections").search(text) or position_reference().search(text):
        yield Objection("text-disagrees", "note-corrects", correction.start())
    for count in () if has_code else line.noted(Count):
        yield Objection("text-disagrees", "note-corrects", count.place.span.start)
    places = [noun.place for noun in line.noted(PartNoun)] + [word.place for word in line.noted(BoreWord)]
    named = [] if has_code else [place.span.start for place in places]
    unknown = _unknown_words(line)
    is_harmless = (
        words.pattern("cover subjects").search(text)
        and not words.pattern("conditions").search(text)
        and len(unknown) <= _MOST_UNKNOWN_WORDS
        and not any(text[start].isdigit() for start in unknown)
    )
    if named or (unknown and not is_harmless):
        yield Objection("unknown-words", "note-not-understood", (named or unknown)[0])


def _unknown_words(line: Cursor) -> list[int]:
    """Where each starts."""
    text = line.text
    known = [
        match.span()
        for pattern in (words.pattern("cover words"), _REFERENCE)
        for match in pattern.finditer(text)
    ]
    address = words.pattern("address labels").search(text)
    starts = dict.fromkeys(
        remark.place.span.start for remark in line.noted(Remark) if remark.kind == "unknown"
    )
    return [
        start
        for start in starts
        if not any(first <= start < after for first, after in known)
        and not (address and start > address.start() and not text[start].islower())
    ]
