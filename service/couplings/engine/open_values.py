"""What each option can still be, given all the others."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.definition.options import Value
from couplings.engine.bits import Masks
from couplings.engine.caches import model_cache
from couplings.engine.conflicts import Constraint, constraints, subsets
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
    blockers = _Blockers(constraints(model, given, limits))
    options: dict[str, OpenOption] = {}
    for name, (possible, valid) in _without_each(model, given, within):
        values: list[OpenValue] = []
        for value, either, best, as_valid, as_on_request in _listed(model, name):
            if valid & best:
                values.append(as_valid)
            elif possible & either:
                values.append(as_on_request)
            else:
                values.append({"value": value, "status": "excluded", "blocked_by": blockers.of(name, either)})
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

    def __init__(self, given: list[Constraint]) -> None:
        self._given = given
        self._size = 1
        self._sets: list[tuple[tuple[str, ...], int]] = [((name,), mask) for name, mask in given]

    def of(self, option: str, variants: int) -> list[str]:
        candidates = self._sets
        while variants:
            for names, left in candidates:
                if not left & variants and option not in names:
                    return list(names)
            self._size += 1
            candidates = list(subsets(self._given, self._size))
            self._sets += candidates
        return []


def open_numbers(model: Model, measure: str, within: Masks) -> OpenOption:
    return _numbers(model.domains[measure], *model.cells(measure, *within))


@model_cache(1024)
def _numbers(domain: Domain, possible: int, valid: int) -> OpenOption:
    """Runs of cells become ranges. A point stands alone where its neighbours differ from it."""
    statuses: list[Status] = [
        "valid" if valid >> cell & 1 else "on_request" if possible >> cell & 1 else "excluded"
        for cell in range(domain.number_cells)
    ]
    values: list[OpenValue] = []
    for cell in range(1, domain.number_cells, 2):
        before, status, after = statuses[cell - 1 : cell + 2]
        if status not in ("excluded", before, after):
            values.append({"value": domain.cuts[cell // 2], "status": status})
            statuses[cell] = before if before == after else "excluded"
    runs = ((status, list(run)) for status, run in groupby(range(len(statuses)), statuses.__getitem__))
    ranges = [_range(domain, cells[0], cells[-1], status) for status, cells in runs if status != "excluded"]
    return {"values": values, "ranges": ranges}


def _range(domain: Domain, first: int, last: int, status: Status) -> OpenRange:
    span: OpenRange = {"min": domain.ends(first)[0], "max": domain.ends(last)[1], "status": status}
    if first % 2 == 0:
        span["min_open"] = True
    if last % 2 == 0:
        span["max_open"] = True
    return span
