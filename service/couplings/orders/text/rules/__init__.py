"""Which rule explains which term. What no rule explains is unknown."""

from collections.abc import Iterable
from functools import lru_cache

from couplings.orders.text.cursor import Cursor, Rule
from couplings.orders.text.facts import CouplingNoun, Named, PartNoun, Remark
from couplings.orders.text.kinds import Kind
from couplings.orders.text.names import Name
from couplings.orders.text.rules import bores, counts, dates, duty, grammar, places, references, sides, values
from couplings.orders.text.tokens import Joint

_FOR_NUMBERS: tuple[Rule, ...] = (
    values.hardness,
    duty.figure,
    dates.amount,
    values.size,
    dates.date,
    sides.ordinal,
    counts.count,
    bores.bush,
    values.announced_after,
    bores.bore,
    references.article_number,
)
_FOR_INCHES: tuple[Rule, ...] = (values.announced_after, bores.bore)
_FOR_SHORT_WORDS: tuple[Rule, ...] = (sides.tagged_bore, sides.ordinal, references.article_number, dates.date)
_FOR_KINDS: tuple[tuple[tuple[Kind, ...], Rule], ...] = (
    (("request",), grammar.remark),
    (("keyword", "length"), values.keyword),
    (("value",), values.word),
    (("keyword",), values.bare_keyword),
    (("unbored",), bores.unbored),
    (("bore",), bores.bore_word),
    (("feature",), values.feature),
    (("question",), grammar.question),
    (("wish", "intent"), grammar.remark),
    (("negation",), grammar.negation),
    (("shore",), values.hardness),
    (("mm",), bores.unit_after_fit),
    (("size",), values.size_word),
    (("ordinal",), sides.ordinal),
    (("one_side", "both"), sides.one_or_both),
    (("side",), sides.side_word),
    (("numeral",), counts.count),
    (("quantity", "set_of"), counts.announced_count),
    (("pieces",), counts.times),
    (("and",), duty.plus_sign),
    (("duty", "unit"), duty.figure_under_unit),
    (("duty",), duty.announced_figure),
    (("motor", "frame"), sides.motor_frame),
    (("driver", "driven", "motor", "engine", "machine"), sides.role),
    (("week",), dates.week),
    (("month",), dates.named_month),
    (("currency",), dates.price),
    (("name_label",), references.name_label),
    (("plant",), places.plant),
    (("motor", "engine", "machine", "place"), places.machine),
    (("label",), references.label),
    (("topic",), references.topic),
    (("recalled",), references.recalled),
    (("service",), places.service),
    (("broken",), places.broken),
    (("see",), references.see),
    (("opening",), grammar.opening),
    (("office", "pointer"), grammar.office),
    (("containing", "with"), grammar.with_word),
    (("type",), values.type_word),
    (("number_sign",), grammar.number_sign),
    (("glue",), grammar.glue),
    (("harmless", "polite", "and", "for", "qualifier", "maker"), grammar.anywhere),
    # Where these may stand is settled with the line's subject.
    (("part", "coupling", "spare", "spare_part", "only", "part_only", "without_bush"), grammar.anywhere),
)


@lru_cache(maxsize=1024)
def _rules(kinds: tuple[Kind, ...]) -> tuple[Rule, ...]:
    return (*(rule for some, rule in _FOR_KINDS if not set(some).isdisjoint(kinds)), places.name_of_place)


def apply_rules(line: Cursor, names: Iterable[Name]) -> None:
    """`names` are those that the line has as terms, in their order."""
    upcoming, at = iter(names), 0
    while at < line.length:
        shape = line.terms[at].shape
        if shape in ("name", "code"):
            name = next(upcoming)
            line.note(Named(line.place(at, at + 1), name.product, name.code))
        at = at + 1 if shape in ("name", "code", "address") else _explain(line, at)


def _explain(line: Cursor, at: int) -> int:
    term = line.terms[at]
    if "coupling" in term.senses:
        line.note(CouplingNoun(line.place(at, at + 1)))
    elif "part" in term.senses:
        line.note(PartNoun(line.place(at, at + 1), term.senses["part"], term.plural))
    if term.shape == "inches":
        rules = _FOR_INCHES
    elif term.shape == "number" and not term.senses:
        rules = _FOR_NUMBERS
    else:
        rules = _rules(tuple(term.senses))
        # A letter or two may number a side, or start an id or a date.
        is_short = len(term.key) <= 2 or (len(term.key) <= 4 and line.terms[at + 1].joint <= Joint.TIED)
        rules = _FOR_SHORT_WORDS + rules if is_short and "wish" not in term.senses else rules
    for rule in rules:
        if (after := rule(line, at)) is not None:
            line.explained_by[at] = rule
            # No label explains a family's name away.
            return next(filter(line.is_item, range(at + 1, after)), after) if after > at + 1 else after
    line.note(Remark(line.place(at, at + 1), "unknown"))
    return at + 1
