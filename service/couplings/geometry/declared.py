"""Reads a family's geometry file, and works out the section of one coupling from it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import isfinite
from pathlib import Path

from pydantic import TypeAdapter

from couplings import limits
from couplings.definition.family import Family
from couplings.definition.file_format import Conditional, Words
from couplings.definition.formulas import Definition, Formula, Scope, Values
from couplings.definition.geometry_format import (
    DimensionEntry,
    GeometryFile,
    HolesEntry,
    PieceEntry,
    SectorsEntry,
    ShaftEntry,
    SolidEntry,
)
from couplings.definition.reader import Reader
from couplings.definition.terms import FormulaError, Kind
from couplings.definition.yaml_file import Entry, parse_yaml, read_as
from couplings.errors import CatalogueError, Fault
from couplings.geometry.section import Corner, Diameter, Holes, Length, Piece, Section, Sector, Shaft, Solid
from couplings.wording import Language

_MIRRORED_SIDE = "a"
_DECIMALS = 3


class NotPrintedError(Exception):
    """A figure that the shape needs is missing, or makes no shape."""


class DeclaredGeometry:
    """Formulas are read as they are needed, so that they cost the start nothing."""

    def __init__(self, family: Family, path: Path, content: bytes) -> None:
        self._faults: list[Fault] = []
        file = read_as(TypeAdapter(GeometryFile), parse_yaml(content, path), path, self._faults)
        if file is None or self._faults:
            raise CatalogueError(self._faults)
        self.file, own = file, family.scope
        self._formulas: dict[tuple[str, str | None, Kind], Formula] = {}
        self.reads = frozenset[str]()
        """The options of the formulas that have been read so far."""
        # The lines of the family's own definitions are in another file.
        definitions = {
            name: Definition(known.text, 0, known.is_factor) for name, known in own.definitions.items()
        }
        definitions |= {name: Definition(text, file.line("let", name)) for name, text in file.let.items()}
        self.reader = Reader(
            family.file, path, Scope(own.options, own.tables, definitions, own.sides), self._faults
        )

    @contextmanager
    def within(self, entry: Entry) -> Iterator[None]:
        try:
            yield
        except FormulaError as error:
            raise CatalogueError(
                [Fault(str(self.reader.path), error.line or entry.line(), str(error))]
            ) from None

    def formula(self, text: str, side: str | None, kind: Kind) -> Formula:
        if (key := (text, side, kind)) not in self._formulas:
            formula = self.reader.scope.formula(text.strip(), side, kind)
            self._formulas[key] = self.reader.checked(formula, duty=False, measures=True)
            self.reads |= formula.reads
        return self._formulas[key]

    def section(self, choices: Values, language: Language) -> Section | None:
        """None while an option that the shape needs is open, or if its dimensions are not printed."""
        try:
            with self.within(self.file):
                if not self.formula(self.file.when, None, "condition").run(choices):
                    return None
            return _Evaluation(self, choices, language).section()
        except (KeyError, NotPrintedError):
            return None


class _Evaluation:
    def __init__(self, geometry: DeclaredGeometry, choices: Values, language: Language) -> None:
        self.geometry, self.choices, self.language = geometry, choices, language

    def section(self) -> Section | None:
        file, within = self.geometry.file, self.geometry.within
        solids: list[Solid] = []
        shafts: list[Shaft] = []
        dimensions: list[Diameter | Length] = []
        for part in file.parts:
            with within(part):
                solids += (self.solid(part, side) for side in self.sides(part))
        for shaft in file.shafts:
            with within(shaft):
                shafts += filter(None, (self.shaft(shaft, side) for side in self.sides(shaft)))
        for dimension in file.dimensions:
            with within(dimension):
                dimensions += filter(
                    None, (self.dimension(dimension, side) for side in self.sides(dimension))
                )
        diameters = [found for found in dimensions if isinstance(found, Diameter)]
        lengths = [found for found in dimensions if isinstance(found, Length)]
        return Section(solids, shafts, diameters, lengths) if solids else None

    def sides(self, entry: Conditional, inherited: str | None = None) -> list[str | None]:
        """Those for which the entry holds."""
        if unknown := set(entry.sides) - set(self.geometry.reader.file.sides):
            raise FormulaError(f'unknown side "{min(unknown)}".')
        sides: Sequence[str | None] = entry.sides or [inherited]
        return [
            side for side in sides if self.geometry.formula(entry.when, side, "condition").run(self.choices)
        ]

    def optional(self, text: str, side: str | None) -> float | None:
        value = self.geometry.formula(text, side, "number").run(self.choices)
        return (
            round(value, _DECIMALS) if isfinite(value) and abs(value) <= limits.LARGEST_DIMENSION_MM else None
        )

    def number(self, text: str, side: str | None) -> float:
        if (value := self.optional(text, side)) is None:
            raise NotPrintedError
        return value

    def along(self, text: str, side: str | None) -> float | None:
        x = self.optional(text, side)
        return None if x is None else _mirrored(x, side)

    def text(self, template: str | None, side: str | None) -> str | None:
        if template is None:
            return None
        return self.geometry.reader.template_message(template, side).render(self.choices, self.language)

    def coordinate(self, text: str, side: str | None) -> tuple[float, bool]:
        printed, _, schematic = text.partition("~")
        if printed.strip() and (value := self.optional(printed, side)) is not None:
            return value, True
        if not schematic:
            raise NotPrintedError
        return self.number(schematic, side), False

    def bore(self, name: str | None, side: str | None) -> float:
        bore = self.choices.get(self.geometry.reader.option(name, side).name) if name else None
        return bore if isinstance(bore, int | float) else 0

    def solid(self, entry: SolidEntry, side: str | None) -> Solid:
        bore = self.bore(entry.bore, side)
        pieces: list[Piece] = []
        for piece in entry.pieces:
            with self.geometry.within(piece):
                pieces += self.pieces(piece, side, bore)
        if not pieces:
            raise NotPrintedError
        name = _named(entry.name, side, self.language)
        holes = self.holes(entry.holes, side) if entry.holes and self.sides(entry.holes, side) else None
        return Solid(name, entry.kind, self.optional(entry.density_kg_dm3, side), pieces, holes)

    def pieces(self, entry: PieceEntry, inherited: str | None, bore: float) -> Iterator[Piece]:
        corners: list[Corner] = []
        for at, side in enumerate(self.sides(entry, inherited)):
            half = [self.corner(*corner, side, bore) for corner in entry.outline]
            corners += reversed(half) if at else half
        if corners:
            yield Piece(_tidied(corners), self.sectors(entry.sectors, inherited) if entry.sectors else ())

    def corner(self, x_text: str, diameter_text: str, side: str | None, bore: float) -> Corner:
        (x, is_x_printed), (diameter, is_printed) = (
            self.coordinate(x_text, side),
            self.coordinate(diameter_text, side),
        )
        return Corner(_mirrored(x, side), max(diameter, bore), is_x_printed, is_printed or bore > diameter)

    def count(self, text: str, side: str | None) -> int:
        if not 1 <= (count := round(self.number(text, side))) <= limits.HOLES_OR_SECTORS:
            raise NotPrintedError
        return count

    def sectors(self, entry: SectorsEntry, side: str | None) -> list[Sector]:
        count, width = self.count(entry.count, side), self.number(entry.degrees, side)
        first = self.number(entry.first_degrees, side) - width / 2
        return [Sector(first + 360 * at / count, first + 360 * at / count + width) for at in range(count)]

    def holes(self, entry: HolesEntry, side: str | None) -> Holes:
        sizes = self.number(entry.circle, side), self.number(entry.diameter, side)
        return Holes(*sizes, self.count(entry.count, side), self.text(entry.label, side))

    def shaft(self, entry: ShaftEntry, side: str | None) -> Shaft | None:
        bore, end, leaves = (
            self.bore(entry.bore, side),
            self.along(entry.end, side),
            self.along(entry.exit, side),
        )
        if not bore or end is None or leaves is None:
            return None
        return Shaft(bore, end, leaves, self.text(entry.symbol, side))

    def dimension(self, entry: DimensionEntry, side: str | None) -> Diameter | Length | None:
        """None where the figure is not printed."""
        symbol = self.text(entry.symbol, side)
        if entry.diameter and entry.at:
            value, at = self.optional(entry.diameter, side), self.along(entry.at, side)
            return Diameter(symbol, value, at) if value and at is not None else None
        if entry.between is None:
            raise FormulaError("a dimension needs `diameter` with `at`, or `between`.")
        one, other = (self.along(text, side) for text in entry.between)
        if one is None or other is None or one == other:
            return None
        return Length(symbol, min(one, other), max(one, other), self.text(entry.shows, side))


def _mirrored(x: float, side: str | None) -> float:
    return 0.0 - x if side == _MIRRORED_SIDE else x


def _named(name: Words, side: str | None, language: Language) -> str:
    return f"{name.get(language)} {side}" if side else name.get(language)


def _tidied(corners: list[Corner]) -> list[Corner]:
    """Without the corners that repeat or fold back, as they do where a step has no height."""
    at = 0
    while at < len(corners) >= 3:
        before, corner, after = corners[at - 2], corners[at - 1], corners[at]
        one = corner.x - before.x, corner.diameter - before.diameter
        other = after.x - corner.x, after.diameter - corner.diameter
        if one[0] * other[1] == one[1] * other[0] and one[0] * other[0] + one[1] * other[1] <= 0:
            del corners[at - 1]
            at = 0
        else:
            at += 1
    if len(corners) < 3:
        raise NotPrintedError
    return corners
