"""The answers of /v1/configure and /v1/configurations."""

from typing_extensions import TypedDict

from couplings.answers.shapes import Assumption, Finding, Verdict, Versioned
from couplings.answers.validation.shapes import Result
from couplings.engine.open_values import OpenOption


class Count(TypedDict):
    valid: int
    on_request: int


class Configuration(Result):
    count: Count
    options: dict[str, OpenOption]


class VariantItem(TypedDict):
    """`options` says what the open measures may be."""

    verdict: Verdict
    choices: dict[str, str | float]
    designation: str | None
    order_code: str | None
    options: dict[str, OpenOption]


class Configurations(Versioned):
    count: Count
    items: list[VariantItem]
    next: str | None
    findings: list[Finding]
    assumptions: list[Assumption]
