"""What a coupling or part costs, and how many the stock gives."""

from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from couplings.answers.parts import part_name
from couplings.answers.sale.shapes import Sale, SaleItem
from couplings.answers.validation.shapes import ResultDetails
from couplings.articles.items import Item, coupling_item, open_name, part_item, parts_of, unusual
from couplings.articles.listing import Article, ArticleList
from couplings.catalogue import Catalogue
from couplings.definition.family import Part
from couplings.definition.options import Value
from couplings.engine.bits import lowest
from couplings.wording import Language

_CENT = Decimal("0.01")


class _Piece(NamedTuple):
    name: str
    article: Article | None


def coupling_sale(
    articles: ArticleList, catalogue: Catalogue, result: ResultDetails, language: Language
) -> Sale | None:
    """None unless the result is one coupling that can be built. A measure may be open if no row cares."""
    if result["family"] is None:
        return None
    product, choices = catalogue.products[result["family"]], result["choices"]
    model = product.model
    if len(choices) < len(model.domains) and any(
        n not in choices and n not in model.measures for n in model.domains
    ):
        return None
    if not (possible := model.narrow(choices).possible):
        return None
    whole = coupling_item(product, position := lowest(possible), choices)
    is_open, name = None in whole.values, result["order_code"] or result["designation"] or product.family.id
    if own := articles.find(whole):
        return _sale(articles, {_Piece(name, own): 1})
    pieces: Counter[_Piece] = Counter()
    for needed in parts_of(product, position):
        article = articles.find(
            Item(needed.kind, tuple([choices.get(measure) for measure in needed.measures]))
        )
        pieces[_Piece(_name(needed.part, choices, language), article)] += needed.quantity
    for option in map(product.family.options.__getitem__, unusual(model, choices) if pieces else ()):
        pieces[
            _Piece(f"{option.label(language)} {option.value_label(choices[option.name], language)}", None)
        ] = 1
    if is_open and (articles.may_be_closer(whole) or not all(piece.article for piece in pieces)):
        return None
    return _sale(articles, pieces or {_Piece(name, None): 1})


def part_sale(
    articles: ArticleList, part: Part, choices: Mapping[str, Value], language: Language
) -> Sale | None:
    item = part_item(part, choices)
    article = item and articles.find(item)
    if item is None or (article is None and None in item.values):
        return None
    return _sale(articles, {_Piece(_name(part, choices, language), article or None): 1})


def _name(part: Part, choices: Mapping[str, Value], language: Language) -> str:
    return part_name(part, choices, language) or open_name(part, choices, language) or ""


def with_cents(amount: Decimal) -> str:
    """With cents, and with any further decimals that the amount has."""
    return f"{amount.quantize(_CENT) if amount == amount.quantize(_CENT) else amount.normalize():f}"


def _sale(articles: ArticleList, pieces: Mapping[_Piece, int]) -> Sale:
    items: list[SaleItem] = [
        {
            "name": name,
            "quantity": quantity,
            "article": article.number if article else None,
            "price": with_cents(article.price) if article and article.price is not None else None,
            "stock": article.stock if article else None,
            "lead_days": article.lead_days if article else None,
        }
        for (name, article), quantity in pieces.items()
    ]
    unpriced = [item["name"] for item in items if item["price"] is None]
    total = sum((Decimal(item["price"] or 0) * item["quantity"] for item in items), Decimal(0))
    days = [item["lead_days"] for item in items if item["lead_days"] is not None]
    return {
        "price": None if unpriced else with_cents(total),
        "currency": articles.currency,
        "available": _available(items),
        "lead_days": max(days) if len(days) == len(items) else None,
        "listed": all(item["article"] is not None for item in items),
        "items": items,
        "unpriced": unpriced,
    }


def _available(items: Sequence[SaleItem]) -> int | None:
    """Two hubs that are bored to order come from one stock."""
    needs: Counter[str | None] = Counter()
    for item in items:
        needs[item["article"]] += item["quantity"]
    builds = [item["stock"] // needs[item["article"]] for item in items if item["stock"] is not None]
    return min(builds) if len(builds) == len(items) or 0 in builds else None
