"""One coupling's geometry in figures. All are in millimetres."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from couplings.definition.geometry_format import Kind


class Corner(NamedTuple):
    x: float
    diameter: float
    is_x_printed: bool = False
    is_diameter_printed: bool = False


class Edge(NamedTuple):
    start: Corner
    end: Corner

    @property
    def is_printed(self) -> bool:
        """Whether the catalogue says where this surface lies."""
        start, end = self
        on_x = start.is_x_printed and end.is_x_printed
        on_diameter = start.is_diameter_printed and end.is_diameter_printed
        return on_x if start.x == end.x else on_diameter and (on_x or start.diameter == end.diameter)

    def diameter_at(self, x: float) -> float:
        start, end = self
        return start.diameter + (end.diameter - start.diameter) * (x - start.x) / (end.x - start.x)


class Sector(NamedTuple):
    """In degrees from the top."""

    start: float
    end: float


@dataclass(frozen=True)
class Piece:
    """An outline that is turned about the axis: all the way, or through each sector."""

    corners: Sequence[Corner]
    sectors: Sequence[Sector] = ()

    @property
    def edges(self) -> Iterator[Edge]:
        return map(Edge, self.corners, [*self.corners[1:], self.corners[0]])

    def is_cut_at(self, degrees: float) -> bool:
        return not self.sectors or any((degrees - start) % 360 <= end - start for start, end in self.sectors)


class Holes(NamedTuple):
    circle: float
    diameter: float
    number: int
    label: str | None


@dataclass(frozen=True)
class Solid:
    name: str
    kind: Kind
    density_kg_dm3: float | None
    pieces: Sequence[Piece]
    holes: Holes | None = None

    def hole_span(self) -> tuple[float, float] | None:
        """Where the holes pass through material."""
        if self.holes is None:
            return None
        circle = self.holes.circle
        edges = (edge for piece in self.pieces for edge in piece.edges)
        crossings = [
            a.x + (b.x - a.x) * (circle - a.diameter) / (b.diameter - a.diameter)
            for a, b in edges
            if (a.diameter < circle) != (b.diameter < circle)
        ]
        return (min(crossings), max(crossings)) if crossings else None


class Shaft(NamedTuple):
    diameter: float
    end: float
    exit: float
    symbol: str | None


class Diameter(NamedTuple):
    symbol: str | None
    value: float
    at: float


class Length(NamedTuple):
    symbol: str | None
    start: float
    end: float
    shows: str | None = None

    @property
    def value(self) -> float:
        return round(self.end - self.start, 3)


@dataclass(frozen=True)
class Section:
    solids: Sequence[Solid]
    shafts: Sequence[Shaft]
    diameters: Sequence[Diameter]
    lengths: Sequence[Length]

    @property
    def corners(self) -> list[Corner]:
        return [corner for solid in self.solids for piece in solid.pieces for corner in piece.corners]

    @property
    def span(self) -> tuple[float, float]:
        along = [corner.x for corner in self.corners]
        return min(along), max(along)

    @property
    def outside_diameter(self) -> float:
        return max(corner.diameter for corner in self.corners)
