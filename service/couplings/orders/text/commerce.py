"""Rules for what changes nothing about the goods: references, dates, prices, and where they are used."""

import re

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Figure, Side, Which
from couplings.orders.text.kinds import HOLDING, LINKING, TECHNICAL, Kind
from couplings.orders.text.tokens import Joint

_DAY, _MONTH, _YEAR = r"(?:[0-2]?[0-9]|3[01])", r"(?:0?[1-9]|1[0-2])", r"(?:20)?[1-4][0-9]"
_TIME = r"(?:[01][0-9]|2[0-4]|[5-9])[:.][0-5][05]"
_DATE = re.compile(
    rf"(?:{_DAY}([./-]){_DAY}\1{_YEAR}|20[1-4][0-9]-{_MONTH}-{_DAY}|{_DAY}\.{_MONTH}\.(?![0-9])"
    rf"|{_MONTH}[/.]20[2-4][0-9]|(?:(?=[0-9]+:){_TIME}(?: ?[ap]m| ?Uhr|h)?"
    rf"|(?:(?:{_TIME}|[0-9]{{1,2}}) ?(?:-|bis|to) ?)?(?:{_TIME}|[0-9]{{1,2}}) ?(?:[ap]\.?m\b(?! [0-9A-Z])|Uhr))"
    rf"|Q[1-4](?:[ /]{_YEAR})?|(?:24|48) ?h)(?![^\W_])"
)
_ORDINAL_DAY = re.compile(rf"{_DAY}(?:st|nd|rd|th)?(?![^\W_])", re.IGNORECASE)
_WEEKS = re.compile(rf"(?:[0-4]?[0-9]|5[0-3])(?:[/.-](?:{_YEAR}|[0-5]?[0-9]))?(?![^\W_]|[.,][0-9])")
_FULL_YEAR = re.compile(r"(?:19[89]|20[0-4])[0-9](?![^\W_]|[.,/-][0-9])")
_SHORT_YEAR = re.compile(r"[23][0-9](?=\s*(?:[,;|¦)]|\.?\Z))")
_ID = re.compile(r"#?(?=[\w./-]{0,30}[0-9])[^\W_]{1,30}+(?:[./_-][^\W_]{1,30}+){0,8}+(?:,[0-9]{2}\b)?")
_BARE_ID = re.compile(
    r"(?:[0-9]{5,}+|(?=(?:[/-]?[0-9]){7})[0-9]++(?:[/-][0-9]++)++|[A-Z]{1,4}-?[0-9]{5,}+|[A-Z]{1,4}(?:-[0-9]{2,}+){2,})"
    r"(?![^\W_]|[.,][0-9])|(?<=\[)[\w-]{3,30}(?=\])"
)
_SPACED_DIGITS = re.compile(r"\+?[0-9][0-9 ()./-]{5,24}[0-9]")
_STEEL_OR_FIT = re.compile(r"1\.[0-9]{4}|(?:[EFGJKMNPRSefghjkmnprs]|JS|js)[5-9]|M1[0-9]")
_MAY_BE_ADDED: tuple[Kind, ...] = ("motor", "engine", "machine", "plant", "driver", "driven", "duty", "maker", "coupling", "spare", "ordinal", "one_side")
_MOST_NAMES = 5


def date(line: Cursor, at: int) -> int | None:
    if after := line.matched(_DATE, at):
        return after
    day = line.matched(_ORDINAL_DAY, at)
    if day and line.goes_on(month := line.skip(day, "glue"), "month"):
        return line.matched(_FULL_YEAR, month + 1) or line.matched(_SHORT_YEAR, month + 1) or month + 1
    is_year = line.comes_after(at, "glue", "topic", "recalled", "qualifier", "harmless", "service") and line.terms[at].key not in line.vocabulary.bushes
    return line.matched(_FULL_YEAR, at) if is_year else None


def named_month(line: Cursor, at: int) -> int | None:
    after = (line.figure_follows(at + 1) and line.matched(_ORDINAL_DAY, at + 1)) or at + 1
    return line.matched(_FULL_YEAR, after) or after


def week(line: Cursor, at: int) -> int | None:
    """KW 7 is a week, and kW 7 is not."""
    number = line.skip(at + 1, "number_sign")
    return line.matched(_WEEKS, number) if line.typed(at) != "kW" and line.figure_follows(number) else None


def amount(line: Cursor, at: int) -> int | None:
    """A price, a percentage or a period, as in "2-3 weeks"."""
    unit = at + 1
    if line.figure_follows(unit) and line.terms[unit].gap.strip() == "-":
        unit += 1
    if line.goes_on(unit, "period") or (line.has(unit, "currency") and line.terms[unit].gap.strip() in ("", ",-")):
        return _per_piece(line, unit + 1)
    return None


def price(line: Cursor, at: int) -> int | None:
    after = line.skip(at + 1, "currency")
    return _per_piece(line, after + 1) if line.figure_follows(after) and line.typed(at) != "%" else after


def _per_piece(line: Cursor, at: int) -> int:
    after = line.skip(at, "both", "glue")
    return after + 1 if line.goes_on(after, "pieces") else at


def article_number(line: Cursor, at: int) -> int | None:
    """Only one that is too long to be a measure, a material or a standard."""
    return _clean(line, at, line.matched(_BARE_ID, at))


def _clean(line: Cursor, at: int, after: int | None) -> int | None:
    if after is None or any(line.terms[inner].shape in ("name", "code") or (len(line.terms[inner].key) > 1 and line.has(inner, *HOLDING, "feature", "mm", "shore", "bore")) for inner in range(at, after)):
        return None
    return after


def _identifier(line: Cursor, at: int, *, shortest: int = 1) -> int | None:
    """The number of an order or a machine, unless it is a measure."""
    start = line.skip(at, "number_sign")
    if line.terms[start].joint > Joint.BRACKET or not (after := _clean(line, start, line.matched(_ID, start))):
        return None
    typed = line.text[line.terms[start].start : line.terms[after - 1].end]
    number = re.match(r"([0-9]{4})[./-][0-9]{2,3}$", typed)
    is_measure = line.is_figure(after - 1) and (line.has(after - 1, "unit") or (line.goes_on(after, "unit", "mm", "shore", "pieces") and not week(line, after)))
    if is_measure or (line.has(after - 1, "unit") and line.is_figure(after - 2)) or (number and number[1] in line.vocabulary.bushes) or (start == at and len(typed) < shortest) or (_STEEL_OR_FIT.fullmatch(typed) and not line.has(at - 1, "machine", "place")):
        return None
    return after


def label(line: Cursor, at: int) -> int | None:
    """As in "order no. 4711"."""
    if line.terms[at].senses["label"] == ("spaced",) and (after := line.matched(_SPACED_DIGITS, line.skip(at + 1, "number_sign"))):
        return after
    if line.comes_after(at, "part") and line.terms[at + 1].key in line.vocabulary.bushes:
        return at + 1
    return _reference(line, at + 1) or at + 1


def _reference(line: Cursor, at: int) -> int | None:
    after = _identifier(line, at, shortest=3)
    if after is None and line.terms[at].joint < Joint.BRACKET and len(line.typed(at)) <= 3:
        # As in "quote AN 20931".
        is_prefix = line.typed(at).isupper() and not line.has(at, *HOLDING, *TECHNICAL)
        return _identifier(line, at + 1, shortest=4) if is_prefix else None
    return after


def topic(line: Cursor, at: int) -> int | None:
    """ "Price" and "quotation" make an enquiry, unless the line says which."""
    if after := _reference(line, at + 1):
        return after
    following = line.skip(at + 1, "glue", "harmless", "label", "topic", "number_sign")
    has_detail = line.terms[following].joint < Joint.CLAUSE and (line.has(following, "qualifier", "currency", "month", "week") or (line.is_figure(following) and bool(date(line, following) or amount(line, following))) or (line.has(following - 1, "label", "number_sign") and bool(_reference(line, following))))
    is_settled = line.earlier_in_clause(at, ("qualifier", "containing", "currency", "settled")) or line.goes_on(line.skip(at + 1, "glue", "topic", "office"), "settled", "containing")
    return at + 1 if has_detail or is_settled else None


def recalled(line: Cursor, at: int) -> int | None:
    """ "As delivered" orders again, and "delivered" alone does not."""
    return at + 1 if line.earlier_in_clause(at, ("qualifier",)) or line.goes_on(at + 1, "topic") else None


def name_label(line: Cursor, at: int) -> int | None:
    """As in "project North Quay 2". Names have capitals, and end with the clause."""
    after = line.skip(at + 1, "number_sign")
    for count in range(_MOST_NAMES):
        term = line.terms[after]
        if term.joint > Joint.STOP or (count and line.clauses[after] != line.clauses[after - 1]):
            break
        if identifier := _identifier(line, after):
            after = identifier
        elif term.shape != "word" or line.has(after, *HOLDING, *TECHNICAL, "part", "coupling", "other_part", "duty"):
            break
        elif line.has(after, "engine", "pieces", "quantity", "topic", "week", "currency", "containing", "with"):
            break
        elif line.terms[after + 1].joint == Joint.GLUED and line.is_figure(after + 1):
            break
        elif line.typed(after)[0].isupper() or line.has(after, "machine", "place", "plant", "glue"):
            after += 1
        else:
            break
    return after


def _is_proper_name(line: Cursor, at: int) -> bool:
    term, typed = line.terms[at], line.typed(at)
    is_capital = typed[:1].isupper() and len(typed) > 1 and not line.has_only_capitals
    is_whole = line.terms[at + 1].joint > Joint.GLUED
    return is_capital and is_whole and term.shape == "word" and not term.senses and term.joint <= Joint.SPACE


def name_of_place(line: Cursor, at: int) -> int | None:
    """The name in "for the RAS pump" or "at Leeds depot"."""
    head = at + 1 + _is_proper_name(line, at + 1)
    before = line.back(at, "plant")
    is_led = line.has(before, "for", "glue") or (before < 0 and line.terms[at].joint == Joint.CLAUSE)
    has_head = line.goes_on(line.skip(head, "plant"), "machine", "place", "name_label")
    is_destination = line.terms[at - 1].key in ("to", "at", "via") and line.clauses[at] in line.commercial_clauses
    return head if ((is_led and has_head) or is_destination) and _is_proper_name(line, at) else None


def office(line: Cursor, at: int) -> int | None:
    """An everyday word is harmless in a clause about delivery or payment. Before the item it may be the subject."""
    leads_to_item = any(line.terms[ahead].shape in ("name", "code") and line.clauses[ahead] == line.clauses[at] and ":" not in line.terms[ahead].gap for ahead in range(at + 1, at + 7)) and not line.comes_after(at, "glue")
    return at + 1 if line.clauses[at] in line.commercial_clauses and not leads_to_item else None


def service(line: Cursor, at: int) -> int | None:
    """The overhaul of a pump is an occasion. That of a coupling is no order for one."""
    before, after = line.back(at, "glue"), line.skip(at + 1, "glue", "plant")
    has_date = line.figure_follows(after) or line.goes_on(after, "month", "week")
    is_occasion = line.has(before, "machine", "place", "motor", "engine") or line.goes_on(after, "machine", "place", "motor", "engine")
    return at + 1 if is_occasion or has_date or line.has(at - 1, "harmless") else None


def with_word(line: Cursor, at: int) -> int | None:
    """After the item, "with" adds something to it. In "ship with order 123" it does not."""
    following = line.skip(at + 1, "glue", "harmless", "numeral", "pieces", "type", "for", "qualifier")
    term = line.terms[following]
    is_technical = term.shape != "word" or not term.senses or line.has(following, *TECHNICAL, *HOLDING, *_MAY_BE_ADDED)
    if line.has(at, "containing") and (line.has(following, "topic") or line.has(at - 1, "part", "topic", "currency")):
        return at + 1
    is_about_delivery = line.earlier_in_clause(at, ("harmless", "label", "topic", "office")) and line.clauses[at] in line.commercial_clauses
    is_after_item = line.terms[line.back(at, "harmless", "glue")].shape in ("name", "code")
    return at + 1 if (is_technical and line.is_near(following)) or (is_about_delivery and not is_after_item) or line.terms[at + 1].joint == Joint.CLAUSE or ":" in line.terms[at + 1].gap else None


def plant(line: Cursor, at: int) -> int | None:
    """ "Cooling water" is harmless before "pump", and "north" after it. Alone, it may be a wish."""
    head = line.skip(at + 1, "plant")
    return at + 1 if line.goes_on(head, "machine", "place", "motor", "engine", "name_label") else None


def machine(line: Cursor, at: int) -> int | None:
    """Where the coupling is used, as in "for pump P-204". "With a pump" orders one."""
    before = line.back(at, "glue", "plant", "harmless")
    if line.has(at, "engine"):
        line.facts.append(Figure(line.place(at, at + 1), "engine", 1))
    is_purpose = line.earlier_in_clause(at, ("for",)) or line.comes_after(at, "glue")
    if line.has(before, "with", "and", "containing") and not line.has(at, "place"):
        is_drive = line.has(at, "motor", "engine") and (line.is_figure(at + 1) or line.is_figure(at - 2))
        if not (is_drive or line.earlier_in_clause(at, ("for",))):
            return None
    if not line.has(at, "place") and not line.goes_on(at + 1, "machine", "motor"):
        which: Which = "driver" if line.has(at, "motor", "engine", "driver") else "driven"
        line.facts.append(Side(line.place(at, at + 1), which, in_passing=True))
    return _name_of_machine(line, at + 1, is_purpose=is_purpose)


def _name_of_machine(line: Cursor, at: int, *, is_purpose: bool) -> int:
    place = line.terms[at - 1].senses.get("place")
    may_be_shaft = not is_purpose and place is None
    may_have_name = not may_be_shaft and place != ("numbered",) and line.terms[at].gap == " "
    typed = line.typed(at)
    if may_be_shaft and (_STEEL_OR_FIT.match(line.text, line.terms[at].start) or re.fullmatch("[1-9][0-9]{1,2}", typed)):
        return at
    if after := _identifier(line, at):
        at = after
    elif may_have_name and _is_proper_name(line, name := line.skip(at, "glue")) and (name == at or (line.terms[at].key in ("in", "at") and line.has(at - 1, "place"))):
        return name + 1 + _is_proper_name(line, name + 1)
    elif line.terms[at].joint <= Joint.SPACE and re.fullmatch("[A-Z]|[IVX]{2,4}", typed):
        at += line.terms[at + 1].joint > Joint.TIED
    elif line.goes_on(at, *LINKING):
        return at
    while line.goes_on(at, "plant") and line.terms[at].senses["plant"] == ("position",):
        at += 1
    return at
