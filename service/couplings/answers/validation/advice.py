"""Notes on what the catalogues leave to the user: shafts, keys, the motor, and needless size.

Their limits are ours, so they never change a verdict.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import inf
from typing import NamedTuple

from couplings.answers.figures import figure
from couplings.answers.findings import finding
from couplings.answers.shapes import Finding
from couplings.answers.validation.shapes import CheckResult
from couplings.definition.family import Family
from couplings.definition.formulas import Values
from couplings.sizing import strength
from couplings.sizing.duty import NM_PER_KW_AT_ONE_RPM
from couplings.sizing.motors import Frame
from couplings.sizing.practice import LIMITS
from couplings.wording import Language, say

OVERSIZED = "oversized"
Torques = tuple[float, float]
"""The running torque, and the highest that is named."""


def torques_of(duty: Values) -> Torques:
    running = duty["duty.torque_nm"]
    swing = running + duty["duty.vibratory_torque_nm"]
    return running, max(swing, duty["duty.peak_torque_nm"], duty["duty.fault_torque_nm"])


class Seat(NamedTuple):
    option: str
    bore: float
    hub_length: float | None


def seats_of(family: Family, choices: Values) -> list[Seat]:
    """For each bore that is known."""
    return [
        Seat(name, bore, figure(length.get(choices)) if length else None)
        for name, length in family.seats.items()
        if (bore := choices.get(name)) and not isinstance(bore, str) and bore > 0
    ]


def seat_notes(seats: Sequence[Seat], torques: Torques, language: Language) -> list[Finding]:
    """Two sides that fare alike share a note."""
    notes: dict[tuple[str, str], list[str]] = {}
    for name, bore, hub_length in seats:
        if (hub_length or 0) < _shortest_sound_hub(torques, bore):
            for note in _seat_messages(*torques, bore, hub_length, language):
                notes.setdefault(note, []).append(name)
    return [finding(rule, "note", message, names) for (rule, message), names in notes.items()]


@lru_cache(maxsize=64)
def _shortest_sound_hub(torques: Torques, bore: float) -> float:
    """A hub of this length or more gets no note."""
    running, peak = torques
    key = strength.key_for(bore)
    if key is None or _shaft_message(running, peak, bore, "en"):
        return inf
    needed = strength.key_pressure_mpa(
        max(running / LIMITS.key_mpa, peak / LIMITS.key_peak_mpa), bore, key, 1
    )
    return needed if needed <= strength.bearing_length_mm(bore, None) else inf


def shaft_notes(duty: Values, shafts: Sequence[float | None], language: Language) -> list[Finding]:
    """For shafts that have no coupling yet."""
    messages = (_shaft_message(*torques_of(duty), shaft, language) for shaft in shafts if shaft)
    return [finding("shaft-stress", "note", message) for message in dict.fromkeys(messages) if message]


@lru_cache(maxsize=1024)
def _seat_messages(
    running: float, peak: float, bore: float, hub_length: float | None, language: Language
) -> list[tuple[str, str]]:
    messages = {
        "shaft-stress": _shaft_message(running, peak, bore, language),
        "key-pressure": _key_message(running, peak, bore, hub_length, language),
    }
    return [(rule, message) for rule, message in messages.items() if message]


def _shaft_message(running: float, peak: float, bore: float, language: Language) -> str | None:
    for torque, limit in ((running, LIMITS.shaft_mpa), (peak, LIMITS.shaft_peak_mpa)):
        if (stress := strength.shear_mpa(torque, bore)) > limit:
            figures = {"torque": round(float(torque), 1), "stress": round(stress), "limit": limit}
            return say("shaft-stress", language, bore=float(bore), **figures)
    return None


def _key_message(
    running: float, peak: float, bore: float, hub_length: float | None, language: Language
) -> str | None:
    key, length = strength.key_for(bore), strength.bearing_length_mm(bore, hub_length)
    for torque, limit in ((running, LIMITS.key_mpa), (peak, LIMITS.key_peak_mpa)):
        if key and (pressure := strength.key_pressure_mpa(torque, bore, key, length)) > limit:
            figures = {"torque": round(float(torque), 1), "pressure": round(pressure), "limit": limit}
            size = f"{key.width_mm} × {key.height_mm} × {round(length)}"
            return say("key-pressure", language, bore=float(bore), key=size, **figures)
    return None


def size_notes(
    family: Family, choices: Values, checks: Sequence[CheckResult], language: Language
) -> list[Finding]:
    """Only if no torque needs this size, and there is a smaller one."""
    nominal = None
    for check in checks:
        if check["unit"] == "Nm":
            if (check["capacity"] or 0) <= LIMITS.reserve_most_ratio * (check["demand"] or 0):
                return []
            nominal = check if check["check"] == "nominal_torque" else nominal
    if nominal and choices.get("size") in family.options["size"].values[1:]:
        figures = {"capacity": nominal["capacity"], "demand": nominal["demand"]}
        message = say(OVERSIZED, language, limit=LIMITS.reserve_most_ratio, **figures)
        return [finding(OVERSIZED, "note", message, ["size"])]
    return []


def frame_notes(frame: Frame, duty: Values, language: Language) -> Iterator[Finding]:
    """A frame's size goes by its torque, so that a drive at another speed can be judged too."""
    torque = duty["duty.torque_nm"]
    listed = [NM_PER_KW_AT_ONE_RPM * power / frame.speed_rpm for power in frame.powers_kw]
    if not listed or LIMITS.frame_least_ratio * min(listed) <= torque <= LIMITS.frame_most_ratio * max(
        listed
    ):
        return
    is_small = torque > max(listed)
    power = max(frame.powers_kw) if is_small else min(frame.powers_kw)
    message = say(
        "frame-too-small" if is_small else "frame-too-large",
        language,
        frame=frame.name,
        power=round(power, 2),
        speed=frame.speed_rpm,
        listed=round(NM_PER_KW_AT_ONE_RPM * power / frame.speed_rpm, 1),
        torque=round(float(torque), 1),
        percent=100.0 * (LIMITS.frame_most_ratio if is_small else LIMITS.frame_least_ratio),
    )
    yield finding("motor-frame", "note", message)
