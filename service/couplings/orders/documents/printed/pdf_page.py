"""One page of a PDF, turned so that its text runs from left to right."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from ctypes import c_double, c_ushort
from dataclasses import dataclass
from itertools import groupby
from math import atan2, degrees, hypot
from typing import Any
from unicodedata import category, normalize

from pypdfium2 import raw

from couplings import limits
from couplings.errors import LimitError
from couplings.orders.documents.model import Notice
from couplings.orders.documents.printed.layout import OVERLAP, Page, Word, page_of
from couplings.orders.documents.printed.pdf_drawing import Box, Drawing, Turn
from couplings.orders.documents.printed.pdf_ink import Ink

# In ems.
_LETTER_GAP, _OFF_BASELINE, _RAISED_DIGIT = 0.18, 0.4, 0.15
_HYPHENS = (0x02, 0xAD, 0xFFFE)
_HARMLESS_ANNOTATIONS = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP, raw.FPDF_ANNOT_WIDGET)
_EMPHASES = (raw.FPDF_ANNOT_HIGHLIGHT, raw.FPDF_ANNOT_UNDERLINE)
_LARGEST_LOGO, _WIDEST_LOGO = 0.08, 0.35
"""Of the page's area, and of its width."""
_MOST_STROKES_ON_A_BLANK_PAGE = 200


@dataclass(slots=True)
class _Run:
    """A word in the direction of its own text."""

    word: Word
    turn: Turn
    is_seen: bool = True


def read_page(file: Any, at: int) -> Page:
    with closing(file[at]) as source:
        notices = [Notice("not-read", "page-marked", text, at + 1) for text in _annotations(source)]
        if file.formenv:
            # What is typed into a form becomes text of the page, once that is loaded again.
            raw.FPDFPage_Flatten(source, raw.FLAT_NORMALDISPLAY)
    with closing(file[at]) as source, closing(source.get_textpage()) as text:
        if raw.FPDFText_CountChars(text) > limits.PAGE_CHARACTERS:
            raise LimitError("limit-text", limit=limits.PAGE_CHARACTERS)
        ink = Ink(source)
        runs = list(_runs(text.raw, ink))
        lengths: Counter[Turn] = Counter()
        for run in runs:
            lengths[run.turn] += len(run.word.text)
        turn = max(lengths, key=lengths.__getitem__, default=Turn.of(0))
        drawing, paper = Drawing(source.raw, turn), turn.box(*source.get_bbox())
    words = [run.word for run in runs if run.is_seen and run.turn == turn]
    unseen = [run.word for run in runs if not run.is_seen]
    _mark_doubtful(words, unseen, ink, turn)
    page = page_of(at + 1, words, drawing.levels, drawing.uprights)
    page.unseen = [row.text for row in page_of(at + 1, unseen).rows]
    others = (run for run in runs if run.is_seen and run.turn != turn)
    page.stamps = [" ".join(run.word.text for run in group) for _, group in groupby(others, lambda r: r.turn)]
    page.notices = notices
    if _may_show_text(drawing, words, paper):
        notices.append(Notice("not-read", "page-picture", page=at + 1))
    return page


def _mark_doubtful(words: Sequence[Word], unseen: Sequence[Word], ink: Ink, turn: Turn) -> None:
    """Mark what is struck through, and the rows in which a figure cannot be seen."""
    baselines = {
        round(word.y) + off for word in unseen if re.search("[0-9]", word.text) for off in (-1, 0, 1)
    }
    for word in words:
        if round(word.y) in baselines:
            word.mark = "row-unseen"
        elif ink.strikes(word, turn):
            word.mark = "row-struck"


def _runs(text: Any, ink: Ink) -> Iterator[_Run]:
    run: _Run | None = None
    spaces, is_seen, box, x, y = 0, True, raw.FS_RECTF(), c_double(), c_double()
    for at in range(raw.FPDFText_CountChars(text)):
        letter = _letter(raw.FPDFText_GetUnicode(text, at))
        if letter.isspace():
            spaces += not raw.FPDFText_IsGenerated(text, at)
            continue
        raw.FPDFText_GetLooseCharBox(text, at, box)
        raw.FPDFText_GetCharOrigin(text, at, x, y)
        # A point is too small to look for, and a font may lack other letters. Both go with the letter before.
        if letter.isascii() and letter.isalnum():
            is_seen = ink.shows_letter(text, at)
        if run and not spaces and run.is_seen == is_seen and _extends(run, letter, box, x.value, y.value):
            continue
        if run := _start(text, at, letter, box, x.value, y.value):
            run.word.spaces, run.is_seen = spaces, is_seen
            yield run
        spaces = 0


def _letter(code: int) -> str:
    if 0x20 <= code < 0x7F:
        return chr(code)
    if code in _HYPHENS:
        return "-"
    letter = chr(code) if code < 0x110000 else "\ufffd"
    if category(letter) in ("Co", "Cs") or code == 0x7F:
        # Symbol fonts keep their bullets here.
        return "•"
    if "ﬀ" <= letter <= "ﬆ":
        return normalize("NFKC", letter)
    return letter if letter.isprintable() or letter.isspace() else "\ufffd"


def _extends(run: _Run, letter: str, box: Any, x: float, y: float) -> bool:
    word, (left, baseline) = run.word, run.turn.point(x, y)
    # A slanted letter's box is wider than the letter.
    gap = _LETTER_GAP if run.turn.is_square else 1
    # A ligature's letters share one box. A digit that is raised, or printed over another, is not its next.
    is_figure = letter.isdigit() and run.turn.is_square
    overlap, rise = (OVERLAP, _RAISED_DIGIT) if is_figure else (1.1, _OFF_BASELINE)
    is_next = word.left <= left < word.right + gap * word.size and left > word.right - overlap * word.size
    if not is_next or abs(baseline - word.y) > rise * word.size:
        return False
    word.text += letter
    word.right = max(word.right, run.turn.right(box.left, box.bottom, box.right, box.top))
    return True


def _start(text: Any, at: int, letter: str, box: Any, x: float, y: float) -> _Run | None:
    """A scanner lays what it has guessed over its picture, as invisible text. That is not trusted."""
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(text, at, matrix)
    size = abs(raw.FPDFText_GetFontSize(text, at)) * hypot(matrix.c, matrix.d)
    mode = raw.FPDFTextObj_GetTextRenderMode(raw.FPDFText_GetTextObject(text, at))
    if mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE or not all(
        abs(n) < 1e6 for n in (size, x, y, matrix.a, matrix.b)
    ):
        return None
    turn = Turn.of(round(degrees(atan2(matrix.b, matrix.a))) % 360)
    left, baseline = turn.point(x, y)
    right = max(left, turn.right(box.left, box.bottom, box.right, box.top))
    return _Run(Word(letter, left, right, baseline, max(size, 1.0)), turn)


def _annotations(page: Any) -> Iterator[str]:
    """Whatever was written, stamped or drawn on the order after it was made."""
    for at in range(min(raw.FPDFPage_GetAnnotCount(page), limits.PAGE_CHARACTERS)):
        annotation = raw.FPDFPage_GetAnnot(page, at)
        kind, buffer = raw.FPDFAnnot_GetSubtype(annotation), (c_ushort * 2000)()
        raw.FPDFAnnot_GetStringValue(annotation, b"Contents", buffer, 2 * len(buffer))
        raw.FPDFPage_CloseAnnot(annotation)
        text = bytes(buffer).decode("utf-16-le", "replace").rstrip("\0").strip()
        if kind not in _HARMLESS_ANNOTATIONS and (text or kind not in _EMPHASES):
            yield text or "…"


def _may_show_text(drawing: Drawing, words: Sequence[Word], paper: Box) -> bool:
    """A letterhead lies at the edge, or under the text. Any other large picture may show an order line."""
    if not words:
        return bool(drawing.pictures) or drawing.stroke_count > _MOST_STROKES_ON_A_BLANK_PAGE
    margin = 0.2 * (paper.bottom - paper.top)
    return any(
        (picture.area > _LARGEST_LOGO * paper.area or picture.is_wider_than(_WIDEST_LOGO, paper))
        and paper.top + margin < (picture.top + picture.bottom) / 2 < paper.bottom - margin
        and sum(picture.holds(word.left, word.y) for word in words) < 20
        for picture in drawing.pictures
    )
