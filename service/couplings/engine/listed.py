"""A family, and beside it the part of it that a shop lists.

What is listed of a variant is a union of boxes, and in a box each measure is independent of the others again.
So a box can stand wherever a variant does, and the whole engine works on boxes unchanged.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import pairwise
from operator import or_
from typing import NamedTuple

from couplings.definition.options import Value
from couplings.engine.bits import Masks, from_positions, lowest, positions
from couplings.engine.join import Variant, join
from couplings.engine.model import Model

Point = tuple[Value | None, ...]
"""A value for each of the family's measures. None is any value."""
Way = Sequence[Collection[Point]]
"""One way in which a variant is listed: a coupling must match a point of each of these sets."""
Box = tuple[int, ...]
"""The cells of each measure."""

_FEW_BOXES, _RUN = 12, 10


class _CellClass(NamedTuple):
    """Cells of a measure that the same boxes have."""

    boxes: int
    good_in: int
    cells: int


class ListedModel(Model):
    """The family's own variants keep their positions. The boxes follow, variant by variant."""

    def __init__(self, base: Model, ways: Mapping[int, Sequence[Way]]) -> None:
        """`ways` has the position of each variant that is listed at all."""
        self.family, self.tables, self.tables_behind = base.family, base.tables, base.tables_behind
        self._measures = list(base.profiles)
        sets = {id(points): points for some in ways.values() for way in some for points in way}
        self.domains = dict(base.domains)
        for at, name in enumerate(self._measures):
            values = {point[at] for points in sets.values() for point in points}
            self.domains[name] = base.domains[name].cut_at(v for v in values if isinstance(v, int | float))
        merged = {key: _merged(map(self._box, points)) for key, points in sets.items()}
        variants = list(join(self.family, self.tables, self.domains))
        self._origins = list(range(base.size))
        for position in sorted(ways):
            own = variants[position]
            whole = tuple(own.cells[name][0] for name in self._measures)
            found = (_common(whole, [merged[id(points)] for points in way]) for way in ways[position])
            for box in _merged(_needed(sorted(found, key=len))):
                variants.append(self._narrowed(own, box))
                self._origins.append(position)
        self._cells_of = [variant.cells for variant in variants]
        self._index(variants)
        self.listed = self.everything >> base.size << base.size
        self._unlisted = base.everything
        origins = [*self._origins, -1]
        ends = (at for at, (own, following) in enumerate(pairwise(origins)) if own != following)
        self._last = self.listed & from_positions(ends, self.size)
        """The last box of each variant."""
        self._others = self.listed & ~self._last
        self._classes = {name: self._cell_classes(name) for name in self._measures}
        self._lifted = lru_cache(256)(self._lift)

    def _box(self, point: Point) -> Box:
        return tuple(
            [
                -1 if value is None else 1 << self.domains[name].cells[value]
                for name, value in zip(self._measures, point, strict=True)
            ]
        )

    def _narrowed(self, variant: Variant, box: Box) -> Variant:
        cells = {
            name: (own, own & variant.cells[name][1]) for name, own in zip(self._measures, box, strict=True)
        }
        return Variant(
            dict(variant.choices), variant.valid and all(good for _, good in cells.values()), cells
        )

    def _cell_classes(self, measure: str) -> list[tuple[int, list[_CellClass]]]:
        """In runs of neighbours, each with all their boxes, since a size has only a stretch of the axis."""
        classes: dict[Masks, int] = defaultdict(int)
        for cell, (either, best) in enumerate(self._by_cell[measure]):
            classes[either & self.listed, best & self.listed] |= 1 << cell
        found = [_CellClass(*masks, cells) for masks, cells in classes.items() if masks[0]]
        runs = (found[at : at + _RUN] for at in range(0, len(found), _RUN))
        return [(reduce(or_, (member.boxes for member in run)), run) for run in runs]

    def cells(self, measure: str, variants: int, good_among: int = -1) -> tuple[int, int]:
        """A long list has many more profiles than cells."""
        possible = good = 0
        if variants.bit_count() <= _FEW_BOXES:
            while variants:
                position = variants.bit_length() - 1
                variants ^= (bit := 1 << position)
                either, best = self._cells_of[position][measure]
                possible, good = possible | either, good | (best if bit & good_among else 0)
            return possible, good
        if good_among == -1 or variants & self._unlisted or len(self.profiles[measure]) < 2 * _FEW_BOXES:
            return super().cells(measure, variants, good_among)
        valid = variants & good_among
        for boxes, run in self._classes[measure]:
            for either, best, cells in run if variants & boxes else ():
                if valid & best:
                    good |= cells
                elif variants & either:
                    possible |= cells
        return possible | good, good

    def origin(self, position: int) -> int:
        return self._origins[position]

    def count(self, variants: int) -> int:
        return self.one_box_each(variants).bit_count()

    def one_box_each(self, boxes: int) -> int:
        """The last box of each variant that has one of these. The sum carries into it from any other."""
        return ((boxes & self._others) + self._others | boxes) & self._last

    def boxes_from(self, boxes: int, start: int) -> Iterator[tuple[int, int]]:
        """Each variant from this position on, with those of the boxes that are its own."""
        while boxes:
            position, later = self._origins[first := lowest(boxes)], self._last >> lowest(boxes)
            own = boxes & (1 << first + lowest(later) + 1) - 1
            boxes ^= own
            if position >= start:
                yield position, own

    def in_family(self, boxes: Masks) -> Masks:
        """The family's variants that these belong to."""
        size = self._unlisted.bit_length()
        possible, valid = (
            from_positions(map(self.origin, positions(self.one_box_each(m))), size) for m in boxes
        )
        return possible, valid

    def from_family(self, variants: Masks) -> Masks:
        """With their boxes."""
        return self._lifted(variants[0]), self._lifted(variants[1]) & self.valid

    def _lift(self, variants: int) -> int:
        digits = bin(variants)[:1:-1].ljust(self.size, "0")
        return int("0" + "".join(map(digits.__getitem__, reversed(self._origins))), 2)


def _common(whole: Box, sets: Sequence[Sequence[Box]]) -> list[Box]:
    boxes = [whole]
    for others in sets:
        overlaps = (
            tuple([a & b for a, b in zip(box, other, strict=True)]) for box in boxes for other in others
        )
        boxes = [box for box in overlaps if all(box)]
    return boxes


def _needed(ways: Sequence[Sequence[Box]]) -> Iterator[Box]:
    """Without the boxes that lie within the first, as a whole coupling often lies within its parts."""
    boxes = [box for way in ways for box in way]
    yield from boxes[:1]
    yield from (
        box for box in boxes[1:] if any(own & ~first for own, first in zip(box, boxes[0], strict=True))
    )


def _merged(boxes: Iterable[Box]) -> list[Box]:
    """Boxes that differ in one measure only are one box."""
    found = list(dict.fromkeys(boxes))
    for at in range(len(found[0])) if len(found) > 1 else ():
        rests: dict[Box, int] = defaultdict(int)
        for box in found:
            rests[box[:at] + box[at + 1 :]] |= box[at]
        found = [(*rest[:at], cells, *rest[at:]) for rest, cells in rests.items()]
    return found
