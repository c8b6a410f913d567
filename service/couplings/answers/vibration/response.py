"""The vibratory torque in a coupling over its speed."""

from dataclasses import dataclass

from couplings.answers.figures import figure
from couplings.answers.vibration.setting import Setting
from couplings.answers.vibration.shapes import CurvePoint
from couplings.definition.family import Check
from couplings.definition.formulas import Values
from couplings.sizing.vibration import TwoMasses

_CURVE_POINTS = 120
_PLOTTED_BEYOND = 1.1
_NEAR_RESONANCE = (0.9, 0.95, 0.975, 1, 1.025, 1.05, 1.1)


@dataclass(frozen=True)
class Point:
    """One speed, at the load that is worst for it. The leading order uses most of the rating."""

    speed_rpm: float
    order: float
    magnification: float
    leading_nm: float
    permitted_nm: float | None
    total_nm: float
    usage: float
    """The sum of each order's torque over what is permitted at its frequency."""

    @property
    def frequency_hz(self) -> float:
        return self.speed_rpm * self.order / 60

    def shown(self, *, has_amplitudes: bool) -> CurvePoint:
        return {
            "speed_rpm": round(self.speed_rpm, 2),
            "order": self.order,
            "magnification": round(self.magnification, 4),
            "vibratory_torque_nm": figure(self.leading_nm, 1) if has_amplitudes else None,
            "permitted_torque_nm": figure(self.permitted_nm, 1),
            "total_torque_nm": figure(self.total_nm, 1) if has_amplitudes else None,
            "usage": figure(self.usage, 4) if has_amplitudes and self.permitted_nm else None,
        }


def response(system: TwoMasses, setting: Setting, rating: Check | None, values: Values) -> list[Point]:
    """Without amplitudes, every order counts as 1 Nm."""
    rigid = {e.order: system.rigid_torque_nm(e) for e in setting.excited}
    rigid = rigid or {excitation.order: 1 for excitation in setting.excitations}
    top = setting.running.high_rpm * _PLOTTED_BEYOND
    speeds = {top * step / _CURVE_POINTS for step in range(1, _CURVE_POINTS + 1)}
    speeds |= {setting.running.low_rpm, setting.running.high_rpm}
    peaks = (speed for order in rigid for speed in set(system.resonance_speeds_rpm(order)))
    speeds |= {speed * near for speed in peaks for near in _NEAR_RESONANCE}
    unit_load = {**values, "duty.vibratory_torque_nm": 1}
    capacity = rating.capacity.get(values) if rating else None

    def permitted(frequency_hz: float) -> float | None:
        unit_load["duty.vibration_hz"] = frequency_hz
        factor = rating.demand.get(unit_load) if rating else None
        return (capacity / factor if capacity > 0 and factor > 0 else None) if capacity and factor else None

    return [
        _worst(system, speed, rigid, {order: permitted(speed * order / 60) for order in rigid})
        for speed in sorted(speeds)
        if speed <= top
    ]


def _worst(
    system: TwoMasses, speed: float, rigid: dict[float, float], permitted: dict[float, float | None]
) -> Point:
    points = []
    for natural_hz in sorted(system.tunings_hz(speed * order / 60 for order in rigid)):
        gains = {order: system.magnification(speed * order / 60 / natural_hz) for order in rigid}
        usages = {order: rigid[order] * gains[order] / (permitted[order] or 1) for order in rigid}
        lead = max(usages, key=usages.__getitem__)
        total = sum(rigid[order] * gains[order] for order in rigid)
        points.append(
            Point(
                speed,
                lead,
                gains[lead],
                rigid[lead] * gains[lead],
                permitted[lead],
                total,
                sum(usages.values()),
            )
        )
    return max(points, key=lambda point: point.usage)
