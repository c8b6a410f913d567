"""Each call of the service, described once for both clients."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Literal, TypeVar
from urllib.parse import quote

from couplings.answers.configuration.shapes import Configuration, Configurations
from couplings.answers.datasheet.shapes import Datasheet
from couplings.answers.identification.shapes import Identification
from couplings.answers.reference.shapes import Drives, Errata, Families, FamilyInfo, Rules
from couplings.answers.selection.shapes import Selection
from couplings.answers.validation.shapes import Result
from couplings.answers.vibration.shapes import Vibration
from couplings.orders.reports import MEDIA_TYPES
from couplings.orders.shapes import Order

T = TypeVar("T")
Fields = Mapping[str, str | float | None]
OrderInput = bytes | Sequence[Mapping[str, Any]]


@dataclass
class Call(Generic[T]):
    """`T` is its answer."""

    method: str
    path: str
    body: bytes | Mapping[str, object] | None = None
    query: Mapping[str, str] = field(default_factory=dict)
    accept: str = "application/json"
    is_order: bool = False


def _post(path: str, **fields: object) -> Call[Any]:
    return Call("POST", path, {name: value for name, value in fields.items() if value is not None})


def validate(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    duty: Fields | None = None,
) -> Call[Result]:
    """The verdict on a code, or on a family's choices."""
    return _post("v1/validate", code=code, family=family, choices=choices, duty=duty)


def configure(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    duty: Fields | None = None,
    keep: Sequence[str] | None = None,
    listed_only: bool | None = None,
) -> Call[Configuration]:
    """The verdict, and what each option can still be."""
    return _post(
        "v1/configure",
        code=code,
        family=family,
        choices=choices,
        duty=duty,
        keep=keep,
        listed_only=listed_only,
    )


def configurations(
    family: str,
    *,
    choices: Fields | None = None,
    duty: Fields | None = None,
    limit: int | None = None,
    cursor: str | None = None,
    listed_only: bool | None = None,
) -> Call[Configurations]:
    """One page of variants. Pass its `next` as `cursor`."""
    return _post(
        "v1/configurations",
        family=family,
        choices=choices,
        duty=duty,
        limit=limit,
        cursor=cursor,
        listed_only=listed_only,
    )


def select(  # noqa: PLR0913
    duty: Fields,
    *,
    families: Sequence[str] | None = None,
    choices: Fields | None = None,
    shaft_a_mm: float | None = None,
    shaft_b_mm: float | None = None,
    shaft_a_in: float | str | None = None,
    shaft_b_in: float | str | None = None,
    max_diameter_mm: float | None = None,
    flywheel: str | None = None,
    motor: str | None = None,
    shaft_gap_mm: float | None = None,
    limit: int | None = None,
    listed_only: bool | None = None,
    sort: Literal["rank", "mass", "diameter", "price"] | None = None,
    **system: float | Sequence[float],
) -> Call[Selection]:
    """Offers for a drive. `system` holds the inertias and the other fields about resonances."""
    return _post(
        "v1/select",
        duty=duty,
        families=families,
        choices=choices,
        shaft_a_mm=shaft_a_mm,
        shaft_b_mm=shaft_b_mm,
        shaft_a_in=shaft_a_in,
        shaft_b_in=shaft_b_in,
        max_diameter_mm=max_diameter_mm,
        flywheel=flywheel,
        motor=motor,
        shaft_gap_mm=shaft_gap_mm,
        limit=limit,
        listed_only=listed_only,
        sort=sort,
        **system,
    )


def identify(
    outside_diameter_mm: float | None = None,
    *,
    families: Sequence[str] | None = None,
    **measured: float | str,
) -> Call[Identification]:
    """Candidates for an unmarked coupling. `measured` holds the other fields of /v1/identify."""
    return _post("v1/identify", outside_diameter_mm=outside_diameter_mm, families=families, **measured)


def vibration(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    duty: Fields | None = None,
    excitations: Sequence[Fields] | None = None,
    **system: float | Sequence[float],
) -> Call[Vibration]:
    """The two-mass check. `system` holds the other fields of /v1/vibration."""
    return _post(
        "v1/vibration",
        code=code,
        family=family,
        choices=choices,
        duty=duty,
        excitations=excitations,
        **system,
    )


def datasheet(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    duty: Fields | None = None,
    vibration: Mapping[str, Any] | None = None,
) -> Call[Datasheet]:
    """A duty or a vibration check makes it a sizing report."""
    return _post("v1/datasheet", code=code, family=family, choices=choices, duty=duty, vibration=vibration)


def model(code: str, format: Literal["step", "dxf"] = "step") -> Call[bytes]:  # noqa: A002
    """The installation model or the dimensioned drawing, as a file."""
    return Call("GET", "v1/model", query={"code": code, "format": format}, accept="*/*", is_order=True)


def _order_call(
    order: OrderInput, accept: str, edits: Sequence[Fields] | None, /, **parameters: str | None
) -> Call[Any]:
    body = bytes(order) if isinstance(order, bytes | bytearray | memoryview) else {"lines": order}
    query = {name: value for name, value in parameters.items() if value}
    if edits:
        query["edits"] = json.dumps(list(edits), default=float)
    return Call("POST", "v1/orders/validate", body, query, accept, is_order=True)


def validate_order(
    order: OrderInput,
    *,
    columns: str | None = None,
    unknown_words: Literal["hold", "note"] | None = None,
    decimal: str | None = None,
    edits: Sequence[Fields] | None = None,
) -> Call[Order]:
    """`order` is a file's content, or JSON lines."""
    return _order_call(
        order, MEDIA_TYPES["json"], edits, columns=columns, unknown_words=unknown_words, decimal=decimal
    )


def annotate_order(
    order: OrderInput,
    as_format: Literal["csv", "xlsx"] = "xlsx",
    *,
    columns: str | None = None,
    unknown_words: Literal["hold", "note"] | None = None,
    decimal: str | None = None,
    edits: Sequence[Fields] | None = None,
) -> Call[bytes]:
    """The checked order as a file."""
    return _order_call(
        order, MEDIA_TYPES[as_format], edits, columns=columns, unknown_words=unknown_words, decimal=decimal
    )


def export_order(
    file: OrderInput,
    format: Literal["ubl", "csv", "json"] = "ubl",  # noqa: A002
    *,
    order: str | None = None,
    columns: str | None = None,
    unknown_words: Literal["hold", "note"] | None = None,
    decimal: str | None = None,
    edits: Sequence[Fields] | None = None,
) -> Call[bytes]:
    """The sales order for an ERP. A held one fails with the status 409. `order` chooses one of several."""
    call = _order_call(
        file,
        "*/*",
        edits,
        format=format,
        order=order,
        columns=columns,
        unknown_words=unknown_words,
        decimal=decimal,
    )
    return replace(call, path="v1/orders/export")


def families() -> Call[Families]:
    return Call("GET", "v1/families")


def family(family: str) -> Call[FamilyInfo]:
    return Call("GET", f"v1/families/{quote(family, safe='')}")


def rules(family: str) -> Call[Rules]:
    return Call("GET", f"v1/families/{quote(family, safe='')}/rules")


def errata() -> Call[Errata]:
    return Call("GET", "v1/errata")


def drives() -> Call[Drives]:
    return Call("GET", "v1/drives")
