"""Says what each stretch of an order was taken for, and by which rule or score."""

from collections.abc import Iterator
from itertools import groupby

from couplings.orders.checking import CheckedOrder
from couplings.orders.shapes import LineResult, PassageResult
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Remark

Row = list[str]
"""A place, a text, what it was taken for, and what decided."""


def explanation(order: CheckedOrder) -> Iterator[Row]:
    for line in order:
        yield _line_row(line)
        if line["kind"] != "other":
            yield from _word_rows(order.lines.words_of(line))
    head = order.head()
    for found in head["orders"]:
        if found["number"]:
            yield [
                "head",
                found["number"],
                f"the number of the {found['purpose']}",
                f"the {head['format']} reader",
            ]
    yield from map(_passage_row, head["passages"])


def _line_row(line: LineResult) -> Row:
    rules = dict.fromkeys(found["rule"] for found in line["findings"])
    taken_for = (
        "other goods" if line["kind"] == "other" else line["order_code"] or f"an unclear {line['kind']}"
    )
    count = f"{line['quantity']} × " if line["quantity"] else ""
    return [_on_page(f"line {line['line']}", line["page"]), line["text"], count + taken_for, ", ".join(rules)]


def _word_rows(words: Cursor) -> Iterator[Row]:
    """One for each run of words that the same rule explains."""
    remarks = {remark.place.first: remark.kind for remark in words.noted(Remark)}
    reasons, reason = [], ("", "")
    for at, term in enumerate(words.terms[: words.length]):
        rule = words.explained_by.get(at)
        name = f"{rule.__module__.rpartition('.')[2]}.{rule.__name__}" if rule else ""
        if words.is_item(at):
            reason = (f"the family's {term.shape}", "names")
        elif rule or at in remarks:
            reason = (remarks.get(at) or next(iter(term.senses), term.shape).replace("_", " "), name)
        reasons.append((reason, term))
    for (taken_for, name), run in groupby(reasons, lambda pair: pair[0]):
        terms = [term for _, term in run]
        yield ["", words.text[terms[0].start : terms[-1].end], taken_for, name]


def _passage_row(passage: PassageResult) -> Row:
    score = "" if passage["score"] is None else f", score {passage['score']:+.2f}"
    taken_for = passage["label"] + (": holds the order" if passage["holds"] else "")
    return [
        _on_page(passage["place"], passage["page"]),
        passage["text"],
        taken_for,
        passage["decided_by"] + score,
    ]


def _on_page(place: str, page: int | None) -> str:
    return f"{place}, p. {page}" if page else place
