"""Joins the compiled tables into a family's variants."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from couplings import limits
from couplings.definition.family import Family
from couplings.definition.options import Choices
from couplings.engine.domain import Domain
from couplings.engine.rule_table import RuleTable
from couplings.errors import CatalogueError, Fault

_TRIALS_PER_VARIANT = 20


@dataclass(frozen=True, slots=True)
class Variant:
    """A combination of the discrete options that some measures complete."""

    choices: Choices
    valid: bool
    cells: Mapping[str, tuple[int, int]]
    """Measure → its cells that are not invalid, and those that are not on request either."""


def join(family: Family, tables: Sequence[RuleTable], domains: Mapping[str, Domain]) -> Iterator[Variant]:
    """In catalogue order."""
    deciding = [table for table in tables if table.severity != "note"]
    doubts = [table for table in deciding if table.measure is None and table.severity == "on_request"]
    measures = {
        name: [table for table in deciding if table.measure == name]
        for name, option in family.options.items()
        if option.is_measure
    }
    for choices in _combinations(
        family, [t for t in deciding if t.measure is None and t.severity == "invalid"]
    ):
        cells = {name: _cells(choices, own, domains[name]) for name, own in measures.items()}
        if all(possible for possible, _ in cells.values()):
            valid = all(good for _, good in cells.values()) and not any(t.fires(choices) for t in doubts)
            yield Variant(choices, valid, cells)


def _cells(choices: Choices, tables: Sequence[RuleTable], domain: Domain) -> tuple[int, int]:
    possible = good = domain.everything
    for table in tables:
        if pattern := table.firings.get(table.key(choices)):
            rest = ~domain.fired(pattern)
            good &= rest
            if table.severity == "invalid":
                possible &= rest
    return possible, good


def _combinations(family: Family, bans: Sequence[RuleTable]) -> list[Choices]:
    """Add one option at a time, and apply each rule as soon as it has all that it reads."""
    partial: list[Choices] = [{}]
    for name, option in family.options.items():
        if option.is_measure:
            continue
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
        "Split the family, make an option a measure, or list first the options that restrict others."
    )
    return CatalogueError([Fault(str(family.path), family.options[option].entry.line(), problem)])
