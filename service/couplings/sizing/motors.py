"""Motor frames: the shaft of each, and the powers that go with it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import isnan

from couplings.definition.formulas import Values
from couplings.definition.measures import MM_PER_INCH, canonical
from couplings.errors import InputError
from couplings.sizing import practice
from couplings.sizing.duty import KW_PER_HP
from couplings.wording import clip

_IEC = re.compile(r"(?:IEC)?[\s-]*([0-9]{2,3})[\s-]*(?:([SML])[A-Z]?[0-9]?)?", re.IGNORECASE)
# C and D name the motor's face, and leave its shaft.
_NEMA = re.compile(r"(?:NEMA)?[\s-]*([0-9]{3})[\s-]*(TS?)[CD]?", re.IGNORECASE)


@dataclass(frozen=True)
class Frame:
    name: str
    shaft_mm: float
    powers_kw: Sequence[float]
    """Of the motors that are listed for it, at `speed_rpm`. It may be empty."""
    speed_rpm: float


def find_frame(motors: Iterable[Values], powers: Iterable[Values], typed: str, speed_rpm: float) -> Frame:
    """An IEC frame's number decides the shaft; its length letter does not."""
    if nema := _NEMA.fullmatch(typed.strip()):
        return _nema_frame(f"{nema[1]}{nema[2]}".upper())
    by_number = {_number(motor): motor for motor in motors}
    if not by_number:
        raise InputError("no-motors", "motor")
    match = _IEC.fullmatch(typed.strip())
    if not match or match[1] not in by_number:
        raise InputError("unknown-motor", "motor", frame=clip(typed), known=tuple(by_number))
    motor, name = by_number[match[1]], f"{match[1]} {match[2] or ''}".upper().strip()
    rows = [row for row in powers if _number(row) == match[1]]
    rows = [row for row in rows if row["frame"] == name] or rows
    listed_rpm = min((row["speed_rpm"] for row in rows), key=lambda n: abs(n - speed_rpm), default=speed_rpm)
    return Frame(
        name,
        canonical(motor["fast_shaft_mm"] if speed_rpm > motor["fast_above_rpm"] else motor["shaft_mm"]),
        [row["power_kw"] for row in rows if row["speed_rpm"] == listed_rpm],
        listed_rpm,
    )


def _nema_frame(name: str) -> Frame:
    if name not in practice.NEMA_FRAMES:
        known = tuple(frame for frame in practice.NEMA_FRAMES if frame.endswith("T"))
        raise InputError("unknown-nema-motor", "motor", frame=name, known=known)
    shaft_in, powers_hp = practice.NEMA_FRAMES[name]
    powers_kw = [power * KW_PER_HP for power in powers_hp]
    return Frame(name, canonical(shaft_in * MM_PER_INCH), powers_kw, practice.NEMA_RPM)


def _number(motor: Values) -> str:
    return str(motor["frame"]).split()[0]


def frame_shafts(motors: Iterable[Values], number: str) -> list[float]:
    """The shafts that an IEC frame has at any speed. Empty if it is not listed."""
    rows = [motor for motor in motors if _number(motor) == number]
    shafts = (motor[name] for motor in rows for name in ("shaft_mm", "fast_shaft_mm"))
    return list(dict.fromkeys(canonical(shaft) for shaft in shafts if not isnan(shaft)))
