"""The answer of /v1/vibration."""

from typing_extensions import TypedDict

from couplings.answers.shapes import Assumption, Finding, Verdict, Versioned
from couplings.answers.validation.shapes import CheckResult


class Resonance(TypedDict):
    """`speed_rpm` is under full load. A progressive element's resonance moves between the other two."""

    order: float
    speed_rpm: float
    speed_min_rpm: float
    speed_max_rpm: float
    in_range: bool
    in_margin: bool
    """Outside the running range, but too near it."""
    passed_at_start: bool
    vibratory_torque_nm: float | None


class CurvePoint(TypedDict):
    """The order that loads the coupling most at this speed."""

    speed_rpm: float
    order: float
    magnification: float
    vibratory_torque_nm: float | None
    permitted_torque_nm: float | None
    total_torque_nm: float | None
    """The sum of all orders."""
    usage: float | None
    """The share of the rating that all orders use together."""


class Vibration(Versioned):
    """The torques and `usage` are those of the curve's worst point in the running range."""

    verdict: Verdict
    preliminary: bool
    family: str | None
    designation: str | None
    natural_frequency_hz: float | None
    natural_frequency_min_hz: float | None
    natural_frequency_max_hz: float | None
    stiffness_nm_rad: float | None
    inertia_a_kgm2: float | None
    inertia_b_kgm2: float | None
    speed_min_rpm: float
    speed_max_rpm: float
    margin_percent: float
    resonances: list[Resonance]
    vibratory_torque_nm: float | None
    permitted_torque_nm: float | None
    total_torque_nm: float | None
    usage: float | None
    curve: list[CurvePoint]
    campbell_svg: str | None
    checks: list[CheckResult]
    findings: list[Finding]
    assumptions: list[Assumption]
