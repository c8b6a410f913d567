"""Reads the sections that decide a verdict: options, rules, sizing and selection."""

from collections.abc import Iterator, Sequence

from couplings.definition.family import Build, Check, Rule, cite, qualified_id
from couplings.definition.file_format import BuildEntry, FigureName, RuleEntry
from couplings.definition.formulas import Formula
from couplings.definition.reader import Reader
from couplings.definition.terms import FormulaError

_HELP_TABLES = {
    "motors": ("frame", "shaft_mm", "fast_above_rpm", "fast_shaft_mm"),
    "motor_powers": ("frame", "speed_rpm", "power_kw"),
    "driven_machines": ("load", "en", "de"),
}


def check_options(reader: Reader) -> None:
    for name, entry in reader.file.options.items():
        line = reader.file.line("options", name)
        reader.sides(entry.sides, line)
        if bool(entry.values) == bool(entry.unit):
            reader.complain(line, f"option {name} needs either `values` or, as a measure, `unit`.")
        for value in {value for value in entry.values if entry.values.count(value) > 1}:
            reader.complain(entry.line("values"), f'duplicate value "{value}".')
        for key, named in (("labels", entry.labels), ("aliases", entry.aliases)):
            if named:
                with reader.noting(entry.line(key)):
                    reader.discrete(f"{name}_{entry.sides[0]}" if entry.sides else name, named)
    if "size" not in reader.scope.options or reader.scope.options["size"].is_measure:
        reader.complain(reader.file.line("options"), "a family needs an option `size` with `values`.")


def check_definitions(reader: Reader) -> None:
    """A definition that nothing uses must still be right, on one side at least."""
    scope = reader.scope
    for name, definition in scope.definitions.items():
        if name in scope.options or name in scope.tables:
            reader.complain(definition.line, f'"{name}" is already the name of an option or a table.')
        errors = []
        for side in scope.sides or (None,):
            try:
                scope.formula(name, side)
                break
            except FormulaError as error:
                errors.append(error)
        else:
            reader.complain(errors[0].line or definition.line, str(errors[0]))


def read_defaults(reader: Reader) -> Iterator[tuple[str, Formula]]:
    for option in reader.scope.options.values():
        if (text := option.entry.default) is not None:
            with reader.noting(option.entry.line("default")):
                text = repr(text) if text in option.values else text
                formula = reader.scope.formula(text, option.side, None if option.is_measure else "text")
                if formula.term.kind not in ("number", "text"):
                    raise FormulaError("a default is a single value.")
                if formula.term.literals and not option.is_measure:
                    reader.discrete(option.name, formula.term.literals)
                yield option.name, reader.checked(formula, duty=False, measures=False)


def read_rules(reader: Reader, entries: Sequence[RuleEntry], *, duty: bool) -> Iterator[Rule]:
    for entry in entries:
        for side in reader.sides(entry.sides, entry.line("sides")):
            message = None
            with reader.noting(entry.line("message")):
                message = reader.message(entry.message, side)
            with reader.noting(entry.line("when")):
                condition = reader.formula(entry, "when", "condition", side, duty=duty, measures=not duty)
                options = tuple(name for name in reader.scope.options if name in condition.reads)
                measures = [name for name in options if reader.scope.options[name].is_measure]
                if len(measures) > 1:
                    raise FormulaError(f"a rule may read one measure, not {' and '.join(measures)}.")
                if not options and not duty:
                    raise FormulaError("the condition reads no option.")
                if message is None:
                    continue
                unread = {n for n in message.reads - condition.reads if not (duty and n.startswith("duty."))}
                if unread:
                    problem = (
                        f"the message uses {', '.join(sorted(unread))}, which the condition does not read."
                    )
                    reader.complain(entry.line("message"), problem)
                source = cite(reader.file, entry.source)
                rule_id = qualified_id(reader.file, entry.id)
                yield Rule(
                    rule_id, side, entry, condition, message, source, options, next(iter(measures), None)
                )


def read_figures(reader: Reader) -> Iterator[tuple[FigureName, Formula]]:
    for name in reader.file.figures:
        with reader.noting(reader.file.line("figures", name)):
            yield name, reader.scope.formula(name, None, "number")


def read_checks(reader: Reader) -> Iterator[Check]:
    sizing = reader.file.sizing
    for name, entry in sizing.checks.items():
        with reader.noting(entry.line()):
            demand = reader.formula(entry, "demand", "number", duty=True)
            capacity = reader.formula(entry, "capacity", "number")
            minimum = reader.formula(entry, "minimum", "number") if entry.minimum else None
            tolerated = (
                reader.formula(entry, "on_request_up_to", "number") if entry.on_request_up_to else None
            )
            used = [factor for factor in sizing.factors if factor in demand.term.factors]
            factors = {factor: reader.scope.formula(factor) for factor in used}
            check_id = qualified_id(reader.file, name.replace("_", "-"))
            yield Check(
                check_id,
                name,
                entry,
                demand,
                capacity,
                minimum,
                tolerated,
                factors,
                cite(reader.file, entry.source),
            )


def read_builds(reader: Reader) -> Iterator[tuple[str, Build]]:
    selection = reader.file.selection
    for name, values in selection.prefer.items():
        with reader.noting(selection.line("prefer", name)):
            reader.discrete(name, values)
    for key, columns in _HELP_TABLES.items():
        if (name := getattr(selection, key)) is not None:
            table = reader.scope.tables.get(name)
            if table is None or not set(columns) <= set(table.columns):
                reader.complain(selection.line(key), f"{key} must name a table with {', '.join(columns)}.")
    for kind in ("shafts", "flywheel", "spacer"):
        entry: BuildEntry | None = getattr(selection, kind)
        if entry is not None:
            with reader.noting(selection.line(kind)):
                yield kind, _build(reader, kind, entry)


def _build(reader: Reader, kind: str, entry: BuildEntry) -> Build:
    for shaft in [entry.shaft_b] if kind == "flywheel" else [entry.shaft_a, entry.shaft_b]:
        if not reader.option(shaft).is_measure:
            raise FormulaError(f"{shaft} takes a shaft, so it must be a measure.")
    if kind != "shafts" and (
        entry.option is None or reader.option(entry.option).is_measure != (kind == "spacer")
    ):
        raise FormulaError(f"`{kind}` needs `option`: the flange's option, or the spacer's measure.")
    if kind == "spacer" and entry.length is None:
        raise FormulaError("`spacer` needs `length`.")
    length = reader.formula(entry, "length", "number", duty=True) if entry.length else None
    return Build(entry, reader.formula(entry, "when", "condition"), length)
