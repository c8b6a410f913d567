"""Reads an article file, and refuses it with the line and cause of each bad row."""

import hashlib
import re
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from couplings import limits
from couplings.articles.items import Item
from couplings.articles.listing import Article, ArticleList
from couplings.catalogue import Catalogue
from couplings.errors import CatalogueError, Fault
from couplings.orders.documents.model import DecimalMark
from couplings.orders.documents.numbers import marks_shown, readings
from couplings.orders.documents.tables.cells import Number
from couplings.orders.text.fields import LineReader
from couplings.shop.article_rows import Row, RowError, rows_of
from couplings.shop.item_names import ItemError, ItemNames
from couplings.wording import clip

DEFAULT_CURRENCY = "EUR"
_MOST_FAULTS = 20
_SIGNS = {"EUR": "€", "USD": "$", "GBP": "£"}
_PLAIN_PRICE = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,2})?")


class _CellError(Exception):
    """Its text is the cause."""


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limits.ARTICLE_BYTES + 1)
    except OSError as error:
        raise CatalogueError([Fault(str(path), 1, f"Cannot read it: {error.strerror}.")]) from None
    if len(data) > limits.ARTICLE_BYTES:
        raise CatalogueError([Fault(str(path), 1, f"It is larger than {limits.ARTICLE_BYTES} bytes.")])
    return data


class ArticleReader:
    """It remembers the last list, so that reading a changed one costs little."""

    def __init__(self, catalogue: Catalogue, reader: LineReader, currency: str) -> None:
        if not re.fullmatch("[A-Z]{3}", currency):
            raise CatalogueError([Fault("currency", 1, "Give an ISO 4217 code, such as EUR.")])
        self._catalogue, self._names, self._currency = catalogue, ItemNames(catalogue, reader), currency
        self._last: ArticleList | None = None

    def read(self, name: str, data: bytes) -> ArticleList:
        try:
            rows = list(rows_of(data))
            if not 0 < len(rows) <= limits.ARTICLES:
                raise RowError(1, f"It has {len(rows)} articles, and may have from 1 to {limits.ARTICLES}.")
        except RowError as error:
            raise CatalogueError([Fault(name, error.line, error.cause)]) from None
        version = hashlib.sha256(self._currency.encode() + data).hexdigest()[:8]
        self._last = ArticleList(
            self._catalogue, self._articles(name, rows), self._currency, version, self._last
        )
        return self._last

    def _articles(self, name: str, rows: Sequence[Row]) -> list[Article]:
        known = (
            {article.text: article.item for article in self._last.by_number.values()} if self._last else {}
        )
        mark = lru_cache(lambda: _decimal_mark(rows))
        articles, faults = [], []
        lines: dict[str | Item, int] = {}
        for row in rows:
            try:
                article = Article(
                    _number(row.article),
                    known.get(row.item) or self._item(row.item),
                    str(row.item),
                    Decimal(row.price)
                    if _PLAIN_PRICE.fullmatch(row.price)
                    else self._price(row.price, mark()),
                    _whole("stock", row.stock),
                    _whole("lead_days", row.lead_days),
                )
                for what, key in (("article", article.number), ("item", article.item)):
                    if lines.setdefault(key, row.line) != row.line:
                        raise _CellError(f"Line {lines[key]} has the same {what}.")
                articles.append(article)
            except _CellError as error:
                faults.append(Fault(name, row.line, str(error)))
                if len(faults) == _MOST_FAULTS:
                    break
        if faults:
            raise CatalogueError(faults)
        return articles

    def _item(self, text: str) -> Item:
        try:
            if not 0 < len(text) <= limits.CODE_LENGTH:
                raise ItemError(f"It needs from 1 to {limits.CODE_LENGTH} characters.")
            return self._names.read(text)
        except ItemError as error:
            raise _CellError(f'item "{clip(text)}": {error}') from None

    def _price(self, text: str, mark: DecimalMark | None) -> Decimal | None:
        if not text:
            return None
        figure = " ".join(
            text.replace(self._currency, "").replace(_SIGNS.get(self._currency, "\0"), "").split()
        )
        found = (float(text),) if isinstance(text, Number) else readings(figure, mark)
        if len(found) > 1:
            raise _CellError(
                f'price "{text}" may have decimals or a thousands separator. Write it with cents.'
            )
        if not found or not 0 <= found[0] < limits.LARGEST_FIGURE:
            raise _CellError(f'price "{clip(text)}" is no amount in {self._currency}.')
        # Excel shows 15 digits, and keeps the noise of its formulas behind them.
        return Decimal(f"{abs(found[0]):.15g}")


def _decimal_mark(rows: Sequence[Row]) -> DecimalMark | None:
    marks = marks_shown({row.price for row in rows if not isinstance(row.price, Number)})
    return marks.pop() if len(marks) == 1 else None


def _number(text: str) -> str:
    if not 0 < len(text) <= limits.VALUE_LENGTH or not text.isprintable():
        raise _CellError(f"article needs from 1 to {limits.VALUE_LENGTH} printable characters.")
    if "+" in text and re.fullmatch(r"[0-9][.,][0-9]+E\+[0-9]+", text, re.IGNORECASE):
        raise _CellError(f'article "{text}" has lost its digits in a spreadsheet. Format the column as text.')
    return str(text)


@lru_cache(maxsize=4096)
def _whole(column: str, text: str) -> int | None:
    """Stock below zero is owed to other orders, so none is there."""
    if not text:
        return None
    match = re.fullmatch(r"(-?[0-9]{1,9})(?:[.,]00?)?", text)
    if not match or (text[0] == "-" and column != "stock"):
        raise _CellError(f'{column} "{clip(text)}" is no whole number. Write it without separators.')
    return max(int(match[1]), 0)
