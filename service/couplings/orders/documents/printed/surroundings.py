"""What stands round a page's lines: its head and foot, its title and number, and its notes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from couplings.orders.documents import words
from couplings.orders.documents.heads import order_number
from couplings.orders.documents.joining import join_rows
from couplings.orders.documents.model import Hints, Notice
from couplings.orders.documents.printed.layout import Page, Phrase, TextRow

# In ems.
_NEXT_ROW, _VALUE_BELOW, _FOOT_GAP = 1.7, 3.0, 2.4
_SHORTEST_WRAPPED_ROW = 30
_NO_NUMBER = re.compile(r"\(|[0-9]{1,5} [A-Z][A-Za-z]")
"""Under a title may stand a remark, a street or a town."""
_HEAD_ROWS, _FOOT_ROWS = 8, 6
_SHORTEST_TERMS = 300
"""In characters."""


@cache
def _page_number() -> re.Pattern[str]:
    return re.compile(
        rf"{words.any_of('pages')}[.: ]{{0,4}}([0-9]{{1,3}})(?: ?(?:of|von|/) ?([0-9]{{1,3}}))?(?![0-9])",
        re.IGNORECASE,
    )


def feet_of(pages: Sequence[Page], hints: Hints) -> set[TextRow]:
    """Rows at the end of a page that give its number, or that stand alike on other pages."""

    def look(row: TextRow) -> tuple[int, str]:
        return round(row.y), _page_number().sub("", row.text)

    seen = Counter(look(row) for page in pages for row in page.rows[-_FOOT_ROWS:])
    feet: set[TextRow] = set()
    for page in pages:
        run: list[TextRow] = []
        for above, row in reversed(list(zip(page.rows, page.rows[1:], strict=False))[-_FOOT_ROWS:]):
            if (seen[look(row)] < 2 and not _page_number().search(row.text)) or hints.holds_code(row.text):
                break
            run.append(row)
            # Two pages may end with the same row of an item, but that stands close under the one above.
            feet.update(run if row.below(above) > _FOOT_GAP else ())
    return feet


def missing_pages(pages: Sequence[Page]) -> list[Notice]:
    """By "page 2 of 3". Terms that follow may be counted apart."""
    found = [
        m
        for page in pages
        if page.number
        for row in page.rows
        for m in _page_number().finditer(row.text)
        if m[2]
    ]
    return [Notice("lines-lost", "order-pages-missing", m[0]) for m in found if int(m[2]) > len(pages)][:1]


def revision_in(rows: Sequence[TextRow]) -> tuple[Notice, ...]:
    """Revisions count from 0, and versions from 1."""
    later = re.compile(
        rf"(?:{words.any_of('revisions')}[^0-9]{{1,8}}0*[1-9]|{words.any_of('versions')}[^0-9]{{1,8}}0*[2-9])[0-9]?",
        re.IGNORECASE,
    )
    for row in rows:
        texts = [phrase.text for phrase in row.phrases]
        for text in filter(later.fullmatch, [*texts, *map(" ".join, pairwise(texts))]):
            return words.not_an_order("change", text)
    return ()


def opens_terms(page: Page) -> bool:
    heads = (
        phrase.text for row in page.rows[:_HEAD_ROWS] for phrase in row.phrases if len(phrase.words) < 12
    )
    is_long = sum(len(row.text) for row in page.rows) > _SHORTEST_TERMS
    return is_long and any(map(words.pattern("terms titles").search, heads))


def number_in(rows: Sequence[TextRow]) -> str:
    """The label may stand before its value or above it. Large type comes first, and sentences last."""
    candidates = []
    for at, row in enumerate(rows):
        for place, phrase in enumerate(row.phrases):
            is_bare = words.key_of(re.split(r" \S*[0-9]", phrase.text)[0]) in words.keys("bare number labels")
            if is_bare or words.pattern("order numbers").search(phrase.text):
                beside = " ".join(other.text for other in row.phrases[place + 1 : place + 3])
                under = [
                    other.text
                    for lower in rows[at + 1 : at + 6]
                    if lower.below(row) < _VALUE_BELOW
                    for other in lower.phrases
                    if other.left < phrase.right
                    and other.right > phrase.left
                    and not _NO_NUMBER.match(other.text)
                ]
                rank = (len(phrase.words) > 6, is_bare, -round(phrase.size))
                label = f"PO {phrase.text}" if is_bare else phrase.text
                candidates += [(rank, f"{label} {value}") for value in (beside, *under[:1])]
    return order_number(text for _, text in sorted(candidates, key=lambda candidate: candidate[0]))


def paragraphs_in(rows: Sequence[TextRow], hints: Hints) -> Iterator[str]:
    """Join the rows of each paragraph, though other text stands beside it."""
    paragraphs: list[tuple[TextRow, list[Phrase]]] = []
    open_ones: list[int] = []
    for row in rows:
        open_ones = [at for at in open_ones if _is_next(paragraphs[at][0], row)]
        for phrase in _statements(row, hints):
            at = next((at for at in open_ones if _wraps(paragraphs[at][1][-1], phrase)), None)
            if at is None:
                open_ones.append(len(paragraphs))
                paragraphs.append((row, [phrase]))
            else:
                paragraphs[at] = (row, [*paragraphs[at][1], phrase])
    return (join_rows(phrase.text for phrase in phrases) for _, phrases in paragraphs)


def _is_next(above: TextRow, row: TextRow) -> bool:
    return row.page == above.page and row.below(above) < _NEXT_ROW


def _wraps(above: Phrase, phrase: Phrase) -> bool:
    is_under = abs(above.left - phrase.left) < 2 * phrase.size and above.words[0].y < phrase.words[0].y
    return is_under and len(above.text) >= _SHORTEST_WRAPPED_ROW and len(above.words) > 3


def _statements(row: TextRow, hints: Hints) -> list[Phrase]:
    """A label goes with its value. A code goes with its whole row, which may have a quantity."""
    if len(row.phrases) > 1 and hints.holds_code(row.text):
        return [Phrase([word for phrase in row.phrases for word in phrase.words])]
    found: list[Phrase] = []
    for phrase in row.phrases:
        if found and (
            found[-1].text.endswith(":")
            or phrase.text[0] == ":"
            or phrase.left - found[-1].right < phrase.size
        ):
            found[-1] = Phrase([*found[-1].words, *phrase.words])
        else:
            found.append(phrase)
    return found
