"""The Campbell diagram: each order's frequency over speed, against the natural frequency."""

from collections.abc import Iterator
from math import ceil, floor, log10

from couplings import svg
from couplings.answers.vibration.setting import Setting
from couplings.sizing.vibration import TwoMasses
from couplings.wording import Language, say, show

_WIDTH, _HEIGHT = 500, 316
_LEFT, _RIGHT, _TOP, _FLOOR = 46.0, 468.0, 40.0, 252.0
_RANGE, _MARGIN, _ORDER, _CLASH = "#cfe1f3", "#ebf2fa", "#0b5394", "#a3251b"
_LABEL_ROOM = 22


def _ticks(top: float) -> list[float]:
    """Round values from 0 to at least `top`."""
    power = 10.0 ** floor(log10(top / 6))
    step = next(factor * power for factor in (1, 2, 5, 10, 20) if top / (factor * power) <= 6)
    return [step * count for count in range(ceil(top / step) + 1)]


def campbell_diagram(system: TwoMasses, setting: Setting, language: Language) -> str:
    return svg.picture(
        _WIDTH, _HEIGHT, say("campbell", language), _Diagram(system, setting, language).shapes()
    )


class _Diagram:
    def __init__(self, system: TwoMasses, setting: Setting, language: Language) -> None:
        self.system, self.setting, self.language = system, setting, language
        self.speeds = _ticks(max(1.05 * setting.running.guarded_rpm[1], 1))
        self.frequencies = _ticks(max(1.6 * system.band_hz[1], 1))

    def x(self, speed: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * speed / self.speeds[-1]

    def y(self, frequency: float) -> float:
        return _FLOOR - (_FLOOR - _TOP) * frequency / self.frequencies[-1]

    def shapes(self) -> Iterator[str]:
        running = self.setting.running
        for (low, high), fill in (
            (running.guarded_rpm, _MARGIN),
            ((running.low_rpm, running.high_rpm), _RANGE),
        ):
            width = max(self.x(high) - self.x(low), 2.0)
            yield svg.tag("rect", x=self.x(low), y=_TOP, width=width, height=_FLOOR - _TOP, fill=fill)
        yield from self.axes()
        low, high = self.system.band_hz
        band = {
            "x": _LEFT,
            "y": self.y(high),
            "width": _RIGHT - _LEFT,
            "height": max(self.y(low) - self.y(high), 0.8),
        }
        yield svg.tag("rect", **band, fill=svg.INK, fill_opacity=0.15, stroke=svg.INK)
        yield from self.orders()
        yield from self.legend()

    def axes(self) -> Iterator[str]:
        language = self.language
        for frequency in self.frequencies:
            yield svg.line((_LEFT, self.y(frequency)), (_RIGHT, self.y(frequency)), stroke=svg.FAINT)
            yield svg.text(_LEFT - 6, self.y(frequency) + 4, show(frequency, language), "end", fill=svg.MUTED)
        for speed in self.speeds:
            yield svg.text(self.x(speed), _FLOOR + 16, show(speed, language), "middle", fill=svg.MUTED)
        yield svg.text(0.0, 14.0, say("campbell-axes", language), fill=svg.MUTED)

    def orders(self) -> Iterator[str]:
        labelled: list[tuple[float, float]] = []
        for order in sorted(excitation.order for excitation in self.setting.excitations):
            speed = min(self.speeds[-1], 60 * self.frequencies[-1] / order)
            x, y = self.x(speed), self.y(speed * order / 60)
            yield svg.line((_LEFT, _FLOOR), (x, y), stroke=_ORDER, stroke_width=1.3)
            if all(abs(x - other_x) > _LABEL_ROOM or abs(y - other_y) > 12 for other_x, other_y in labelled):
                labelled.append((x, y))
                place = (x + 4, y + 4, "start") if speed == self.speeds[-1] else (x, y - 5, "middle")
                yield svg.text(place[0], place[1], show(float(order), self.language), place[2], fill=_ORDER)
            yield from self.crossing(order)

    def crossing(self, order: float) -> Iterator[str]:
        speeds = self.system.resonance_speeds_rpm(order)
        if speeds[0] > self.speeds[-1]:
            return
        clashes = self.setting.running.place(*speeds) in ("in_range", "in_margin")
        shown = [min(speed, self.speeds[-1]) for speed in speeds]
        start, end = ((self.x(speed), self.y(speed * order / 60)) for speed in shown)
        yield svg.line(
            start,
            end,
            stroke=_CLASH if clashes else _ORDER,
            stroke_width=11 if clashes else 6,
            stroke_linecap="round",
        )

    def legend(self) -> Iterator[str]:
        y, language = _FLOOR + 40, self.language
        margin = say("campbell-range", language, margin=float(self.setting.running.margin_percent))
        yield svg.tag("rect", x=_LEFT, y=y - 10, width=14, height=12, fill=_RANGE)
        yield svg.text(_LEFT + 20, y, margin)
        yield svg.line((_LEFT, y + 14), (_LEFT + 14, y + 14), stroke=svg.INK, stroke_width=2)
        yield svg.text(_LEFT + 20, y + 18, say("campbell-natural", language))
        yield svg.tag("circle", cx=_LEFT + 257, cy=y - 4, r=5.5, fill=_CLASH)
        yield svg.text(_LEFT + 268, y, say("campbell-clash", language))
        yield svg.tag("circle", cx=_LEFT + 257, cy=y + 14, r=3, fill=_ORDER)
        yield svg.text(_LEFT + 268, y + 18, say("campbell-clear", language))
