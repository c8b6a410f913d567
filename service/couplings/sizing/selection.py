"""Picks one variant for each size that suits a drive."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import isnan

from couplings.definition.family import Build, Family
from couplings.definition.formulas import Values
from couplings.definition.measures import canonical
from couplings.engine.bits import Masks, lowest
from couplings.engine.model import Model
from couplings.errors import InputError
from couplings.wording import clip

_FRAME = re.compile(r"(?:IEC)?[\s-]*([0-9]{2,3})[\s-]*(?:[SML][A-Z]?[0-9]?)?", re.IGNORECASE)


def best_by_size(model: Model, suited: Masks, valid_without_duty: int) -> Iterator[int]:
    """Variant positions: the sizes with a valid build in catalogue order, then the others."""
    possible, valid = suited
    in_order = _in_order(model, "size", model.family.options["size"].values)
    for size in in_order:
        if found := size & valid:
            yield _preferred(model, found)
    for size in in_order:
        if (found := size & possible) and not size & valid:
            yield _preferred(model, found & valid_without_duty or found)


@lru_cache(maxsize=256)
def _in_order(model: Model, option: str, values: tuple[str, ...]) -> list[int]:
    return [model.masks(option, value)[0] for value in values]


@lru_cache(maxsize=64)
def _preferences(model: Model) -> list[list[int]]:
    prefer = model.family.file.selection.prefer
    return [_in_order(model, name, tuple(values)) for name, values in prefer.items()]


def _preferred(model: Model, variants: int) -> int:
    for best_first in _preferences(model):
        for mask in best_first:
            if found := variants & mask:
                variants = found
                break
    return lowest(variants)


def spacer_lengths(model: Model, build: Build, duty: Values) -> dict[float, int]:
    """Each length that bridges the duty's shaft gap → the variants in which it does."""
    assert build.length is not None
    lengths: dict[float, int] = {}
    for choices, mask in model.groups(build.length.reads):
        if not isnan(length := build.length.run({**duty, **choices})):
            lengths[canonical(length)] = lengths.get(canonical(length), 0) | mask
    return lengths


def help_table(families: Iterable[Family], key: str) -> list[dict[str, object]]:
    """The motors or driven machines that any family lists. They serve all families."""
    named = ((family, getattr(family.file.selection, key)) for family in families)
    return [record for family, name in named if name for record in family.tables[name].records()]


def motor_shaft(motors: Iterable[Values], frame: str, speed_rpm: float) -> float:
    """The frame's number decides the shaft; its length letter does not."""
    match = _FRAME.fullmatch(frame.strip())
    by_number = {str(motor["frame"]).split()[0]: motor for motor in motors}
    motor = by_number.get(match[1]) if match else None
    if not by_number:
        raise InputError("no-motors", "motor")
    if motor is None:
        raise InputError("unknown-motor", "motor", frame=clip(frame), known=tuple(by_number))
    return canonical(motor["fast_shaft_mm"] if speed_rpm > motor["fast_above_rpm"] else motor["shaft_mm"])


def frame_shafts(motors: Iterable[Values], number: str) -> list[float]:
    """The shafts that a frame has at any speed. Empty if it is not listed."""
    rows = [motor for motor in motors if str(motor["frame"]).split()[0] == number]
    shafts = (motor[name] for motor in rows for name in ("shaft_mm", "fast_shaft_mm"))
    return list(dict.fromkeys(canonical(shaft) for shaft in shafts if not isnan(shaft)))
