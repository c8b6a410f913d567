"""The keys of a family's YAML files. The JSON Schemas under rules/schema/ are made from these."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints, WithJsonSchema

from couplings.definition.yaml_file import Entry
from couplings.wording import LANGUAGES, Language

FORMAT = 1

Severity = Literal["invalid", "on_request", "note"]
CheckName = Literal[
    "nominal_torque",
    "peak_torque",
    "fault_torque",
    "vibratory_torque",
    "speed",
    "temperature",
    "misalignment",
]
FigureName = Literal[
    "nominal_torque_nm",
    "peak_torque_nm",
    "fault_torque_nm",
    "vibratory_torque_nm",
    "speed_rpm",
    "stiffness_nm_rad",
    "damping_ratio",
    "outside_diameter_mm",
    "length_mm",
    "mass_kg",
    "inertia_a_kgm2",
    "inertia_b_kgm2",
]

# An editor sees 42 as a number, though it is read as text.
Text = Annotated[
    str,
    StringConstraints(min_length=1, strip_whitespace=True),
    WithJsonSchema({"type": ["string", "number"]}),
]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
Side = Annotated[str, StringConstraints(pattern=r"^[a-z]$")]
Value = Annotated[Text, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9._]*$")]


class Words(Entry):
    """A text in each language."""

    en: Text
    de: Text

    def get(self, language: Language) -> str:
        return self.de if language == "de" else self.en


def _same_in_each_language(value: Any) -> Any:
    return dict.fromkeys(LANGUAGES, value) if isinstance(value, str) else value


WordsOrText = Annotated[Words, BeforeValidator(_same_in_each_language, json_schema_input_type=Words | str)]


class OptionEntry(Entry):
    """A discrete option has `values`; a measure has `unit`."""

    label: Words
    sides: list[Side] = Field([], description="Makes one option for each side, such as hub_a.")
    values: list[Value] = Field([], description="In catalogue order. `none`: does not apply.")
    labels: dict[str, WordsOrText] = {}
    aliases: dict[str, list[Value]] = Field({}, description="Other spellings of a value.")
    prefix: Name | None = Field(None, description="A word that stands before a value, as SAE does.")
    unit: Literal["mm"] | None = None
    words: list[Literal["unbored", "none"]] = Field([], description="What a measure may also be.")
    default: Text | None = Field(None, description="A value, or a formula that gives one.")


class TableEntry(Entry):
    """A way to look into a CSV file."""

    file: Name | None = Field(None, description="Without .csv. The default is the table's name.")
    key: list[Name] = Field([], description="Columns that are named as options or definitions.")
    many: bool = Field(False, description="A key may match several rows; columns are then lists.")
    lists: list[Name] = Field([], description="Columns whose cells hold several numbers.")


class RuleEntry(Entry):
    """A rule fires when its condition holds."""

    id: Id
    sides: list[Side] = []
    when: Text
    severity: Severity
    message: Words = Field(description="Says what would fit. {formula} is filled in.")
    source: Text


class FormEntry(Entry):
    """One printed form of the designation."""

    choices: dict[str, Text] = {}
    designation: Text


class RequestWordsEntry(Entry):
    """Words that name something which the catalogue has no data for."""

    id: Id
    words: list[Text] = Field(min_length=1)
    message: Words
    source: Text


class CodesEntry(Entry):
    forms: list[FormEntry] = Field(min_length=1)
    tags: dict[str, Annotated[str, StringConstraints(pattern="^[A-Z]{1,3}$")]] = Field(
        {}, description="Option → the letters before its value in the order code's suffix."
    )
    words: dict[str, dict[str, Annotated[list[Text], Field(min_length=1)]]] = Field(
        {}, description="Option → value → its word in the suffix, then other words that mean it."
    )
    on_request: list[RequestWordsEntry] = []


class CheckEntry(Entry):
    """Passes when minimum ≤ demand ≤ capacity."""

    demand: Text
    capacity: Text
    minimum: Text | None = None
    on_request_up_to: Text | None = Field(None, description="From the capacity to here, it is on request.")
    severity: Literal["invalid", "on_request"] = Field("invalid", description="Above the capacity.")
    source: Text


class SizingEntry(Entry):
    factors: dict[Name, Text] = {}
    checks: dict[CheckName, CheckEntry] = {}
    rules: list[RuleEntry] = []


class BuildEntry(Entry):
    """The variants that suit one kind of connection, and where the customer's figures go."""

    when: Text = "True"
    shaft_a: Name = "bore_a"
    shaft_b: Name = "bore_b"
    option: Name | None = Field(None, description="Takes the flywheel, or the spacer's length.")
    length: Text | None = Field(None, description="The length that bridges duty.shaft_gap_mm.")


class SelectionEntry(Entry):
    shafts: BuildEntry | None = None
    flywheel: BuildEntry | None = None
    spacer: BuildEntry | None = None
    prefer: dict[str, list[Text]] = Field({}, description="Option → its values, best first.")
    motors: Name | None = Field(None, description="A table of motor frames and their shafts.")
    motor_powers: Name | None = Field(None, description="A table of the powers that go with each frame.")
    for_engines: Text | None = Field(None, description="The page that recommends the family for engines.")
    driven_machines: Name | None = Field(None, description="A table of machines by load class.")


class Conditional(Entry):
    sides: list[Side] = []
    when: Text = "True"


class PartEntry(Conditional):
    """A part's name is its noun and its code."""

    noun: Words
    also: list[Text] = Field([], description="Other nouns that orders use.")
    code: Text
    choices: dict[str, Text] = {}
    quantity: Text = Field("1", description="0 makes a name that is read but never listed.")


class RowEntry(Conditional):
    """A labelled `value` or `text`, or every dimension in a `table`'s row."""

    label: WordsOrText | None = None
    value: Text | None = None
    unit: Text | None = None
    text: WordsOrText | None = None
    table: Name | None = None
    without: list[Name] = Field([], description="Columns of the table to leave out.")


class NoteEntry(Words):
    when: Text = "True"


class FigureLabelEntry(NoteEntry):
    figure: FigureName


class BodyEntry(Entry):
    """One cylinder of the schematic drawing, from the driver to the driven machine."""

    body: Literal["hub", "element", "flange", "spacer"]
    side: Side | None = Field(None, description="Draws this side's bore and bush into the body.")
    when: Text = "True"
    diameter: Text
    length: Text


class DatasheetEntry(Entry):
    dimensions: list[RowEntry] = []
    connection: list[RowEntry] = []
    materials: list[RowEntry] = []
    tightening: list[RowEntry] = []
    alignment: list[RowEntry] = []
    notes: list[NoteEntry] = []
    safety: list[NoteEntry] = []
    mounting: list[NoteEntry] = Field([], description="Steps, in order.")
    labels: list[FigureLabelEntry] = Field([], description="Where a figure has a name of its own.")
    drawing: list[BodyEntry] = Field([], description="A rough sketch, for a family with no geometry.yaml.")


class MeasurementsEntry(Entry):
    """What can be measured or counted, beside the outside diameter and the length. Each is a formula."""

    body_diameter_mm: Text | None = Field(
        None, description="Over the element or its housing, without a flange."
    )
    bolt_circle_mm: Text | None = None
    bolt_count: Text | None = None
    element_count: Text | None = None
    hub_diameter_mm: Text | None = Field(None, description="For each side.")
    hub_length_mm: Text | None = Field(None, description="For each side: the length of its bore.")
    colours: list[NoteEntry] = Field([], description="Of the element.")


class ValueWordsEntry(Entry):
    """Words that say that an option has one of these values."""

    option: Name = Field(description="Without its side: hub, not hub_a.")
    values: list[Text] = Field(min_length=1)
    words: list[Text] = Field(min_length=1)


class StandardEntry(Entry):
    """What the catalogue product has anyway, so that naming it asks for nothing."""

    words: list[Text] = Field(
        min_length=1, description="A known feature, such as keyway, brings its synonyms."
    )
    only: dict[Name, list[Text]] = Field({}, description="Option → the values for which it holds.")
    items: list[Text] = Field([], description="`coupling`, and English nouns of parts. The default is all.")


class OrdersEntry(Entry):
    """The family's own words in order lines, beyond its labels, codes and part names."""

    names: list[Text] = Field([], description="Other names of the family.")
    nouns: list[Text] = Field([], description="What such a coupling is called.")
    values: list[ValueWordsEntry] = []
    keywords: dict[Name, list[Text]] = Field({}, description="Option → words that announce its value.")
    standard: list[StandardEntry] = []


class SiteWordsFile(Entry):
    """words.yaml: what a site's buyers write."""

    harmless: list[Text] = Field([], description="Phrases that ask for nothing.")
    labels: list[Text] = Field([], description="Each explains the name or number after it.")
    other_goods: list[Text] = Field([], description="Goods that are no shaft coupling or part.")


class FamilyFile(Entry):
    """rules/<family>.yaml"""

    format: int = Field(ge=1, le=FORMAT)
    family: Annotated[str, StringConstraints(pattern=r"^[A-Z]{2,8}$")]
    name: Text
    edition: Text
    description: Words
    sides: dict[Side, Words] = {}
    options: dict[Name, OptionEntry] = Field(min_length=1)
    tables: dict[Name, TableEntry] = {}
    let: dict[Name, Text] = Field({}, description="Named formulas.")
    rules: list[RuleEntry] = []
    codes: CodesEntry
    figures: dict[FigureName, Text] = {}
    sizing: SizingEntry = Field(default_factory=SizingEntry)
    selection: SelectionEntry = Field(default_factory=SelectionEntry)
    measurements: MeasurementsEntry = Field(default_factory=MeasurementsEntry)
    parts: list[PartEntry] = []
    orders: OrdersEntry | None = None
    datasheet: DatasheetEntry = Field(default_factory=DatasheetEntry)


class ErratumEntry(Entry):
    """An item of catalogue/<family>/errata.yaml."""

    id: Id
    kind: Literal["misprint", "gap", "doubt", "caution"]
    source: Text
    when: Text = Field("True", description="The couplings that it touches.")
    on_datasheet: bool = True
    printed: Words
    reading: Words
    printed_here: Words | None = Field(None, description="For a datasheet, which names no other size.")
    reading_here: Words | None = None


class ExampleEntry(Entry):
    """An item of rules/examples/<family>.yaml."""

    name: Text
    code: Text | None = None
    choices: dict[str, Text] = {}
    duty: dict[str, Text] | None = None
    verdict: Literal["valid", "on_request", "invalid", "unreadable"]
    rules: list[Text] = Field([], description="Every rule that decides the verdict, and any note.")
    order_code: Text | None = None
