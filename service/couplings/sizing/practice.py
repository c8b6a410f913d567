"""The figures of practice.yaml: standard sizes, and limits of our own."""

from pathlib import Path
from typing import Any, NamedTuple

import yaml


class Limits(NamedTuple):
    shaft_mpa: float
    shaft_peak_mpa: float
    key_mpa: float
    key_peak_mpa: float
    key_diameters: float
    frame_most_ratio: float
    frame_least_ratio: float
    reserve_most_ratio: float
    resonance_margin_percent: float
    caliper_tolerance_mm: float


class Key(NamedTuple):
    largest_shaft_mm: float
    width_mm: float
    height_mm: float
    shaft_depth_mm: float


class NemaFrame(NamedTuple):
    shaft_in: float
    powers_hp: list[float]


_FILE = yaml.load(Path(__file__).with_name("practice.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)

LIMITS = Limits(**_FILE["limits"])
KEYS = [Key(*row) for row in _FILE["keys"]]
NEMA_RPM: float = _FILE["nema_rpm"]
NEMA_FRAMES = {name: NemaFrame(*row) for name, row in _FILE["nema_frames"].items()}
MACHINES: list[dict[str, Any]] = _FILE["machines"]
