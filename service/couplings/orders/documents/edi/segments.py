"""What EDIFACT and X12 have in common."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from couplings import limits
from couplings.errors import LimitError
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, notes_of
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number

Segment = list[list[str]]
"""The tag, then the elements, each with its components."""


def at(segment: Segment, element: int, component: int = 0) -> str:
    return (
        segment[element][component].strip()
        if element < len(segment) and component < len(segment[element])
        else ""
    )


def components(segment: Segment, element: int) -> list[str]:
    return segment[element] if element < len(segment) else []


@dataclass
class Item:
    position: str
    sellers_ids: list[str] = field(default_factory=list)
    other_ids: list[str] = field(default_factory=list)
    substitutes: list[str] = field(default_factory=list)
    attributes: list[str] = field(default_factory=list)
    quantities: list[Typed] = field(default_factory=list)
    deliveries: list[Typed] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def line(self, descriptions: Iterable[str]) -> OrderLine:
        ids = filled([*self.sellers_ids, *self.other_ids])
        line = OrderLine(
            self.position,
            filled([*(filled(self.sellers_ids) or ids), *descriptions]),
            defined_number(" / ".join(quantity.figure for quantity in self.quantities)),
            self.quantities[0].unit if self.quantities else "",
            other_texts=ids,
            ids=ids,
            attributes=filled(self.attributes),
            substitutes=filled(self.substitutes),
            notices=tuple(dict.fromkeys(self.notices)),
        )
        apply_schedule(line, self.deliveries)
        return line


@dataclass
class Message:
    number: str = ""
    segments: int = 0
    lines: list[OrderLine] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add_line(self, line: OrderLine) -> None:
        if len(self.lines) == limits.ORDER_LINES:
            raise LimitError("limit-lines", limit=limits.ORDER_LINES)
        self.lines.append(line)

    @property
    def total_quantity(self) -> float:
        return sum(line.quantity for line in self.lines if isinstance(line.quantity, float))

    def document(self) -> Document:
        return Document(self.lines, self.number, list(dict.fromkeys(self.notices)), notes_of(self.notes))


def unclosed(tag: str) -> Notice:
    return Notice("lines-lost", "order-unclosed", tag)


def stray(segment: Segment) -> Notice:
    return Notice(
        "lines-lost", "order-stray-segment", " ".join(part for element in segment for part in element)
    )
