"""`couplings model`."""

from pathlib import Path
from typing import Annotated, cast

import typer

from couplings.answers.drawing.models import MEDIA_TYPES, ModelFormat
from couplings.cli.common import CatalogueOption, LanguageChoice, LanguageOption
from couplings.configurator import Configurator, model_order_of
from couplings.errors import CouplingsError

_SUFFIXES = {".step": "step", ".stp": "step", ".dxf": "dxf"}


def model(
    code: Annotated[list[str], typer.Argument(metavar="CODE", help="An order code.")],
    *,
    wanted: Annotated[
        str | None,
        typer.Option("--format", help=f"{' or '.join(MEDIA_TYPES)}. By default as --output ends, or step."),
    ] = None,
    output: Annotated[Path | None, typer.Option(help="By default the code names the file.")] = None,
    language: LanguageOption = LanguageChoice.en,
    catalogue: CatalogueOption = None,
) -> None:
    """Write a coupling's installation model (STEP) or dimensioned drawing (DXF). It needs the extra "cad"."""
    by_name = _SUFFIXES.get(output.suffix.lower()) if output else None
    if output and (by_name or wanted) != (wanted or by_name or "unknown"):
        raise CouplingsError(f"--output must end in {', '.join(_SUFFIXES)}, as the format does.")
    text = " ".join(code).encode(errors="replace").decode()
    # The order refuses any other format.
    order = model_order_of(
        Configurator(catalogue), text, cast("ModelFormat", wanted or by_name or "step"), language.value
    )
    path = output or Path(order.file_name)
    try:
        path.write_bytes(order.write())
    except OSError as error:
        raise CouplingsError(f"Cannot write {path}: {error.strerror}.") from None
    print(path)
