"""The orders on a run of pages: from their tables, or else from their prose."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise, takewhile

from couplings.orders.documents.heads import order_number, titled_purpose
from couplings.orders.documents.model import Document, Hints, Note, Notice, OrderLine, within_limit
from couplings.orders.documents.printed import prose, surroundings
from couplings.orders.documents.printed.header import headers_of
from couplings.orders.documents.printed.item_lines import lines_of
from couplings.orders.documents.printed.items import Items, Stretch
from couplings.orders.documents.printed.layout import Page, TextRow
from couplings.orders.documents.printed.placing import Grid


def documents_of(pages: Sequence[Page], hints: Hints) -> list[Document]:
    """The last has no lines, and all the notes."""
    feet = surroundings.feet_of(pages, hints)
    lines, rest = _from_tables(pages, feet, hints)
    notes: list[Note] = []
    if not lines:
        lines, rest, notes = prose.read(
            [row for page in pages for row in page.rows if row not in feet], hints
        )
    left = {*rest, *feet}
    around = {page.number: [row for row in page.rows if row in left] for page in pages}
    with_lines, is_terms = {line.page for line in lines}, False
    for page in pages:
        is_terms = page.number not in with_lines and (is_terms or surroundings.opens_terms(page))
        found = surroundings.notes_in(around[page.number], hints)
        notes += (note._replace(kind="terms") if is_terms else note for note in found)
        notes += [Note(text, page.number) for text in page.stamps]
    orders = list(_orders(pages, around, within_limit(lines)))
    return [*orders, Document([], notices=surroundings.missing_pages(pages), notes=notes)]


def _from_tables(
    pages: Sequence[Page], feet: set[TextRow], hints: Hints
) -> tuple[list[OrderLine], list[TextRow]]:
    items = Items(hints)
    grid: Grid | None = None

    for page in pages:
        headers = list(headers_of(page, hints))
        starts = [*(_card_start(page, header.first_row, hints) for header in headers), len(page.rows)]
        if grid and not headers:
            items.take(Stretch(page, grid, [grid.place(row) for row in page.rows if row not in feet], False))
        else:
            items.rest += page.rows[: starts[0]]
        for header, (start, end) in zip(headers, pairwise(starts), strict=True):
            rows = [row for row in page.rows[header.after_row : end] if row not in feet]
            grid = Grid(header.columns, rows, hints)
            items.take(
                Stretch(page, grid, list(map(grid.place, rows)), True), page.rows[start : header.first_row]
            )
    return list(lines_of(items.found, hints)), items.rest


def _card_start(page: Page, header: int, hints: Hints) -> int:
    """A portal may give each item a title, set apart, with a small table of its own under it."""
    if header < 2:
        return header
    above, title, below = page.rows[header - 2 : header + 1]
    is_apart = title.y - above.y > 1.3 * (below.y - title.y)
    return header - (is_apart and len(title.phrases) <= 2 and hints.holds_code(title.text))


def _orders(
    pages: Sequence[Page], around: dict[int | None, list[TextRow]], lines: Sequence[OrderLine]
) -> Iterator[Document]:
    """A page that bears another number starts another order."""
    by_page = {page: list(run) for page, run in groupby(lines, lambda line: line.page)}
    numbers: list[str] = []
    for page in pages:
        own = surroundings.number_in(around[page.number]) if page.number in by_page or not numbers else ""
        numbers.append(own or (numbers[-1] if numbers else ""))
    first = next(filter(None, numbers), "") or order_number(text for line in lines[:1] for text in line.texts)
    for number, run in groupby(zip(numbers, pages, strict=True), lambda pair: pair[0] or first):
        own_pages = [page for _, page in run]
        titles = [(text, 1.0) for page in own_pages for text in page.stamps]
        titles += [(p.text, p.size) for page in own_pages for row in around[page.number] for p in row.phrases]
        own_lines = [line for page in own_pages for line in by_page.get(page.number, ())]
        # A form's own revision stands at its foot.
        head = takewhile(set(around[own_pages[0].number]).__contains__, own_pages[0].rows)
        notices = titled_purpose(titles) + surroundings.revision_in(list(head))
        yield Document(list(_repeats_marked(own_lines)), number, notices)


def _repeats_marked(lines: Sequence[OrderLine]) -> Iterator[OrderLine]:
    """A file may hold an order and its copy, or a page twice."""
    seen = set()
    for line in lines:
        look = (line.position, line.texts, line.quantity)
        is_repeat = look in seen and line.position
        seen.add(look)
        notice = Notice("not-an-order", "row-repeated", line.position)
        yield replace(line, notices=(*line.notices, notice)) if is_repeat else line
