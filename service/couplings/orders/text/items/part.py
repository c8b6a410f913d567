"""Puts a line's facts together as a spare part."""

from collections.abc import Iterator

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Count, Named, PartNoun, Series, Stated
from couplings.orders.text.items.assembly import Assembly
from couplings.orders.text.items.other_goods import names_goods
from couplings.orders.text.items.subject import introduced_by, ordered_part
from couplings.orders.text.statement import SparePart


def part_of(assembly: Assembly, subject: PartNoun) -> SparePart:
    line, vocabulary = assembly.line, assembly.line.vocabulary
    assembly.check_words()
    is_bush = vocabulary.names_bush(subject.nouns)
    values, context = [], [*_other_nouns(assembly, subject), *_marks(assembly, is_bush=is_bush)]
    for stated in line.noted(Stated):
        is_to_fit = (
            stated.base == "bush" and not is_bush and line.earlier_in_clause(stated.place.first, "for")
        )
        if is_to_fit or len(stated.values) > 1:
            context.append(stated)
        else:
            values.append(stated)
    for count in line.noted(Count):
        # A set of parts is several pieces, and nothing says how many.
        if count.of == "sets" or (
            line.goes_on(count.place.after, "feature")
            and not line.goes_on(line.skip(count.place.after, "feature", "value"), "part")
        ):
            assembly.hold(count.place.first, count.place.after)
        else:
            assembly.counts.append(count)
    parts, series = vocabulary.parts_named(subject.nouns), [series.name for series in line.noted(Series)]
    return SparePart(
        vocabulary.product, parts, subject.place.span, line.noted(Named), values, context, series
    )


def _other_nouns(assembly: Assembly, subject: PartNoun) -> Iterator[Stated]:
    """Another part may say what this one is to fit, as in "hub for taper bush". "With" orders both."""
    line = assembly.line
    for noun in line.noted(PartNoun):
        at = noun.place.first
        if not set(noun.nouns).isdisjoint(subject.nouns):
            if noun is not subject and introduced_by(line, at, "and"):
                assembly.hold(at, at + 1)
        elif not (introduced_by(line, at, "for") or line.goes_on(at + 1, "part", "coupling", "type")):
            assembly.hold(at, at + 1)
        elif line.vocabulary.names_bush(noun.nouns):
            yield Stated(noun.place, "bush", line.vocabulary.any_bush)


def _marks(assembly: Assembly, *, is_bush: bool) -> Iterator[Stated]:
    line = assembly.line
    for at in line.where("only"):
        noun = line.skip(at + 1, "glue", "harmless", "value", "numeral", "pieces", "spare")
        if not (line.comes_after(at, "part") or line.goes_on(noun, "part")):
            assembly.hold(at, at + 1)
    for at in line.where("coupling"):
        if introduced_by(line, at, "with", "and", "containing"):
            assembly.hold(at, at + 1)
    for at in line.where("without_bush"):
        if is_bush or not line.vocabulary.bushes:
            assembly.hold(at, at + 1)
        else:
            yield Stated(line.place(at, at + 1), "bush", line.vocabulary.any_bush)


def bare_bush(line: Cursor) -> PartNoun | None:
    """A taper bush needs no family. A mere "bush" may be any bush, so it needs a listed number."""
    vocabulary = line.vocabulary
    number = next((stated for stated in line.noted(Stated) if stated.base == "bush"), None)
    if number is None:
        return None
    if all(map(line.is_figure, range(line.length))) and len(line.noted(Stated)) == len(line.facts) == 2:
        nouns = tuple(noun for noun in vocabulary.parts if vocabulary.names_bush([noun]))
        return PartNoun(number.place, nouns, plural=False)
    noun = ordered_part(line, None)
    if noun is None or not vocabulary.names_bush(noun.nouns) or names_goods(line, noun.place.first):
        return None
    is_taper = line.detail(noun.place.first, "other_part") == "bush" or line.typed(
        noun.place.first
    ).lower().startswith("spann")
    return noun if is_taper or number.values[0] in vocabulary.bushes else None
