"""Finds the lines of a later table that list an order's items again, so that they are not ordered twice."""

from collections import Counter
from dataclasses import dataclass, field

from couplings.answers.shapes import Finding
from couplings.orders.documents.model import OrderLine, SourceTable
from couplings.orders.judge.findings import noticed
from couplings.orders.shapes import LineResult
from couplings.wording import Language, clip

_LONGEST_POSITION = 9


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
    _goes_on: dict[SourceTable | None, bool] = field(default_factory=dict)
    _last_position: int | None = None

    def finding(self, line: OrderLine, result: LineResult) -> Finding | None:
        """Take the next line. A repeat holds the order, unless an annex has it with the same quantity."""
        code, goes_on = result["order_code"] or result["designation"], self._goes_on_counting(line)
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

    def _goes_on_counting(self, line: OrderLine) -> bool:
        """A table whose first position follows the last of the one before has further lines, not repeats."""
        last, is_number = (
            self._last_position,
            line.position.isdecimal() and len(line.position) < _LONGEST_POSITION,
        )
        self._last_position = int(line.position) if is_number else None
        following = (last + 1, last + 10) if last is not None else ()
        return self._goes_on.setdefault(line.table, self._last_position in following)
