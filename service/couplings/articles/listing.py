"""An article list, once it is read. It never changes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from couplings.articles.items import Item, as_parts_make_it, parts_of, unusual
from couplings.catalogue import Catalogue, Product
from couplings.engine.caches import clear_caches
from couplings.engine.listed import ListedModel, Point, Way


class Article(NamedTuple):
    number: str
    item: Item
    text: str
    """The item as the list spells it."""
    price: Decimal | None
    stock: int | None
    lead_days: int | None


class ArticleList:
    def __init__(
        self,
        catalogue: Catalogue,
        articles: Sequence[Article],
        currency: str,
        version: str,
        earlier: "ArticleList | None" = None,
    ) -> None:
        """Most changes are of prices and stock. They keep the models of the `earlier` list."""
        self.currency, self.version = currency, version
        self.by_number = {article.number: article for article in articles}
        self._rows: dict[object, dict[Point, Article]] = {}
        for article in articles:
            self._rows.setdefault(article.item.kind, {})[article.item.values] = article
        self._open_rows = {
            kind: sorted((point for point in rows if None in point), key=lambda point: point.count(None))
            for kind, rows in self._rows.items()
        }
        self._items = {article.item for article in articles}
        self._models: dict[Product, ListedModel] = (
            earlier._models if earlier and earlier._items == self._items else {}
        )
        self._products = list(catalogue.products.values())
        if earlier and not self._models:
            clear_caches()

    def find(self, item: Item) -> Article | None:
        """The row that leaves the least open. For an open item, only one that no other could beat."""
        rows = self._rows.get(item.kind)
        if rows is None:
            return None
        measures = item.values
        best = (
            measures
            if measures in rows
            else next((p for p in self._open_rows[item.kind] if _covers(p, measures)), None)
        )
        if best is None or (None in measures and self.may_be_closer(item)):
            return None
        return rows[best]

    def may_be_closer(self, item: Item) -> bool:
        """Whether some row would apply once the item's open measures are known."""
        rows = self._rows.get(item.kind, ())
        return any(_may_meet(point, item.values) and not _covers(point, item.values) for point in rows)

    def model(self, product: Product) -> ListedModel:
        if product not in self._models:
            self._models[product] = ListedModel(product.model, self._ways(product))
        return self._models[product]

    def prepared(self) -> "ArticleList":
        """So that no request waits for a model."""
        for product in self._products:
            self.model(product)
        return self

    def _ways(self, product: Product) -> dict[int, list[Way]]:
        model, ways = product.model, defaultdict[int, list[Way]](list)

        @cache
        def points(kind: str, measures: tuple[str, ...]) -> list[Point]:
            """A part's rows, in the family's measures."""
            return list(_spread(self._rows[kind], measures, product))

        for position in range(model.size):
            parts = parts_of(product, position)
            variant = model.variants[position]
            if parts and all(needed.kind in self._rows for needed in parts) and not unusual(model, variant):
                usual = as_parts_make_it(model, variant)
                plain = (
                    [[(*[None] * len(model.measures), *map(usual.get, model.extras))]] if model.extras else []
                )
                ways[position].append([*plain, *(points(needed.kind, needed.measures) for needed in parts)])
            if rows := self._rows.get((product.family.id, position)):
                ways[position].append([rows])
        return ways


def _spread(rows: dict[Point, Article], measures: Sequence[str], product: Product) -> Iterator[Point]:
    model = product.model
    for point in rows:
        values = dict(zip(measures, point, strict=True))
        if all(
            not isinstance(value, str) or value in model.domains[name].cells for name, value in values.items()
        ):
            yield tuple(map(values.get, model.beside_variant))


def _covers(row: Point, measures: Point) -> bool:
    return all(own is None or own == other for own, other in zip(row, measures, strict=True))


def _may_meet(row: Point, measures: Point) -> bool:
    return all(own is None or other is None or own == other for own, other in zip(row, measures, strict=True))
