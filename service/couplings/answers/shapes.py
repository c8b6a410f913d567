"""What all answers share. Answers are plain dictionaries, and their shapes are the OpenAPI schemas too."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from couplings.definition.file_format import Severity

Verdict = Literal["valid", "on_request", "invalid", "unreadable"]


class Finding(TypedDict):
    rule: str
    severity: Severity
    options: list[str]
    message: str
    source: str | None
    position: NotRequired[int]
    """In an unreadable code, the character at which reading stopped, counted from 1."""
    span: NotRequired[list[int]]
    """In an order line, the words that are meant: `text[start:end]`, in characters counted from 0."""


class Assumption(TypedDict):
    field: str
    value: float | None
    message: str


class Versioned(TypedDict):
    catalogue_version: str
    articles_version: NotRequired[str]
    """Only where an article list is loaded."""


class PartItem(TypedDict):
    """`name` is itself a line that an order may hold."""

    quantity: float
    name: str
