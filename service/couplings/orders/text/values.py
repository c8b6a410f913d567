"""Rules for the values of options: size 42, blue, SAE 14, bush 2517 x 48, motor side Ø38."""

import re
from typing import cast

from couplings.definition.measures import read_millimetres
from couplings.definition.options import NONE, UNBORED, Value
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import BoreWord, Fact, Named, Remark, Series, Side, Stated, Which
from couplings.orders.text.kinds import TECHNICAL, Kind
from couplings.orders.text.tokens import Joint
from couplings.orders.text.vocabulary import PAIR, is_bare
from couplings.sizing.selection import frame_shafts

_BUSH_AND_BORE = re.compile(r"([0-9]{4})(?:[.,]([0-9]{1,3}(?:[.,][0-9]+)?))?")
_FRAME = re.compile(r"[0-9]{2,3}(?: ?[SML][AB]?[0-9]?)?(?![^\W_])")
_ORDINALS = {"1": "first", "a": "first", "i": "first", "2": "second", "b": "second", "ii": "second"}
_FIT = ("H7",)


def _note(line: Cursor, first: int, after: int, base: str, *values: Value, plural: bool = False) -> int:
    line.facts.append(Stated(line.place(first, after), base, values, plural))
    return after


def _note_side(line: Cursor, first: int, after: int, which: Which) -> None:
    opens_clause = line.terms[first].joint >= Joint.STOP or line.back(first, "glue", "and", "part", "bore", "side", "for") < 0
    is_heading = ":" in line.terms[line.skip(after, "bore", "part", "side")].gap
    line.facts.append(Side(line.place(first, after), which, False, opens_clause, is_heading))


def _last(line: Cursor, at: int) -> Fact | None:
    """The fact that ends right before this term."""
    return next((fact for fact in line.facts[:-4:-1] if fact.place.after == at), None)


def word(line: Cursor, at: int) -> int | None:
    base, *values = line.terms[at].senses["value"]
    if base != PAIR:
        return _note(line, at, at + 1, base, *values)
    for value in values[1:]:
        _note(line, at, at + 1, values[0], value)
    return at + 1


def size(line: Cursor, at: int) -> int | None:
    """A number after the family's name, or beside the word for size."""
    if "size" not in line.vocabulary.options:
        return None
    typed, after = line.terms[at].key, at + 1
    letter = line.terms[after]
    is_tag = line.terms[after + 1].joint == Joint.GLUED or (letter.joint > Joint.GLUED and line.is_figure(after + 1))
    if letter.joint <= Joint.SPACE and not is_tag and line.vocabulary.read("size", typed + letter.key[:2]):
        typed, after = typed + letter.key, after + (letter.shape == "word")
    value = line.vocabulary.read("size", typed)
    if line.goes_on(after, "pieces") and line.terms[after].key != "x":
        return None
    before = line.back(at, "type", "coupling", "value")
    is_announced = line.comes_after(at, "size") or line.terms[at - 1].shape == "name"
    is_awaited = line.terms[line.back(at, "type", "coupling", "value", "part", "number_sign")].shape == "name" or (line.terms[at - 1].shape == "name" or line.comes_after(at, "coupling") or line.has(before, "size"))
    if not is_announced and (_size_is_stated(line) or not (value and is_awaited)):
        if not (value and line.goes_on(after, "size") and not line.figure_follows(after + 1)):
            return None
        after += 1
    if value is None and typed in line.vocabulary.series:
        line.facts.append(Series(line.place(at, after), typed))
        return after
    return _note(line, at, after, "size", value or typed)


def _size_is_stated(line: Cursor) -> bool:
    return any(isinstance(fact, Stated) and fact.base == "size" and len(fact.values) == 1 for fact in line.facts[-6:])


def size_word(line: Cursor, at: int) -> int | None:
    following = line.terms[at + 1]
    return at + 1 if following.shape in ("number", "name", "code") and following.joint < Joint.CLAUSE else None


def type_word(line: Cursor, at: int) -> int | None:
    """A word such as "version" needs the value that it speaks of."""
    kinds: tuple[Kind, ...] = (*TECHNICAL, "usual", "coupling", "maker", "type")
    following = line.skip(at + 1, "glue", "qualifier", "number_sign", "with")
    has_neighbour = any(line.has(near, *kinds) or line.terms[near].shape in ("name", "code", "number", "inches") for near in (at - 1 if line.is_near(at) else at + 1, following))
    is_agreed = line.goes_on(at + 1, "qualifier") and line.goes_on(line.skip(at + 2, "glue"), "topic", "label", "recalled")
    is_plain = line.comes_after(at, "harmless") or line.goes_on(at + 1, "harmless")
    return at + 1 if has_neighbour or is_plain or is_agreed else None


def hardness(line: Cursor, at: int) -> int | None:
    """92° Shore A, or Shore A 92."""
    number = at if line.is_figure(at) else at + 1
    unit = at + 1 + (line.terms[at + 1].key == "°") if number == at else at
    has_bare_letter = number == at and line.terms[unit].key == "a" and line.terms[unit].joint == Joint.GLUED
    known = line.vocabulary.hardness.get(line.terms[number].key)
    if line.terms[number].shape != "number" or line.terms[max(number, unit)].joint >= Joint.CLAUSE:
        return None
    if not (line.has(unit, "shore") or (has_bare_letter and known)):
        return None
    after = max(number, unit) + 1
    if known:
        return _note(line, at, after, *known)
    line.facts.append(Remark(line.place(at, after), "wish"))
    return after


def keyword(line: Cursor, at: int) -> int | None:
    """A word that announces a figure, as in "SAE 14" or "length 237 mm"."""
    vocabulary, senses = line.vocabulary, line.terms[at].senses
    if "keyword" not in senses and len(vocabulary.lengths) != 1:
        return None
    base = senses["keyword"][0] if "keyword" in senses else vocabulary.lengths[0]
    option = vocabulary.options[base][0]
    number = line.skip(at + 1, "keyword", "length", "size", "type", "glue", "qualifier", "for", "number_sign")
    if line.figure_follows(number):
        typed = line.typed(number)
        if option.is_measure and (length := read_millimetres(typed)) is not None:
            return _note(line, at, line.skip(number + 1, "mm", "long"), base, length)
        if option.entry.prefix:
            value = vocabulary.read(base, re.sub(r"(?i)\s?(zoll|inch(es)?|in|'')$", "", typed))
            has_prefix = any(line.terms[inner].key == option.entry.prefix.lower() for inner in range(at, number))
            return _note(line, at, number + 1, base, value or typed) if value or has_prefix else None
        if known := not line.has(number + 1, "shore") and vocabulary.hardness.get(typed):
            return None if line.terms[number + 1].joint == Joint.GLUED else _note(line, at, number + 1, *known)
    return None


def bare_keyword(line: Cursor, at: int) -> int | None:
    """ "Flywheel" says that there is a flange. "Hardness" needs a value beside it."""
    base = line.terms[at].senses["keyword"][0]
    option = line.vocabulary.options[base][0]
    if option.entry.prefix:
        return _note(line, at, at + 1, base, *(value for value in option.values if value != NONE))
    following = line.skip(at + 1, "glue", "type")
    has_value = line.goes_on(following, "value", "shore") or line.figure_follows(following) or line.has(at - 1, "value", "shore")
    return at + 1 if has_value and not option.is_measure else None


def announced_after(line: Cursor, at: int) -> int | None:
    """As in 8" SAE, "116 mm long", or the flange that follows the type in a code."""
    vocabulary, after = line.vocabulary, line.skip(at + 1, "mm")
    lengths = vocabulary.lengths
    is_named = line.goes_on(after, "keyword") and not line.figure_follows(line.skip(after, "keyword", "length"))
    if len(lengths) == 1 and (line.goes_on(after, "long") or (is_named and line.terms[after].senses["keyword"] == (*lengths,))):
        length = read_millimetres(line.typed(at))
        return None if length is None else _note(line, at, after + line.has(after, "long"), lengths[0], length)
    last = _last(line, at)
    for base, (option, *_) in vocabulary.options.items():
        if option.entry.prefix and after == at + 1 and (value := vocabulary.read(base, line.typed(at))):
            follows_type = isinstance(last, Stated) and last.base in ("type", "size") and line.terms[at].joint < Joint.CLAUSE
            if follows_type or (line.goes_on(after, "keyword") and line.terms[after].senses["keyword"] == (base,)):
                return _note(line, at, after, base, value)
    return None


def bush(line: Cursor, at: int) -> int | None:
    """A listed bush anywhere, or any number of four digits after the noun. Its bore may be attached."""
    vocabulary = line.vocabulary
    if not (match := _BUSH_AND_BORE.fullmatch(line.terms[at].key)) or not vocabulary.bushes:
        return None
    noun = line.terms[line.back(at, "size", "type", "number_sign", "label")]
    is_announced = any(map(is_bare, vocabulary.parts_named(noun.senses.get("part", ()))))
    if match[1] not in vocabulary.bushes and not is_announced:
        return None
    _note(line, at, at + 1, "bush", match[1])
    bore = at + 1 + (line.terms[at + 1].key == "x")
    if match[2]:
        return _note(line, at, _past_units(line, at + 1), "bore", read_millimetres(match[2]) or 0)
    if bore > at + 1 and line.figure_follows(bore) and (number := read_millimetres(line.typed(bore))):
        return _note(line, at + 1, _past_units(line, bore + 1), "bore", number)
    return at + 1


def _past_units(line: Cursor, at: int) -> int:
    return at + (line.goes_on(at, "mm") or (line.terms[at].key == "er" and line.terms[at].joint <= Joint.TIED))


def _has_fit(line: Cursor, at: int) -> bool:
    return line.terms[at].joint < Joint.BRACKET and line.terms[at].senses.get("feature") == _FIT


def bore(line: Cursor, at: int) -> int | None:
    """A number is a bore by the word beside it, by its fit, or by following a hub, bush, side or bore."""
    number = read_millimetres(line.typed(at))
    if number is None or "bore" not in line.vocabulary.options:
        return None
    first, after = _announcement(line, at), _past_units(line, at + 1)
    has_unit = after > at + 1 or line.terms[at].shape == "inches"
    trailing = line.skip(after + _has_fit(line, after), "bore")
    if first == at and trailing > after + _has_fit(line, after) and not _announces(line, trailing):
        after = trailing if not _has_fit(line, after) else after
    elif not (first < at or _has_fit(line, after) or _follows_side(line, at, after, has_unit=has_unit)):
        return None
    plural = any(line.terms[inner].plural and line.has(inner, "bore") for inner in range(first, after))
    line.facts[-5:] = [f for f in line.facts[-5:] if not (isinstance(f, BoreWord) and f.place.first >= first)]
    first = at if any(line.has(inner, "both") for inner in range(first, at)) else first
    return _note(line, first, after, "bore", number, plural=plural)


def _announces(line: Cursor, at: int) -> bool:
    return line.figure_follows(at) and line.terms[at].joint <= Joint.STOP


def _announcement(line: Cursor, at: int) -> int:
    """Where the words start that announce this bore; `at` if none does."""
    first = at
    for before in range(at - 1, at - 6, -1):
        if line.terms[before + 1].joint >= Joint.CLAUSE:
            break
        if line.has(before, "bore"):
            first = before
        elif not (line.has(before, "glue", "both", "size") or line.terms[before].senses.get("feature") == _FIT):
            break
    return first


def _follows_side(line: Cursor, at: int, after: int, *, has_unit: bool) -> bool:
    term = line.terms[at]
    if has_unit and line.goes_on(after, "driver", "driven", "motor", "engine", "machine", "both"):
        return True
    before = at - 1
    while before > at - 4 and (line.has(before, "and", "respectively", "with", "glue", "feature") or line.terms[before].key == "x" or line.has(before, "part") or (has_unit and line.has(before, "for"))):
        before -= 1
    last = _last(line, before + 1) or _last(line, at)
    if isinstance(last, BoreWord):
        return has_unit
    is_near = has_unit or (term.joint < Joint.CLAUSE and not line.has(at - 1, "glue", "with"))
    if isinstance(last, Stated) and last.base == "bore":
        is_listed = line.has(at - 1, "and", "respectively") or ((last.plural or line.goes_on(after, "bore") or not line.has(last.place.first, "bore")) and line.terms[at - 1].key == "x") or term.gap.strip() == "/" or (has_unit and term.gap.strip() == ",")
        return is_listed or (line.has(at - 1, "feature") and term.joint == Joint.CLAUSE and has_unit)
    opens_pair = (line.terms[after].gap.strip() == "/" and line.is_figure(after)) or ((line.terms[after].key == "x" or line.has(after, "and")) and line.is_figure(after + 1) and line.goes_on(after + 2, "mm"))
    if isinstance(last, Stated) and line.vocabulary.is_sided(last.base):
        return (is_near or opens_pair) and not line.has(at - 1, "and")
    if isinstance(last, Side) and not last.in_passing:
        return is_near or (last.which == "one" and term.joint < Joint.CLAUSE)
    is_feature = line.has(at - 1, "feature") and line.has(line.back(at - 1, "and"), "bore")
    return (isinstance(last, Named | Stated) and opens_pair) or (is_feature and (opens_pair or has_unit))


def unbored(line: Cursor, at: int) -> int | None:
    """U is unbored, and "u." is German for "and"."""
    return None if line.has(at, "and") else _note(line, at, at + 1, "bore", UNBORED)


def bore_word(line: Cursor, at: int) -> int | None:
    if len(line.terms[at].key) == 1 and not line.figure_follows(line.skip(at + 1, "bore")):
        return at + 1 if line.terms[at].key == "ø" and isinstance(_last(line, at), Stated | BoreWord) else None
    line.facts.append(BoreWord(line.place(at, at + 1)))
    return at + 1


def role(line: Cursor, at: int) -> int | None:
    """A machine names a side when a side, shaft, hub or figure stands beside it."""
    following = line.terms[at + 1]
    after = at + 1 + line.goes_on(at + 1, "side")
    is_purpose = line.earlier_in_clause(at, ("for",))
    given = line.skip(at + 1, "glue") if is_purpose else line.skip(at + 1, "glue", "with")
    value = line.terms[given].senses.get("value", ("",))[0] if line.is_near(given) else ""
    is_letter = is_purpose and given == at + 1 and len(line.typed(given)) == 1
    is_role = (
        line.has(at, "driver", "driven")
        and not line.has(at, "machine")
        or line.goes_on(at + 1, "side") or (line.goes_on(given, "bore", "part") and not line.terms[given].plural) or (value in line.vocabulary.options and line.vocabulary.is_sided(value) and not is_letter)
        or (line.figure_follows(at + 1) and (line.goes_on(at + 2, "mm") or _has_fit(line, at + 2)))
        or (line.figure_follows(at + 1) and not is_purpose and _is_bare_bore(line, at + 1))
        or (line.terms[at].joint == following.joint == Joint.BRACKET and isinstance(_last(line, at), Stated))
    )
    if not is_role:
        return None
    is_driver = line.has(at, "driver", "motor", "engine")
    _note_side(line, at, after, "driver" if is_driver else "driven")
    return after


def _is_bare_bore(line: Cursor, at: int) -> bool:
    is_plausible = re.fullmatch("[1-9][0-9]{1,2}", line.terms[at].key) is not None
    return is_plausible and line.terms[at + 1].joint > Joint.TIED and not line.goes_on(at + 1, "unit")


def motor_frame(line: Cursor, at: int) -> int | None:
    """An IEC frame names the motor's shaft."""
    number = line.skip(at + 1, "frame", "size")
    after = line.matched(_FRAME, number) if line.figure_follows(number) else None
    if after is None or line.goes_on(after, "unit", "mm") or (number == at + 1 and after == number + 1 and not line.has(at, "frame")):
        return None
    shafts = frame_shafts(line.vocabulary.motors, line.terms[number].key)
    if not shafts:
        return None
    line.facts.append(Side(line.place(at, number), "driver"))
    return _note(line, number, after, "bore", *shafts)


def ordinal(line: Cursor, at: int) -> int | None:
    """Hub 1, side B, the second bore, 1. Nabe."""
    term, following = line.terms[at], line.terms[at + 1]
    if "ordinal" in term.senses:
        which = term.senses["ordinal"][0] if line.goes_on(at + 1, "part", "bore", "side") else None
    elif line.goes_on(at + 1, "part", "bore", "side") and following.joint in (Joint.STOP, Joint.TIED):
        which = _ORDINALS.get(term.key) if "value" not in term.senses else None
    elif (line.comes_after(at, "part", "bore", "side") or (line.comes_after(at, "type") and line.goes_on(at + 1, "value") and term.shape == "number")) and term.joint <= Joint.SPACE:
        is_value = "value" in term.senses and (line.has(at - 1, "part") or line.goes_on(at + 1, "part"))
        is_more = line.goes_on(at + 1, "pieces", "unit", "mm") or (following.joint <= Joint.TIED and following.gap != "-")
        which = None if is_value or is_more or line.typed(at) in ("a", "i") else _ORDINALS.get(term.key)
    else:
        return None
    if which is None:
        return None
    _note_side(line, at, at + 1, cast("Which", which))
    return at + 1


def side_word(line: Cursor, at: int) -> int | None:
    """ "Side" belongs to a letter or number beside it."""
    is_numbered = line.terms[at + 1].key in _ORDINALS or line.goes_on(at + 1, "value")
    return at + 1 if is_numbered or isinstance(_last(line, at), Side | Stated) else None


def sides(line: Cursor, at: int) -> int | None:
    after = at + 1 + line.goes_on(at + 1, "side")
    _note_side(line, at, after, "both" if line.has(at, "both") else "one")
    return after
