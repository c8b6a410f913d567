"""Rules for the words that say which side is meant: motor side, hub 2, both."""

import re

from couplings.codes.notation import BORE
from couplings.definition.measures import read_millimetres
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Side, Stated, Which
from couplings.orders.text.kinds import Kind
from couplings.orders.text.rules.bores import is_fit
from couplings.orders.text.tokens import Joint
from couplings.sizing.motors import frame_shafts

_FRAME = re.compile(r"[0-9]{2,3}(?: ?[SML][AB]?[0-9]?)?(?![^\W_])")
_SHAFT = re.compile("[1-9][0-9]{1,2}")
_ORDINALS: dict[str, Which] = {
    **dict.fromkeys(("1", "a", "i", "first"), "first"),
    **dict.fromkeys(("2", "b", "ii", "second"), "second"),
}
_NUMBERED: tuple[Kind, ...] = ("part", "bore", "side")


def _note(line: Cursor, first: int, after: int, which: Which) -> int:
    opens_clause = (
        line.terms[first].joint >= Joint.STOP or line.back(first, "glue", "and", "for", *_NUMBERED) < 0
    )
    is_heading = ":" in line.terms[line.skip(after, *_NUMBERED)].gap
    line.note(Side(line.place(first, after), which, opens_clause=opens_clause, is_heading=is_heading))
    return after


def role(line: Cursor, at: int) -> int | None:
    """A machine names a side when a side, shaft, hub or figure stands beside it."""
    senses = line.terms[at].senses
    is_role = "machine" not in senses and ("driver" in senses or "driven" in senses)
    if not (is_role or _has_figure(line, at) or _has_half(line, at)):
        return None
    after = at + 1 + line.goes_on(at + 1, "side")
    return _note(line, at, after, "driver" if line.has(at, "driver", "motor", "engine") else "driven")


def _has_figure(line: Cursor, at: int) -> bool:
    """In "for pump 40" the number is the pump's, and in "pump 40" its shaft's."""
    if line.goes_on(at + 1, "with"):
        # As in "the motor has a 42 mm shaft".
        figure = line.skip(at + 1, "with", "glue")
        return line.figure_follows(figure) and line.goes_on(line.skip(figure + 1, "mm"), "bore")
    if not line.figure_follows(at + 1):
        return False
    unit = line.terms[at + 2]
    if unit.joint < Joint.CLAUSE and ("mm" in unit.senses or is_fit(line, at + 2)):
        return True
    is_bare = unit.joint > Joint.TIED and "unit" not in unit.senses
    return (
        is_bare
        and not line.earlier_in_clause(at, "for")
        and _SHAFT.fullmatch(line.terms[at + 1].key) is not None
    )


def _has_half(line: Cursor, at: int) -> bool:
    if line.terms[at].joint == line.terms[at + 1].joint == Joint.BRACKET:
        return isinstance(line.fact_before(at), Stated)
    if line.kinds.isdisjoint(("side", "bore", "part", "value")):
        return False
    is_purpose = line.earlier_in_clause(at, "for")
    given = line.skip(at + 1, "glue") if is_purpose else line.skip(at + 1, "glue", "with")
    if line.goes_on(at + 1, "side") or (line.goes_on(given, "bore", "part") and not line.terms[given].plural):
        return True
    base = line.detail(given, "value") if line.is_near(given) else None
    is_its_name = is_purpose and given == at + 1 and len(line.typed(given)) == 1
    return base in line.vocabulary.options and line.vocabulary.is_sided(base) and not is_its_name


def motor_frame(line: Cursor, at: int) -> int | None:
    """An IEC frame names the motor's shaft."""
    number = line.skip(at + 1, "frame", "size")
    after = line.matched(_FRAME, number) if line.figure_follows(number) else None
    if after is None or line.goes_on(after, "unit", "mm"):
        return None
    is_frame = number > at + 1 or after > number + 1 or line.has(at, "frame")
    if not (is_frame and (shafts := frame_shafts(line.vocabulary.motors, line.terms[number].key))):
        return None
    line.note(Side(line.place(at, number), "driver"))
    return line.state(number, after, "bore", *shafts)


def tagged_bore(line: Cursor, at: int) -> int | None:
    """The DA48 of an order code, apart from its designation."""
    which = _ORDINALS.get(line.typed(at).lower().removeprefix(BORE.lower()))
    is_tag = (
        line.typed(at)[0] == BORE and len(line.typed(at)) == 2 and line.terms[at + 1].joint == Joint.GLUED
    )
    bore = read_millimetres(line.typed(at + 1)) if is_tag and which else None
    if which is None or bore is None or "bore" not in line.vocabulary.options:
        return None
    _note(line, at, at + 1, which)
    return line.state(at + 1, line.skip(at + 2, "mm"), "bore", bore)


def ordinal(line: Cursor, at: int) -> int | None:
    """Hub 1, side B, the second bore, 1. Nabe."""
    term, following = line.terms[at], line.terms[at + 1]
    which = _ORDINALS.get(line.detail(at, "ordinal") or term.key)
    if which is None:
        return None
    leads = line.goes_on(at + 1, *_NUMBERED)
    if "ordinal" in term.senses:
        is_ordinal = leads
    elif leads and following.joint in (Joint.STOP, Joint.TIED):
        is_ordinal = "value" not in term.senses
    else:
        is_ordinal = term.joint <= Joint.SPACE and _numbers_word_before(line, at)
    return _note(line, at, at + 1, which) if is_ordinal else None


def _numbers_word_before(line: Cursor, at: int) -> bool:
    following = line.terms[at + 1]
    is_part_number = line.is_figure(at) and line.comes_after(at, "type") and line.goes_on(at + 1, "value")
    is_hub = line.has(at, "value") and (line.has(at - 1, "part") or line.goes_on(at + 1, "part"))
    is_more = line.goes_on(at + 1, "pieces", "unit", "mm") or (
        following.joint <= Joint.TIED and following.gap != "-"
    )
    is_word = line.typed(at) in ("a", "i")
    return (line.comes_after(at, *_NUMBERED) or is_part_number) and not (is_hub or is_more or is_word)


def side_word(line: Cursor, at: int) -> int | None:
    """The word "side" belongs to a letter or number beside it."""
    is_numbered = line.terms[at + 1].key in _ORDINALS or line.goes_on(at + 1, "value")
    return at + 1 if is_numbered or isinstance(line.fact_before(at), Side | Stated) else None


def one_or_both(line: Cursor, at: int) -> int | None:
    return _note(line, at, at + 1 + line.goes_on(at + 1, "side"), "both" if line.has(at, "both") else "one")
