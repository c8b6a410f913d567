"""`couplings`. Exit status: 0 orderable or clean, 1 not, 2 unusable input."""

import io
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from couplings.cli import articles, check, identify, model, order, rules, select
from couplings.cli.common import UNUSABLE_INPUT, ArticlesOption, CatalogueOption, SellerOption, plain
from couplings.errors import CouplingsError

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)


@app.callback(invoke_without_command=True)
def _couplings(
    *, show_version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False
) -> None:
    """Configure, size and check shaft couplings.

    Exit status: 0 orderable or clean, 1 not, 2 unusable input.
    """
    if show_version:
        print(version("couplings"))
        raise typer.Exit


@app.command()
def serve(
    host: Annotated[str | None, typer.Option(help="Default 127.0.0.1.")] = None,
    port: Annotated[int | None, typer.Option(help="Default 8000.")] = None,
    workers: Annotated[int | None, typer.Option(help="Processes. Default 1.")] = None,
    catalogue: CatalogueOption = None,
    article_list: ArticlesOption = None,
    currency: Annotated[str | None, typer.Option(help="Of the article list's prices. Default EUR.")] = None,
    seller: SellerOption = None,
) -> None:
    """Run the service. Settings are also COUPLINGS_* variables."""
    from couplings.api import server, settings  # noqa: PLC0415

    server.serve(
        settings.load_settings(
            host=host,
            port=port,
            workers=workers,
            catalogue=catalogue,
            articles=article_list,
            currency=currency,
            seller=seller,
        )
    )


app.command()(check.check)
app.command()(select.select)
app.command()(identify.identify)
app.command()(model.model)
app.command()(order.order)
app.add_typer(rules.app, name="rules")
app.add_typer(articles.app, name="articles")


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="couplings")
    except CouplingsError as error:
        print("\n".join(map(plain, str(error).split("\n"))), file=sys.stderr)
        sys.exit(UNUSABLE_INPUT)
