"""Reads a line's fields into a statement."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from couplings import limits
from couplings.catalogue import Catalogue, Product
from couplings.codes.patterns import clean
from couplings.codes.suffix import Problem
from couplings.engine.implied import known_values
from couplings.orders.text import other_goods
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Count, CouplingNoun, Feature, Figure, Named, PartNoun, Place, Remark, Stated
from couplings.orders.text.items import coupling_of, part_of
from couplings.orders.text.kinds import HOLDING
from couplings.orders.text.misspellings import code_without_family, with_digits_mended
from couplings.orders.text.names import Name, Names
from couplings.orders.text.rules import apply_rules
from couplings.orders.text.statement import Coupling, Garbled, Item, Nameless, Statement, Uncatalogued, Unclear
from couplings.orders.text.subject import accessory, ordered_part
from couplings.orders.text.tokens import FIELD_BREAK, Joint, Span, Token, joint_of, tokens
from couplings.orders.text.vocabulary import Vocabulary, is_bare

SEPARATOR = f" {FIELD_BREAK} "
_ARTICLE_NUMBER = re.compile(r"[0-9 ./-]+|\S+")
_Found = tuple[Item, Sequence[Count], Sequence[Remark]]


class TextReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._products = catalogue.longest_name_first
        self._names = Names(self._products)
        self.vocabulary = cache(lambda product: Vocabulary(catalogue, product))

    def read(self, texts: Sequence[str], ids: Sequence[str] = (), *, searched: int = 0, stated: Product | None = None) -> Statement:
        """`ids` are those of the texts that may be article numbers. The last `searched` need no account.

        `stated` is the family of a line that gives its choices apart from its text.
        """
        typed = SEPARATOR.join(texts)
        numbers = [t for t in ids if self._is_article_number(t)]
        text = clean(SEPARATOR.join(" " * len(t) if t in numbers else t for t in texts) if numbers else typed)
        names = list(self._names.find(text))
        if len(names) == 1 and (code := names[0].code) and not code.problem and not stated:
            name = names[0]
            if not (text[: name.start].strip(f" {FIELD_BREAK}") or text[name.end :].strip(f" {FIELD_BREAK}")):
                named = Named(Place(Span(name.start, name.end), 0, 1, 0, 0), name.product, code)
                return Statement(typed, Coupling(name.product, [named]))
        line, (item, counts, loose) = self._item(text, names, stated)
        searched_from = len(SEPARATOR.join(texts[:-searched])) if searched else None
        remarks = [fact for fact in line.facts if isinstance(fact, Remark)]
        if numbers and isinstance(item, Nameless):
            item = Nameless(has_number=True)
        return Statement(typed, item, sorted([*remarks, *loose], key=lambda remark: remark.place.span) if loose else remarks, counts, [fact for fact in line.facts if isinstance(fact, Figure)], [fact for fact in line.facts if isinstance(fact, Feature)], searched_from)

    def has_name(self, text: str) -> bool:
        return next(self._names.find(clean(text)), None) is not None

    def says_something(self, text: str, product: Product | None) -> bool:
        """Whether a text that needs no account has a wish, an intent, a duty or a value of this family."""
        text = clean(text[: limits.LINE_TEXT_LENGTH])
        return any((isinstance(fact, Remark) and fact.kind != "unknown") or (isinstance(fact, Stated) and fact.place.span.end - fact.place.span.start > 1) or (isinstance(fact, Figure) and fact.name != "voltage") for fact in self.cursor(text, (), product).facts)

    def _is_article_number(self, text: str) -> bool:
        if not _ARTICLE_NUMBER.fullmatch(text) or self.has_name(text):
            return False
        vocabulary = self.vocabulary(None)
        if (bush := re.fullmatch(r"(?:TB-?)?([0-9]{4})[.,/x-][0-9]{2,3}", text)) and bush[1] in vocabulary.bushes:
            return False
        terms = vocabulary.lexicon.cover(list(tokens(text, 0, len(text))))
        if any(len(term.key) > 2 and not HOLDING.isdisjoint(term.senses) for term in terms):
            return False
        return sum(map(str.isdigit, text)) >= 3

    def cursor(self, text: str, names: Sequence[Name], product: Product | None) -> Cursor:
        vocabulary = self.vocabulary(product)
        found = list(_tokens_and_names(text, names))
        if found:
            found[0] = found[0]._replace(joint=Joint.FIELD)
        line = Cursor(text, vocabulary.lexicon.cover(found), vocabulary)
        apply_rules(line, names)
        return line

    def _item(self, text: str, names: list[Name], stated: Product | None) -> tuple[Cursor, _Found]:
        likeliest = sorted(names, key=lambda name: (not name.code, not name.is_distinct, not name.has_number))
        for product in [stated] if stated else list(dict.fromkeys(name.product for name in likeliest))[:2]:
            kept = [n for n in names if n.code or n.is_distinct or _is_likely(n, product)]
            line = self.cursor(text, kept, product)
            if stated or other_goods.means_family(line, [name for name in kept if name.product is product]):
                return line, _in_family(line, product)
        line = self.cursor(text, (), None)
        return line, self._without_family(line)

    def _without_family(self, line: Cursor) -> _Found:
        if bush := _bare_part(line):
            return part_of(line, bush)
        item: Item | None = code_without_family(self._products, line.text)
        if item is None and (product := self._names.loosely_named(line.text)):
            item = Unclear(product, "no-code", (Span(0, len(line.text)),))
        counts = [fact for fact in line.facts if isinstance(fact, Count)]
        technical = [Remark(fact.place, "wish") for fact in line.facts if isinstance(fact, Stated | Feature)]
        return item or other_goods.without_family(line), counts, technical


def _tokens_and_names(text: str, names: Sequence[Name]) -> Iterator[Token]:
    position = 0
    for name in names:
        for token in tokens(text, position, name.start):
            position = token.end
            yield token
        gap = text[position : name.start]
        yield Token(name.start, name.end, "", "code" if name.code else "name", gap, joint_of(gap))
        position = name.end
    yield from tokens(text, position, len(text))


def _is_likely(name: Name, product: Product) -> bool:
    """Beside another family, a short name counts only with a number after it."""
    return name.product is product or (name.has_number and len(name.product.family.id) > 2)


def _in_family(line: Cursor, product: Product) -> _Found:
    names = [fact for fact in line.facts if isinstance(fact, Named)]
    first = names[0] if names else None
    noun = ordered_part(line, first)
    if other := next((name for name in names if name.product is not product), None):
        spans = sorted(name.place.span for name in (other, next((n for n in names if n.product is product), other)))
        return Unclear(product, "two-items", tuple(spans), noun is not None), (), ()
    item: Coupling | Item
    if noun:
        item, counts, loose = part_of(line, noun)
    else:
        item, counts, loose = coupling_of(line)
        if first and (span := accessory(line, first) or _part_beside_code(line, names, loose)):
            reason = "part-or-coupling" if any(name.code for name in names) else "no-such-part"
            return Unclear(product, reason, (span, first.place.span), is_part=True), counts, ()  # type: ignore[arg-type]
    if garbled := _garbled(line, product):
        return replace(garbled, is_part=noun is not None), counts, ()
    brand = next((at for at in range(line.length) if line.terms[at].senses.get("other_coupling") == ("brand",)), None)
    if brand is not None and not any(isinstance(f, Stated) or (isinstance(f, Named) and f.code) for f in line.facts):
        return Uncatalogued(Span(0, len(line.text)), noun is not None), counts, ()
    return item, counts, loose


def _part_beside_code(line: Cursor, names: Sequence[Named], loose: Sequence[Remark]) -> Span | None:
    """A description that opens with a part may order that part."""
    if not any(name.code for name in names) or any(isinstance(fact, CouplingNoun) for fact in line.facts):
        return None
    held = {remark.place.first for remark in loose}
    for at in range(1, line.length):
        term = line.terms[at]
        is_part = line.has(at, "part", "spare_part") and "value" not in term.senses
        if is_part and term.joint == Joint.FIELD and ":" not in line.terms[at + 1].gap and not term.plural:
            return term.span
        if is_part and at in held and line.terms[at - 1].shape == "code":
            return term.span
    return None


def _garbled(line: Cursor, product: Product) -> Garbled | None:
    """A stray number or letter within a code, or right after it, may be the rest of a value."""
    name, reach = None, -1
    for fact in line.facts:
        place, term = fact.place, line.terms[fact.place.first]
        if isinstance(fact, Named):
            name, reach = fact, place.after
            if fact.code and fact.code.problem:
                return Garbled(product, place.span, fact.code.problem, None)
        elif name is None or place.first > reach or term.joint == Joint.FIELD:
            continue
        elif isinstance(fact, Stated):
            reach = max(reach, place.after)
        elif isinstance(fact, Remark) and fact.kind == "unknown" and _may_be_rest(line, place.first):
            return _garbled_at(line.text, product, name, term.span)
    return None


def _may_be_rest(line: Cursor, at: int) -> bool:
    term = line.terms[at]
    if term.shape == "word" and len(term.key) <= 2 and (term.joint == Joint.GLUED or not line.has(at, "negation")):
        return term.joint <= Joint.TIED or line.terms[at + 1].joint <= Joint.TIED or line.typed(at)[0].isupper()
    return line.is_figure(at) or (term.joint < Joint.CLAUSE and line.has(at, "pieces", "sets", "unit", "shore", "period"))


def _garbled_at(text: str, product: Product, name: Named, stray: Span) -> Garbled:
    start = name.place.span.start
    head = product.reader.head.match(text, start)
    after_name = head.end() if head else name.place.span.end
    rest = text[after_name : after_name + limits.CODE_LENGTH]
    reading = product.reader.scan(rest, 0)
    problem = reading.problem or product.reader.problem_at(rest, 0, reading.end)
    place = after_name + problem.position
    problem = replace(problem, position=place) if abs(place - stray.start) <= 2 else Problem("code-left-over", stray.start)
    return Garbled(product, Span(start, stray.end), problem, with_digits_mended(product, rest, reading.end))


def _bare_part(line: Cursor) -> PartNoun | None:
    """A taper bush needs no family. "Bush" alone may be any bush, so it needs a listed number."""
    vocabulary = line.vocabulary
    numbers = [fact for fact in line.facts if isinstance(fact, Stated) and fact.base == "bush"]
    if not numbers:
        return None
    noun = ordered_part(line, None)
    if noun is None and line.length <= 2 and len(line.facts) == 2 and all(isinstance(f, Stated) for f in line.facts):
        bare = (name for name, parts in vocabulary.parts.items() if all(map(is_bare, parts)))
        return PartNoun(numbers[0].place, tuple(bare), plural=False)
    if noun is None or not all(map(is_bare, vocabulary.parts_named(noun.nouns))):
        return None
    if other_goods.names_goods(line, noun.place.first):
        return None
    is_listed = numbers[0].values[0] in vocabulary.bushes
    return noun if is_listed or len(line.typed(noun.place.first)) > len("bushings") else None
