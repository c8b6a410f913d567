"""A request for offers, checked and in millimetres."""

from dataclasses import dataclass, replace

from couplings.answers.vibration.setting import Setting, selection_setting
from couplings.catalogue import Catalogue
from couplings.definition.measures import MM_PER_INCH, canonical, read_inches
from couplings.errors import InputError
from couplings.requests import SelectRequest
from couplings.sizing.duty import Drive, read_drive
from couplings.sizing.motors import Frame, find_frame
from couplings.wording import Language, show

_SAME_SHAFT_MM = 0.01
_SHAFTS_MM = (1e-3, 1e9)


@dataclass(frozen=True)
class Brief:
    request: SelectRequest
    drive: Drive
    shaft_a_mm: float | None
    shaft_b_mm: float | None
    frame: Frame | None
    setting: Setting | None
    """Where resonances are to be cleared."""

    @property
    def connection(self) -> str:
        return (
            "flywheel"
            if self.request.flywheel is not None
            else "spacer"
            if self.request.shaft_gap_mm
            else "shafts"
        )


def read_brief(catalogue: Catalogue, request: SelectRequest, language: Language) -> Brief:
    drive = read_drive(request.duty, catalogue.machines)
    drive.values["duty.shaft_gap_mm"] = request.shaft_gap_mm or 0
    if request.flywheel is not None:
        for name in ("shaft_a_mm", "shaft_a_in", "motor", "shaft_gap_mm"):
            if getattr(request, name) is not None:
                raise InputError("not-together", name, other="flywheel")
    shaft_a, shaft_b = (
        _shaft("a", request.shaft_a_mm, request.shaft_a_in),
        _shaft("b", request.shaft_b_mm, request.shaft_b_in),
    )
    brief = Brief(request, drive, shaft_a, shaft_b, None, None)
    if request.motor is not None:
        frame = find_frame(
            catalogue.motors, catalogue.motor_powers, show(request.motor, "en"), request.duty.speed_rpm
        )
        if shaft_a is not None and abs(shaft_a - frame.shaft_mm) > _SAME_SHAFT_MM:
            raise InputError(
                "motor-and-shaft", "shaft_a_mm" if request.shaft_a_mm else "shaft_a_in", shaft=frame.shaft_mm
            )
        brief = replace(brief, shaft_a_mm=frame.shaft_mm, frame=frame)
    if setting := selection_setting(request, drive, language):
        brief = replace(brief, drive=setting.drive, setting=setting)
    return brief


def _shaft(side: str, millimetres: float | None, inches: float | str | None) -> float | None:
    if inches is None:
        return millimetres
    field = f"shaft_{side}_in"
    converted = read_inches(inches) if isinstance(inches, str) else inches * MM_PER_INCH
    if converted is None or not _SHAFTS_MM[0] <= converted <= _SHAFTS_MM[1]:
        raise InputError("needs-inches", field)
    if millimetres is not None and abs(millimetres - converted) > _SAME_SHAFT_MM:
        raise InputError("differs-from", field, other=f"shaft_{side}_mm")
    return canonical(converted)
