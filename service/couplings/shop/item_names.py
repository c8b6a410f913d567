"""Reads the `item` of an article: an order code or a part's name, in any spelling that an order may use."""

import re
from collections.abc import Iterator
from functools import cached_property

from couplings.articles.items import OPEN, Item, coupling_item, open_name, part_item, parts_of, plain_names
from couplings.catalogue import Catalogue, Product
from couplings.definition.measures import canonical
from couplings.engine.bits import lowest
from couplings.engine.implied import Settled, settle
from couplings.errors import InputError
from couplings.orders.documents.model import OrderLine
from couplings.orders.judge.items import ItemJudge
from couplings.orders.text.fields import LineReader
from couplings.shop.code_shapes import CodeShapes
from couplings.wording import LANGUAGES

_LAST_NUMBER = re.compile(r"(.*?)([0-9]{1,5}(?:,[0-9]{1,4})?)")


class ItemError(Exception):
    """Its text is the cause."""


class ItemNames:
    def __init__(self, catalogue: Catalogue, reader: LineReader) -> None:
        self._catalogue, self._reader = catalogue, reader
        self._shapes = CodeShapes()
        self._judge = ItemJudge(catalogue, reader.text, tuple, "hold", "en")

    def read(self, text: str) -> Item:
        """Most lists use the service's own spelling, which needs no reading of words."""
        return (
            self._shapes.read(text)
            or self._as_part_name(text)
            or self._as_code(text)
            or self._as_order_line(text)
        )

    def _as_code(self, text: str) -> Item | None:
        product, reading = self._catalogue.read_code(text)
        if product is None or reading.problem or reading.on_request:
            return None
        settled = settle(product.model, reading.choices)
        if item := _coupling(product, settled):
            self._shapes.learn(text, product, settled, item)
        return item

    @cached_property
    def _measured_parts(self) -> dict[str, list[tuple[str, Product, str, int]]]:
        """A name up to its last measure → its kind, and each family's measure and variants."""
        masks: dict[tuple[str, str, Product, str], int] = {}
        for key, position in self._part_names():
            masks[key] = masks.get(key, 0) | 1 << position
        found: dict[str, list[tuple[str, Product, str, int]]] = {}
        for (start, kind, product, measure), mask in masks.items():
            found.setdefault(start, []).append((kind, product, measure, mask))
        return found

    def _part_names(self) -> Iterator[tuple[tuple[str, str, Product, str], int]]:
        for product in self._catalogue.products.values():
            for position, variant in enumerate(product.model.variants):
                for needed in parts_of(product, position):
                    if len(needed.measures) == 1 and needed.kind.endswith(OPEN):
                        for name in {
                            open_name(needed.part, variant, language) or "" for language in LANGUAGES
                        }:
                            yield (
                                (name.removesuffix(OPEN), needed.kind, product, needed.measures[0]),
                                position,
                            )

    @cached_property
    def _plain_names(self) -> dict[str, str]:
        names = plain_names(self._catalogue)
        return names | {kind: kind for kind in names.values()}

    def _as_part_name(self, text: str) -> Item | None:
        if kind := self._plain_names.get(text):
            return Item(kind, (None,) * kind.count(OPEN))
        if text[1:2].islower() and (match := _LAST_NUMBER.fullmatch(text)):
            value = canonical(float(match[2].replace(",", ".")))
            for kind, product, measure, variants in self._measured_parts.get(match[1], ()):
                if product.model.masks(measure, value).possible & variants:
                    return Item(kind, (value,))
        return None

    def _as_order_line(self, text: str) -> Item:
        line = OrderLine("", (text,), 1)
        try:
            statement = self._reader.statement(line)
            judged = self._judge.judge(statement, line)
        except InputError as error:
            raise ItemError(error.message()) from None
        result = judged.result
        if judged.kind == "other":
            raise ItemError("It is no order code and no part's name.")
        # A finding with a span is about words that were not understood, or that ask for more.
        for finding in result["findings"]:
            if finding["severity"] == "invalid" or ("span" in finding and finding["severity"] != "note"):
                raise ItemError(
                    finding["message"].partition(": ask ")[0].partition(": have ")[0].rstrip(".") + "."
                )
        if statement.counts:
            raise ItemError("An article is one coupling or one part, and this has a count.")
        item = None
        if judged.part:
            item = part_item(judged.part.part, judged.part.given)
        elif product := self._catalogue.products.get(result["family"] or ""):
            item = _coupling(product, settle(product.model, result["choices"]))
        if item is None:
            raise ItemError(
                f"Only bores and lengths may be open, not {', '.join(result['missing']) or 'the type'}."
            )
        return item


def _coupling(product: Product, settled: Settled) -> Item | None:
    if not settled.variants.best or any(name not in product.model.beside_variant for name in settled.missing):
        return None
    return coupling_item(product, lowest(settled.variants.best), settled.choices)
