"""Ten times the order lines, and ten times the variants."""

import csv
import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

from benchmarks import workloads
from benchmarks.timing import Row, at_most, side_by_side
from couplings.authoring.building import compile_folder
from couplings.catalogue import Catalogue, Product
from couplings.compiler import storage
from couplings.configurator import SharingConfigurator
from couplings.definition.folder import Folder
from couplings.orders.reports import WRITERS

LINES = 100_000
_COPIES = ("", *"ABCEGHJKM")
_FLAT = 1.25


def _check_order(path: Path) -> None:
    """In a process of its own, so that the peak of memory is this order's."""
    configurator = SharingConfigurator()
    configurator.validate_order(b"Coupling for pump 3")
    before = int(re.findall(r"VmRSS:\s*(\d+)", Path("/proc/self/status").read_text())[0])
    started = perf_counter()
    order = configurator.stream_order(path.read_bytes())
    WRITERS["json"](order, order)
    seconds = perf_counter() - started
    peak = int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])
    print(json.dumps([seconds, (peak - before) / 1024, order.head()["summary"]]))


def orders(catalogue: Catalogue, scratch: Path) -> Iterator[Row]:
    lines = workloads.order_lines(catalogue, LINES)
    summaries = []
    for name in ("json", "csv"):
        runs = []
        for count in (LINES // 10, LINES):
            path = scratch / f"order.{name}"
            with path.open("w", newline="") as file:
                if name == "json":
                    json.dump({"lines": lines[:count]}, file)
                else:
                    csv.writer(file).writerows([lines[0].keys(), *(line.values() for line in lines[:count])])
            command = [sys.executable, "-m", "benchmarks.scaling", str(path)]
            runs.append(
                min((json.loads(subprocess.check_output(command)) for _ in range(2)), key=lambda run: run[0])
            )
        (short, small, _), (long, large, summary) = runs
        summaries.append(summary)
        if summary != summaries[0] or summary["lines"] != LINES or summary["unreadable"] or summary["other"]:
            raise SystemExit(f"The {name} order was misread: {summary}.")
        yield Row(
            f"{LINES:,} {name.upper()} lines: {long:.1f} s, {LINES / long:,.0f}/s, {large:.0f} MB",
            f"{LINES // 10:,}: {short:.2f} s, {small:.0f} MB",
            f"time {long / short:.1f}×, memory {large / small:.1f}×",
            at_most(max(long / short, large / small), 13, 10),
        )


def _copy_family(product: Product, target: Path, copies: tuple[str, ...]) -> Folder:
    """Each size once for each letter, so that tables, rules and variants all grow."""
    source, folder, name = Folder.at(None), Folder(target), product.family.path.stem
    shutil.copytree(source.tables(name), folder.tables(name))
    for path in folder.tables(name).glob("*.csv"):
        header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
        if "size" in header:
            for row in rows:
                sizes = row[header.index("size")].split(" / ")
                row[header.index("size")] = " / ".join(size + letter for size in sizes for letter in copies)
            with path.open("w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows([header, *rows])
    values = ", ".join(size + letter for size in product.family.options["size"].values for letter in copies)
    text = re.sub(
        r"(\n  size:\n.*\n    values: )\[[^\]]*\]",
        rf"\1[{values}]",
        source.rules(name).read_text(encoding="utf-8"),
    )
    folder.rules(name).parent.mkdir()
    folder.rules(name).write_text(text, encoding="utf-8")
    return folder


def _compile(folder: Folder) -> None:
    for path, (_, text) in compile_folder(folder).items():
        storage.write(path, text)


def variants(product: Product, scratch: Path) -> Iterator[Row]:
    folders = [
        _copy_family(product, scratch / name, copies)
        for name, copies in (("one", _COPIES[:1]), ("ten", _COPIES))
    ]
    times = {
        "Compile": side_by_side(*((_compile, [folder]) for folder in folders), rounds=1),
        "Load": side_by_side(*((Catalogue.load, [folder]) for folder in folders)),
    }
    one, ten = catalogues = [Catalogue.load(folder) for folder in folders]
    times["Validate"] = side_by_side(
        *((SharingConfigurator(c).validate, workloads.validations(c, 2000)) for c in catalogues)
    )
    times["Configure"] = side_by_side(
        *((SharingConfigurator(c).configure, workloads.configurations(c, 1000)) for c in catalogues)
    )
    few, many = (catalogue.products[product.family.id].model.size for catalogue in (one, ten))
    for work, (small, large) in times.items():
        scale, unit = (1, "s") if work in ("Compile", "Load") else (1e6, "µs")
        target = at_most(large / small, 10, 10 if unit == "s" else _FLAT)
        yield Row(
            f"{work}, {many:,} variants: {large * scale:.3g} {unit}",
            f"{few:,}: {small * scale:.3g} {unit}",
            f"{large / small:.1f}×",
            target,
        )


if __name__ == "__main__":
    _check_order(Path(sys.argv[1]))
