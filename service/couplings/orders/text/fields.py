"""Decides which of a line's fields must be accounted for, and which are only searched."""

import re
from collections.abc import Sequence
from functools import lru_cache, partial

from couplings import limits
from couplings.articles.listing import Article, ArticleList
from couplings.catalogue import Catalogue, Product
from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.model import HeaderSense, OrderLine, filled
from couplings.orders.text.article_numbers import with_items
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.kinds import TECHNICAL
from couplings.orders.text.reader import SEPARATOR, TextReader
from couplings.orders.text.statement import (
    Coupling,
    Garbled,
    Nameless,
    OtherGoods,
    Service,
    SparePart,
    Statement,
    Uncatalogued,
    Unclear,
)
from couplings.orders.text.tokens import Span

_LONGEST_NAME = 40
_PLAIN_NUMBER = re.compile(r"(?!.*[^\W\d]{4})(?=.*[0-9])[\w./-]{1,40}")
_HEXADECIMAL = re.compile(r"[0-9a-fA-F{}-]{16,}")


def has_letter(text: str) -> bool:
    """In a cell of unknown purpose, a bare 1610.25 is a price and no taper bush."""
    return any(map(str.isalpha, text))


def _may_say_something(cell: str) -> bool:
    """The "d5" within a UUID or a hash is no bore."""
    return has_letter(cell) and not _HEXADECIMAL.fullmatch(cell)


def _is_about_duty(header: Cursor) -> bool:
    """ "Speed" and "Motor kW" are. "Min" and "Max" are stock levels."""
    units = (header.detail(at, "unit") for at in header.where("unit") if header.terms[at].key != "min")
    has_name = any(header.detail(at, "duty") and len(header.terms[at].key) > 1 for at in header.where("duty"))
    return has_name or any(unit not in ("voltage", "frequency") for unit in units)


class LineReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self.text = catalogue, TextReader(catalogue)
        self.header_sense = lru_cache(maxsize=1024)(self._header_sense)

    def holds_code(self, text: str) -> bool:
        if not (has_letter(text) and any(map(str.isdigit, text))):
            return False
        item = self.text.read([text[: limits.LINE_TEXT_LENGTH]]).item
        if isinstance(item, Coupling):
            return bool(item.values or any(name.code for name in item.names))
        if isinstance(item, Unclear):
            return item.reason not in ("no-code", "points")
        return isinstance(item, Garbled) or (isinstance(item, SparePart) and bool(item.values or item.series))

    def is_code(self, number: str) -> bool:
        """Whether what stands in a field for an article number is a family's code instead."""
        return self.text.has_name(number) and self.holds_code(number)

    def _is_property(self, text: str) -> bool:
        """A field such as "Keyway: no" is read as a cell under that header would be."""
        name, colon, value = text.partition(": ")
        sense = self.header_sense(name) if colon and len(name) < _LONGEST_NAME else None
        return sense == "technical" or (sense is not None and words.is_set(value))

    def _header_sense(self, name: str) -> HeaderSense | None:
        """A column such as "ATEX" or "Bore A" says something of the goods in each of its cells."""
        lines = [self.text.facts(name[: limits.VALUE_LENGTH], p) for p in self._catalogue.products.values()]
        if any("wish" in line.kinds for line in lines):
            return "wish"
        if _is_about_duty(lines[0]):
            return "duty"
        technical = TECHNICAL - {"value", "unit", "size", "side", "both", "mm"}
        return "technical" if any(not line.kinds.isdisjoint(technical) for line in lines) else None

    def names_goods(self, line: OrderLine) -> bool:
        return self.text.read([text[: limits.LINE_TEXT_LENGTH] for text in line.texts]).item == OtherGoods(
            is_known=True
        )

    def statement(
        self, line: OrderLine, further: Sequence[OrderLine] = (), articles: ArticleList | None = None
    ) -> Statement:
        """Another cell joins the line's text if it holds a code, a wish, an intent or a value."""
        request = line.request
        if request and request.choices and request.family is None:
            raise InputError("goes-with", "family", other="choices")
        stated = self._catalogue.product(request.family) if request and request.family else None
        listed: Sequence[Article] = ()
        if articles:
            line, listed = with_items(line, articles, self.holds_code)
        numbers = [article.number for article in listed if article.number != article.text]
        if (own := line.terms.buyer_article) and _PLAIN_NUMBER.fullmatch(own) and not self.is_code(own):
            # Its field says what it is, so the "B26" of such a number is no bore.
            numbers.append(own)
        read = partial(self._read, ids=line.ids, numbers=numbers, stated=stated)
        texts = line.texts
        attributes = (*line.attributes, *filter(self._is_property, line.other_texts))
        if further or attributes:
            texts = filled([*texts, *attributes, *(text for row in further for text in row.texts)])
        statement = read(texts)
        if listed and (clash := self._other_than_listed(statement, line, listed[0])):
            return clash
        is_other = isinstance(statement.item, OtherGoods | Service | Nameless)
        is_vague = isinstance(statement.item, Unclear) and not statement.item.product
        if (is_other or is_vague) and any(map(self.holds_code, line.substitutes)):
            raise InputError("line-substitute-only")
        if line.components and any(map(self.holds_code, line.components)):
            raise InputError("line-kit")
        others = (
            [
                text
                for text in filled(line.other_texts)
                if text not in (*texts, *numbers) and _may_say_something(text)
            ]
            if line.other_texts
            else ()
        )
        if not others:
            return statement
        if codes := [
            text for text in others if (is_other or self.text.has_name(text)) and self.holds_code(text)
        ]:
            if isinstance(statement.item, OtherGoods | Service):
                # A gasket whose "fitted to" column names a coupling is no order for that coupling.
                raise InputError("line-stray-code")
            statement = read(texts := (*texts, *codes))
        item = statement.item
        if not isinstance(item, Coupling | SparePart):
            return statement
        telling = [
            text for text in others if text not in texts and self.text.says_something(text, item.product)
        ]
        return read((*texts, *telling), len(telling)) if telling else statement

    def _other_than_listed(self, statement: Statement, line: OrderLine, article: Article) -> Statement | None:
        """Beside a code, "freight" or "coupling" is harmless. Here it shows a mistyped number."""
        own = [text for text in line.texts if text not in (article.number, article.text)]
        described, is_part = (
            self.text.read(own, line.ids).item if own else None,
            isinstance(article.item.kind, str),
        )
        is_coupling = isinstance(described, Uncatalogued | Unclear) and not described.is_part
        if described != OtherGoods(is_known=True) and not (is_part and is_coupling):
            return None
        starts = {text: statement.text.rfind(text) for text in (article.text, own[-1])}
        spans = sorted(Span(start, start + len(text)) for text, start in starts.items())
        return Statement(statement.text, Unclear(None, "two-items", tuple(spans), is_part))

    def _read(
        self,
        texts: Sequence[str],
        searched: int = 0,
        *,
        ids: Sequence[str],
        numbers: Sequence[str],
        stated: Product | None,
    ) -> Statement:
        if sum(map(len, texts)) + len(SEPARATOR) * (len(texts) - 1) > limits.LINE_TEXT_LENGTH:
            raise InputError("line-too-long", limit=limits.LINE_TEXT_LENGTH)
        return self.text.read(texts, ids, known_numbers=numbers, searched=searched, stated=stated)
