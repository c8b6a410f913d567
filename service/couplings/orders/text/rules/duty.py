"""Rules for the figures of a drive: 90 kW, 1480/min, 600 Nm, 110 °C."""

import re

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Figure, Place
from couplings.orders.text.tokens import Joint

_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:[.,][0-9]{3})+")
_SPACED_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?: [0-9]{3})+")
_NUMBER = re.compile(r"[0-9]{1,9}(?:[.,][0-9]+)?")
_TORQUES = ("peak", "rating")
_LONGEST_NAME = 3


def _number(typed: str) -> float | None:
    """1.480 is read as thousands: for a duty the larger reading is the safe one."""
    if _THOUSANDS.fullmatch(typed):
        return float(re.sub("[.,]", "", typed))
    return float(typed.replace(",", ".")) if _NUMBER.fullmatch(typed) else None


def figure(line: Cursor, at: int, announced: str = "") -> int | None:
    """One number or a range, then the unit. Its detail is the figure's name and a factor."""
    numbers = [at]
    other = at + 1 + (line.terms[at + 1].key in ("to", "bis"))
    other += line.terms[other].key == "+"
    is_range = other > at + 1 or line.terms[other].gap.strip() in ("-", "/", "...", "…")
    if is_range and line.terms[other].shape == "number" and not line.has(at + 1, "unit"):
        numbers.append(other)
    unit = numbers[-1] + 1
    if line.goes_on(unit, "unit"):
        name, _, factor = line.terms[unit].senses["unit"][0].partition(" ")
        after = unit + 1
    elif announced == "speed" and len(numbers) == 1:
        name, factor, after = announced, "", unit
    else:
        return None
    values = [_number(line.terms[number].key) for number in numbers]
    if None in values or line.has(at, "unit"):
        return None
    while line.goes_on(after, "duty") and not line.figure_follows(line.skip(after, "duty", "glue")):
        announced, after = (
            announced if announced in _TORQUES else line.terms[after].senses["duty"][0],
            after + 1,
        )
    name = announced if name == "torque" and announced in _TORQUES else name
    for number, value in zip(numbers, values, strict=True):
        _note(line, line.place(at, after), name, number, (value or 0) * float(factor or 1))
    return after


def _note(line: Cursor, place: Place, name: str, number: int, value: float) -> None:
    """`number` is the term that has the value."""
    for sign in _signs(line, number) if name == "temperature" else (1,):
        line.note(Figure(place, name, sign * value))


def _signs(line: Cursor, at: int) -> tuple[int, ...]:
    """A dash that may be a minus or a mere separator counts as both."""
    term = line.terms[at]
    if not term.gap.rstrip().endswith("-"):
        return (1,)
    return (-1,) if term.gap.endswith("-") and term.joint > Joint.TIED else (1, -1)


def announced_figure(line: Cursor, at: int) -> int | None:
    """A word such as "speed" needs its figure, or it is a wish."""
    number = line.skip(at + 1, "duty", "glue")
    names = [line.terms[word].senses.get("duty", ("",))[0] for word in range(at, number)]
    number += line.terms[number].key == "+"
    if line.terms[number].shape != "number" or line.terms[number].joint == Joint.FIELD:
        return None
    return figure(line, number, next((name for name in (*_TORQUES, "speed") if name in names), ""))


def plus_sign(line: Cursor, at: int) -> int | None:
    is_sign = line.terms[at].key == "+" and line.terms[at + 1].joint == Joint.GLUED
    return figure(line, at + 1) if is_sign and line.terms[at + 1].shape == "number" else None


def figure_under_unit(line: Cursor, at: int) -> int | None:
    """As a column's name and its cell give it: "Power, kW: 200"."""
    unit = at
    while unit < at + _LONGEST_NAME and line.has(unit, "duty") and not line.has(unit, "unit"):
        unit += 1
    number = unit + 1
    is_named = (
        line.has(unit, "unit") and ":" in line.terms[number].gap and line.terms[number].shape == "number"
    )
    is_apart = any(term.joint == Joint.FIELD for term in line.terms[at + 1 : number + 1])
    # "min: 5" is a minimum.
    if not is_named or is_apart or line.terms[unit].key == "min":
        return None
    if line.goes_on(number + 1, "unit"):
        return figure(line, number)
    after = line.matched(_SPACED_THOUSANDS, number) or number + 1
    value = _number("".join(term.key for term in line.terms[number:after]))
    if value is None:
        return None
    name, _, factor = line.terms[unit].senses["unit"][0].partition(" ")
    announced = (line.detail(word, "duty") for word in range(at, unit))
    name = next((kind for kind in announced if name == "torque" and kind in _TORQUES), None) or name
    _note(line, line.place(at, after), name, number, value * float(factor or 1))
    return after
