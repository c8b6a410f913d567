"""What a torque does to a keyed shaft."""

from bisect import bisect_left
from math import pi

from couplings.sizing.practice import KEYS, LIMITS, Key

_SMALLEST_KEYED_MM = 6
_LARGEST_SHAFTS = [key.largest_shaft_mm for key in KEYS]


def shear_mpa(torque_nm: float, diameter_mm: float) -> float:
    return 16_000 * torque_nm / (pi * diameter_mm**3)


def key_for(diameter_mm: float) -> Key | None:
    at = bisect_left(_LARGEST_SHAFTS, diameter_mm)
    return KEYS[at] if at < len(KEYS) and diameter_mm >= _SMALLEST_KEYED_MM else None


def bearing_length_mm(diameter_mm: float, hub_length_mm: float | None) -> float:
    """A hub whose length is not printed is taken to be long enough."""
    longest = LIMITS.key_diameters * diameter_mm
    return min(hub_length_mm, longest) if hub_length_mm else longest


def key_pressure_mpa(torque_nm: float, diameter_mm: float, key: Key, length_mm: float) -> float:
    return 2000 * torque_nm / (diameter_mm * (key.height_mm - key.shaft_depth_mm) * length_mm)
