"""A family's variants, with one bit set per value."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Literal, TypeVar

from couplings import limits
from couplings.compiler.firings import Firings
from couplings.definition.family import Family
from couplings.definition.formulas import Formula
from couplings.definition.options import Choices, Value
from couplings.engine.bits import from_positions, positions
from couplings.engine.caches import model_cache
from couplings.engine.domain import Domain
from couplings.engine.extras import Group, grouped_extras
from couplings.engine.join import Variant, join
from couplings.engine.masks import NO_VARIANT, Cells, Counts, Profile, Variants
from couplings.engine.rule_table import RuleTable, key_getter
from couplings.engine.ties import CellOwners, tied
from couplings.errors import CatalogueError, Fault

K = TypeVar("K", bound=Hashable)
Level = Literal["possible", "valid"]
Weights = list[tuple[int, int]]
"""A number, and the variants that have it."""


class Model:
    """Bit n of a mask stands for `variants[n]`. Nothing changes after construction but caches."""

    def __init__(
        self, family: Family, firings: Sequence[Firings], grouping: Sequence[Sequence[str]] | None = None
    ) -> None:
        self.family, self.measures = family, family.measures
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
        self.groups = [
            Group([option for name, option in family.options.items() if name in names])
            for names in (grouped_extras(family) if grouping is None else grouping)
            if not family.options.keys().isdisjoint(names)
        ]
        self.extras = {
            name: group for name in family.options for group in self.groups if name in group.options
        }
        self.beside_variant = (*self.measures, *self.extras)
        """The options that a variant leaves to be chosen."""
        tied_options = (
            self.extras[name].options if name in self.extras else (name,) for name in self.domains
        )
        self.independent = list(dict.fromkeys(tied_options))
        """The options, with those of a group together. Their masks are exact without `Tied`."""
        self._index(list(join(family, self.tables, self.domains, self.groups)))
        if self.count(self.unrestricted, {}).possible > limits.COMBINATIONS:
            problem = f"the options have more than {limits.COMBINATIONS} combinations. Split the family."
            raise CatalogueError([Fault(str(family.path), family.file.line("options"), problem)])

    def _index(self, variants: Sequence[Variant]) -> None:
        self.size = len(variants)
        self.everything = (1 << self.size) - 1
        self.valid = from_positions((at for at, variant in enumerate(variants) if variant.valid), self.size)
        self.unrestricted = Variants(self.everything, self.valid)
        self.profiles = {
            axis: [
                Profile(mask, cells) for cells, mask in self._split([v.cells[axis] for v in variants]).items()
            ]
            for axis in (*self.measures, *(group.name for group in self.groups))
        }
        self.variants: list[Choices] = [variant.choices for variant in variants]
        """Each one's discrete values but the extras, and the measures that can have only one value in it."""
        self._fix_measures()
        self.fixed: dict[str, dict[Value | None, int]] = {
            name: self._split([variant.get(name) for variant in self.variants])
            for name in self.domains
            if name not in self.extras
        }
        """Option → value → the variants in which the option can have no other."""
        self._by_cell = {name: self._cell_masks(name) for name in self.fixed}
        self._by_value = {
            name: {value: masks[cell] for value, cell in self.domains[name].cells.items()}
            for name, masks in self._by_cell.items()
        }
        self._owners = {group: self._cell_owners(group) for group in self.groups}
        for group in self.groups:
            self._by_value |= self._extra_masks(group)
        self._tied_groups = [group for group in self.groups if len(group.options) > 1]
        self._untied = {names[0]: self._by_value[names[0]] for names in self.independent if len(names) == 1}
        self._idle = {
            (name, value)
            for name, masks in self._untied.items()
            for value, own in masks.items()
            if own == self.unrestricted
        }
        self._where: dict[Formula, int] = {}
        self._partitions: dict[tuple[str, ...], list[tuple[Choices, int]]] = {}

    def _split(self, keys: Iterable[K]) -> dict[K, int]:
        """Key → the variants that have it, given one key per variant."""
        members: dict[K, list[int]] = defaultdict(list)
        for position, key in enumerate(keys):
            members[key].append(position)
        return {key: from_positions(alike, self.size) for key, alike in members.items()}

    def _fix_measures(self) -> None:
        for name in self.measures:
            for variants, cells in self.profiles[name]:
                if (value := self.domains[name].only_value(cells.possible)) is not None:
                    for position in positions(variants):
                        self.variants[position][name] = value

    def _cell_masks(self, name: str) -> list[Variants]:
        values = self.domains[name].values
        if name not in self.measures:
            return [self.unrestricted.among(self.fixed[name].get(value, 0)) for value in values]
        possible, valid = [0] * len(values), [0] * len(values)
        for variants, cells in self.profiles[name]:
            for cell in positions(cells.possible):
                possible[cell] |= variants
            for cell in positions(cells.valid):
                valid[cell] |= variants
        return [Variants(*pair) & self.unrestricted for pair in zip(possible, valid, strict=True)]

    def _cell_owners(self, group: Group) -> tuple[CellOwners, CellOwners]:
        """Of the possible cells, and of the valid ones."""
        profiles = self.profiles[group.name]
        return (
            CellOwners([(variants, cells.possible) for variants, cells in profiles]),
            CellOwners([(variants & self.valid, cells.valid) for variants, cells in profiles]),
        )

    def _extra_masks(self, group: Group) -> dict[str, dict[Value, Variants]]:
        possible, valid = self._owners[group]
        mask = tied if len(group.options) > 1 else CellOwners.having
        return {
            name: {
                value: Variants(mask(possible, cells), mask(valid, cells))
                for value, cells in by_value.items()
            }
            for name, by_value in group.cells_with.items()
        }

    def masks(self, name: str, value: Value) -> Variants:
        """The variants that can have this value. An unknown value has none."""
        if masks := self._by_value[name].get(value):
            return masks
        return NO_VARIANT if isinstance(value, str) else self._by_cell[name][self.domains[name].cell(value)]

    def together(self, names: Sequence[str], choices: Mapping[str, Value]) -> Variants | None:
        """Plain masks for what is chosen of one entry of `independent`. None if it rules nothing out."""
        if len(names) == 1:
            value = choices.get(names[0])
            return None if value is None or (names[0], value) in self._idle else self.masks(names[0], value)
        group = self.extras[names[0]]
        (possible, valid), cells = self._owners[group], group.cells(choices)
        return None if cells == group.everything else Variants(possible.having(cells), valid.having(cells))

    def having(self, name: str, values: Iterable[Value]) -> int:
        """The variants that can have any of these values."""
        variants = 0
        for value in values:
            variants |= self.masks(name, value).possible
        return variants

    def narrow(
        self, choices: Mapping[str, Value], within: Variants | None = None, *, final: bool = False
    ) -> Variants:
        """The variants that can have all these values at once. `final` ones come without ties."""
        possible, valid, untied = self.everything, self.valid, self._untied
        for name, value in choices.items():
            if name in untied:
                masks = untied[name].get(value) or self.masks(name, value)
                possible &= masks.possible
                valid &= masks.valid
        # Ties slow every later AND, so they come last.
        for group in self._tied_groups:
            if (cells := group.cells(choices)) != group.everything:
                mask = CellOwners.having if final else tied
                possible &= mask(self._owners[group][0], cells)
                valid &= mask(self._owners[group][1], cells)
        return (
            Variants(possible & within.possible, valid & within.valid)
            if within
            else Variants(possible, valid)
        )

    def cells(self, axis: str, variants: Variants) -> Cells:
        """Those that a measure or a group can take in some of these variants."""
        return self._cells(axis, int(variants.possible), int(variants.valid))

    @model_cache(4096)
    def _cells(self, axis: str, among: int, valid_among: int) -> Cells:
        possible = valid = 0
        for members, cells in self.profiles[axis]:
            if members & among:
                possible |= cells.possible
                if members & valid_among:
                    valid |= cells.valid
        return Cells(possible, valid)

    def own_cells(self, axis: str, variants: int) -> Cells:
        """Whatever else makes these variants on request."""
        return self.cells(axis, Variants(variants, variants))

    def count(self, variants: Variants, choices: Mapping[str, Value]) -> Counts:
        """The combinations of all discrete options. `choices` have left `variants`."""
        chosen = [(group, group.cells(choices)) for group in self.groups]
        return Counts(
            self._count(int(variants.possible), chosen, "possible"),
            self._count(int(variants.valid), chosen, "valid"),
        )

    def _count(self, variants: int, chosen: Sequence[tuple[Group, int]], level: Level) -> int:
        """The variants are split by their number of combinations, which few groups tell apart."""
        common, weights = 1, [(1, variants)]
        for group, cells in chosen if variants else ():
            factors = self._factors(group, cells, level)
            if len(factors) == 1:
                common *= factors[0][0]
            else:
                weights = _weighed(weights, factors)
        return common * sum([weight * mask.bit_count() for weight, mask in weights])

    @model_cache(8192)
    def _factors(self, group: Group, chosen: int, level: Level) -> Weights:
        """How many of the chosen cells each variant has. One with none is never counted."""
        factors: dict[int, int] = defaultdict(int)
        for variants, cells in self.profiles[group.name]:
            if number := (getattr(cells, level) & chosen).bit_count():
                factors[number] |= variants
        return list(factors.items())

    def partition(self, reads: Iterable[str]) -> list[tuple[Choices, int]]:
        """The variants by the options that a formula reads, so that it runs once for each part."""
        names = tuple(sorted(name for name in reads if name in self.domains))
        if names not in self._partitions:
            split = self._split(map(key_getter(names), self.variants))
            self._partitions[names] = [(dict(zip(names, k, strict=True)), mask) for k, mask in split.items()]
        return self._partitions[names]

    def where(self, condition: Formula) -> int:
        if condition not in self._where:
            parts = self.partition(condition.reads)
            self._where[condition] = sum(mask for choices, mask in parts if condition.run(choices))
        return self._where[condition]


def _weighed(weights: Weights, factors: Weights) -> Weights:
    products: dict[int, int] = {}
    for weight, variants in weights:
        for factor, others in factors:
            if both := variants & others:
                products[weight * factor] = products.get(weight * factor, 0) | both
    return list(products.items())


def _cuts(tables: Iterable[RuleTable]) -> list[float]:
    patterns = {pattern for table in tables for pattern in table.firings.values()}
    return [cut for pattern in patterns for cut in pattern.cuts]
