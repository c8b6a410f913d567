"""The answers of /v1/orders/validate and /v1/orders/export."""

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
    ordered_price: str | None
    """The buyer's net price of one piece, before a stated discount. An exact decimal, such as "18.57"."""
    discount_percent: str | None
    delivery_date: str | None
    buyer_article: str | None
    """The buyer's own number for the item."""


class PartyInfo(TypedDict):
    name: str | None
    street: str | None
    postcode: str | None
    city: str | None
    country: str | None
    """Its ISO 3166 code."""
    vat_id: str | None
    email: str | None
    id: str | None
    """The file's own id for the party, such as a GLN."""


class SalesFields(TypedDict):
    """What the file does not state, or leaves unsure, is null."""

    number: str | None
    date: str | None
    currency: str | None
    language: str | None
    buyer: PartyInfo | None
    ship_to: PartyInfo | None


class OrderInfo(SalesFields):
    orderable: bool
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


class ExportedPart(TypedDict):
    name: str
    article: str
    quantity: int
    """For the whole line."""


class ExportedLine(TypedDict):
    line: str
    kind: Literal["coupling", "part", "other"]
    order_code: str | None
    text: str
    """The order code again, or the buyer's words for other goods."""
    quantity: float | None
    unit: str | None
    """Null for pieces. Otherwise its UN/ECE code, or the buyer's word where we know none."""
    article: str | None
    """The seller's number."""
    buyer_article: str | None
    ordered_price: str | None
    discount_percent: str | None
    list_price: str | None
    """Of one piece, by the article list. Null if the order is in another currency."""
    delivery_date: str | None
    parts: list[ExportedPart]
    """Empty unless the article list sells the coupling as its parts."""


class SalesOrder(SalesFields):
    """The answer of /v1/orders/export?format=json."""

    notes: list[str]
    """The buyer's notes on delivery, and what must be looked up in the original."""
    lines: list[ExportedLine]
