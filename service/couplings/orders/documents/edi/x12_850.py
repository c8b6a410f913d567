"""The segments of one X12 850, the purchase order."""

import re
from dataclasses import dataclass, field

from couplings.orders.documents import words
from couplings.orders.documents.edi.segments import (
    IdCodes,
    Item,
    Message,
    Segment,
    Tree,
    at,
    field_table,
    stray,
    take,
    take_rest,
    take_several,
)
from couplings.orders.documents.fields import Rest, measure
from couplings.orders.documents.joining import join_fields
from couplings.orders.documents.model import miscount
from couplings.orders.documents.numbers import Typed

_FIELDS = field_table("x12")
_ID_CODES = IdCodes(
    sellers=("VN", "VP", "VC", "MG"),
    buyers=("BP", "IN", "CB"),
    drawings=("PT", "PW", "EC"),
    # X12 235: a substitute or replacement; a superseded, replaced, obsolete, exchanged or repaired part.
    substitutes=("SR", "RR", "SS", "RP", "OP", "EX", "RF"),
)
_TEXT_ELEMENTS = {"PID": (5,), "MSG": (1,), "MTX": (2, 3), "NTE": (2,)}
_FULL_LENGTHS = (80, 264)
_SHORTEST_WRAPPED_TEXT = 40
"""A shorter segment of text ends its sentence. A longer one may go on in the next."""


def _quantity(segment: Segment, figure: int, unit: int) -> Typed:
    """Here ST is a set, and elsewhere a piece."""
    return Typed(at(segment, figure), "ST (set)" if at(segment, unit) == "ST" else at(segment, unit))


def _take_texts(tag: str, segment: Segment) -> list[str]:
    elements = _TEXT_ELEMENTS.get(tag, ())
    return [text for element in elements for text in take_several(segment, element, slice(None)) if text]


def _measure(segment: Segment) -> str:
    dimension = at(segment, 2) or at(segment, 1)
    figures = "-".join(filter(None, (take(segment, element) for element in (3, 5, 6))))
    return "" if words.is_weight(dimension) else measure(dimension, figures, at(segment, 4))


@dataclass
class _Line(Item):
    texts: list[str] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)
    in_subline: bool = False

    def add(self, tag: str, segment: Segment) -> None:
        (self.parts if self.in_subline else self.texts).extend(_take_texts(tag, segment))
        match tag:
            case "PO1":
                self.quantities += [_quantity(segment, 2, 3)] if at(segment, 2) else []
                self._add_ids(segment, 6)
            case "LIN":
                self._add_ids(segment, 2)
            case "SCH":
                self.deliveries.append(_quantity(segment, 1, 2))
            case "SDQ":
                self.splits += [_quantity(segment, e, 1) for e in range(4, len(segment), 2) if at(segment, e)]
            case "SLN":
                self.in_subline = True
                self.parts += [take(segment, element) for element in range(10, len(segment), 2)]

    def _add_ids(self, segment: Segment, first: int) -> None:
        for element in range(first, len(segment), 2):
            self.add_id(take(segment, element + 1), at(segment, element), _ID_CODES)


class PurchaseOrder(Message):
    def __init__(self) -> None:
        super().__init__(Rest(_FIELDS), Tree(_FIELDS))
        self._line: _Line | None = None
        self._wrapped_text: list[str] = []
        self._hash_total = 0
        self._is_in_packaging = False

    def add(self, segment: Segment) -> None:
        tag = at(segment, 0)
        self.segments += 1
        if tag in ("PO1", "CTT", "SE"):
            self._close_line()
            self._line = _Line(take(segment, 1), Rest(_FIELDS), Tree(_FIELDS)) if tag == "PO1" else None
        if not re.fullmatch("[A-Z][A-Z0-9]{1,2}", tag):
            self.head.notices.append(stray(segment))
            return
        (self._line or self).tree.add(segment)
        rest = self._line.rest if self._line else self.head
        self._is_in_packaging = tag == "PKG" or (self._is_in_packaging and tag == "MEA")
        if tag == "MEA" and not self._is_in_packaging and (text := _measure(segment)):
            rest.goods.append(text)
        if self._line:
            self._line.add(tag, segment)
        else:
            self._add_to_head(tag, segment)
        take_rest(segment, rest)

    def _add_to_head(self, tag: str, segment: Segment) -> None:
        texts, notices = _take_texts(tag, segment), self.head.notices
        self._wrapped_text += texts
        if self._wrapped_text and (not texts or len(texts[-1]) < _SHORTEST_WRAPPED_TEXT):
            self.head.texts.append(join_fields(self._wrapped_text, _FULL_LENGTHS))
            self._wrapped_text = []
        if tag == "BEG":
            self.number = take(segment, 3)
        elif tag == "CTT":
            notices += miscount("CTT01", at(segment, 1), len(self.lines))
            # The hash total adds the quantities' digits, wherever their decimal point is.
            if miscount("CTT02", at(segment, 2), self._hash_total):
                notices += miscount("CTT02", at(segment, 2), self.total_quantity)
        elif tag == "SE":
            notices += miscount("SE", at(segment, 1), self.segments)

    def _close_line(self) -> None:
        if item := self._line:
            line = item.line([join_fields(item.texts, _FULL_LENGTHS)])
            line.components = tuple(item.parts)
            self._hash_total += sum(int(re.sub("[^0-9]", "", q.figure)[-10:] or 0) for q in item.quantities)
            self.add_line(line)
