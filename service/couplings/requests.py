"""The bodies of requests, and the error that names a wrong field."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, TypeVar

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

_DUTY_EXAMPLE: Any = {
    "power_kw": 60,
    "speed_rpm": 1485,
    "driver": "electric",
    "load": "medium",
    "starts_per_hour": 60,
}


class CouplingRequest(Strict):
    """A coupling, as `code` or as `family` with `choices`."""

    code: Code | None = None
    family: Word | None = None
    choices: GivenChoices | None = None


class ValidateRequest(CouplingRequest):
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


class SelectRequest(Strict):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"duty": _DUTY_EXAMPLE, "motor": "280 S", "shaft_b_mm": 60}]}
    )

    duty: Duty
    families: Annotated[list[Word], Field(min_length=1, max_length=limits.CHOICES)] | None = None
    choices: GivenChoices | None = Field(None, description="Needs exactly one family.")
    shaft_a_mm: Positive | None = Field(None, description="The driver's shaft.")
    shaft_b_mm: Positive | None = None
    flywheel: Word | float | None = Field(None, description="An SAE size. The offers are flywheel couplings.")
    motor: Word | float | None = Field(None, description="An IEC frame such as `280 S`. It gives shaft a.")
    shaft_gap_mm: Positive | None = Field(None, description="The offers are spacer couplings.")
    limit: int = Field(3, ge=1, le=limits.OFFERS_PER_FAMILY, description="Offers per family.")
    listed_only: ListedOnly = None
    sort: Literal["price"] | None = Field(None, description="Across the families, before `limit` applies.")


class VibrationRequest(CouplingRequest):
    """A coupling between two machines. Give `cylinders`, or `orders`."""

    inertia_a_kgm2: Inertia = Field(description="The driver, without the coupling.")
    inertia_b_kgm2: Inertia = Field(description="The driven machine, without the coupling.")
    speed_min_rpm: NotNegative
    speed_max_rpm: Positive
    cylinders: Cylinders | None = None
    strokes: Literal[2, 4] | None = Field(None, description="Default 4.")
    orders: (
        Annotated[list[Annotated[float, Field(ge=0.01, le=1000)]], Field(min_length=1, max_length=24)] | None
    ) = None
    torque_nm: Positive | None = Field(None, description="The mean torque. Needed for progressive elements.")
    excitation_torque_nm: Positive | None = Field(None, description="The amplitude of each order, on side a.")
    temperature_c: Temperature | None = Field(None, description="Default 20.")


def parse(shape: type[M], body: M | Mapping[str, Any] | bytes) -> M:
    try:
        if isinstance(body, bytes):
            return shape.model_validate_json(body.removeprefix(b"\xef\xbb\xbf"))
        return shape.model_validate(dict(body) if isinstance(body, Mapping) else body)
    except ValidationError as failure:
        raise input_error(failure.errors(include_url=False)) from None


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
    return InputError(phrase, field, **error.get("ctx", {}))
