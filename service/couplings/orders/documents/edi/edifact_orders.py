"""The segments of one EDIFACT ORDERS message."""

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
from couplings.orders.documents.fields import Rest, attribute, measure
from couplings.orders.documents.joining import join_fields
from couplings.orders.documents.model import Notice, miscount
from couplings.orders.documents.numbers import Typed

_FIELDS = field_table("edifact")
_ID_CODES = IdCodes(sellers=("SA", "VN", "VP"), buyers=("IN", "BP"), drawings=("DR", "DW", "EC"))
_IDENTIFIES_ITEM = ("1", "5")
"""PIA 4347. Under any other code the id is that of a substitute, or of a replaced or defective part."""
_ORDERED, _DISCRETE, _TO_DELIVER, _SPLIT = "21", "1", "113", "11"
_IMD_LENGTHS, _FTX_LENGTHS = (35, 256), (70, 512)
_QUANTITY_TOTAL, _LINE_COUNTS = "1", ("2", "3")
_FREE_TEXT, _EVERY_COMPONENT = slice(3, 5), slice(None)


@dataclass
class _Properties:
    """Reads CCI, which names a property, and CAV and MEA, which give its value."""

    rest: Rest
    name: str = ""

    def add(self, tag: str, segment: Segment) -> None:
        if tag == "CCI":
            self.name = _text_or_code(segment, 3) or take(segment, 2)
            self.rest.goods.append(self.name)
        elif tag == "CAV":
            self._add_value(attribute(self.name, _text_or_code(segment, 1)))
        elif tag != "MEA":
            self.name = ""
        elif at(segment, 1) not in ("WT", "VOL") and not words.is_weight(
            dimension := self.name or at(segment, 2)
        ):
            figures = "-".join(filter(None, take_several(segment, 3, slice(1, 4))))
            self._add_value(measure(dimension or "measure", figures, at(segment, 3)))

    def _add_value(self, text: str) -> None:
        if self.rest.goods[-1:] == [self.name]:
            self.rest.goods.pop()
        self.rest.goods.append(text)


def _text_or_code(segment: Segment, element: int) -> str:
    return " ".join(take_several(segment, element, _FREE_TEXT)).strip() or take(segment, element)


@dataclass
class _Line(Item):
    descriptions: list[str] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    fallbacks: list[Typed] = field(default_factory=list)

    def add(self, tag: str, segment: Segment, group: str) -> None:
        match tag:
            case "LIN":
                if at(segment, 4) == "1" or at(segment, 4, 1):
                    self.rest.notices.append(Notice("quantity-unsure", "quantity-in-kit"))
                self._add_ids(segment, range(3, 4))
            case "PIA" if at(segment, 1) in _IDENTIFIES_ITEM:
                self._add_ids(segment, range(2, len(segment)))
            case "PIA":
                self.substitutes += [take(segment, element) for element in range(2, len(segment))]
            case "IMD":
                self.descriptions += take_several(segment, 3, _FREE_TEXT)
            case "FTX":
                self.texts += take_several(segment, 4, _EVERY_COMPONENT)
            case "QTY":
                self._add_quantity(at(segment, 1), Typed(at(segment, 1, 1), at(segment, 1, 2)), group)

    def _add_ids(self, segment: Segment, elements: range) -> None:
        for element in elements:
            self.add_id(take(segment, element), at(segment, element, 1), _ID_CODES)

    def _add_quantity(self, qualifier: str, quantity: Typed, group: str) -> None:
        if qualifier == _TO_DELIVER or (group == "SCC" and qualifier in (_ORDERED, _DISCRETE, _SPLIT)):
            self.deliveries.append(quantity)
        elif group == "LOC" and qualifier in (_ORDERED, _SPLIT):
            self.splits.append(quantity)
        elif qualifier == _ORDERED and not (group and self.quantities):
            self.quantities.append(quantity)
        elif qualifier == _DISCRETE and not group:
            self.fallbacks.append(quantity)


class OrdersMessage(Message):
    def __init__(self) -> None:
        super().__init__(Rest(_FIELDS), Tree(_FIELDS))
        self._line: _Line | None = None
        self._properties = _Properties(self.head)
        self._group = ""
        """The last segment that opens a group with quantities and measures of its own."""

    def add(self, segment: Segment) -> None:
        tag = at(segment, 0)
        self.segments += 1
        if tag in ("LIN", "UNS", "CNT", "UNT"):
            self._close_line()
            self._line = _Line(take(segment, 1), Rest(_FIELDS), Tree(_FIELDS)) if tag == "LIN" else None
            self._properties, self._group = _Properties(self._line.rest if self._line else self.head), ""
        elif tag in ("SCC", "LOC", "PAC", "ALC", "EQD"):
            self._group = tag
        if not re.fullmatch("[A-Z]{3}", tag) or (tag == "PIA" and not self._line):
            self.head.notices.append(stray(segment))
            return
        (self._line or self).tree.add(segment)
        if tag != "MEA" or self._group not in ("PAC", "EQD"):
            self._properties.add(tag, segment)
        if self._line:
            self._line.add(tag, segment, self._group)
        else:
            self._add_to_head(tag, segment)
        take_rest(segment, self._properties.rest)

    def _close_line(self) -> None:
        if line := self._line:
            line.quantities = line.quantities or line.fallbacks
            texts = join_fields(line.descriptions, _IMD_LENGTHS), join_fields(line.texts, _FTX_LENGTHS)
            self.add_line(line.line(texts))

    def _add_to_head(self, tag: str, segment: Segment) -> None:
        notices, texts = self.head.notices, self.head.texts
        match tag:
            case "BGM":
                self.number = take(segment, 2)
            case "FTX":
                texts.append(join_fields(take_several(segment, 4, _EVERY_COMPONENT), _FTX_LENGTHS))
            case "IMD":
                texts.append(join_fields(take_several(segment, 3, _FREE_TEXT), _IMD_LENGTHS))
            case "CNT" if at(segment, 1) in _LINE_COUNTS:
                notices += miscount(f"CNT+{at(segment, 1)}", at(segment, 1, 1), len(self.lines))
            case "CNT" if at(segment, 1) == _QUANTITY_TOTAL:
                notices += miscount("CNT+1", at(segment, 1, 1), self.total_quantity)
            case "UNT":
                notices += miscount("UNT", at(segment, 1), self.segments)
