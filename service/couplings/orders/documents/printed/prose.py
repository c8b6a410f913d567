"""The items of a letter or an e-mail: lists, labelled blocks and sentences."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from couplings.orders.documents import words
from couplings.orders.documents.heads import order_number
from couplings.orders.documents.joining import join_rows, sentences
from couplings.orders.documents.model import Hints, Note, Notice, OrderLine
from couplings.orders.documents.numbers import (
    figures_in,
    is_product,
    looks_like_quantity,
    mark_by_product,
    quantity_readings,
    readings,
    settle_quantity,
)
from couplings.orders.documents.printed.layout import TextRow

_BULLET = r"[•·▪■●○◦‣►>*–—-]|o(?= )"
# In ems.
_NEXT_ROW, _INDENT = 1.75, 0.5
_SHORTEST_WRAPPED_ROW = 50
_MOST_ROWS = 40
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


def _opens_with_count(text: str) -> bool:
    return bool(count_pattern().match(text))


@dataclass
class _Passage:
    rows: list[TextRow]
    texts: list[str]
    position: str
    is_listed: bool
    has_code: bool = False
    quantity: str | None = None

    @property
    def has_count(self) -> bool:
        return any(opens_with_quantity_label(text) or _opens_with_count(text) for text in self.texts)


def read(rows: Sequence[TextRow], hints: Hints) -> tuple[list[OrderLine], list[TextRow], list[Note]]:
    """The lines, the rows that belong to none, and the sentences beside one."""
    lines: list[OrderLine] = []
    rest: list[TextRow] = []
    notes: list[Note] = []
    passages = _passages(rows, hints)
    for at, passage in enumerate(passages):
        neighbours = passages[max(at - 1, 0) : at + 2]
        is_sibling = (
            passage.is_listed and any(p.is_listed and p.has_code for p in neighbours) and passage.position
        )
        if not (passage.has_code or passage.quantity or passage.has_count or is_sibling):
            rest += passage.rows
            continue
        text, page = join_rows(passage.texts), passage.rows[0].page
        if not passage.is_listed:
            text, others = _sentences_apart(text, hints)
            notes += [Note(sentence, page, "message") for sentence in others]
        lines += [_line(passage, piece) for piece in _items_in(text, hints)]
    return lines, rest, notes


def _passages(rows: Sequence[TextRow], hints: Hints) -> list[_Passage]:
    passages: list[_Passage] = []
    for row in rows:
        quantity, text = _priced_row(row)
        marker = _marker().match(text)
        text = text[marker.end() :] if marker else text
        position = next(filter(None, marker.groups()), "") if marker else ""
        new = _Passage([row], [text], position, bool(marker or quantity), hints.holds_code(text), quantity)
        last = passages[-1] if passages else None
        if last and len(last.rows) < _MOST_ROWS and _continues(last, new):
            last.rows.append(row)
            last.texts.append(text)
            last.has_code = last.has_code or new.has_code or hints.holds_code(join_rows(last.texts[-2:]))
        else:
            passages.append(new)
    return passages


def _continues(last: _Passage, new: _Passage) -> bool:
    above, row, text = last.rows[-1], new.rows[0], new.texts[0]
    if (
        new.quantity
        or words.pattern("closings").match(text)
        or _is_about_the_order(text)
        or (last.has_code and new.has_code and not _wraps(above))
    ):
        return False
    is_close = row.page == above.page and row.below(above) < _NEXT_ROW
    is_indented = row.left > last.rows[0].left + _INDENT * row.size and row.below(above) < 2 * _NEXT_ROW
    is_item = last.has_code or last.is_listed or last.has_count
    if opens_with_quantity_label(text) or (_opens_with_count(text) and looks_like_quantity(text)):
        return is_item and not last.has_count and not new.position
    if new.is_listed:
        return is_item and is_indented and not new.position and not new.has_code
    if _wraps(above) and is_close and not (last.has_code and new.has_code and _opens_with_count(text)):
        return True
    if _opens_with_count(text):
        return last.is_listed and not last.has_count and not last.has_code and is_close
    if len(text.split()) > _LONGEST_DETAIL and text[0].isupper() and not is_indented and not new.has_code:
        is_item = False
    is_label, next_is_label = (bool(re.match(r"[^:]{1,25}: ", row)) for row in (last.texts[-1], text))
    return (is_item and (is_close or (is_indented and last.is_listed))) or (
        is_close and is_label and (new.has_code or next_is_label)
    )


def _is_about_the_order(text: str) -> bool:
    return bool(
        words.pattern("address labels").match(text) or (len(text.split()) < 6 and order_number([text]))
    )


def _wraps(row: TextRow) -> bool:
    return len(row.text) >= _SHORTEST_WRAPPED_ROW and not row.text.endswith((":", "!", "?"))


def _priced_row(row: TextRow) -> tuple[str | None, str]:
    """In a table whose header is not known, price times quantity shows which figure is the quantity."""
    texts = [phrase.text for phrase in row.phrases]
    numeric = [at for at, text in enumerate(texts) if len(figures_in(text)) == 1 and len(text.split()) < 3][
        -6:
    ]
    found = {
        count: (price, amount)
        for count, price, amount in combinations(numeric, 3)
        if re.search(r"[.,][0-9]{2}\b", texts[amount])
        for q in quantity_readings(texts[count])
        for p in readings(figures_in(texts[price])[0])
        for total in readings(figures_in(texts[amount])[0])
        if total and is_product(q, p, total)
    }
    if len(found) != 1:
        return None, row.text
    [(count, (price, amount))] = found.items()
    line = OrderLine("", (), texts[count])
    settle_quantity(line, mark_by_product(texts[count], texts[price], texts[amount]))
    kept = [text for at, text in enumerate(texts) if at not in (count, price, amount)]
    kept[:1] = [f"{text})" if re.fullmatch("[0-9]{1,2}", text) else text for text in kept[:1]]
    return f"{line.quantity:g} {line.unit}" if isinstance(line.quantity, float) else texts[count], " ".join(
        kept
    )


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


def _line(passage: _Passage, text: str) -> OrderLine:
    line = OrderLine(passage.position, (text,), passage.quantity, page=passage.rows[0].page)
    line.quantity_in_text = passage.quantity is None
    line.notices = tuple(
        Notice("not-an-order", "row-struck", row.text) for row in passage.rows if row.is_struck
    )[:1]
    return line
