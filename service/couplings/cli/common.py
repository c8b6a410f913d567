"""Options and output that several commands share."""

import sys
from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn, TypeVar

import orjson
import typer

from couplings import limits
from couplings.answers.sale.shapes import Sale
from couplings.errors import CouplingsError

T = TypeVar("T")
UNUSABLE_INPUT = 2


class LanguageChoice(StrEnum):
    en = "en"
    de = "de"


CatalogueOption = Annotated[
    Path | None,
    typer.Option(
        "--catalogue",
        envvar="COUPLINGS_CATALOGUE",
        metavar="DIR",
        help="A folder that holds catalogue/ and rules/.",
    ),
]
ArticlesOption = Annotated[
    Path | None,
    typer.Option("--articles", envvar="COUPLINGS_ARTICLES", metavar="FILE", help="A shop's article list."),
]
CurrencyOption = Annotated[
    str, typer.Option(envvar="COUPLINGS_CURRENCY", help="Of the article list's prices.")
]
SellerOption = Annotated[
    str | None,
    typer.Option(
        envvar="COUPLINGS_SELLER",
        metavar="NAMES",
        help="Your own names and ids, with semicolons between them. An order to anyone else is held.",
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, as the API would.")]
LanguageOption = Annotated[LanguageChoice, typer.Option(help="Of the messages.")]
ColumnsOption = Annotated[
    str | None, typer.Option(help='Names a table\'s columns, as in "code=B,quantity=Menge".')
]

_CONTROLS = dict.fromkeys(
    [*range(0x20), *range(0x7F, 0xA0), *range(0x202A, 0x202F), *range(0x2066, 0x206A)], " "
)
_RICH_TABLE_ROWS = 500
_COLOURS = {"valid": "green", "on_request": "yellow", "invalid": "red", "unreadable": "red"}


def plain(text: object) -> str:
    """Users' text must not steer the terminal."""
    return "" if text is None else str(text).translate(_CONTROLS)


def print_json(answer: object) -> None:
    write_bytes(orjson.dumps(answer, option=orjson.OPT_INDENT_2))


def write_bytes(data: bytes) -> None:
    sys.stdout.buffer.writelines([data, b"\n"])
    sys.stdout.flush()


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Wrapped to a terminal's width. In a pipe, or when it is long, each row is one line."""
    cells = [list(map(plain, row)) for row in rows]
    if not sys.stdout.isatty() or len(cells) > _RICH_TABLE_ROWS:
        widths = [min(max(map(len, column)), 48) for column in zip(header, *cells, strict=True)]
        for row in (header, *cells):
            print("  ".join(map(str.ljust, row, widths)).rstrip())
        return
    from rich import box  # noqa: PLC0415
    from rich.console import Console  # noqa: PLC0415
    from rich.table import Column, Table  # noqa: PLC0415
    from rich.text import Text  # noqa: PLC0415

    table = Table(*(Column(name, overflow="fold") for name in header), box=box.SIMPLE_HEAD, pad_edge=False)
    for row in cells:
        table.add_row(*(Text(cell, _COLOURS.get(cell, "")) for cell in row))
    Console().print(table)


def with_progress(items: Iterable[T], total: int) -> Iterable[T]:
    if not sys.stderr.isatty():
        return items
    from rich.console import Console  # noqa: PLC0415
    from rich.progress import track  # noqa: PLC0415

    return track(items, "Checking", total=total, console=Console(stderr=True), transient=True)


def read_file(path: Path) -> bytes:
    """`-` is standard input. One byte past the limit is enough to refuse a file."""
    try:
        if str(path) == "-":
            return sys.stdin.buffer.read(limits.ORDER_BYTES + 1)
        with path.open("rb") as file:
            return file.read(limits.ORDER_BYTES + 1)
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from None


def sale_text(sale: Sale | None) -> str:
    if sale is None:
        return ""
    facts = [
        f"{sale['price']} {sale['currency']}"
        if sale["price"]
        else f"no price for {', '.join(sale['unpriced'])}"
    ]
    facts += [f"{sale['available']} available"] * (sale["available"] is not None)
    facts += [f"lead time {sale['lead_days']} d"] * (sale["lead_days"] is not None)
    return ", ".join(facts)


def finish(*, good: bool) -> NoReturn:
    raise typer.Exit(0 if good else 1)
