"""What each option can still be, given all the others."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.definition.options import Value
from couplings.engine.bits import Masks, positions
from couplings.engine.caches import model_cache
from couplings.engine.conflicts import ARTICLES, DUTY, Constraint, constraints
from couplings.engine.domain import Domain
from couplings.engine.model import Model

Status = Literal["valid", "on_request", "excluded"]


class OpenValue(TypedDict):
    value: str | float
    status: Status
    blocked_by: NotRequired[list[str]]


class OpenRange(TypedDict):
    """An end is included unless it is flagged open. `null` is no limit."""

    min: float | None
    max: float | None
    status: Status
    min_open: NotRequired[bool]
    max_open: NotRequired[bool]


class OpenOption(TypedDict):
    """A measure's `values` override its `ranges`. A number in neither is excluded."""

    values: list[OpenValue]
    ranges: NotRequired[list[OpenRange]]


def open_values(
    model: Model, given: Mapping[str, Value], within: Masks, limits: Sequence[Constraint] = ()
) -> dict[str, OpenOption]:
    """`limits` are what makes `within`."""
    listed = next((limit for limit in limits if limit[0] == ARTICLES), None)
    others = constraints(model, given, [limit for limit in limits if limit is not listed])
    blockers, unlisted = _Blockers(others), _Blockers(others, listed)
    # The articles are blamed only for what the catalogue and the duty allow.
    in_catalogue = (dict(others).get(DUTY, model.everything) if listed else within[0], within[1])
    options: dict[str, OpenOption] = {}
    for name, (allowed, valid) in _without_each(model, given, in_catalogue):
        possible = allowed & listed[1] if listed else allowed
        values: list[OpenValue] = []
        for value, either, best, as_valid, as_on_request in _listed(model, name):
            if valid & best:
                values.append(as_valid)
            elif possible & either:
                values.append(as_on_request)
            else:
                blocked_by = (unlisted if listed and allowed & either else blockers).of(name, either)
                values.append({"value": value, "status": "excluded", "blocked_by": blocked_by})
        if name in model.profiles:
            numbers = open_numbers(model, name, (possible, valid))
            options[name] = {"values": numbers["values"] + values, "ranges": numbers["ranges"]}
        else:
            options[name] = {"values": values}
    return options


def _without_each(model: Model, given: Mapping[str, Value], within: Masks) -> Iterator[tuple[str, Masks]]:
    """Each option, with the variants that the other choices leave."""
    own = [model.masks(name, given[name]) if name in given else (-1, -1) for name in model.domains]
    after: list[Masks] = [within]
    for either, best in reversed(own[1:]):
        after.append((after[-1][0] & either, after[-1][1] & best))
    possible = valid = -1
    for name, (either, best), (later_possible, later_valid) in zip(
        model.domains, own, reversed(after), strict=True
    ):
        yield name, (possible & later_possible, valid & later_valid)
        possible, valid = possible & either, valid & best


@model_cache(1024)
def _listed(model: Model, name: str) -> list[tuple[str, int, int, OpenValue, OpenValue]]:
    """An option's named values, with their masks and the two answers that never vary."""
    return [
        (
            value,
            *model.masks(name, value),
            {"value": value, "status": "valid"},
            {"value": value, "status": "on_request"},
        )
        for value in model.family.options[name].values
    ]


class _Blockers:
    """Finds a smallest set of the given choices that excludes a value. Sets are built as needed."""

    def __init__(self, given: list[Constraint], always: Constraint | None = None) -> None:
        """`always` is in every set, and is named last."""
        self._given = given
        self._always = [always[0]] if always else []
        self._largest: list[tuple[tuple[str, ...], int, int]] = [((), always[1] if always else -1, 0)]
        """Each with the variants that it leaves, and the first constraint that may join it."""
        self._sets = list(self._largest) if always else []

    def of(self, option: str, variants: int) -> list[str]:
        candidates = self._sets
        while variants:
            for names, left, _ in candidates:
                if not left & variants and option not in names:
                    return [*names, *self._always]
            candidates = self._largest = [
                ((*names, name), left & mask, after)
                for names, left, first in self._largest
                for after, (name, mask) in enumerate(self._given[first:], first + 1)
            ]
            self._sets += candidates
        return []


def open_numbers(model: Model, measure: str, within: Masks) -> OpenOption:
    return _numbers(model.domains[measure], *model.cells(measure, *within))


@model_cache(1024)
def _numbers(domain: Domain, possible: int, valid: int) -> OpenOption:
    """Runs of cells become ranges. A point stands alone where its neighbours differ from it."""
    cells: dict[Status, int] = {
        "valid": valid & domain.numbers,
        "on_request": possible & ~valid & domain.numbers,
    }
    alone = domain.points & sum(own & ~(own << 1 | own >> 1) for own in cells.values())
    values: list[OpenValue] = [
        {"value": domain.cuts[cell // 2], "status": "valid" if valid >> cell & 1 else "on_request"}
        for cell in positions(alone)
    ]
    runs = []
    for status, own in cells.items():
        # A range goes on under a point that overrides it.
        ranged = own & ~alone | alone & own << 1 & own >> 1
        ends = zip(positions(ranged & ~(ranged << 1)), positions(ranged & ~(ranged >> 1)), strict=True)
        runs += [(first, last, status) for first, last in ends]
    return {"values": values, "ranges": [_range(domain, *run) for run in sorted(runs)]}


def _range(domain: Domain, first: int, last: int, status: Status) -> OpenRange:
    span: OpenRange = {"min": domain.ends(first)[0], "max": domain.ends(last)[1], "status": status}
    if first % 2 == 0:
        span["min_open"] = True
    if last % 2 == 0:
        span["max_open"] = True
    return span
