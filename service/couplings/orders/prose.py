"""The words around a code: which of them are harmless, and which change what is ordered."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence

from couplings.codes import notation
from couplings.codes.patterns import (
    BORE_WORDS,
    GAP,
    LETTER,
    WORD_END,
    WORD_START,
    clean,
    compiled,
    known_values,
    millimetres,
    phrases,
)
from couplings.definition.family import Family
from couplings.definition.measures import read_millimetres
from couplings.definition.options import NONE, UNBORED, Value
from couplings.orders.quantities import PIECES

FIELD_BREAK = "¦"
"""Joins a line's id and descriptions. No code reads across it."""

COUPLING_WORD = compiled(r"coupling|kupplung")
_UNITS = r"kW|W|V|VAC|A|Hz|Nm|rpm|U/min|1/min|min|kg|°|%|€|EUR|USD|Shore|ph(?:ase)?|pol(?:e|ig)|~"
AMOUNT = compiled(rf"{GAP}[0-9]+(?:[.,/-][0-9]+)*\s?(?:{_UNITS}|{PIECES})(?!{LETTER})")
_DEBRIS = compiled(r"</?(?:p|b|i|u|br|em|li|ul|div|span|strong)\b[^<>]{0,200}>|[\x00-\x08\x0e-\x1f]")
_COUNTED = compiled(rf"\s*(?:pcs?|pieces?|off|stk|stck|stück|stueck|rpm|U/min)(?!{LETTER})")
_SHORT_WORDS = r"a|à|an|as|at|by|in|no|of|on|or|to|am|im|je|lt|nr|zu|f\.|m\.|w/|z\.\s?B"
_HARMLESS = compiled(
    rf"[\s.,;:/_()\[\]\"'*+&!-]*+(?:\Z|[{FIELD_BREAK}|#@]|{LETTER}{{3}}"
    rf"|(?-i:{_SHORT_WORDS}|Nr|No)(?![^\W_])|[x×] ?[0-9]+\Z|{AMOUNT.pattern})"
)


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


class Mentions:
    """Finds values that the text names outside the code, as in "… with a chloroprene tyre"."""

    def __init__(self, family: Family) -> None:
        self._options = family.options
        self._patterns: list[tuple[re.Pattern[str], str, Value | None]] = []
        for name, values in family.file.codes.words.items():
            for value, words in values.items():
                # Short words count in capitals only, and long ones with any ending.
                short, long = [w for w in words if len(w) < 4], [w for w in words if len(w) >= 4]
                pattern = rf"{WORD_START}(?:(?-i:{phrases(short)}){WORD_END}|(?:{phrases(long)}){LETTER}*)"
                self._patterns.append((compiled(pattern), self._options[name].base, value))
        for option in {option.base: option for option in family.options.values()}.values():
            if notation.is_bore(option):
                self._add(rf"(?:{BORE_WORDS})[\s:=]*+Ø?\s*+({millimetres()})", option.base)
                self._add(rf"{WORD_START}D[A-Z]?=?({millimetres()})", option.base)
                self._patterns.append(
                    (compiled("unbored|ungebohrt|vorgebohrt|pilot.?bore"), option.base, UNBORED)
                )
            elif notation.is_bush(option):
                self._add(rf"(?:bush(?:ing)?|buchse)\s*+([0-9]{{4}})(?![0-9])", option.base)  # noqa: F541
                self._add(rf"{WORD_START}(?:{known_values(option)})[./-]([0-9]{{1,3}})(?![0-9])", "bore")
            elif option.is_measure:
                self._add(rf"{WORD_START}(?-i:L)_?F?\s?=?\s?({millimetres()})", option.base)
            elif option.entry.prefix:
                self._add(
                    rf"{WORD_START}{option.entry.prefix}{GAP}({known_values(option)}|[0-9]+)", option.base
                )
            elif capitals := [value for value in option.values if len(value) > 1 and value[0].isupper()]:
                self._add(rf"{WORD_START}((?-i:{phrases(capitals)})){WORD_END}", option.base)

    def _add(self, pattern: str, base: str) -> None:
        self._patterns.append((compiled(pattern), base, None))

    def disagreeing(self, text: str, choices: Mapping[str, Value]) -> Iterator[str]:
        """The words that name a value which the choices do not have."""
        for pattern, base, meant in self._patterns:
            for match in pattern.finditer(text):
                options = [option for option in self._options.values() if option.base == base]
                chosen = [choices[option.name] for option in options if option.name in choices]
                value = (
                    meant or read_millimetres(match[1])
                    if options[0].is_measure
                    else meant or options[0].read(match[1])
                )
                if chosen and value not in chosen and (meant or set(chosen) != {NONE}):
                    yield match[0]
