"""Finds values that a line names outside its code, as in "… with a chloroprene tyre"."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from couplings.codes import notation
from couplings.codes.patterns import (
    BORE_WORDS,
    GAP,
    LETTER,
    WORD_END,
    WORD_START,
    compiled,
    known_values,
    millimetres,
    phrases,
)
from couplings.definition.family import Family
from couplings.definition.options import NONE, UNBORED, Option, Value

_INFLECTED_FROM_LETTERS = 4


class _Mention(NamedTuple):
    pattern: re.Pattern[str]
    options: list[Option]
    """The option on each of its sides."""
    value: Value | None
    """None if the pattern's first group holds it."""


class Mentions:
    def __init__(self, family: Family) -> None:
        by_base: dict[str, list[Option]] = {}
        for option in family.options.values():
            by_base.setdefault(option.base, []).append(option)
        self._mentions = [
            _Mention(compiled(_word(word)), by_base[family.options[name].base], value)
            for name, values in family.file.codes.words.items()
            for value, word in values.items()
        ]
        for options in by_base.values():
            found = _patterns(options, "".join(family.file.sides))
            self._mentions += [
                _Mention(compiled(p), by_base[base], value) for p, base, value in found if base in by_base
            ]

    def disagreeing(self, text: str, choices: Mapping[str, Value], *, is_part: bool) -> Iterator[str]:
        """The words that name a value which the choices do not have.

        A coupling's open option may still take any value. A part has no options but those in its name.
        """
        for pattern, options, value in self._mentions:
            for match in pattern.finditer(text):
                chosen = [choices[option.name] for option in options if option.name in choices]
                is_settled = is_part or len(chosen) == len(options)
                applies = value is not None or set(chosen) != {NONE}
                if is_settled and applies and (value or options[-1].read(match[1])) not in chosen:
                    yield match[0]


def _word(words: list[str]) -> str:
    """Short words count in capitals only, and long ones with any ending."""
    short = [word for word in words if len(word) < _INFLECTED_FROM_LETTERS]
    inflected = [word for word in words if len(word.split()[-1]) >= _INFLECTED_FROM_LETTERS]
    exact = [word for word in words if word not in short + inflected]
    whole = rf"(?:(?-i:{phrases(short)})|{phrases(exact)}){WORD_END}"
    return rf"{WORD_START}(?:{whole}|(?:{phrases(inflected)}){LETTER}*)"


def _patterns(options: list[Option], sides: str) -> Iterator[tuple[str, str, Value | None]]:
    """Each with the base name of the option that it speaks of."""
    option, number = options[-1], f"({millimetres()})"
    if notation.is_bore(option):
        yield rf"(?:{BORE_WORDS})(?:\s?[{sides}12](?=[\s:=]))?[\s:=]*+Ø?\s*+{number}", option.base, None
        yield rf"(?:shaft|welle)[\s:=]*+(?=[0-9.,]+\s?mm){number}", option.base, None
        yield rf"{WORD_START}D[{sides}_]?=?(?![0-9]{{4}}){number}", option.base, None
        yield r"unbored|ungebohrt|vorgebohrt|pilot.?bore", option.base, UNBORED
    elif notation.is_bush(option):
        yield r"(?:bush(?:ing)?|buchse)\s*+([0-9]{4})(?![0-9])", option.base, None
        yield rf"{WORD_START}(?:{known_values(option)})[./-]([0-9]{{1,3}})(?![0-9.,]{{2}})", "bore", None
    elif option.is_measure:
        yield rf"(?:{WORD_START}(?-i:L)_?F?|length|länge)[\s:=]*+{number}", option.base, None
    elif option.entry.prefix:
        named = rf"{WORD_START}(?:{option.entry.prefix}|flywheel|Schwungrad)"
        yield rf"{named}{GAP}({known_values(option)}|[0-9]{{1,2}}(?![0-9]))", option.base, None
    elif capitals := [value for value in option.values if len(value) > 1 and value[0].isupper()]:
        yield rf"{WORD_START}((?-i:{phrases(capitals)})){WORD_END}", option.base, None
