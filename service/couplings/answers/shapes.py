"""The answers as plain dictionaries. They are the OpenAPI schemas and the client's types too."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.definition.file_format import CheckName, Severity
from couplings.engine.open_values import OpenOption

Verdict = Literal["valid", "on_request", "invalid", "unreadable"]


class Finding(TypedDict):
    rule: str
    severity: Severity
    options: list[str]
    message: str
    source: str | None
    position: NotRequired[int]
    """In an unreadable code, the character at which reading stopped, counted from 1."""
    span: NotRequired[list[int]]
    """In an order line, the words that are meant: `text[start:end]`, in characters counted from 0."""


class Repair(TypedDict):
    """`null` in `changes` drops a choice."""

    changes: dict[str, str | float | None]
    verdict: Verdict
    designation: str | None
    order_code: str | None


class CheckResult(TypedDict):
    """`ok` is null where the catalogue prints no figure."""

    check: CheckName
    demand: float | None
    capacity: float | None
    unit: str
    ok: bool | None
    factors: dict[str, float | None]
    formula: str
    source: str


class Assumption(TypedDict):
    field: str
    value: float | None
    message: str


class SaleItem(TypedDict):
    """`article` is null where the shop does not list the item. `price` is that of one."""

    name: str
    quantity: int
    article: str | None
    price: str | None
    stock: int | None
    lead_days: int | None


class Sale(TypedDict):
    """For one coupling or part. A figure that the list does not settle is null."""

    price: str | None
    """An exact decimal, such as "206.40"."""
    currency: str
    available: int | None
    """How many the stock builds."""
    lead_days: int | None
    """The longest of its items."""
    listed: bool
    items: list[SaleItem]
    unpriced: list[str]
    """The names of the items that have no price."""


class Versioned(TypedDict):
    catalogue_version: str
    articles_version: NotRequired[str]
    """Only where an article list is loaded."""


class ResultDetails(Versioned):
    orderable: bool
    family: str | None
    choices: dict[str, str | float]
    implied: list[str]
    missing: list[str]
    designation: str | None
    order_code: str | None
    findings: list[Finding]
    repairs: list[Repair]
    checks: list[CheckResult]
    assumptions: list[Assumption]
    sale: NotRequired[Sale | None]
    """Only where an article list is loaded. Null unless one coupling or part that can be built is named."""


class Result(ResultDetails):
    """Gate on `orderable`: valid, with nothing missing."""

    verdict: Verdict


class Count(TypedDict):
    valid: int
    on_request: int


class Configuration(Result):
    count: Count
    options: dict[str, OpenOption]


class VariantItem(TypedDict):
    """`options` says what the open measures may be."""

    verdict: Verdict
    choices: dict[str, str | float]
    designation: str | None
    order_code: str | None
    options: dict[str, OpenOption]


class Configurations(Versioned):
    count: Count
    items: list[VariantItem]
    next: str | None
    findings: list[Finding]
    assumptions: list[Assumption]


class Offer(Result):
    """`torque_reserve` is the nominal torque's capacity over its demand."""

    rank: int
    """Among the offers of this answer, from 1."""
    rank_reason: str
    torque_reserve: float | None
    nominal_torque_nm: float | None
    outside_diameter_mm: float | None
    mass_kg: float | None
    stiffness_nm_rad: float | None
    natural_frequency_hz: NotRequired[float | None]
    """Only where the inertias are given."""


class Rejection(TypedDict):
    family: str
    findings: list[Finding]


class Selection(Versioned):
    offers: list[Offer]
    rejected: list[Rejection]
    torque_nm: float
    findings: list[Finding]
    """Notes on the drive itself, whichever coupling it gets."""
    assumptions: list[Assumption]


class Resonance(TypedDict):
    """`speed_rpm` is under full load. A progressive element's resonance moves between the other two."""

    order: float
    speed_rpm: float
    speed_min_rpm: float
    speed_max_rpm: float
    in_range: bool
    in_margin: bool
    """Outside the running range, but too near it."""
    passed_at_start: bool
    vibratory_torque_nm: float | None


class CurvePoint(TypedDict):
    """The order that loads the coupling most at this speed."""

    speed_rpm: float
    order: float
    magnification: float
    vibratory_torque_nm: float | None
    permitted_torque_nm: float | None
    total_torque_nm: float | None
    """The sum of all orders."""
    usage: float | None
    """The share of the rating that all orders use together."""


class Vibration(Versioned):
    """The torques and `usage` are those of the curve's worst point in the running range."""

    verdict: Verdict
    preliminary: bool
    family: str | None
    designation: str | None
    natural_frequency_hz: float | None
    natural_frequency_min_hz: float | None
    natural_frequency_max_hz: float | None
    stiffness_nm_rad: float | None
    inertia_a_kgm2: float | None
    inertia_b_kgm2: float | None
    speed_min_rpm: float
    speed_max_rpm: float
    margin_percent: float
    resonances: list[Resonance]
    vibratory_torque_nm: float | None
    permitted_torque_nm: float | None
    total_torque_nm: float | None
    usage: float | None
    curve: list[CurvePoint]
    campbell_svg: str | None
    checks: list[CheckResult]
    findings: list[Finding]
    assumptions: list[Assumption]


class PartItem(TypedDict):
    """`name` is itself a line that an order may hold."""

    quantity: float
    name: str


class Deviation(TypedDict):
    """`deviation` is measured less printed. Both that and `fits` are null where nothing is printed."""

    measurement: str
    label: str
    measured: float | str
    printed: float | str | None
    deviation: float | None
    fits: bool | None


class SparePart(PartItem):
    sure: bool
    """False if it depends on an option that the measurements leave open."""


class Candidate(TypedDict):
    """Couplings of one size that the measurements cannot tell apart."""

    family: str
    choices: dict[str, str | float]
    open: list[str]
    """The options that the measurements do not settle."""
    name: str
    order_code: str | None
    fits: bool
    """No measurement is off by more than the tolerance."""
    deviations: list[Deviation]
    spare_parts: list[SparePart]


class NextMeasurement(TypedDict):
    measurement: str
    label: str
    values: list[float | str]
    message: str


class Identification(Versioned):
    candidates: list[Candidate]
    """Nearest first. If any fits, only those that do."""
    count: int
    """Before `limit`."""
    tell_apart: list[NextMeasurement]
    """The most telling first."""
    findings: list[Finding]
    assumptions: list[Assumption]


class SheetRow(TypedDict):
    key: NotRequired[str]
    label: str
    value: str | float
    unit: str | None


class Segment(TypedDict):
    text: str
    option: str | None
    meaning: str | None


class Erratum(TypedDict):
    id: str
    family: str
    kind: Literal["misprint", "gap", "doubt", "caution"]
    printed: str
    reading: str
    source: str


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


class LineResult(ResultDetails):
    """A line of kind `other` names no coupling or part, and its verdict is null."""

    verdict: Verdict | None
    line: str
    text: str
    quantity: float | None
    kind: Literal["coupling", "part", "other"]
    suggestion: str | None
    item_spans: NotRequired[list[list[int]]]
    """On a held line: the stretches of `text` that another code replaces. The rest must stay."""
    duty: NotRequired[dict[str, str | float]]
    """On a held line whose text gives a load and a speed: the duty, as /v1/configure takes it."""
    order: str | None
    """The number of the order that the line is in."""
    page: int | None
    """In a PDF, where the line starts, counted from 1."""


class OrderInfo(TypedDict):
    number: str | None
    purpose: str
    """`order`, or what the document is instead, such as `cancellation` or `enquiry`."""
    lines: int


class OrderSummary(TypedDict):
    lines: int
    valid: int
    on_request: int
    invalid: int
    unreadable: int
    other: int


class OrderHead(Versioned):
    orderable: bool
    findings: list[Finding]
    summary: OrderSummary
    format: str
    orders: list[OrderInfo]
    head_text: str
    """The text that belongs to no line, for a clerk to read."""


class Order(OrderHead):
    lines: list[LineResult]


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
