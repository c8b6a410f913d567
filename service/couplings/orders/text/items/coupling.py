"""Puts a line's facts together as a coupling."""

from collections.abc import Sequence
from dataclasses import replace

from couplings.catalogue import Product
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Count, Named, PartNoun, Remark, Series, Side, Stated
from couplings.orders.text.items.assembly import Assembly
from couplings.orders.text.items.halves import halves_of
from couplings.orders.text.items.subject import introduced_by, is_heading
from couplings.orders.text.statement import Content, Coupling, Half
from couplings.orders.text.tokens import Span

_LONGEST_ADJECTIVES = 5
_EACH_LETTERS = 4


def coupling_of(assembly: Assembly, product: Product) -> Coupling:
    line = assembly.line
    assembly.check_words()
    _hold_strays(assembly)
    counted: dict[int, Count] = {}
    marks: list[Side | Stated] = [
        side for count in line.noted(Count) for side in _count(assembly, count, counted)
    ]
    nouns = line.noted(PartNoun)
    for noun in nouns:
        marks += _noun(assembly, noun, is_counted=noun.place.first in counted)
    values = [stated for stated in line.noted(Stated) if not line.vocabulary.is_sided(stated.base)]
    values += [Stated(series.place, "size", (series.name,)) for series in line.noted(Series)]
    contents = _contents(line, nouns, counted) if counted else ()
    return Coupling(product, line.noted(Named), values, _halves(assembly, marks), contents)


def _hold_strays(assembly: Assembly) -> None:
    line = assembly.line
    for remark in line.noted(Remark):
        # A stray number may be a bore, so it holds the line even where unknown words do not.
        if line.is_figure(remark.place.first) and not line.in_commercial_clause(remark.place.first):
            assembly.hold(remark.place.first, remark.place.after)
    for at in line.where("spare_part", "spare", "part_only", "only", "without_bush"):
        if _is_for_parts_only(line, at):
            assembly.hold(at, at + 1)


def _is_for_parts_only(line: Cursor, at: int) -> bool:
    if line.has(at, "spare_part"):
        return not (is_heading(line, at) or line.has(at, "harmless"))
    if line.has(at, "spare"):
        return line.goes_on(line.skip(at + 1, "value", "feature"), "part")
    is_colour = line.has(at, "part_only") and line.comes_after(at, "part") and line.goes_on(at + 1, "value")
    return not is_colour


def _halves(assembly: Assembly, marks: list[Side | Stated]) -> list[Half]:
    line = assembly.line
    marks += [stated for stated in line.noted(Stated) if line.vocabulary.is_sided(stated.base)]
    sides = [side for side in line.noted(Side) if marks or not side.in_passing]
    if not (marks or sides):
        return []
    for side in sides:
        # "Each" and "je" are commercial words too. "On both parts" is a wish.
        is_long = side.place.span.end - side.place.span.start > _EACH_LETTERS
        if side.which == "both" and is_long and not assembly.is_in_technical_clause(side):
            assembly.hold(side.place.first, side.place.after)
    plural = {(noun.place.clause, _own_base(line, noun)) for noun in line.noted(PartNoun) if noun.plural}
    # In "hubs W1" the plural is the noun's.
    marks = [
        replace(m, plural=True) if isinstance(m, Stated) and (m.place.clause, m.base) in plural else m
        for m in marks
    ]
    halves, loose = halves_of(sorted([*marks, *sides], key=lambda fact: fact.place.after))
    for side in loose:
        if not (side.which == "driver" and _has_flange(line, side)):
            assembly.hold(side.place.first, side.place.after)
    return halves


def _has_flange(line: Cursor, side: Side) -> bool:
    """As in "engine side SAE 14"."""
    following = line.skip(side.place.after, "glue", "with", "for")
    near = (following, line.back(side.place.first, "glue") - 1)
    return any(line.detail(at, "keyword") in line.vocabulary.prefixed for at in near)


def _own_base(line: Cursor, noun: PartNoun) -> str | None:
    bases = line.vocabulary.bases_of(noun.nouns)
    return next((base for base in ("hub", "bush", "bore") if base in bases), None)


def _count(assembly: Assembly, count: Count, counted: dict[int, Count]) -> list[Side]:
    """A count before a part or a value counts parts or halves. Any other counts couplings."""
    line, at = assembly.line, count.place.after
    noun = _past_adjectives(line, at)
    if line.goes_on(noun, "part") and not line.goes_on(noun + 1, "coupling"):
        counted[noun] = count
        if not any(part.entry.sides for part in line.vocabulary.parts_named(line.terms[noun].senses["part"])):
            return []
    elif line.goes_on(noun, "coupling") or not (
        line.goes_on(at, "value", "bore", "unbored", "type", "feature") or line.figure_follows(at)
    ):
        assembly.counts.append(count)
        return []
    elif count.typed not in ("1", "2") or (line.has(at, "feature") and not line.has(at, "bore")):
        assembly.loose.append(Remark(line.place(count.place.first, at + 1), "wish"))
        return []
    return [Side(count.place, "both" if count.typed == "2" else "one")] if count.typed in ("1", "2") else []


def _past_adjectives(line: Cursor, at: int) -> int:
    end = at + _LONGEST_ADJECTIVES
    while at < end and line.is_near(at) and not line.has(at, "part", "coupling"):
        if not (
            line.is_figure(at)
            or line.has(at, "value", "harmless", "bore", "unbored", "mm", "feature", "type", "spare")
        ):
            break
        at += 1
    return at


def _noun(assembly: Assembly, noun: PartNoun, *, is_counted: bool) -> list[Stated]:
    """A part that is named must have a value, or be one of the coupling's contents."""
    line, at = assembly.line, noun.place.first
    bases, is_bush = line.vocabulary.bases_of(noun.nouns), line.vocabulary.names_bush(noun.nouns)
    if not assembly.has_value(noun, bases | ({"bush", "bore"} if "hub" in bases else set())):
        assembly.check_what_follows(noun)
        is_fitted = is_bush and (
            introduced_by(line, at, "with", "for")
            or line.goes_on(at + 1, "for")
            or assembly.is_contained(at, "with")
        )
        if not (is_counted or is_fitted or _is_content(assembly, at, bases)):
            assembly.hold(at, at + 1)
    elif (
        _follows_whole_code(line, at)
        and introduced_by(line, at, "and")
        and not assembly.is_contained(at, "with")
    ):
        assembly.hold(at, at + 1)
    return [Stated(noun.place, "bush", line.vocabulary.any_bush, noun.plural)] if is_bush else []


def _follows_whole_code(line: Cursor, at: int) -> bool:
    codes = (name.code for name in line.noted(Named)[:2] if name.code and name.place.first < at)
    return any(option.startswith("bore") for code in codes for option in code.choices)


def _is_content(assembly: Assembly, at: int, bases: set[str]) -> bool:
    line = assembly.line
    is_numbered = any(line.terms[near].key in ("1", "2", "a", "b") for near in (at - 1, at + 1))
    if is_numbered or line.goes_on(at + 1, "coupling", "type", "part", "containing"):
        return True
    if line.has(at - 1, "usual") or line.goes_on(at + 1, "usual"):
        # A "standard tyre" is the usual one, unless the line names another.
        named = {stated.base for stated in line.noted(Stated)[: _LONGEST_ADJECTIVES * 8]}
        named |= {option for name in line.noted(Named)[:2] if name.code for option in name.code.choices}
        return any(line.vocabulary.options[base][0].entry.default for base in bases - named)
    return assembly.is_contained(at) and "(" not in line.terms[at].gap


def _contents(line: Cursor, nouns: Sequence[PartNoun], counted: dict[int, Count]) -> list[Content]:
    by_noun: dict[tuple[int, tuple[str, ...]], list[PartNoun]] = {}
    for noun in nouns:
        by_noun.setdefault((noun.place.field, noun.nouns), []).append(noun)
    contents = []
    for (_, names), mentions in by_noun.items():
        if counts := [counted[noun.place.first] for noun in mentions if noun.place.first in counted]:
            span = Span(counts[0].place.span.start, mentions[-1].place.span.end)
            total = sum(int(count.typed) if count.typed.isdecimal() else 0 for count in counts)
            contents.append(
                Content(line.vocabulary.parts_named(names), total, span, len(counts) == len(mentions))
            )
    return contents
