"""Gives each dimension a lane of its own beside the coupling, for any medium."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from couplings.geometry.section import Diameter, Length, Section
from couplings.wording import Language, show


class DiameterLane(NamedTuple):
    diameter: Diameter
    direction: int
    """-1 on the left, 1 on the right."""
    lane: int


def figure_text(dimension: Diameter | Length, language: Language) -> str:
    figure = show(float(dimension.value), language)
    return f"Ø {figure}" if isinstance(dimension, Diameter) else dimension.shows or figure


def diameter_lanes(section: Section) -> list[DiameterLane]:
    """Each goes to the nearer end, or from the middle to the emptier one. The smallest is innermost."""
    left, right = section.span
    bores = [Diameter(shaft.symbol, shaft.diameter, shaft.exit) for shaft in section.shafts]
    taken: dict[int, list[DiameterLane]] = {-1: [], 1: []}
    for diameter in sorted([*bores, *section.diameters], key=lambda diameter: diameter.value):
        share = (diameter.at - left) / (right - left)
        emptier = -1 if len(taken[-1]) < len(taken[1]) else 1
        direction = -1 if share < 0.3 else 1 if share > 0.7 else emptier
        taken[direction].append(DiameterLane(diameter, direction, len(taken[direction])))
    return [*taken[-1], *taken[1]]


def length_lanes(
    lengths: Sequence[Length], width_of: Callable[[Length], float]
) -> Iterator[tuple[Length, int]]:
    """Short ones are innermost, and share a lane where their texts have room. `width_of` is in mm."""
    lanes: list[list[tuple[float, float, Length]]] = []
    for length in sorted(lengths, key=lambda length: length.value):
        middle, half = (length.start + length.end) / 2, width_of(length) / 2
        clashes = [
            any(
                (other.start < length.end and length.start < other.end)
                or abs(middle - other_middle) < half + other_half
                for other_middle, other_half, other in lane
            )
            for lane in lanes
        ]
        at = max((at + 1 for at, clash in enumerate(clashes) if clash), default=0)
        lanes += [[]] * (at == len(lanes))
        lanes[at].append((middle, half, length))
        yield length, at
