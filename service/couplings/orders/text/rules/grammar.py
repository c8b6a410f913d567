"""Rules for small words: where each is harmless, and where it makes a wish."""

from typing import Literal

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Remark, Stated
from couplings.orders.text.kinds import HOLDING, TECHNICAL, Kind
from couplings.orders.text.tokens import Joint

_MAY_FOLLOW_WITH: tuple[Kind, ...] = (
    *TECHNICAL, *HOLDING, "motor", "engine", "machine", "plant", "driver", "driven", "duty", "maker",
    "coupling", "spare", "ordinal", "one_side",
)  # fmt: skip
_LONGEST_QUESTION = 24


def anywhere(_: Cursor, at: int) -> int:
    return at + 1


def remark(line: Cursor, at: int) -> int:
    place = line.place(at, at + 1)
    if request := line.detail(at, "request"):
        line.note(Remark(place, "request", request))
    else:
        kind: Literal["intent", "wish"] = "intent" if line.has(at, "intent") else "wish"
        line.note(Remark(place, kind, line.detail(at, kind) or ""))
    return at + 1


def question(line: Cursor, at: int) -> int | None:
    """After "could you please send us", a question mark ends an order."""
    earlier = range(max(at - _LONGEST_QUESTION, 0), at)
    return at + 1 if any(line.has(before, "polite") for before in earlier) else None


def negation(line: Cursor, at: int) -> int | None:
    """Before anything technical, "without" is a wish. Elsewhere it is just not understood."""
    last = line.fact_before(at)
    follows_bore = isinstance(last, Stated) and last.base == "bore"
    if follows_bore and line.has(at, "respectively") and line.figure_follows(line.skip(at + 1, "bore")):
        return at + 1
    negated = line.skip(at + 1, "glue")
    if line.terms[at].joint == Joint.GLUED or not line.goes_on(negated, "feature", "part", "bore", "value"):
        return None
    line.note(Remark(line.place(at, negated + 1), "wish"))
    return negated + 1


def glue(line: Cursor, at: int) -> int | None:
    """In "und eine fürs Lager" the numeral is no article."""
    stands_alone = not line.is_near(at + 1) or line.has(at + 1, "for", "qualifier")
    return None if stands_alone and line.has(at, "numeral") else at + 1


def number_sign(line: Cursor, at: int) -> int | None:
    """As in "bush no. 2517". Labels and machines take their own."""
    is_named = line.comes_after(at, "part", "size") or line.is_item(at - 1)
    is_sign = line.terms[at].key != "no" or line.terms[at + 1].gap.startswith(".")
    return at + 1 if is_named and is_sign and line.figure_follows(at + 1) else None


def opening(line: Cursor, at: int) -> int | None:
    has_more = line.is_near(at + 1) and not line.is_item(line.skip(at + 1, "glue", "coupling", "maker"))
    return at + 1 if has_more else None


def office(line: Cursor, at: int) -> int | None:
    """An everyday word is harmless in a clause about delivery or payment.

    Before the item it may be the subject, as in "invoice copy XYZ 42".
    """
    leads_to_item = not line.comes_after(at, "glue") and any(
        line.is_item(ahead) and line.clauses[ahead] == line.clauses[at] and ":" not in line.terms[ahead].gap
        for ahead in range(at + 1, at + 7)
    )
    return at + 1 if line.in_commercial_clause(at) and not leads_to_item else None


def with_word(line: Cursor, at: int) -> int | None:
    """After the item, "with" adds something to it. In "ship with order 123" it does not."""
    following = line.skip(at + 1, "glue", "harmless", "numeral", "pieces", "type", "for", "qualifier")
    term = line.terms[following]
    if line.is_near(following) and (
        term.shape != "word" or not term.senses or line.has(following, *_MAY_FOLLOW_WITH)
    ):
        return at + 1
    if line.terms[at + 1].joint == Joint.CLAUSE or ":" in line.terms[at + 1].gap:
        return at + 1
    if line.has(at, "containing") and (
        line.has(following, "topic") or line.has(at - 1, "part", "topic", "currency")
    ):
        return at + 1
    is_about_delivery = line.in_commercial_clause(at) and line.earlier_in_clause(
        at, "harmless", "label", "topic", "office"
    )
    return at + 1 if is_about_delivery and not line.is_item(line.back(at, "harmless", "glue")) else None
