"""What each option can still be, given all the others."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, NotRequired

from typing_extensions import TypedDict

from couplings.definition.options import Value
from couplings.engine.bits import positions
from couplings.engine.caches import model_cache
from couplings.engine.conflicts import ARTICLES, DUTY, Blockers, Constraint, constraints
from couplings.engine.domain import Domain
from couplings.engine.masks import ANY_VARIANT, Variants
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


class _NamedValue(NamedTuple):
    """With the two answers for it that never vary."""

    value: str
    variants: Variants
    as_valid: OpenValue
    as_on_request: OpenValue


def open_values(
    model: Model, given: Mapping[str, Value], within: Variants, limits: Sequence[Constraint] = ()
) -> dict[str, OpenOption]:
    """`limits` are what makes `within`."""
    listed = next((limit for limit in limits if limit.name == ARTICLES), None)
    others = constraints(model, given, [limit for limit in limits if limit is not listed])
    blockers, unlisted = Blockers(others), Blockers(others, listed)
    # The articles are blamed only for what the catalogue and the duty allow.
    in_catalogue = Variants(dict(others).get(DUTY, model.everything), within.valid) if listed else within
    options: dict[str, OpenOption] = {}
    for name, (allowed, valid) in _without_each(model, given, in_catalogue):
        possible = allowed & listed.leaves if listed else allowed
        values: list[OpenValue] = []
        for value, having, as_valid, as_on_request in _named_values(model, name):
            if valid & having.valid:
                values.append(as_valid)
            elif possible & having.possible:
                values.append(as_on_request)
            else:
                blaming = unlisted if listed and allowed & having.possible else blockers
                values.append(
                    {"value": value, "status": "excluded", "blocked_by": blaming.of(name, having.possible)}
                )
        if name in model.measures:
            numbers = open_numbers(model, name, Variants(possible, valid))
            options[name] = {"values": numbers["values"] + values, "ranges": numbers["ranges"]}
        else:
            options[name] = {"values": values}
    return options


def _without_each(
    model: Model, given: Mapping[str, Value], within: Variants
) -> Iterator[tuple[str, Variants]]:
    """Each option, with the variants that the other choices leave."""
    own = [(name, model.masks(name, given[name]) if name in given else None) for name in model.domains]
    after = [within]
    for _, masks in reversed(own[1:]):
        after.append(after[-1] & masks if masks else after[-1])
    before = ANY_VARIANT
    for (name, masks), later in zip(own, reversed(after), strict=True):
        yield name, before & later
        before = before & masks if masks else before


@model_cache(1024)
def _named_values(model: Model, name: str) -> list[_NamedValue]:
    return [
        _NamedValue(
            value,
            model.masks(name, value),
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
