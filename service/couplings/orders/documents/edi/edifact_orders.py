"""The segments of one EDIFACT ORDERS message."""

import re
from dataclasses import dataclass, field

from couplings.orders.documents import words
from couplings.orders.documents.edi.segments import Item, Message, Segment, at, components, stray
from couplings.orders.documents.joining import join_fields
from couplings.orders.documents.model import Notice, miscount
from couplings.orders.documents.numbers import Typed

_SELLERS_ID = ("SA", "VN", "VP")
_SUBSTITUTION = ("2", "3", "4", "6", "7")
"""PIA 4347: for a possible substitution, substituted by, substituted for, successor, predecessor."""
_ORDERED, _DISCRETE, _TO_DELIVER, _SPLIT, _RETURNED = "21", "1", "113", "11", "61"
_DIAMETERS = {"DI": "diameter", "ID": "bore", "OD": "outside diameter"}
_IMD_LENGTHS, _FTX_LENGTHS = (35, 256), (70, 512)
_LINE_COUNT, _QUANTITY_TOTAL = "2", "1"


@dataclass
class _Line(Item):
    descriptions: list[str] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    fallbacks: list[Typed] = field(default_factory=list)
    splits: list[Typed] = field(default_factory=list)
    group: str = ""
    """The last segment that opens a group with quantities of its own."""

    def add(self, tag: str, segment: Segment) -> None:
        match tag:
            case "LIN":
                self.notices += words.status("LIN 1229", at(segment, 2))
                self.notices += [Notice("quantity-unsure", "quantity-in-kit")] * (at(segment, 4) == "1")
                self._add_ids(segment, range(3, 4))
            case "PIA" if at(segment, 1) in _SUBSTITUTION:
                self.substitutes += [at(segment, element) for element in range(2, len(segment))]
            case "PIA":
                self._add_ids(segment, range(2, len(segment)))
            case "IMD":
                self.descriptions += components(segment, 3)[3:5]
            case "FTX":
                self.texts += components(segment, 4)
            case "CAV":
                self.attributes.append(" ".join(components(segment, 1)[3:5]) or at(segment, 1))
            case "MEA" if at(segment, 2) in _DIAMETERS and self.group != "PAC":
                unit = "mm" if at(segment, 3) == "MMT" else at(segment, 3)
                self.attributes.append(f"{_DIAMETERS[at(segment, 2)]}: {at(segment, 3, 1)} {unit}")
            case "SCC" | "LOC" | "PAC" | "ALC":
                self.group = tag
                self.notices += words.status("SCC 4017", at(segment, 1)) if tag == "SCC" else ()
            case "QTY":
                self._add_quantity(at(segment, 1), Typed(at(segment, 1, 1), at(segment, 1, 2)))

    def _add_ids(self, segment: Segment, elements: range) -> None:
        for element in elements:
            ids = self.sellers_ids if at(segment, element, 1) in _SELLERS_ID else self.other_ids
            ids.append(at(segment, element))

    def _add_quantity(self, qualifier: str, quantity: Typed) -> None:
        if qualifier == _RETURNED:
            self.notices += words.not_an_order("return", f"QTY {qualifier}")
        elif self.group == "SCC" and qualifier in (_ORDERED, _DISCRETE, _TO_DELIVER, _SPLIT):
            self.deliveries.append(quantity)
        elif self.group == "LOC" and qualifier in (_ORDERED, _SPLIT):
            self.splits.append(quantity)
        elif qualifier == _ORDERED and not (self.group and self.quantities):
            self.quantities.append(quantity)
        elif qualifier == _DISCRETE and not self.group:
            self.fallbacks.append(quantity)


class OrdersMessage(Message):
    def __init__(self) -> None:
        super().__init__(segments=1)
        self._line: _Line | None = None

    def add(self, segment: Segment) -> None:
        tag = at(segment, 0)
        self.segments += 1
        if tag in ("LIN", "UNS", "CNT", "UNT"):
            self._close_line()
            self._line = _Line(at(segment, 1)) if tag == "LIN" else None
        if not re.fullmatch("[A-Z]{3}", tag):
            self.notices.append(stray(segment))
        elif self._line:
            self._line.add(tag, segment)
        else:
            self._add_to_head(tag, segment)

    def _close_line(self) -> None:
        if line := self._line:
            line.quantities, line.deliveries = (
                line.quantities or line.fallbacks,
                line.deliveries or line.splits,
            )
            texts = join_fields(line.descriptions, _IMD_LENGTHS), join_fields(line.texts, _FTX_LENGTHS)
            self.add_line(line.line(texts))

    def _add_to_head(self, tag: str, segment: Segment) -> None:
        match tag:
            case "BGM":
                self.number = at(segment, 2)
                self.notices += words.status("BGM 1001", at(segment, 1))
                self.notices += words.status("BGM 1225", at(segment, 3))
                self.notes.append(at(segment, 1, 3))
            case "FTX":
                self.notes.append(join_fields(components(segment, 4), _FTX_LENGTHS))
            case "IMD":
                self.notes.append(join_fields(components(segment, 3)[3:5], _IMD_LENGTHS))
            case "SCC":
                self.notices += words.status("SCC 4017", at(segment, 1))
            case "PIA":
                self.notices.append(stray(segment))
            case "CNT" if at(segment, 1) == _LINE_COUNT:
                self.notices += miscount("CNT+2", at(segment, 1, 1), len(self.lines))
            case "CNT" if at(segment, 1) == _QUANTITY_TOTAL:
                self.notices += miscount("CNT+1", at(segment, 1, 1), self.total_quantity)
            case "UNT":
                self.notices += miscount("UNT", at(segment, 1), self.segments)
