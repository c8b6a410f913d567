"""ANSI X12: the syntax, and the envelopes round the purchase orders."""

import re
from collections.abc import Iterator

from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.edi.segments import Segment, at, stray, unclosed
from couplings.orders.documents.edi.x12_850 import PurchaseOrder
from couplings.orders.documents.model import (
    Document,
    Notice,
    OrderFile,
    miscount,
    passages_of,
    repeats_marked,
)
from couplings.wording import clip

# ISA has sixteen elements. The last is the component separator, and the segment terminator follows it.
_ISA = re.compile(r"(?<![A-Za-z0-9])ISA([^A-Za-z0-9 ])[0-9]{2}\1(?:(?:(?!\1).){0,20}\1){14}.(.)", re.DOTALL)
_WITHOUT_ISA = re.compile(r"(?:GS([*|^])[A-Z]{2}\1|ST([*|^])[0-9]{3}\2|ISA([*|^])[0-9]{2}\3)")
_LONGEST_PREFIX = 1000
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
    documents = [Document([], passages=passages_of([prefix]))] if prefix else []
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
    order = PurchaseOrder()
    for segment in segments:
        if at(segment, 0) == "ST":
            break
        order.add(segment)
        if at(segment, 0) == "SE":
            return order.document()
    raise _broken("it ends before SE, so lines may be missing")
