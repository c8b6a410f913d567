"""The service's own JSON."""

from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field
from pydantic_core import from_json

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.claims import Claim, Party, StatedPart, Subject, Terms
from couplings.orders.documents.model import Document, OrderFile, OrderLine, filled, passages_of
from couplings.orders.documents.tables.cells import Number
from couplings.requests import ValidateRequest, parse
from couplings.sizing.duty import Strict
from couplings.wording import clip, show

_TEXT_FIELDS = ("article", "code", "order_code", "text", "description")
_NO_SCALAR = (bool, dict, list)
_PLAIN_FIELDS = frozenset(["line", "quantity", "unit", *_TEXT_FIELDS])
_Short = Annotated[str, Field(max_length=limits.VALUE_LENGTH)]
_Figure = Annotated[str, Field(pattern=r"^-?[0-9]{1,15}(\.[0-9]{1,9})?$")] | float


class JsonPart(Strict):
    name: str
    article: _Short
    quantity: int


class JsonTerms(Strict):
    """What an export has beside a line's item, so that it can be read again."""

    kind: Literal["coupling", "part", "other"] | None = Field(None, description="Ignored: the text decides.")
    list_price: _Figure | None = Field(None, description="Ignored: the article list decides.")
    buyer_article: _Short | None = None
    ordered_price: _Figure | None = None
    discount_percent: _Figure | None = None
    delivery_date: _Short | None = None
    parts: list[JsonPart] | None = None


_TERM_FIELDS = frozenset(JsonTerms.model_fields)


class JsonParty(Strict):
    name: _Short | None = None
    street: _Short | None = None
    postcode: _Short | None = None
    city: _Short | None = None
    country: _Short | None = None
    vat_id: _Short | None = None
    email: _Short | None = None
    id: _Short | None = None


class JsonHead(Strict):
    number: _Short | None = None
    date: _Short | None = None
    currency: _Short | None = None
    language: _Short | None = None
    buyer: JsonParty | None = None
    ship_to: JsonParty | None = None
    notes: list[str] | None = None


class JsonLine(ValidateRequest, JsonTerms):
    """A line that is malformed is `unreadable`. It does not fail the order."""

    code: str | None = Field(None, description="A code, a part's name, or text that holds one.")
    order_code: str | None = None
    article: str | None = Field(None, description="The seller's number.")
    text: str | None = None
    description: str | None = None
    line: str | int | None = None
    quantity: float | str | None = None
    unit: str | None = None


class JsonOrder(JsonHead):
    """The published shape. `read` takes the lines one by one instead, so that none fails the rest."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"lines": [{"line": "10", "code": "taper bush 3020.65", "quantity": 2}]}]
        }
    )

    lines: list[JsonLine] = Field(min_length=1, max_length=limits.ORDER_LINES)


def read(text: str) -> OrderFile:
    try:
        document = from_json(text, allow_inf_nan=True)
    except ValueError as error:
        raise InputError("order-broken", format="JSON", reason=str(error)) from None
    head = JsonHead()
    if isinstance(document, dict):
        head = parse(JsonHead, {name: value for name, value in document.items() if name != "lines"})
        document = document.get("lines")
    if not isinstance(document, list):
        raise InputError("needs-list", "lines")
    if len(document) > limits.ORDER_LINES:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    return OrderFile("JSON", [_document(head, list(map(_line, document)))])


def _document(head: JsonHead, lines: list[OrderLine]) -> Document:
    texts: dict[Subject, str | None] = {
        "date": head.date,
        "currency": head.currency,
        "language": head.language,
    }
    parties: dict[Subject, JsonParty | None] = {"buyer": head.buyer, "ship_to": head.ship_to}
    given = {role: party.model_dump(exclude_none=True) for role, party in parties.items() if party}
    claims = [Claim(subject, text) for subject, text in texts.items() if text]
    claims += [Claim(role, Party(**fields)) for role, fields in given.items() if fields]
    names = passages_of(
        [*texts.values(), *(text for fields in given.values() for text in fields.values())], "head"
    )
    return Document(lines, head.number or "", (), [*passages_of(head.notes or ()), *names], claims)


def _add_terms(line: OrderLine, given: JsonTerms, article: str) -> None:
    def figures(value: str | float | None, unit: str = "") -> tuple[str, ...]:
        return () if value is None else (Number(f"{value}{unit}"),)

    line.terms = Terms(
        prices=figures(given.ordered_price),
        discounts=figures(given.discount_percent, "%"),
        deliveries=filled([given.delivery_date]),
        buyer_article=given.buyer_article or "",
        supplier_article=article,
        parts=tuple(StatedPart(part.name, part.article, str(part.quantity)) for part in given.parts or ()),
    )
    line.passages = tuple(passages_of([given.buyer_article, given.delivery_date], "head"))


def _scalar(value: Any) -> str:
    if isinstance(value, str):
        return value
    return "" if value in (None, "") or isinstance(value, dict | list) else show(value, "en")


def _line(item: Any) -> OrderLine:
    if isinstance(item, str):
        return OrderLine("", filled([item]), None, quantity_in_text=True, counts_as_one=True)
    if not isinstance(item, dict):
        return OrderLine("", filled([_scalar(item)]), None, flaw=InputError("needs-object"))
    quantity = item.get("quantity")
    if isinstance(quantity, _NO_SCALAR):
        quantity = clip(str(quantity))
    texts = filled([_scalar(item[name]) for name in _TEXT_FIELDS if name in item])
    line = OrderLine(_scalar(item.get("line")).strip(), texts, quantity, _scalar(item.get("unit")))
    line.ids = texts[:1] if item.get("code") or item.get("article") else ()
    try:
        for name in _TEXT_FIELDS:
            if name in item and isinstance(item[name], _NO_SCALAR):
                raise InputError("needs-text", name)
        rest = {
            name: value for name, value in item.items() if name not in _PLAIN_FIELDS and value is not None
        }
        if (terms := {name: rest.pop(name) for name in rest.keys() & _TERM_FIELDS}) or "article" in item:
            _add_terms(line, parse(JsonTerms, terms), _scalar(item.get("article")))
        if rest:
            line.request = parse(ValidateRequest, rest)
        if not texts and not (line.request and line.request.family):
            raise InputError("needs-one-of", "code", names=("code", "family"))
    except InputError as error:
        line.flaw = error.with_traceback(None)
    return line
