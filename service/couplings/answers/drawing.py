"""A schematic section through a coupling, as SVG."""

from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from itertools import accumulate

from couplings.answers.figures import figure, figure_of
from couplings.definition.family import Family
from couplings.definition.formulas import Values
from couplings.definition.options import NONE
from couplings.wording import Language, say, show

_WIDTH, _HEIGHT, _AXIS = 520, 320, 145
_ROOM_ACROSS, _ROOM_UP = 270, 250
_SHAFT_STUB = 34
_INK = "#1c2733"
_FILLS = {"hub": "url(#hatch)", "flange": "#c9d2dc", "spacer": "#dfe5ec", "element": "#33414f"}
_BUSH, _SHAFT = "#e2b65b", "#eef1f5"
_HATCH = (
    '<defs><pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" '
    'patternTransform="rotate(45)">'
    '<rect width="6" height="6" fill="#e6ebf0"/><path d="M0 0v6" stroke="#66778a"/></pattern></defs>'
)


@dataclass(frozen=True)
class _Cylinder:
    body: str
    side: str | None
    diameter: float
    length: float


def drawing(family: Family, choices: Values, language: Language) -> str | None:
    """None while a dimension is open or not printed."""
    cylinders = []
    for body in family.drawing:
        drawn = body.condition.get(choices)
        diameter, length = figure(body.diameter.get(choices)), figure(body.length.get(choices))
        if drawn is None or (drawn and not (diameter and length and diameter > 0 and length > 0)):
            return None
        if drawn and diameter and length:
            cylinders.append(_Cylinder(body.entry.body, body.entry.side, diameter, length))
    if not cylinders:
        return None
    title = escape(say("drawing-title", language, family=family.id, size=choices.get("size", "")))
    shapes = "".join(_Section(family, cylinders, choices, language).shapes())
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" '
        f'aria-label="{title}" '
        f'font-family="sans-serif" font-size="13" stroke-linejoin="round">{_HATCH}{shapes}</svg>'
    )


class _Section:
    def __init__(
        self, family: Family, cylinders: list[_Cylinder], choices: Values, language: Language
    ) -> None:
        self.family, self.cylinders, self.choices, self.language = family, cylinders, choices, language
        length = sum(cylinder.length for cylinder in cylinders)
        self.diameter = max(cylinder.diameter for cylinder in cylinders)
        self.scale = min(_ROOM_ACROSS / length, _ROOM_UP / self.diameter)
        left = (_WIDTH - 40 - length * self.scale) / 2
        self.edges = list(accumulate((cylinder.length * self.scale for cylinder in cylinders), initial=left))

    def shapes(self) -> Iterator[str]:
        for at, cylinder in enumerate(self.cylinders):
            yield self.box(
                self.edges[at],
                self.edges[at + 1],
                cylinder.diameter,
                _FILLS[cylinder.body],
                rounded=cylinder.body == "element",
            )
        for side in dict.fromkeys(cylinder.side for cylinder in self.cylinders if cylinder.side):
            yield from self.seat(side)
        yield self.line(
            f"M{self.edges[0] - _SHAFT_STUB - 8:.1f} {_AXIS}H{self.edges[-1] + _SHAFT_STUB + 8:.1f}",
            dashes="14 3 2 3",
        )
        yield from self.dimensions()

    def seat(self, side: str) -> Iterator[str]:
        """The shaft in a hub, with its taper bush."""
        bore = self.choices.get(f"bore_{side}")
        if not isinstance(bore, int | float):
            return
        own = [at for at, cylinder in enumerate(self.cylinders) if cylinder.side == side]
        left, right = self.edges[own[0]], self.edges[own[-1] + 1]
        if self.choices.get(f"bush_{side}", NONE) != NONE:
            wall = min(self.cylinders[at].diameter for at in own)
            yield self.box(left, right, (wall + bore) / 2, _BUSH)
        label = f"Ø {show(float(bore), self.language)}"
        if own[0] == 0:
            left -= _SHAFT_STUB
            yield self.text(left - 5, _AXIS - 6, label, "end")
        elif own[-1] == len(self.cylinders) - 1:
            right += _SHAFT_STUB
            yield self.text(right + 5, _AXIS - 6, label, "start")
        yield self.box(left, right, bore, _SHAFT)

    def dimensions(self) -> Iterator[str]:
        """Only printed figures are dimensioned."""
        radius = self.diameter * self.scale / 2
        if outside := figure_of(self.family, "outside_diameter_mm", self.choices):
            widest = max(
                at for at, cylinder in enumerate(self.cylinders) if cylinder.diameter == self.diameter
            )
            start, x = self.edges[widest + 1] + 4, self.edges[-1] + _SHAFT_STUB + 74
            top, bottom = _AXIS - radius, _AXIS + radius
            yield self.line(
                f"M{start:.1f} {top:.1f}H{x + 5:.1f}M{start:.1f} {bottom:.1f}H{x + 5:.1f}"
                f"M{x:.1f} {top:.1f}V{bottom:.1f}"
            )
            yield self.text(x + 16, _AXIS, f"Ø {show(float(outside), self.language)}", "middle", upright=True)
        if length := figure_of(self.family, "length_mm", self.choices):
            left, right, y = self.edges[0], self.edges[-1], _AXIS + radius + 18
            yield self.line(
                f"M{left:.1f} {y - 12:.1f}v17M{right:.1f} {y - 12:.1f}v17M{left:.1f} {y:.1f}H{right:.1f}"
            )
            yield self.text((left + right) / 2, y + 17, show(float(length), self.language), "middle")

    def box(self, left: float, right: float, diameter: float, fill: str, *, rounded: bool = False) -> str:
        height = diameter * self.scale
        return (
            f'<rect x="{left:.1f}" y="{_AXIS - height / 2:.1f}" width="{right - left:.1f}" '
            f'height="{height:.1f}" rx="{5 * rounded}" fill="{fill}" stroke="{_INK}"/>'
        )

    @staticmethod
    def line(path: str, dashes: str = "none") -> str:
        return (
            f'<path d="{path}" fill="none" stroke="#66778a" stroke-width="0.8" stroke-dasharray="{dashes}"/>'
        )

    @staticmethod
    def text(x: float, y: float, words: str, anchor: str, *, upright: bool = False) -> str:
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        return (
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{_INK}"{turn}>{escape(words)}</text>'
        )
