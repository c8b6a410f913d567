"""Reads the sections that describe a coupling: codes, parts and the datasheet."""

from collections.abc import Iterator, Mapping, Sequence

from couplings.definition.family import Body, Form, Message, Part, Row, Template
from couplings.definition.file_format import FigureName, NoteEntry, RowEntry, Words
from couplings.definition.formulas import Formula
from couplings.definition.reader import Reader
from couplings.definition.terms import FormulaError
from couplings.wording import LANGUAGES, did_you_mean


def _starts_with_family(reader: Reader, template: Template) -> bool:
    return isinstance(template[0], str) and template[0].startswith(reader.file.family)


def read_forms(reader: Reader) -> Iterator[Form]:
    codes = reader.file.codes
    for name in codes.tags:
        with reader.noting(codes.line("tags", name)):
            reader.option(name)
    for name, words in codes.words.items():
        with reader.noting(codes.line("words", name)):
            reader.discrete(name, words)
            if not all(spellings[0].isascii() for spellings in words.values()):
                raise FormulaError("a value's first word goes into order codes, so it must be ASCII.")
    for entry in codes.forms:
        with reader.noting(entry.line("designation")):
            template = reader.template(entry.designation)
            if not _starts_with_family(reader, template):
                raise FormulaError(f"a designation starts with the family, {reader.file.family}.")
            yield Form(reader.choices(entry.choices), template, entry.line("designation"))


def read_measurements(reader: Reader, figures: Mapping[FigureName, Formula]) -> Iterator[tuple[str, Formula]]:
    entry = reader.file.measurements
    yield from (
        (name, formula)
        for name, formula in figures.items()
        if name in ("outside_diameter_mm", "length_mm", "mass_kg")
    )
    for name, text in entry:
        for side in (
            (reader.file.sides if name.startswith("hub_") else [None]) if isinstance(text, str) else ()
        ):
            with reader.noting(entry.line(name)):
                sided = name.replace("_mm", f"_{side}_mm") if side else name
                yield sided, reader.formula(entry, name, "number", side, measures=True)


def read_colours(reader: Reader) -> Iterator[tuple[Formula, Words]]:
    for entry in reader.file.measurements.colours:
        with reader.noting(entry.line()):
            yield reader.formula(entry, "when", "condition"), entry


def read_parts(reader: Reader) -> Iterator[Part]:
    for entry in reader.file.parts:
        for side in reader.sides(entry.sides, entry.line("sides")):
            with reader.noting(entry.line("code")):
                template = reader.template(entry.code, side)
                if isinstance(template[0], str) and not _starts_with_family(reader, template):
                    raise FormulaError(f"a part's code starts with {reader.file.family}, or with an option.")
                condition = reader.formula(entry, "when", "condition", side)
                quantity = reader.formula(entry, "quantity", "number", side)
                yield Part(entry, reader.choices(entry.choices), condition, quantity, template)


def read_rows(reader: Reader, entries: Sequence[RowEntry]) -> Iterator[Row]:
    for entry in entries:
        for side in reader.sides(entry.sides, entry.line("sides")):
            with reader.noting(entry.line()):
                condition = reader.formula(entry, "when", "condition", side, measures=True)
                if entry.table:
                    yield from _dimension_rows(reader, entry.table, entry.without, side, condition)
                elif entry.label and entry.text:
                    yield Row(
                        condition, reader.message(entry.label, side), reader.message(entry.text, side), None
                    )
                elif entry.label and entry.value:
                    value = reader.formula(entry, "value", None, side, measures=True)
                    yield Row(condition, reader.message(entry.label, side), value, entry.unit)
                else:
                    raise FormulaError("a row needs `table`, or `label` with `value` or `text`.")


def _dimension_rows(
    reader: Reader, name: str, without: Sequence[str], side: str | None, condition: Formula
) -> Iterator[Row]:
    if name not in reader.scope.tables:
        raise FormulaError(f'unknown table "{name}".{did_you_mean(name, reader.scope.tables)}')
    for column in reader.scope.tables[name].columns:
        if column.endswith("_mm") and column not in without:
            symbol = _symbol(column.removesuffix("_mm")) + (f" ({side})" if side else "")
            label = Message(
                {language: (_german(symbol) if language == "de" else symbol,) for language in LANGUAGES}
            )
            yield Row(condition, label, reader.scope.formula(f"{name}.{column}", side), "mm")


def _symbol(column: str) -> str:
    """d_a is D_A, l_f_plus is L_F +, and bore_max is Bore max."""
    words = {"plus": " +", "minus": " −", "min": " min", "max": " max"}
    first, *rest = column.split("_")
    if len(first) > 2:
        return " ".join([first.capitalize(), *rest])
    return first.upper() + "".join(words.get(part, f"_{part.upper()}") for part in rest)


def _german(symbol: str) -> str:
    return symbol.replace("Bore", "Bohrung")


def read_figure_labels(reader: Reader) -> Iterator[tuple[FigureName, Formula, Words]]:
    for entry in reader.file.datasheet.labels:
        with reader.noting(entry.line()):
            yield entry.figure, reader.formula(entry, "when", "condition"), entry


def read_texts(reader: Reader, entries: Sequence[NoteEntry]) -> Iterator[tuple[Formula, Message]]:
    for entry in entries:
        with reader.noting(entry.line()):
            yield reader.formula(entry, "when", "condition", measures=True), reader.message(entry)


def read_drawing(reader: Reader) -> Iterator[Body]:
    for entry in reader.file.datasheet.drawing:
        with reader.noting(entry.line()):
            diameter = reader.formula(entry, "diameter", "number", measures=True)
            length = reader.formula(entry, "length", "number", measures=True)
            yield Body(entry, reader.formula(entry, "when", "condition"), diameter, length)
