"""The answer of /v1/datasheet."""

from typing import NotRequired

from typing_extensions import TypedDict

from couplings.answers.reference.shapes import Erratum
from couplings.answers.shapes import PartItem
from couplings.answers.validation.shapes import Result
from couplings.answers.vibration.shapes import Vibration


class SheetRow(TypedDict):
    key: NotRequired[str]
    label: str
    value: str | float
    unit: str | None


class Segment(TypedDict):
    text: str
    option: str | None
    meaning: str | None


class Datasheet(Result):
    """The lists are empty where the coupling cannot be built, and hold what is known where it is partial."""

    name: str | None
    edition: str | None
    segments: list[Segment]
    configuration: list[SheetRow]
    ratings: list[SheetRow]
    dimensions: list[SheetRow]
    connection: list[SheetRow]
    """What a flange of one's own needs."""
    materials: list[SheetRow]
    tightening_torques: list[SheetRow]
    alignment: list[SheetRow]
    mass_kg: float | None
    inertia_kgm2: float | None
    parts: list[PartItem]
    notes: list[str]
    safety: list[str]
    mounting: list[str]
    """The steps, in order."""
    still_to_choose: list[str]
    """The labels of `missing`."""
    duty: list[SheetRow]
    vibration: Vibration | None
    errata: list[Erratum]
    drawing_svg: str | None
