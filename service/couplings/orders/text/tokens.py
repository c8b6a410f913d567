"""Cuts a text into words, numbers and signs. Punctuation becomes the joint between two of them."""

import re
import unicodedata
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import Literal, NamedTuple, cast

from couplings.definition.measures import INCHES

FIELD_BREAK = "¦"
"""Joins a line's id and descriptions. Nothing is read across it."""

Shape = Literal["word", "number", "inches", "sign", "address", "name", "code", "end"]


class Joint(IntEnum):
    """How far a token stands from the one before it."""

    GLUED = 0
    TIED = 1
    """By a dash, slash or point without a space."""
    SPACE = 2
    STOP = 3
    """A point and a space: the end of an abbreviation, or of a sentence."""
    BRACKET = 4
    CLAUSE = 5
    FIELD = 6


class Span(NamedTuple):
    start: int
    end: int


@dataclass(slots=True)
class Token:
    start: int
    end: int
    key: str
    shape: Shape
    gap: str
    joint: Joint


_MARKUP = r"</?(?i:p|b|i|u|br|em|li|ul|div|span|strong)\b[^<>]{0,200}>|&nbsp;|(?<=&)amp;"
_GAP = rf"""(?:[\s.,;:/\\_()\[\]{{}}"'„«»‚‘´`*!=|•·…{FIELD_BREAK}\x00-\x1f-]|{_MARKUP})*+"""
_LETTERS = r"[^\W\d_Ø½¼¾²³¹º]"
# Stores leave out the space after a comma, as in "SIZE 60,2 HUBS".
_NEXT_ATTRIBUTE = r",(?:[12] ?(?i:x |hubs?|naben?)|[0-9]{2} ?(?i:sh))"
# In W1.38 the 38 is a bore, and in D6.35 the 35 is decimals.
_NUMBER = (
    r"(?<=[A-CE-KM-Z])[0-9](?=[.,][0-9]{2})"
    rf"|[0-9]++(?:'[0-9]{{3}})?+(?:(?!{_NEXT_ATTRIBUTE})[.,][0-9]++){{0,4}}+(?: ?½| 1/2\b)?"
)
_TOKEN = re.compile(
    rf"({_GAP})(?:"
    r"(?P<address>[A-Za-z][\w.-]{0,40}+@[\w-]{1,40}+\.[\w.]{2,30}+)"
    rf"|(?P<word>Ø|{_LETTERS}(?:{_LETTERS}|[\u0300-\u036f])*+)(?:'s\b)?"
    rf"|(?P<inches>(?![0-9] ?in\b)(?i:{INCHES}))"
    rf"|(?P<number>{_NUMBER})"
    r"|(?P<sign>.)|\Z)",
    re.DOTALL,
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ł": "l", "×": "x", "º": "°", "˚": "°"})
_LONGEST_KEY = 48


def tokens(text: str, start: int, end: int) -> list[Token]:
    return [
        Token(
            match.end(1),
            match.end(),
            fold(match[shape][:_LONGEST_KEY]),
            cast("Shape", shape),
            match[1],
            joint_of(match[1]),
        )
        for match in _TOKEN.finditer(text, start, end)
        if (shape := match.lastgroup)
    ]


@lru_cache(maxsize=16384)
def fold(word: str) -> str:
    """Without case and accents, so that Größe, GROESSE and größe are one word."""
    if word.isascii():
        return word.lower()
    spelt_out = unicodedata.normalize("NFC", word).casefold().translate(_UMLAUTS)
    return "".join(c for c in unicodedata.normalize("NFD", spelt_out) if not unicodedata.combining(c))


def joint_of(gap: str) -> Joint:
    return (
        Joint.SPACE if gap == " " else _joint(gap[-_LONGEST_KEY:] if FIELD_BREAK not in gap else FIELD_BREAK)
    )


@lru_cache(maxsize=1024)
def _joint(gap: str) -> Joint:
    if FIELD_BREAK in gap:
        return Joint.FIELD
    if not gap:
        return Joint.GLUED
    if re.search(r"[,;|!•·\n\r]|\s[-/]+\s|</?(?:p|br|li|div)\b", gap):
        return Joint.CLAUSE
    if re.search(r"[()\[\]{}]", gap):
        return Joint.BRACKET
    if re.fullmatch(r"[-/._']+", gap):
        return Joint.TIED
    return Joint.STOP if "." in gap else Joint.SPACE
