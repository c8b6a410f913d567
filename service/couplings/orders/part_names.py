"""Reads the names of spare parts: a noun and a code."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from couplings.catalogue import Product
from couplings.codes.patterns import WORD_END, WORD_START, compiled, phrases
from couplings.codes.reading import Reading, TemplateReader
from couplings.definition.family import Part
from couplings.definition.options import Option
from couplings.orders.prose import FIELD_BREAK, WITH

_SPARE = compiled(r"spare|replacement|only|ersatz|\bnur\b")
_UMLAUTS = {"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"}


@dataclass(frozen=True)
class Noun:
    text: str
    key: str
    start: int
    end: int


@dataclass(frozen=True)
class NamedPart:
    product: Product
    part: Part
    reading: Reading


def _key(noun: str) -> str:
    return re.sub(r"[\s-]", "", noun.lower().translate(str.maketrans(_UMLAUTS)))


class PartNames:
    def __init__(self, products: Iterable[Product]) -> None:
        self._by_noun: dict[str, list[tuple[Product, Part, TemplateReader]]] = {}
        self.bare: list[tuple[Product, Part, TemplateReader]] = []
        """Parts whose code names no family, such as taper bushes."""
        self.own_nouns: set[str] = set()
        spellings: set[str] = set()
        for product in products:
            for part in product.family.parts:
                entry = (product, part, TemplateReader(product.family, part.template))
                nouns = [part.entry.noun.en, part.entry.noun.de, *part.entry.also]
                spellings |= {*nouns, *(noun.translate(str.maketrans(_UMLAUTS)) for noun in nouns)}
                self.own_nouns |= {_key(noun) for noun in nouns[:2] if len(noun) > 6}
                self.bare += [entry] if isinstance(part.template[0], Option) else []
                for key in set(map(_key, nouns)):
                    self._by_noun.setdefault(key, []).append(entry)
        # In "tyre coupling" the tyre is not what is ordered.
        self._nouns = compiled(
            rf"{WORD_START}(?:Ersatz-?)?({phrases(spellings)})(?:e?s|n|e)?{WORD_END}(?![\s-]*(?:coupling|kupplung))"
        )

    def noun(self, text: str) -> Noun | None:
        """The first noun that is not an addition, as in "coupling with taper bush"."""
        for match in self._nouns.finditer(text):
            if not WITH.search(text, text.rfind(FIELD_BREAK, 0, match.start()) + 1, match.start()):
                return Noun(match[0], _key(match[1]), match.start(), match.end())
        return None

    @staticmethod
    def is_subject(noun: Noun, text: str, code_start: int, code_end: int) -> bool:
        """Whether a noun beside a whole coupling's code may be what is ordered."""
        if code_start <= noun.start < code_end:
            return False
        between = text[code_end : noun.start]
        return (
            noun.start < code_end
            or not any(map(str.isalnum, between.rpartition(FIELD_BREAK)[2]))
            or bool(_SPARE.search(text))
        )

    def is_bare(self, noun: Noun) -> bool:
        return any(entry in self.bare for entry in self._by_noun.get(noun.key, ()))

    def read(self, noun: Noun, product: Product, text: str, position: int) -> list[NamedPart]:
        """The family's parts of this noun that read farthest from `position`, after the family's name."""
        entries = [e for e in self._by_noun.get(noun.key, ()) if e[0] is product and e not in self.bare]
        return farthest(entries, text, position)

    def read_bare(self, text: str, position: int, *, loose: bool) -> list[NamedPart]:
        return farthest(self.bare, text, position, loose=loose)


def farthest(
    entries: Iterable[tuple[Product, Part, TemplateReader]], text: str, position: int, *, loose: bool = True
) -> list[NamedPart]:
    found = [
        NamedPart(product, part, reading)
        for product, part, reader in entries
        for attempt in ((False, True) if loose else (False,))
        if (reading := reader.match(text, position, loose=attempt))
        and not text[reading.end : reading.end + 1].isalnum()
        and not (attempt and _ends_in_prose(product, text, reading))
    ]
    end = max((named.reading.end for named in found), default=0)
    return list({named.part: named for named in reversed(found) if named.reading.end == end}.values())[::-1]


def _ends_in_prose(product: Product, text: str, reading: Reading) -> bool:
    """A loose match must not take the "zu" of "… 100 zu Pumpe 3" for a value."""
    name, value = list(reading.choices.items())[-1]
    return (
        isinstance(value, str)
        and value not in product.family.options[name].values
        and text[reading.end - 1].islower()
    )
