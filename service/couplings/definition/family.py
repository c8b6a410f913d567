"""A family as its files declare it, checked and ready to evaluate."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from couplings.definition.file_format import (
    BodyEntry,
    BuildEntry,
    CheckEntry,
    CheckName,
    ErratumEntry,
    FamilyFile,
    FigureName,
    PartEntry,
    RuleEntry,
    Words,
)
from couplings.definition.formulas import Formula, Scope, Values
from couplings.definition.options import Choices, Option
from couplings.definition.tables import Table
from couplings.wording import Language, show_value


@dataclass(frozen=True)
class Message:
    """Text in each language, with formulas to fill in."""

    pieces: Mapping[Language, tuple[str | Formula, ...]]

    def render(self, values: Values, language: Language) -> str:
        text = ""
        for piece in self.pieces[language]:
            text += piece if isinstance(piece, str) else show_value(piece.run(values), language)
        return text

    @property
    def reads(self) -> frozenset[str]:
        formulas = [p for pieces in self.pieces.values() for p in pieces if isinstance(p, Formula)]
        return frozenset(name for formula in formulas for name in formula.reads)


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule as it applies to one side."""

    id: str
    side: str | None
    entry: RuleEntry
    condition: Formula
    message: Message
    source: str
    options: tuple[str, ...]
    """Every option that the condition reads, in the family's order."""
    measure: str | None

    @property
    def discrete(self) -> tuple[str, ...]:
        return tuple(name for name in self.options if name != self.measure)


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    name: CheckName
    entry: CheckEntry
    demand: Formula
    capacity: Formula
    minimum: Formula | None
    on_request_up_to: Formula | None
    factors: Mapping[str, Formula]
    source: str

    @cached_property
    def reads(self) -> frozenset[str]:
        formulas = (self.demand, self.capacity, self.minimum, self.on_request_up_to)
        return frozenset(name for formula in formulas if formula for name in formula.reads)


Template = tuple[str | Option, ...]
"""A code's literal text and its slots."""


@dataclass(frozen=True, eq=False)
class Form:
    choices: Choices
    template: Template
    line: int


@dataclass(frozen=True, eq=False)
class Part:
    entry: PartEntry
    choices: Choices
    condition: Formula
    quantity: Formula
    template: Template

    @property
    def reads(self) -> frozenset[str]:
        slots = (piece.name for piece in self.template if isinstance(piece, Option))
        return self.condition.reads.union(self.quantity.reads, self.choices, slots)


@dataclass(frozen=True)
class Build:
    entry: BuildEntry
    condition: Formula
    length: Formula | None


@dataclass(frozen=True)
class Row:
    """One line of a datasheet."""

    condition: Formula
    label: Message
    value: Formula | Message
    unit: str | None


@dataclass(frozen=True)
class Body:
    entry: BodyEntry
    condition: Formula
    diameter: Formula
    length: Formula


@dataclass(frozen=True)
class Erratum:
    id: str
    entry: ErratumEntry
    condition: Formula
    source: str


@dataclass(frozen=True, eq=False)
class Family:
    id: str
    file: FamilyFile
    path: Path
    scope: Scope
    options: Mapping[str, Option]
    tables: Mapping[str, Table]
    sources: tuple[Mapping[str, str], ...]
    defaults: Mapping[str, Formula]
    rules: tuple[Rule, ...]
    forms: tuple[Form, ...]
    figures: Mapping[FigureName, Formula]
    checks: tuple[Check, ...]
    duty_rules: tuple[Rule, ...]
    builds: Mapping[str, Build]
    measurements: Mapping[str, Formula]
    """A side's own is named as hub_length_a_mm."""
    colours: tuple[tuple[Formula, Words], ...]
    parts: tuple[Part, ...]
    rows: Mapping[str, tuple[Row, ...]]
    texts: Mapping[str, tuple[tuple[Formula, Message], ...]]
    figure_labels: tuple[tuple[FigureName, Formula, Words], ...]
    drawing: tuple[Body, ...]
    geometry: tuple[Path, bytes] | None
    """The geometry file as it was at the start. It is read when it is first needed."""
    errata: tuple[Erratum, ...]

    @cached_property
    def measures(self) -> tuple[str, ...]:
        return tuple(name for name, option in self.options.items() if option.is_measure)

    @cached_property
    def beyond_parts(self) -> tuple[str, ...]:
        """The discrete options that no part reads, and that have a default: parts make only that."""
        read = {name for part in self.parts for name in part.reads}
        return tuple(name for name in self.defaults if name not in read and name not in self.measures)

    @cached_property
    def seats(self) -> Mapping[str, Formula | None]:
        """Each option that takes a shaft → the length of its hub."""
        shafts = {
            name for build in self.builds.values() for name in (build.entry.shaft_a, build.entry.shaft_b)
        }
        return {
            name: self.measurements.get(f"hub_length_{option.side}_mm")
            for name, option in self.options.items()
            if option.is_measure and (option.base == "bore" or name in shafts)
        }


def qualified_id(file: FamilyFile, name: str) -> str:
    return f"{file.family.lower()}.{name}"


def cite(file: FamilyFile, source: str) -> str:
    """A bare page is one of the family's own edition."""
    return f"{file.edition if source.startswith(('p.', 'pp.')) else file.name}, {source}"
