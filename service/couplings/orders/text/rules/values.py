"""Rules for the values of options: size 42, blue, 92 Shore A, SAE 14, length 237 mm."""

import re

from couplings.definition.measures import read_millimetres
from couplings.definition.options import NONE
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Feature, Remark, Series, Stated
from couplings.orders.text.kinds import TECHNICAL, Kind
from couplings.orders.text.tokens import Joint
from couplings.orders.text.vocabulary import PAIR

_DESCRIBED: tuple[Kind, ...] = (*TECHNICAL, "usual", "coupling", "maker", "type")
_INCH_SIGN = re.compile(r"\s?(?:zoll|inch(?:es)?|in|'')$", re.IGNORECASE)


def word(line: Cursor, at: int) -> int | None:
    base, *values = line.terms[at].senses["value"]
    if base != PAIR:
        return line.state(at, at + 1, base, *values)
    for name, value in zip(values[::2], values[1::2], strict=True):
        line.state(at, at + 1, name, value)
    return at + 1


def feature(line: Cursor, at: int) -> int:
    line.note(Feature(line.place(at, at + 1), line.terms[at].senses["feature"][0]))
    return at + 1


def size(line: Cursor, at: int) -> int | None:
    """A number after the family's name, or beside the word for size."""
    typed, after = _with_letter(line, at)
    if "size" not in line.vocabulary.options or (
        line.goes_on(after, "pieces") and line.terms[after].key != "x"
    ):
        return None
    value = line.vocabulary.read("size", typed)
    if not (line.comes_after(at, "size") or line.terms[at - 1].shape == "name"):
        if value is None:
            return None
        if line.goes_on(after, "size") and not line.figure_follows(after + 1):
            after += 1
        elif not _awaits_size(line, at):
            return None
    if value is None and typed in line.vocabulary.series:
        line.note(Series(line.place(at, after), typed))
        return after
    return line.state(at, after, "size", value or typed)


def _with_letter(line: Cursor, at: int) -> tuple[str, int]:
    """The D of 9D belongs to the size, and that of "9 D120" does not."""
    typed, letter = line.terms[at].key, line.terms[at + 1]
    is_tag = line.terms[at + 2].joint == Joint.GLUED or (
        letter.joint > Joint.GLUED and line.is_figure(at + 2)
    )
    if (
        letter.shape == "word"
        and letter.joint <= Joint.SPACE
        and not is_tag
        and line.vocabulary.read("size", typed + letter.key)
    ):
        return typed + letter.key, at + 2
    return typed, at + 1


def _awaits_size(line: Cursor, at: int) -> bool:
    if any(fact.base == "size" and len(fact.values) == 1 for fact in line.noted(Stated)[-6:]):
        return False
    before = line.back(at, "type", "coupling", "value", "part", "number_sign")
    return line.terms[before].shape == "name" or line.has(before, "size") or line.comes_after(at, "coupling")


def size_word(line: Cursor, at: int) -> int | None:
    following = line.terms[at + 1]
    return (
        at + 1 if following.shape in ("number", "name", "code") and following.joint < Joint.CLAUSE else None
    )


def type_word(line: Cursor, at: int) -> int | None:
    """A word such as "version" needs the value that it speaks of, or an agreement to point to."""
    neighbours = [
        line.skip(at + 1, "glue", "qualifier", "number_sign", "with"),
        at - 1 if line.is_near(at) else at + 1,
    ]
    if any(line.has(near, *_DESCRIBED) or line.is_item(near) or line.is_figure(near) for near in neighbours):
        return at + 1
    is_agreed = line.goes_on(at + 1, "qualifier") and line.goes_on(
        line.skip(at + 2, "glue"), "topic", "label", "recalled"
    )
    return (
        at + 1
        if is_agreed or (line.terms[at + 1].key in ("wie", "as") and line.goes_on(at + 1, "harmless"))
        else None
    )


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
        return line.state(at, after, *known)
    line.note(Remark(line.place(at, after), "wish"))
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
            return line.state(at, line.skip(number + 1, "mm", "long"), base, length)
        if option.entry.prefix:
            value = vocabulary.read(base, _INCH_SIGN.sub("", typed))
            has_prefix = any(
                line.terms[inner].key == option.entry.prefix.lower() for inner in range(at, number)
            )
            return line.state(at, number + 1, base, value or typed) if value or has_prefix else None
        if known := not line.has(number + 1, "shore") and vocabulary.hardness.get(typed):
            return None if line.terms[number + 1].joint == Joint.GLUED else line.state(at, number + 1, *known)
    return None


def bare_keyword(line: Cursor, at: int) -> int | None:
    """A flywheel means some flange. A word such as "hardness" needs a value beside it."""
    base = line.terms[at].senses["keyword"][0]
    option = line.vocabulary.options[base][0]
    if option.entry.prefix:
        return line.state(at, at + 1, base, *(value for value in option.values if value != NONE))
    following = line.skip(at + 1, "glue", "type")
    has_value = (
        line.goes_on(following, "value", "shore")
        or line.figure_follows(following)
        or line.has(at - 1, "value", "shore")
    )
    return at + 1 if has_value and not option.is_measure else None


def announced_after(line: Cursor, at: int) -> int | None:
    """As in 8" SAE, "116 mm long", or the flange that follows the type in a code."""
    vocabulary, after = line.vocabulary, line.skip(at + 1, "mm")
    has_own_figure = line.figure_follows(line.skip(after, "keyword", "length"))
    announced = line.detail(after, "keyword") if line.is_near(after) else None
    if len(vocabulary.lengths) == 1 and (
        line.goes_on(after, "long") or (announced in vocabulary.lengths and not has_own_figure)
    ):
        length = read_millimetres(line.typed(at))
        return (
            None
            if length is None
            else line.state(at, after + line.has(after, "long"), vocabulary.lengths[0], length)
        )
    last = line.fact_before(at)
    follows_type = isinstance(last, Stated) and last.base in ("type", "size") and line.is_near(at)
    for base in vocabulary.prefixed if after == at + 1 else ():
        if (follows_type or announced == base) and (
            value := vocabulary.read(base, _INCH_SIGN.sub("", line.typed(at)))
        ):
            return line.state(at, after, base, value)
    return None
