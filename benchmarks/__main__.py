"""Prints one Markdown table. Name parts to run only those: `make bench ARGS="http peers"`."""

import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from benchmarks import articles, documents, large_families, over_http, peers, scaling
from benchmarks.timing import Row
from couplings.catalogue import Catalogue
from couplings.definition.folder import Folder


def main(wanted: list[str]) -> None:
    # The figures are those of the default install, except where a row names the encoder.
    os.environ["COUPLINGS_ENCODER"] = "off"
    catalogue = Catalogue.load(Folder.at(None))
    products = catalogue.products.values()
    largest = max(products, key=lambda product: product.model.size)
    # ZEN gets a family with few rules and no inch bores, which keeps its table short.
    simplest = catalogue.products["MMA"]
    parts: dict[str, Callable[[Path], Iterable[Row]]] = {
        "http": lambda scratch: over_http.rates(catalogue, scratch),
        "peers": lambda _: peers.validation_beside_zen(catalogue, simplest),
        "orders": lambda scratch: scaling.orders(catalogue, scratch),
        "pdf": lambda _: documents.pdfs(catalogue),
        "notes": lambda _: documents.notes(catalogue),
        "articles": lambda scratch: articles.long_lists(catalogue, scratch),
        "variants": lambda scratch: large_families.more_sizes(largest, scratch),
        "options": lambda scratch: large_families.more_options(largest, scratch),
        "footprint": lambda scratch: over_http.footprint(catalogue, scratch),
    }
    if not set(wanted) <= parts.keys():
        raise SystemExit(f"The parts are {', '.join(parts)}.")
    if not shutil.which("wrk") and {"http", "articles", "footprint"} & set(wanted or parts):
        raise SystemExit("The HTTP benchmarks need wrk: apt-get install wrk")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Beside | Ratio | Target |\n|---|---|---|---|")
    for name in wanted or parts:
        with tempfile.TemporaryDirectory() as scratch:
            for row in parts[name](Path(scratch)):
                print(f"| {' | '.join(row)} |", flush=True)


main(sys.argv[1:])
