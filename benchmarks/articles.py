"""A list of 50,000 articles: loading it, and configuring with it over HTTP."""

import csv
import io
import itertools
from collections.abc import Callable, Iterator
from itertools import cycle
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter
from typing import Any

from benchmarks import workloads
from benchmarks.over_http import BODIES, ROUNDS, running, write_bodies, wrk
from benchmarks.timing import Row, at_least
from couplings.catalogue import Catalogue, Product
from couplings.configurator import SharingConfigurator
from couplings.definition.options import Choices
from couplings.engine.bits import positions
from couplings.engine.implied import settle
from couplings.shop.starter import starter_list

ROWS = 50_000
_STOCKED = frozenset(
    [14, 19, 24, 28, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120]
)


def _in_a_grid(product: Product, random: Random) -> Iterator[Choices]:
    """One variant with each pairing of a few bores, as a shop's own script would list them."""
    first = workloads.coupling(product, random)
    variant = {name: value for name, value in first.items() if name not in product.model.measures}
    model, axes = product.model, list[list[Any]]()
    position = model.narrow(variant).possible
    for name in model.measures:
        cells = positions(model.own_cells(name, position).possible)
        axes.append(
            [value for cell in cells if (value := model.domains[name].values[cell]) in _STOCKED]
            or [first[name]]
        )
    return (variant | dict(zip(model.measures, values, strict=True)) for values in itertools.product(*axes))


def _at_random(product: Product, random: Random) -> Iterator[Choices]:
    """The worst case: no two rows can be merged."""
    yield workloads.coupling(product, random)


def _write_list(
    catalogue: Catalogue, path: Path, couplings: Callable[[Product, Random], Iterator[Choices]]
) -> None:
    """Four in five of the parts, and then whole couplings."""
    random, products = Random(5), cycle(catalogue.products.values())
    parts = list(csv.reader(io.StringIO(starter_list(catalogue).decode("utf-8-sig"))))[1:]
    items = {row[1]: None for row in parts if random.random() < 0.8}
    while len(items) < ROWS:
        model = (product := next(products)).model
        for choices in couplings(product, random):
            items[product.writer.codes(settle(model, choices))[1] or ""] = None
    rows = (
        [f"{at:07}", item, f"{random.uniform(5, 900):.2f}", at % 30, at % 20]
        for at, item in zip(range(ROWS), items, strict=False)
    )
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([["article", "item", "price", "stock", "lead_days"], *rows])


def _load_seconds(catalogue: Catalogue, data: bytes) -> float:
    started = perf_counter()
    SharingConfigurator(catalogue).read_articles("", data, "EUR").prepared()
    return perf_counter() - started


def _within_the_list(catalogue: Catalogue, path: Path) -> list[workloads.Body]:
    """The usual requests, less those that only the list makes invalid, so that both sides repair as many."""
    shop = SharingConfigurator(catalogue, articles=path)
    return [
        body
        for body in workloads.configurations(catalogue, BODIES)
        if shop.configure(body | {"listed_only": True})["verdict"] != "invalid"
        or shop.configure(body)["verdict"] == "invalid"
    ]


def long_lists(catalogue: Catalogue, scratch: Path) -> Iterator[Row]:
    for name, couplings in (("in grids", _in_a_grid), ("at random", _at_random)):
        _write_list(catalogue, path := scratch / "articles.csv", couplings)
        yield from _rows(catalogue, path, name)


def _rows(catalogue: Catalogue, path: Path, name: str) -> Iterator[Row]:
    scratch = path.parent
    seconds = median(_load_seconds(catalogue, path.read_bytes()) for _ in range(3))
    yield Row(
        f"Loading {ROWS:,} articles, bores {name}: {seconds:.1f} s",
        "",
        "",
        f"under 5 s: {'met' if seconds < 5 else 'MISSED'}",
    )
    bodies = _within_the_list(catalogue, path)
    plain = write_bodies(scratch / "plain.jsonl", bodies)
    listed = write_bodies(scratch / "listed.jsonl", [body | {"listed_only": True} for body in bodies])
    with (
        running("couplings", "serve") as without,
        running("couplings", "serve", "--articles", str(path)) as shop,
    ):
        runs = [
            (f"{server.url}/v1/configure", file)
            for server, file in ((without, plain), (shop, plain), (shop, listed))
        ]
        for url, file in runs:
            wrk(url, file, 4)
        rounds = [[wrk(url, file)["rate"] for url, file in runs] for _ in range(ROUNDS)]
    for at, work in ((1, "with that list"), (2, "with `listed_only`")):
        share = median(100 * rates[at] / rates[0] for rates in rounds)
        yield Row(
            f"/v1/configure {work}: {median(rates[at] for rates in rounds):.0f}/s",
            f"without a list: {median(rates[0] for rates in rounds):.0f}/s",
            f"{share:.0f} %",
            at_least(share, 70, 90, " %"),
        )
