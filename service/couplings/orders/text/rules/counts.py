"""Rules for counts: 2 off, qty 2, two hubs, set of 4."""

from typing import Literal

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Count
from couplings.orders.text.tokens import Joint

_MOST_PARTS = 12


def _typed(line: Cursor, at: int) -> str:
    term = line.terms[at]
    has_minus = term.gap.endswith("-") and term.joint == Joint.FIELD
    return term.senses["numeral"][0] if "numeral" in term.senses else "-" * has_minus + term.key


def count(line: Cursor, at: int) -> int | None:
    term, after = line.terms[at], at + 1
    of: Literal["pieces", "sets", "unsure"] = "pieces"
    is_no = line.terms[after].key in ("no", "nr") and (
        line.terms[after + 1].shape in ("name", "code") or line.has(after + 1, "maker")
    )
    if line.goes_on(after, "pieces", "sets") or (is_no and line.terms[after].joint <= Joint.SPACE):
        is_product = line.terms[after].key == "x" and (
            (line.is_figure(after + 1) and len(term.key) > 1) or term.key in line.vocabulary.bushes
        )
        if is_product:
            return None
        of = "sets" if line.has(after, "sets") else of
        after += 1
    elif not _counts_what_follows(line, at):
        return None
    elif term.shape == "number" and term.joint == Joint.FIELD and not _is_one_or_plural(line, at):
        # A number that opens the text may be the position.
        of = "unsure"
    line.note(Count(line.place(at, after), _typed(line, at), of))
    return after


def _counted(line: Cursor, at: int) -> int:
    noun = line.skip(at + 1, "harmless", "spare", "maker", "value", "feature", "type", "unbored")
    return noun + 1 if line.terms[noun].key in line.vocabulary.bushes else noun


def _is_one_or_plural(line: Cursor, at: int) -> bool:
    return line.terms[at].key == "1" or line.terms[_counted(line, at)].plural


def _counts_what_follows(line: Cursor, at: int) -> bool:
    term, noun = line.terms[at], line.terms[_counted(line, at)]
    if term.joint <= Joint.TIED or line.terms[at + 1].joint > Joint.SPACE:
        return False
    if term.shape == "number" and not (
        term.key.isdigit() and (int(term.key) <= (999 if at == 0 else _MOST_PARTS))
    ):
        return False
    if term.shape == "word" and line.has(at + 1, "value", "bore", "coupling"):
        return True
    if line.has(at + 1, "coupling") or not noun.senses.keys().isdisjoint(("part", "coupling")):
        return True
    return noun.shape in ("name", "code") and (
        term.shape == "word" or line.has(at - 1, "harmless", "label") or at == 0
    )


def announced_count(line: Cursor, at: int) -> int | None:
    if not (line.figure_follows(at + 1) or line.goes_on(at + 1, "numeral")):
        return None
    after = at + 2 + line.goes_on(at + 2, "pieces")
    line.note(Count(line.place(at, after), _typed(line, at + 1), "pieces"))
    return after


def times(line: Cursor, at: int) -> int | None:
    """The "x 2" that ends a clause, and the x of "W1 48 mm x T4"."""
    is_last = line.terms[at + 2].joint >= Joint.BRACKET and line.terms[at].joint > Joint.TIED
    if line.terms[at].key != "x":
        return None
    joins = line.has(at - 1, "mm", "part", "feature", "value") or line.is_figure(at - 1)
    if joins and (line.goes_on(at + 1, "value", "bore") or line.goes_on(at + 2, "mm", "bore")):
        return at + 1
    return announced_count(line, at) if is_last else None
