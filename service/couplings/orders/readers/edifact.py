"""UN/EDIFACT ORDERS."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pydifact.control.characters import Characters
from pydifact.exceptions import EDISyntaxError
from pydifact.parser import Parser
from pydifact.tokenizer import Tokenizer

from couplings.errors import InputError
from couplings.orders.lines import OrderFile, OrderLine, filled, order_file
from couplings.orders.quantities import defined_number
from couplings.wording import clip

Segment = list[list[str]]
_UNA_LENGTH = 9
_SELLERS_ID = ("SA", "VN", "VP")
_ORDERED = "21"
_FULL_DESCRIPTION_PIECE = 35


def read(text: str) -> OrderFile:
    return order_file("EDIFACT", _lines(_segments(text)))


def _broken(reason: str) -> InputError:
    return InputError("order-broken", format="EDIFACT", reason=reason)


def _segments(text: str) -> Iterator[Segment]:
    characters = Characters()  # type: ignore[no-untyped-call]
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


def _at(segment: Segment, element: int, component: int = 0) -> str:
    return (
        segment[element][component].strip()
        if element < len(segment) and component < len(segment[element])
        else ""
    )


@dataclass
class _Item:
    position: str
    ids: list[tuple[str, str]] = field(default_factory=list)
    descriptions: list[str] = field(default_factory=list)
    quantities: list[str] = field(default_factory=list)
    unit: str = ""
    continues: bool = False
    in_schedule: bool = False

    def add(self, tag: str, segment: Segment) -> None:
        if tag in ("LIN", "PIA"):
            elements = [3] if tag == "LIN" else range(2, len(segment))
            self.ids += [(_at(segment, element), _at(segment, element, 1)) for element in elements]
        elif tag == "IMD" and len(segment) > 3 and (pieces := segment[3][3:5]):
            self._describe(pieces)
        elif tag == "FTX" and len(segment) > 4:
            self.descriptions.append(" ".join(segment[4]))
        elif tag in ("SCC", "LOC"):
            self.in_schedule = bool(self.quantities)
        elif tag == "QTY" and _at(segment, 1) == _ORDERED and not self.in_schedule:
            self.quantities.append(_at(segment, 1, 1))
            self.unit = _at(segment, 1, 2)

    def _describe(self, pieces: list[str]) -> None:
        """Text is cut wherever a piece is full, even in the middle of a word."""
        if self.descriptions:
            starts_word = re.match(r"[A-Z][a-z]{2}", pieces[0])
            self.descriptions[-1] += ("" if self.continues and not starts_word else " ") + "".join(pieces)
        else:
            self.descriptions.append("".join(pieces))
        self.continues = len(pieces[-1]) >= _FULL_DESCRIPTION_PIECE

    def line(self) -> OrderLine:
        every_id = [item_id for item_id, _ in self.ids]
        sellers = [item_id for item_id, qualifier in self.ids if qualifier in _SELLERS_ID]
        texts = filled([*(sellers or every_id), *self.descriptions])
        return OrderLine(
            self.position,
            texts,
            defined_number(" / ".join(self.quantities)),
            self.unit,
            filled(every_id),
            filled(every_id),
        )


def _lines(segments: Iterator[Segment]) -> Iterator[OrderLine]:
    item, in_message = None, False
    for segment in segments:
        tag = _at(segment, 0)
        if item and tag in ("LIN", "UNS", "UNT", "UNH"):
            yield item.line()
            item = None
        if tag == "UNH" and _at(segment, 2) != "ORDERS":
            raise _broken(f"the message is {clip(_at(segment, 2)) or 'unnamed'}, not ORDERS")
        if tag == "LIN":
            item = _Item(_at(segment, 1))
        if item:
            item.add(tag, segment)
        in_message = tag in ("UNH", "LIN") or (in_message and tag != "UNT")
    if in_message:
        raise _broken("it ends before UNT, so lines may be missing")
