"""What every section of a family file needs: formulas, messages, templates, and a list of faults."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from couplings.definition.family import Message, Template
from couplings.definition.file_format import FamilyFile, Words
from couplings.definition.formulas import Formula, Scope
from couplings.definition.options import Choices, Option
from couplings.definition.terms import FormulaError, Kind
from couplings.definition.yaml_file import Entry
from couplings.errors import Fault
from couplings.wording import LANGUAGES, Language, did_you_mean

_BRACES = re.compile(r"\{([^{}]*)\}")


class Reader:
    def __init__(self, file: FamilyFile, path: Path, scope: Scope, faults: list[Fault]) -> None:
        self.file, self.path, self.scope, self.faults = file, path, scope, faults

    def complain(self, line: int, problem: str) -> None:
        self.faults.append(Fault(str(self.path), line, problem))

    @contextmanager
    def noting(self, line: int) -> Iterator[None]:
        """Note a mistake in the block, and go on with the next entry."""
        try:
            yield
        except FormulaError as error:
            self.complain(error.line or line, str(error))

    def formula(
        self,
        entry: Entry,
        key: str,
        kind: Kind | None,
        side: str | None = None,
        *,
        duty: bool = False,
        measures: bool = False,
    ) -> Formula:
        """The formula under `key`. It may read the duty or measures only where that is allowed."""
        try:
            return self.checked(
                self.scope.formula(getattr(entry, key), side, kind), duty=duty, measures=measures
            )
        except FormulaError as error:
            error.line = error.line or entry.line(key)
            raise

    def checked(self, formula: Formula, *, duty: bool, measures: bool) -> Formula:
        for name in sorted(formula.reads):
            option = self.scope.options.get(name)
            if option is None and not duty:
                raise FormulaError(f"{name} cannot be read here. A duty belongs under `sizing`.")
            if option is not None and option.is_measure and not measures:
                raise FormulaError(f"the measure {name} cannot be read here.")
        return formula

    def message(self, words: Words, side: str | None = None) -> Message:
        pieces: dict[Language, tuple[str | Formula, ...]] = {}
        for language in LANGUAGES:
            try:
                pieces[language] = self._pieces(words.get(language), side)
            except FormulaError as error:
                error.line = error.line or (words.line(language) if words.line() > 1 else None)
                raise
        return Message(pieces)

    def template_message(self, text: str, side: str | None) -> Message:
        """The same in each language."""
        return Message(dict.fromkeys(LANGUAGES, self._pieces(text, side)))

    def _pieces(self, text: str, side: str | None) -> tuple[str | Formula, ...]:
        parts = enumerate(_BRACES.split(text))
        return tuple(self.scope.formula(part, side) if at % 2 else part for at, part in parts)

    def option(self, name: str, side: str | None = None) -> Option:
        options = self.scope.options
        if option := options.get(name) or options.get(f"{name}_{side}"):
            return option
        raise FormulaError(f'unknown option "{name}".{did_you_mean(name, options)}')

    def discrete(self, name: str, values: Iterable[str]) -> Option:
        option = self.option(name)
        for value in values:
            if value not in option.values:
                raise FormulaError(f'unknown value "{value}" of {name}.{did_you_mean(value, option.values)}')
        if option.is_measure:
            raise FormulaError(f"the measure {name} cannot be named here.")
        return option

    def choices(self, given: Mapping[str, str]) -> Choices:
        return {self.discrete(name, [value]).name: value for name, value in given.items()}

    def template(self, text: str, side: str | None = None) -> Template:
        if not re.fullmatch(r"[A-Za-z0-9 ./_-]*", _BRACES.sub("", text)):
            raise FormulaError(
                "a code may hold letters, digits, spaces, points, dashes, slashes and {options}."
            )
        parts = enumerate(_BRACES.split(text))
        return tuple(self.option(part, side) if at % 2 else part for at, part in parts if part)

    def sides(self, sides: Sequence[str], line: int) -> Sequence[str | None]:
        for side in sides:
            if side not in self.file.sides:
                self.complain(line, f'unknown side "{side}". Declare it under `sides`.')
                return []
        return sides or [None]

    def check_unique(self, entries: Iterable[tuple[str, int]]) -> None:
        first: dict[str, int] = {}
        for name, line in entries:
            if name in first:
                self.complain(line, f'duplicate id "{name}"; see line {first[name]}.')
            first.setdefault(name, line)
