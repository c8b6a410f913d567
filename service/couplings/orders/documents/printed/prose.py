"""The items of a letter or an e-mail: lists, labelled blocks and sentences."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from couplings.orders.documents import words
from couplings.orders.documents.claims import NO_TERMS, Claim, Terms
from couplings.orders.documents.commercial.labels import currencies_in
from couplings.orders.documents.commercial.line_text import terms_in
from couplings.orders.documents.cross_checks import Prices
from couplings.orders.documents.heads import order_number
from couplings.orders.documents.joining import join_rows, sentences
from couplings.orders.documents.model import Hints, OrderLine, Passage, SourceTable, passages_of
from couplings.orders.documents.numbers import (
    figures_in,
    looks_like_quantity,
    mark_by_product,
    quantity_readings,
    settle_quantity,
)
from couplings.orders.documents.printed.layout import TextRow

_BULLET = r"[•·▪■●○◦‣►>*–—-]|o(?= )"
_LABEL = re.compile(r"[^:]{1,25}: ")
# In ems.
_NEXT_ROW, _INDENT = 1.75, 0.5
_SHORTEST_WRAPPED_ROW = 50
_MOST_ROWS, _MOST_FIGURES = 40, 6
_LONGEST_ITEM = 200
"""In characters, where one sentence has several."""
_SHORTEST_SENTENCE = 5
_LONGEST_DETAIL = 8
"""In words. A longer row under an item, and not set in, goes on with the letter."""


@cache
def _marker() -> re.Pattern[str]:
    number = r"[0-9]{1,4}(?:\.[0-9]{1,2})?"
    labelled = (
        rf"{words.any_of('positions')}\.? ?(?:no\.? ?|nr\.? ?|#)?({number})(?![0-9])(?:[.:)]| [-–]|(?= )|$)"
    )
    return re.compile(
        rf"(?:(?:{_BULLET}) ?)?(?:{labelled}|\(?([0-9]{{1,2}}|[a-z])\)"
        rf"|([0-9]{{1,2}}|[a-z](?=\. [0-9]))\.(?= ))\s*"
        rf"|(?:{_BULLET})\s*(?![0-9]+ ?°)",
        re.IGNORECASE,
    )


@cache
def count_pattern() -> re.Pattern[str]:
    return re.compile(rf"[0-9][0-9.,]{{0,8}} ?(?:×|{words.any_of('counted in')})", re.IGNORECASE)


def opens_with_quantity_label(text: str, *, alone: bool = False) -> bool:
    label = words.pattern("quantity labels").match(text)
    rest = text[label.end() :].lstrip(".:= \t") if label else ""
    return rest[:1].isdigit() and (not alone or looks_like_quantity(rest))


@dataclass
class Block:
    """Rows that belong together: an item, or a paragraph."""

    rows: list[TextRow]
    texts: list[str]
    """Of each row, without its bullet or number."""
    position: str
    is_listed: bool
    has_code: bool
    quantity: str | None
    """Only where a price and an amount show it."""
    terms: Terms

    @property
    def has_count(self) -> bool:
        return any(opens_with_quantity_label(text) or count_pattern().match(text) for text in self.texts)

    @property
    def is_item(self) -> bool:
        return self.has_code or self.is_listed or self.has_count


@dataclass
class Step:
    """From a block to the row under it, which is a block of its own so far."""

    above: Block
    new: Block

    def __post_init__(self) -> None:
        last, row, self.text = self.above.rows[-1], self.new.rows[0], self.new.texts[0]
        self.is_close = row.page == last.page and row.below(last) < _NEXT_ROW
        self.is_indented = (
            row.left > self.above.rows[0].left + _INDENT * row.size and row.below(last) < 2 * _NEXT_ROW
        )
        self.may_wrap = len(last.text) >= _SHORTEST_WRAPPED_ROW and not last.text.endswith((":", "!", "?"))
        self.has_two_codes = self.above.has_code and self.new.has_code
        self.opens_with_count = bool(count_pattern().match(self.text))


def _is_item_quantity(step: Step) -> bool:
    return (
        _is_only_quantity(step) and step.above.is_item and not step.above.has_count and not step.new.position
    )


def _is_only_quantity(step: Step) -> bool:
    return opens_with_quantity_label(step.text) or (step.opens_with_count and looks_like_quantity(step.text))


def _is_about_the_order(step: Step) -> bool:
    is_number = len(step.text.split()) < _SHORTEST_SENTENCE + 1 and order_number([step.text])
    return bool(is_number or words.pattern("address labels").match(step.text))


def _is_bulleted_detail(step: Step) -> bool:
    is_bullet = step.new.is_listed and not step.new.position and not step.new.has_code
    return is_bullet and step.above.is_item and step.is_indented


def _is_count_under_title(step: Step) -> bool:
    is_title = step.above.is_listed and not step.above.has_count and not step.above.has_code
    return is_title and step.opens_with_count and step.is_close


def _is_next_labelled_row(step: Step) -> bool:
    follows_label = _LABEL.match(step.above.texts[-1]) and step.is_close
    return bool(follows_label and (step.new.has_code or _LABEL.match(step.text)))


def _is_sentence(step: Step) -> bool:
    is_long = len(step.text.split()) > _LONGEST_DETAIL and step.text[0].isupper()
    return is_long and not step.is_indented and not step.new.has_code


_JOINS, _PARTS = True, False
RULES: dict[str, tuple[bool, Callable[[Step], object]]] = {
    "a row with its own price": (_PARTS, lambda step: step.new.quantity),
    "a closing": (_PARTS, lambda step: words.pattern("closings").match(step.text)),
    "the order's number or address": (_PARTS, _is_about_the_order),
    "the next code": (
        _PARTS,
        lambda step: step.has_two_codes and (step.opens_with_count or not step.may_wrap),
    ),
    "the item's quantity": (_JOINS, _is_item_quantity),
    "the next item's quantity": (_PARTS, _is_only_quantity),
    "a bulleted detail": (_JOINS, _is_bulleted_detail),
    "the next entry of a list": (_PARTS, lambda step: step.new.is_listed),
    "the rest of a wrapped row": (_JOINS, lambda step: step.may_wrap and step.is_close),
    "a count under a title": (_JOINS, _is_count_under_title),
    "the next count": (_PARTS, lambda step: step.opens_with_count),
    "the next labelled row": (_JOINS, _is_next_labelled_row),
    "a sentence": (_PARTS, _is_sentence),
    "a detail close under an item": (_JOINS, lambda step: step.above.is_item and step.is_close),
    "an indented detail": (_JOINS, lambda step: step.above.is_listed and step.is_indented),
}
"""The first rule that applies says whether a row joins the block above. Otherwise it starts a block."""


def read(rows: Sequence[TextRow], hints: Hints) -> tuple[list[OrderLine], list[TextRow], list[Passage]]:
    """Return the lines, the rows that belong to none, and the sentences beside a line."""
    lines: list[OrderLine] = []
    rest: list[TextRow] = []
    passages: list[Passage] = []
    blocks, table = _blocks(rows, hints), SourceTable()
    for at, block in enumerate(blocks):
        is_among_items = any(near.is_listed and near.has_code for near in blocks[max(at - 1, 0) : at + 2])
        if not (block.has_code or block.quantity or block.has_count or (block.position and is_among_items)):
            rest += block.rows
            # A letter may give its list again, in another language.
            table = SourceTable()
            continue
        text, page = join_rows(block.texts), block.rows[0].page
        if not block.is_listed:
            text, others = _sentences_apart(text, hints)
            passages += passages_of(others, "message", page)
        for piece in _items_in(text, hints):
            line = OrderLine(block.position, (piece,), block.quantity, page=page, table=table)
            line.terms = block.terms.filled_from(terms_in([piece]))
            line.quantity_in_text = block.quantity is None
            line.notices = tuple(notice for row in block.rows for notice in row.notices)[:1]
            lines.append(line)
    return lines, rest, passages


def _blocks(rows: Sequence[TextRow], hints: Hints) -> list[Block]:
    blocks: list[Block] = []
    for row in rows:
        quantity, text, terms = _priced_row(row)
        marker = _marker().match(text)
        text = text[marker.end() :] if marker else text
        position = next(filter(None, marker.groups()), "") if marker else ""
        new = Block(
            [row], [text], position, bool(marker or quantity), hints.holds_code(text), quantity, terms
        )
        if blocks and len((last := blocks[-1]).rows) < _MOST_ROWS and _joins(Step(last, new)):
            last.rows.append(row)
            last.texts.append(text)
            last.has_code = last.has_code or new.has_code or hints.holds_code(join_rows(last.texts[-2:]))
        else:
            blocks.append(new)
    return blocks


def _joins(step: Step) -> bool:
    return next((joins for joins, applies in RULES.values() if applies(step)), _PARTS)


def _priced_row(row: TextRow) -> tuple[str | None, str, Terms]:
    """Return the row's quantity, other text and price, if their product shows which figure is which."""
    cells = [phrase.text for phrase in row.phrases]
    numeric = [at for at, text in enumerate(cells) if len(figures_in(text)) == 1 and len(text.split()) < 3]
    found = {
        count: (price, amount)
        for count, price, amount in combinations(numeric[-_MOST_FIGURES:], 3)
        if re.search(r"[.,][0-9]{2}\b", cells[amount])
        and any(map(Prices([cells[price]], [cells[amount]], (), "").confirm, quantity_readings(cells[count])))
    }
    if len(found) != 1:
        return None, row.text, NO_TERMS
    [(count, (price, amount))] = found.items()
    line = OrderLine("", (), cells[count])
    settle_quantity(line, mark_by_product(cells[count], cells[price], cells[amount]))
    quantity = f"{line.quantity:g} {line.unit}" if isinstance(line.quantity, float) else cells[count]
    text = " ".join(cell for at, cell in enumerate(cells) if at not in (count, price, amount))
    # A small number in a cell of its own is the position.
    text = text.replace(" ", ") ", 1) if count and re.fullmatch("[0-9]{1,2}", cells[0]) else text
    claims = tuple(Claim("currency", code) for code in currencies_in(row.text))
    return quantity, text, Terms((cells[price],), amounts=(cells[amount],), claims=claims)


def _sentences_apart(text: str, hints: Hints) -> tuple[str, list[str]]:
    """From the first sentence with goods or a count to the last, and the others."""
    found = sentences(text)
    telling = [
        at
        for at, sentence in enumerate(found)
        if hints.holds_code(sentence)
        or count_pattern().search(sentence)
        or opens_with_quantity_label(sentence)
    ]
    first, last = (telling[0], telling[-1]) if telling else (0, len(found))
    # A few words more are a detail of the item, and no sentence.
    while last + 1 < len(found) and len(found[last + 1].split()) < _SHORTEST_SENTENCE:
        last += 1
    return " ".join(found[first : last + 1]), [*found[:first], *found[last + 1 :]]


def _items_in(text: str, hints: Hints) -> Iterator[str]:
    """As in "2 × A and 3 × B". Each piece must name its own goods."""
    start = 0
    for joint in re.finditer(
        rf"(?:[,;]|,? {words.any_of('conjunctions')})\s+(?=(?:[^\W\d]+ ){{0,3}}{count_pattern().pattern})",
        text,
        re.IGNORECASE,
    ):
        head, tail = (
            text[start : joint.start()][-_LONGEST_ITEM:],
            text[joint.end() : joint.end() + _LONGEST_ITEM],
        )
        if count_pattern().search(head) and hints.holds_code(head) and hints.holds_code(tail):
            yield text[start : joint.start()]
            start = joint.end()
    yield text[start:]
