"""What single rules imply where the choices leave no variant."""

from collections.abc import Mapping

from couplings.definition.options import Choices, Value
from couplings.engine.caches import model_cache
from couplings.engine.defaults import default_of
from couplings.engine.domain import Domain
from couplings.engine.model import Model
from couplings.engine.rule_table import RuleTable, key_getter


def known_values(model: Model, choices: Mapping[str, Value]) -> Choices:
    """Without the values that the family does not have."""
    domains = model.domains
    return {
        name: value
        for name, value in choices.items()
        if not isinstance(value, str) or value in domains[name].cells
    }


def follow_rules(model: Model, choices: Choices) -> None:
    """Adds to `choices`. Each open option is judged by the rules that can see it."""
    known = known_values(model, choices)
    while True:
        count = len(known)
        for name in model.domains:
            if name not in choices and (value := _value_by_rules(model, name, known)) is not None:
                choices[name] = known[name] = value
        if len(known) == count:
            return


def _value_by_rules(model: Model, name: str, known: Choices) -> Value | None:
    domain = model.domains[name]
    by_parts = by_all = domain.everything
    for ban in _bans_on(model, name):
        if known.keys() >= ban.others:
            allowed = ban.allowed(ban.key(known))
            by_all &= allowed
            if ban.is_about_parts:
                by_parts &= allowed
    # A bore that fits no bush is the mistake; the bush still follows from size and hub.
    cells = by_all or by_parts
    if (value := domain.only_value(cells)) is not None:
        return value
    default = default_of(model, name, known)
    if default is None:
        return None
    cell = domain.cells.get(default) if isinstance(default, str) else domain.cell(default)
    return default if cell is not None and cells >> cell & 1 else None


@model_cache(1024)
def _bans_on(model: Model, name: str) -> list["_Ban"]:
    tables = (table for table in model.tables if table.severity == "invalid" and name in table.options)
    return [_Ban(table, name, model.domains[name]) for table in tables]


class _Ban:
    """A rule as one of its options sees it."""

    def __init__(self, table: RuleTable, name: str, domain: Domain) -> None:
        self._table, self._name, self._domain = table, name, domain
        self._names = tuple(other for other in table.rule.options if other != name)
        self.others, self.key = frozenset(self._names), key_getter(self._names)
        self.is_about_parts = table.measure in (None, name)

    @model_cache(8192)
    def allowed(self, others: tuple[Value, ...]) -> int:
        """The option's cells in which the rule does not fire."""
        table, known = self._table, dict(zip(self._names, others, strict=True))
        if self._name == table.measure:
            pattern = table.firings.get(table.key(known))
            return ~self._domain.fired(pattern) if pattern else -1
        cells = self._domain.cells.items()
        return ~sum(1 << cell for value, cell in cells if table.fires(known | {self._name: value}))
