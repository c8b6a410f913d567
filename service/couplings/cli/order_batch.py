"""`couplings order` with many files: checks them side by side, and sums them up."""

import multiprocessing
import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Literal, NamedTuple, NoReturn

import typer

from couplings import limits
from couplings.cli.common import UNUSABLE_INPUT, finish, print_json, print_table, read_file, with_progress
from couplings.cli.out_tray import Output, OutTray
from couplings.configurator import SharingConfigurator
from couplings.errors import CouplingsError, InputError, LimitError
from couplings.orders.checking import CheckedOrder
from couplings.orders.documents.numbers import read_decimal_mark
from couplings.orders.documents.tables.columns import read_column_names
from couplings.orders.judge.words import UnknownWords
from couplings.orders.passages.encoder_files import encoder_folder
from couplings.orders.reports import WRITERS
from couplings.orders.sales.export import SalesOrders
from couplings.orders.sales.writers import Writer, writer_for
from couplings.wording import Language, clip

State = Literal["released", "held", "unreadable", "copy"]


@dataclass(frozen=True)
class Checker:
    """The options of the command. Each process makes its own configurator of them."""

    catalogue: Path | None
    articles: Path | None
    currency: str
    seller: str | None
    language: Language
    columns: str | None
    unknown_words: UnknownWords
    decimal: str | None

    def load(self) -> None:
        """Raise any fault in the options, which would otherwise come for each file."""
        read_column_names(self.columns)
        read_decimal_mark(self.decimal)
        _configurator(self)

    def check(self, data: bytes) -> CheckedOrder:
        return _configurator(self).stream_order(
            data, self.language, columns=self.columns, unknown_words=self.unknown_words, decimal=self.decimal
        )


@cache
def _configurator(checker: Checker) -> SharingConfigurator:
    return SharingConfigurator(
        checker.catalogue, articles=checker.articles, currency=checker.currency, seller=checker.seller
    )


class Row(NamedTuple):
    """Of the summary: one order, or a file that has none."""

    file: str
    state: State
    number: str | None = None
    buyer: str | None = None
    reason: str | None = None


class Outcome(NamedTuple):
    rows: list[Row]
    output: Output


def _failed(path: Path, reason: str, digest: str = "") -> Outcome:
    report = f"{reason}\n".encode(errors="replace")
    return Outcome([Row(str(path), "unreadable", reason=reason)], Output(digest, report=report))


def check_file(checker: Checker, path: Path, export: str | None) -> Outcome:
    digest = ""
    try:
        digest = sha256(data := read_file(path)).hexdigest()
        return _outcome(checker.check(data), path, digest, writer_for(export) if export else None)
    except CouplingsError as error:
        return _failed(
            path, error.message(checker.language) if isinstance(error, InputError) else str(error), digest
        )


def _outcome(checked: CheckedOrder, path: Path, digest: str, writer: Writer | None) -> Outcome:
    lines = list(checked.checked())
    sales = SalesOrders(checked, lines)
    orders = sales.described.values()
    output = Output(digest, list(sales.described), suffixes=(writer.suffix if writer else "", "csv"))
    rows = []
    for order in orders:
        row = Row(str(path), "released", order["number"], order["buyer"] and order["buyer"]["name"])
        if not order["orderable"]:
            row = row._replace(state="held", reason=sales.reasons(row.number))
        elif writer:
            output.exports[row.number] = writer.write(sales.export(row.number))
        rows.append(row)
    if writer and not all(order["orderable"] for order in orders):
        output.report = WRITERS["csv"](checked, (line.result for line in lines))
    return Outcome(rows, output)


def files_in(paths: Iterable[Path], tray: OutTray | None) -> list[Path]:
    """Each file once, without a folder's hidden files, Office's lock files and this command's own output."""
    found: dict[Path, Path] = {}
    for path in paths:
        inside = (
            file
            for file in sorted(path.rglob("*"))
            if file.is_file()
            and not any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
        )
        for file in inside if path.is_dir() else [path]:
            if not (tray and tray.holds(file)):
                found.setdefault(Path(os.path.realpath(file)), file)
            elif tray.holds(path):
                raise CouplingsError(f"{path} is in a folder that --into writes. Name another folder there.")
    if not found:
        raise CouplingsError("There is no file to check.")
    return list(found.values())


def _outcomes(checker: Checker, files: Sequence[Path], export: str | None) -> Iterator[Outcome]:
    """In the order of the files. One that takes its process with it fails alone."""
    from pebble import ProcessPool  # noqa: PLC0415

    from couplings.api.order_process import prepare  # noqa: PLC0415

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    # Else a file in the working directory could stand in for a module while a process starts.
    os.environ["PYTHONSAFEPATH"] = "1"
    pool = ProcessPool(
        min(cores, len(files)), 0, prepare, [limits.ORDER_MEMORY_MB], multiprocessing.get_context("spawn")
    )
    try:
        waiting = [
            (file, pool.schedule(check_file, [checker, file, export], timeout=limits.ORDER_SECONDS))
            for file in files
        ][::-1]
        while waiting:
            file, work = waiting.pop()
            error = work.exception()
            yield _failed(file, _why(error, checker.language)) if error else work.result()
    finally:
        pool.stop()  # type: ignore[no-untyped-call]
        pool.join()


def _why(error: BaseException, language: Language) -> str:
    if isinstance(error, TimeoutError | MemoryError):
        return LimitError("limit-effort").message(language)
    return f"The check of this file failed ({type(error).__name__})."


def check_all(
    checker: Checker, paths: Sequence[Path], into: Path | None, export: str, *, as_json: bool
) -> NoReturn:
    tray = OutTray(into) if into else None
    files = files_in(paths, tray)
    checker.load()
    # The encoder is downloaded once, and not by each process.
    encoder_folder()
    if tray:
        tray.open()
    rows: list[Row] = []
    first_with: dict[object, Path] = {}
    outcomes = with_progress(_outcomes(checker, files, export if tray else None), len(files))
    for file, (own_rows, output) in zip(files, outcomes, strict=True):
        if output.digest and (first := first_with.setdefault(output.digest, file)) != file:
            rows.append(Row(str(file), "copy", reason=f"The same as {first}."))
            continue
        for row in own_rows:
            earlier = first_with.setdefault((row.number, row.buyer), file) if row.number else file
            warning = f"{earlier} has the same number." if earlier != file else None
            rows.append(row._replace(reason=" ".join(filter(None, [row.reason, warning])) or None))
        if tray:
            tray.put(file, output)
    _sum_up(rows, len(files), as_json=as_json)


def _sum_up(rows: Sequence[Row], file_count: int, *, as_json: bool) -> NoReturn:
    counts = Counter(row.state for row in rows)
    if as_json:
        # A file's name need not be valid text.
        print_json(
            [
                {
                    name: text and text.encode(errors="replace").decode()
                    for name, text in row._asdict().items()
                }
                for row in rows
            ]
        )
    else:
        shown = (row._replace(buyer=row.buyer and clip(row.buyer)) for row in rows)
        print_table(["File", "State", "Order", "Buyer", "Reason"], shown)
        files = f"{file_count} files" if file_count > 1 else "1 file"
        others = "".join(f", {counts[state]} {state}" for state in counts if state in ("unreadable", "copy"))
        print(f"{files}: {counts['released']} released, {counts['held']} held{others}.")
    if counts["unreadable"]:
        raise typer.Exit(UNUSABLE_INPUT)
    finish(good=not counts["held"])
