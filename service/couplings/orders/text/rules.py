"""Which rule explains which term. What no rule explains is unknown."""

from collections.abc import Iterable
from functools import lru_cache

from couplings.orders.text import commerce, counts, duty, values
from couplings.orders.text.cursor import Cursor, Rule
from couplings.orders.text.facts import CouplingNoun, Feature, Named, PartNoun, Remark
from couplings.orders.text.kinds import Kind
from couplings.orders.text.names import Name
from couplings.orders.text.tokens import Joint


def _pass(_: Cursor, at: int) -> int:
    return at + 1


def _feature(line: Cursor, at: int) -> int:
    line.facts.append(Feature(line.place(at, at + 1), line.terms[at].senses["feature"][0]))
    return at + 1


def _remark(line: Cursor, at: int) -> int:
    senses = line.terms[at].senses
    if "request" in senses:
        line.facts.append(Remark(line.place(at, at + 1), "request", senses["request"][0]))
    else:
        line.facts.append(Remark(line.place(at, at + 1), "intent" if "intent" in senses else "wish"))
    return at + 1


def _question(line: Cursor, at: int) -> int | None:
    """ "Could you please send us …?" is an order."""
    return at + 1 if any(line.has(before, "polite") for before in range(max(at - 24, 0), at)) else None


def _negation(line: Cursor, at: int) -> int | None:
    """ "Without" before anything technical is a wish. Elsewhere it is just not understood."""
    negated = line.skip(at + 1, "glue")
    if line.has(at, "respectively") and line.follows_bore(at) and line.figure_follows(line.skip(at + 1, "bore")):
        return at + 1
    if line.terms[at].joint == Joint.GLUED or not line.goes_on(negated, "feature", "part", "bore", "value"):
        return None
    line.facts.append(Remark(line.place(at, negated + 1), "wish"))
    return negated + 1


def _glue(line: Cursor, at: int) -> int | None:
    """In "and one for the store" the numeral is no article."""
    stands_alone = not line.is_near(at + 1) or line.has(at + 1, "for", "qualifier")
    return None if line.has(at, "numeral") and stands_alone else at + 1


def _plain_number_sign(line: Cursor, at: int) -> int | None:
    is_named = line.comes_after(at, "part", "size") or line.terms[at - 1].shape == "name"
    is_sign = line.terms[at].key != "no" or line.terms[at + 1].gap.startswith(".")
    return at + 1 if is_named and is_sign and line.figure_follows(at + 1) else None


def _inner_stop(line: Cursor, at: int) -> int | None:
    """A unit that trails a bore's fit, as in "38 H7 mm"."""
    return at + 1 if line.comes_after(at, "feature") and line.terms[at].joint <= Joint.SPACE else None


_FOR_NUMBERS: tuple[Rule, ...] = (values.hardness, duty.figure, commerce.amount, values.size, commerce.date, values.ordinal, counts.count, values.bush, values.announced_after, values.bore, commerce.article_number)
_FOR_INCHES: tuple[Rule, ...] = (values.announced_after, values.bore)
_BY_KIND: tuple[tuple[Kind, Rule], ...] = (
    ("request", _remark),
    ("keyword", values.keyword),
    ("length", values.keyword),
    ("value", values.word),
    ("keyword", values.bare_keyword),
    ("unbored", values.unbored),
    ("bore", values.bore_word),
    ("feature", _feature),
    ("wish", _remark),
    ("question", _question),
    ("intent", _remark),
    ("negation", _negation),
    ("shore", values.hardness),
    ("mm", _inner_stop),
    ("size", values.size_word),
    ("ordinal", values.ordinal),
    ("one_side", values.sides),
    ("both", values.sides),
    ("side", values.side_word),
    ("numeral", counts.count),
    ("quantity", counts.announced_count),
    ("set_of", counts.announced_count),
    ("pieces", counts.times),
    ("and", duty.plus_sign),
    ("duty", duty.announced_figure),
    ("motor", values.motor_frame),
    ("frame", values.motor_frame),
    *((kind, values.role) for kind in ("driver", "driven", "motor", "engine", "machine")),  # type: ignore[arg-type]
    ("week", commerce.week),
    ("month", commerce.named_month),
    ("currency", commerce.price),
    ("name_label", commerce.name_label),
    ("plant", commerce.plant),
    *((kind, commerce.machine) for kind in ("motor", "engine", "machine", "place")),  # type: ignore[arg-type]
    ("label", commerce.label),
    ("topic", commerce.topic),
    ("recalled", commerce.recalled),
    ("service", commerce.service),
    ("office", commerce.office),
    ("containing", commerce.with_word),
    ("with", commerce.with_word),
    ("type", values.type_word),
    ("number_sign", _plain_number_sign),
    ("glue", _glue),
    # Where these may stand is settled with the line's subject.
    *((kind, _pass) for kind in ("part", "coupling", "spare", "spare_part", "only", "part_only", "without_bush")),  # type: ignore[arg-type]
    *((kind, _pass) for kind in ("harmless", "polite", "and", "for", "qualifier", "maker")),  # type: ignore[arg-type]
)


@lru_cache(maxsize=1024)
def _rules(kinds: tuple[Kind, ...], *, is_short: bool) -> tuple[Rule, ...]:
    """A short word may start an id or a date, or number a side."""
    first = (values.ordinal, commerce.article_number, commerce.date) if is_short else ()
    return (*first, *(rule for kind, rule in _BY_KIND if kind in kinds), commerce.name_of_place)


def apply_rules(line: Cursor, names: Iterable[Name]) -> None:
    by_start, at = {name.start: name for name in names}, 0
    while at < line.length:
        term = line.terms[at]
        if term.shape in ("name", "code"):
            name = by_start[term.start]
            line.facts.append(Named(line.place(at, at + 1), name.product, name.code))
        elif term.shape != "address":
            at = _explain(line, at)
            continue
        at += 1


def _explain(line: Cursor, at: int) -> int:
    term = line.terms[at]
    if "coupling" in term.senses:
        line.facts.append(CouplingNoun(line.place(at, at + 1)))
    elif "part" in term.senses:
        line.facts.append(PartNoun(line.place(at, at + 1), term.senses["part"], term.plural))
    if term.shape == "number" and not term.senses:
        rules = _FOR_NUMBERS
    elif term.shape == "inches":
        rules = _FOR_INCHES
    else:
        is_short = len(term.key) <= 4 and (len(term.key) <= 2 or line.terms[at + 1].joint <= Joint.TIED)
        rules = _rules(tuple(term.senses), is_short=is_short and "wish" not in term.senses)
    for rule in rules:
        if (after := rule(line, at)) is not None:
            return after
    line.facts.append(Remark(line.place(at, at + 1), "unknown"))
    return at + 1
