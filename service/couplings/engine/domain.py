"""The cells of an option: its discrete values, and for a measure the pieces of its axis."""

from collections.abc import Iterable

from couplings.compiler.firings import Pattern, cell_of
from couplings.definition.options import Option, Value
from couplings.wording import tidy


class Domain:
    """A measure's number cells come first: below cut 0, at cut 0, between cuts 0 and 1, and so on.

    Every rule treats all the numbers in one cell alike.
    """

    def __init__(self, option: Option, cuts: Iterable[float]) -> None:
        self._option = option
        self.cuts: list[float] = sorted(map(tidy, {0, *cuts})) if option.is_measure else []
        self.number_cells = 2 * len(self.cuts) + 1 if option.is_measure else 0
        self.numbers = (1 << self.number_cells) - 1
        self.points = sum(1 << cell for cell in range(1, self.number_cells, 2))
        """Every other cell, from the second on."""
        numbers = [self.cuts[cell // 2] if cell % 2 else None for cell in range(self.number_cells)]
        self.values: list[Value | None] = [*numbers, *option.values]
        """The one value in each cell, or None for an interval."""
        self.cells = {value: cell for cell, value in enumerate(self.values) if value is not None}
        # No length is zero or less, whatever the rules say.
        first = self.cells[0] + 1 if option.is_measure else 0
        self.everything = (1 << len(self.values)) - (1 << first)
        self._fired: dict[Pattern, int] = {}

    def cut_at(self, more: Iterable[float]) -> "Domain":
        return Domain(self._option, [*self.cuts, *more])

    def cell(self, number: float) -> int:
        return cell_of(self.cuts, number)

    def ends(self, cell: int) -> tuple[float | None, float | None]:
        """The cuts on either side of an interval. A point is both its ends."""
        low, high = (cell - 1) // 2, cell // 2
        return self.cuts[low] if low >= 0 else None, self.cuts[high] if high < len(self.cuts) else None

    def sample(self, cell: int) -> Value:
        """A value in the cell; in an interval a whole number, if there is one."""
        if (value := self.values[cell]) is not None:
            return value
        low, high = self.ends(cell)
        if low is None:
            return self.cuts[0] - 1
        whole = int(low // 1) + 1
        return whole if high is None or whole < high else round((low + high) / 2, 6)

    def only_value(self, cells: int) -> Value | None:
        return self.values[cells.bit_length() - 1] if cells.bit_count() == 1 else None

    def fired(self, pattern: Pattern) -> int:
        """The cells in which a compiled pattern fires."""
        if pattern not in self._fired:
            edges = [
                0,
                *(self.cells[cut] + step for cut in pattern.cuts for step in (0, 1)),
                self.number_cells,
            ]
            spans = (
                (1 << edges[at + 1]) - (1 << edges[at])
                for at, mark in enumerate(pattern.cells)
                if mark == "1"
            )
            self._fired[pattern] = sum(spans) + sum(1 << self.cells[word] for word in pattern.words)
        return self._fired[pattern]
