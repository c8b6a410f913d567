"""The answer of /v1/orders/validate."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.answers.shapes import Finding, Verdict, Versioned
from couplings.answers.validation.shapes import ResultDetails
from couplings.orders.documents.model import Place


class LineResult(ResultDetails):
    """A line of kind `other` names no coupling or part, and its verdict is null."""

    verdict: Verdict | None
    line: str
    text: str
    quantity: float | None
    kind: Literal["coupling", "part", "other"]
    suggestion: str | None
    item_spans: NotRequired[list[list[int]]]
    """On a held line: the stretches of `text` that another code replaces. The rest must stay."""
    duty: NotRequired[dict[str, str | float]]
    """On a held line whose text gives a load and a speed: the duty, as /v1/configure takes it."""
    order: str | None
    """The number of the order that the line is in."""
    page: int | None
    """In a PDF, where the line starts, counted from 1."""


class OrderInfo(TypedDict):
    number: str | None
    purpose: str
    """`order`, or what the document is instead, such as `cancellation` or `enquiry`."""
    lines: int


class PassageResult(TypedDict):
    """A sentence or a fragment outside the order lines, and what it was taken for."""

    text: str
    page: int | None
    place: Place
    label: str
    """`wish`, `change`, `stop`, `condition`, `foreign` and `doubt` can hold the order. The rest cannot."""
    decided_by: str
    """`head`, `listed`, `classifier`, or the name of an exact rule."""
    score: float | None
    """The classifier's. The higher it is, the likelier the text matters."""
    holds: bool


class OrderSummary(TypedDict):
    lines: int
    valid: int
    on_request: int
    invalid: int
    unreadable: int
    other: int


class OrderHead(Versioned):
    orderable: bool
    findings: list[Finding]
    summary: OrderSummary
    format: str
    orders: list[OrderInfo]
    head_text: str
    """The text that belongs to no line, for a clerk to read."""
    passages: list[PassageResult]


class Order(OrderHead):
    lines: list[LineResult]
