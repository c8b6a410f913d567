"""`couplings order`."""

import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from couplings.cli.common import (
    ArticlesOption,
    CatalogueOption,
    ColumnsOption,
    CurrencyOption,
    JsonOption,
    LanguageChoice,
    LanguageOption,
    finish,
    plain,
    print_json,
    print_table,
    read_file,
    sale_text,
    write_bytes,
)
from couplings.configurator import Configurator, SharingConfigurator
from couplings.errors import CouplingsError
from couplings.orders.checking import CheckedOrder
from couplings.orders.explaining import explanation
from couplings.orders.reports import WRITERS, ReportFormat, reason, unknown_words_of
from couplings.orders.shapes import LineResult
from couplings.shop.article_file import DEFAULT_CURRENCY
from couplings.wording import clip


class UnknownWordsChoice(StrEnum):
    hold = "hold"
    note = "note"


_PROGRESS_FROM_LINES = 2000
_PROGRESS_FROM_BYTES = 20_000
_SUFFIXES: dict[str, ReportFormat] = {f".{name}": name for name in WRITERS}


def order(  # noqa: PLR0913
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE", help="The order, in any format that is read. - is standard input."),
    ],
    *,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the result to a .csv, .xlsx or .json file.")
    ] = None,
    columns: ColumnsOption = None,
    unknown_words: Annotated[
        UnknownWordsChoice, typer.Option(help="note lets unknown words and bare numbers pass.")
    ] = UnknownWordsChoice.hold,
    decimal: Annotated[
        str | None,
        typer.Option(metavar="comma|point", help="The decimal mark, where the file does not show it."),
    ] = None,
    list_unknown: Annotated[
        bool,
        typer.Option("--list-unknown", help="List the unknown words of one or more files, by frequency."),
    ] = False,
    explain: Annotated[
        bool,
        typer.Option(
            "--explain", help="Show what each stretch of the file was taken for, and by which rule."
        ),
    ] = False,
    as_json: JsonOption = False,
    language: LanguageOption = LanguageChoice.en,
    catalogue: CatalogueOption = None,
    articles: ArticlesOption = None,
    currency: CurrencyOption = DEFAULT_CURRENCY,
) -> None:
    """Check an order line by line."""
    if list_unknown:
        if output:
            raise CouplingsError("--list-unknown prints its list. Leave out --output.")
        _list_unknown(
            SharingConfigurator(catalogue, articles=articles, currency=currency),
            files,
            columns,
            as_json=as_json,
        )
    if len(files) > 1:
        raise CouplingsError("Name one order. Only --list-unknown takes several.")
    if explain and as_json:
        raise CouplingsError("--explain prints a table. Leave it out: the JSON has the same in `passages`.")
    [file] = files
    if output and output.suffix.lower() not in _SUFFIXES:
        raise CouplingsError(f"--output needs a name that ends in {', '.join(_SUFFIXES)}.")
    if output and output.resolve() == file.resolve():
        raise CouplingsError("--output would overwrite the order. Name another file.")
    data = read_file(file)
    with _reading(data):
        checked = SharingConfigurator(catalogue, articles=articles, currency=currency).stream_order(
            data, language.value, columns=columns, unknown_words=unknown_words.value, decimal=decimal
        )
    if output:
        try:
            output.write_bytes(WRITERS[_SUFFIXES[output.suffix.lower()]](checked, _with_progress(checked)))
        except OSError as error:
            raise CouplingsError(f"Cannot write {output}: {error.strerror}.") from None
    if as_json:
        write_bytes(WRITERS["json"](checked, _with_progress(checked)))
    else:
        if explain:
            print_table(["Place", "Text", "Taken for", "Decided by"], explanation(checked))
        _print_order(checked, with_lines=output is None and not explain)
    finish(good=checked.head()["orderable"])


def _list_unknown(
    configurator: Configurator, files: Sequence[Path], columns: str | None, *, as_json: bool
) -> NoReturn:
    """A file that cannot be read is reported, and the others are still counted."""
    counts: Counter[str] = Counter()
    examples: dict[str, str] = {}
    failures = []
    for file in files:
        try:
            for line in configurator.stream_order(read_file(file), columns=columns):
                for word in unknown_words_of(line):
                    counts[word] += 1
                    examples.setdefault(word, clip(line["text"]))
        except CouplingsError as error:
            failures.append(f"{file}: {error}")
    rows = [[count, word, examples[word]] for word, count in counts.most_common()]
    if as_json:
        print_json([dict(zip(("lines", "word", "example"), row, strict=True)) for row in rows])
    else:
        print_table(["Lines", "Word", "Example"], rows)
    if failures:
        raise CouplingsError("\n".join(failures))
    finish(good=not counts)


def _reading(data: bytes) -> AbstractContextManager[object]:
    """How long a file takes to read cannot be told beforehand."""
    if len(data) < _PROGRESS_FROM_BYTES or not sys.stderr.isatty():
        return nullcontext()
    from rich.console import Console  # noqa: PLC0415

    return Console(stderr=True).status("Reading")


def _with_progress(checked: CheckedOrder) -> Iterable[LineResult]:
    if len(checked) < _PROGRESS_FROM_LINES or not sys.stderr.isatty():
        return checked
    from rich.console import Console  # noqa: PLC0415
    from rich.progress import track  # noqa: PLC0415

    return track(checked, "Checking", total=len(checked), console=Console(stderr=True), transient=True)


def _print_order(checked: CheckedOrder, *, with_lines: bool) -> None:
    def outcome(line: LineResult) -> str:
        price = sale_text(line.get("sale"))
        instead = f"→ {line['suggestion']}" if line["suggestion"] else None
        return " ".join(filter(None, [line["order_code"], price and f"({price})", reason(line), instead]))

    def place(line: LineResult) -> str:
        order = f"{line['order']} / " if line["order"] and has_several else ""
        return order + line["line"] + (f" (p. {line['page']})" if line["page"] else "")

    has_several = len(checked.head()["orders"]) > 1
    if with_lines:
        rows = (
            [place(line), line["quantity"], line["text"], line["verdict"] or "other", outcome(line)]
            for line in _with_progress(checked)
        )
        print_table(["Line", "Qty", "Text", "Verdict", "Order code, or reason"], rows)
    head = checked.head()
    counts = ", ".join(
        f"{count} {name.replace('_', ' ')}" for name, count in head["summary"].items() if count
    )
    if numbers := [order["number"] for order in head["orders"] if order["number"]]:
        print(plain(f"Order {clip(', '.join(numbers))}"))
    print(f"{'Orderable' if head['orderable'] else 'Not orderable'}: {counts}.")
    for finding in head["findings"]:
        print(plain(finding["message"]))
