"""An order in running text, with or without tables: a letter, a web page or the body of an e-mail."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, groupby

from couplings import limits
from couplings.errors import LimitError
from couplings.orders.documents import words
from couplings.orders.documents.claims import Claim
from couplings.orders.documents.commercial.heads import claims_in
from couplings.orders.documents.heads import order_number, titled_purpose
from couplings.orders.documents.html_text import PICTURE, Block
from couplings.orders.documents.joining import join_rows
from couplings.orders.documents.model import Document, Hints, Notice, filled, passages_of
from couplings.orders.documents.printed import pages
from couplings.orders.documents.printed.layout import STRUCK, typed_page
from couplings.orders.documents.printed.prose import opens_with_quantity_label
from couplings.orders.documents.replies import signature_start
from couplings.orders.documents.tables.cells import MarkedRow
from couplings.orders.documents.tables.table import HEADER_SEARCH_ROWS, Table, find_header


def is_letter(text: str) -> bool:
    """A bare list has an item on each line. A letter has greetings, or a quantity on a line of its own."""
    lines = [line.strip() for line in text[:20_000].splitlines()[:HEADER_SEARCH_ROWS]]
    return any(
        opens_with_quantity_label(line, alone=True)
        or words.pattern("closings").match(line)
        or (words.pattern("greetings").match(line) and not re.search("[0-9]", line))
        or _is_spaced_header(line)
        for line in lines
    )


def _is_spaced_header(line: str) -> bool:
    return find_header([re.split(r" {2,}", line)], {})[1].strength > 2


def text_blocks(text: str) -> list[Block]:
    """Lines that a tab, bar or semicolon splits, under an order header, are a table."""
    blocks: list[Block] = []
    rows: list[Sequence[str]] = []
    delimiter = ""
    for line in text.splitlines():
        if delimiter not in line or not delimiter:
            found = (d for d in "\t|;" if d in line and find_header([_split(line, d)], {})[1].strength > 2)
            delimiter, rows = "" if line.startswith(">") else next(found, ""), []
            blocks.append(rows if delimiter else line)
        if delimiter and re.search(r"[^\W_]", line):
            rows.append(_split(line, delimiter))
    return blocks


def _split(line: str, delimiter: str) -> list[str]:
    return [cell.strip() for cell in line.split(delimiter)]


def documents_of(blocks: Sequence[Block], hints: Hints) -> list[Document]:
    """A picture above the first words or in the signature is a logo. Any other may say something."""
    written = dropwhile(lambda block: block in ("", PICTURE), blocks[: signature_start(blocks)])
    pictures = [Notice("not-read", "page-picture")] if PICTURE in written else []
    return [
        *_documents([block for block in blocks if block != PICTURE], hints),
        Document([], notices=pictures),
    ]


def _documents(blocks: Sequence[Block], hints: Hints) -> list[Document]:
    tables = {
        at: Table(
            block, hints, " ".join(line for line in blocks[max(at - 2, 0) : at] if isinstance(line, str))
        )
        for at, block in enumerate(blocks)
        if isinstance(block, list) and block
    }
    chosen = {at: t for at, t in tables.items() if t.has_order_header or (hints.columns and t.has_codes)}
    lines = [line for at, block in enumerate(blocks) for line in _lines("" if at in chosen else block)]
    if sum(map(len, lines)) > limits.NOTE_CHARACTERS:
        raise LimitError("limit-text", limit=limits.NOTE_CHARACTERS)
    if not chosen:
        return pages.documents_of([typed_page(lines)], hints)
    paragraphs = filled(join_rows(run) for has_text, run in groupby(map(str.strip, lines), bool) if has_text)
    number, notices = order_number(paragraphs), titled_purpose((line, 1.0) for line in lines)
    documents = [document for table in chosen.values() for document in table.documents()]
    claims = _claims(lines, sum(len(list(_lines(block))) for block in blocks[: min(chosen)]))
    return [
        *(
            replace(d, number=d.number or number, notices=[*d.notices, *notices], claims=[*d.claims, *claims])
            if d.lines
            else d
            for d in documents
        ),
        Document([], passages=passages_of(paragraphs)),
    ]


def _claims(lines: Sequence[str], lines_above: int) -> list[Claim]:
    rows = typed_page(lines).rows
    return claims_in(rows, set(rows[len(typed_page(lines[:lines_above]).rows) :]))


def _lines(block: Block) -> Iterator[str]:
    if isinstance(block, str):
        yield block
    else:
        for row in block:
            is_marked = isinstance(row, MarkedRow) and bool(row.marks)
            yield "   ".join(cell.replace("\n", " ") for cell in row if cell) + STRUCK * is_marked
        yield ""
