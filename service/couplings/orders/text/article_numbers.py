"""Puts the item of a listed article into its order line, whose own words must then agree with it."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache

from couplings.articles.listing import Article, ArticleList
from couplings.orders.documents import words
from couplings.orders.documents.model import OrderLine, filled

_SHORTEST_IN_TEXT = 3


@cache
def _number_in_text() -> re.Pattern[str]:
    """As in "[0007731] Coupling" and "2 x art. no. 0007731". Further on, a number may be any reference."""
    count = rf"[0-9]{{1,6}} ?(?:×|{words.any_of('counted in')})\.? "
    label = rf"{words.any_of('article labels')}[.:# ]{{1,3}}"
    return re.compile(
        rf"({count})?(?:{label})?\[?([^\s\[\],;]{{{_SHORTEST_IN_TEXT},100}})\]?[,;]?", re.IGNORECASE
    )


def with_items(
    line: OrderLine, articles: ArticleList, holds_code: Callable[[str], bool]
) -> tuple[OrderLine, list[Article]]:
    """Also gives the articles that were found. The number and the item of each are now texts of their own."""
    listed, terms = articles.by_number, line.terms
    sellers = terms.supplier_article
    buyers = {terms.buyer_article.lstrip("0"), terms.article.lstrip("0") if sellers else ""} - {
        sellers.lstrip("0")
    }

    def is_listed(number: str) -> bool:
        """A buyer's own number may happen to be one of the seller's too."""
        return number in listed and not (number.lstrip("0") and number.lstrip("0") in buyers)

    texts: list[str] = []
    found: list[Article] = []
    for text in line.texts:
        if is_listed(text):
            number, rest = text, ""
        elif (
            (match := _number_in_text().match(text))
            and is_listed(match[2])
            and not _opens_code(text, match, holds_code)
        ):
            number, rest = match[2], (match[1] or "") + text[match.end() :].strip()
        else:
            texts.append(text)
            continue
        found.append(listed[number])
        texts += [number, listed[number].text, rest]
    if not found and sellers in listed:
        found, texts = [listed[sellers]], [sellers, listed[sellers].text, *texts]
    return replace(line, texts=filled(texts)) if found else line, found


def _opens_code(text: str, match: re.Match[str], holds_code: Callable[[str], bool]) -> bool:
    """An article may be numbered 2517, and so is the bush in "2517 taper bush, bore 48"."""
    return holds_code(text) and not holds_code(text[match.end() :])
