"""`couplings order`."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from couplings.answers.shapes import LineResult
from couplings.cli.common import (
    CatalogueOption,
    ColumnsOption,
    JsonOption,
    LanguageChoice,
    LanguageOption,
    finish,
    print_table,
    read_file,
    write_bytes,
)
from couplings.configurator import Configurator
from couplings.errors import CouplingsError
from couplings.orders.checking import CheckedOrder
from couplings.orders.reports import WRITERS, ReportFormat, reason

_PROGRESS_FROM_LINES = 2000
_SUFFIXES: dict[str, ReportFormat] = {f".{name}": name for name in WRITERS}


def order(
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="The order, in any format that is read. - is standard input."),
    ],
    *,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the result to a .csv, .xlsx or .json file.")
    ] = None,
    columns: ColumnsOption = None,
    as_json: JsonOption = False,
    language: LanguageOption = LanguageChoice.en,
    catalogue: CatalogueOption = None,
) -> None:
    """Check an order line by line."""
    if output and output.suffix.lower() not in _SUFFIXES:
        raise CouplingsError(f"--output needs a name that ends in {', '.join(_SUFFIXES)}.")
    if output and output.resolve() == file.resolve():
        raise CouplingsError("--output would overwrite the order. Name another file.")
    checked = Configurator(catalogue).stream_order(read_file(file), language.value, columns=columns)
    if output:
        try:
            output.write_bytes(WRITERS[_SUFFIXES[output.suffix.lower()]](checked, _with_progress(checked)))
        except OSError as error:
            raise CouplingsError(f"Cannot write {output}: {error.strerror}.") from None
    if as_json:
        write_bytes(WRITERS["json"](checked, _with_progress(checked)))
    else:
        _print_order(checked, with_lines=output is None)
    finish(good=checked.head()["orderable"])


def _with_progress(checked: CheckedOrder) -> Iterable[LineResult]:
    if len(checked) < _PROGRESS_FROM_LINES or not sys.stderr.isatty():
        return checked
    from rich.console import Console  # noqa: PLC0415
    from rich.progress import track  # noqa: PLC0415

    return track(checked, "Checking", total=len(checked), console=Console(stderr=True), transient=True)


def _print_order(checked: CheckedOrder, *, with_lines: bool) -> None:
    def outcome(line: LineResult) -> str:
        instead = f"→ {line['suggestion']}" if line["suggestion"] else None
        return " ".join(filter(None, [line["order_code"], reason(line, checked.language), instead]))

    if with_lines:
        rows = (
            [line["line"], line["quantity"], line["text"], line["verdict"] or "other", outcome(line)]
            for line in _with_progress(checked)
        )
        print_table(["Line", "Qty", "Text", "Verdict", "Order code, or reason"], rows)
    head = checked.head()
    counts = ", ".join(
        f"{count} {name.replace('_', ' ')}" for name, count in head["summary"].items() if count
    )
    print(f"{'Orderable' if head['orderable'] else 'Not orderable'}: {counts}.")
