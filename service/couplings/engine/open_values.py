"""What each option can still be, given all the others."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.definition.options import Value
from couplings.engine.bits import positions
from couplings.engine.blockers import Blockers, Search
from couplings.engine.caches import model_cache
from couplings.engine.conflicts import Constraint
from couplings.engine.domain import Domain
from couplings.engine.masks import Cells, Variants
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


_UNSET: OpenOption = {"values": []}


@dataclass(frozen=True, slots=True)
class _NamedValue:
    """With the two answers for it that never vary."""

    value: str
    having: Variants
    cells: int
    """Of its group, if it is an extra's."""
    as_valid: OpenValue
    as_on_request: OpenValue


def open_values(
    model: Model, given: Mapping[str, Value], within: Variants, limits: Sequence[Constraint] = ()
) -> dict[str, OpenOption]:
    """`limits` are what makes `within`."""
    blockers = Blockers(model, given, limits)
    # In the family's order, though a group comes together.
    options: dict[str, OpenOption] = dict.fromkeys(model.domains, _UNSET)
    for names, left in _without_each(model, given, within):
        blocked_by = blockers.search_for(names)
        if len(names) == 1:
            options[names[0]] = _open_option(model, names[0], left, blocked_by)
        else:
            cells = model.cells(model.extras[names[0]].name, left)
            for name in names:
                options[name] = _open_in_group(model, name, given, cells, blocked_by)
    return options


def _open_option(model: Model, name: str, left: Variants, blocked_by: Search) -> OpenOption:
    possible, valid = left.possible, left.valid
    values: list[OpenValue] = [
        named.as_valid
        if valid & named.having.valid
        else named.as_on_request
        if possible & named.having.possible
        else {
            "value": named.value,
            "status": "excluded",
            "blocked_by": blocked_by(name, named.having.possible),
        }
        for named in _named_values(model, name)
    ]
    if name not in model.measures:
        return {"values": values}
    numbers = open_numbers(model, name, left)
    return {"values": numbers["values"] + values, "ranges": numbers["ranges"]}


def _open_in_group(
    model: Model, name: str, given: Mapping[str, Value], cells: Cells, blocked_by: Search
) -> OpenOption:
    chosen = model.extras[name].cells(given, but=name)
    possible, valid = cells.possible & chosen, cells.valid & chosen
    values: list[OpenValue] = [
        named.as_valid
        if valid & named.cells
        else named.as_on_request
        if possible & named.cells
        else {
            "value": named.value,
            "status": "excluded",
            "blocked_by": blocked_by(name, named.having.possible),
        }
        for named in _named_values(model, name)
    ]
    return {"values": values}


def _without_each(
    model: Model, given: Mapping[str, Value], within: Variants
) -> Iterator[tuple[tuple[str, ...], Variants]]:
    """Each option, or each group of extras, with the variants that the other choices leave."""
    own = [(names, model.together(names, given)) for names in model.independent]
    after = [within]
    for _, masks in reversed(own[1:]):
        after.append(after[-1] & masks if masks else after[-1])
    before = None
    for (names, masks), later in zip(own, reversed(after), strict=True):
        yield names, before & later if before else later
        if masks:
            before = before & masks if before else masks


@model_cache(1024)
def _named_values(model: Model, name: str) -> list[_NamedValue]:
    return [
        _NamedValue(
            value,
            model.masks(name, value),
            model.extras[name].cells_with[name][value] if name in model.extras else 0,
            {"value": value, "status": "valid"},
            {"value": value, "status": "on_request"},
        )
        for value in model.family.options[name].values
    ]


def open_numbers(model: Model, measure: str, within: Variants) -> OpenOption:
    return _numbers(model.domains[measure], *model.cells(measure, within))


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
