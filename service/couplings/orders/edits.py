"""A clerk's corrections to an order's lines. What the file says round a line still holds it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field

from couplings import limits
from couplings.errors import InputError
from couplings.orders.documents.model import OrderLine, filled
from couplings.requests import ValidateRequest, from_json, parse
from couplings.sizing.duty import Positive, Strict

GivenEdits = Sequence[Mapping[str, Any]] | str | None
"""A list, or its JSON."""


class LineEdit(Strict):
    index: int = Field(ge=0, description="The place in the answer's `lines`, from 0.")
    text: Annotated[str, Field(min_length=1, max_length=limits.LINE_TEXT_LENGTH, pattern=r"[^\s|]")]
    quantity: Positive | None = Field(None, description="In pieces. It settles any doubt about the file's.")


class _Edits(Strict):
    edits: Annotated[list[LineEdit], Field(max_length=limits.EDITS)]


def read_edits(given: GivenEdits, line_count: int) -> dict[int, LineEdit]:
    if not given:
        return {}
    body = {"edits": from_json(given, "edits") if isinstance(given, str) else list(given)}
    by_index: dict[int, LineEdit] = {}
    for at, edit in enumerate(parse(_Edits, body).edits):
        if edit.index >= line_count:
            raise InputError("at-most", f"edits.{at}.index", le=line_count - 1)
        if by_index.setdefault(edit.index, edit) is not edit:
            raise InputError("edited-twice", f"edits.{at}.index")
    return by_index


def edited(line: OrderLine, edit: LineEdit, counted: float | None) -> OrderLine:
    """`counted` is the quantity that the line had, if it was sure."""
    texts = filled(edit.text.split("|"))
    mended = replace(
        line,
        texts=texts,
        ids=tuple(text for text in line.ids if text in texts),
        other_texts=(),
        attributes=(),
        components=(),
        continues=False,
        terms=line.terms._replace(supplier_article="", parts=()),
        request=ValidateRequest(duty=line.request.duty) if line.request else None,
    )
    if edit.quantity:
        notices = tuple(notice for notice in line.notices if notice.rule != "quantity-unsure")
        return replace(mended, quantity=edit.quantity, unit="", notices=notices, quantity_in_text=False)
    if line.quantity_in_text:
        # The old text may have been the only place that said how many.
        return replace(mended, quantity=counted, quantity_in_text=counted is None, counts_as_one=False)
    return mended
