"""`couplings select`."""

from itertools import groupby
from typing import Annotated

import typer

from couplings.answers.selection.shapes import Offer, Selection
from couplings.answers.shapes import Finding
from couplings.cli.check import print_findings
from couplings.cli.common import (
    ArticlesOption,
    CatalogueOption,
    CurrencyOption,
    JsonOption,
    LanguageChoice,
    LanguageOption,
    finish,
    print_json,
    print_table,
    sale_text,
)
from couplings.configurator import Configurator
from couplings.errors import CouplingsError
from couplings.requests import SelectRequest
from couplings.shop.article_file import DEFAULT_CURRENCY
from couplings.sizing.duty import Duty

Figure = float | None


def select(  # noqa: PLR0913
    context: typer.Context,
    *,
    speed_rpm: Annotated[float, typer.Option()],
    driver: Annotated[str, typer.Option(help="electric or engine.")],
    load: Annotated[str | None, typer.Option(help="uniform, medium, heavy or extreme.")] = None,
    driven_machine: Annotated[
        str | None, typer.Option(help='Gives the load, as "centrifugal pump" does.')
    ] = None,
    power_kw: Figure = None,
    power_hp: Figure = None,
    torque_nm: Figure = None,
    cylinders: int | None = None,
    temperature_c: Annotated[Figure, typer.Option(help="Default 20.")] = None,
    starts_per_hour: Annotated[Figure, typer.Option(help="Default 10.")] = None,
    peak_torque_nm: Figure = None,
    fault_torque_nm: Figure = None,
    vibratory_torque_nm: Figure = None,
    vibration_hz: Figure = None,
    axial_mm: Figure = None,
    radial_mm: Figure = None,
    angular_deg: Figure = None,
    safety_factor: Annotated[Figure, typer.Option(help="A floor on the total service factor.")] = None,
    shaft_a_mm: Annotated[Figure, typer.Option(help="The driver's shaft.")] = None,
    shaft_b_mm: Figure = None,
    shaft_a_in: Annotated[str | None, typer.Option(help='As 1.375 or "1 3/8".')] = None,
    shaft_b_in: str | None = None,
    max_diameter_mm: Figure = None,
    flywheel: Annotated[str | None, typer.Option(help="An SAE size.")] = None,
    motor: Annotated[str | None, typer.Option(help='A frame such as "280 S" or 254T.')] = None,
    shaft_gap_mm: Annotated[Figure, typer.Option(help="Asks for a spacer coupling.")] = None,
    inertia_a_kgm2: Annotated[
        Figure, typer.Option(help="With both inertias, resonances are cleared.")
    ] = None,
    inertia_b_kgm2: Figure = None,
    speed_min_rpm: Figure = None,
    speed_max_rpm: Figure = None,
    strokes: int | None = None,
    order: Annotated[
        list[float] | None, typer.Option(help="An exciting order. Repeat it for several.")
    ] = None,
    margin_percent: Annotated[Figure, typer.Option(help="From a resonance. Default 10.")] = None,
    torque_min_nm: Annotated[Figure, typer.Option(help="The least load in service. Default 0.")] = None,
    family: Annotated[list[str] | None, typer.Option(help="Repeat it for several.")] = None,
    choice: Annotated[
        list[str] | None, typer.Option(metavar="OPTION=VALUE", help="With one --family.")
    ] = None,
    limit: Annotated[int, typer.Option(help="Offers per family.")] = 3,
    listed_only: Annotated[bool, typer.Option("--listed-only", help="Only what --articles has.")] = False,
    sort: Annotated[
        str | None, typer.Option(help="rank, mass, diameter or price. A table is by rank.")
    ] = None,
    as_json: JsonOption = False,
    language: LanguageOption = LanguageChoice.en,
    catalogue: CatalogueOption = None,
    articles: ArticlesOption = None,
    currency: CurrencyOption = DEFAULT_CURRENCY,
) -> None:
    """Find the couplings for a drive. The status is 0 when an offer is valid."""
    # The flags are named as the fields of /v1/select, so they pass through by name.
    flags = context.params
    body = {name: flags[name] for name in SelectRequest.model_fields if name in flags}
    body |= {
        "duty": {name: flags[name] for name in Duty.model_fields},
        "families": family or None,
        "choices": _choices(choice or []),
        "orders": order or None,
        "sort": sort or (None if as_json else "rank"),
    }
    selection = Configurator(catalogue, articles=articles, currency=currency).select(body, language.value)
    if as_json:
        print_json(selection)
    else:
        _print_selection(selection)
    finish(good=any(offer["verdict"] == "valid" for offer in selection["offers"]))


def _choices(pairs: list[str]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise CouplingsError("--choice takes OPTION=VALUE.")
    return dict(pair.split("=", 1) for pair in pairs)


def _name(offer: Offer) -> str:
    chosen = " ".join(str(value) for value in offer["choices"].values() if value != "none")
    return offer["order_code"] or offer["designation"] or f"{offer['family']} {chosen}"


def _print_selection(selection: Selection) -> None:
    offers = selection["offers"]
    for offer in offers:
        if offer["rank"] == 1:
            lead = "Recommended" if offer["verdict"] == "valid" else "On request"
            print(f"{lead}: {_name(offer)} – {offer['rank_reason']}")
    print(
        f"Drive torque {selection['torque_nm']} Nm.",
        *(assumption["message"] for assumption in selection["assumptions"]),
    )
    print_findings(selection["findings"])
    if offers:
        header = [
            "Rank",
            "Offer",
            "Verdict",
            "Needs Nm",
            "Rated Nm",
            "Reserve",
            "Ø mm",
            "kg",
            "Nm/rad",
            "Missing",
        ]
        header += ["Sale"] * ("articles_version" in selection)
        rows = (
            [
                o["rank"],
                _name(o),
                o["verdict"],
                o["checks"][0]["demand"] if o["checks"] else None,
                o["nominal_torque_nm"],
                o["torque_reserve"],
                o["outside_diameter_mm"],
                o["mass_kg"],
                o["stiffness_nm_rad"],
                " ".join(o["missing"]),
                *([sale_text(o["sale"])] if "sale" in o else []),
            ]
            for o in offers
        )
        print_table(header, rows)
    about_drive = {found["message"] for found in selection["findings"]}
    sharing: dict[str, tuple[Finding, list[str]]] = {}
    for offer in offers:
        for found in offer["findings"]:
            if found["message"] not in about_drive:
                sharing.setdefault(found["message"], (found, []))[1].append(str(offer["rank"]))
    for ranks, group in groupby(sharing.values(), key=lambda item: item[1]):
        print(f"Rank {', '.join(ranks)}:")
        print_findings(found for found, _ in group)
    for rejection in selection["rejected"]:
        print(f"{rejection['family']}: no offer")
        print_findings(rejection["findings"])
