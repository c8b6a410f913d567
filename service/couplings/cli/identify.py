"""`couplings identify`."""

from typing import Annotated

import typer

from couplings.answers.identification.shapes import Candidate, Identification
from couplings.cli.check import print_findings
from couplings.cli.common import (
    CatalogueOption,
    JsonOption,
    LanguageChoice,
    LanguageOption,
    finish,
    plain,
    print_json,
)
from couplings.configurator import Configurator
from couplings.requests import IdentifyRequest

Figure = float | None


def identify(  # noqa: PLR0913
    context: typer.Context,
    *,
    outside_diameter_mm: Annotated[Figure, typer.Option(help="The largest, with any flange.")] = None,
    body_diameter_mm: Annotated[Figure, typer.Option(help="Over the element or its housing.")] = None,
    length_mm: Annotated[Figure, typer.Option(help="Overall; from a flywheel, the mounting length.")] = None,
    hub_diameter_a_mm: Annotated[Figure, typer.Option(help="Side a is the driver's.")] = None,
    hub_diameter_b_mm: Figure = None,
    hub_length_a_mm: Annotated[Figure, typer.Option(help="The length of the bore.")] = None,
    hub_length_b_mm: Figure = None,
    bore_a_mm: Figure = None,
    bore_b_mm: Figure = None,
    bolt_circle_mm: Figure = None,
    bolt_count: int | None = None,
    element_count: int | None = None,
    colour: Annotated[str | None, typer.Option(help="Of the element.")] = None,
    family: Annotated[list[str] | None, typer.Option(help="Repeat it for several.")] = None,
    tolerance_mm: Annotated[Figure, typer.Option(help="Default 2.")] = None,
    limit: int = 50,
    as_json: JsonOption = False,
    language: LanguageOption = LanguageChoice.en,
    catalogue: CatalogueOption = None,
) -> None:
    """Find an unmarked coupling by its measurements. The status is 0 when a candidate fits."""
    body = {name: context.params[name] for name in IdentifyRequest.model_fields if name in context.params}
    answer = Configurator(catalogue).identify(body | {"families": family or None}, language.value)
    if as_json:
        print_json(answer)
    else:
        _print_identification(answer)
    finish(good=any(candidate["fits"] for candidate in answer["candidates"]))


def _print_identification(answer: Identification) -> None:
    for candidate in answer["candidates"]:
        _print_candidate(candidate)
    if answer["tell_apart"]:
        print("Measure next:")
        for measurement in answer["tell_apart"]:
            print(f"  --{measurement['measurement'].replace('_', '-')}  {measurement['message']}")
    print(*(assumption["message"] for assumption in answer["assumptions"]))
    print_findings(answer["findings"])


def _print_candidate(candidate: Candidate) -> None:
    print(
        f"{candidate['order_code'] or candidate['name']}: {'fits' if candidate['fits'] else 'does not fit'}"
    )
    chosen = (f"{name} {value}" for name, value in candidate["choices"].items() if value != "none")
    print(
        f"  choices: {', '.join(chosen)}"
        + f"; open: {', '.join(candidate['open'])}" * bool(candidate["open"])
    )
    for found in candidate["deviations"]:
        printed = "none" if found["printed"] is None else found["printed"]
        off = f" ({found['deviation']:+g})" if found["deviation"] else ""
        print(plain(f"  {found['label']}: {found['measured']}, printed {printed}{off}"))
    for label, sure in (("spare parts", True), ("possible parts", False)):
        if parts := [f"{p['quantity']} × {p['name']}" for p in candidate["spare_parts"] if p["sure"] is sure]:
            print(f"  {label}: {'; '.join(parts)}")
