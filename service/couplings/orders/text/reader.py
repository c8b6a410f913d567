"""Reads a line's texts into a statement."""

import re
from collections.abc import Sequence
from functools import cache, partial

from couplings import limits
from couplings.catalogue import Catalogue, Product
from couplings.codes.patterns import clean
from couplings.orders.text import items
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Feature, Figure, Named, Place, Remark, Stated
from couplings.orders.text.item_spans import describing_clauses
from couplings.orders.text.items.assembly import Assembly
from couplings.orders.text.items.other_goods import means_family
from couplings.orders.text.kinds import HOLDING
from couplings.orders.text.names import Name, Names
from couplings.orders.text.rules import apply_rules
from couplings.orders.text.statement import Coupling, Item, Nameless, Statement
from couplings.orders.text.tokens import FIELD_BREAK, Joint, Span, Token, joint_of, tokens
from couplings.orders.text.vocabulary import Vocabulary

SEPARATOR = f" {FIELD_BREAK} "
_ONE_WORD = re.compile(r"[0-9 ./-]+|\S+")
_BUSH = re.compile(r"(?:TB-?)?([0-9]{4})[.,/x-][0-9]{2,3}")
_FEWEST_DIGITS = 3
_MOST_FAMILIES_TRIED = 2


class TextReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._names = Names(catalogue.longest_name_first)
        self.vocabulary = cache(lambda product: Vocabulary(catalogue, product))

    def read(
        self,
        texts: Sequence[str],
        ids: Sequence[str] = (),
        *,
        known_numbers: Sequence[str] = (),
        searched: int = 0,
        stated: Product | None = None,
    ) -> Statement:
        """`ids` are those of the texts that may be article numbers, and `known_numbers` those that are.

        The last `searched` need no account.
        `stated` is the family of a line that gives its choices apart from its text.
        """
        typed = SEPARATOR.join(texts)
        numbers = [text for text in ids if _ONE_WORD.fullmatch(text) and self._is_article_number(text)]
        numbers += known_numbers
        text = clean(SEPARATOR.join(" " * len(t) if t in numbers else t for t in texts) if numbers else typed)
        names = self._names.find(text)
        if len(names) == 1 and not stated and (alone := _code_alone(text, names[0])):
            return Statement(typed, alone)
        assembly, item = self._item(text, names, stated)
        line = assembly.line
        return Statement(
            typed,
            Nameless(has_number=True) if numbers and isinstance(item, Nameless) else item,
            [*line.noted(Remark), *assembly.loose],
            assembly.counts,
            line.noted(Figure),
            line.noted(Feature),
            len(SEPARATOR.join(texts[:-searched])) if searched else None,
            partial(describing_clauses, line, assembly.loose),
            [line.terms[at].span for at in line.where("machine")] if line.noted(Figure) else (),
        )

    def has_name(self, text: str) -> bool:
        return bool(self._names.find(clean(text)))

    def without_codes(self, text: str, mark: str) -> str:
        for name in reversed(self._names.find(clean(text))):
            text = text[: name.start] + mark + text[name.end :] if name.code or name.is_distinct else text
        return text

    def facts(self, text: str, product: Product | None) -> Cursor:
        """What the words say in one family's terms, before any item is made of them."""
        text = clean(text)
        names = (
            n
            for n in self._names.find(text)
            if n.code or n.is_distinct or (n.has_number and n.product is product)
        )
        return self._cursor(text, list(names), product)

    def says_something(self, text: str, product: Product | None) -> bool:
        """Whether a text that needs no account has a wish, an intent, a duty or a value of this family."""
        line = self._cursor(clean(text[: limits.LINE_TEXT_LENGTH]), (), product)
        return (
            any(remark.kind != "unknown" for remark in line.noted(Remark))
            or any(stated.place.span.end - stated.place.span.start > 1 for stated in line.noted(Stated))
            or any(figure.name != "voltage" for figure in line.noted(Figure))
        )

    def _is_article_number(self, text: str) -> bool:
        if text.isdigit():
            return len(text) >= _FEWEST_DIGITS
        vocabulary = self.vocabulary(None)
        if self.has_name(text) or ((bush := _BUSH.fullmatch(text)) and bush[1] in vocabulary.bushes):
            return False
        terms = vocabulary.lexicon.cover(tokens(text, 0, len(text)))
        if any(len(term.key) > 2 and not HOLDING.isdisjoint(term.senses) for term in terms):
            return False
        is_in_capitals = text.isupper() and not any(len(term.key) > 3 and term.senses for term in terms)
        return sum(map(str.isdigit, text)) >= _FEWEST_DIGITS or (is_in_capitals and len(text) > 5)

    def _cursor(self, text: str, names: Sequence[Name], product: Product | None) -> Cursor:
        vocabulary = self.vocabulary(product)
        line = Cursor(text, vocabulary.lexicon.cover(_tokens_and_names(text, names)), vocabulary)
        apply_rules(line, names)
        return line

    def _item(self, text: str, names: list[Name], stated: Product | None) -> tuple[Assembly, Item]:
        for product in [stated] if stated else _likeliest(names):
            # Beside another family, a short name counts only with a number after it.
            kept = [
                n
                for n in names
                if n.product is product
                or n.code
                or n.is_distinct
                or (n.has_number and len(n.product.family.id) > 2)
            ]
            assembly = Assembly(self._cursor(text, kept, product))
            if stated or means_family(assembly.line, [name for name in kept if name.product is product]):
                return assembly, items.in_family(assembly, product)
        assembly = Assembly(self._cursor(text, (), None))
        return assembly, items.without_family(assembly, self._names)


def _code_alone(text: str, name: Name) -> Coupling | None:
    """Most lines are a code and no more, and need no tokens."""
    if not name.code or name.code.problem or (text[: name.start] + text[name.end :]).strip(SEPARATOR):
        return None
    place = Place(Span(name.start, name.end), 0, 1, 0, 0)
    return Coupling(name.product, [Named(place, name.product, name.code)])


def _likeliest(names: Sequence[Name]) -> list[Product]:
    if len(names) == 1:
        return [names[0].product]
    ranked = sorted(names, key=lambda name: (not name.code, not name.is_distinct, not name.has_number))
    return list(dict.fromkeys(name.product for name in ranked))[:_MOST_FAMILIES_TRIED]


def _tokens_and_names(text: str, names: Sequence[Name]) -> list[Token]:
    found: list[Token] = []
    position = 0
    for name in names:
        found += tokens(text, position, name.start)
        gap = text[found[-1].end if found else 0 : name.start]
        found.append(Token(name.start, name.end, "", "code" if name.code else "name", gap, joint_of(gap)))
        position = name.end
    found += tokens(text, position, len(text))
    if found:
        found[0].joint = Joint.FIELD
    return found
