"""Makes an order line of each item of a printed table."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import reduce

from couplings.orders.documents import words
from couplings.orders.documents.claims import Terms
from couplings.orders.documents.commercial.columns import TermColumns
from couplings.orders.documents.commercial.dates import dates_in
from couplings.orders.documents.commercial.labels import opening_date
from couplings.orders.documents.commercial.line_text import terms_in
from couplings.orders.documents.joining import join_rows
from couplings.orders.documents.model import DecimalMark, Hints, Notice, OrderLine, filled
from couplings.orders.documents.numbers import marks_shown
from couplings.orders.documents.printed.counting import count, inner_schedule
from couplings.orders.documents.printed.header import TEXT_ROLES, Column
from couplings.orders.documents.printed.items import Item, is_total
from couplings.orders.documents.printed.placing import Grid, PlacedRow
from couplings.orders.documents.tables.columns import Columns
from couplings.orders.documents.tables.rows import RowReader

_ARTICLE_NUMBER = re.compile(r"(?=(?:\D*[0-9]){3})\S{4,30}(?<![.-])")


def lines_of(items: Sequence[Item], hints: Hints) -> Iterator[OrderLine]:
    rows = (row for item in items for row in item.rows)
    marks = marks_shown(text for row in rows for text in row.texts("quantity", "price", "amount"))
    mark = next(iter(marks)) if len(marks) == 1 else None
    readers = {grid: _reader(grid, hints) for grid in {item.grid for item in items}}
    priced = {item.grid for item in items if any(row.texts("price", "amount") for row in item.rows)}
    for item in items:
        line = _line(item, readers[item.grid], mark, hints)
        is_bare = not any(row.texts("line", "unit", "price", "amount") for row in item.rows)
        if item.grid in priced and is_bare and str(line.quantity).isdigit():
            line.notices += (Notice("quantity-unsure", "quantity-unconfirmed", str(line.quantity)),)
        yield line


def _reader(grid: Grid, hints: Hints) -> RowReader:
    """For all but the texts, which a page breaks into rows."""
    columns = Columns()
    for at, column in enumerate(grid.columns):
        if column.role == "quantity":
            columns.quantities.append(at)
        elif column.role in ("line", "unit"):
            setattr(columns, column.role, at)
        elif column.role:
            columns.others[at] = column.role
    return RowReader([column.name for column in grid.columns], columns, hints)


def _cell(item: Item, name: Column) -> str:
    """By place, since each page has columns of its own."""
    if name.role in TEXT_ROLES:
        return ""
    texts = [
        p.text for row in item.rows for c, p in row.cells if c and (c.name, c.role) == (name.name, name.role)
    ]
    return texts[0] if texts and name.role in ("line", "unit") else join_rows(texts)


def _line(item: Item, reader: RowReader, mark: DecimalMark | None, hints: Hints) -> OrderLine:
    schedule = inner_schedule(item)
    sums = [row for row in item.rows if is_total(row) or _is_price_row(row) or row in schedule]
    line = reader.line([_cell(item, column) for column in item.grid.columns])
    line.position, line.page, line.table = line.position.strip("#.)"), item.rows[0].row.page, item.table
    line.ids, texts = _wording([row for row in item.rows if row not in sums], hints)
    line.texts = filled([*line.ids, *texts])
    line.other_texts += tuple(phrase.text for row in sums if row not in schedule for phrase in row.wording)
    line.notices += tuple(notice for row in item.rows for notice in row.row.notices)[:1]
    line.terms = _terms(item, reader.term_columns, line.ids, schedule)
    count(line, item, schedule, mark or hints.decimal)
    return line


def _terms(item: Item, reader: TermColumns, ids: Sequence[str], schedule: Collection[PlacedRow]) -> Terms:
    """An item's further rows may add a price, a discount or a date, under a column or with a label."""
    columns = item.grid.columns
    each = [
        reader.terms(
            [" ".join(p.text for c, p in row.cells if c and c.name == column.name) for column in columns]
        )
        for row in item.rows
    ]
    labelled = terms_in(row.row.text for row in item.rows[1:]).filled_from(
        terms_in(phrase.text for phrase in item.rows[0].wording)
    )
    terms = reduce(Terms.filled_from, [*each, labelled])
    further = (opening_date(text) for own in each[1:] for text in own.deliveries)
    scheduled = (typed.text for row in schedule for typed in dates_in(row.row.text))
    unowned = [number for number in ids if number not in (terms.buyer_article, terms.supplier_article)]
    return terms._replace(
        prices=filled(text for own in each for text in own.prices) or terms.prices,
        amounts=tuple(text for own in each for text in own.amounts),
        deliveries=filled([*each[0].deliveries, *further, *labelled.deliveries, *scheduled]),
        article=unowned[0] if len(unowned) == 1 else each[0].article or labelled.article,
        claims=tuple(
            {claim: None for own in (*each, labelled) for claim in own.claims}
            | dict.fromkeys(reader.head_claims())
        ),
    )


def _is_price_row(row: PlacedRow) -> bool:
    """As in "Discount 5 %  −12.00": a word or two before figures, on a row of its own."""
    label = " ".join(phrase.text for phrase in row.wording)
    return (
        not row.position
        and not row.quantity
        and bool(row.texts("price", "amount"))
        and bool(words.pattern("price labels").match(label))
    )


def _wording(rows: Sequence[PlacedRow], hints: Hints) -> tuple[tuple[str, ...], list[str]]:
    """The article numbers, and the text of each column."""
    ids: list[str] = []
    streams: dict[str | None, list[str]] = {}
    numbered: set[str] = set()
    for row in rows:
        has_label = False
        for column, phrase in row.cells:
            if column and column.role not in TEXT_ROLES and not (has_label and column.role == "date"):
                continue
            name, text = column.name if column else None, phrase.text
            if words.is_placeholder(text) and row is rows[0]:
                continue
            if has_label:
                streams[None][-1] += f" {text}"
            elif (
                column
                and name not in streams
                and _ARTICLE_NUMBER.fullmatch(text)
                and not hints.holds_code(text)
            ):
                ids.append(text)
                numbered.update([column.name] if column.role == "code" else [])
            elif name in numbered and re.fullmatch(r"\D{3,}", text) and len(row.wording) > 1:
                # A word under an article number labels the rest of its row.
                streams.setdefault(None, []).append(text)
                has_label = True
            else:
                streams.setdefault(name, []).append(text)
    texts = [join_rows(texts) for name, texts in streams.items() if name]
    return filled(ids), [*texts, join_rows(streams.get(None, ()))]
