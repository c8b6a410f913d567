"""Finds the couplings and parts that a line's text names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz.distance import OSA

from couplings import limits
from couplings.catalogue import Catalogue, Product
from couplings.codes import patterns
from couplings.codes.patterns import GAP, LETTER, WORD_START, compiled
from couplings.codes.reading import Reading
from couplings.codes.suffix import Problem
from couplings.engine.implied import known_values
from couplings.orders.part_names import NamedPart, Noun, PartNames
from couplings.orders.prose import AMOUNT, COUPLING_WORD, FIELD_BREAK, ends_cleanly, searchable

_NUMBER_FOLLOWS = compiled(rf"{GAP}(?:[A-Z]{GAP})?[0-9]")
_SHORT_TOKEN_FOLLOWS = compiled(rf"{GAP}(?:\Z|{FIELD_BREAK}|[?]|[^\W_]{{1,2}}[.\s-]+[^\W_]{{1,2}}(?![^\W_]))")
_VOLTS_BEFORE = compiled(r"(?:[0-9]\s?V|volts?)[\s-]*\Z")
_NUMBER_START = compiled(
    rf"(?:{WORD_START}({LETTER}{{2,9}})(?={GAP}(?:[A-Z]{GAP})?[0-9]))|(?<![0-9.,])(?=[0-9])"
)
_MISTYPED_DIGITS = re.compile(r"(?<=[0-9])[OoIl]+(?![a-z])|(?<![A-Za-z])[OIl]+(?=[0-9])|(?<=\b[A-Z])[Il]\b")
_MOST_ITEMS = 12
_UNMISTAKABLE = 4
"""So many values in a family's order make a code, even without the family's name."""


@dataclass(slots=True)
class Item:
    """One thing that a text names. With `flaw` or the reading's problem it cannot be used."""

    product: Product | None
    start: int
    end: int
    reading: Reading | None = None
    parts: Sequence[NamedPart] = ()
    flaw: tuple[str, dict[str, object]] | None = None
    is_part: bool = False
    is_fragment: bool = False
    """Only the start of a code, which may just repeat a full one on the same line."""
    meant: Reading | None = None
    """What a garbled code was probably meant to be."""


class Finder:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._products = sorted(catalogue.products.values(), key=lambda product: -len(product.family.id))
        heads = (
            f"(?P<f{at}>{patterns.head(p.family).replace('?P<name>', '?:')})"
            for at, p in enumerate(self._products)
        )
        # EDIFACT joins pieces of text without a space, as in "CouplingXYZ 100".
        self._heads = compiled(
            rf"(?:{WORD_START}|(?-i:(?<=[a-z])(?=[A-Z]{{2}})))(?:{patterns.any_of(heads)})(?!{LETTER}{{4}})"
        )

    @cached_property
    def _part_names(self) -> PartNames:
        return PartNames(self._products)

    @cached_property
    def _vocabulary(self) -> dict[Product, re.Pattern[str]]:
        """Words that only a code of the family would hold."""
        found = {}
        for product in self._products:
            family = product.family
            words = [
                value for option in family.options.values() for value in option.values if value[0].isupper()
            ]
            words += [entry.words[0] for entry in family.file.codes.on_request]
            words += [option.entry.prefix for option in family.options.values() if option.entry.prefix]
            found[product] = compiled(
                rf"(?<!{LETTER})(?:{patterns.phrases(w for w in words if len(w) > 1)})(?!{LETTER})"
            )
        return found

    def holds_code(self, text: str) -> bool:
        text = searchable([text[: limits.LINE_TEXT_LENGTH]])
        return any(item.reading or item.parts or item.meant for item in self.items(text))

    def items(self, text: str) -> list[Item]:
        """`text` comes from `searchable`."""
        if whole := self._whole_code(text):
            return [whole]
        noun = self._part_names.noun(text)
        found = list(self._named_families(text, noun))
        if noun and self._part_names.is_bare(noun) and (bush := self._bare_part(text, noun, found)):
            return bush
        return found or list(self._without_family(text, noun))

    def _whole_code(self, text: str) -> Item | None:
        if (head := self._heads.match(text)) and head.lastgroup:
            product = self._products[int(head.lastgroup[1:])]
            reading = product.reader.scan(text, head.end())
            if reading.end == len(text) and reading.complete and not reading.problem:
                return Item(product, 0, len(text), reading)
        return None

    def _named_families(self, text: str, noun: Noun | None) -> Iterator[Item]:
        position = count = 0
        while count < _MOST_ITEMS and (head := self._heads.search(text, position)) and head.lastgroup:
            product = self._products[int(head.lastgroup[1:])]
            position = head.end()
            if self._means_family(product, text, head, noun):
                item = self._item(product, text, head, noun)
                position, count = max(item.end, position), count + 1
                yield item

    def _means_family(self, product: Product, text: str, head: re.Match[str], noun: Noun | None) -> bool:
        """A short name may be an everyday abbreviation too, such as the one after "400 V"."""
        if len(head[0]) > len(product.family.id):
            return True
        rest = text[head.end() : head.end() + 60].partition(FIELD_BREAK)[0]
        number, in_context = _NUMBER_FOLLOWS.match(rest), noun or COUPLING_WORD.search(text)
        if len(product.family.id) > 2:
            return bool(number or _SHORT_TOKEN_FOLLOWS.match(rest) or (in_context and not rest[:1].isalpha()))
        if self._vocabulary[product].search(rest[:30]):
            return bool(number or head[0].isupper())
        if (
            not number
            or AMOUNT.match(rest)
            or _VOLTS_BEFORE.search(text, max(head.start() - 12, 0), head.start())
        ):
            return False
        reading = product.reader.scan(rest, 0)
        fills_field = (
            not text[: head.start()].rpartition(FIELD_BREAK)[2].strip() and not rest[reading.end :].strip()
        )
        return bool(
            in_context
            or not reading.problem
            or (fills_field and known_values(product.model, reading.choices))
        )

    def _item(self, product: Product, text: str, head: re.Match[str], noun: Noun | None) -> Item:
        start, after = head.span()
        reading = product.reader.scan(text, after)
        if (
            noun
            and (not _is_whole(product, reading) or PartNames.is_subject(noun, text, reading.end))
            and not self._part_names.is_bare(noun)
        ):
            return self._part(product, text, head, noun, reading)
        if not reading.choices and ends_cleanly(text, after):
            return Item(
                product,
                start,
                after,
                flaw=("line-no-code", {"family": product.family.file.name}),
                is_fragment=True,
            )
        item = Item(product, start, reading.end, reading)
        clean_end = ends_cleanly(text, reading.end) or self._heads.match(text[reading.end :].lstrip(" ,;+&/"))
        if reading.problem or not clean_end:
            item.is_fragment = bool(
                clean_end and reading.problem and reading.problem.expected and not reading.complete
            )
            item.meant = self._meant(product, text, after, reading)
            reading.problem = reading.problem or product.reader.problem_at(text, after, reading.end)
        return item

    @staticmethod
    def _meant(product: Product, text: str, after: int, reading: Reading) -> Reading | None:
        """The code with O and l read as digits, if that takes it further."""
        mended = _MISTYPED_DIGITS.sub(
            lambda match: match[0].translate(str.maketrans("OoIl", "0011")), text[after:]
        )
        again = product.reader.scan(mended, 0)
        return again if again.complete and again.end + after > reading.end and not again.problem else None

    def _part(self, product: Product, text: str, head: re.Match[str], noun: Noun, coupling: Reading) -> Item:
        start, after = head.span()
        parts = self._part_names.read(noun, product, text, after)
        end = parts[0].reading.end if parts else after
        whole = _is_whole(product, coupling)
        if parts and (end >= coupling.end or not whole) and ends_cleanly(text, end):
            return Item(product, start, end, parts=parts, is_part=True)
        if whole:
            return Item(
                product,
                start,
                coupling.end,
                flaw=("line-part-or-coupling", {"noun": noun.text}),
                is_part=True,
            )
        if not coupling.choices and not parts and ends_cleanly(text, after):
            return Item(
                product,
                start,
                after,
                flaw=("line-no-code", {"family": product.family.file.name}),
                is_part=True,
                is_fragment=True,
            )
        if parts:
            return Item(product, start, end, _left_over(text, end), is_part=True)
        name = f"{noun.text} {text[start : start + 40].partition(FIELD_BREAK)[0].strip()}"
        return Item(
            product,
            start,
            max(coupling.end, after),
            flaw=("no-such-part", {"family": product.family.id, "name": name}),
            is_part=True,
        )

    def _bare_part(self, text: str, noun: Noun, families: list[Item]) -> list[Item]:
        """Taper bushes. A coupling that is named beside them says whose list applies."""
        if any(
            item.reading and item.reading.complete and not PartNames.is_subject(noun, text, item.end)
            for item in families
        ):
            return []
        found: list[Item] = []
        loose = noun.key in self._part_names.own_nouns
        for number in re.finditer(r"(?<![0-9.,])[0-9]{4}(?![0-9])", text):
            if (
                any(item.start <= number.start() < item.end for item in [*families, *found])
                or len(found) == _MOST_ITEMS
            ):
                continue
            beside_noun = (
                not any(map(str.isalnum, text[noun.end : number.start()])) and number.start() >= noun.end
            )
            parts = self._part_names.read_bare(text, number.start(), loose=loose and beside_noun)
            if parts and families:
                parts = [named for named in parts if named.product is families[0].product] or parts
                size = (
                    {k: v for k, v in families[0].reading.choices.items() if k == "size"}
                    if families[0].reading
                    else {}
                )
                for named in parts:
                    named.reading.choices.update(size if named.product is families[0].product else {})
            if parts:
                end = parts[0].reading.end
                reading = None if ends_cleanly(text, end) else _left_over(text, end)
                found.append(
                    Item(
                        families[0].product if families else None,
                        number.start(),
                        end,
                        reading,
                        parts,
                        is_part=True,
                    )
                )
        if families and not found:
            return [
                Item(
                    families[0].product,
                    noun.start,
                    noun.end,
                    flaw=("line-part-or-coupling", {"noun": noun.text}),
                    is_part=True,
                )
            ]
        return found

    def _without_family(self, text: str, noun: Noun | None) -> Iterator[Item]:
        if misspelt := self._misspelt(text):
            yield misspelt
        elif FIELD_BREAK not in text and (parts := self._part_names.read_bare(text, 0, loose=False)):
            if parts[0].reading.complete and parts[0].reading.end == len(text):
                yield Item(None, 0, len(text), parts=parts, is_part=True)
        elif (
            noun
            and noun.key in self._part_names.own_nouns
            and not text[: noun.start].rpartition(FIELD_BREAK)[2].strip()
        ):
            yield Item(None, noun.start, noun.end, flaw=("line-no-code", {"family": noun.text}), is_part=True)

    def _misspelt(self, text: str) -> Item | None:
        for _, start in zip(range(_MOST_ITEMS), _NUMBER_START.finditer(text), strict=False):
            word = (start[1] or "").upper()
            for product in self._products:
                near = bool(word) and OSA.distance(word, product.family.id, score_cutoff=1) <= 1
                if word and not near:
                    continue
                reading = product.reader.scan_strictly(text, start.end())
                if reading and (len(reading.choices) >= _UNMISTAKABLE - near or (near and reading.complete)):
                    flaw: dict[str, object] = {"text": text[start.start() : reading.end].strip()}
                    return Item(
                        product, start.start(), reading.end, flaw=("line-misspelt", flaw), meant=reading
                    )
        return None


def _is_whole(product: Product, reading: Reading) -> bool:
    return (
        reading.complete
        and not reading.problem
        and known_values(product.model, reading.choices) == reading.choices
    )


def _left_over(text: str, end: int) -> Reading:
    place = len(text) - len(text[end:].lstrip(" .,;:/_-"))
    return Reading({}, end, problem=Problem("code-left-over", place))
