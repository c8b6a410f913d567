"""What a line's words can say. Each fact knows its place in the text."""

from dataclasses import dataclass
from typing import Literal

from couplings.catalogue import Product
from couplings.codes.reading import Reading
from couplings.definition.options import Value
from couplings.orders.text.tokens import Span

Which = Literal["driver", "driven", "first", "second", "one", "both"]


@dataclass(slots=True)
class Place:
    span: Span
    first: int
    after: int
    """The terms that the fact covers, from `first` up to `after`."""
    clause: int
    field: int


@dataclass(slots=True)
class Named:
    """A family's name, with the designation or order code if one follows."""

    place: Place
    product: Product
    code: Reading | None


@dataclass(slots=True)
class CouplingNoun:
    place: Place


@dataclass(slots=True)
class PartNoun:
    place: Place
    nouns: tuple[str, ...]
    plural: bool


@dataclass(slots=True)
class Stated:
    """An option, by its name without a side, has one of these values."""

    place: Place
    base: str
    values: tuple[Value, ...]
    plural: bool = False


@dataclass(slots=True)
class Series:
    """A number that names a part's series in place of a size."""

    place: Place
    name: str


@dataclass(slots=True)
class BoreWord:
    """A bore or shaft that is named without its figure."""

    place: Place


@dataclass(slots=True)
class Side:
    """Says which side the values around it are for."""

    place: Place
    which: Which
    in_passing: bool = False
    """As in "for the pump", which may just say where the coupling goes."""
    opens_clause: bool = False
    is_heading: bool = False
    """A colon follows it."""


@dataclass(slots=True)
class Feature:
    place: Place
    name: str


@dataclass(slots=True)
class Count:
    place: Place
    typed: str
    of: Literal["pieces", "sets", "unsure"]


@dataclass(slots=True)
class Figure:
    """One figure of the duty, in kW, rpm, Nm or °C."""

    place: Place
    name: str
    number: float


@dataclass(slots=True)
class Remark:
    """Words that are not accounted for."""

    place: Place
    kind: Literal["unknown", "loose", "wish", "intent", "request"]
    """`loose` is a technical word that belongs to no value."""
    detail: str = ""


Fact = Named | CouplingNoun | PartNoun | Stated | Series | BoreWord | Side | Feature | Count | Figure | Remark
