"""Two inertias joined by a damped torsional spring, as in DIN 740 part 2."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import pi, sqrt
from typing import Literal

Place = Literal["below", "in_margin", "in_range", "above"]

_HARMONICS = (1, 2, 3)


@dataclass(frozen=True)
class Excitation:
    """The amplitudes of one order."""

    order: float
    on_a_nm: float = 0
    on_b_nm: float = 0


@dataclass(frozen=True)
class TwoMasses:
    """A progressive element is softer under less load, so its stiffness is a range."""

    inertia_a_kgm2: float
    inertia_b_kgm2: float
    stiffness_nm_rad: float
    softest_nm_rad: float
    stiffest_nm_rad: float
    relative_damping: float

    def _frequency_hz(self, stiffness: float) -> float:
        return sqrt(stiffness * (1 / self.inertia_a_kgm2 + 1 / self.inertia_b_kgm2)) / (2 * pi)

    @property
    def natural_frequency_hz(self) -> float:
        return self._frequency_hz(self.stiffness_nm_rad)

    @property
    def band_hz(self) -> tuple[float, float]:
        return self._frequency_hz(self.softest_nm_rad), self._frequency_hz(self.stiffest_nm_rad)

    def resonance_speeds_rpm(self, order: float) -> tuple[float, float]:
        low, high = self.band_hz
        return 60 * low / order, 60 * high / order

    def tunings_hz(self, frequencies_hz: Iterable[float]) -> set[float]:
        """The natural frequencies at which these excitations can do most."""
        low, high = self.band_hz
        return {low, high, *(frequency for frequency in frequencies_hz if low < frequency < high)}

    def magnification(self, tuning: float) -> float:
        """`tuning` is the exciting frequency over the natural one."""
        loss = (self.relative_damping / (2 * pi)) ** 2
        return sqrt((1 + loss) / ((1 - tuning**2) ** 2 + loss))

    def rigid_torque_nm(self, excitation: Excitation) -> float:
        """What a rigid coupling would carry. The phase between the sides is not known, so they add."""
        share_b = self.inertia_b_kgm2 / (self.inertia_a_kgm2 + self.inertia_b_kgm2)
        return excitation.on_a_nm * share_b + excitation.on_b_nm * (1 - share_b)


@dataclass(frozen=True)
class RunningRange:
    low_rpm: float
    high_rpm: float
    margin_percent: float

    @property
    def guarded_rpm(self) -> tuple[float, float]:
        return self.low_rpm * (1 - self.margin_percent / 100), self.high_rpm * (1 + self.margin_percent / 100)

    def place(self, slowest_rpm: float, fastest_rpm: float) -> Place:
        """Of a resonance that moves between two speeds."""
        if fastest_rpm >= self.low_rpm and slowest_rpm <= self.high_rpm:
            return "in_range"
        low, high = self.guarded_rpm
        return "below" if fastest_rpm < low else "above" if slowest_rpm > high else "in_margin"


def firing_orders(cylinders: int, strokes: int) -> list[float]:
    """The firing order of an evenly firing machine, and its first harmonics."""
    return [harmonic * cylinders * 2 / strokes for harmonic in _HARMONICS]


def uneven_orders(strokes: int) -> Iterator[float]:
    """A cylinder that works unlike the others excites the lowest orders."""
    yield from (0.5, 1) if strokes == 4 else (1,)
