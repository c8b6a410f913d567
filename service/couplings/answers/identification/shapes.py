"""The answer of /v1/identify."""

from typing_extensions import TypedDict

from couplings.answers.shapes import Assumption, Finding, PartItem, Versioned


class Deviation(TypedDict):
    """`deviation` is measured less printed. Both that and `fits` are null where nothing is printed."""

    measurement: str
    label: str
    measured: float | str
    printed: float | str | None
    deviation: float | None
    fits: bool | None


class SparePart(PartItem):
    sure: bool
    """False if it depends on an option that the measurements leave open."""


class Candidate(TypedDict):
    """Couplings of one size that the measurements cannot tell apart."""

    family: str
    choices: dict[str, str | float]
    open: list[str]
    """The options that the measurements do not settle."""
    name: str
    order_code: str | None
    fits: bool
    """No measurement is off by more than the tolerance."""
    deviations: list[Deviation]
    spare_parts: list[SparePart]


class NextMeasurement(TypedDict):
    measurement: str
    label: str
    values: list[float | str]
    message: str


class Identification(Versioned):
    candidates: list[Candidate]
    """Nearest first. If any fits, only those that do."""
    count: int
    """Before `limit`."""
    tell_apart: list[NextMeasurement]
    """The most telling first."""
    findings: list[Finding]
    assumptions: list[Assumption]
