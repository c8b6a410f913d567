"""An order as every reader gives it."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal, NamedTuple

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.claims import NO_TERMS, Claim, Terms
from couplings.requests import ValidateRequest

_CONTROLS = re.compile(r"[\x00-\x1f\x7f]")
DecimalMark = Literal[",", "."]
HeaderSense = Literal["wish", "technical", "duty"]
Place = Literal["text", "message", "signature", "line", "unseen", "head", "terms", "quoted", "other goods"]
"""Where a passage stands. docs/passages.md says how each place is judged."""


@dataclass(frozen=True)
class Hints:
    """What the caller knows, and a reader cannot."""

    columns: Mapping[str, str]
    """Role → a header, a letter or a number, as the user names it."""
    decimal: DecimalMark | None
    holds_code: Callable[[str], bool]
    """Whether a text has the code of a coupling or part in it."""
    header_sense: Callable[[str], HeaderSense | None]
    """Whether a column's name says something about the goods."""
    depth: int = 0
    """How many e-mails enclose the file."""


@dataclass(frozen=True, slots=True)
class Notice:
    """What the file itself says against an order or a line. `phrase` quotes `found`."""

    rule: Literal["not-an-order", "lines-lost", "not-read", "quantity-unsure", "test-message"]
    phrase: str
    found: str = ""
    page: int | None = None


class Passage(NamedTuple):
    """Text that does not say which item a line orders."""

    text: str
    page: int | None = None
    place: Place = "text"


@dataclass(frozen=True, eq=False)
class SourceTable:
    """The table that a line stands in. Each is a new object."""

    is_annex: bool = False
    """Its title says that it only accompanies the order."""


@dataclass(slots=True)
class OrderLine:
    position: str
    texts: tuple[str, ...]
    """The item id and the descriptions."""
    quantity: float | str | None
    """A number where the file shows its notation; else the text as it was typed."""
    unit: str = ""
    other_texts: tuple[str, ...] = ()
    """The line's other free text. It may hold a code or contradict one, and is judged as passages are."""
    ids: tuple[str, ...] = ()
    """Those of `texts` that may be article numbers."""
    attributes: tuple[str, ...] = ()
    """Named properties, each as "name: value"."""
    substitutes: tuple[str, ...] = ()
    """What may replace the item, or what it replaces."""
    components: tuple[str, ...] = ()
    """What the item is said to consist of."""
    passages: tuple[Passage, ...] = ()
    """Names and addresses that the line has of its own."""
    notices: tuple[Notice, ...] = ()
    page: int | None = None
    table: SourceTable | None = None
    amount: float | None = None
    """What the line is said to cost, for the check of the order's total."""
    terms: Terms = NO_TERMS
    continues: bool = False
    """The row has only text, which may go on with that of the row above."""
    request: ValidateRequest | None = None
    flaw: InputError | None = None
    quantity_in_text: bool = False
    """The line has no place for a quantity, so only its text can give one."""
    counts_as_one: bool = False
    """It is in a bare list, where a line that gives no quantity means one piece."""


@dataclass(frozen=True)
class Document:
    """One order."""

    lines: Sequence[OrderLine]
    number: str = ""
    notices: Sequence[Notice] = ()
    passages: Sequence[Passage] = ()
    claims: Sequence[Claim] = ()


@dataclass(frozen=True)
class OrderFile:
    format: str
    documents: Sequence[Document]
    notices: Sequence[Notice] = ()
    """About the file as a whole."""

    @property
    def line_count(self) -> int:
        return sum(len(document.lines) for document in self.documents)

    @property
    def passages(self) -> Iterator[Passage]:
        return (passage for document in self.documents for passage in document.passages)


def within_limit(lines: Iterable[OrderLine]) -> list[OrderLine]:
    taken = list(islice(lines, limits.ORDER_LINES + 1))
    if len(taken) > limits.ORDER_LINES:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    return taken


def repeats_marked(documents: Iterable[Document]) -> list[Document]:
    """A message that bears the number of an earlier one would ship the order twice."""
    marked, seen = [], set()
    for document in documents:
        repeat = [Notice("not-an-order", "order-repeated", document.number)] * (document.number in seen)
        marked.append(replace(document, notices=[*document.notices, *repeat]) if repeat else document)
        seen.update([document.number] if document.number else [])
    return marked


def miscount(name: str, stated: str, found: float) -> list[Notice]:
    """A count that the file gives of itself, against what it holds."""
    try:
        agrees = not stated or float(stated.replace(",", ".")) == found
    except ValueError:
        agrees = False
    return [] if agrees else [Notice("lines-lost", "order-miscounted", f"{name} {stated[:20]} ≠ {found:g}")]


def filled(texts: Iterable[str | None]) -> tuple[str, ...]:
    """Trimmed, without blanks and repeats."""
    return tuple({trimmed: None for text in texts if text and (trimmed := text.strip())})


def one_line(text: str) -> str:
    """Without line breaks and control characters, which an ERP's fields do not take."""
    return " ".join(_CONTROLS.sub(" ", text).split())


def passages_of(texts: Iterable[str | None], place: Place = "text", page: int | None = None) -> list[Passage]:
    return [Passage(text, page, place) for text in filled(texts)]
