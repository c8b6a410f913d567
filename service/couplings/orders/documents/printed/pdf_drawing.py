"""What a PDF page draws: rules and pictures."""

from collections.abc import Iterator, Sequence
from ctypes import c_float
from functools import cache
from itertools import pairwise
from math import cos, radians, sin
from typing import Any, NamedTuple

from pypdfium2 import PdfMatrix, raw

from couplings import limits
from couplings.errors import LimitError
from couplings.orders.documents.printed.layout import Rule

Point = tuple[float, float]

# In points.
_THICKEST_LINE, _SHORTEST_RULE, _LEVEL = 2.5, 3.0, 0.7


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def area(self) -> float:
        return (self.right - self.left) * (self.bottom - self.top)

    def is_wider_than(self, share: float, other: "Box") -> bool:
        """A rule may be drawn as a picture, but is too low for text."""
        is_high = self.bottom - self.top > 2 * _THICKEST_LINE
        return is_high and self.right - self.left > share * (other.right - other.left)

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


class Turn(NamedTuple):
    """From the page's own axes to those of text that runs at an angle."""

    cos: float
    sin: float

    @staticmethod
    @cache
    def of(degrees: int) -> "Turn":
        return Turn(round(cos(radians(degrees)), 6), round(sin(radians(degrees)), 6))

    @property
    def is_square(self) -> bool:
        return not (self.cos and self.sin)

    def point(self, x: float, y: float) -> Point:
        """Turning a point twice gives it back."""
        return x * self.cos + y * self.sin, x * self.sin - y * self.cos

    def right(self, left: float, bottom: float, right: float, top: float) -> float:
        return (right if self.cos > 0 else left) * self.cos + (top if self.sin > 0 else bottom) * self.sin

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        return _around([self.point(left, bottom), self.point(right, top)])


def _around(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


class Drawing:
    def __init__(self, page: Any, turn: Turn) -> None:
        self.levels: list[Rule] = []
        self.uprights: list[Rule] = []
        self.pictures: list[Box] = []
        self.stroke_count = 0
        self._turn = turn
        for at in range(raw.FPDFPage_CountObjects(page)):
            self._add(raw.FPDFPage_GetObject(page, at), PdfMatrix())

    def _add(self, thing: Any, outer: Any) -> None:
        kind, own = raw.FPDFPageObj_GetType(thing), raw.FS_MATRIX()
        if kind == raw.FPDF_PAGEOBJ_TEXT or not raw.FPDFPageObj_GetMatrix(thing, own):
            return
        matrix = PdfMatrix.from_raw(own).multiply(outer)
        if kind == raw.FPDF_PAGEOBJ_FORM:
            for at in range(raw.FPDFFormObj_CountObjects(thing)):
                self._add(raw.FPDFFormObj_GetObject(thing, at), matrix)
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            self.pictures.append(self._turn.box(*matrix.on_rect(0, 0, 1, 1)))
        elif kind == raw.FPDF_PAGEOBJ_PATH:
            for points in self._outlines(thing, matrix):
                self._add_outline(points)

    def _outlines(self, path: Any, matrix: Any) -> Iterator[list[Point]]:
        """The runs of straight strokes."""
        points: list[Point] = []
        x, y, count = c_float(), c_float(), raw.FPDFPath_CountSegments(path)
        self.stroke_count += count
        if self.stroke_count > limits.PAGE_STROKES:
            raise LimitError("limit-effort")
        for at in range(count):
            segment = raw.FPDFPath_GetPathSegment(path, at)
            if raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_LINETO:
                yield points
                points = []
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            points.append(self._turn.point(*matrix.on_point(x.value, y.value)))
        yield points

    def _add_outline(self, points: Sequence[Point]) -> None:
        if len(points) < 2:
            return
        box = _around(points)
        if box.bottom - box.top <= _THICKEST_LINE:
            middle = (box.top + box.bottom) / 2
            points = [(box.left, middle), (box.right, middle)]
        for left, top, right, bottom in map(_around, pairwise(points)):
            if right - left < _LEVEL and bottom - top > _SHORTEST_RULE:
                self.uprights.append(Rule(left, top, bottom))
            elif bottom - top < _LEVEL and right - left > _SHORTEST_RULE:
                self.levels.append(Rule(top, left, right))
