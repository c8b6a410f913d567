"""Puts a line's facts together as a coupling or a part, and holds back those that belong to nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from couplings.definition.options import NONE
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import BoreWord, Count, Fact, Feature, Named, PartNoun, Remark, Series, Side, Stated
from couplings.orders.text.halves import halves_of
from couplings.orders.text.kinds import LINKING, TECHNICAL, Kind
from couplings.orders.text.statement import Content, Coupling, SparePart
from couplings.orders.text.subject import introduced_by
from couplings.orders.text.tokens import Joint, Span
from couplings.orders.text.vocabulary import is_bare


_MAY_FOLLOW: tuple[Kind, ...] = (*TECHNICAL, *LINKING, "driver", "driven", "motor", "machine", "usual", "coupling")


class _Assembly:
    """`loose` gathers what belongs to nothing, and `counts` those that count the line's own item."""

    def __init__(self, line: Cursor) -> None:
        self.line, self.vocabulary = line, line.vocabulary
        self.loose: list[Remark] = []
        self.counts: list[Count] = []
        self.names = [fact for fact in line.facts if isinstance(fact, Named)]
        self._by_clause: dict[int, set[str]] = {}
        """What each clause says something of: options, and "feature"."""
        self._starting: dict[int, Fact] = {}
        for fact in line.facts:
            self._starting[fact.place.first] = fact
            if isinstance(fact, Stated | Feature):
                said = fact.base if isinstance(fact, Stated) else "feature"
                self._by_clause.setdefault(fact.place.clause, set()).add(said)

    def hold(self, first: int, after: int) -> None:
        self.loose.append(Remark(self.line.place(first, after), "loose"))

    def has_value(self, fact: Fact, bases: set[str]) -> bool:
        """In its clause, or right after it, as in "spider, blue"."""
        following = self._starting.get(fact.place.after)
        is_next = (isinstance(following, Feature) and self.line.is_near(following.place.first)) or (isinstance(following, Stated) and following.base in bases and following.place.field == fact.place.field)
        return is_next or not self._by_clause.get(fact.place.clause, set()).isdisjoint({*bases, "feature"})

    def is_technical(self, fact: Fact) -> bool:
        return fact.place.clause not in self.line.commercial_clauses and fact.place.clause in self._by_clause

    def check_bore_word(self, word: BoreWord) -> None:
        line, at = self.line, word.place.first
        if "feature" in line.terms[at].senses:
            line.facts.append(Feature(word.place, line.terms[at].senses["feature"][0]))
            self.check_what_follows(word)
        elif not (self.has_value(word, {"bore"}) or line.has(at + 1, "driver", "driven", "motor") or (line.terms[at - 1].shape == "code" and line.is_near(at))):
            self.hold(at, at + 1)

    def check_what_follows(self, fact: Fact) -> None:
        """ "Keyway by us" and "bushes from stock" are wishes, though each word is harmless."""
        line, at = self.line, fact.place.after
        after = line.skip(at, "glue", "qualifier")
        term = line.terms[after]
        if after == at or line.has(at, "for"):
            return
        if not line.is_near(after):
            self.hold(fact.place.first, after)
        elif term.shape == "word" and term.senses and not line.has(after, *_MAY_FOLLOW):
            self.hold(fact.place.first, after + 1)

    def check_feature(self, feature: Feature) -> None:
        """Bolts belong to the item only where it is said to come with them."""
        line, at = self.line, feature.place.first
        if line.has(at, "other_part") and not self.is_contained(at, "with"):
            self.hold(at, at + 1)
        self.check_what_follows(feature)

    def is_contained(self, at: int, *also: str) -> bool:
        """Within a list that "including" or a bracket opens."""
        line = self.line
        in_brackets = True
        for before in range(at, max(at - 32, -1), -1):
            is_heading = ":" in line.terms[before + 1].gap and line.terms[before].key.startswith(("kpl", "kompl", "compl"))
            if is_heading or line.has(before, "containing", *also) or (in_brackets and "(" in line.terms[before].gap):  # type: ignore[arg-type]
                return True
            if line.terms[before].joint == Joint.FIELD:
                break
            in_brackets = in_brackets and ")" not in line.terms[before].gap
        return False


def coupling_of(line: Cursor) -> tuple[Coupling, list[Count], list[Remark]]:
    assembly, vocabulary = _Assembly(line), line.vocabulary
    assert vocabulary.product is not None
    unsided: list[Stated] = []
    sided: list[Side | Stated] = []
    counted: dict[int, Count] = {}
    nouns: list[PartNoun] = []
    for fact in list(line.facts):
        if isinstance(fact, Stated):
            (sided if vocabulary.is_sided(fact.base) else unsided).append(fact)
        elif isinstance(fact, Side):
            sided.append(fact)
        elif isinstance(fact, Count):
            sided += _count_in_coupling(assembly, fact, counted)
        elif isinstance(fact, PartNoun):
            nouns.append(fact)
            sided += _noun_in_coupling(assembly, fact, is_counted=fact.place.first in counted)
        elif isinstance(fact, BoreWord):
            assembly.check_bore_word(fact)
        elif isinstance(fact, Feature):
            assembly.check_feature(fact)
        elif isinstance(fact, Remark) and line.is_figure(fact.place.first) and fact.place.clause not in line.commercial_clauses:
            # A stray number may be a bore, so it holds the line even where unknown words do not.
            assembly.hold(fact.place.first, fact.place.after)
        elif isinstance(fact, Series):
            unsided.append(Stated(fact.place, "size", (fact.name,)))
    for at in range(line.length):
        if _is_for_parts_only(line, at):
            assembly.hold(at, at + 1)
    for side in sided:
        if isinstance(side, Side) and side.which == "both" and len(line.typed(side.place.first)) > 4 and not assembly.is_technical(side):
            assembly.hold(side.place.first, side.place.after)
    halves, loose = halves_of(_with_plurals(line, sided, nouns)) if sided else ([], [])
    for side in loose:
        if not (side.which == "driver" and assembly.has_value(side, {fact.base for fact in unsided} - {"size"}) and _names_value(line, side)):
            assembly.hold(side.place.first, side.place.after)
    coupling = Coupling(vocabulary.product, assembly.names, unsided, halves, _contents(line, nouns, counted))
    return coupling, assembly.counts, assembly.loose


def _names_value(line: Cursor, side: Side) -> bool:
    """As in "engine side SAE 14"."""
    following = line.skip(side.place.after, "glue", "with", "for")
    return line.goes_on(following, "keyword", "value") or line.earlier_in_clause(side.place.first, ("keyword",))


def _is_for_parts_only(line: Cursor, at: int) -> bool:
    senses = line.terms[at].senses
    if "spare_part" in senses:
        return not line.goes_on(at + 1, "for", "place")
    if "spare" in senses:
        return line.goes_on(line.skip(at + 1, "value", "feature"), "part")
    if "part_only" in senses:
        return not (line.comes_after(at, "part") and line.goes_on(at + 1, "value"))
    return "only" in senses or "without_bush" in senses


def _count_in_coupling(assembly: _Assembly, count: Count, counted: dict[int, Count]) -> list[Side]:
    """A count before a part or a value counts halves or parts. Any other counts couplings."""
    line, at = assembly.line, count.place.after
    stop = at
    while stop < at + 5 and line.terms[stop].joint < Joint.CLAUSE and not line.has(stop, "part", "coupling"):
        if not (line.has(stop, "value", "harmless", "bore", "mm", "feature", "type", "spare") or line.is_figure(stop)):
            break
        stop += 1
    if line.goes_on(stop, "part") and not line.goes_on(stop + 1, "coupling"):
        counted[stop] = count
        if "element" in assembly.vocabulary.bases_of(line.terms[stop].senses["part"]):
            return []
    elif line.goes_on(at, "feature") and not line.has(at, "bore") and not line.goes_on(stop, "coupling"):
        assembly.loose.append(Remark(line.place(count.place.first, at + 1), "wish"))
        return []
    elif line.has(stop, "coupling") or not (line.goes_on(at, "value", "bore", "type") or line.figure_follows(at)):
        assembly.counts.append(count)
        return []
    elif count.typed not in ("1", "2"):
        assembly.hold(count.place.first, count.place.after)
    return [Side(count.place, "both" if count.typed == "2" else "one")] if count.typed in ("1", "2") and _is_half(assembly, stop) else []


def _is_half(assembly: _Assembly, at: int) -> bool:
    parts = assembly.vocabulary.parts_named(assembly.line.terms[at].senses.get("part", ()))
    return not parts or not assembly.line.goes_on(at, "part") or any(part.entry.sides for part in parts)


def _noun_in_coupling(assembly: _Assembly, noun: PartNoun, *, is_counted: bool) -> list[Stated]:
    """A part that is named must have a value, or be one of the coupling's contents."""
    line, vocabulary, at = assembly.line, assembly.vocabulary, noun.place.first
    bases = vocabulary.bases_of(noun.nouns)
    has_code = any(name.code and name.place.first < at and any(option.startswith("bore") for option in name.code.choices) for name in assembly.names[:2])
    is_extra = has_code and introduced_by(line, at, "and") and not assembly.is_contained(at, "with")
    is_bush = all(map(is_bare, vocabulary.parts_named(noun.nouns)))
    if not assembly.has_value(noun, bases | ({"bush", "bore"} if "hub" in bases else set())):
        is_numbered = any(line.terms[near].key in ("1", "2", "a", "b") for near in (at - 1, at + 1))
        is_listed = (assembly.is_contained(at) and "(" not in line.terms[at].gap) or is_counted or line.goes_on(at + 1, "containing")
        is_modifier = line.goes_on(at + 1, "coupling", "type", "part")
        is_listed = is_listed or ((line.has(at - 1, "usual") or line.goes_on(at + 1, "usual")) and _is_default(assembly, bases))
        if not (is_listed or is_numbered or is_modifier or (is_bush and (introduced_by(line, at, "with", "for") or line.goes_on(at + 1, "for") or assembly.is_contained(at, "with")))):
            is_extra = True
        assembly.check_what_follows(noun)
    if is_extra:
        assembly.hold(at, at + 1)
    if is_bush:
        return [Stated(noun.place, "bush", tuple(sorted(vocabulary.bushes)) + ("",), noun.plural)]
    return []


def _is_default(assembly: _Assembly, bases: set[str]) -> bool:
    """A "standard tyre" is the usual one, unless the line names another."""
    named = {fact.base for fact in assembly.line.facts[:40] if isinstance(fact, Stated)}
    named |= {name for named in assembly.names[:2] if named.code for name in named.code.choices}
    return any(assembly.vocabulary.options[base][0].entry.default for base in bases - named)


def _with_plurals(line: Cursor, sided: list[Side | Stated], nouns: Sequence[PartNoun]) -> list[Side | Stated]:
    """In "hubs W1" the plural is the noun's."""
    plural = {(noun.place.clause, base) for noun in nouns if noun.plural for base in _own_base(line, noun)}
    return [replace(fact, plural=True) if isinstance(fact, Stated) and (fact.place.clause, fact.base) in plural else fact for fact in sided]


def _own_base(line: Cursor, noun: PartNoun) -> list[str]:
    bases = line.vocabulary.bases_of(noun.nouns)
    return [base for base in ("hub", "bush", "bore") if base in bases][:1]


def _contents(line: Cursor, nouns: Sequence[PartNoun], counted: dict[int, Count]) -> list[Content]:
    by_noun: dict[tuple[int, tuple[str, ...]], list[PartNoun]] = {}
    for noun in nouns:
        by_noun.setdefault((noun.place.field, noun.nouns), []).append(noun)
    contents = []
    for (_, names), mentions in by_noun.items():
        counts = [counted[noun.place.first] for noun in mentions if noun.place.first in counted]
        if counts:
            span = Span(counts[0].place.span.start, mentions[-1].place.span.end)
            total = sum(int(count.typed) if count.typed.isdigit() else 0 for count in counts)
            contents.append(Content(line.vocabulary.parts_named(names), total, span, len(counts) == len(mentions)))
    return contents


def part_of(line: Cursor, subject: PartNoun) -> tuple[SparePart, list[Count], list[Remark]]:
    assembly, vocabulary = _Assembly(line), line.vocabulary
    parts = vocabulary.parts_named(subject.nouns)
    values: list[Stated] = []
    context: list[Stated] = []
    is_bush = all(map(is_bare, parts))
    for fact in list(line.facts):
        at = fact.place.first
        if isinstance(fact, Stated):
            is_context = fact.base == "bush" and not is_bush and line.earlier_in_clause(at, ("for",))
            (context if is_context or len(fact.values) > 1 else values).append(fact)
        elif isinstance(fact, Count) and (fact.of == "sets" or line.goes_on(fact.place.after, "feature")):
            assembly.hold(at, fact.place.after)
        elif isinstance(fact, Count):
            assembly.counts.append(fact)
        elif isinstance(fact, PartNoun) and set(fact.nouns).isdisjoint(subject.nouns):
            context += _other_noun(assembly, fact)
        elif isinstance(fact, PartNoun) and fact is not subject and introduced_by(line, at, "and"):
            assembly.hold(at, at + 1)
        elif isinstance(fact, BoreWord):
            assembly.check_bore_word(fact)
        elif isinstance(fact, Feature):
            assembly.check_feature(fact)
    context += _marks_of_part(assembly, is_bush=is_bush)
    series = [fact.name for fact in line.facts if isinstance(fact, Series)]
    part = SparePart(vocabulary.product, parts, subject.place.span, assembly.names, values, context, series)
    return part, assembly.counts, assembly.loose


def _other_noun(assembly: _Assembly, noun: PartNoun) -> list[Stated]:
    """Another part may say what this one is to fit, as in "hub for taper bush". "With" orders both."""
    line, at = assembly.line, noun.place.first
    if not (introduced_by(line, at, "for") or line.goes_on(at + 1, "part", "coupling", "type")):
        assembly.hold(at, at + 1)
    elif all(map(is_bare, assembly.vocabulary.parts_named(noun.nouns))):
        return [Stated(noun.place, "bush", tuple(assembly.vocabulary.bushes - {NONE}))]
    return []


def _marks_of_part(assembly: _Assembly, *, is_bush: bool) -> Iterator[Stated]:
    line = assembly.line
    for at in range(line.length):
        if line.has(at, "only") and not (line.comes_after(at, "part") or line.goes_on(line.skip(at + 1, "glue", "harmless", "value", "numeral", "pieces", "spare"), "part")):
            assembly.hold(at, at + 1)
        elif line.has(at, "coupling") and introduced_by(line, at, "with", "and", "containing"):
            assembly.hold(at, at + 1)
        elif line.has(at, "without_bush"):
            if is_bush or not assembly.vocabulary.bushes:
                assembly.hold(at, at + 1)
            else:
                yield Stated(line.place(at, at + 1), "bush", tuple(assembly.vocabulary.bushes))
