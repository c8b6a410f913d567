"""UN/EDIFACT: the syntax, and the envelopes round the messages."""

import re
from collections.abc import Iterator
from itertools import pairwise

from pydifact.control.characters import Characters
from pydifact.exceptions import EDISyntaxError
from pydifact.parser import Parser
from pydifact.tokenizer import Tokenizer

from couplings.errors import InputError
from couplings.orders.documents.edi.edifact_orders import OrdersMessage
from couplings.orders.documents.edi.segments import Segment, at, stray, unclosed
from couplings.orders.documents.model import (
    Document,
    Notice,
    OrderFile,
    miscount,
    passages_of,
    repeats_marked,
)
from couplings.wording import clip

_INTERCHANGE = re.compile(r"(?<![A-Za-z0-9])(?:UNA[^A-Za-z0-9]{6}[ \r\n]{0,9})?UNB[^A-Za-z0-9 ]UNO[A-Z]")
_START = re.compile(r"UNA[^A-Za-z0-9 \t\r\n]|UN[BH][+\x1d]")
_LONGEST_PREFIX = 1000
_UNA_LENGTH = 9
# Level B separates by control characters unless UNA says otherwise.
_LEVEL_B = "UNA\x1f\x1d.? \x1c"
_ISO_8859_PARTS = {"D": 2, "E": 5, "F": 7, "G": 3, "H": 4, "I": 6, "J": 8, "K": 9, "L": 15}
_TEST_INDICATOR = 11


def is_edifact(text: str) -> bool:
    """A gateway may put a line of its own before the interchange."""
    return bool(_START.match(text) or _INTERCHANGE.search(text, 0, _LONGEST_PREFIX))


def declared_encoding(data: bytes) -> str | None:
    level = re.search(rb"UNB[^A-Za-z0-9 ]UNO([D-L])", data[:_LONGEST_PREFIX])
    return f"iso-8859-{_ISO_8859_PARTS[level[1].decode()]}" if level else None


def read(text: str) -> OrderFile:
    """Each interchange may have its own separators."""
    starts = [found.start() for found in _INTERCHANGE.finditer(text)]
    if _START.match(text):
        starts = [0, *(start for start in starts if start > 2 * _UNA_LENGTH)]
    documents = [Document([], passages=passages_of([text[: starts[0]]]))] if starts[0] else []
    notices: list[Notice] = []
    for start, end in pairwise([*starts, len(text)]):
        documents += _messages(_segments(text[start:end]), notices)
    return OrderFile("EDIFACT", repeats_marked(documents), list(dict.fromkeys(notices)))


def _broken(reason: str) -> InputError:
    return InputError("order-broken", format="EDIFACT", reason=reason)


def _segments(text: str) -> Iterator[Segment]:
    characters = Characters()  # type: ignore[no-untyped-call]
    if text[3:4] == "\x1d":
        text = _LEVEL_B + text
    if text.startswith("UNA"):
        if len(text) < _UNA_LENGTH:
            raise _broken("UNA is cut short")
        characters, text = Characters.from_str(text[:_UNA_LENGTH]), text[_UNA_LENGTH:]
    if characters.segment_terminator not in "\r\n":
        # Senders break lines after each segment, or at a fixed width in the middle of one.
        text = text.replace("\r", "").replace("\n", "")
    try:
        # Raw segments, since the library's segment classes check a directory that may be missing.
        for raw in Parser().convert_tokens_to_raw_segments(
            Tokenizer().get_tokens(text.strip(" "), characters)
        ):
            yield [[element or ""] if not isinstance(element, list) else element for element in raw]
    except (EDISyntaxError, RuntimeError) as error:
        raise _broken(clip(str(error)).rstrip(".")) from None


def _messages(segments: Iterator[Segment], notices: list[Notice]) -> Iterator[Document]:
    messages = groups = in_group = 0
    is_open = False
    for segment in segments:
        match at(segment, 0):
            case "UNB":
                notices += [unclosed("UNZ")] * is_open
                notices += [Notice("test-message", "order-test", "UNB")] * (
                    at(segment, _TEST_INDICATOR) == "1"
                )
                messages, groups, is_open = 0, 0, True
            case "UNG":
                groups, in_group = groups + 1, 0
            case "UNE":
                notices += miscount("UNE", at(segment, 1), in_group)
            case "UNZ":
                notices += miscount("UNZ", at(segment, 1), groups or messages)
                is_open = False
            case "UNH":
                messages, in_group = messages + 1, in_group + 1
                yield _message(segment, segments)
            case "":
                pass
            case _:
                notices.append(stray(segment))
    notices += [unclosed("UNZ")] * is_open


def _message(header: Segment, segments: Iterator[Segment]) -> Document:
    if at(header, 2) != "ORDERS":
        raise _broken(f"the message is {clip(at(header, 2)) or 'unnamed'}, not ORDERS")
    message = OrdersMessage()
    for segment in segments:
        if at(segment, 0) == "UNH":
            break
        message.add(segment)
        if at(segment, 0) == "UNT":
            return message.document()
    raise _broken("it ends before UNT, so lines may be missing")
