"""The words around a code: which of them are harmless, and which say that it is not what is ordered."""

import unicodedata
from collections.abc import Sequence

from couplings.codes.patterns import (
    GAP,
    LETTER,
    WORD_END,
    WORD_START,
    clean,
    compiled,
)
from couplings.orders.quantities import PIECES

FIELD_BREAK = "¦"
"""Joins a line's id and descriptions. No code reads across it."""

COUPLING_WORD = compiled(r"coupling|kupplung")
_UNITS = r"kW|W|V|VAC|A|Hz|Nm|rpm|U/min|1/min|min|kg|°|%|€|EUR|USD|Shore|ph(?:ase)?|pol(?:e|ig)|~"
AMOUNT = compiled(rf"{GAP}[0-9]+(?:[.,/-][0-9]+)*\s?(?:{_UNITS}|{PIECES})(?!{LETTER})")
_DEBRIS = compiled(r"</?(?:p|b|i|u|br|em|li|ul|div|span|strong)\b[^<>]{0,200}>|[\x00-\x08\x0e-\x1f]")
_COUNTED = compiled(rf"\s*(?![x×])(?:{PIECES}|rpm|U/min)(?!{LETTER})")
WITH = compiled(rf"{WORD_START}(?:with|without|mit|ohne|incl|inkl|including|w/){WORD_END}")
_ACCESSORY = compiled(
    r"spare parts?|ersatzteile?|repair|reparatur|guard|kupplungsschutz"
    r"|bolt set|schraubensatz|clamp ring|klemmring"
)
_SOMETHING_FOR = compiled(
    rf"{WORD_START}({LETTER}{{2,40}}+)\s+(?:for|für|fuer|f\.|zur?|to fit)\s+"
    rf"(?:{LETTER}*(?:coupling|kupplung)\s+)?\Z"
)
_SHORT_WORDS = r"a|à|an|as|at|by|in|no|of|on|or|to|am|im|je|lt|nr|zu|f\.|m\.|w/|z\.\s?B"
_HARMLESS = compiled(
    rf"[\s.,;:/_()\[\]\"'*+&!-]*+(?:\Z|[{FIELD_BREAK}|#@]|{LETTER}{{3}}"
    rf"|(?-i:{_SHORT_WORDS}|Nr|No)(?![^\W_])|[x×] ?[0-9]+\Z|{AMOUNT.pattern})"
)


def has_letter(text: str) -> bool:
    """In a cell of unknown purpose, a bare 1610.25 is a price and no taper bush."""
    return any(map(str.isalpha, text))


def searchable(texts: Sequence[str]) -> str:
    """A line's texts as one, without what exports leave in them."""
    text = clean(unicodedata.normalize("NFC", f" {FIELD_BREAK} ".join(texts)))
    return text if text.isprintable() and "<" not in text else _DEBRIS.sub(" ", text).strip()


def ends_cleanly(text: str, position: int) -> bool:
    """Whether prose follows here. A bare number or a short token may be the rest of a garbled code."""
    glued = 0 < position < len(text) and text[position].isalnum() and text[position - 1].isalnum()
    # In "… W1. 20 pcs" the 20 is no bore.
    is_amount = text[position - 1 : position].isdigit() and _COUNTED.match(text, position)
    return not glued and not is_amount and _HARMLESS.match(text, position) is not None


def accessory(text: str, code_start: int) -> str | None:
    """The word that makes a whole coupling's code a mere reference, as in "Guard for …"."""
    for match in _ACCESSORY.finditer(text):
        field_start = text.rfind(FIELD_BREAK, 0, match.start()) + 1
        opens_field = not text[field_start : match.start()].strip()
        if (opens_field or match.start() < code_start) and not WITH.search(text, field_start, match.start()):
            return match[0]
    purpose = _SOMETHING_FOR.search(text, max(code_start - 80, 0), code_start)
    return purpose[1] if purpose and not purpose[1].lower().endswith(("coupling", "kupplung")) else None
