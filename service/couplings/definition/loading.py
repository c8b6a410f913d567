"""Reads one family from its files."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from couplings.definition import order_words, product_sections, rule_sections
from couplings.definition.family import Erratum, Family, cite, qualified_id
from couplings.definition.file_format import FORMAT, ErratumEntry, FamilyFile, RequestWordsEntry, RuleEntry
from couplings.definition.folder import GEOMETRY, Folder, read_source
from couplings.definition.formulas import DUTY_TEXTS, Definition, Scope
from couplings.definition.options import Option, options_of
from couplings.definition.reader import Reader
from couplings.definition.tables import Sheet, Table, index_sheet, read_sheet
from couplings.definition.yaml_file import LinedDict, read_as, read_yaml
from couplings.errors import CatalogueError, Fault
from couplings.wording import did_you_mean

_SOURCE_COLUMNS = ("table", "edition", "page")
_ROW_SECTIONS = ("dimensions", "connection", "materials", "tightening", "alignment")
_TEXT_SECTIONS = ("notes", "safety", "mounting")


@cache
def _shape(annotation: Any) -> TypeAdapter[Any]:
    return TypeAdapter(annotation)


def load_family(folder: Folder, name: str) -> Family:
    faults: list[Fault] = []
    family = read_family(folder, name, faults)
    if family is None or faults:
        raise CatalogueError(faults)
    return family


def read_family(folder: Folder, name: str, faults: list[Fault]) -> Family | None:
    """Add every mistake to `faults`, and return as much of the family as can be read."""
    path = folder.rules(name)
    try:
        document = read_yaml(path)
        _check_format(document, path)
        file: FamilyFile | None = read_as(_shape(FamilyFile), document, path, faults)
        return _family(file, path, folder.tables(name), faults) if file else None
    except CatalogueError as error:
        faults.extend(error.faults)
        return None


def _check_format(document: Any, path: Path) -> None:
    version = str(document.get("format")) if isinstance(document, LinedDict) else ""
    if version.isdecimal() and (len(version) > 9 or int(version) > FORMAT):
        problem = f"this file has format {version}, and this release reads up to {FORMAT}. Upgrade couplings."
        raise CatalogueError([Fault(str(path), document.lines["format",], problem)])


def _family(file: FamilyFile, path: Path, directory: Path, faults: list[Fault]) -> Family:
    options = {option.name: option for option in options_of(file)}
    sheets = _read_sheets(file, path, directory, faults)
    tables = dict(_index_tables(file, path, sheets, options, faults))
    scope = Scope(options, tables, _definitions(file), tuple(file.sides))
    reader = Reader(file, path, scope, faults)
    if file.family.lower() != path.stem:
        reader.complain(file.line("family"), f"family {file.family} belongs in {file.family.lower()}.yaml.")
    rule_sections.check_options(reader)
    rule_sections.check_definitions(reader)
    order_words.check_order_words(reader)
    named: list[RuleEntry | RequestWordsEntry] = [*file.rules, *file.sizing.rules, *file.codes.on_request]
    checks = [(name.replace("_", "-"), check.line()) for name, check in file.sizing.checks.items()]
    reader.check_unique([*checks, *((entry.id, entry.line("id")) for entry in named)])
    figures = dict(rule_sections.read_figures(reader))
    geometry = directory / GEOMETRY
    return Family(
        id=file.family,
        file=file,
        path=path,
        scope=scope,
        options=options,
        tables=tables,
        sources=_read_sources(directory, sheets, faults),
        defaults=dict(rule_sections.read_defaults(reader)),
        rules=tuple(rule_sections.read_rules(reader, file.rules, duty=False)),
        forms=tuple(product_sections.read_forms(reader)),
        figures=figures,
        checks=tuple(rule_sections.read_checks(reader)),
        duty_rules=tuple(rule_sections.read_rules(reader, file.sizing.rules, duty=True)),
        builds=dict(rule_sections.read_builds(reader)),
        measurements=dict(product_sections.read_measurements(reader, figures)),
        colours=tuple(product_sections.read_colours(reader)),
        parts=tuple(product_sections.read_parts(reader)),
        rows={
            key: tuple(product_sections.read_rows(reader, getattr(file.datasheet, key)))
            for key in _ROW_SECTIONS
        },
        texts={
            key: tuple(product_sections.read_texts(reader, getattr(file.datasheet, key)))
            for key in _TEXT_SECTIONS
        },
        figure_labels=tuple(product_sections.read_figure_labels(reader)),
        drawing=tuple(product_sections.read_drawing(reader)),
        geometry=(geometry, read_source(geometry)) if geometry.exists() else None,
        errata=tuple(_read_errata(Reader(file, directory / "errata.yaml", scope, faults), path)),
    )


def _definitions(file: FamilyFile) -> dict[str, Definition]:
    named = {name: Definition(text, file.line("let", name)) for name, text in file.let.items()}
    named |= {name: Definition(text, file.line("figures", name)) for name, text in file.figures.items()}
    for name, text in file.sizing.factors.items():
        named[name] = Definition(text, file.sizing.line("factors", name), is_factor=True)
    return named


def _read_sheets(file: FamilyFile, path: Path, directory: Path, faults: list[Fault]) -> dict[str, Sheet]:
    sheets = {}
    for name, entry in file.tables.items():
        stem = entry.file or name
        csv_path = directory / f"{stem}.csv"
        if not csv_path.exists():
            hint = did_you_mean(stem, sorted(other.stem for other in directory.glob("*.csv")))
            faults.append(Fault(str(path), file.line("tables", name), f"there is no {csv_path}.{hint}"))
        elif stem not in sheets:
            try:
                sheets[stem] = read_sheet(csv_path, faults)
            except CatalogueError as error:
                faults.extend(error.faults)
    return sheets


def _index_tables(
    file: FamilyFile,
    path: Path,
    sheets: Mapping[str, Sheet],
    options: Mapping[str, Option],
    faults: list[Fault],
) -> Iterator[tuple[str, Table]]:
    known: dict[str, tuple[str, ...]] = dict(DUTY_TEXTS)
    for option in options.values():
        if not option.is_measure:
            known[option.base] = tuple(dict.fromkeys(known.get(option.base, ()) + option.values))
            known[option.name] = option.values
    for name, entry in file.tables.items():
        stem = entry.file or name
        if (sheet := sheets.get(stem)) is None:
            continue
        unknown = [column for column in (*entry.key, *entry.lists) if column not in sheet.columns]
        for column in unknown:
            problem = f'unknown column "{column}" in {sheet.path.name}.{did_you_mean(column, sheet.columns)}'
            faults.append(Fault(str(path), file.line("tables", name), problem))
        if not unknown:
            views = [view for other, view in file.tables.items() if (view.file or other) == stem]
            keys = frozenset(column for view in views for column in view.key)
            entry = entry.model_copy(update={"lists": [column for view in views for column in view.lists]})  # noqa: PLW2901
            yield name, index_sheet(sheet, entry, keys, known, faults)


def _read_sources(
    directory: Path, sheets: Mapping[str, Sheet], faults: list[Fault]
) -> tuple[dict[str, str], ...]:
    path = directory / "sources.csv"
    records = []
    if path.exists():
        sheet = read_sheet(path, faults)
        for line, cells in sheet.rows:
            records.append(record := dict(zip(sheet.columns, cells, strict=True)))
            missing = (column for column in _SOURCE_COLUMNS if not record.get(column))
            faults.extend(Fault(str(path), line, f'the source has no "{column}".') for column in missing)
    for stem, sheet in sheets.items():
        if not any(record.get("table") == stem for record in records):
            problem = f"the table has no source. Add a row with {', '.join(_SOURCE_COLUMNS)} to sources.csv."
            faults.append(Fault(str(sheet.path), sheet.header_line, problem))
    return tuple(records)


def _read_errata(reader: Reader, rules_path: Path) -> Iterator[Erratum]:
    if not reader.path.exists():
        return
    document = read_yaml(reader.path) or []
    entries: list[ErratumEntry] = (
        read_as(_shape(list[ErratumEntry]), document, reader.path, reader.faults) or []
    )
    reader.check_unique((entry.id, entry.line("id")) for entry in entries)
    # A broken definition is already reported, and its line is not one of this file.
    definitions_hold = not any(fault.file == str(rules_path) for fault in reader.faults)
    for entry in entries if definitions_hold else ():
        with reader.noting(entry.line("when")):
            condition = reader.formula(entry, "when", "condition", measures=True)
            yield Erratum(
                qualified_id(reader.file, entry.id), entry, condition, cite(reader.file, entry.source)
            )
