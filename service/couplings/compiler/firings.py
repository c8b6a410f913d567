"""Where a rule fires: the compiler's result, and the engine's input."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from couplings.definition.options import Value


@dataclass(frozen=True)
class Pattern:
    """The values of a measure for which a rule fires.

    n cuts divide the axis into 2n + 1 cells: below the first cut, at it, between it and the next,
    and so on. `cells` has a 1 for each cell that fires. Without a measure it is just "1".
    """

    cuts: tuple[float, ...] = ()
    cells: str = "1"
    words: tuple[str, ...] = ()

    def fires(self, value: Value) -> bool:
        if isinstance(value, str):
            return value in self.words
        return self.cells[cell_of(self.cuts, value)] == "1"


Firings = Mapping[tuple[str, ...], Pattern]
"""The values of a rule's discrete options → the pattern. Other combinations do not fire."""


def cell_of(cuts: Sequence[float], number: float) -> int:
    position = bisect_left(cuts, number)
    return 2 * position + (position < len(cuts) and cuts[position] == number)
