"""A family's variants, with one bit set per value."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from couplings.compiler.firings import Firings
from couplings.definition.family import Family
from couplings.definition.formulas import Formula
from couplings.definition.options import Choices, Value
from couplings.engine.bits import Masks, from_positions, positions
from couplings.engine.domain import Domain
from couplings.engine.join import Variant, join
from couplings.engine.rule_table import RuleTable, key_getter

K = TypeVar("K", bound=Hashable)
NOTHING: Masks = (0, 0)


class Profile(NamedTuple):
    """The variants in which a measure may take the same cells."""

    variants: int
    possible: int
    good: int


class Model:
    """Bit n of a mask stands for `variants[n]`. Nothing changes after construction but caches."""

    def __init__(self, family: Family, firings: Sequence[Firings]) -> None:
        self.family = family
        self.tables = [RuleTable(rule, table) for rule, table in zip(family.rules, firings, strict=True)]
        self.tables_behind = {
            "valid": [table for table in self.tables if table.severity == "note"],
            "on_request": [table for table in self.tables if table.severity != "invalid"],
        }
        """Verdict → the only rules that can fire with it."""
        self.domains = {
            name: Domain(option, _cuts(table for table in self.tables if table.measure == name))
            for name, option in family.options.items()
        }
        self._index(list(join(family, self.tables, self.domains)))

    def _index(self, variants: Sequence[Variant]) -> None:
        family = self.family
        self.size = len(variants)
        self.everything = (1 << self.size) - 1
        self.valid = from_positions((at for at, variant in enumerate(variants) if variant.valid), self.size)
        self.unrestricted: Masks = (self.everything, self.valid)
        self.profiles = {
            name: [
                Profile(mask, *cells) for cells, mask in self._split(v.cells[name] for v in variants).items()
            ]
            for name, option in family.options.items()
            if option.is_measure
        }
        self.variants: list[Choices] = [self._with_fixed_measures(variant) for variant in variants]
        """Each one's discrete values, and the measures that have only one possible value in it."""
        self.fixed: dict[str, dict[Value | None, int]] = {
            name: self._split(variant.get(name) for variant in self.variants) for name in family.options
        }
        """Option → value → the variants in which the option can have no other."""
        self._by_cell = {name: self._cell_masks(name) for name in family.options}
        self._by_value = {
            name: {value: self._by_cell[name][cell] for value, cell in domain.cells.items()}
            for name, domain in self.domains.items()
        }
        self._where: dict[Formula, int] = {}
        self._groups: dict[tuple[str, ...], list[tuple[Choices, int]]] = {}

    def _split(self, keys: Iterable[K]) -> dict[K, int]:
        """Key → the variants that have it, given one key per variant."""
        members: dict[K, list[int]] = defaultdict(list)
        for position, key in enumerate(keys):
            members[key].append(position)
        return {key: from_positions(group, self.size) for key, group in members.items()}

    def _with_fixed_measures(self, variant: Variant) -> Choices:
        for name, (possible, _) in variant.cells.items():
            if (value := self.domains[name].only_value(possible)) is not None:
                variant.choices[name] = value
        return variant.choices

    def _cell_masks(self, name: str) -> list[Masks]:
        values = self.domains[name].values
        if name not in self.profiles:
            return [(mask := self.fixed[name].get(value, 0), mask & self.valid) for value in values]
        possible, good = [0] * len(values), [0] * len(values)
        for profile in self.profiles[name]:
            for cell in positions(profile.possible):
                possible[cell] |= profile.variants
            for cell in positions(profile.good):
                good[cell] |= profile.variants
        return [(either, best & self.valid) for either, best in zip(possible, good, strict=True)]

    def origin(self, position: int) -> int:
        """The position in the family's own model."""
        return position

    def count(self, variants: int) -> int:
        return variants.bit_count()

    def masks(self, name: str, value: Value) -> Masks:
        """The variants that can have this value. An unknown value has none."""
        if masks := self._by_value[name].get(value):
            return masks
        return NOTHING if isinstance(value, str) else self._by_cell[name][self.domains[name].cell(value)]

    def narrow(self, choices: Mapping[str, Value], within: Masks) -> Masks:
        possible, valid = within
        by_value = self._by_value
        for name, value in choices.items():
            either, best = by_value[name].get(value) or self.masks(name, value)
            possible &= either
            valid &= best
        return possible, valid

    def cells(self, measure: str, variants: int, good_among: int = -1) -> tuple[int, int]:
        """The cells that the measure can take in some of these variants: possible, and good."""
        possible = good = 0
        for members, either, best in self.profiles[measure]:
            if found := members & variants:
                possible |= either
                if found & good_among:
                    good |= best
        return possible, good

    def completed(self, position: int) -> Choices:
        """A variant with its best measures filled in: for examples, and for trying out its code."""
        choices = dict(self.variants[position])
        for name in self.profiles:
            domain = self.domains[name]
            possible, good = self.cells(name, 1 << position)
            cells = good or possible
            numbers = cells & domain.numbers
            choices[name] = domain.sample((numbers or cells).bit_length() - 1)
        return {name: choices[name] for name in self.domains}

    def groups(self, reads: Iterable[str]) -> list[tuple[Choices, int]]:
        """The variants by the options that a formula reads, so that it runs once per group."""
        names = tuple(sorted(name for name in reads if name in self.domains))
        if names not in self._groups:
            split = self._split(map(key_getter(names), self.variants))
            self._groups[names] = [(dict(zip(names, key, strict=True)), mask) for key, mask in split.items()]
        return self._groups[names]

    def where(self, condition: Formula) -> int:
        if condition not in self._where:
            groups = self.groups(condition.reads)
            self._where[condition] = sum(mask for choices, mask in groups if condition.run(choices))
        return self._where[condition]


def _cuts(tables: Iterable[RuleTable]) -> list[float]:
    patterns = {pattern for table in tables for pattern in table.firings.values()}
    return [cut for pattern in patterns for cut in pattern.cuts]
