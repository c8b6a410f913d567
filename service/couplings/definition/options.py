"""A family's options, and the reading of their values from forgiving input."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from couplings.definition.file_format import FamilyFile, OptionEntry, Words
from couplings.definition.measures import canonical, read_millimetres
from couplings.wording import Language, say, show, show_value

Value = str | float
Choices = dict[str, Value]

NONE = "none"
UNBORED = "unbored"


@dataclass(frozen=True, eq=False)
class Option:
    name: str
    base: str
    side: str | None
    is_measure: bool
    values: tuple[str, ...]
    """Every discrete value, or the words that a measure may be instead of a number."""
    spellings: Mapping[str, str]
    entry: OptionEntry

    def read(self, given: Value) -> Value | None:
        """The canonical value, or None if the option has no such value."""
        if not isinstance(given, str):
            if self.is_measure:
                return canonical(given)
            given = repr(given)
        if value := self.spellings.get(given):
            return value
        if self.is_measure and (number := read_millimetres(given)) is not None:
            return number
        key = _spelling_key(given)
        prefix = (self.entry.prefix or "").casefold()
        return self.spellings.get(key) or self.spellings.get(key.removeprefix(prefix))

    def label(self, language: Language) -> str:
        text = self.entry.label.get(language)
        return f"{text} {self.side}" if self.side else text

    def value_label(self, value: Value, language: Language) -> str:
        if not isinstance(value, str):
            return f"{show(float(value), language)} {self.entry.unit}"
        words: Words | None = self.entry.labels.get(value)
        if words:
            return words.get(language)
        if value in (NONE, UNBORED):
            return say(value, language)
        return f"{self.entry.prefix or ''} {show_value(value, language)}".lstrip()


def _spelling_key(text: str) -> str:
    key = re.sub(r"\s*(?:½|\s1/2)", ".5", text.casefold()).replace(",", ".")
    return re.sub(r"""[\s_"-]|(?<=[0-9])\.0+$""", "", key.strip())


def _option(name: str, entry: OptionEntry, sides: Mapping[str, Words]) -> Option:
    base, _, side = name.rpartition("_")
    values = tuple(entry.words if entry.unit else entry.values)
    spellings = {}
    for value in values:
        others = [say(value, "de")] if value in (NONE, UNBORED) else []
        for spelling in (value, *others, *entry.aliases.get(value, ())):
            spellings[spelling] = spellings[_spelling_key(spelling)] = value
    sided = side in sides and bool(base)
    return Option(
        name, base if sided else name, side if sided else None, bool(entry.unit), values, spellings, entry
    )


def options_of(file: FamilyFile) -> Iterator[Option]:
    """In the file's order. Neighbours with the same sides are grouped: hub_a, bore_a, hub_b, bore_b."""
    for sides, group in groupby(file.options.items(), key=lambda item: item[1].sides):
        entries = list(group)
        for suffix in [f"_{side}" for side in sides] or [""]:
            for name, entry in entries:
                yield _option(name + suffix, entry, file.sides)
