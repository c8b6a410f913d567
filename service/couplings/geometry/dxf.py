"""The dimensioned drawing as DXF, at full size in mm: a section, and a view along the axis."""

import io
from math import cos, radians, sin
from typing import Any

from ezdxf import filemanagement, units, zoom

from couplings.geometry.lanes import diameter_lanes, figure_text, length_lanes
from couplings.geometry.section import Diameter, Length, Section, Solid
from couplings.wording import Language, say

_LAYERS = {
    "PRINTED": (7, "CONTINUOUS"),
    "SCHEMATIC": (8, "DASHED"),
    "HATCH": (9, "CONTINUOUS"),
    "CENTRE": (1, "CENTER"),
    "SHAFTS": (4, "PHANTOM"),
    "DIMENSIONS": (3, "CONTINUOUS"),
}
_HATCH_DEGREES = {"hub": 0, "flange": 90, "bush": 90, "element": 0}
_STYLE = "COUPLINGS"


def dxf_file(section: Section, title: str, language: Language) -> bytes:
    sheet = _Sheet(section, language)
    for solid in section.solids:
        for degrees in (0, 180):
            sheet.cut(solid, degrees)
    sheet.shafts()
    sheet.dimensions()
    sheet.end_view()
    sheet.notes(title)
    zoom.extents(sheet.space, 1.1)
    text = io.StringIO()
    sheet.document.write(text)
    return text.getvalue().encode()


def _on(layer: str) -> dict[str, Any]:
    return {"layer": layer}


class _Sheet:
    def __init__(self, section: Section, language: Language) -> None:
        self.section, self.language = section, language
        self.left, self.right = section.span
        self.radius = section.outside_diameter / 2
        self.letter = max(section.outside_diameter, self.right - self.left) / 40
        self.lane = 2.4 * self.letter
        self.document = filemanagement.new("R2013", setup=["linetypes"], units=units.MM)
        self.document.header["$LTSCALE"] = self.letter * 0.6
        for name, (colour, line_type) in _LAYERS.items():
            self.document.layers.add(name, color=colour, linetype=line_type)
        sizes = {"dimtxt": 1, "dimasz": 0.8, "dimexo": 0.3, "dimexe": 0.4, "dimgap": 0.3}
        style: dict[str, float] = {name: share * self.letter for name, share in sizes.items()}
        style |= {"dimtad": 1, "dimdec": 3, "dimzin": 8, "dimlfac": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1}
        style |= dict.fromkeys(("dimclrd", "dimclre"), _LAYERS["DIMENSIONS"][0])
        self.document.dimstyles.add(
            _STYLE, dxfattribs=style | {"dimdsep": ord("," if language == "de" else ".")}
        )
        self.space = self.document.modelspace()

    def cut(self, solid: Solid, degrees: int) -> None:
        up = cos(radians(degrees)) / 2
        for piece in (piece for piece in solid.pieces if piece.is_cut_at(degrees)):
            hatch = self.space.add_hatch(color=256, dxfattribs=_on("HATCH"))
            pattern = "ANSI37" if solid.kind == "element" else "ANSI31"
            hatch.set_pattern_fill(
                pattern, color=256, scale=self.letter / 5, angle=_HATCH_DEGREES[solid.kind]
            )
            hatch.paths.add_polyline_path([(corner.x, corner.diameter * up) for corner in piece.corners])
            for edge in piece.edges:
                start, end = ((corner.x, corner.diameter * up) for corner in edge)
                self.space.add_line(start, end, dxfattribs=_on("PRINTED" if edge.is_printed else "SCHEMATIC"))
        if solid.holes and (span := solid.hole_span()) and (degrees == 0 or solid.holes.number % 2 == 0):
            y, half = solid.holes.circle * up, solid.holes.diameter / 2
            for offset in (-half, half) if solid.kind != "element" else ():
                self.space.add_line((span[0], y + offset), (span[1], y + offset), dxfattribs=_on("PRINTED"))
            self.space.add_line(
                (span[0] - self.letter, y), (span[1] + self.letter, y), dxfattribs=_on("CENTRE")
            )

    def shafts(self) -> None:
        self.space.add_line((self.left - self.lane, 0), (self.right + self.lane, 0), dxfattribs=_on("CENTRE"))
        for shaft in self.section.shafts:
            far = self.right + self.letter if shaft.exit > shaft.end else self.left - self.letter
            half = shaft.diameter / 2
            self.space.add_lwpolyline(
                [(far, half), (shaft.end, half), (shaft.end, -half), (far, -half)], dxfattribs=_on("SHAFTS")
            )

    def dimensions(self) -> None:
        for diameter, direction, lane in diameter_lanes(self.section):
            x = (self.right if direction > 0 else self.left) + direction * self.lane * (lane + 1.5)
            self.dimension(
                diameter, (x, 0), (diameter.at, -diameter.value / 2), (diameter.at, diameter.value / 2)
            )
        for length, lane in length_lanes(
            self.section.lengths, lambda length: self.letter * len(self.text(length))
        ):
            ends = [
                (x, max((c.diameter for c in self.section.corners if c.x == x), default=0) / 2)
                for x in (length.start, length.end)
            ]
            self.dimension(length, (length.start, self.radius + self.lane * (lane + 0.6)), *ends)

    def text(self, dimension: Diameter | Length) -> str:
        return f"{_plain(dimension.symbol)} {figure_text(dimension, self.language)}".strip()

    def dimension(
        self, dimension: Diameter | Length, base: tuple[float, float], *ends: tuple[float, float]
    ) -> None:
        """`<>` stands for the figure that the CAD system measures."""
        is_diameter = isinstance(dimension, Diameter)
        figure = "%%c<>" if isinstance(dimension, Diameter) else dimension.shows or "<>"
        text = f"{_plain(dimension.symbol)} {figure}".strip()
        angle = 90 if is_diameter else 0
        self.space.add_linear_dim(
            base, ends[0], ends[1], text=text, angle=angle, dimstyle=_STYLE, dxfattribs=_on("DIMENSIONS")
        ).render()

    def end_view(self) -> None:
        """From the driver's side: what a flange is drilled by."""
        x = self.right + 7 * self.lane + self.radius
        bores = [shaft.diameter for shaft in self.section.shafts[:1]]
        for diameter in (2 * self.radius, *bores):
            self.space.add_circle((x, 0), diameter / 2, dxfattribs=_on("PRINTED"))
        reach = self.radius + self.letter
        self.space.add_line((x - reach, 0), (x + reach, 0), dxfattribs=_on("CENTRE"))
        self.space.add_line((x, -reach), (x, reach), dxfattribs=_on("CENTRE"))
        for circle, diameter, number in {solid.holes[:3] for solid in self.section.solids if solid.holes}:
            self.space.add_circle((x, 0), circle / 2, dxfattribs=_on("CENTRE"))
            for angle in (radians(360 * at / number) for at in range(number)):
                self.space.add_circle(
                    (x + sin(angle) * circle / 2, cos(angle) * circle / 2),
                    diameter / 2,
                    dxfattribs=_on("PRINTED"),
                )

    def notes(self, title: str) -> None:
        labels = [
            _plain(solid.holes.label) for solid in self.section.solids if solid.holes and solid.holes.label
        ]
        for row, line in enumerate([title, *labels, say("drawing-caution", self.language)]):
            text = self.space.add_text(line, height=self.letter, dxfattribs=_on("DIMENSIONS"))
            text.set_placement((self.left, -self.radius - self.lane * (1.2 + 0.8 * row)))


def _plain(symbol: str | None) -> str:
    return (symbol or "").replace("_", "")
