"""The bodies of requests, and the error that names a wrong field."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, TypeVar

import orjson
from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError
from pydantic_core import ErrorDetails

from couplings import limits
from couplings.errors import InputError
from couplings.sizing.duty import Cylinders, Duty, NotNegative, Positive, Strict, Temperature
from couplings.wording import clip

M = TypeVar("M", bound=BaseModel)

Word = Annotated[str, StringConstraints(max_length=limits.VALUE_LENGTH)]
Code = Annotated[str, StringConstraints(max_length=limits.CODE_LENGTH)]
GivenChoices = Annotated[
    dict[Word, Word | float | None],
    Field(max_length=limits.CHOICES, description="Option → value. `null` is not chosen."),
]
ListedOnly = Annotated[
    bool | None,
    Field(description="Keeps to couplings that the article list has, whole or in all their parts."),
]
Inertia = Annotated[float, Field(ge=1e-9, le=limits.LARGEST_FIGURE)]
Order = Annotated[float, Field(ge=0.01, le=1000)]
Families = Annotated[list[Word], Field(min_length=1, max_length=limits.CHOICES)]
Sort = Literal["rank", "mass", "diameter", "price"]

_DUTY_EXAMPLE: Any = {
    "power_kw": 60,
    "speed_rpm": 1485,
    "driver": "electric",
    "load": "medium",
    "starts_per_hour": 60,
}


class NamedCoupling(Strict):
    """A coupling, as `code` or as `family` with `choices`."""

    code: Code | None = None
    family: Word | None = None
    choices: GivenChoices | None = None


class ValidateRequest(NamedCoupling):
    """A coupling, as `code` or as `family` with `choices`, and optionally its duty."""

    duty: Duty | None = None


class ConfigureRequest(ValidateRequest):
    """A coupling, as `code` or as `family` with `choices`, and optionally its duty."""

    keep: Annotated[list[Word], Field(max_length=limits.CHOICES)] | None = Field(
        None, description="Options that no repair may change, such as the one just clicked."
    )
    listed_only: ListedOnly = None


class ConfigurationsRequest(Strict):
    family: Word
    choices: GivenChoices | None = None
    duty: Duty | None = None
    limit: int = Field(100, ge=1, le=limits.PAGE_SIZE)
    cursor: Word | None = Field(None, description="The `next` of the page before.")
    listed_only: ListedOnly = None


class ResonanceFields(Strict):
    strokes: Literal[2, 4] | None = Field(None, description="Default 4.")
    orders: Annotated[list[Order], Field(min_length=1, max_length=limits.VIBRATION_ORDERS)] | None = Field(
        None, description="In place of those that the cylinders give."
    )
    margin_percent: Annotated[float, Field(ge=0, le=100)] | None = Field(
        None, description="How far a resonance must keep from the running range. Default 10, which is ours."
    )
    torque_min_nm: NotNegative | None = Field(
        None, description="The least load in service. A progressive element is swept from it. Default 0."
    )


class SelectRequest(ResonanceFields):
    """With both inertias, an offer is valid only if its resonances clear the running range."""

    VIBRATION_FIELDS: ClassVar = (
        "inertia_a_kgm2",
        "inertia_b_kgm2",
        "speed_min_rpm",
        "speed_max_rpm",
        *ResonanceFields.model_fields,
    )
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"duty": _DUTY_EXAMPLE, "motor": "280 S", "shaft_b_mm": 60}]}
    )

    duty: Duty
    families: Families | None = None
    choices: GivenChoices | None = Field(None, description="Needs exactly one family.")
    shaft_a_mm: Positive | None = Field(None, description="The driver's shaft.")
    shaft_b_mm: Positive | None = None
    shaft_a_in: Word | float | None = Field(None, description="In inches, as 1.375 or `1 3/8`.")
    shaft_b_in: Word | float | None = None
    max_diameter_mm: Positive | None = Field(
        None, description="The room for the coupling's outside diameter."
    )
    flywheel: Word | float | None = Field(None, description="An SAE size. The offers are flywheel couplings.")
    motor: Word | float | None = Field(
        None, description="A frame such as `280 S` or `254T`. It gives shaft a."
    )
    shaft_gap_mm: Positive | None = Field(None, description="The offers are spacer couplings.")
    limit: int = Field(3, ge=1, le=limits.OFFERS_PER_FAMILY, description="Offers per family.")
    listed_only: ListedOnly = None
    sort: Sort | None = Field(
        None, description="Across the families, valid ones first, before `limit` applies."
    )
    inertia_a_kgm2: Inertia | None = None
    inertia_b_kgm2: Inertia | None = None
    speed_min_rpm: NotNegative | None = Field(None, description="Default: the duty's speed.")
    speed_max_rpm: Positive | None = Field(None, description="Default: the duty's speed.")


class Amplitude(Strict):
    order: Order
    torque_nm: Positive
    side: Literal["a", "b"] = Field("a", description="`a` is the driver, and `b` the driven machine.")


class VibrationFields(ResonanceFields):
    """The two machines. Without a duty, give `cylinders`, `orders` or `excitations`."""

    inertia_a_kgm2: Inertia = Field(description="The driver, without the coupling.")
    inertia_b_kgm2: Inertia = Field(description="The driven machine, without the coupling.")
    speed_min_rpm: NotNegative
    speed_max_rpm: Positive
    cylinders: Cylinders | None = None
    torque_nm: Positive | None = Field(None, description="The mean torque, where there is no duty.")
    excitation_torque_nm: Positive | None = Field(
        None, description="The amplitude of each main order, on side a."
    )
    excitations: (
        Annotated[list[Amplitude], Field(min_length=1, max_length=limits.VIBRATION_ORDERS)] | None
    ) = Field(None, description="Amplitudes by order and side.")
    temperature_c: Temperature | None = Field(None, description="Default 20.")


class VibrationRequest(VibrationFields, NamedCoupling):
    """A coupling between two machines. Give a `duty`, or else `cylinders`, `orders` or `excitations`."""

    duty: Duty | None = None


# Generated clients know the body of /v1/datasheet by this name.
class CouplingRequest(ValidateRequest):
    """A coupling, as `code` or as `family` with `choices`. A duty or machines make a sizing report."""

    vibration: VibrationFields | None = None


class IdentifyRequest(Strict):
    """What was measured on an unmarked coupling. Give a diameter. Side a is the driver's."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"outside_diameter_mm": 95, "colour": "white"}]}
    )

    outside_diameter_mm: Positive | None = Field(None, description="The largest, with any flange.")
    body_diameter_mm: Positive | None = Field(
        None, description="Over the element or its housing, without a flange."
    )
    length_mm: Positive | None = Field(None, description="Overall; from a flywheel, the mounting length.")
    hub_diameter_a_mm: Positive | None = None
    hub_diameter_b_mm: Positive | None = None
    hub_length_a_mm: Positive | None = Field(None, description="The length of the bore.")
    hub_length_b_mm: Positive | None = None
    bore_a_mm: Positive | None = None
    bore_b_mm: Positive | None = None
    bolt_circle_mm: Positive | None = None
    bolt_count: Annotated[int, Field(ge=1, le=1000)] | None = None
    element_count: Annotated[int, Field(ge=1, le=1000)] | None = None
    colour: Word | None = Field(None, description="Of the element, in English or German.")
    families: Families | None = None
    tolerance_mm: Annotated[float, Field(ge=0, le=50)] | None = Field(
        None, description="Default 2, which is ours."
    )
    limit: int = Field(50, ge=1, le=limits.PAGE_SIZE)


def parse(shape: type[M], body: M | Mapping[str, Any] | bytes) -> M:
    try:
        if isinstance(body, bytes):
            return shape.model_validate_json(body.removeprefix(b"\xef\xbb\xbf"))
        return shape.model_validate(dict(body) if isinstance(body, Mapping) else body)
    except ValidationError as failure:
        raise input_error(failure.errors(include_url=False)) from None


def from_json(text: str | None, field: str) -> object:
    """For a parameter or a form field that holds JSON."""
    try:
        return orjson.loads(text.encode(errors="replace")) if text else None
    except orjson.JSONDecodeError as error:
        raise InputError("not-json", field, error=error.msg) from None


_PHRASES = {
    "missing": "field-missing",
    "extra_forbidden": "field-unknown",
    "greater_than": "above",
    "greater_than_equal": "at-least",
    "less_than_equal": "at-most",
    "finite_number": "finite",
    "float_type": "needs-number",
    "int_type": "needs-whole-number",
    "bool_type": "needs-true-or-false",
    "string_type": "needs-text",
    "literal_error": "needs-literal",
    "string_too_long": "too-long",
    "too_long": "too-many",
    "model_type": "needs-object",
    "dict_type": "needs-object",
    "json_invalid": "not-json",
}
_TOO_SMALL_TO_SHOW = 1e-6
_UNION_MEMBERS = ("float", "constrained-str", "[key]")


def input_error(errors: list[ErrorDetails]) -> InputError:
    """The first error. A misspelt field goes before the missing one that it explains."""
    error = min(errors, key=lambda e: (e["type"] != "extra_forbidden", e["type"] == "string_type"))
    in_union = error["loc"][-1:] and error["loc"][-1] in _UNION_MEMBERS and error["type"] != "extra_forbidden"
    field = ".".join(clip(str(step)) for step in error["loc"][: -1 if in_union else None]) or None
    phrase = (
        "needs-text-or-number"
        if in_union and error["type"].endswith("_type")
        else _PHRASES.get(error["type"])
    )
    if phrase is None:
        return InputError("field-wrong", field, reason=error["msg"])
    figures = error.get("ctx", {})
    if phrase == "at-least" and 0 < figures["ge"] < _TOO_SMALL_TO_SHOW:
        phrase, figures = "above", {"gt": 0}
    if phrase == "needs-literal":
        figures = {"expected": re.split(", | or ", figures["expected"])}
    return InputError(phrase, field, **figures)
