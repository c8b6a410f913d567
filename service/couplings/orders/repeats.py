"""Finds the lines of a later table that list an order's items again, so that they are not ordered twice."""

from collections import Counter
from dataclasses import dataclass, field

from couplings import limits
from couplings.answers.shapes import Finding
from couplings.orders.documents.model import OrderLine, SourceTable
from couplings.orders.judge.findings import noticed
from couplings.orders.shapes import LineResult
from couplings.wording import Language, clip


@dataclass
class _Listing:
    """Where an item is ordered."""

    table: SourceTable
    order: str | None
    quantities: Counter[float] = field(default_factory=Counter)

    def has_quantity(self, quantity: float | None) -> bool:
        return quantity in self.quantities or quantity == sum(self.quantities.elements())


@dataclass
class Repeats:
    language: Language
    _listings: dict[str, _Listing] = field(default_factory=dict)
    _highest_position: int | None = None

    def finding(self, line: OrderLine, result: LineResult) -> Finding | None:
        """Take the next line. A repeat holds the order, unless an annex has it with the same quantity."""
        code, goes_on = result["order_code"] or result["designation"], self._goes_on_counting(line.position)
        if not code or not line.table:
            return None
        first = self._listings.get(code)
        is_other_order = first and first.order and result["order"] not in (None, first.order)
        if (
            not first
            or is_other_order
            or (goes_on and not line.table.is_annex and first.table is not line.table)
        ):
            first = self._listings[code] = _Listing(line.table, result["order"])
        if first.table is line.table:
            first.quantities[result["quantity"] or 0] += 1
            return None
        is_annex = line.table.is_annex and first.has_quantity(result["quantity"])
        phrase = "table-annex" if is_annex else "table-repeats"
        return noticed("not-an-order", phrase, clip(code), None, self.language, is_note=is_annex)

    def _goes_on_counting(self, position: str) -> bool:
        """A position above all earlier ones makes a further line, though its item was ordered before."""
        if not position.isdecimal() or len(position) > limits.VALUE_LENGTH:
            return False
        highest, self._highest_position = (
            self._highest_position,
            max(self._highest_position or 0, int(position)),
        )
        return highest is not None and int(position) > highest
