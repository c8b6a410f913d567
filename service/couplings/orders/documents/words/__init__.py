"""The word lists and code lists of this folder."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any
from unicodedata import normalize

import yaml

from couplings.orders.documents.model import Notice

FIRM = "firm"


@cache
def load(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)  # noqa: S506


def _lists(name: str) -> Any:
    return load(Path(__file__).with_name(name))


@cache
def _words() -> dict[str, Any]:
    files = ("tables.yaml", "print.yaml", "mail.yaml", "head.yaml")
    return {name: text for file in files for name, text in _lists(file).items()}


def entries(text: str) -> list[str]:
    return [entry.strip() for entry in text.split(",")]


def key_of(text: str) -> str:
    """Without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", normalize("NFC", text).casefold().replace("#", "no"))


@cache
def keys(name: str) -> frozenset[str]:
    return frozenset(map(key_of, entries(_words()[name])))


@cache
def kinds(name: str) -> dict[str, str]:
    """Key → the kind under which it is listed."""
    groups = _words()[name]
    return {key_of(entry): kind for kind, text in groups.items() for entry in entries(text)}


@cache
def table(name: str) -> Mapping[str, str]:
    """A list that maps one word to another."""
    return dict(_words()[name])


def listed(name: str) -> list[str]:
    return entries(_words()[name])


@cache
def any_of(name: str, kind: str | None = None) -> str:
    """A pattern for the list's phrases, the longest first. A star stands for the rest of a word."""
    text = _words()[name]
    phrases = sorted(entries(text[kind] if kind else text), key=len, reverse=True)
    patterns = (
        re.escape(entry).replace(r"\*", r"\w{0,30}").replace(r"\ ", r"[\s.-]{0,3}") for entry in phrases
    )
    return rf"(?<![^\W\d])(?:{'|'.join(patterns)})(?![^\W\d])"


@cache
def pattern(name: str, kind: str | None = None) -> re.Pattern[str]:
    return re.compile(any_of(name, kind), re.IGNORECASE)


@cache
def _meanings(code_list: str) -> dict[str, str]:
    groups = _lists("codes.yaml")[code_list]
    return {key_of(code): meaning for meaning, text in groups.items() for code in entries(text)}


def meaning(code_list: str, code: str) -> str | None:
    return _meanings(code_list).get(key_of(code))


def is_weight(dimension: str) -> bool:
    return meaning("dimensions", dimension) == "weight or volume"


def is_placeholder(text: str) -> bool:
    return key_of(text) in keys("placeholders")


def is_harmless_code(code_list: str, code: str) -> bool:
    """A list named "none" has no harmless codes."""
    return not is_set(code) or (code_list != "none" and meaning(code_list, code) == "harmless")


def not_an_order(purpose: str, found: str) -> tuple[Notice, ...]:
    return () if purpose == FIRM else (Notice("not-an-order", f"purpose-{purpose}", found),)


def status(code_list: str, code: str | None) -> tuple[Notice, ...]:
    """Only a code that is listed as firm, or none, lets an order or a line pass."""
    if not code or not (code := code.strip()):
        return ()
    return not_an_order(meaning(code_list, code) or "unknown", f"{code_list} {code}")


def flag(name: str, value: str | None, purpose: str) -> tuple[Notice, ...]:
    return not_an_order(purpose, f"{name} {value}") if value and is_set(value) else ()


def is_set(value: str) -> bool:
    return value.strip(" -–—") != "" and key_of(value) not in keys("unset")


def listed_status(code_list: str, code: str) -> tuple[Notice, ...]:
    """For a list that names only some of the codes in use."""
    return status(code_list, code) if key_of(code) in _meanings(code_list) else ()
