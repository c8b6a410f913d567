"""`couplings articles`."""

from pathlib import Path
from typing import Annotated

import typer

from couplings.catalogue import Catalogue
from couplings.cli.common import CatalogueOption, CurrencyOption
from couplings.configurator import Configurator
from couplings.definition.folder import Folder
from couplings.errors import CouplingsError
from couplings.shop.article_file import DEFAULT_CURRENCY
from couplings.shop.starter import starter_list

app = typer.Typer(no_args_is_help=True, help="A shop's article list.", rich_markup_mode=None)


@app.command()
def init(
    file: Annotated[Path | None, typer.Argument(help="A new .csv file. Without it, standard output.")] = None,
    catalogue: CatalogueOption = None,
) -> None:
    """Write a list of every part, ready to price."""
    if file and file.suffix.lower() not in (".csv", ".txt", ""):
        raise CouplingsError(
            "The list is written as CSV, so name it .csv. Excel can then save it as a workbook."
        )
    content = starter_list(Catalogue.load(Folder.at(catalogue)))
    if file is None:
        typer.echo(content, nl=False)
        return
    try:
        with file.open("xb") as target:
            target.write(content)
    except OSError as error:
        raise CouplingsError(f"Cannot write {file}: {error.strerror}.") from None
    print(f"Wrote {len(content.splitlines()) - 1} parts to {file}. Price those that you sell.")


@app.command()
def check(file: Path, currency: CurrencyOption = DEFAULT_CURRENCY, catalogue: CatalogueOption = None) -> None:
    """Read a list as the service would, and say how much of each family it covers."""
    answer = Configurator(catalogue, articles=file, currency=currency).families()
    for family in answer["families"]:
        listed, whole = (
            count["valid"] + count["on_request"] for count in (family["listed"], family["count"])
        )
        print(f"{family['family']}: {listed} of {whole} variants are listed.")
    print(f"Version {answer['articles_version']}.")
