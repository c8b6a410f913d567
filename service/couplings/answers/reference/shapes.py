"""The answers of /v1/families, /v1/rules, /v1/errata and /v1/drives."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.answers.configuration.shapes import Count
from couplings.answers.shapes import Versioned
from couplings.definition.file_format import Severity


class Erratum(TypedDict):
    id: str
    family: str
    kind: Literal["misprint", "gap", "doubt", "caution"]
    printed: str
    reading: str
    source: str


class ValueInfo(TypedDict):
    value: str
    label: str


class OptionInfo(TypedDict):
    name: str
    label: str
    side: str | None
    kind: Literal["discrete", "measure"]
    unit: str | None
    values: list[ValueInfo]
    default: NotRequired[str]
    """Where it is one value, and no formula."""


class FamilySummary(TypedDict):
    family: str
    name: str
    description: str
    edition: str
    count: Count
    connections: list[str]
    picture_svg: str | None
    listed: NotRequired[Count]
    """Only where an article list is loaded."""


class TableInfo(TypedDict):
    """`null` is a figure that is not printed."""

    edition: str
    page: str
    title: str
    rows: list[dict[str, str | float | list[float] | None]]


class FamilyInfo(FamilySummary):
    sides: dict[str, str]
    shafts: dict[str, list[str]]
    """For sides a and b, the options that can take the shaft. The first that applies does."""
    options: list[OptionInfo]
    tables: dict[str, TableInfo]
    catalogue_version: str


class Families(Versioned):
    families: list[FamilySummary]
    model_formats: list[str]
    """Those that /v1/model can write here. Empty without the extra `cad`."""


class RuleInfo(TypedDict):
    id: str
    kind: Literal["compatibility", "sizing", "code"]
    severity: Severity
    sides: list[str]
    when: str
    message: str
    source: str


class Rules(Versioned):
    family: str
    rules: list[RuleInfo]
    definitions: dict[str, str]


class Errata(Versioned):
    errata: list[Erratum]


class Motor(TypedDict):
    frame: str
    shaft_mm: float
    fast_above_rpm: float | None
    fast_shaft_mm: float | None


class DrivenMachine(TypedDict):
    name: str
    load: str
    ours: NotRequired[bool]
    """No catalogue lists it, and the load class is our own."""
    piston: NotRequired[bool]


class NemaMotor(TypedDict):
    frame: str
    shaft_in: float
    shaft_mm: float


class Drives(Versioned):
    """Help for filling in a selection."""

    motors: list[Motor]
    nema_motors: list[NemaMotor]
    flywheels: list[ValueInfo]
    driven_machines: list[DrivenMachine]
