"""A family, and beside it the part of it that a shop lists.

What is listed of a variant is a union of boxes, and in a box the measures and groups are independent again.
So a box can stand wherever a variant does, and the whole engine works on boxes unchanged.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import pairwise
from operator import or_
from typing import NamedTuple

from couplings.definition.options import Value
from couplings.engine.bits import from_positions, positions
from couplings.engine.caches import model_cache
from couplings.engine.extras import Group
from couplings.engine.join import Variant, join
from couplings.engine.masks import Cells, Variants
from couplings.engine.model import Level, Model

Point = tuple[Value | None, ...]
"""A value for each of the family's measures, and then for each of its extras. None is any value."""
Way = Sequence[Collection[Point]]
"""One way in which a variant is listed: a coupling must match a point of each of these sets."""
Box = tuple[int, ...]
"""The cells of each measure and group."""

_FEW_BOXES, _RUN = 12, 10


class _CellClass(NamedTuple):
    """Cells of a measure that the same boxes have."""

    boxes: Variants
    cells: int


class ListedModel(Model):
    """The family's own variants keep their positions. The boxes follow, variant by variant."""

    def __init__(self, base: Model, ways: Mapping[int, Sequence[Way]]) -> None:
        """`ways` has the position of each variant that is listed at all."""
        self.family, self.tables, self.tables_behind = base.family, base.tables, base.tables_behind
        self.measures, self.groups, self.extras = base.measures, base.groups, base.extras
        self.independent, self.beside_variant = base.independent, base.beside_variant
        self._axes = list(base.profiles)
        sets = {id(points): points for some in ways.values() for way in some for points in way}
        self.domains = dict(base.domains)
        for at, name in enumerate(self.measures):
            values = {point[at] for points in sets.values() for point in points}
            self.domains[name] = base.domains[name].cut_at(v for v in values if isinstance(v, int | float))
        merged = {key: _merged(map(self._box, points)) for key, points in sets.items()}
        variants = list(join(self.family, self.tables, self.domains, self.groups))
        self._origins = list(range(base.size))
        for position in sorted(ways):
            own = variants[position]
            whole = tuple(own.cells[axis].possible for axis in self._axes)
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
        self._classes = {name: self._cell_classes(name) for name in self.measures}
        self._lifted = lru_cache(256)(self._lift)

    def _box(self, point: Point) -> Box:
        measures = [
            -1 if value is None else 1 << self.domains[name].cells[value]
            for name, value in zip(self.measures, point, strict=False)
        ]
        extras = dict(zip(self.extras, point[len(measures) :], strict=True)) if self.extras else {}
        return (*measures, *[group.cells(extras) for group in self.groups])

    def _narrowed(self, variant: Variant, box: Box) -> Variant:
        cells = {
            axis: Cells(own, own & variant.cells[axis].valid)
            for axis, own in zip(self._axes, box, strict=True)
        }
        return Variant(
            dict(variant.choices), variant.valid and all(own.valid for own in cells.values()), cells
        )

    def _cell_classes(self, measure: str) -> list[tuple[int, list[_CellClass]]]:
        """In runs of neighbours, each with all their boxes, since a size has only a stretch of the axis."""
        classes: dict[Variants, int] = defaultdict(int)
        for cell, having in enumerate(self._by_cell[measure]):
            classes[having.among(self.listed)] |= 1 << cell
        found = [_CellClass(boxes, cells) for boxes, cells in classes.items() if boxes.possible]
        runs = (found[at : at + _RUN] for at in range(0, len(found), _RUN))
        return [(reduce(or_, (member.boxes.possible for member in run)), run) for run in runs]

    def cells(self, axis: str, variants: Variants) -> Cells:
        """A long list has many more profiles than cells."""
        boxes, possible, valid = variants.possible, 0, 0
        if boxes.bit_count() <= _FEW_BOXES:
            while boxes:
                position = boxes.bit_length() - 1
                boxes ^= (bit := 1 << position)
                cells = self._cells_of[position][axis]
                possible, valid = (
                    possible | cells.possible,
                    valid | (cells.valid if bit & variants.valid else 0),
                )
            return Cells(possible, valid)
        has_few_profiles = axis not in self._classes or len(self.profiles[axis]) < 2 * _FEW_BOXES
        if has_few_profiles or boxes & self._unlisted or variants.valid & ~self.valid:
            return super().cells(axis, variants)
        for run_boxes, run in self._classes[axis]:
            for having, own in run if boxes & run_boxes else ():
                if variants.valid & having.valid:
                    valid |= own
                elif boxes & having.possible:
                    possible |= own
        return Cells(possible | valid, valid)

    def _count(self, variants: int, chosen: Sequence[tuple[Group, int]], level: Level) -> int:
        """A variant's boxes may overlap, so the boxes are split by the cells that they have."""
        weights = {variants: 1}
        for group, wanted in chosen:
            weighed: dict[int, int] = defaultdict(int)
            for having, cells in self._shared_cells(group.name, level).items():
                for boxes, weight in weights.items() if cells & wanted else ():
                    if left := boxes & having:
                        weighed[left] += weight * (cells & wanted).bit_count()
            weights = weighed
        return sum(weight * self._one_box_each(boxes).bit_count() for boxes, weight in weights.items())

    @model_cache(256)
    def _shared_cells(self, group: str, level: Level) -> dict[int, int]:
        """Boxes → the cells that just these have."""
        having: dict[int, int] = defaultdict(int)
        for boxes, cells in self.profiles[group]:
            for cell in positions(getattr(cells, level)):
                having[cell] |= boxes & self.listed
        shared: dict[int, int] = defaultdict(int)
        for cell, boxes in having.items():
            shared[boxes] |= 1 << cell
        return shared

    def _one_box_each(self, boxes: int) -> int:
        """The last box of each variant that has one of these. The sum carries into it from any other."""
        return ((boxes & self._others) + self._others | boxes) & self._last

    def in_family(self, boxes: Variants) -> Variants:
        """The family's variants that these belong to."""
        size = self._unlisted.bit_length()
        origins = (
            map(self._origins.__getitem__, positions(self._one_box_each(mask)))
            for mask in (boxes.possible, boxes.valid)
        )
        return Variants(*(from_positions(own, size) for own in origins))

    def from_family(self, variants: Variants) -> Variants:
        """With their boxes."""
        return Variants(self._lifted(variants.possible), self._lifted(variants.valid) & self.valid)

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
    """Boxes that differ on one axis only are one box."""
    found = list(dict.fromkeys(boxes))
    for at in range(len(found[0])) if len(found) > 1 else ():
        rests: dict[Box, int] = defaultdict(int)
        for box in found:
            rests[box[:at] + box[at + 1 :]] |= box[at]
        found = [(*rest[:at], cells, *rest[at:]) for rest, cells in rests.items()]
    return found
