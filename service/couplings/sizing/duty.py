"""A drive's data."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from couplings import limits
from couplings.definition.formulas import OPTIONAL_DUTY
from couplings.errors import InputError
from couplings.sizing.machines import Machine, find_machine

Positive = Annotated[float, Field(gt=0, le=limits.LARGEST_FIGURE)]
NotNegative = Annotated[float, Field(ge=0, le=limits.LARGEST_FIGURE)]
Temperature = Annotated[float, Field(ge=-273.15, le=limits.LARGEST_FIGURE)]
Cylinders = Annotated[int, Field(ge=1, le=64)]

NM_PER_KW_AT_ONE_RPM = 9550
KW_PER_HP = 0.7457
NEXT_TO_NOTHING = 1e-6
"""Stands for a torque or a speed that is not known."""
DEFAULTS: dict[str, float] = {"temperature_c": 20, "starts_per_hour": 10}
_NAMEPLATE_ROUNDING = 0.02
_ABSENT = dict.fromkeys(
    (
        f"duty.{name}"
        for name in (*OPTIONAL_DUTY, "cylinders", "vibration_hz", "shaft_gap_mm", "piston_machine")
    ),
    0,
)


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)


class Duty(Strict):
    """What the coupling has to carry. Give a power or the torque, and `load` or `driven_machine`."""

    power_kw: Positive | None = None
    power_hp: Positive | None = Field(None, description="Mechanical horsepower, of 745.7 W.")
    torque_nm: Positive | None = None
    speed_rpm: Positive
    driver: Literal["electric", "engine"] = Field(
        description="`electric` includes turbines and hydraulic motors."
    )
    cylinders: Cylinders | None = Field(None, description="Needed for an engine.")
    load: Literal["uniform", "medium", "heavy", "extreme"] | None = None
    driven_machine: Annotated[str, Field(max_length=limits.VALUE_LENGTH)] | None = Field(
        None,
        description="A name from /v1/drives, in either language. It gives the load, unless that is given.",
    )
    temperature_c: Temperature | None = Field(None, description="Default 20.")
    starts_per_hour: NotNegative | None = Field(None, description="Default 10.")
    peak_torque_nm: NotNegative | None = None
    fault_torque_nm: NotNegative | None = None
    vibratory_torque_nm: NotNegative | None = Field(None, description="An amplitude. Needs `vibration_hz`.")
    vibration_hz: Positive | None = None
    axial_mm: NotNegative | None = None
    radial_mm: NotNegative | None = None
    angular_deg: NotNegative | None = None
    safety_factor: Positive | None = Field(None, description="A floor on the total service factor.")


@dataclass(frozen=True, slots=True)
class Drive:
    """A duty that has been checked and completed."""

    values: dict[str, Any]
    """As formulas read them. The torque and the load are always there, and what is not given is 0."""
    assumed: dict[str, float]
    machine: Machine | None


def read_drive(duty: Duty, machines: Sequence[Machine] = ()) -> Drive:
    if duty.driver == "engine" and duty.cylinders is None:
        raise InputError("needs-cylinders", "duty.cylinders")
    if duty.vibratory_torque_nm and duty.vibration_hz is None:
        raise InputError("goes-with", "duty.vibration_hz", other="vibratory_torque_nm")
    if duty.vibratory_torque_nm is None and duty.vibration_hz:
        raise InputError("goes-with", "duty.vibratory_torque_nm", other="vibration_hz")
    values: dict[str, Any] = _ABSENT | {f"duty.{n}": v for n, v in duty.__dict__.items() if v is not None}
    assumed = {name: value for name, value in DEFAULTS.items() if getattr(duty, name) is None}
    for name, value in assumed.items():
        values[f"duty.{name}"] = value
    torque = values["duty.torque_nm"] = _torque(duty)
    machine = None if duty.driven_machine is None else find_machine(machines, duty.driven_machine, torque)
    if machine:
        values |= {"duty.load": duty.load or machine.load, "duty.piston_machine": machine.is_piston}
    elif duty.load is None:
        raise InputError("needs-one-of", "duty.load", names=("load", "driven_machine"))
    return Drive(values, assumed, machine)


def _torque(duty: Duty) -> float:
    """Figures that say the same must agree, and the larger counts."""
    power = duty.power_kw
    if duty.power_hp is not None:
        converted = duty.power_hp * KW_PER_HP
        if power and abs(power - converted) > _NAMEPLATE_ROUNDING * converted:
            raise InputError("two-powers", "duty.power_hp", computed=round(converted, 2), given=power)
        power = max(converted, power or 0)
    if power is None:
        if duty.torque_nm is None:
            raise InputError("needs-one-of", "duty.power_kw", names=("power_kw", "power_hp", "torque_nm"))
        return duty.torque_nm
    torque = NM_PER_KW_AT_ONE_RPM * power / duty.speed_rpm
    if not 0 < torque <= limits.LARGEST_FIGURE:
        raise InputError("torque-out-of-range", "duty.speed_rpm")
    if duty.torque_nm and abs(duty.torque_nm - torque) > _NAMEPLATE_ROUNDING * torque:
        raise InputError(
            "power-and-torque", "duty.torque_nm", computed=round(torque, 1), given=duty.torque_nm
        )
    return max(torque, duty.torque_nm or 0)
