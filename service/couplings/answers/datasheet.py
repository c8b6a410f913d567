"""Everything that the catalogue prints about one coupling."""

from collections.abc import Iterable, Iterator

from couplings.answers.drawing import drawing
from couplings.answers.figures import figure, figure_of
from couplings.answers.parts import parts_list
from couplings.answers.reference import erratum
from couplings.answers.shapes import Datasheet, Result, Segment, SheetRow
from couplings.catalogue import Product
from couplings.definition.family import Family, Message, Row
from couplings.definition.file_format import FigureName
from couplings.definition.formulas import Values
from couplings.definition.functions import printed
from couplings.definition.options import NONE
from couplings.engine.implied import settle
from couplings.wording import Language, say, show

_UNITS: dict[FigureName, str | None] = {
    "nominal_torque_nm": "Nm",
    "peak_torque_nm": "Nm",
    "fault_torque_nm": "Nm",
    "vibratory_torque_nm": "Nm",
    "speed_rpm": "rpm",
    "stiffness_nm_rad": "Nm/rad",
    "damping_ratio": None,
    "outside_diameter_mm": "mm",
    "length_mm": "mm",
    "mass_kg": "kg",
    "inertia_a_kgm2": "kgm²",
    "inertia_b_kgm2": "kgm²",
}


def datasheet(product: Product | None, result: Result, language: Language) -> Datasheet:
    sheet: Datasheet = {
        **result,
        "name": product.family.file.name if product else None,
        "edition": product.family.file.edition if product else None,
        "segments": [],
        "configuration": [],
        "ratings": [],
        "dimensions": [],
        "materials": [],
        "tightening_torques": [],
        "alignment": [],
        "mass_kg": None,
        "inertia_kgm2": None,
        "parts": [],
        "notes": [],
        "errata": [],
        "drawing_svg": None,
    }
    if product is None or result["verdict"] == "invalid":
        return sheet
    family, choices = product.family, result["choices"]
    inertia_a, inertia_b = (
        figure_of(family, "inertia_a_kgm2", choices),
        figure_of(family, "inertia_b_kgm2", choices),
    )
    return {
        **sheet,
        "segments": list(_segments(product, result, language)),
        "configuration": [
            {
                "key": name,
                "label": family.options[name].label(language),
                "value": family.options[name].value_label(value, language),
                "unit": None,
            }
            for name, value in choices.items()
            if value != NONE
        ],
        "ratings": list(_ratings(family, choices, language)),
        "dimensions": _rows(family.rows["dimensions"], choices, language),
        "materials": _rows(family.rows["materials"], choices, language),
        "tightening_torques": _rows(family.rows["tightening"], choices, language),
        "alignment": _rows(family.rows["alignment"], choices, language),
        "mass_kg": figure_of(family, "mass_kg", choices),
        "inertia_kgm2": figure(inertia_a + inertia_b) if inertia_a and inertia_b else None,
        "parts": parts_list(family, choices, language),
        "notes": [
            text
            for when, note in family.notes
            if when.get(choices) and (text := _render(note, choices, language))
        ],
        "errata": [
            erratum(family, found, language)
            for found in family.errata
            if found.entry.on_datasheet and found.condition.get(choices)
        ],
        "drawing_svg": drawing(family, choices, language),
    }


def _segments(product: Product, result: Result, language: Language) -> Iterator[Segment]:
    """A literal such as F2K is explained by the choices of its form."""
    family, choices = product.family, result["choices"]
    form = product.writer.form(choices)
    pieces = product.writer.segments(settle(product.model, choices, product.model.unrestricted))
    for at, (text, option) in enumerate(pieces):
        if option is None and form and form.choices and at > 0 and any(map(str.isalnum, text)):
            option = family.options[next(iter(form.choices))]  # noqa: PLW2901
        if option:
            meaning = f"{option.label(language)}: {option.value_label(choices[option.name], language)}"
            yield {"text": text, "option": option.name, "meaning": meaning}
        else:
            yield {"text": text, "option": None, "meaning": None if at else family.file.name}


def _ratings(family: Family, choices: Values, language: Language) -> Iterator[SheetRow]:
    at_rating = {**choices, "duty.torque_nm": figure_of(family, "nominal_torque_nm", choices) or 0}
    for name, unit in _UNITS.items():
        value = figure_of(family, name, choices)
        label = say(name, language)
        if value is None and (value := figure_of(family, name, at_rating)) is not None:
            label = say("at-nominal-torque", language, label=label)
        if value is not None:
            yield {
                "key": name,
                "label": label,
                "value": value,
                "unit": say("unit-rpm", language) if unit == "rpm" else unit,
            }


def _render(message: Message, choices: Values, language: Language) -> str | None:
    try:
        return message.render(choices, language)
    except KeyError:
        return None


def _rows(rows: Iterable[Row], choices: Values, language: Language) -> list[SheetRow]:
    """Rows that are not printed, or need an open option, are left out; equal ones stand once."""
    found: list[SheetRow] = []
    for row in rows:
        if not row.condition.get(choices):
            continue
        value = (
            _render(row.value, choices, language)
            if isinstance(row.value, Message)
            else row.value.get(choices)
        )
        label = _render(row.label, choices, language)
        if label and value is not None and printed(value):
            value = value[0] if isinstance(value, tuple) and len(value) == 1 else value
            shown = figure(value) if isinstance(value, int | float) else None
            item: SheetRow = {
                "label": label,
                "value": show(value, language) if shown is None else shown,
                "unit": row.unit,
            }
            found += [item] if item not in found else []
    return found
