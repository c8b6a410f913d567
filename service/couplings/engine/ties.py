"""Makes the AND of two masks exact where extras are tied to each other.

A variant may allow a paint, and allow a certificate, and yet not both. So the mask of such a value carries
its cells along, and an AND of two from one group keeps only the variants that have a cell of both.
"""

from collections.abc import Mapping, Sequence

from couplings.engine.caches import model_cache


class CellOwners:
    """Which variants have which cells of one group."""

    def __init__(self, variants_and_cells: Sequence[tuple[int, int]]) -> None:
        self._variants_and_cells = variants_and_cells

    @model_cache(8192)
    def having(self, wanted: int) -> int:
        return sum(variants for variants, cells in self._variants_and_cells if cells & wanted)


class Tied(int):
    """A mask over variants, with the cells that are left of some groups. Only `&` keeps the cells."""

    left: Mapping[CellOwners, int]

    def __and__(self, other: int) -> "Tied":
        variants, left = int.__and__(self, other), self.left
        if type(other) is Tied:
            left = {**left, **other.left}
            for owners, cells in other.left.items():
                if owners in self.left:
                    left[owners] = cells & self.left[owners]
                    variants &= owners.having(left[owners])
        both = Tied(variants)
        both.left = left
        return both

    __rand__ = __and__


def tied(owners: CellOwners, cells: int) -> Tied:
    mask = Tied(owners.having(cells))
    mask.left = {owners: cells}
    return mask
