"""Rules for where a coupling is used: "for cooling water pump P-204", "at Leeds depot"."""

import re

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Figure, Side, Which
from couplings.orders.text.kinds import Kind
from couplings.orders.text.rules.references import STEEL_OR_FIT, identifier
from couplings.orders.text.tokens import Joint

_SITES: tuple[Kind, ...] = ("machine", "place", "motor", "engine")
_SHAFT = re.compile("[1-9][0-9]{1,2}")
_LETTER = re.compile("[A-Z]|[IVX]{2,4}")


def machine(line: Cursor, at: int) -> int | None:
    """A machine or a place, with its number or name. "With a pump" orders one."""
    senses = line.terms[at].senses
    is_drive, is_place = "motor" in senses or "engine" in senses, "place" in senses
    is_for = line.earlier_in_clause(at, "for")
    if line.comes_after(at, "both") or line.terms[at - 1].key in ("per", "pro"):
        # One for each pump may be more than the quantity.
        return None
    if "engine" in senses:
        line.note(Figure(line.place(at, at + 1), "engine", 1))
    if not (is_for or is_place) and line.has(
        line.back(at, "glue", "plant", "harmless"), "with", "and", "containing"
    ):
        return at + 1 if is_drive and (line.is_figure(at + 1) or line.is_figure(at - 2)) else None
    if not is_place and not line.goes_on(at + 1, "machine", "motor"):
        which: Which = "driver" if is_drive or "driver" in senses else "driven"
        line.note(Side(line.place(at, at + 1), which, in_passing=True))
    if is_for or is_place or line.comes_after(at, "glue"):
        return _past_name(line, at + 1, may_be_proper=line.detail(at, "place") != "numbered")
    # In "motor 42" the number may be the shaft.
    is_technical = STEEL_OR_FIT.match(line.text, line.terms[at + 1].start) or _SHAFT.fullmatch(
        line.typed(at + 1)
    )
    return at + 1 if is_technical else _past_name(line, at + 1, may_be_proper=False)


def _past_name(line: Cursor, at: int, *, may_be_proper: bool) -> int:
    term = line.terms[at]
    if after := identifier(line, at):
        at = after
    elif term.joint <= Joint.SPACE and _LETTER.fullmatch(line.typed(at)):
        at += line.terms[at + 1].joint > Joint.TIED
    elif may_be_proper and term.gap == " ":
        name = at + (term.key in ("in", "at") and line.has(at - 1, "place"))
        at = name + 1 + _is_proper_name(line, name + 1) if _is_proper_name(line, name) else at
    while line.is_near(at) and line.detail(at, "plant") == "position":
        at += 1
    return at


def _is_proper_name(line: Cursor, at: int) -> bool:
    term, typed = line.terms[at], line.typed(at)
    is_capital = typed[:1].isupper() and len(typed) > 1 and not line.has_only_capitals
    is_whole = line.terms[at + 1].joint > Joint.GLUED
    return is_capital and is_whole and term.shape == "word" and not term.senses and term.joint <= Joint.SPACE


def name_of_place(line: Cursor, at: int) -> int | None:
    """The name in "for the RAS pump" or "ship to Leeds"."""
    if not _is_proper_name(line, at):
        return None
    head, before = at + 1 + _is_proper_name(line, at + 1), line.back(at, "plant")
    has_head = line.goes_on(line.skip(head, "plant"), "machine", "place", "name_label")
    is_destination = line.terms[at - 1].key in ("to", "at", "via") and line.in_commercial_clause(at)
    is_led = line.has(before, "for", "glue")
    return head if (is_led and has_head) or is_destination else None


def plant(line: Cursor, at: int) -> int | None:
    """Before "pump", "cooling water" is harmless. Alone, it may be a wish."""
    return at + 1 if line.goes_on(line.skip(at + 1, "plant"), *_SITES, "name_label") else None


def broken(line: Cursor, at: int) -> int | None:
    """A "failed coupling" is the old one only if the line replaces it."""
    is_replaced = line.earlier_in_clause(at, "spare") or any(
        line.terms[before].key.startswith("replac") for before in range(at - 4, at)
    )
    is_of_machine = line.has(line.back(at, "glue", "office"), *_SITES) or line.goes_on(at + 1, *_SITES)
    return at + 1 if is_replaced or is_of_machine else None


def service(line: Cursor, at: int) -> int | None:
    """The overhaul of a pump is an occasion. That of a coupling is no order for one."""
    after = line.skip(at + 1, "glue", "plant")
    has_date = line.figure_follows(after) or line.goes_on(after, "month", "week")
    has_site = line.has(line.back(at, "glue"), *_SITES) or line.goes_on(after, *_SITES)
    return at + 1 if has_site or has_date or line.has(at - 1, "harmless") else None
