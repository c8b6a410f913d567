"""A naive reading of the rules, which shares no evaluation code with the product.

Python itself evaluates each condition's text, and every combination is tried.
"""

from functools import cache
from math import nan

RANKS = {"valid": 0, "on_request": 1, "invalid": 2}


class Word(str):
    """ "unbored" is neither smaller nor larger than a number."""

    __slots__ = ()
    __lt__ = __le__ = __gt__ = __ge__ = lambda self, other: False


class Row(dict):
    __getattr__ = dict.__getitem__


def printed(value):
    if isinstance(value, Row):
        return value["exists"]
    if isinstance(value, list):
        return any(map(printed, value))
    return value not in ("", None) and str(value) != "nan"


def _extreme(pick):
    def extreme(*values):
        flat = [x for value in values for x in (value if isinstance(value, list) else [value])]
        return pick(filter(printed, flat), default=nan)

    return extreme


FUNCTIONS = {
    "printed": printed,
    "min": _extreme(min),
    "max": _extreme(max),
    "is_number": lambda value: not isinstance(value, str),
    "only": lambda values: values[0] if len(set(values)) == 1 else nan,
    "last": lambda values: values[-1] if values else "",
    "without": lambda values, unwanted: [value for value in values if value != unwanted],
    "up_to": lambda values, limit: [value for value in values if value <= limit],
    "inch_sizes": lambda low, high: [size for n in range(1, 100) if low <= (size := n * 25.4 / 16) <= high],
    "near": lambda x, values, gap: not isinstance(x, str) and any(abs(x - v) <= gap + 1e-9 for v in values),
}
_code = cache(lambda text: compile(text, "rule", "eval"))


@cache
def _rows(table, key):
    rows = [r for r in table.records() if tuple(r[column] for column in table.entry.key) == key]
    if table.entry.many:
        return Row({column: [row[column] for row in rows] for column in table.columns}, exists=bool(rows))
    blank = {column: [] if column in table.entry.lists else nan for column in table.columns}
    found = (
        {name: list(cell) if isinstance(cell, tuple) else cell for name, cell in rows[0].items()}
        if rows
        else blank
    )
    return Row(found, exists=bool(rows))


class Names:
    def __init__(self, family, choices, side):
        self.family, self.choices, self.side = family, choices, side

    def __getitem__(self, name):
        family = self.family
        for option in (name, f"{name}_{self.side}"):
            if option in family.options:
                value = self.choices[option]
                return Word(value) if isinstance(value, str) and family.options[option].is_measure else value
        if name in FUNCTIONS or name == "side":
            return FUNCTIONS.get(name, self.side)
        if name in family.file.let:
            return self.evaluate(family.file.let[name])
        if name in family.tables:
            return _rows(family.tables[name], tuple(self[column] for column in family.tables[name].entry.key))
        base, _, side = name.rpartition("_")
        return Names(family, self.choices, side)[base]

    def evaluate(self, text):
        return eval(_code(text), {}, self)  # noqa: S307


@cache
def _fires(family, rule, values):
    return Names(family, dict(zip(rule.options, values, strict=True)), rule.side).evaluate(rule.entry.when)


def fires(family, rule, choices):
    return _fires(family, rule, tuple([choices[name] for name in rule.options]))


def worst(verdicts):
    return max(verdicts, key=RANKS.get, default="valid")


def best(verdicts):
    return min(verdicts, key=RANKS.get, default="invalid")


class BruteForce:
    def __init__(self, family):
        self.family = family
        self.measures = [name for name, option in family.options.items() if option.is_measure]
        self._rules = {
            name: [r for r in family.rules if r.measure == name] for name in [None, *self.measures]
        }
        cells = (
            cell
            for table in family.tables.values()
            for row in table.records()
            for name, cell in row.items()
            if name in ("l_f_mm", "l_mm")
        )
        self._numbers = sorted({*range(6, 131), *(cell for cell in cells if printed(cell))})
        self._reads = {
            name: sorted({o for r in rules for o in r.discrete}) for name, rules in self._rules.items()
        }
        self._best = {}
        combinations = [{}]
        for name, option in family.options.items():
            if not option.is_measure:
                ready = [
                    r for r in self._rules[None] if r.options[-1] == name and r.entry.severity == "invalid"
                ]
                grown = (choices | {name: value} for choices in combinations for value in option.values)
                combinations = [c for c in grown if not any(fires(family, rule, c) for rule in ready)]
        self.variants = [(choices, self._by_rules(None, choices)) for choices in combinations]

    def _by_rules(self, measure, choices):
        return worst(
            r.entry.severity
            for r in self._rules[measure]
            if r.entry.severity != "note" and fires(self.family, r, choices)
        )

    def _of_measure(self, name, variant, value):
        key = (name, value, *(variant[option] for option in self._reads[name]))
        if key not in self._best:
            values = [*self._numbers, *self.family.options[name].values] if value is None else [value]
            self._best[key] = best(self._by_rules(name, variant | {name: v}) for v in values)
        return self._best[key]

    def verdicts(self, given):
        """Each variant that agrees with the choices, with its best verdict."""
        discrete = {name: value for name, value in given.items() if name not in self.measures}.items()
        for variant, verdict in self.variants:
            if discrete <= variant.items():
                yield (
                    variant,
                    worst([verdict, *(self._of_measure(m, variant, given.get(m)) for m in self.measures)]),
                )

    def verdict(self, given):
        found = "invalid"
        for _, verdict in self.verdicts(given):
            if (found := best([found, verdict])) == "valid":
                break
        return found
