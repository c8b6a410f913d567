"""Extras are the discrete options that do not multiply the variants, such as paint or a certificate.

Only rules and texts read them. Once the variant is known, each group of extras is independent of all else,
as a measure is, and the combinations of its values are its cells.
"""

from collections.abc import Iterator, Mapping, Sequence
from math import prod

from couplings import limits
from couplings.definition.family import Family
from couplings.definition.options import Option, Value


class Group:
    """Extras that rules tie to each other, or one alone."""

    def __init__(self, options: Sequence[Option]) -> None:
        self.options = tuple(option.name for option in options)
        self.name = "+".join(self.options)
        self.size = run = prod(len(option.values) for option in options)
        self.everything = (1 << self.size) - 1
        self.cells_with: dict[str, dict[Value, int]] = {}
        """Option → value → cells. The cells count through the values as digits do."""
        for option in options:
            period, run = run, run // len(option.values)
            first = sum((1 << run) - 1 << start for start in range(0, self.size, period))
            self.cells_with[option.name] = {v: first << at * run for at, v in enumerate(option.values)}

    def cells(self, choices: Mapping[str, Value | None], but: str = "") -> int:
        """Those that agree with the choices, perhaps but for one."""
        cells = self.everything
        for name, by_value in self.cells_with.items():
            if (value := choices.get(name)) is not None and name != but:
                cells &= by_value.get(value, 0)
        return cells


def grouped_extras(*editions: Family) -> list[list[str]]:
    """With several editions of a family, a grouping that suits them all."""
    options = {name: option for family in editions for name, option in family.options.items()}
    defining = {name for family in editions for name in _defining(family)}
    rules = (rule for family in editions for rule in family.rules if rule.entry.severity != "note")
    ties = {frozenset(rule.options) for rule in rules}
    sizes = {n: max(len(f.options[n].values) for f in editions if n in f.options) for n in options}

    def connected(names: Sequence[str]) -> list[list[str]]:
        groups = [[name] for name in names]
        for tie in ties:
            if joined := {name for group in groups if tie.intersection(group) for name in group}:
                groups = [group for group in groups if group[0] not in joined]
                groups.append([name for name in names if name in joined])
        return sorted(groups, key=lambda group: names.index(group[0]))

    def most_cells(names: Sequence[str]) -> int:
        return max((prod(sizes[name] for name in group) for group in connected(names)), default=1)

    extras = [name for name in options if name not in defining]
    while most_cells(extras) > limits.CELLS_PER_GROUP:
        # The option that splits the largest group best multiplies the variants after all.
        largest = max(connected(extras), key=most_cells)
        extras.remove(min(largest, key=lambda cut: most_cells([name for name in largest if name != cut])))
    return connected(extras)


def _defining(family: Family) -> Iterator[str]:
    """The options that cannot be extras, since figures, sizing, parts or measures depend on them."""
    yield from ("size", *family.file.selection.prefer)
    yield from (name for name, option in family.options.items() if option.is_measure or option.base == "bush")
    for rule in family.rules:
        if rule.measure and rule.entry.severity != "note":
            yield from rule.options
    for form in family.forms:
        yield from form.choices
    yield from (build.entry.option for build in family.builds.values() if build.entry.option)
    formulas = [
        *family.defaults.values(),
        *family.figures.values(),
        *family.measurements.values(),
        *(when for when, _ in family.colours),
        *(rule.condition for rule in family.duty_rules),
        *(formula for build in family.builds.values() for formula in (build.condition, build.length)),
    ]
    for reader in (*formulas, *family.checks, *family.parts):
        yield from reader.reads if reader else ()
