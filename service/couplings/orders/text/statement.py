"""What a line's text says, once it is read."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from couplings.catalogue import Product
from couplings.codes.reading import Reading
from couplings.codes.suffix import Problem
from couplings.definition.family import Part
from couplings.orders.text.facts import Count, Feature, Figure, Named, Remark, Stated
from couplings.orders.text.tokens import Span

Role = Literal["driver", "driven", "first", "second", "both"]


@dataclass(frozen=True, slots=True)
class Half:
    """Values that belong to one side, or with the role `both` to each."""

    role: Role | None
    values: tuple[Stated, ...]
    span: Span
    field: int
    in_passing: bool = False


@dataclass(frozen=True, slots=True)
class Content:
    """Parts that a coupling is said to have, as in "with 2 taper bushes"."""

    parts: Sequence[Part]
    count: int
    span: Span
    is_exact: bool
    """Every mention of these parts has a count."""


@dataclass(slots=True)
class Coupling:
    product: Product
    names: Sequence[Named]
    values: Sequence[Stated] = ()
    """Of the options that have no side."""
    halves: Sequence[Half] = ()
    contents: Sequence[Content] = ()


@dataclass(frozen=True, slots=True)
class SparePart:
    """Without a product it is a part that several families have, such as a taper bush."""

    product: Product | None
    parts: Sequence[Part]
    noun: Span
    names: Sequence[Named]
    values: Sequence[Stated]
    context: Sequence[Stated]
    """What it is to fit, as in "hub for bush 2012"."""
    series: Sequence[str]


@dataclass(frozen=True, slots=True)
class Garbled:
    """Without a problem, it is the family's name that is misspelt."""

    product: Product
    span: Span
    problem: Problem | None
    meant: Reading | None
    is_part: bool = False


@dataclass(frozen=True, slots=True)
class Unclear:
    """A coupling or part is named, but not which."""

    product: Product | None
    reason: Literal["no-code", "two-items", "part-or-coupling", "no-such-part", "points"]
    spans: tuple[Span, ...]
    is_part: bool = False


@dataclass(frozen=True, slots=True)
class Uncatalogued:
    """A shaft coupling or part of no known family."""

    span: Span
    is_part: bool


@dataclass(frozen=True, slots=True)
class OtherGoods:
    is_known: bool
    """A word of the vocabulary says so. Otherwise the line just has words that name no coupling."""


@dataclass(frozen=True, slots=True)
class Service:
    """Work or a paper and no goods, such as balancing. It can only be meant for the other lines."""


@dataclass(frozen=True, slots=True)
class Nameless:
    """Nothing but numbers, ids and commercial words."""

    has_number: bool


Item = Coupling | SparePart | Garbled | Unclear | Uncatalogued | OtherGoods | Service | Nameless


@dataclass(slots=True)
class Statement:
    text: str
    item: Item
    remarks: Sequence[Remark] = ()
    counts: Sequence[Count] = ()
    figures: Sequence[Figure] = ()
    features: Sequence[Feature] = ()
    searched_from: int | None = None
    """From this character on, the text may contradict the item but not complete it."""
    describing: Callable[[], Sequence[Span]] = tuple
    """The clauses that only describe the item."""
    machines: Sequence[Span] = ()
    """The words that name a machine, where the text has a duty."""
