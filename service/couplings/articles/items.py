"""What an article is: a coupling or a part, perhaps with its bores or length left open."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from couplings.catalogue import Catalogue, Product
from couplings.codes.writing import fill
from couplings.definition.family import Part
from couplings.definition.options import NONE, Choices, Option, Value
from couplings.engine.defaults import default_of
from couplings.engine.listed import Point
from couplings.engine.model import Model
from couplings.wording import Language

OPEN = "…"


class Item(NamedTuple):
    kind: str | tuple[str, int]
    """A part's English name with its measures left out, or a family and the position of a variant."""
    values: Point
    """A part's measures, or a coupling's measures and extras."""


class Needed(NamedTuple):
    """A part of one variant."""

    part: Part
    kind: str
    measures: tuple[str, ...]
    quantity: int


def coupling_item(product: Product, position: int, choices: Mapping[str, Value]) -> Item:
    return Item((product.family.id, position), tuple(map(choices.get, product.model.beside_variant)))


def measures_of(part: Part) -> tuple[str, ...]:
    return tuple(piece.name for piece in part.template if isinstance(piece, Option) and piece.is_measure)


def open_name(part: Part, choices: Mapping[str, Value], language: Language = "en") -> str | None:
    """None while something other than a measure is open."""
    template = tuple(
        OPEN if isinstance(piece, Option) and piece.is_measure else piece for piece in part.template
    )
    code = fill(template, choices)
    return None if code is None else f"{part.entry.noun.get(language)} {code}"


def part_item(part: Part, choices: Mapping[str, Value]) -> Item | None:
    """Sides and families share a part that has one name."""
    kind = open_name(part, choices)
    return None if kind is None else Item(kind, tuple([choices.get(name) for name in measures_of(part)]))


@lru_cache(maxsize=32768)
def parts_of(product: Product, position: int) -> tuple[Needed, ...]:
    return tuple(_parts(product, product.model.variants[position]))


def _parts(product: Product, variant: Mapping[str, Value]) -> Iterator[Needed]:
    for part in product.family.parts:
        if part.choices.items() <= variant.items() and part.condition.get(variant):
            kind, quantity, measures = open_name(part, variant), part.quantity.get(variant), measures_of(part)
            if kind and quantity and isfinite(quantity) and NONE not in map(variant.get, measures):
                yield Needed(part, kind, measures, round(quantity))


def plain_names(catalogue: Catalogue) -> dict[str, str]:
    """Each part's name without its measures → its kind. Where that is another part's name, the dots stay."""
    kinds = {
        needed.kind
        for p in catalogue.products.values()
        for at in range(p.model.size)
        for needed in parts_of(p, at)
    }
    names: dict[str, str] = {}
    for kind in sorted(kinds, key=len):
        name = " ".join(word for word in kind.replace(f".{OPEN}", "").split() if OPEN not in word)
        names[kind if name in names else name] = kind
    return names


def as_parts_make_it(model: Model, variant: Mapping[str, Value]) -> Choices:
    """The defaults of the options that no part reads, such as no paint."""
    defaults = {name: default_of(model, name, variant) for name in model.family.beyond_parts}
    return {name: value for name, value in defaults.items() if value is not None}


def unusual(model: Model, choices: Mapping[str, Value]) -> list[str]:
    """The options in which a coupling is more than its parts."""
    return [
        name for name, value in as_parts_make_it(model, choices).items() if choices.get(name, value) != value
    ]
