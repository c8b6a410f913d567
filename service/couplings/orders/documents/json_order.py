"""The service's own JSON."""

from typing import Any

from pydantic import ConfigDict, Field
from pydantic_core import from_json

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.model import Document, OrderFile, OrderLine, filled
from couplings.requests import ValidateRequest, parse
from couplings.sizing.duty import Strict
from couplings.wording import clip, show

_TEXT_FIELDS = ("code", "text", "description")
_NO_SCALAR = (bool, dict, list)
_LINE_FIELDS = frozenset(["line", "quantity", "unit", *_TEXT_FIELDS])


class JsonLine(ValidateRequest):
    """A line that is malformed is `unreadable`. It does not fail the order."""

    code: str | None = Field(None, description="A code, a part's name, or text that holds one.")
    description: str | None = None
    line: str | int | None = None
    quantity: float | str | None = None
    unit: str | None = None


class JsonOrder(Strict):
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
    if isinstance(document, dict):
        for name in document.keys() - {"lines"}:
            raise InputError("field-unknown", clip(name))
        document = document.get("lines")
    if not isinstance(document, list):
        raise InputError("needs-list", "lines")
    if len(document) > limits.ORDER_LINES:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    return OrderFile("JSON", [Document(list(map(_line, document)))])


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
    line.ids = texts[:1] if item.get("code") else ()
    try:
        for name in _TEXT_FIELDS:
            if name in item and isinstance(item[name], _NO_SCALAR):
                raise InputError("needs-text", name)
        if rest := {
            name: value for name, value in item.items() if name not in _LINE_FIELDS and value is not None
        }:
            line.request = parse(ValidateRequest, rest)
        if not texts and not (line.request and line.request.family):
            raise InputError("needs-one-of", "code", names=("code", "family"))
    except InputError as error:
        line.flaw = error.with_traceback(None)
    return line
