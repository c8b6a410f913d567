"""Joins the compiled tables into a family's variants."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from couplings import limits
from couplings.definition.family import Family
from couplings.definition.options import Choices
from couplings.engine.domain import Domain
from couplings.engine.extras import Group
from couplings.engine.masks import Cells
from couplings.engine.rule_table import RuleTable, key_getter
from couplings.errors import CatalogueError, Fault

_TRIALS_PER_VARIANT = 20
_POSSIBLE, _VALID = attrgetter("possible"), attrgetter("valid")


@dataclass(frozen=True, slots=True)
class Variant:
    """A combination of the discrete options, extras aside, that some measures and extras complete."""

    choices: Choices
    valid: bool
    cells: Mapping[str, Cells]
    """For each measure and each group."""


def join(
    family: Family, tables: Sequence[RuleTable], domains: Mapping[str, Domain], groups: Sequence[Group]
) -> Iterator[Variant]:
    """In catalogue order."""
    deciding = [table for table in tables if table.severity != "note"]
    extras = {name for group in groups for name in group.options}
    plain = [table for table in deciding if table.measure is None and table.options.isdisjoint(extras)]
    doubts = [table for table in plain if table.severity == "on_request"]
    axes = {name: _measure_axis(name, domains[name], deciding) for name in family.measures}
    axes |= {group.name: _group_axis(group, deciding) for group in groups}
    names = [name for name in family.options if name not in axes and name not in extras]
    for choices in _combinations(family, names, [table for table in plain if table.severity == "invalid"]):
        cells = {name: axis.cells(choices) for name, axis in axes.items()}
        if all(map(_POSSIBLE, cells.values())):
            valid = all(map(_VALID, cells.values())) and not any(t.fires(choices) for t in doubts)
            yield Variant(choices, valid, cells)


class _Firings(NamedTuple):
    """Where one rule fires on an axis: the values of the options that it `reads` in a variant → cells."""

    is_ban: bool
    reads: tuple[str, ...]
    cells: Mapping[tuple[str, ...], int]


class _Axis:
    """A measure or a group. Variants that its rules cannot tell apart share their cells."""

    def __init__(self, everything: int, rules: Sequence[_Firings]) -> None:
        self._everything = everything
        self._rules = [(rule, key_getter(rule.reads)) for rule in rules]
        self._key = key_getter(sorted({name for rule in rules for name in rule.reads}))
        self._known: dict[tuple[str, ...], Cells] = {}

    def cells(self, variant: Choices) -> Cells:
        key = self._key(variant)
        if key not in self._known:
            possible = valid = self._everything
            for rule, key_of in self._rules:
                if fired := rule.cells.get(key_of(variant)):
                    valid &= ~fired
                    possible &= ~fired if rule.is_ban else -1
            self._known[key] = Cells(possible, valid)
        return self._known[key]


def _measure_axis(name: str, domain: Domain, tables: Sequence[RuleTable]) -> _Axis:
    rules = []
    for table in (table for table in tables if table.measure == name):
        cells = {key: domain.fired(pattern) for key, pattern in table.firings.items()}
        rules.append(_Firings(table.severity == "invalid", table.rule.discrete, cells))
    return _Axis(domain.everything, rules)


def _group_axis(group: Group, tables: Sequence[RuleTable]) -> _Axis:
    rules = []
    for table in (table for table in tables if not table.options.isdisjoint(group.options)):
        reads = tuple(name for name in table.rule.options if name not in group.options)
        key_of, cells = key_getter(reads), defaultdict[tuple[str, ...], int](int)
        for key in table.firings:
            case = dict(zip(table.rule.options, key, strict=True))
            cells[key_of(case)] |= group.cells(case)
        rules.append(_Firings(table.severity == "invalid", reads, cells))
    return _Axis(group.everything, rules)


def _combinations(family: Family, names: Sequence[str], bans: Sequence[RuleTable]) -> list[Choices]:
    """Add one option at a time, and apply each rule as soon as it has all that it reads."""
    partial: list[Choices] = [{}]
    for name in names:
        option = family.options[name]
        if len(partial) * len(option.values) > limits.VARIANTS * _TRIALS_PER_VARIANT:
            raise _too_many(family, name)
        ready = [(table.key, table.firings) for table in bans if table.rule.options[-1] == name]
        extended = []
        for choices in partial:
            for value in option.values:
                choices[name] = value
                for key, firings in ready:
                    if key(choices) in firings:
                        break
                else:
                    extended.append(choices.copy())
            if len(extended) > limits.VARIANTS:
                raise _too_many(family, name)
        partial = extended
    return partial


def _too_many(family: Family, option: str) -> CatalogueError:
    problem = (
        f"with option {option} the family passes the limit of {limits.VARIANTS} variants. "
        "An option multiplies them if a figure, a check, a part, a default or a rule on a measure reads it. "
        "Split the family, make an option a measure, or list first the options that restrict others."
    )
    return CatalogueError([Fault(str(family.path), family.options[option].entry.line(), problem)])
