"""A list of 50,000 articles: loading it, and configuring with it over HTTP."""

import csv
import io
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter

from benchmarks import workloads
from benchmarks.over_http import BODIES, ROUNDS, running, write_bodies, wrk
from benchmarks.timing import Row, at_least
from couplings.catalogue import Catalogue
from couplings.configurator import SharingConfigurator
from couplings.engine.implied import settle
from couplings.shop.starter import starter_list

ROWS = 50_000


def _write_list(catalogue: Catalogue, path: Path) -> None:
    """Four in five of the parts, and whole couplings with random bores, which merge badly."""
    random, products = Random(5), cycle(catalogue.products.values())
    parts = list(csv.reader(io.StringIO(starter_list(catalogue).decode("utf-8-sig"))))[1:]
    items = {row[1]: None for row in parts if random.random() < 0.8}
    while len(items) < ROWS:
        model = (product := next(products)).model
        settled = settle(model, workloads.coupling(product, random), model.unrestricted)
        items[product.writer.codes(settled)[1] or ""] = None
    rows = (
        [f"{at:07}", item, f"{random.uniform(5, 900):.2f}", at % 30, at % 20] for at, item in enumerate(items)
    )
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([["article", "item", "price", "stock", "lead_days"], *rows])


def _load_seconds(catalogue: Catalogue, data: bytes) -> float:
    started = perf_counter()
    SharingConfigurator(catalogue).read_articles("", data, "EUR").prepared()
    return perf_counter() - started


def long_list(catalogue: Catalogue, scratch: Path) -> Iterator[Row]:
    _write_list(catalogue, path := scratch / "articles.csv")
    seconds = median(_load_seconds(catalogue, path.read_bytes()) for _ in range(3))
    yield Row(
        f"Loading {ROWS:,} articles: {seconds:.1f} s",
        "",
        "",
        f"under 5 s: {'met' if seconds < 5 else 'MISSED'}",
    )
    bodies = workloads.configurations(catalogue, BODIES)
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
