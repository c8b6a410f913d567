"""Sorts the fields of a structured order that its reader did not take, so that none is dropped.

Each format has a table in this folder, which lists its fields under these roles:

    ignored      never read or shown: passwords, card numbers and digital signatures
    status       field: a list of codes.yaml. Only a code that is listed as firm passes.
    flags        field: what the order or line is if the field is set
    codes        field: the codes that leave the goods as they are. Any other code holds the order.
    attachments  a file that is not read
    goods        a property of the item, which must be accounted for as its description is
    text         free text
    head         a name, an address or a reference
    plumbing     numbers, dates and qualifiers

The first role that has a field counts, and a star stands for any characters. A field that the table lacks is
judged as free text, together with its name.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fnmatch import translate
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from couplings.orders.documents import words
from couplings.orders.documents.commercial.paths import Reads
from couplings.orders.documents.model import Notice, OrderLine, Passage, filled, passages_of

UNKNOWN_CODE = "field-unknown-code"
_ROLES = ("ignored", "status", "flags", "codes", "attachments", "goods", "text", "head", "plumbing")
_WORD = re.compile(r"[^\W\d_]{4}")
_SEVERAL_WORDS = re.compile(r"[^\W\d_]{2}\W?\s+[^\W\d_]{2}")


class Role(NamedTuple):
    name: str
    """Empty for a field that the table lacks."""
    detail: str = ""


class FieldTable:
    """`spellings` gives the names under which the table may list a field."""

    def __init__(self, name: str, spellings: Callable[[str], Iterable[str]]) -> None:
        self._path, self._spellings = Path(__file__).with_name(f"{name}.yaml"), spellings
        self.role = lru_cache(maxsize=4096)(self._find_role)

    @cached_property
    def reads(self) -> Reads:
        reads: Reads = words.load(self._path)["reads"]
        return reads

    @cached_property
    def _patterns(self) -> list[tuple[re.Pattern[str], Role]]:
        table, patterns = words.load(self._path), []
        for role in filter(table.__contains__, _ROLES):
            groups = table[role] if isinstance(table[role], dict) else {table[role]: ""}
            for names, detail in groups.items():
                pattern = "|".join(map(translate, words.entries(names)))
                patterns.append((re.compile(pattern), Role(role, detail)))
        return patterns

    def _find_role(self, name: str) -> Role:
        spellings = list(self._spellings(name))
        return next(
            (role for pattern, role in self._patterns if any(map(pattern.match, spellings))), Role("")
        )


@dataclass
class Rest:
    """Collects what a line or a head holds beside the fields that its reader takes."""

    table: FieldTable
    goods: list[str] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    heads: list[str] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def add(self, name: str, value: str, label: str = "") -> None:
        """`label` is the field's name in words, where the format has one."""
        role = self.table.role(name)
        match role.name:
            case "plumbing" | "head":
                # Senders type remarks into any field, so words are judged even here.
                if (_WORD if role.name == "head" else _SEVERAL_WORDS).search(value):
                    self.heads.append(value)
            case "status":
                self.notices += words.status(role.detail, value)
            case "flags":
                self.notices += words.flag(label or name, value, role.detail)
            case "codes" if not words.is_harmless_code(role.detail, value):
                self.notices.append(Notice("not-read", UNKNOWN_CODE, f"{name}: {value}"))
            case "attachments":
                self.notices.append(Notice("not-read", "attachment-unread", value))
            case "goods":
                self.goods.append(attribute(label, value))
            case "text":
                self.texts.append(value)
            case "":
                self.texts.append(attribute(label, value))

    def give_to(self, line: OrderLine) -> OrderLine:
        line.attributes = filled([*line.attributes, *self.goods])
        line.other_texts = filled([*line.other_texts, *self.texts])
        line.passages += tuple(passages_of(self.heads, "head"))
        line.notices = tuple(dict.fromkeys([*line.notices, *self.notices]))
        return line

    def head_notices(self) -> list[Notice]:
        """A property in the head has no line whose rules could account for it."""
        codes = (text for text in self.goods if not _WORD.search(text))
        return [*self.notices, *(Notice("not-read", UNKNOWN_CODE, text) for text in codes)]

    def head_passages(self) -> list[Passage]:
        return [*passages_of([*self.texts, *self.goods]), *passages_of(self.heads, "head")]


def attribute(name: str, *values: str) -> str:
    value = " ".join(filled(values))
    return f"{name}: {value}" if name and value else name or value


def measure(dimension: str, figure: str, unit: str) -> str:
    """Put a coded measure into words: ID, 45 and MMT give "bore: 45 mm"."""
    return attribute(words.meaning("dimensions", dimension) or dimension, figure, unit_name(unit))


def unit_name(code: str) -> str:
    return words.meaning("units", code) or code
