"""Tries each rule on every combination of the few options that it reads."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise, product
from math import isfinite, prod
from typing import Any

from couplings import limits
from couplings.compiler.durable import DurableRule, comparisons
from couplings.compiler.firings import Firings, Pattern
from couplings.definition.family import Family, Rule
from couplings.definition.formulas import Values
from couplings.definition.measures import DECIMALS
from couplings.definition.terms import FormulaError, Term
from couplings.errors import CatalogueError, Fault


def evaluate_family(family: Family) -> list[Firings]:
    """One table for each of `family.rules`."""
    tables, faults = [], []
    for rule in family.rules:
        try:
            tables.append(evaluate_rule(family, rule))
        except CatalogueError as error:
            faults += error.faults
    if faults:
        raise CatalogueError(faults)
    return tables


def evaluate_rule(family: Family, rule: Rule) -> Firings:
    try:
        return dict(_firings(family, rule))
    except FormulaError as error:
        fault = Fault(str(family.path), rule.entry.line("when"), f"rule {rule.entry.id}: {error}")
        raise CatalogueError([fault]) from None


def _firings(family: Family, rule: Rule) -> Iterator[tuple[tuple[str, ...], Pattern]]:
    domains = [family.options[name].values for name in rule.discrete]
    too_many = FormulaError(
        f"it has more than {limits.CASES_PER_RULE} cases. Split it into rules that read less."
    )
    if prod(map(len, domains)) > limits.CASES_PER_RULE:
        raise too_many
    fires = _judge(rule)
    cuts_at = _cut_finder(rule)
    cases = 0
    for key in product(*domains):
        values: dict[str, Any] = dict(zip(rule.discrete, key, strict=True))
        if rule.measure is None:
            if fires(values):
                yield key, Pattern()
            continue
        cuts = cuts_at(values)
        if (cases := cases + 2 * len(cuts) + 1) > limits.CASES_PER_RULE:
            raise too_many
        cells = "".join(str(int(fires(values | {rule.measure: probe}))) for probe in _probes(cuts))
        words = family.options[rule.measure].values
        fired_words = tuple(word for word in words if fires(values | {rule.measure: word}))
        if "1" in cells or fired_words:
            yield key, _without_idle_cuts(cuts, cells, fired_words)


def _judge(rule: Rule) -> Callable[[Values], bool]:
    """Lookups and arithmetic are done first, and durable-rules evaluates the comparisons and their logic.

    Plain evaluation of the whole condition runs beside it, since durable-rules reports no errors itself.
    """
    if len(set(comparisons(rule.condition.term))) > limits.COMPARISONS_PER_RULE:
        raise FormulaError(f"it has more than {limits.COMPARISONS_PER_RULE} comparisons. Split it.")
    durable = DurableRule(rule.condition)
    decide = cache(durable.fires)
    plain = rule.condition.scope.function(rule.condition.term, strict=True)

    def fires(values: Values) -> bool:
        try:
            expected = plain(values)
        except (ArithmeticError, ValueError) as error:
            raise FormulaError(f"{error} for {_describe(values)}.") from None
        fired = decide(durable.fact(values))
        if fired != expected:
            raise FormulaError(f"durable-rules and plain evaluation disagree for {_describe(values)}.")
        return fired

    return fires


def _describe(values: Values) -> str:
    return ", ".join(f"{name} {value}" for name, value in values.items())


def _cut_finder(rule: Rule) -> Callable[[Values], list[float]]:
    """Finds the numbers that the rule compares its measure with."""
    finders = [
        _leaf_cuts(rule, leaf) for leaf in comparisons(rule.condition.term) if rule.measure in leaf.reads
    ]

    def cuts_at(values: Values) -> list[float]:
        found = [cut for finder in finders for cut in finder(values)]
        return sorted({cut for cut in found if not isinstance(cut, str) and isfinite(cut)})

    return cuts_at


def _leaf_cuts(rule: Rule, leaf: Term) -> Callable[[Values], Any]:
    others = [operand for operand in leaf.operands if operand.kind != "measure"]
    misplaced = leaf.operator == "near" and leaf.operands[0].kind != "measure"
    if misplaced or len(others) != len(leaf.operands) - 1 or any(rule.measure in o.reads for o in others):
        raise FormulaError(f"{rule.measure} must stand alone on one side of a comparison.")
    functions = [rule.condition.scope.function(other) for other in others]
    if leaf.operator == "near":
        centres, tolerance = functions
        return lambda v: [round(c + sign * tolerance(v), DECIMALS) for c in centres(v) for sign in (-1, 1)]
    if leaf.operator == "in":
        return functions[0]
    return lambda v: [function(v) for function in functions]


def _probes(cuts: list[float]) -> list[float]:
    """One number in each cell."""
    if not cuts:
        return [1.0]
    inner = [probe for low, high in pairwise(cuts) for probe in (low, (low + high) / 2)]
    return [cuts[0] - 1, *inner, cuts[-1], cuts[-1] + 1]


def _without_idle_cuts(cuts: list[float], cells: str, words: tuple[str, ...]) -> Pattern:
    kept = [at for at in range(len(cuts)) if cells[2 * at : 2 * at + 3] not in ("000", "111")]
    kept_cells = cells[0] + "".join(cells[2 * at + 1 : 2 * at + 3] for at in kept)
    return Pattern(tuple(cuts[at] for at in kept), kept_cells, words)
