"""Sorts the rows under a table's header into lines and notes."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from couplings import limits
from couplings.errors import LimitError
from couplings.orders.documents import words
from couplings.orders.documents.commercial.labels import labels_in
from couplings.orders.documents.commercial.line_text import terms_in
from couplings.orders.documents.model import Hints, OrderLine, SourceTable, filled
from couplings.orders.documents.numbers import looks_like_quantity, quantity_readings
from couplings.orders.documents.tables.cells import MarkedRow, Row
from couplings.orders.documents.tables.columns import Columns, by_headers
from couplings.orders.documents.tables.rows import RowReader

_TOTAL_WORD = (
    r"(?:sub|grand)?totals?|sum|vat|tax|net|gross|amount|order|quantity|value|excl|incl|mwst|ust|zzgl|inkl"
    r"|(?:zwischen|end|netto|brutto|gesamt|bestell)?(?:summe|betrag|preis|wert|menge)|netto|brutto|gesamt|grand"
)
# "Total net, EUR:" is a total, and "Total station tripod" is a line.
_TOTAL = re.compile(rf"(?:(?:{_TOTAL_WORD}|eur|usd|chf|gbp)\b[\W\d]*+)++", re.IGNORECASE)


class Entry(NamedTuple):
    line: OrderLine
    row: Row
    """The first, where cells are merged."""
    reader: RowReader


class Body(NamedTuple):
    entries: list[Entry]
    notes: list[Row]


def has_code(row: Row, hints: Hints) -> bool:
    return any(hints.holds_code(text) for text in row if text)


def read_body(rows: Iterable[Row], reader: RowReader, hints: Hints) -> Body:
    entries: list[Entry] = []
    notes: list[Row] = []
    undecided: list[Entry] = []
    follows_line = is_under_label = False
    for row in rows:
        if row == reader.header:
            reader = RowReader(row, reader.columns, hints, SourceTable())
            continue
        line = reader.line(row)
        if follows_line and _shares_cells(row, line, reader.columns):
            entries[-1] = entries[-1]._replace(line=_joined(entries[-1].line, line))
        elif further := _further_header(row, line, hints):
            reader = further
        elif _is_of_head(line, is_under_label=is_under_label) and not has_code(row, hints):
            notes.append(row)
            follows_line, is_under_label = False, True
        elif (not (is_total := _is_total(row, line)) and _has_item(line)) or has_code(row, hints):
            if follows_line and line.quantity == "" and not _is_numbered(line) and not has_code(row, hints):
                line = replace(line, continues=True)
                entries[-1].line.terms = entries[-1].line.terms.filled_from(terms_in(line.texts))
            entries += [*undecided, Entry(line, row, reader)]
            undecided, follows_line, is_under_label = [], True, False
        elif not is_total and looks_like_quantity(str(line.quantity)):
            undecided.append(Entry(line, row, reader))
        else:
            notes.append(row)
            follows_line = follows_line and not is_total
        if len(entries) > limits.ORDER_LINES:
            raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    return _with_last_rows(Body(entries, notes), undecided, follows_line=follows_line)


def _with_last_rows(body: Body, rows: list[Entry], *, follows_line: bool) -> Body:
    """A quantity with no text is a line, unless it ends the table as a sum or under one."""
    total = sum(_figure(entry.line) for entry in body.entries) if rows else 0
    for entry in rows:
        if entry.line.unit or entry.line.attributes or (follows_line and _figure(entry.line) != total):
            body.entries.append(entry)
        else:
            body.notes.append(entry.row)
    return body


def _is_numbered(line: OrderLine) -> bool:
    return line.position[:1].isdigit()


def _is_total(row: Row, line: OrderLine) -> bool:
    return not _is_numbered(line) and (any(map(_TOTAL.fullmatch, line.texts or row)) or _signs_off(line))


def _is_of_head(line: OrderLine, *, is_under_label: bool) -> bool:
    """A form goes on under its table with labels such as "Delivery address:", in the column of positions."""
    if line.quantity != "" or _is_numbered(line):
        return False
    return is_under_label or any(not label.before for label in labels_in(line.position))


def _has_item(line: OrderLine) -> bool:
    return bool(line.texts or _is_numbered(line) or line.substitutes) or any(
        n.rule == "not-read" for n in line.notices
    )


def _further_header(row: Row, line: OrderLine, hints: Hints) -> RowReader | None:
    """A further block of the order may have its columns in another order."""
    if not isinstance(line.quantity, str) or line.quantity[:1].isdigit():
        return None
    columns = by_headers(row, hints.columns)
    if len(columns.quantities) != 1 or not columns.texts or any(map(looks_like_quantity, row)):
        return None
    return RowReader(row, columns, hints, SourceTable())


def _figure(line: OrderLine) -> float:
    if isinstance(line.quantity, str):
        return next(iter(quantity_readings(line.quantity)), 0)
    return line.quantity or 0


def _signs_off(line: OrderLine) -> bool:
    return line.quantity == "" and any(words.key_of(text) in words.keys("sign-offs") for text in line.texts)


def _shares_cells(row: Row, line: OrderLine, columns: Columns) -> bool:
    """Rows under one merged quantity are one line."""
    if not isinstance(row, MarkedRow) or (line.quantity != "" and row.merged.isdisjoint(columns.quantities)):
        return False
    return not row.merged.isdisjoint([*columns.quantities, *columns.texts])


def _joined(line: OrderLine, more: OrderLine) -> OrderLine:
    return replace(
        line,
        texts=filled([*line.texts, *more.texts]),
        ids=filled([*line.ids, *more.ids]),
        other_texts=line.other_texts + more.other_texts,
        attributes=filled([*line.attributes, *more.attributes]),
        notices=line.notices + more.notices,
    )
