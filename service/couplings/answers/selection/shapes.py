"""The answer of /v1/select."""

from typing import NotRequired

from typing_extensions import TypedDict

from couplings.answers.shapes import Assumption, Finding, Versioned
from couplings.answers.validation.shapes import Result


class Offer(Result):
    """`torque_reserve` is the nominal torque's capacity over its demand."""

    rank: int
    """Among the offers of this answer, from 1."""
    rank_reason: str
    torque_reserve: float | None
    nominal_torque_nm: float | None
    outside_diameter_mm: float | None
    mass_kg: float | None
    stiffness_nm_rad: float | None
    natural_frequency_hz: NotRequired[float | None]
    """Only where the inertias are given."""


class Rejection(TypedDict):
    family: str
    findings: list[Finding]


class Selection(Versioned):
    offers: list[Offer]
    rejected: list[Rejection]
    torque_nm: float
    findings: list[Finding]
    """Notes on the drive itself, whichever coupling it gets."""
    assumptions: list[Assumption]
