"""Two inertias joined by a damped torsional spring, as in DIN 740 part 2."""

from dataclasses import dataclass
from math import pi, sqrt

_HARMONICS = (1, 2, 3)


@dataclass(frozen=True)
class TwoMasses:
    inertia_a_kgm2: float
    inertia_b_kgm2: float
    stiffness_nm_rad: float
    relative_damping: float

    @property
    def natural_frequency_hz(self) -> float:
        return sqrt(self.stiffness_nm_rad * (1 / self.inertia_a_kgm2 + 1 / self.inertia_b_kgm2)) / (2 * pi)

    def resonance_speed_rpm(self, order: float) -> float:
        return 60 * self.natural_frequency_hz / order

    def magnification(self, frequency_hz: float) -> float:
        loss = (self.relative_damping / (2 * pi)) ** 2
        tuning = frequency_hz / self.natural_frequency_hz
        return sqrt((1 + loss) / ((1 - tuning**2) ** 2 + loss))

    def vibratory_torque_nm(self, excitation_nm: float, frequency_hz: float) -> float:
        """The amplitude in the coupling, for an excitation on side a."""
        share = self.inertia_b_kgm2 / (self.inertia_a_kgm2 + self.inertia_b_kgm2)
        return excitation_nm * share * self.magnification(frequency_hz)


def engine_orders(cylinders: int, strokes: int) -> list[float]:
    """The firing order of an evenly firing engine, and its first harmonics."""
    return [harmonic * cylinders * 2 / strokes for harmonic in _HARMONICS]
