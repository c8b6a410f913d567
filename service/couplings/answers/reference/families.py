"""What the catalogue says, apart from any one coupling: families, rules, errata and drives."""

from typing import Any

from couplings.answers.configuration.choices import count
from couplings.answers.drawing.models import family_picture
from couplings.answers.figures import figure
from couplings.answers.reference.shapes import (
    DrivenMachine,
    Drives,
    Errata,
    Erratum,
    FamilyInfo,
    FamilySummary,
    OptionInfo,
    RuleInfo,
    Rules,
    TableInfo,
)
from couplings.articles.listing import ArticleList
from couplings.catalogue import Catalogue, Product
from couplings.definition.family import Erratum as DeclaredErratum
from couplings.definition.family import Family, cite, qualified_id
from couplings.definition.file_format import RuleEntry
from couplings.definition.measures import MM_PER_INCH, canonical
from couplings.definition.options import NONE, Option
from couplings.sizing.machines import Machine
from couplings.sizing.measurements import seats
from couplings.sizing.practice import NEMA_FRAMES
from couplings.wording import Language, say, show_source


def summary(product: Product, language: Language, articles: ArticleList | None = None) -> FamilySummary:
    file = product.family.file
    answer: FamilySummary = {
        "family": file.family,
        "name": file.name,
        "description": file.description.get(language),
        "edition": file.edition,
        "count": count(product.model, product.model.unrestricted, {}),
        "connections": list(product.family.builds),
        "picture_svg": family_picture(product, language),
    }
    if articles:
        model = articles.model(product)
        answer["listed"] = count(model, model.unrestricted.among(model.listed), {})
    return answer


def family_info(product: Product, version: str, language: Language) -> FamilyInfo:
    family = product.family
    by_file = {table.entry.file or name: table for name, table in family.tables.items()}
    tables: dict[str, TableInfo] = {
        source["table"]: {
            "edition": source["edition"],
            "page": source["page"],
            "title": source.get("title", ""),
            "rows": [
                {column: _cell(cell) for column, cell in row.items()}
                for row in by_file[source["table"]].records()
            ],
        }
        for source in family.sources
        if source["table"] in by_file
    }
    return {
        **summary(product, language),
        "sides": {side: words.get(language) for side, words in family.file.sides.items()},
        "shafts": {
            side: list(dict.fromkeys(o.name for o, _ in reversed(seats(product.model, side))))
            for side in "ab"
        },
        "options": [_option_info(option, language) for option in family.options.values()],
        "tables": tables,
        "catalogue_version": version,
    }


def _cell(cell: Any) -> Any:
    if isinstance(cell, tuple):
        return list(map(figure, cell))
    return (cell or None) if isinstance(cell, str) else figure(cell)


def _option_info(option: Option, language: Language) -> OptionInfo:
    info: OptionInfo = {
        "name": option.name,
        "label": option.label(language),
        "side": option.side,
        "kind": "measure" if option.is_measure else "discrete",
        "unit": option.entry.unit,
        "values": [{"value": value, "label": option.value_label(value, language)} for value in option.values],
    }
    if option.entry.default in option.values:
        info["default"] = option.entry.default
    return info


def rules(family: Family, version: str, language: Language) -> Rules:
    file = family.file

    def info(entry: RuleEntry, *, sizing: bool) -> RuleInfo:
        return {
            "id": qualified_id(file, entry.id),
            "kind": "sizing" if sizing else "compatibility",
            "severity": entry.severity,
            "sides": entry.sides,
            "when": entry.when,
            "message": entry.message.get(language),
            "source": show_source(cite(file, entry.source), language),
        }

    listed = [info(entry, sizing=False) for entry in file.rules]
    for check in family.checks:
        entry = check.entry
        when = f"{entry.demand} > ({entry.capacity})" + (
            f" or {entry.demand} < {entry.minimum}" if entry.minimum else ""
        )
        message = say("check-rule", language, check=say(check.name, language))
        listed.append(
            {
                "id": check.id,
                "kind": "sizing",
                "severity": entry.severity,
                "sides": [],
                "when": when,
                "message": message,
                "source": show_source(check.source, language),
            }
        )
    listed += [info(entry, sizing=True) for entry in file.sizing.rules]
    for named in file.codes.on_request:
        listed.append(
            {
                "id": qualified_id(file, named.id),
                "kind": "code",
                "severity": "on_request",
                "sides": [],
                "when": " | ".join(named.words),
                "message": named.message.get(language),
                "source": show_source(cite(file, named.source), language),
            }
        )
    definitions = {
        **file.let,
        **{str(name): text for name, text in file.figures.items()},
        **file.sizing.factors,
    }
    return {"family": family.id, "rules": listed, "definitions": definitions, "catalogue_version": version}


def erratum(family: Family, found: DeclaredErratum, language: Language, *, for_one: bool = False) -> Erratum:
    entry = found.entry
    return {
        "id": found.id,
        "family": family.id,
        "kind": found.entry.kind,
        "printed": ((for_one and entry.printed_here) or entry.printed).get(language),
        "reading": ((for_one and entry.reading_here) or entry.reading).get(language),
        "source": show_source(found.source, language),
    }


def _machine(machine: Machine, language: Language) -> DrivenMachine:
    info: DrivenMachine = {"name": machine.name[language], "load": machine.load}
    if machine.is_ours:
        info["ours"] = True
    if machine.is_piston:
        info["piston"] = True
    return info


def errata(catalogue: Catalogue, language: Language) -> Errata:
    families = [product.family for product in catalogue.products.values()]
    listed = [erratum(family, found, language) for family in families for found in family.errata]
    return {"errata": listed, "catalogue_version": catalogue.version}


def drives(catalogue: Catalogue, language: Language) -> Drives:
    families = [product.family for product in catalogue.products.values()]
    flanges = [f.options[f.builds["flywheel"].entry.option or ""] for f in families if "flywheel" in f.builds]
    flywheels = {
        value: option.value_label(value, language)
        for option in flanges
        for value in option.values
        if value != NONE
    }
    return {
        "motors": [
            {
                "frame": m["frame"],
                "shaft_mm": _cell(m["shaft_mm"]),
                "fast_above_rpm": _cell(m["fast_above_rpm"]),
                "fast_shaft_mm": _cell(m["fast_shaft_mm"]),
            }
            for m in catalogue.motors
        ],
        "nema_motors": [
            {"frame": name, "shaft_in": frame.shaft_in, "shaft_mm": canonical(frame.shaft_in * MM_PER_INCH)}
            for name, frame in NEMA_FRAMES.items()
        ],
        "flywheels": [{"value": value, "label": label} for value, label in flywheels.items()],
        "driven_machines": [_machine(machine, language) for machine in catalogue.machines],
        "catalogue_version": catalogue.version,
    }
