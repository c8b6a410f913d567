"""Reads an order code at once if one that differs only in its bores and lengths has been read before."""

import re
from itertools import accumulate
from typing import NamedTuple

from couplings.articles.items import Item
from couplings.catalogue import Product
from couplings.definition.measures import canonical
from couplings.engine.bits import lowest
from couplings.engine.implied import Settled

_NUMBER = re.compile(r"([0-9]+(?:,[0-9]+)?)")


class _Known(NamedTuple):
    product: Product
    position: int
    item: Item
    measures: tuple[tuple[int, str], ...]
    """For each number that is a measure, its place in the item and its name."""


class CodeShapes:
    """A variant's order code is written alike whatever its measures, and always reads back."""

    def __init__(self) -> None:
        self._by_words: dict[tuple[str, ...], dict[tuple[int, ...], dict[tuple[str, ...], _Known]]] = {}
        """The text between the numbers → which numbers are measures → the other numbers → the variant."""

    def learn(self, text: str, product: Product, settled: Settled, item: Item) -> None:
        segments, pieces = product.writer.segments(settled), _NUMBER.split(text)
        if settled.missing or "".join(piece for piece, _ in segments) != text:
            return
        names, ends = list(product.model.measures), list(accumulate(map(len, pieces)))
        measures = {}
        for end, (_, option) in zip(accumulate(len(piece) for piece, _ in segments), segments, strict=True):
            if option and option.is_measure and not isinstance(settled.choices[option.name], str):
                measures[ends.index(end)] = (names.index(option.name), option.name)
        others = tuple(piece for at, piece in enumerate(pieces) if at % 2 and at not in measures)
        known = _Known(product, lowest(settled.variants.best), item, tuple(measures.values()))
        self._by_words.setdefault(tuple(pieces[::2]), {}).setdefault(tuple(measures), {})[others] = known

    def read(self, text: str) -> Item | None:
        pieces = _NUMBER.split(text)
        for places, variants in self._by_words.get(tuple(pieces[::2]), {}).items():
            if known := variants.get(
                tuple([pieces[at] for at in range(1, len(pieces), 2) if at not in places])
            ):
                values = list(known.item.values)
                for at, (place, name) in zip(places, known.measures, strict=True):
                    values[place] = value = canonical(float(pieces[at].replace(",", ".")))
                    if not known.product.model.masks(name, value).possible >> known.position & 1:
                        return None
                return Item(known.item.kind, tuple(values))
        return None
