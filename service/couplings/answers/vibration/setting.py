"""What a request says about the machines on either side of the coupling."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from couplings.answers.shapes import Assumption
from couplings.answers.validation.working import assumed
from couplings.catalogue import Catalogue
from couplings.errors import InputError
from couplings.requests import SelectRequest, VibrationFields
from couplings.sizing.duty import NEXT_TO_NOTHING, Drive, Duty, read_drive
from couplings.sizing.practice import LIMITS
from couplings.sizing.vibration import Excitation, RunningRange, firing_orders, uneven_orders
from couplings.wording import Language, say

_ROTOR_ORDERS = (1.0, 2.0)
"""Unbalance and misalignment. Ours."""


@dataclass(frozen=True)
class Setting:
    inertia_a_kgm2: float
    inertia_b_kgm2: float
    running: RunningRange
    excitations: tuple[Excitation, ...]
    """One for each order that is placed, with or without an amplitude."""
    torque_min_nm: float
    torque_nm: float | None
    drive: Drive
    """At the top of the running range."""
    assumptions: list[Assumption]

    @property
    def excited(self) -> list[Excitation]:
        return [excitation for excitation in self.excitations if excitation.on_a_nm or excitation.on_b_nm]


def _stated(field: str, phrase: str, language: Language, **values: object) -> Assumption:
    return {"field": field, "value": None, "message": say(phrase, language, **values)}


def selection_setting(request: SelectRequest, drive: Drive, language: Language) -> Setting | None:
    given = [name for name in SelectRequest.VIBRATION_FIELDS if getattr(request, name) is not None]
    if not given:
        return None
    if request.inertia_a_kgm2 is None or request.inertia_b_kgm2 is None:
        lacking = "inertia_a_kgm2" if request.inertia_a_kgm2 is None else "inertia_b_kgm2"
        raise InputError("goes-with", lacking, other=given[0])
    inertias = request.inertia_a_kgm2, request.inertia_b_kgm2
    return _setting(request, inertias, drive, request.duty.cylinders, [], language)


def check_setting(
    catalogue: Catalogue, request: VibrationFields, duty: Duty | None, language: Language
) -> Setting:
    if request.excitations and request.excitation_torque_nm:
        raise InputError("not-together", "excitation_torque_nm", other="excitations")
    drive = _known_drive(catalogue, request, duty)
    amplitudes = [
        Excitation(entry.order, *((entry.torque_nm, 0) if entry.side == "a" else (0, entry.torque_nm)))
        for entry in request.excitations or ()
    ]
    cylinders = request.cylinders or (duty.cylinders if duty else None)
    if not (duty or cylinders or request.orders or amplitudes):
        raise InputError("needs-one-of", "cylinders", names=("cylinders", "orders", "excitations"))
    inertias = request.inertia_a_kgm2, request.inertia_b_kgm2
    setting = _setting(request, inertias, drive, cylinders, amplitudes, language)
    if duty is None:
        setting.assumptions.append(_stated("load", "assumed-uniform", language))
    if not setting.excited:
        setting.assumptions.append(_stated("excitations", "assumed-no-amplitudes", language))
    elif silent := [e.order for e in setting.excitations if e not in setting.excited]:
        setting.assumptions.append(_stated("excitations", "assumed-some-amplitudes", language, orders=silent))
    if duty or request.torque_nm:
        return setting
    setting.assumptions.append(_stated("torque_nm", "assumed-no-torque", language))
    return replace(setting, torque_nm=None)


def _known_drive(catalogue: Catalogue, request: VibrationFields, given: Duty | None) -> Drive:
    """The duty with what stands beside it. Without one, the mildest that agrees with the request."""
    duty = given or Duty(
        torque_nm=request.torque_nm or NEXT_TO_NOTHING,
        speed_rpm=request.speed_max_rpm,
        driver="engine" if request.cylinders else "electric",
        load="uniform",
    )
    beside = {name: getattr(request, name) for name in ("temperature_c", "cylinders")}
    for name, value in beside.items():
        if value is not None and getattr(duty, name) not in (None, value):
            raise InputError("differs-from", name, other=f"duty.{name}")
    merged = duty.model_copy(update={name: value for name, value in beside.items() if value is not None})
    drive = read_drive(merged, catalogue.machines)
    drive.values["duty.torque_nm"] = max(drive.values["duty.torque_nm"], request.torque_nm or 0)
    return drive


def _setting(
    request: SelectRequest | VibrationFields,
    inertias: tuple[float, float],
    drive: Drive,
    cylinders: int | None,
    amplitudes: list[Excitation],
    language: Language,
) -> Setting:
    made: list[Assumption] = []
    running = _running(request, drive.values["duty.speed_rpm"], made, language)
    torque = drive.values["duty.torque_nm"]
    if (request.torque_min_nm or 0) > torque:
        raise InputError("at-most", "torque_min_nm", le=round(float(torque), 1))
    level = request.excitation_torque_nm or 0 if isinstance(request, VibrationFields) else 0
    by_order: dict[float, Excitation] = {}
    for one in (*_orders(request, drive, cylinders, level, bool(amplitudes), made, language), *amplitudes):
        known = by_order.get(one.order, Excitation(one.order))
        by_order[one.order] = Excitation(one.order, known.on_a_nm + one.on_a_nm, known.on_b_nm + one.on_b_nm)
    at_top = replace(drive, values=drive.values | {"duty.speed_rpm": running.high_rpm})
    return Setting(
        *inertias, running, tuple(by_order.values()), request.torque_min_nm or 0, torque, at_top, made
    )


def _running(
    request: SelectRequest | VibrationFields, speed: float, made: list[Assumption], language: Language
) -> RunningRange:
    low, high = request.speed_min_rpm, request.speed_max_rpm
    if low is not None and high is not None and low > high:
        raise InputError("at-most", "speed_min_rpm", le="speed_max_rpm")
    speeds = [known for known in (low, high, speed) if known is not None]
    if (min(speeds), max(speeds)) != (low, high):
        made.append(_stated("speed_min_rpm", "assumed-range", language, low=min(speeds), high=max(speeds)))
    margin = request.margin_percent
    if margin is None:
        margin = LIMITS.resonance_margin_percent
        made.append(assumed("margin_percent", margin, language))
    return RunningRange(min(speeds), max(speeds), margin)


def _orders(
    request: SelectRequest | VibrationFields,
    drive: Drive,
    cylinders: int | None,
    level: float,
    has_amplitudes: bool,
    made: list[Assumption],
    language: Language,
) -> Iterator[Excitation]:
    """`level` is the amplitude on side a that the main orders have."""
    is_engine = drive.values["duty.driver"] == "engine"
    if request.orders:
        yield from (Excitation(order, level) for order in sorted(set(request.orders)))
    elif drive.values["duty.piston_machine"] and not has_amplitudes and (is_engine or not cylinders):
        raise InputError("needs-piston-orders", "orders")
    elif cylinders:
        # A pump's or a compressor's piston works once in each turn.
        strokes = request.strokes or (4 if is_engine else 2)
        if request.strokes is None and is_engine:
            made.append(assumed("strokes", strokes, language))
        main = firing_orders(cylinders, strokes)
        made.append(assumed("orders", main[0], language))
        yield from (Excitation(order, level) for order in main)
        yield from map(Excitation, uneven_orders(strokes))
    elif not has_amplitudes:
        made.append(_stated("orders", "assumed-rotor-orders", language))
        yield from (Excitation(order, level) for order in _ROTOR_ORDERS)
