"""What a search knows before the duty. Shafts come in few sizes, so it is kept."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from couplings.answers.figures import figure_of
from couplings.answers.validation.advice import Seat, seats_of
from couplings.answers.validation.question import read_choices
from couplings.answers.validation.result import possible_result
from couplings.answers.validation.shapes import Result
from couplings.catalogue import Product
from couplings.definition.options import Choices, Value
from couplings.engine.implied import Settled, defining_options, follow
from couplings.engine.masks import Variants
from couplings.errors import InputError
from couplings.wording import Language

Pairs = tuple[tuple[str, Value], ...]
Typed = tuple[tuple[str, Value | None], ...]
Compared = Literal["outside_diameter_mm", "mass_kg", "stiffness_nm_rad"]
DECIMALS: dict[Compared, int] = {"outside_diameter_mm": 6, "mass_kg": 6, "stiffness_nm_rad": 0}


@dataclass(frozen=True, slots=True)
class PlainOffer:
    settled: Settled
    result: Result
    seats: list[Seat]
    figures: Any
    """Those that offers are compared by."""
    load_dependent: list[Compared]
    """The figures that are still open."""


@lru_cache(maxsize=1024)
def fitting_builds(product: Product, kind: str, typed: Typed, fitted: Typed) -> tuple[Choices, Variants]:
    """The choices with the shafts, and the variants of this kind of build that they leave."""
    model, given = product.model, read_choices(product, dict(typed))
    for name, value in read_choices(product, dict(fitted)).items():
        if given.setdefault(name, value) != value:
            raise InputError("choice-and-shaft", f"choices.{name}", value=value)
    return given, model.narrow(given).among(model.where(product.family.builds[kind].condition))


@lru_cache(maxsize=4096)
def plain_offer(
    product: Product,
    position: int,
    given: Pairs,
    extras: Pairs,
    is_valid: bool,
    version: str,
    language: Language,
) -> PlainOffer:
    model, family = product.model, product.family
    known = model.variants[position] | dict(given + extras)
    left = model.narrow(known).among(1 << position)
    # What follows from the rest is shown as implied, so that a shop can leave it open.
    stated = {*defining_options(model, known)}.difference(model.measures).union(dict(given))
    settled = follow(model, known, Variants(left.possible, left.valid if is_valid else 0))
    choices = settled.choices
    return PlainOffer(
        settled,
        possible_result(product, settled, stated, version, language),
        seats_of(family, choices),
        {name: figure_of(family, name, choices, decimals) for name, decimals in DECIMALS.items()},
        [name for name in DECIMALS if name in family.figures and family.figures[name].get(choices) is None],
    )
