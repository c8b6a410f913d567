"""Finds the couplings and parts that a line's text names."""

import re
from collections.abc import Iterator
from functools import cached_property

from couplings import limits
from couplings.catalogue import Catalogue, Product
from couplings.codes.reading import Reading
from couplings.codes.suffix import Problem
from couplings.engine.implied import known_values
from couplings.orders.family_names import FamilyNames, Name
from couplings.orders.items import Item
from couplings.orders.misspellings import code_without_family, with_digits_mended
from couplings.orders.part_names import Noun, PartNames
from couplings.orders.prose import COUPLING_WORD, FIELD_BREAK, accessory, ends_cleanly, has_letter, searchable

_BARE_PART_NUMBER = re.compile(r"(?<![0-9.,])[0-9]{4}(?![0-9])")
_QUOTED_CHARACTERS = 40


class Finder:
    def __init__(self, catalogue: Catalogue) -> None:
        self._products = catalogue.longest_name_first
        self._names = FamilyNames(self._products)

    @cached_property
    def _part_names(self) -> PartNames:
        return PartNames(self._products)

    def may_hold_code(self, text: str) -> bool:
        """A quick look, for the many cells that are beside the point."""
        return self._names.next(text, 0, about_couplings=False) is not None and self.holds_code(text)

    def holds_code(self, text: str) -> bool:
        if not (has_letter(text) and any(map(str.isdigit, text))):
            return False
        items = self.items(searchable([text[: limits.LINE_TEXT_LENGTH]]))
        return any(item.reading or item.parts or item.meant for item in items)

    def items(self, text: str) -> list[Item]:
        """`text` comes from `searchable`."""
        if whole := self._nothing_but_a_code(text):
            return [whole]
        noun = self._part_names.noun(text)
        found = list(self._after_family_names(text, noun))
        if noun and self._part_names.is_bare(noun) and (bushes := self._bare_parts(text, noun, found)):
            return bushes
        return found or list(self._without_family(text, noun))

    def _nothing_but_a_code(self, text: str) -> Item | None:
        if name := self._names.at_start(text):
            reading = name.product.reader.scan(text, name.end)
            if reading.end == len(text) and reading.complete and not reading.problem:
                return Item(name.product, 0, len(text), reading)
        return None

    def _after_family_names(self, text: str, noun: Noun | None) -> Iterator[Item]:
        position, about_couplings = 0, bool(noun or COUPLING_WORD.search(text))
        while name := self._names.next(text, position, about_couplings=about_couplings):
            reading = name.product.reader.scan(text, name.end)
            if noun and not self._part_names.is_bare(noun) and _orders_part(name, reading, noun, text):
                item = self._part(name, reading, noun, text)
            else:
                item = self._coupling(name, reading, text)
            position = max(item.end, name.end)
            yield item

    def _coupling(self, name: Name, reading: Reading, text: str) -> Item:
        product = name.product
        if not reading.choices and ends_cleanly(text, name.end):
            return _name_alone(name)
        item = Item(product, name.start, reading.end, reading)
        clean_end = ends_cleanly(text, reading.end) or self._names.at_start(
            text[reading.end :].lstrip(" ,;+&/")
        )
        if reading.problem or not clean_end:
            stops_early = reading.problem and reading.problem.expected and not reading.complete
            item.is_fragment = bool(clean_end and stops_early)
            item.meant = with_digits_mended(product, text, name.end, reading)
            reading.problem = reading.problem or product.reader.problem_at(text, name.end, reading.end)
        elif word := accessory(text, name.start):
            item.flaw, item.is_part = ("line-part-or-coupling", {"noun": word}), True
        return item

    def _part(self, name: Name, coupling: Reading, noun: Noun, text: str) -> Item:
        product, whole = name.product, _is_whole(name.product, coupling)
        parts = self._part_names.read(noun, product, text, name.end)
        item = Item(product, name.start, parts[0].reading.end if parts else name.end, is_part=True)
        if parts and (item.end >= coupling.end or not whole) and ends_cleanly(text, item.end):
            item.parts = parts
        elif whole:
            item.end, item.flaw = coupling.end, ("line-part-or-coupling", {"noun": noun.text})
        elif parts:
            item.reading = _left_over(text, item.end)
        elif not coupling.choices and ends_cleanly(text, name.end):
            return _name_alone(name)
        else:
            code = text[name.start : name.start + _QUOTED_CHARACTERS].partition(FIELD_BREAK)[0].strip()
            item.flaw = ("no-such-part", {"family": product.family.id, "name": f"{noun.text} {code}"})
        return item

    def _bare_parts(self, text: str, noun: Noun, couplings: list[Item]) -> list[Item]:
        """Taper bushes. A coupling that is named beside them says whose list applies, and for which size."""
        for item in couplings:
            if (
                item.reading
                and item.reading.complete
                and not PartNames.is_subject(noun, text, item.start, item.end)
            ):
                return []
        owner = couplings[0] if couplings else Item(None, 0, 0)
        size = owner.reading.choices.get("size", "") if owner.reading else ""
        found: list[Item] = []
        for number in _BARE_PART_NUMBER.finditer(text):
            start = number.start()
            if any(item.start <= start < item.end for item in [*couplings, *found[-1:]]):
                continue
            # An unknown number is a bush's only right after the part's own noun.
            loose = (
                noun.key in self._part_names.own_nouns
                and start >= noun.end
                and not text[noun.end : start].strip(" :.-")
            )
            if parts := self._part_names.read_bare(text, start, loose=loose):
                owned = [named for named in parts if named.product is owner.product]
                for named in owned if size else ():
                    named.reading.choices["size"] = size
                end = parts[0].reading.end
                left_over = None if ends_cleanly(text, end) else _left_over(text, end)
                found.append(item := Item(owner.product, start, end, left_over, owned or parts, is_part=True))
                if owner.product and not owned:
                    name = f"{noun.text} {text[start:end]}"
                    item.flaw = ("no-such-part", {"family": owner.product.family.id, "name": name})
        if couplings and not found:
            values: dict[str, object] = {"noun": noun.text}
            return [
                Item(
                    owner.product, noun.start, noun.end, flaw=("line-part-or-coupling", values), is_part=True
                )
            ]
        return found

    def _without_family(self, text: str, noun: Noun | None) -> Iterator[Item]:
        if misspelt := code_without_family(self._products, text):
            yield misspelt
        elif product := self._names.loosely_named(text):
            yield _name_alone(Name(product, 0, 0))
        elif FIELD_BREAK not in text and (parts := self._part_names.read_bare(text, 0, loose=False)):
            if parts[0].reading.complete and parts[0].reading.end == len(text):
                yield Item(None, 0, len(text), parts=parts, is_part=True)
        elif (
            noun
            and noun.key in self._part_names.own_nouns
            and not text[: noun.start].rpartition(FIELD_BREAK)[2].strip()
        ):
            yield Item(None, noun.start, noun.end, flaw=("line-no-code", {"family": noun.text}), is_part=True)


def _is_whole(product: Product, reading: Reading) -> bool:
    return (
        reading.complete
        and not reading.problem
        and known_values(product.model, reading.choices) == reading.choices
    )


def _orders_part(name: Name, reading: Reading, noun: Noun, text: str) -> bool:
    return not _is_whole(name.product, reading) or PartNames.is_subject(noun, text, name.start, reading.end)


def _name_alone(name: Name) -> Item:
    values: dict[str, object] = {"family": name.product.family.file.name}
    return Item(*name, flaw=("line-no-code", values), is_fragment=True)


def _left_over(text: str, end: int) -> Reading:
    place = len(text) - len(text[end:].lstrip(" .,;:/_-"))
    return Reading({}, end, problem=Problem("code-left-over", place))
