"""The service under wrk, on loopback: one worker, default settings."""

import compileall
import json
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import couplings
from benchmarks import workloads
from benchmarks.timing import Row, at_least, at_most
from couplings import Client
from couplings.catalogue import Catalogue

BODIES = 5000
ROUNDS, SECONDS, CONNECTIONS = 11, 1, 16
STARTS = 9
ORDER_LINES = 100_000
SOAK_REQUESTS, SOAK_MOST_ROUNDS = 500_000, 60


class Server(NamedTuple):
    url: str
    pid: int
    start_seconds: float


@contextmanager
def running(*module: str) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    started = time.perf_counter()
    command = [sys.executable, "-m", *module, "--host", "127.0.0.1", "--port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        try:
            while not _is_open(port):
                if process.poll() is not None or time.perf_counter() - started > 60:
                    raise SystemExit(f"{module[0]} did not start.")
                time.sleep(0.01)
            yield Server(f"http://127.0.0.1:{port}", process.pid, time.perf_counter() - started)
        finally:
            process.terminate()


def _is_open(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def wrk(url: str, bodies: Path, seconds: int = SECONDS) -> dict[str, float]:
    script = Path(__file__).with_name("bodies.lua")
    command = ["wrk", "-t1", f"-c{CONNECTIONS}", f"-d{seconds}s", "-s", str(script), url, "--", str(bodies)]
    outcome: dict[str, float] = json.loads(subprocess.check_output(command).splitlines()[-1])
    if outcome["errors"]:
        raise SystemExit(f"{url}: {outcome['errors']} requests failed.")
    return outcome | {"rate": outcome["requests"] / outcome["seconds"]}


def write_bodies(path: Path, bodies: list[workloads.Body]) -> Path:
    path.write_text("".join(json.dumps(body) + "\n" for body in bodies))
    return path


def rates(catalogue: Catalogue, scratch: Path) -> Iterator[Row]:
    loads = [
        ("validate", "", workloads.validations(catalogue, BODIES), (75, 90)),
        ("validate", ", all invalid", workloads.validations(catalogue, BODIES, 1), (50, 70)),
        ("configure", "", workloads.configurations(catalogue, BODIES), (55, 75)),
        ("select", "", workloads.selections(BODIES), (30, 40)),
    ]
    with (
        running("couplings", "serve") as ours,
        running("uvicorn", "benchmarks.echo:app", "--no-access-log", "--log-level", "error") as bare,
    ):
        for route, remark, bodies, target in loads:
            file = write_bodies(scratch / "bodies.jsonl", bodies)
            urls = (f"{ours.url}/v1/{route}", f"{bare.url}/echo", f"{bare.url}/bytes")
            wrk(urls[0], file, 2)
            rounds = [[wrk(url, file) for url in urls] for _ in range(ROUNDS)]
            rate, echo, _ = (median(run["rate"] for run in runs) for runs in zip(*rounds, strict=True))
            p99 = median(runs[0]["p99_ms"] for runs in rounds)
            # Ratios of neighbouring runs, since a shared machine's speed drifts.
            share, of_floor = (
                median(100 * runs[0]["rate"] / runs[at]["rate"] for runs in rounds) for at in (1, 2)
            )
            yield Row(
                f"/v1/{route}{remark}: {rate:.0f}/s, p99 {p99:.1f} ms",
                f"FastAPI echo: {echo:.0f}/s",
                f"{share:.0f} % ({of_floor:.0f} % of a byte echo)",
                at_least(share, *target, " %"),
            )


def _resident_mb(pid: int, field: str = "VmRSS") -> float:
    return int(re.findall(rf"{field}:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) / 1024


def footprint(catalogue: Catalogue, scratch: Path) -> Iterator[Row]:
    # As after an installation. The echo's libraries have their bytecode too.
    compileall.compile_dir(Path(couplings.__file__).parent, quiet=1)
    starts = []
    for _ in range(STARTS):
        with running("couplings", "serve") as ours:
            own_start = ours.start_seconds
        with running("uvicorn", "benchmarks.echo:app", "--log-level", "error") as bare:
            starts.append((own_start, bare.start_seconds))
    start, bare_start = map(median, zip(*starts, strict=True))
    yield Row(
        f"Start-up: {start:.2f} s",
        f"FastAPI echo: {bare_start:.2f} s",
        f"{start / bare_start:.1f}×",
        at_most(start / bare_start, 1.6, 1.3),
    )

    mix = {
        "validate": workloads.validations(catalogue, 50_000),
        "configure": workloads.configurations(catalogue, 20_000),
        "select": workloads.selections(BODIES),
    }
    files = {route: write_bodies(scratch / f"{route}.jsonl", bodies) for route, bodies in mix.items()}
    samples, sent = list[tuple[float, float]](), 0.0
    with running("couplings", "serve") as ours:
        while sent < SOAK_REQUESTS and len(samples) < SOAK_MOST_ROUNDS:
            sent += sum(
                wrk(f"{ours.url}/v1/{route}", file, 1 if route == "select" else 5)["requests"]
                for route, file in files.items()
            )
            samples.append((sent, _resident_mb(ours.pid)))
    (early, first), (_, last) = samples[0], samples[-1]
    yield Row(
        f"Memory after {sent:,.0f} requests: {last:.0f} MB",
        f"after {early:,.0f}: {first:.0f} MB",
        f"{last / first:.2f}×",
        f"aim under 150 MB, flat: {'met' if last < min(150, 1.05 * first) else 'MISSED'}",
    )
    yield _after_large_orders(catalogue)


def _descendants(pid: int) -> list[int]:
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    children = [int(child) for path in lists for child in path.read_text().split()]
    return children + [later for child in children for later in _descendants(child)]


def _after_large_orders(catalogue: Catalogue) -> Row:
    order = json.dumps({"lines": workloads.order_lines(catalogue, ORDER_LINES)}).encode()
    peaks: dict[int, float] = {}
    with running("couplings", "serve") as ours, Client(ours.url) as client, ThreadPoolExecutor(2) as threads:
        before = _resident_mb(ours.pid)
        answers = [threads.submit(client.validate_order, order) for _ in range(2)]
        # A process ends after so large an order, so it is watched while it runs.
        while wait(answers, timeout=0.05).not_done:
            with suppress(OSError, IndexError):
                peaks |= {pid: _resident_mb(pid, "VmHWM") for pid in _descendants(ours.pid)}
        if any(len(answer.result()["lines"]) != ORDER_LINES for answer in answers):
            raise SystemExit("An order lost lines.")
        held, peak = _resident_mb(ours.pid), _resident_mb(ours.pid, "VmHWM")
    return Row(
        f"After two orders of {ORDER_LINES:,} lines at once: the worker {held:.0f} MB (peak {peak:.0f}), "
        f"each order process {max(peaks.values()):.0f} MB at its peak",
        f"at the start: {before:.0f} MB",
        f"{(peak + sum(peaks.values())) / before:.1f}× at the peak",
    )
