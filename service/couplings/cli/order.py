"""`couplings order`."""

import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn, TypeVar

import typer

from couplings.cli.common import (
    ArticlesOption,
    CatalogueOption,
    ColumnsOption,
    CurrencyOption,
    JsonOption,
    LanguageChoice,
    LanguageOption,
    SellerOption,
    finish,
    plain,
    print_json,
    print_table,
    read_file,
    sale_text,
    with_progress,
    write_bytes,
)
from couplings.cli.order_batch import Checker, check_all, files_in
from couplings.errors import CouplingsError, OrderHeldError
from couplings.orders.checking import CheckedOrder
from couplings.orders.explaining import explanation
from couplings.orders.reports import WRITERS, ReportFormat, reason, unknown_words_of
from couplings.orders.sales.export import SalesOrders
from couplings.orders.sales.writers import writer_for
from couplings.orders.shapes import LineResult, OrderInfo
from couplings.shop.article_file import DEFAULT_CURRENCY
from couplings.wording import NOT_PRINTED, clip


class UnknownWordsChoice(StrEnum):
    hold = "hold"
    note = "note"


class ExportChoice(StrEnum):
    ubl = "ubl"
    csv = "csv"
    json = "json"


T = TypeVar("T")
_PROGRESS_FROM_LINES = 2000
_PROGRESS_FROM_BYTES = 20_000
_MOST_ORDERS_SHOWN = 20
_SUFFIXES: dict[str, ReportFormat] = {f".{name}": name for name in WRITERS}


def order(  # noqa: PLR0913
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...",
            help="Orders in any format that is read, or folders of them. - is standard input.",
        ),
    ],
    *,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the result to a .csv, .xlsx or .json file.")
    ] = None,
    export: Annotated[
        ExportChoice | None, typer.Option(help="Write the sales order for an ERP, unless it is held.")
    ] = None,
    number: Annotated[
        str | None, typer.Option("--order", metavar="NUMBER", help="Which of a file's orders to export.")
    ] = None,
    into: Annotated[
        Path | None,
        typer.Option(
            metavar="FOLDER", help="Write each export under released/, and each report under held/."
        ),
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
    seller: SellerOption = None,
) -> None:
    """Check orders line by line, and export those that pass."""
    checker = Checker(
        catalogue, articles, currency, seller, language.value, columns, unknown_words.value, decimal
    )
    is_batch = into or len(files) > 1 or files[0].is_dir()
    given = {"--output": output, "--export": export, "--order": number, "--into": into, "--explain": explain}
    if list_unknown:
        _refuse(given, "--list-unknown prints its list.", *given)
        _list_unknown(replace(checker, unknown_words="hold"), files_in(files, None), as_json=as_json)
    if is_batch:
        _refuse(
            given, "Several files, a folder or --into give one summary.", "--output", "--order", "--explain"
        )
        _refuse({} if into else given, "Several files are exported with --into.", "--export")
        if Path("-") in files:
            raise CouplingsError("Standard input is checked alone, and without --into.")
        check_all(checker, files, into, export or "ubl", as_json=as_json)
    if export:
        _refuse(given | {"--json": as_json}, "--export writes the sales order alone.", "--explain", "--json")
    else:
        _refuse(given, "Only --export chooses an order.", "--order")
    if explain and as_json:
        raise CouplingsError("--explain prints a table. Leave it out: the JSON has the same in `passages`.")
    if output and not export and output.suffix.lower() not in _SUFFIXES:
        raise CouplingsError(f"--output needs a name that ends in {', '.join(_SUFFIXES)}.")
    if output and output.resolve() == files[0].resolve():
        raise CouplingsError("--output would overwrite the order. Name another file.")
    data = read_file(files[0])
    with _reading(data):
        checked = checker.check(data)
    if export:
        _export(checked, export, number, output)
    _report(checked, output, explain=explain, as_json=as_json)


def _refuse(given: Mapping[str, object], reason: str, *flags: str) -> None:
    if flag := next(filter(given.get, flags), None):
        raise CouplingsError(f"{reason} Leave out {flag}.")


def _write(output: Path, data: bytes) -> None:
    try:
        output.write_bytes(data)
    except OSError as error:
        raise CouplingsError(f"Cannot write {output}: {error.strerror}.") from None


def _export(checked: CheckedOrder, export: str, number: str | None, output: Path | None) -> NoReturn:
    try:
        chosen = SalesOrders(checked, _with_progress(checked.checked(), len(checked))).chosen(number)
    except OrderHeldError as held:
        print(plain(held.message(checked.language)), file=sys.stderr)
        finish(good=False)
    data = writer_for(export).write(chosen)
    if output:
        _write(output, data)
    else:
        write_bytes(data.rstrip(b"\n"))
    finish(good=True)


def _report(checked: CheckedOrder, output: Path | None, *, explain: bool, as_json: bool) -> NoReturn:
    if output:
        _write(
            output, WRITERS[_SUFFIXES[output.suffix.lower()]](checked, _with_progress(checked, len(checked)))
        )
    if as_json:
        write_bytes(WRITERS["json"](checked, _with_progress(checked, len(checked))))
    else:
        if explain:
            print_table(["Place", "Text", "Taken for", "Decided by"], explanation(checked))
        _print_order(checked, with_lines=output is None and not explain)
    finish(good=checked.head()["orderable"])


def _list_unknown(checker: Checker, files: Sequence[Path], *, as_json: bool) -> NoReturn:
    """A file that cannot be read is reported, and the others are still counted."""
    checker.load()
    counts: Counter[str] = Counter()
    examples: dict[str, str] = {}
    failures = []
    for file in files:
        try:
            for line in checker.check(read_file(file)):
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


def _with_progress(lines: Iterable[T], total: int) -> Iterable[T]:
    return with_progress(lines, total) if total >= _PROGRESS_FROM_LINES else lines


def _facts(order: OrderInfo, *, has_several: bool) -> str:
    buyer, place = order["buyer"], order["ship_to"]
    facts = {
        "Order {}": order["number"] or (NOT_PRINTED if order["date"] or buyer or place else None),
        "of {}": order["date"],
        "from {}": buyer and buyer["name"],
        "to {}": place and " ".join(filter(None, [place["postcode"], place["city"]])),
        "({})": has_several and ("orderable" if order["orderable"] else "held"),
    }
    return " ".join(form.format(clip(str(fact))) for form, fact in facts.items() if fact)


def _print_order(checked: CheckedOrder, *, with_lines: bool) -> None:
    def outcome(line: LineResult) -> str:
        price = sale_text(line.get("sale"))
        instead = f"→ {line['suggestion']}" if line["suggestion"] else None
        return " ".join(filter(None, [line["order_code"], price and f"({price})", reason(line), instead]))

    def place(line: LineResult) -> str:
        order = f"{line['order']} / " if line["order"] and has_several else ""
        return order + line["line"] + (f" (p. {line['page']})" if line["page"] else "")

    has_several = len(checked.orders.by_number) > 1
    if with_lines:
        rows = (
            [place(line), line["quantity"], line["text"], line["verdict"] or "other", outcome(line)]
            for line in _with_progress(checked, len(checked))
        )
        print_table(["Line", "Qty", "Text", "Verdict", "Order code, or reason"], rows)
    head = checked.head()
    counts = ", ".join(
        f"{count} {name.replace('_', ' ')}" for name, count in head["summary"].items() if count
    )
    for found in head["orders"][:_MOST_ORDERS_SHOWN]:
        if facts := _facts(found, has_several=has_several):
            print(plain(facts))
    print(f"{'Orderable' if head['orderable'] else 'Not orderable'}: {counts}.")
    for finding in head["findings"]:
        print(plain(finding["message"]))
