"""The smallest changes that make invalid choices possible."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import islice
from operator import attrgetter

from couplings.definition.options import NONE, Choices, Value
from couplings.engine.bits import lowest
from couplings.engine.caches import model_cache
from couplings.engine.corrections import corrections
from couplings.engine.implied import Settled, follow
from couplings.engine.masks import Variants
from couplings.engine.model import Model

MOST_REPAIRS = 5
_ALTERNATIVES = 2

_BEST_FIRST = attrgetter("on_request", "changes_customers_part", "length", "alternative", "changes_size")

Changes = dict[str, Value | None]


@dataclass(slots=True)
class Repair:
    changes: Changes
    outcome: Settled


@dataclass(slots=True, eq=False)
class _Candidate:
    on_request: bool
    changes_customers_part: bool
    length: int
    alternative: int
    changes_size: bool
    changes: Changes
    leaves: Variants


def repairs(
    model: Model, given: Mapping[str, Value], within: Variants, keep: Collection[str] = ()
) -> list[Repair]:
    """Valid ones first; then those that keep the shafts and the flywheel; then the shortest."""
    held = model.narrow({name: given[name] for name in keep if name in given}, within) if keep else within
    free = {
        name: model.masks(name, given[name])
        for name in _order_of_change(model)
        if name in given and name not in keep
    }
    for_possible = corrections([masks.possible for masks in free.values()], held.possible)
    found = _candidates(model, given, free, held, for_possible)
    if all(candidate.on_request or candidate.changes_customers_part for candidate in found):
        for_valid = corrections([masks.valid for masks in free.values()], held.valid)
        more = _candidates(
            model, given, free, held, [freed for freed in for_valid if freed not in for_possible]
        )
        found += [candidate for candidate in more if _needs_all(model, given, within, candidate.changes)]
    found.sort(key=_BEST_FIRST)
    chosen = found[:MOST_REPAIRS]
    if len(found) > MOST_REPAIRS and (shortest := min(found, key=attrgetter("length"))) not in chosen:
        chosen[-1] = shortest
    made = [Repair(c.changes, follow(model, with_changes(given, c.changes), c.leaves)) for c in chosen]
    return sorted(made, key=lambda repair: not repair.outcome.variants.valid)


def with_changes(given: Mapping[str, Value], changes: Changes) -> Choices:
    changed = dict(given)
    for name, value in changes.items():
        if value is None:
            del changed[name]
        else:
            changed[name] = value
    return changed


def _needs_all(model: Model, given: Mapping[str, Value], within: Variants, changes: Changes) -> bool:
    if len(changes) == 1:
        return True
    # The variants that are left with each choice changed or not, and the number of changes.
    ways = [(model.narrow({n: value for n, value in given.items() if n not in changes}, within).possible, 0)]
    for name, value in changes.items():
        old = model.masks(name, given[name]).possible
        new = -1 if value is None else model.masks(name, value).possible
        ways = [
            (left, made + step)
            for variants, made in ways
            for step, mask in enumerate((old, new))
            if (left := variants & mask)
        ]
    return not any(0 < made < len(changes) for _, made in ways)


def _candidates(
    model: Model,
    given: Mapping[str, Value],
    free: Mapping[str, Variants],
    held: Variants,
    sets: Sequence[int],
) -> list[_Candidate]:
    """Each of `sets` has a bit for each `free` option that changes."""
    customers, found = _customers_options(model), []
    for freed in filter(None, sets):
        changing, possible, valid = [], held.possible, held.valid
        for at, (name, masks) in enumerate(free.items()):
            if freed >> at & 1:
                changing.append(name)
            else:
                possible, valid = possible & masks.possible, valid & masks.valid
        left, is_customers = Variants(possible, valid), not customers.isdisjoint(changing)
        firsts = islice(_replacements(model, changing[0], given[changing[0]], left), _ALTERNATIVES)
        for alternative, value in enumerate(firsts):
            changes, outcome = _complete(model, given, changing, value, left)
            found.append(
                _Candidate(
                    not outcome.valid,
                    is_customers,
                    len(changes),
                    alternative,
                    "size" in changes,
                    changes,
                    outcome,
                )
            )
    return found


def _complete(
    model: Model, given: Mapping[str, Value], changing: Sequence[str], first: Value | None, left: Variants
) -> tuple[Changes, Variants]:
    changes: Changes = {}
    for name in changing:
        value = next(_replacements(model, name, given[name], left)) if changes else first
        follows = value == NONE or (bool(changes) and model.family.options[name].base == "bush")
        if value is not None and not (follows and _is_only_value(model, name, value, left.possible)):
            left &= model.masks(name, value)
            changes[name] = value
        else:
            changes[name] = None
    return changes, left


def _is_only_value(model: Model, name: str, value: Value, variants: int) -> bool:
    if name in model.extras:
        others = (other for other in model.family.options[name].values if other != value)
        return not any(variants & model.masks(name, other).possible for other in others)
    return variants & model.fixed[name].get(value, 0) == variants


@model_cache(64)
def _customers_options(model: Model) -> frozenset[str]:
    family = model.family
    flywheel = family.builds["flywheel"].entry.option if "flywheel" in family.builds else None
    return frozenset(
        name for name, option in family.options.items() if option.base == "bore" or name == flywheel
    )


@model_cache(64)
def _order_of_change(model: Model) -> list[str]:
    """The option that changes first stays nearest to what was asked for."""
    customers = _customers_options(model)
    return sorted(model.domains, key=lambda name: (name not in customers, name != "size"))


def _replacements(model: Model, name: str, old: Value, left: Variants) -> Iterator[Value | None]:
    """The values that keep the best verdict, nearest first. None leaves the option open."""
    if name not in model.measures:
        possible, valid = left.possible, left.valid
        if name not in model.extras:
            possible, valid = int(possible), int(valid)
        for value, having in _by_nearness(model, name, str(old)):
            if valid & having.valid if valid else possible & having.possible:
                yield value
        return
    domain, cells = model.domains[name], model.own_cells(name, int(left.best)).best
    numbers = cells & domain.numbers
    if isinstance(old, str) or not numbers:
        yield domain.only_value(cells)
        return
    below = numbers & ((1 << domain.cell(old)) - 1)
    nearest = [below.bit_length() - 1, lowest(numbers ^ below)]
    yield from sorted(
        (domain.sample(cell) for cell in nearest if cell >= 0), key=lambda new: abs(float(new) - old)
    )


@model_cache(1024)
def _by_nearness(model: Model, name: str, old: str) -> list[tuple[str, Variants]]:
    values = model.family.options[name].values

    def distance(value: str) -> tuple[float, float]:
        if old in values:
            return value == NONE, abs(values.index(value) - values.index(old) - 0.1)
        return _gap(value, old), -SequenceMatcher(None, value, old.upper()).ratio()

    return [(value, model.masks(name, value)) for value in sorted(values, key=distance)]


def _gap(first: str, second: str) -> float:
    numbers = [re.match(r"[0-9]+(\.[0-9]+)?", text) for text in (first, second)]
    return abs(float(numbers[0][0]) - float(numbers[1][0])) if numbers[0] and numbers[1] else float("inf")
