"""What EDIFACT and X12 have in common.

A reader takes a field by emptying it. Whatever is left in a segment afterwards was not read, and goes to
the format's table of fields.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from couplings import limits
from couplings.errors import LimitError
from couplings.orders.documents.commercial.paths import head_claims, line_terms
from couplings.orders.documents.commercial.remarks import mentions_in
from couplings.orders.documents.fields import UNKNOWN_CODE, FieldTable, Rest, attribute
from couplings.orders.documents.model import Document, Notice, OrderLine, filled
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number

Segment = list[list[str]]
"""The tag, then the elements, each with its components."""

_MUTUALLY_DEFINED = re.compile("Z{2,4}")


def field_table(name: str) -> FieldTable:
    return FieldTable(name, lambda field: (field, re.sub(r"\+.* ", " ", field)))


def at(segment: Segment, element: int, component: int = 0) -> str:
    return (
        segment[element][component].strip()
        if element < len(segment) and component < len(segment[element])
        else ""
    )


def take(segment: Segment, element: int, component: int = 0) -> str:
    return "".join(take_several(segment, element, slice(component, component + 1))).strip()


def take_several(segment: Segment, element: int, components: slice) -> list[str]:
    """The components as they were sent, since a space at the end of one parts two words."""
    if element >= len(segment):
        return []
    taken = segment[element][components]
    segment[element][components] = [""] * len(taken)
    return taken


def take_rest(segment: Segment, rest: Rest) -> None:
    """Hand every field that is left in the segment to `rest`."""
    tag = at(segment, 0)
    if not rest.table.role(f"{tag} 1.1").name:
        rest.notices.append(Notice("not-read", UNKNOWN_CODE, _shown(segment)))
        return
    qualified = f"{tag}+{qualifier}" if (qualifier := at(segment, 1)).isalnum() else tag
    fields = {
        f"{qualified} {element}.{component}": value.strip()
        for element, components in enumerate(segment[1:], 1)
        for component, value in enumerate(components, 1)
        if value.strip()
    }
    for name, value in fields.items():
        # The code ZZZ means "as the text says".
        if not (
            _MUTUALLY_DEFINED.fullmatch(value) and any(rest.table.role(n).name == "text" for n in fields)
        ):
            rest.add(name, value)


class Tree:
    """Segments as elements, so that the paths in a table of fields can read them."""

    def __init__(self, table: FieldTable) -> None:
        self.root, self._groups = Element(""), table.reads["groups"]
        self._group: Element | None = None

    def add(self, segment: Segment) -> None:
        tag, group = at(segment, 0), self._group
        if group is None or tag not in self._groups[group.tag]:
            group = self._group = None
        fields = {
            f"e{element}.{component}".removesuffix(".1"): value
            for element, components in enumerate(segment[1:], 1)
            for component, value in enumerate(components, 1)
        }
        added = SubElement(self.root if group is None else group, tag, fields)
        if tag in self._groups:
            self._group = added


class IdCodes(NamedTuple):
    """The codes by which a format says what an item's id is."""

    sellers: tuple[str, ...]
    buyers: tuple[str, ...]
    drawings: tuple[str, ...]
    substitutes: tuple[str, ...] = ()


@dataclass
class Item:
    position: str
    rest: Rest
    tree: Tree
    buyers_ids: list[str] = field(default_factory=list)
    sellers_ids: list[str] = field(default_factory=list)
    other_ids: list[str] = field(default_factory=list)
    substitutes: list[str] = field(default_factory=list)
    quantities: list[Typed] = field(default_factory=list)
    deliveries: list[Typed] = field(default_factory=list)
    splits: list[Typed] = field(default_factory=list)
    """The quantities for each place. They count where there is no schedule."""

    def add_id(self, number: str, code: str, codes: IdCodes) -> None:
        if code in codes.drawings:
            self.rest.goods.append(attribute("drawing", number))
        elif code in codes.substitutes:
            self.substitutes.append(number)
        elif code in codes.sellers:
            self.sellers_ids.append(number)
        elif code in codes.buyers:
            self.buyers_ids.append(number)
        else:
            self.other_ids.append(number)

    def line(self, descriptions: Iterable[str]) -> OrderLine:
        ids = filled([*self.sellers_ids, *self.buyers_ids, *self.other_ids])
        terms = line_terms(self.tree.root, self.rest.table.reads)._replace(
            buyer_article="".join(filled(self.buyers_ids)[:1]),
            supplier_article="".join(filled(self.sellers_ids)[:1]),
        )
        line = OrderLine(
            self.position,
            filled([*(filled(self.sellers_ids) or ids), *descriptions]),
            defined_number(" / ".join(quantity.figure for quantity in self.quantities)),
            self.quantities[0].unit if self.quantities else "",
            other_texts=ids,
            ids=ids,
            terms=terms,
            substitutes=filled(self.substitutes),
        )
        apply_schedule(self.rest.give_to(line), self.deliveries or self.splits)
        return line


@dataclass
class Message:
    head: Rest
    tree: Tree
    number: str = ""
    segments: int = 1
    lines: list[OrderLine] = field(default_factory=list)

    def add_line(self, line: OrderLine) -> None:
        if len(self.lines) == limits.ORDER_LINES:
            raise LimitError("limit-lines", limit=limits.ORDER_LINES)
        self.lines.append(line)

    @property
    def total_quantity(self) -> float:
        return sum(line.quantity for line in self.lines if isinstance(line.quantity, float))

    def document(self) -> Document:
        notices = list(dict.fromkeys(self.head.head_notices()))
        claims = [*head_claims(self.tree.root, self.head.table.reads), *mentions_in(self.head.texts)]
        return Document(self.lines, self.number, notices, self.head.head_passages(), claims)


def unclosed(tag: str) -> Notice:
    return Notice("lines-lost", "order-unclosed", tag)


def stray(segment: Segment) -> Notice:
    return Notice("lines-lost", "order-stray-segment", _shown(segment))


def _shown(segment: Segment) -> str:
    return " ".join(part for element in segment for part in element)
