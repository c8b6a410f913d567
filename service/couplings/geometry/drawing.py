"""The drawing as SVG: cut open above the axis, and seen from outside below it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby, pairwise
from math import cos, radians

from couplings import svg
from couplings.definition.geometry_format import Kind
from couplings.geometry.lanes import diameter_lanes, figure_text, length_lanes
from couplings.geometry.section import Diameter, Edge, Length, Piece, Section, Solid
from couplings.wording import Language, say

XY = tuple[float, float]

_ROOM_ACROSS, _ROOM_UP = 290, 270
_STUB, _LANE, _EDGE, _LETTER = 16, 21, 8, 7.4
_NARROWEST = 330
_FILLS: dict[Kind, str] = {"hub": "#dfe6ee", "flange": "#c6d4e3", "bush": "#f0cd82", "element": "#7d8b99"}
_CUT_ELEMENT, _SHAFT = "#5c6a78", "#f7f9fb"
_HATCH_DEGREES: dict[Kind, int] = {"hub": 45, "flange": -45, "bush": -45}
_DASHES, _CENTRE_LINE = "3.5 3", "12 3 2 3"


def drawing(section: Section, title: str, language: Language, *, dimensioned: bool = True) -> str:
    picture = _Picture(section, language, dimensioned=dimensioned)
    return svg.picture(picture.width, picture.height, title, picture.shapes())


def _path(points: Iterable[XY]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def _skyline(pieces: Sequence[tuple[Solid, Piece]]) -> Iterator[tuple[Solid, Edge, float, float]]:
    """The outermost edge over each stretch of the axis."""
    edges = [(solid, edge) for solid, piece in pieces for edge in piece.edges if edge.start.x != edge.end.x]
    stretches = []
    for start, end in pairwise(sorted({corner.x for _, edge in edges for corner in edge})):
        middle = (start + end) / 2
        over = [(solid, edge) for solid, edge in edges if (edge.start.x < middle) != (edge.end.x < middle)]
        if over:
            stretches.append((max(over, key=lambda found: found[1].diameter_at(middle)), start, end))
    for (solid, edge), group in groupby(stretches, key=lambda stretch: stretch[0]):
        run = list(group)
        yield solid, edge, run[0][1], run[-1][2]


class _Picture:
    def __init__(self, section: Section, language: Language, *, dimensioned: bool) -> None:
        self.section, self.language, self.dimensioned = section, language, dimensioned
        left, right = self.span = section.span
        self.scale = min(_ROOM_ACROSS / (right - left), _ROOM_UP / section.outside_diameter)
        self.radius = section.outside_diameter * self.scale / 2
        self.diameters = diameter_lanes(section) if dimensioned else []
        self.lengths = list(length_lanes(section.lengths if dimensioned else (), self.text_width))
        self.labels = [
            solid.holes.label for solid in section.solids if dimensioned and solid.holes and solid.holes.label
        ]
        before, after = (
            _EDGE + _STUB + _LANE * sum(lane.direction == side for lane in self.diameters) for side in (-1, 1)
        )
        needed = before + (right - left) * self.scale + after + _EDGE
        self.width = max(needed, _NARROWEST * dimensioned)
        self.left = before + (self.width - needed) / 2
        self.axis = _EDGE + _LANE * max((lane + 1 for _, lane in self.lengths), default=0) + 6 + self.radius
        self.height = self.axis + self.radius + _EDGE + (18 * len(self.labels) + 22) * dimensioned

    def text_width(self, length: Length) -> float:
        return (len(f"{length.symbol or ''} {figure_text(length, self.language)}") * _LETTER + 4) / self.scale

    def x(self, along: float) -> float:
        return self.left + (along - self.span[0]) * self.scale

    def xy(self, along: float, diameter: float, degrees: float = 0) -> XY:
        return self.x(along), self.axis - cos(radians(degrees)) * diameter * self.scale / 2

    def shapes(self) -> Iterator[str]:
        yield svg.tag("defs", (self.hatch(kind, degrees) for kind, degrees in _HATCH_DEGREES.items()))
        yield from self.shafts()
        yield from self.outside()
        for solid in self.section.solids:
            yield svg.tag("g", [svg.tag("title", escape(solid.name)), *self.cut(solid)], data_part=solid.kind)
        for solid in self.section.solids:
            yield from self.hole(solid)
        ends = (self.x(self.span[0]) - _STUB - 5, self.axis), (self.x(self.span[1]) + _STUB + 5, self.axis)
        yield svg.line(*ends, stroke=svg.INK, stroke_width=0.7, stroke_dasharray=_CENTRE_LINE)
        if self.dimensioned:
            yield from self.dimensions()
            yield from self.legend()

    @staticmethod
    def hatch(kind: Kind, degrees: int) -> str:
        lines = [
            svg.tag("rect", width=6, height=6, fill=_FILLS[kind]),
            svg.tag("path", d="M3 0v6", stroke=svg.MUTED, stroke_width=0.6),
        ]
        size = {"width": 6, "height": 6, "patternUnits": "userSpaceOnUse"}
        return svg.tag("pattern", lines, id=f"hatch-{kind}", patternTransform=f"rotate({degrees})", **size)

    def shafts(self) -> Iterator[str]:
        for shaft in self.section.shafts:
            ends = (
                self.x(shaft.end),
                self.x(self.span[shaft.exit > shaft.end]) + (_STUB if shaft.exit > shaft.end else -_STUB),
            )
            height = shaft.diameter * self.scale
            box = {
                "x": min(ends),
                "y": self.axis - height / 2,
                "width": abs(ends[1] - ends[0]),
                "height": height,
            }
            yield svg.tag("rect", fill=_SHAFT, stroke=svg.MUTED, **box)

    def outside(self) -> Iterator[str]:
        """Whole turns first, and then the sectors from the bottom towards the viewer."""
        pieces = [(solid, piece) for solid in self.section.solids for piece in solid.pieces]
        for solid, edge, start, end in _skyline(
            [(solid, piece) for solid, piece in pieces if not piece.sectors]
        ):
            yield from self.surface(solid, edge, (start, end), (180, 90))
        seen = [
            (min(end + turn, 180), max(start + turn, 90), solid, piece)
            for solid, piece in pieces
            for start, end in piece.sectors
            for turn in (-360, 0, 360)
            if start + turn < 180 and end + turn > 90
        ]
        for low, high, solid, piece in sorted(seen, key=lambda sector: -sector[1]):
            for degrees in (low, high):
                face = _path(self.xy(corner.x, corner.diameter, degrees) for corner in piece.corners)
                yield svg.tag(
                    "path", d=f"{face}Z", fill=_FILLS[solid.kind], stroke=svg.MUTED, stroke_width=0.6
                )
            for _, edge, start, end in _skyline([(solid, piece)]):
                yield from self.surface(solid, edge, (start, end), (low, high))

    def surface(self, solid: Solid, edge: Edge, along: XY, degrees: XY) -> Iterator[str]:
        rim, near = ([self.xy(x, edge.diameter_at(x), angle) for x in along] for angle in degrees)
        yield svg.tag(
            "path",
            d=f"{_path([*rim, *reversed(near)])}Z",
            fill=_FILLS[solid.kind],
            stroke=svg.MUTED,
            stroke_width=0.6,
        )
        if edge.is_printed and degrees[0] == 180:
            yield svg.tag("path", d=_path(rim), stroke=svg.INK, stroke_width=1.3)

    def cut(self, solid: Solid) -> Iterator[str]:
        pieces = [piece for piece in solid.pieces if piece.is_cut_at(0)]
        fill = (
            f"url(#hatch-{solid.kind}) {_FILLS[solid.kind]}" if solid.kind in _HATCH_DEGREES else _CUT_ELEMENT
        )
        for piece in pieces:
            yield svg.tag("path", d=f"{_path(self.xy(c.x, c.diameter) for c in piece.corners)}Z", fill=fill)
        edges = [edge for piece in pieces for edge in piece.edges if edge.start.diameter or edge.end.diameter]
        for is_printed in (False, True):
            lines = "".join(
                _path(self.xy(c.x, c.diameter) for c in edge)
                for edge in edges
                if edge.is_printed == is_printed
            )
            style = (
                {"stroke_width": 1.3} if is_printed else {"stroke_width": 0.9, "stroke_dasharray": _DASHES}
            )
            if lines:
                yield svg.tag("path", d=lines, fill="none", stroke=svg.INK, **style)

    def hole(self, solid: Solid) -> Iterator[str]:
        if solid.holes is None or (span := solid.hole_span()) is None:
            return
        (left, y), (right, _) = (self.xy(x, solid.holes.circle) for x in span)
        height = solid.holes.diameter * self.scale
        # Between an element's two legs there is nothing to drill.
        outline = None if solid.kind == "element" else svg.INK
        yield svg.tag(
            "rect",
            x=left,
            y=y - height / 2,
            width=right - left,
            height=height,
            fill="#fff",
            stroke=outline,
            stroke_width=0.9,
        )
        yield svg.line(
            (left - 5, y), (right + 5, y), stroke=svg.INK, stroke_width=0.6, stroke_dasharray="7 2 1.5 2"
        )

    def dimensions(self) -> Iterator[str]:
        lines, arrows, labels = [], [], []
        for diameter, direction, lane in self.diameters:
            edge = self.x(self.span[direction > 0])
            x = edge + direction * (_STUB + _LANE * lane + (_LANE - 2 if direction > 0 else 6))
            start, top = self.xy(diameter.at, diameter.value)
            bottom = 2 * self.axis - top
            lines += [[(start, y), (x + 3 * direction, y)] for y in (top, bottom)] + [[(x, top), (x, bottom)]]
            arrows += [
                [(x, y), (x - 2, y + reach), (x + 2, y + reach)] for y, reach in ((top, 6), (bottom, -6))
            ]
            yield self.label(
                diameter, (x - 5, self.axis), transform=f"rotate(-90 {x - 5:.1f} {self.axis:.1f})"
            )
        for length, lane in self.lengths:
            y = self.axis - self.radius - 9 - _LANE * lane
            left, right = self.x(length.start), self.x(length.end)
            lines += [
                [(self.x(at), self.top_at(at)), (self.x(at), y - 3)] for at in (length.start, length.end)
            ]
            lines.append([(left, y), (right, y)])
            reach = min(6, (right - left) / 2)
            arrows += [
                [(x, y), (x + way, y - 2), (x + way, y + 2)] for x, way in ((left, reach), (right, -reach))
            ]
            labels.append(self.label(length, ((left + right) / 2, y - 5)))
        yield svg.tag("path", d="".join(map(_path, lines)), fill="none", stroke=svg.MUTED, stroke_width=0.5)
        yield svg.tag("path", d="".join(f"{_path(arrow)}Z" for arrow in arrows), fill=svg.MUTED)
        yield svg.tag("g", labels, stroke="#fff", stroke_width=3, paint_order="stroke")

    def top_at(self, along: float) -> float:
        """Where an extension line leaves the face that it stands for."""
        faces = [corner.diameter for corner in self.section.corners if corner.x == along]
        return self.xy(along, max(faces, default=0))[1]

    def label(self, dimension: Diameter | Length, at: XY, **attributes: object) -> str:
        words = _with_subscripts(f"{dimension.symbol or ''} {figure_text(dimension, self.language)}".strip())
        return svg.tag("text", words, x=at[0], y=at[1], text_anchor="middle", **attributes)

    def legend(self) -> Iterator[str]:
        y = self.axis + self.radius + 20
        for label in self.labels:
            yield svg.tag("text", _with_subscripts(label), x=self.width / 2, y=y, text_anchor="middle")
            y += 18
        for x, phrase, dashes in (
            (self.width / 2 - 140, "printed", None),
            (self.width / 2 + 25, "schematic", _DASHES),
        ):
            yield svg.line(
                (x, y - 4),
                (x + 22, y - 4),
                stroke=svg.INK,
                stroke_width=0.9 if dashes else 1.3,
                stroke_dasharray=dashes,
            )
            yield svg.text(x + 28, y, say(f"drawing-{phrase}", self.language), fill=svg.MUTED, font_size=12)


def _with_subscripts(text: str) -> str:
    return re.sub(r"_(\w+)", r'<tspan font-size="9.5" baseline-shift="-2.5">\1</tspan>', escape(text))
