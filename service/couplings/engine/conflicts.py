"""Which rules are broken, and which choices clash."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from couplings.definition.family import Rule
from couplings.definition.options import Value
from couplings.engine.model import Model
from couplings.engine.rule_table import RuleTable
from couplings.engine.ties import Tied

DUTY, ARTICLES = "duty", "articles"


class Constraint(NamedTuple):
    name: str
    """A given option, the duty or the articles."""
    leaves: int
    """The variants that are possible with it."""


def broken_rules(tables: Sequence[RuleTable], known: Mapping[str, Value]) -> list[Rule]:
    """Every rule that has all it reads, and fires."""
    names = frozenset(known)
    return [
        table.rule
        for table in tables
        if table.options <= names and table.key(known) in table.firings and table.fires(known)
    ]


def constraints(
    model: Model, given: Mapping[str, Value], limits: Sequence[Constraint] = ()
) -> list[Constraint]:
    """Without those that can rule nothing out."""
    found = []
    for name in model.domains:
        if name in given:
            leaves = model.masks(name, given[name]).possible
            if leaves != model.everything or type(leaves) is Tied:
                found.append(Constraint(name, leaves))
    return found + [limit for limit in limits if limit.leaves != model.everything]


def _subsets(given: Sequence[Constraint], size: int) -> Iterator[tuple[tuple[str, ...], int]]:
    """Each set of `size` constraints, with the variants that they leave together."""
    for subset in combinations(given, size):
        left = -1
        for _, mask in subset:
            left &= mask
        yield tuple([name for name, _ in subset]), left


def smallest_conflict(given: Sequence[Constraint], among: int) -> tuple[str, ...]:
    """A smallest set of constraints that leaves none of the variants `among`; empty if there is none."""
    if not among or next(_subsets(given, len(given)))[1] & among:
        return ()
    sizes = range(1, len(given) + 1)
    return next(names for size in sizes for names, left in _subsets(given, size) if not left & among)
