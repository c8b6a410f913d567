"""A drive's data."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from couplings import limits
from couplings.definition.formulas import OPTIONAL_DUTY
from couplings.errors import InputError

Positive = Annotated[float, Field(gt=0, le=limits.LARGEST_FIGURE)]
NotNegative = Annotated[float, Field(ge=0, le=limits.LARGEST_FIGURE)]
Temperature = Annotated[float, Field(ge=-273.15, le=limits.LARGEST_FIGURE)]
Cylinders = Annotated[int, Field(ge=1, le=64)]

NM_PER_KW_AT_ONE_RPM = 9550
DEFAULTS = {"temperature_c": 20, "starts_per_hour": 10}
_NAMEPLATE_ROUNDING = 0.02
_ABSENT = dict.fromkeys(
    (f"duty.{name}" for name in (*OPTIONAL_DUTY, "cylinders", "vibration_hz", "shaft_gap_mm")), 0
)


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)


class Duty(Strict):
    """What the coupling has to carry. Give `power_kw` or `torque_nm`."""

    power_kw: Positive | None = None
    torque_nm: Positive | None = None
    speed_rpm: Positive
    driver: Literal["electric", "engine"] = Field(
        description="`electric` includes turbines and hydraulic motors."
    )
    cylinders: Cylinders | None = Field(None, description="Needed for an engine.")
    load: Literal["uniform", "medium", "heavy", "extreme"]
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

    def values(self) -> dict[str, Any]:
        """As formulas read it: `duty.torque_nm` is always there, and what is not given is 0."""
        if self.driver == "engine" and self.cylinders is None:
            raise InputError("needs-cylinders", "duty.cylinders")
        if self.vibratory_torque_nm and self.vibration_hz is None:
            raise InputError("goes-with", "duty.vibration_hz", other="vibratory_torque_nm")
        if self.vibratory_torque_nm is None and self.vibration_hz:
            raise InputError("goes-with", "duty.vibratory_torque_nm", other="vibration_hz")
        given = {f"duty.{name}": value for name, value in self.__dict__.items() if value is not None}
        assumed = {f"duty.{name}": value for name, value in self.assumed().items()}
        return _ABSENT | given | assumed | {"duty.torque_nm": self._torque()}

    def assumed(self) -> dict[str, float]:
        return {name: value for name, value in DEFAULTS.items() if getattr(self, name) is None}

    def _torque(self) -> float:
        if self.power_kw is None:
            if self.torque_nm is None:
                raise InputError("needs-one-of", "duty.power_kw", names=("power_kw", "torque_nm"))
            return self.torque_nm
        torque = NM_PER_KW_AT_ONE_RPM * self.power_kw / self.speed_rpm
        if not 0 < torque <= limits.LARGEST_FIGURE:
            raise InputError("torque-out-of-range", "duty.speed_rpm")
        if self.torque_nm and abs(self.torque_nm - torque) > _NAMEPLATE_ROUNDING * torque:
            raise InputError(
                "power-and-torque", "duty.torque_nm", computed=round(torque, 1), given=self.torque_nm
            )
        return max(torque, self.torque_nm or 0)
