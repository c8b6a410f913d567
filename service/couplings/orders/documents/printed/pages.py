"""The orders on a run of pages: from their tables, or else from their prose."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, groupby, pairwise, takewhile

from couplings.orders.documents.claims import Claim
from couplings.orders.documents.commercial.heads import claims_in
from couplings.orders.documents.cross_checks import carried_to_no_page, lost_lines
from couplings.orders.documents.heads import order_number, table_under, titled_purpose
from couplings.orders.documents.model import (
    Document,
    Hints,
    Notice,
    OrderLine,
    Passage,
    passages_of,
    within_limit,
)
from couplings.orders.documents.printed import prose, surroundings
from couplings.orders.documents.printed.header import headers_of
from couplings.orders.documents.printed.item_lines import lines_of
from couplings.orders.documents.printed.items import Items, Stretch
from couplings.orders.documents.printed.layout import Page, TextRow
from couplings.orders.documents.printed.placing import Grid
from couplings.orders.documents.tables.columns import unexplained

_TITLE_ROWS = 2


def documents_of(pages: Sequence[Page], hints: Hints) -> list[Document]:
    """The last has no lines, and the passages of the pages that belong to no one order."""
    feet = surroundings.feet_of(pages, hints)
    lines, rest, passages = _from_tables(pages, feet, hints)
    if not lines:
        rows = [row for page in pages for row in page.rows if row not in feet]
        lines, rest, passages = prose.read(rows, hints)
    left = {*rest, *feet}
    around = {page.number: [row for row in page.rows if row in left] for page in pages}
    with_lines, is_terms, terms_pages = {line.page for line in lines}, False, set()
    for page in pages:
        is_terms = page.number not in with_lines and (is_terms or surroundings.opens_terms(page))
        terms_pages.update([page.number] if is_terms else [])
        paragraphs = surroundings.paragraphs_in(around[page.number], hints)
        passages += passages_of(paragraphs, "terms" if is_terms else "text", page.number)
        passages += passages_of(page.stamps, "text", page.number)
        passages += passages_of(page.unseen, "unseen", page.number)
    orders = list(_orders(pages, around, within_limit(lines), terms_pages))
    if len(orders) > 1:
        passages = _hand_out(passages, orders)
    return [*orders, Document([], notices=surroundings.missing_pages(pages), passages=passages)]


def _hand_out(passages: Iterable[Passage], orders: list[Document]) -> list[Passage]:
    """Give each order the passages of the pages that have its lines, and return the others."""
    owners = {line.page: at for at, order in enumerate(orders) for line in order.lines}
    shares: dict[int | None, list[Passage]] = defaultdict(list)
    for passage in passages:
        shares[owners.get(passage.page)].append(passage)
    orders[:] = (replace(order, passages=shares[at]) for at, order in enumerate(orders))
    return shares[None]


def _from_tables(
    pages: Sequence[Page], feet: set[TextRow], hints: Hints
) -> tuple[list[OrderLine], list[TextRow], list[Passage]]:
    """Return the lines, the rows that belong to none, and the names of columns that are not known."""
    items = Items(hints)
    grid: Grid | None = None
    names, roles = list[str](), set[str]()
    for page in pages:
        headers = list(headers_of(page, hints))
        starts = [*(_card_start(page, header.first_row, hints) for header in headers), len(page.rows)]
        if grid and not headers:
            items.take(
                Stretch(page, grid, grid.place_rows(row for row in page.rows if row not in feet), False)
            )
        else:
            items.rest += page.rows[: starts[0]]
        for header, (start, end) in zip(headers, pairwise(starts), strict=True):
            rows = [row for row in page.rows[header.after_row : end] if row not in feet]
            table = table_under(row.text for row in page.rows[: header.first_row][-_TITLE_ROWS:])
            above, roles = roles, {column.role for column in header.columns} - {""}
            if table.is_annex or not items.is_open or roles != above:
                items.table = table
            names += (column.name for column in header.columns)
            grid = Grid(header.columns, rows, hints)
            stretch = Stretch(page, grid, grid.place_rows(rows), True)
            items.take(stretch, page.rows[start : header.first_row])
    return list(lines_of(items.found, hints)), items.rest, unexplained(names)


def _card_start(page: Page, header: int, hints: Hints) -> int:
    """A portal may give each item a title, set apart, with a small table of its own under it."""
    if header < 2:
        return header
    above, title, below = page.rows[header - 2 : header + 1]
    is_apart = title.y - above.y > 1.3 * (below.y - title.y)
    return header - (is_apart and len(title.phrases) <= 2 and hints.holds_code(title.text))


def _orders(
    pages: Sequence[Page],
    around: dict[int | None, list[TextRow]],
    lines: Sequence[OrderLine],
    terms_pages: Collection[int | None],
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
        notices += lost_lines(own_lines, [row.text for page in own_pages for row in around[page.number]])
        foot = takewhile(set(around[own_pages[-1].number]).__contains__, reversed(own_pages[-1].rows))
        notices += carried_to_no_page(row.text for row in foot if own_pages[-1].number in by_page)
        claims = _claims([page for page in own_pages if page.number not in terms_pages], around)
        yield Document(list(_repeats_marked(own_lines)), number, notices, claims=claims)


def _claims(pages: Sequence[Page], around: dict[int | None, list[TextRow]]) -> list[Claim]:
    """Each page may repeat the head above its lines."""
    rows = [row for page in pages for row in around[page.number]]
    outside = set(rows)
    return claims_in(rows, {row for page in pages for row in dropwhile(outside.__contains__, page.rows)})


def _repeats_marked(lines: Sequence[OrderLine]) -> Iterator[OrderLine]:
    """A file may hold an order and its copy, or a page twice."""
    first_seen: dict[object, OrderLine] = {}
    for line in lines:
        look = (line.position or line.other_texts, line.texts, line.quantity, line.table)
        first = first_seen.setdefault(look, line)
        is_repeat = first is not line and (line.position or first.page != line.page)
        notice = Notice("not-an-order", "row-repeated", line.position or " ".join(line.texts))
        yield replace(line, notices=(*line.notices, notice)) if is_repeat else line
