"""The keys of catalogue/<family>/geometry.yaml.

x runs along the axis, from the driver to the driven machine. An entry with `sides` is written for a side
at positive x, and is mirrored for side a.
"""

from typing import Annotated, Literal

from pydantic import Field

from couplings.definition.file_format import Conditional, Name, Text, Words
from couplings.definition.yaml_file import Entry

Kind = Literal["hub", "bush", "element", "flange"]
Coordinate = Annotated[
    Text,
    Field(description="`printed`, `~ schematic`, or `printed ~ schematic` where it is not always printed."),
]


class SectorsEntry(Entry):
    """Equal sectors in place of a whole turn, such as claws. They are schematic."""

    count: Text
    degrees: Text
    first_degrees: Text = Field("0", description="The middle of the first, from the top.")


class PieceEntry(Conditional):
    """With `sides` of its own, the outline runs from x = 0 back to x = 0, and both sides are one piece."""

    outline: list[tuple[Coordinate, Coordinate]] = Field(
        min_length=3, description="Corners as [x, diameter]."
    )
    sectors: SectorsEntry | None = None


class HolesEntry(Conditional):
    """Through the whole part, the first at the top."""

    circle: Text
    diameter: Text
    count: Text
    label: Text | None = Field(None, description="For the drawing. {formula} is filled in.")


class SolidEntry(Conditional):
    name: Words
    kind: Kind
    density_kg_dm3: Text
    bore: Name | None = Field(
        None, description="A measure. A corner with a smaller diameter moves out to it."
    )
    pieces: list[PieceEntry] = Field(min_length=1)
    holes: HolesEntry | None = None


class ShaftEntry(Conditional):
    """The customer's shaft. It is drawn, and is no part of the model."""

    bore: Name
    symbol: Text | None = None
    end: Text = Field(description="Where the shaft ends, in the coupling.")
    exit: Text = Field(description="Where it leaves its hub.")


class DimensionEntry(Conditional):
    """A `diameter` that is found `at` some x, or the length `between` two."""

    symbol: Text | None = Field(None, description="Only where the catalogue settles its meaning.")
    diameter: Text | None = None
    at: Text | None = None
    between: tuple[Text, Text] | None = None
    shows: Text | None = Field(None, description="In place of the figure, such as a range.")


class GeometryFile(Entry):
    when: Text = Field("True", description="The couplings that can be drawn.")
    picture: dict[str, Text] = Field({}, description="The choices that stand for the family.")
    let: dict[Name, Text] = {}
    parts: list[SolidEntry] = Field(min_length=1)
    shafts: list[ShaftEntry] = []
    dimensions: list[DimensionEntry] = []
