"""Rules for labels, and the numbers and names that they explain."""

import re

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.kinds import HOLDING, TECHNICAL, Kind
from couplings.orders.text.rules import dates
from couplings.orders.text.tokens import Joint

_ID = re.compile(r"#?(?=[\w./-]{0,30}[0-9])[^\W_]{1,30}+(?:[./_-][^\W_]{1,30}+){0,8}+(?:,[0-9]{2}\b)?")
_BARE_ID = re.compile(
    r"(?:[0-9]{5,}+|(?=(?:[/-]?[0-9]){7})[0-9]++(?:[/-][0-9]++)++|[A-Z]{1,4}-?[0-9]{5,}+|[A-Z]{1,4}(?:-[0-9]{2,}+){2,})"
    r"(?![^\W_]|[.,][0-9])|(?<=\[)[\w-]{3,30}(?=\])"
)
_NO_COUNT = re.compile(
    r"(?:0[0-9]+|[0-9]{4,}|[0-9]{2,}[.,][0-9]{2}|[0-9]+(?:[/-][0-9]{3,})+)(?![^\W_]|[.,/-][0-9])"
)
_SPACED_DIGITS = re.compile(r"\+?[0-9][0-9 ()./-]{5,24}[0-9]")
_BUSH_AND_BORE = re.compile(r"([0-9]{4})[./-][0-9]{2,3}")
STEEL_OR_FIT = re.compile(r"1\.[0-9]{4}|(?:[EFGJKMNPRSefghjkmnprs]|JS|js)[5-9]|M1[0-9]")
_IN_NO_ID: tuple[Kind, ...] = (*HOLDING, "feature", "mm", "shore", "bore")
_IN_NO_NAME: tuple[Kind, ...] = (
    *HOLDING, *TECHNICAL, "coupling", "other_part", "duty", "engine", "pieces", "quantity", "topic", "week",
    "currency", "containing", "with",
)  # fmt: skip
_MOST_NAMES = 5


def article_number(line: Cursor, at: int) -> int | None:
    """Only one that is too long to be a measure, a material or a standard."""
    after = line.matched(_BARE_ID, at)
    if (
        not after
        and line.is_figure(at)
        and line.comes_after(at, "harmless", "office")
        and line.in_commercial_clause(at)
    ):
        after = line.matched(_NO_COUNT, at)
    return after if after and _hides_nothing(line, at, after) else None


def _hides_nothing(line: Cursor, first: int, after: int) -> bool:
    return not any(
        line.is_item(at) or (len(line.terms[at].key) > 1 and line.has(at, *_IN_NO_ID))
        for at in range(first, after)
    )


def identifier(line: Cursor, at: int, *, shortest: int = 1) -> int | None:
    """The number of an order or a machine, unless it is a measure."""
    start = line.skip(at, "number_sign")
    term = line.terms[start]
    if term.joint > Joint.BRACKET:
        return None
    if term.key.isdigit() and line.terms[start + 1].joint > Joint.TIED and not term.senses:
        after = start + 1
    elif not (after := _mixed_id(line, start)):
        return None
    is_measure = line.is_figure(after - 1) and line.goes_on(after, "unit", "mm", "shore", "pieces")
    if is_measure and not dates.week(line, after):
        return None
    return after if start > at or line.terms[after - 1].end - term.start >= shortest else None


def _mixed_id(line: Cursor, at: int) -> int:
    """The term after an id of several terms, or 0."""
    after = line.matched(_ID, at)
    if not after or not _hides_nothing(line, at, after):
        return 0
    typed = line.text[line.terms[at].start : line.terms[after - 1].end]
    bush = _BUSH_AND_BORE.fullmatch(typed)
    is_technical = (
        (line.has(after - 1, "unit") and (line.is_figure(after - 1) or line.is_figure(after - 2)))
        or (bush and bush[1] in line.vocabulary.bushes)
        or (
            STEEL_OR_FIT.fullmatch(typed)
            and not (line.has(at - 1, "machine", "place") and line.terms[at - 1].joint > Joint.GLUED)
        )
    )
    return 0 if is_technical else after


def label(line: Cursor, at: int) -> int | None:
    """As in "order no. 4711"."""
    is_spaced = line.detail(at, "label") == "spaced"
    if (
        is_spaced
        and (after := line.matched(_SPACED_DIGITS, line.skip(at + 1, "number_sign")))
        and _hides_nothing(line, at + 1, after)
    ):
        return after
    if line.comes_after(at, "part") and line.terms[at + 1].key in line.vocabulary.bushes:
        return at + 1
    # In "order 2" the 2 may be a count.
    is_short_id = not line.has(at, "order", "goods") and identifier(line, at + 1)
    return _reference(line, at + 1) or is_short_id or at + 1


def _reference(line: Cursor, at: int) -> int | None:
    if after := identifier(line, at, shortest=3):
        return after
    # As in "quote AN 20931".
    typed = line.typed(at)
    is_prefix = len(typed) <= 3 and typed.isupper() and line.terms[at].joint < Joint.BRACKET
    return (
        identifier(line, at + 1, shortest=4) if is_prefix and not line.has(at, *HOLDING, *TECHNICAL) else None
    )


def topic(line: Cursor, at: int) -> int | None:
    """A price or a quotation makes an enquiry, unless the line says which is meant."""
    if after := _reference(line, at + 1) or dates.sum_of_money(line, line.skip(at + 1, "glue", "both")):
        return after
    if line.earlier_in_clause(at, "qualifier", "containing", "currency", "settled"):
        return at + 1
    if line.goes_on(at + 1, "qualifier") or line.goes_on(
        line.skip(at + 1, "glue", "topic", "office"), "settled", "containing"
    ):
        return at + 1
    detail = line.skip(at + 1, "glue", "harmless", "label", "topic", "number_sign")
    has_detail = (
        line.goes_on(detail, "qualifier", "currency", "month", "week")
        or (line.figure_follows(detail) and (dates.date(line, detail) or dates.amount(line, detail)))
        or (line.comes_after(detail, "label", "number_sign") and _reference(line, detail))
    )
    return at + 1 if has_detail else None


def see(line: Cursor, at: int) -> int | None:
    paper = line.skip(at + 1, "glue")
    return _reference(line, paper + 1) if line.goes_on(paper, "topic", "label") else None


def recalled(line: Cursor, at: int) -> int | None:
    """Goods "as delivered" are ordered again, and goods that are "delivered" are not."""
    return at + 1 if line.earlier_in_clause(at, "qualifier") or line.goes_on(at + 1, "topic") else None


def name_label(line: Cursor, at: int) -> int | None:
    """As in "project North Quay 2". Names have capitals, and end with the clause."""
    after = line.skip(at + 1, "number_sign")
    for count in range(_MOST_NAMES):
        if line.terms[after].joint > Joint.STOP or (count and line.clauses[after] != line.clauses[after - 1]):
            break
        if not (following := identifier(line, after) or _word_of_name(line, after)):
            break
        after = following
    return after


def _word_of_name(line: Cursor, at: int) -> int | None:
    starts_fit = line.terms[at + 1].joint == Joint.GLUED and line.is_figure(at + 1)
    if line.terms[at].shape != "word" or starts_fit or line.has(at, *_IN_NO_NAME):
        return None
    return (
        at + 1 if line.typed(at)[0].isupper() or line.has(at, "machine", "place", "plant", "glue") else None
    )
