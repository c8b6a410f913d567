"""Everything that the catalogue prints about one coupling."""

from collections.abc import Iterable, Iterator
from typing import get_args

from couplings.answers.datasheet.shapes import Datasheet, Segment, SheetRow
from couplings.answers.drawing.models import coupling_drawing
from couplings.answers.figures import figure, figure_of
from couplings.answers.parts import parts_list
from couplings.answers.reference.families import erratum
from couplings.answers.shapes import Verdict
from couplings.answers.validation.question import Question
from couplings.answers.validation.shapes import Result
from couplings.answers.vibration.shapes import Vibration
from couplings.catalogue import Product
from couplings.definition.family import Family, Message, Row
from couplings.definition.file_format import FigureName
from couplings.definition.formulas import Formula, Values
from couplings.definition.functions import printed
from couplings.definition.options import NONE
from couplings.engine.implied import settle
from couplings.sizing.duty import DEFAULTS, Drive, Duty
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
_DUTY_UNITS = {"kw": "kW", "hp": "hp", "nm": "Nm", "c": "°C", "hz": "Hz", "mm": "mm", "deg": "°"}


def datasheet(question: Question | None, result: Result, language: Language) -> Datasheet:
    sheet = without_drawing(question, result, language)
    if question and question.can_be_built():
        sheet["drawing_svg"] = coupling_drawing(question.product.family, result["choices"], language)
    return sheet


def without_drawing(question: Question | None, result: Result, language: Language) -> Datasheet:
    product = question.product if question else None
    sheet: Datasheet = {
        **result,
        "name": product.family.file.name if product else None,
        "edition": product.family.file.edition if product else None,
        "segments": [],
        "configuration": [],
        "ratings": [],
        "dimensions": [],
        "connection": [],
        "materials": [],
        "tightening_torques": [],
        "alignment": [],
        "mass_kg": None,
        "inertia_kgm2": None,
        "parts": [],
        "notes": [],
        "safety": [],
        "mounting": [],
        "errata": [],
        "still_to_choose": [product.family.options[name].label(language) for name in result["missing"]]
        if product
        else [],
        "duty": list(_duty_rows(question.drive, language)) if question and question.drive else [],
        "vibration": None,
        "drawing_svg": None,
    }
    if question is None or product is None or not question.can_be_built():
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
        "connection": _rows(family.rows["connection"], choices, language),
        "materials": _rows(family.rows["materials"], choices, language),
        "tightening_torques": _rows(family.rows["tightening"], choices, language),
        "alignment": _rows(family.rows["alignment"], choices, language),
        "mass_kg": figure_of(family, "mass_kg", choices),
        "inertia_kgm2": figure(inertia_a + inertia_b) if inertia_a and inertia_b else None,
        "parts": parts_list(family, choices, language),
        "notes": _texts(family.texts["notes"], choices, language),
        "safety": _texts(family.texts["safety"], choices, language),
        "mounting": _texts(family.texts["mounting"], choices, language),
        "errata": [
            erratum(family, found, language, for_one=True)
            for found in family.errata
            if found.entry.on_datasheet and found.condition.get(choices)
        ],
    }


def with_vibration(sheet: Datasheet, vibration: Vibration) -> Datasheet:
    """A report is no better than its vibration check."""
    known = {found["message"] for found in sheet["findings"]}
    doubts = [f for f in vibration["findings"] if f["severity"] != "note" and f["message"] not in known]
    verdict = min(sheet["verdict"], vibration["verdict"], key=get_args(Verdict)[::-1].index)
    return {
        **sheet,
        "verdict": verdict,
        "orderable": sheet["orderable"] and verdict == "valid",
        "order_code": None if verdict == "invalid" else sheet["order_code"],
        "findings": [*sheet["findings"], *doubts],
        "vibration": vibration,
    }


def _duty_rows(drive: Drive, language: Language) -> Iterator[SheetRow]:
    """What was given, and the torque and the load that follow from it."""
    for name in Duty.model_fields:
        value = drive.values.get(f"duty.{name}")
        if name in drive.assumed or value is None or (value == 0 and name not in DEFAULTS):
            continue
        if name == "driven_machine" and drive.machine:
            value = drive.machine.name[language]
        elif isinstance(value, str):
            value = say(f"{name}-{value}", language)
        ending = name.rpartition("_")[2]
        yield {
            "key": name,
            "label": say(f"label-{name}", language),
            "value": value if isinstance(value, str) else figure(value, 1 if ending == "nm" else 4) or 0,
            "unit": say("unit-rpm", language) if ending == "rpm" else _DUTY_UNITS.get(ending),
        }


def _texts(texts: Iterable[tuple[Formula, Message]], choices: Values, language: Language) -> list[str]:
    return [
        text for when, message in texts if when.get(choices) and (text := _render(message, choices, language))
    ]


def _segments(product: Product, result: Result, language: Language) -> Iterator[Segment]:
    """A literal such as F2K is explained by the choices of its form."""
    family, choices = product.family, result["choices"]
    form = product.writer.form(choices)
    settled = settle(product.model, choices)
    pieces = product.writer.segments(settled)
    for at, (text, option) in enumerate(pieces):
        if option is None and form and form.choices and at > 0 and any(map(str.isalnum, text)):
            option = family.options[next(iter(form.choices))]  # noqa: PLW2901
        if option:
            meaning = (
                f"{option.label(language)}: {option.value_label(settled.choices[option.name], language)}"
            )
            yield {"text": text, "option": option.name, "meaning": meaning}
        else:
            yield {"text": text, "option": None, "meaning": None if at else family.file.name}


def _ratings(family: Family, choices: Values, language: Language) -> Iterator[SheetRow]:
    at_rating = {**choices, "duty.torque_nm": figure_of(family, "nominal_torque_nm", choices) or 0}
    for name, unit in _UNITS.items():
        value = figure_of(family, name, choices)
        own_labels = (
            words
            for figure_name, when, words in family.figure_labels
            if figure_name == name and when.get(choices)
        )
        label = next((words.get(language) for words in own_labels), say(name, language))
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
