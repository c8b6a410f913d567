"""Rules for bores and bushes: Ø38 H7, 48 mm bore, 42/48, bush 2517 x 48."""

import re

from couplings.definition.measures import read_millimetres
from couplings.definition.options import UNBORED
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import BoreWord, Named, Side, Stated
from couplings.orders.text.tokens import Joint

_BUSH_AND_BORE = re.compile(r"([0-9]{4})(?:[.,]([0-9]{1,3}(?:[.,][0-9]+)?))?")


def bush(line: Cursor, at: int) -> int | None:
    """A listed bush anywhere, or any number of four digits after the noun. Its bore may be attached."""
    vocabulary = line.vocabulary
    if not (match := _BUSH_AND_BORE.fullmatch(line.terms[at].key)) or not vocabulary.bushes:
        return None
    noun = line.terms[line.back(at, "size", "type", "number_sign", "label")]
    is_announced = vocabulary.names_bush(noun.senses.get("part", ()))
    if match[1] not in vocabulary.bushes and not is_announced:
        return None
    line.state(at, at + 1, "bush", match[1])
    bore = at + 1 + (line.terms[at + 1].key == "x")
    if match[2]:
        return line.state(at, _past_units(line, at + 1), "bore", read_millimetres(match[2]) or 0)
    if bore > at + 1 and line.figure_follows(bore) and (number := read_millimetres(line.typed(bore))):
        return line.state(at + 1, _past_units(line, bore + 1), "bore", number)
    return at + 1


def _past_units(line: Cursor, at: int) -> int:
    """Past "mm", or the German "er" of "48er"."""
    return at + (
        line.goes_on(at, "mm") or (line.terms[at].key == "er" and line.terms[at].joint <= Joint.TIED)
    )


def is_fit(line: Cursor, at: int) -> bool:
    return line.terms[at].joint < Joint.BRACKET and line.detail(at, "feature") == "H7"


def unit_after_fit(line: Cursor, at: int) -> int | None:
    """As in "38 H7 mm"."""
    return at + 1 if line.is_near(at) and is_fit(line, at - 1) else None


def bore(line: Cursor, at: int) -> int | None:
    """A number is a bore by the word beside it, by its fit, or by following a hub, bush, side or bore."""
    number = read_millimetres(line.typed(at))
    if number is None or "bore" not in line.vocabulary.options:
        return None
    first, after = _announcement(line, at), _past_units(line, at + 1)
    has_unit, has_fit = after > at + 1 or line.terms[at].shape == "inches", is_fit(line, after)
    trailing = line.skip(after, "bore")
    announces_next = line.figure_follows(trailing) and line.terms[trailing].joint <= Joint.STOP
    if first == at and trailing > after and not announces_next:
        after = trailing
    elif not (first < at or has_fit or _stands_where_a_bore_does(line, at, after, has_unit=has_unit)):
        return None
    plural = any(line.terms[inner].plural and line.has(inner, "bore") for inner in range(first, after))
    return line.state(
        at if line.earlier_in_clause(at, "both") else first, after, "bore", number, plural=plural
    )


def _announcement(line: Cursor, at: int) -> int:
    """Where the words start that announce this bore; `at` if none does."""
    first = at
    for before in range(at - 1, at - 6, -1):
        if not line.is_near(before + 1):
            break
        if line.has(before, "bore"):
            first = before
        elif not (line.has(before, "glue", "both", "size") or line.detail(before, "feature") == "H7"):
            break
    return first


def _stands_where_a_bore_does(line: Cursor, at: int, after: int, *, has_unit: bool) -> bool:
    if has_unit and line.goes_on(after, "driver", "driven", "motor", "engine", "machine", "both"):
        return True
    if _opens_pair(line, after) and line.goes_on(line.skip(after + 2, "mm"), "bore"):
        return True
    start = at
    while start > at - 3 and _may_lead_to_bore(line, start - 1, has_unit=has_unit):
        start -= 1
    last = line.fact_before(start) or line.fact_before(at)
    is_close = has_unit or (line.is_near(at) and not line.has(at - 1, "glue", "with"))
    if isinstance(last, Stated) and last.base == "bore":
        return _goes_on_with_list(line, at, after, last, has_unit=has_unit)
    if isinstance(last, Stated) and line.vocabulary.is_sided(last.base):
        return (is_close or _opens_pair(line, after)) and not line.has(at - 1, "and")
    if isinstance(last, Side) and not last.in_passing:
        return is_close or (last.which == "one" and line.is_near(at))
    return (
        has_unit
        if isinstance(last, BoreWord)
        else isinstance(last, Named | Stated) and _opens_pair(line, after)
    )


def _may_lead_to_bore(line: Cursor, at: int, *, has_unit: bool) -> bool:
    is_link = (
        line.has(at, "and", "respectively", "with", "glue", "feature", "part") or line.terms[at].key == "x"
    )
    return is_link or (has_unit and line.has(at, "for"))


def _opens_pair(line: Cursor, after: int) -> bool:
    """As in "42/48" and "42 and 48 mm"."""
    if line.is_figure(after):
        return line.terms[after].gap.strip() == "/"
    is_link = line.terms[after].key == "x" or line.has(after, "and")
    return is_link and line.is_figure(after + 1) and line.goes_on(after + 2, "mm")


def _goes_on_with_list(line: Cursor, at: int, after: int, last: Stated, *, has_unit: bool) -> bool:
    gap = line.terms[at].gap.strip()
    if line.terms[at - 1].key == "x":
        # In "shaft 38 x 80" the 80 is a length.
        is_shaft = line.has(last.place.first, "bore") or isinstance(line.fact_before(last.place.first), Side)
        return last.plural or not (is_shaft or line.terms[after].key in ("shaft", "welle"))
    return line.has(at - 1, "and", "respectively") or gap == "/" or (has_unit and gap == ",")


def unbored(line: Cursor, at: int) -> int | None:
    """U is unbored, and "u." is German for "and"."""
    return None if line.has(at, "and") else line.state(at, at + 1, "bore", UNBORED)


def bore_word(line: Cursor, at: int) -> int | None:
    if len(line.terms[at].key) == 1 and not line.figure_follows(line.skip(at + 1, "bore")):
        return (
            at + 1
            if line.terms[at].key == "ø" and isinstance(line.fact_before(at), Stated | BoreWord)
            else None
        )
    line.note(BoreWord(line.place(at, at + 1)))
    return at + 1
