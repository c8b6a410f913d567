"""A compiled rule, as the engine looks into it."""

from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import Any

from couplings.compiler.firings import Firings
from couplings.definition.family import Rule
from couplings.definition.options import Value


def key_getter(names: Sequence[str]) -> Callable[[Mapping[str, Any]], tuple[Any, ...]]:
    """Like itemgetter, but always gives a tuple."""
    if len(names) > 1:
        return itemgetter(*names)
    if names:
        name = names[0]
        return lambda values: (values[name],)
    return lambda _values: ()


class RuleTable:
    def __init__(self, rule: Rule, firings: Firings) -> None:
        self.rule = rule
        self.firings = firings
        self.severity = rule.entry.severity
        self.measure = rule.measure
        self.options = frozenset(rule.options)
        self.key = key_getter(rule.discrete)

    def fires(self, values: Mapping[str, Value]) -> bool:
        """`values` holds every option that the rule reads."""
        pattern = self.firings.get(self.key(values))
        return pattern is not None and (self.measure is None or pattern.fires(values[self.measure]))
