"""Phrases and figures in the reader's language."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache, lru_cache
from math import isfinite
from pathlib import Path
from typing import Literal, get_args

import yaml

Language = Literal["en", "de"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
Translated = Mapping[Language, str]
NOT_PRINTED = "–"
_LONGEST_QUOTE = 60
_DECIMAL_VALUE = re.compile(r"[0-9]+\.[0-9][A-Z]?")


@cache
def _phrases() -> dict[str, dict[str, str]]:
    text = Path(__file__).with_name("phrases.yaml").read_text(encoding="utf-8")
    phrases: dict[str, dict[str, str]] = yaml.load(text, yaml.CSafeLoader)
    return phrases


def say(phrase: str, language: Language, /, **values: object) -> str:
    template = _phrases()[phrase][language]
    return template.format_map({name: show(value, language) for name, value in values.items()})


def show(value: object, language: Language) -> str:
    """A figure or text as a sentence holds it. A sequence has alternatives, and a dict translations."""
    if isinstance(value, str):
        return value or NOT_PRINTED
    if isinstance(value, float):
        return _show_number(value, language)
    if isinstance(value, tuple | list):
        return listing(dict.fromkeys(show(item, language) for item in value), "or", language)
    return str(value[language] if isinstance(value, dict) else value)


def show_value(value: object, language: Language) -> str:
    """For a catalogue's own values: in German, size 2.7 is 2,7. Users' text must keep its points."""
    if language == "en" or not isinstance(value, str | tuple | list):
        return show(value, language)
    if isinstance(value, str):
        return value.replace(".", ",") if _DECIMAL_VALUE.fullmatch(value) else show(value, language)
    return show([show_value(item, language) for item in value], language)


@lru_cache(maxsize=1024)
def show_source(source: str, language: Language) -> str:
    """Rule files cite their pages in English."""
    words = dict(zip(*(say("source-words", each).split("|") for each in ("en", language)), strict=True))
    return re.sub(
        rf"\b(?:{'|'.join(map(re.escape, words))})(?= [0-9])", lambda found: words[found[0]], source
    )


@lru_cache(maxsize=2048)
def _show_number(number: float, language: Language) -> str:
    if not isfinite(number):
        return NOT_PRINTED
    text = f"{number:.6f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if language == "de" else text


def listing(items: Iterable[str], joint: Literal["and", "or"], language: Language) -> str:
    *first, last = list(items) or [NOT_PRINTED]
    return f"{', '.join(first)} {_phrases()[joint][language]} {last}" if first else last


def clip(text: str) -> str:
    """Users' text, short enough to quote in an error."""
    short = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    return short.encode(errors="replace").decode()


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint for rule authors, to append to a fault."""
    names = list(known)
    if close := get_close_matches(word, names, n=1, cutoff=0.5):
        return f' Did you mean "{close[0]}"?'
    return f" Known: {', '.join(names[:30])}." if names else ""


def tidy(number: float) -> float:
    """A whole number as an int, so that 40.0 is written 40."""
    return int(number) if number % 1 == 0 and abs(number) < 1e15 else number
