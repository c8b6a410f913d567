"""What a person sees of a PDF page. The page is rendered with its text and without, and the two are compared.

That finds text under a box, outside its clip or the page, or in the colour of the paper, all in one way.
"""

from contextlib import closing
from ctypes import c_double
from typing import Any

from pypdfium2 import raw

from couplings.orders.documents.printed.layout import Word
from couplings.orders.documents.printed.pdf_drawing import Turn

_PIXELS_PER_POINT, _LONGEST_SIDE = 2, 3000
_SHADES = bytes(grey // 16 for grey in range(256))
"""Greys within one of these sixteen shades look alike."""
_STRIKE_CONTRAST = 3
"""In shades. A highlighter or a watermark is paler."""
_LOWEST, _HIGHEST, _STEPS = -0.25, 0.8, 21
"""In ems above the baseline. The steps lie below the letters, in their middle, and above them."""
_BELOW, _MIDDLE, _ABOVE = slice(0, 7), slice(8, 17), slice(17, None)


class Ink:
    def __init__(self, page: Any) -> None:
        scale = min(_PIXELS_PER_POINT, _LONGEST_SIDE / max(*page.get_size(), 1))
        self._with_text = self._render(page, scale)
        for text in page.get_objects([raw.FPDF_PAGEOBJ_TEXT]):
            raw.FPDFPageObj_SetIsActive(text, False)
        self._without_text = self._render(page, scale)
        self._letter_box = [c_double() for _ in range(4)]

    def _render(self, page: Any, scale: float) -> bytes:
        with closing(page.render(scale, grayscale=True, draw_annots=False, may_draw_forms=False)) as bitmap:
            self._width, self._height, self._stride = bitmap.width, bitmap.height, bitmap.stride
            # Asking PDFium for each point would be slow, so three points give the whole map.
            self._corners = [
                bitmap.get_posconv(page).to_bitmap(x, y) for x, y in ((0, 0), (1e4, 0), (0, 1e4))
            ]
            return bytes(bitmap.buffer).translate(_SHADES)

    def _pixel(self, x: float, y: float) -> tuple[int, int]:
        """The column and the row of a point of the page. Outside the picture, those of its edge."""
        (left, top), (column_x, row_x), (column_y, row_y) = self._corners
        column = left + (x * (column_x - left) + y * (column_y - left)) / 1e4
        row = top + (x * (row_x - top) + y * (row_y - top)) / 1e4
        return int(max(0, min(self._width - 1, column))), int(max(0, min(self._height - 1, row)))

    def shows_letter(self, text: Any, at: int) -> bool:
        raw.FPDFText_GetCharBox(text, at, *self._letter_box)
        left, right, bottom, top = (side.value for side in self._letter_box)
        (first, last), rows = map(
            sorted, zip(self._pixel(left, top), self._pixel(right, bottom), strict=True)
        )
        # The outermost pixels may have the ink of the next letter.
        inset = 1 if last - first > 3 else 0
        starts = (row * self._stride for row in range(rows[0], rows[1] + 1))
        strips = (slice(start + first + inset, start + last + 1 - inset) for start in starts)
        return any(self._with_text[strip] != self._without_text[strip] for strip in strips)

    def strikes(self, word: Word, turn: Turn) -> bool:
        """Whether a dark band runs through most of the word, with paler paper above and below it."""

        def is_crossed_at(share: float) -> bool:
            x = word.left + share * (word.right - word.left)
            start, end = (self._pixel(*turn.point(x, word.y - at * word.size)) for at in (_LOWEST, _HIGHEST))
            across, down = ((last - first) / _STEPS for first, last in zip(start, end, strict=True))
            pixels = (
                (start[0] + int(step * across), start[1] + int(step * down)) for step in range(_STEPS + 1)
            )
            shades: list[int] = [self._without_text[row * self._stride + column] for column, row in pixels]
            return min(max(shades[_BELOW]), max(shades[_ABOVE])) - min(shades[_MIDDLE]) > _STRIKE_CONTRAST

        return is_crossed_at(0.5) and (is_crossed_at(0.2) or is_crossed_at(0.8))
