"""Ten times the order lines."""

import csv
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

from benchmarks import workloads
from benchmarks.timing import Row, at_most
from couplings.catalogue import Catalogue
from couplings.configurator import SharingConfigurator
from couplings.orders.reports import WRITERS

LINES = 100_000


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


if __name__ == "__main__":
    _check_order(Path(sys.argv[1]))
