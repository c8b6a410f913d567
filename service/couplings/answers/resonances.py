"""The preliminary vibration check of one coupling."""

from collections.abc import Sequence

from couplings.answers.figures import figure, figure_of
from couplings.answers.findings import finding
from couplings.answers.shapes import CurvePoint, Resonance, Result, Verdict, Vibration
from couplings.answers.working import assumed, run_check
from couplings.catalogue import Product
from couplings.definition.file_format import CheckName, FigureName, Severity
from couplings.errors import InputError
from couplings.requests import VibrationRequest
from couplings.sizing.duty import DEFAULTS, Duty
from couplings.sizing.vibration import TwoMasses, engine_orders
from couplings.wording import Language, say

_CURVE_POINTS = 120
_PLOTTED_BEYOND = 1.1
_NEAR_RESONANCE = (0.9, 0.95, 0.975, 1, 1.025, 1.05, 1.1)
_RANKS: tuple[Verdict, ...] = ("unreadable", "invalid", "on_request", "valid")


def vibration(
    product: Product | None, result: Result, request: VibrationRequest, language: Language
) -> Vibration:
    if request.speed_min_rpm > request.speed_max_rpm:
        raise InputError("at-most", "speed_min_rpm", le="speed_max_rpm")
    answer: Vibration = {
        "verdict": result["verdict"],
        "preliminary": True,
        "family": result["family"],
        "designation": result["designation"],
        "natural_frequency_hz": None,
        "stiffness_nm_rad": None,
        "inertia_a_kgm2": None,
        "inertia_b_kgm2": None,
        "resonances": [],
        "vibratory_torque_nm": None,
        "permitted_torque_nm": None,
        "curve": [],
        "checks": [],
        "findings": result["findings"],
        "assumptions": [],
        "catalogue_version": result["catalogue_version"],
    }
    orders = _orders(request, answer, language)
    if product is not None and result["verdict"] != "invalid":
        _Analysis(product, result, request, answer, language).run(orders)
    answer["findings"].append(
        finding("vibration.preliminary", "note", say("vibration-preliminary", language))
    )
    verdicts = {result["verdict"], *(found["severity"] for found in answer["findings"])}
    answer["verdict"] = next(verdict for verdict in _RANKS if verdict in verdicts)
    return answer


def _orders(request: VibrationRequest, answer: Vibration, language: Language) -> list[float]:
    if request.orders:
        return sorted(set(request.orders))
    if request.cylinders is None:
        raise InputError("needs-one-of", "cylinders", names=("cylinders", "orders"))
    if request.strokes is None:
        answer["assumptions"].append(assumed("strokes", 4, language))
    orders = engine_orders(request.cylinders, request.strokes or 4)
    answer["assumptions"].append(assumed("orders", orders[0], language))
    return orders


class _Analysis:
    def __init__(
        self,
        product: Product,
        result: Result,
        request: VibrationRequest,
        answer: Vibration,
        language: Language,
    ) -> None:
        self.family, self.request, self.answer, self.language = product.family, request, answer, language
        self.checks = {check.name: check for check in product.family.checks}
        if request.temperature_c is None:
            answer["assumptions"].append(assumed("temperature_c", DEFAULTS["temperature_c"], language))
        duty = Duty(
            torque_nm=request.torque_nm or 1,
            speed_rpm=request.speed_max_rpm,
            driver="electric",
            load="uniform",
            temperature_c=request.temperature_c,
        )
        self.values = duty.values() | result["choices"]
        if request.torque_nm is None:
            del self.values["duty.torque_nm"]

    def note(self, name: str, severity: Severity, /, **values: object) -> None:
        message = say(f"vibration-{name}", self.language, **values)
        self.answer["findings"].append(finding(f"vibration.{name}", severity, message))

    def figure(self, name: FigureName) -> float | None:
        try:
            return figure(self.family.figures[name].run(self.values)) if name in self.family.figures else None
        except KeyError as error:
            if error.args[0] == "duty.torque_nm":
                raise InputError("needs-torque", "torque_nm") from None
            raise InputError("needs-choice", f"choices.{error.args[0]}") from None

    def run(self, orders: Sequence[float]) -> None:
        stiffness = self.figure("stiffness_nm_rad")
        damping = stiffness and self.figure("damping_ratio")
        if not stiffness or not damping:
            self.note("no-stiffness", "on_request")
            return
        system = TwoMasses(*self._inertias(), stiffness, damping)
        self.answer["natural_frequency_hz"] = figure(system.natural_frequency_hz)
        self.answer["stiffness_nm_rad"] = stiffness
        self.answer["inertia_a_kgm2"] = figure(system.inertia_a_kgm2, 9)
        self.answer["inertia_b_kgm2"] = figure(system.inertia_b_kgm2, 9)
        self._check("speed")
        self._check("temperature")
        rating = figure_of(self.family, "nominal_torque_nm", self.values)
        if rating and (self.request.torque_nm or 0) > rating:
            self.note("overloaded", "invalid", torque=self.request.torque_nm, rating=rating)
        self.answer["resonances"] = [self._resonance(system, order) for order in orders]
        self._plot(system, orders)

    def _inertias(self) -> tuple[float, float]:
        own_a = figure_of(self.family, "inertia_a_kgm2", self.values)
        own_b = figure_of(self.family, "inertia_b_kgm2", self.values)
        if own_a is None or own_b is None:
            self.note("no-inertia", "on_request")
        return self.request.inertia_a_kgm2 + (own_a or 0), self.request.inertia_b_kgm2 + (own_b or 0)

    def _check(self, name: CheckName, **duty: float) -> None:
        if check := self.checks.get(name):
            try:
                result, failure = run_check(check, self._with(duty), self.language)
            except KeyError as error:
                if name in ("speed", "temperature"):
                    return
                raise InputError("needs-choice", f"choices.{error.args[0]}") from None
            self.answer["checks"].append(result)
            self.answer["findings"] += [failure] if failure else []
        elif duty:
            self.note("no-rating", "on_request")

    def _with(self, duty: dict[str, float]) -> dict[str, object]:
        return self.values | {f"duty.{name}": value for name, value in duty.items()}

    def _resonance(self, system: TwoMasses, order: float) -> Resonance:
        request, excitation = self.request, self.request.excitation_torque_nm
        speed = system.resonance_speed_rpm(order)
        in_range, passed = (
            request.speed_min_rpm <= speed <= request.speed_max_rpm,
            speed < request.speed_min_rpm,
        )
        if in_range or passed:
            severity: Severity = "on_request" if in_range else "note"
            self.note("in-range" if in_range else "passed", severity, order=order, speed=round(speed))
        torque = excitation and system.vibratory_torque_nm(excitation, system.natural_frequency_hz)
        return {
            "order": order,
            "speed_rpm": round(speed, 2),
            "in_range": in_range,
            "passed_at_start": passed,
            "vibratory_torque_nm": figure(torque, 1),
        }

    def _plot(self, system: TwoMasses, orders: Sequence[float]) -> None:
        request, excitation = self.request, self.request.excitation_torque_nm
        top = request.speed_max_rpm * _PLOTTED_BEYOND
        speeds = {top * step / _CURVE_POINTS for step in range(1, _CURVE_POINTS + 1)}
        speeds |= {system.resonance_speed_rpm(order) * near for order in orders for near in _NEAR_RESONANCE}
        speeds |= {request.speed_min_rpm, request.speed_max_rpm}
        worst = (0.0, 0.0)
        for speed in sorted(speed for speed in speeds if speed <= top):
            usage, point = max(
                (self._point(system, speed, order) for order in orders), key=lambda found: found[0]
            )
            self.answer["curve"].append(point)
            if excitation and request.speed_min_rpm <= speed <= request.speed_max_rpm and usage >= worst[0]:
                worst = (usage, speed * point["order"] / 60)
                self.answer["vibratory_torque_nm"] = point["vibratory_torque_nm"]
                self.answer["permitted_torque_nm"] = point["permitted_torque_nm"]
        if excitation:
            self._check(
                "vibratory_torque",
                vibratory_torque_nm=system.vibratory_torque_nm(excitation, worst[1]),
                vibration_hz=worst[1],
            )
            if any(resonance["passed_at_start"] for resonance in self.answer["resonances"]):
                peak = system.vibratory_torque_nm(excitation, system.natural_frequency_hz)
                self._check("peak_torque", peak_torque_nm=peak + (request.torque_nm or 0))

    def _point(self, system: TwoMasses, speed: float, order: float) -> tuple[float, CurvePoint]:
        """The point, after a figure that grows with the share of the rating that it uses."""
        frequency = speed * order / 60
        permitted = None
        if check := self.checks.get("vibratory_torque"):
            values = self._with({"vibratory_torque_nm": 1, "vibration_hz": frequency})
            factor, capacity = check.demand.get(values), check.capacity.get(values)
            permitted = figure(capacity / factor) if factor and capacity else None
        magnification, excitation = system.magnification(frequency), self.request.excitation_torque_nm
        return magnification / (permitted or 1), {
            "speed_rpm": round(speed, 2),
            "order": order,
            "magnification": round(magnification, 4),
            "vibratory_torque_nm": figure(
                excitation and system.vibratory_torque_nm(excitation, frequency), 1
            ),
            "permitted_torque_nm": figure(permitted, 1),
        }
