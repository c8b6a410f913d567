"""The answer of /v1/validate, on which most others build."""

from typing import NotRequired

from typing_extensions import TypedDict

from couplings.answers.sale.shapes import Sale
from couplings.answers.shapes import Assumption, Finding, Verdict, Versioned
from couplings.definition.file_format import CheckName


class Repair(TypedDict):
    """`null` in `changes` drops a choice."""

    changes: dict[str, str | float | None]
    verdict: Verdict
    designation: str | None
    order_code: str | None


class CheckResult(TypedDict):
    """`ok` is null where the catalogue prints no figure."""

    check: CheckName
    demand: float | None
    capacity: float | None
    unit: str
    ok: bool | None
    factors: dict[str, float | None]
    formula: str
    source: str


class ResultDetails(Versioned):
    orderable: bool
    family: str | None
    choices: dict[str, str | float]
    implied: list[str]
    missing: list[str]
    designation: str | None
    order_code: str | None
    findings: list[Finding]
    repairs: list[Repair]
    checks: list[CheckResult]
    assumptions: list[Assumption]
    sale: NotRequired[Sale | None]
    """Only where an article list is loaded. Null unless one coupling or part that can be built is named."""


class Result(ResultDetails):
    """Gate on `orderable`: valid, with nothing missing."""

    verdict: Verdict
