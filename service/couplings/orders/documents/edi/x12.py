"""ANSI X12 850, the purchase order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.edi.segments import Item, Message, Segment, at, components, stray, unclosed
from couplings.orders.documents.joining import join_fields
from couplings.orders.documents.model import Document, Notice, OrderFile, miscount, notes_of, repeats_marked
from couplings.orders.documents.numbers import Typed
from couplings.wording import clip

# ISA has sixteen elements. The last is the component separator, and the segment terminator follows it.
_ISA = re.compile(r"(?<![A-Za-z0-9])ISA([^A-Za-z0-9 ])[0-9]{2}\1(?:(?:(?!\1).){0,20}\1){14}.(.)", re.DOTALL)
_WITHOUT_ISA = re.compile(r"(?:GS([*|^])[A-Z]{2}\1|ST([*|^])[0-9]{3}\2|ISA([*|^])[0-9]{2}\3)")
_LONGEST_PREFIX = 1000
_SELLERS_ID = ("VN", "VP", "VC", "MG")
_SUBSTITUTE_ID = ("SR", "RR", "SS")
_DIAMETERS = {"DI": "diameter", "ID": "bore", "OD": "outside diameter"}
_TEXT_ELEMENTS = {"PID": 5, "MSG": 1, "MTX": 2, "NTE": 2}
_FULL_LENGTHS = (80, 264)
_USAGE = 15


def is_x12(text: str) -> bool:
    return bool(_WITHOUT_ISA.match(text) or _ISA.search(text, 0, _LONGEST_PREFIX))


def read(text: str) -> OrderFile:
    if not _ISA.search(text, 0, _LONGEST_PREFIX) or _is_wrapped(text):
        text = text.replace("\r", "").replace("\n", "")
    headers = list(_ISA.finditer(text))
    if not headers:
        raise _broken("it has no whole ISA segment")
    prefix = text[: headers[0].start()]
    documents = [Document([], notes=notes_of([prefix]))] if prefix else []
    notices: list[Notice] = []
    for header, end in zip(headers, [*(later.start() for later in headers[1:]), len(text)], strict=True):
        documents += _orders(_segments(text[header.start() : end], header[1], header[2]), notices)
    return OrderFile("X12", repeats_marked(documents), list(dict.fromkeys(notices)))


def _is_wrapped(text: str) -> bool:
    """Some networks break the lines at a fixed width, which falls within ISA."""
    return bool(re.match(r"ISA[^\r\n]{60,90}[\r\n]", text)) and not re.match(r"ISA[^\r\n]*\s+GS", text)


def _broken(reason: str) -> InputError:
    return InputError("order-broken", format="X12", reason=reason)


def _segments(text: str, separator: str, terminator: str) -> Iterator[Segment]:
    rows = text.splitlines() if terminator in "\r\n" else re.sub("[\r\n]", "", text).split(terminator)
    return ([[element] for element in row.lstrip().split(separator)] for row in rows if row.strip())


def _orders(segments: Iterator[Segment], notices: list[Notice]) -> Iterator[Document]:
    groups = in_group = 0
    is_open = True
    for segment in segments:
        match at(segment, 0):
            case "ISA":
                notices += [Notice("test-message", "order-test", "ISA15")] * (at(segment, _USAGE) == "T")
                notices += words.not_an_order("duplicate", "ISA15 I") if at(segment, _USAGE) == "I" else ()
            case "GS":
                groups, in_group = groups + 1, 0
            case "GE":
                notices += miscount("GE", at(segment, 1), in_group)
            case "IEA":
                notices += miscount("IEA", at(segment, 1), groups)
                is_open = False
            case "ST":
                in_group += 1
                yield _order(segment, segments)
            case _:
                notices.append(stray(segment))
    notices += [unclosed("IEA")] * is_open


def _order(header: Segment, segments: Iterator[Segment]) -> Document:
    if at(header, 1) != "850":
        raise _broken(f"the transaction set is {clip(at(header, 1)) or 'unnamed'}, not 850")
    order = _Order()
    for segment in segments:
        if at(segment, 0) == "ST":
            break
        order.add(segment)
        if at(segment, 0) == "SE":
            return order.document()
    raise _broken("it ends before SE, so lines may be missing")


def _quantity(segment: Segment, figure: int, unit: int) -> Typed:
    """Here ST is a set, and elsewhere a piece."""
    return Typed(at(segment, figure), "ST (set)" if at(segment, unit) == "ST" else at(segment, unit))


def _text(tag: str, segment: Segment) -> list[str]:
    return components(segment, _TEXT_ELEMENTS[tag]) if tag in _TEXT_ELEMENTS else []


@dataclass
class _Line(Item):
    texts: list[str] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)
    splits: list[Typed] = field(default_factory=list)
    in_subline: bool = False

    def add(self, tag: str, segment: Segment) -> None:
        (self.parts if self.in_subline else self.texts).extend(_text(tag, segment))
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
            case "MEA" if at(segment, 2) in _DIAMETERS:
                unit = "mm" if at(segment, 4) == "MM" else at(segment, 4)
                self.attributes.append(f"{_DIAMETERS[at(segment, 2)]}: {at(segment, 3)} {unit}")
            case "SLN":
                self.in_subline = True
                self.parts += [at(segment, element) for element in range(10, len(segment), 2)]

    def _add_ids(self, segment: Segment, first: int) -> None:
        for element in range(first, len(segment), 2):
            kind = at(segment, element)
            ids = self.sellers_ids if kind in _SELLERS_ID else self.other_ids
            (self.substitutes if kind in _SUBSTITUTE_ID else ids).append(at(segment, element + 1))


class _Order(Message):
    def __init__(self) -> None:
        super().__init__(segments=1)
        self._line: _Line | None = None
        self._head_texts: list[str] = []
        self._hash_total = 0

    def add(self, segment: Segment) -> None:
        tag = at(segment, 0)
        self.segments += 1
        if tag in ("PO1", "CTT", "SE"):
            self._close_line()
            self._line = _Line(at(segment, 1)) if tag == "PO1" else None
        if not re.fullmatch("[A-Z][A-Z0-9]{1,2}", tag):
            self.notices.append(stray(segment))
        elif self._line:
            self._line.add(tag, segment)
        elif tag == "BEG":
            self.number = at(segment, 3)
            self.notices += words.status("BEG01", at(segment, 1)) + words.status("BEG02", at(segment, 2))
        elif tag == "CTT":
            self.notices += miscount("CTT01", at(segment, 1), len(self.lines))
            # The hash total adds the quantities' digits, wherever their decimal point is.
            if miscount("CTT02", at(segment, 2), self._hash_total):
                self.notices += miscount("CTT02", at(segment, 2), self.total_quantity)
        elif tag == "SE":
            self.notices += miscount("SE", at(segment, 1), self.segments)
            self.notes.append(join_fields(self._head_texts, _FULL_LENGTHS))
        else:
            self._head_texts += _text(tag, segment)

    def _close_line(self) -> None:
        if item := self._line:
            item.deliveries = item.deliveries or item.splits
            line = item.line([join_fields(item.texts, _FULL_LENGTHS)])
            line.components = tuple(item.parts)
            self._hash_total += sum(int(re.sub("[^0-9]", "", q.figure)[-10:] or 0) for q in item.quantities)
            self.add_line(line)
