"""Checks the duty that a text states, with the mildest assumptions for what it does not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from couplings import limits
from couplings.answers.shapes import Result
from couplings.answers.working import Working, assumptions
from couplings.catalogue import Product
from couplings.engine.bits import lowest
from couplings.orders.judge.findings import about, add
from couplings.orders.text.facts import Figure
from couplings.orders.text.tokens import Span
from couplings.sizing.duty import NEXT_TO_NOTHING, NM_PER_KW_AT_ONE_RPM, Drive, Duty, read_drive
from couplings.wording import Language, say

# These three are ours.
_POWER_FACTOR = 0.8
_USUAL_RPM = 1500
"""A power that the coupling carries only above this speed needs its speed stated."""
_CYLINDERS = 6
_CHECKED = {
    "power",
    "generator",
    "speed",
    "torque",
    "peak",
    "temperature",
    "poles",
    "engine",
    "starts",
    "cylinders",
}


@dataclass(frozen=True)
class _Case:
    drive: Drive
    unsaid: frozenset[str]
    """The checks for which the text gives no figure."""


def _cases(figures: Sequence[Figure], speed_if_unsaid: float) -> Iterator[_Case]:
    """The most torque and the most speed, at each end of the range of temperatures."""
    said: dict[str, list[float]] = {}
    for figure in figures:
        said.setdefault(figure.name, []).append(min(figure.number, limits.LARGEST_FIGURE))
    by_poles = [
        120 * max(said.get("frequency", [50])) / poles for poles in said.get("poles", ()) if poles >= 1
    ]
    speeds = [speed for speed in said.get("speed") or by_poles if speed > 0]
    powers = [*said.get("power", ()), *(kva * _POWER_FACTOR for kva in said.get("generator", ()))]
    torques = [NM_PER_KW_AT_ONE_RPM * power / min(speeds, default=speed_if_unsaid) for power in powers]
    torques += said.get("torque", ())
    is_engine = "engine" in said or "cylinders" in said
    temperatures = said.get("temperature")
    unsaid = {"nominal_torque"} if not torques else set()
    for temperature in {min(temperatures), max(temperatures)} if temperatures else [None]:
        duty = Duty.model_construct(
            torque_nm=max([*torques, NEXT_TO_NOTHING]),
            speed_rpm=max(speeds, default=NEXT_TO_NOTHING),
            driver="engine" if is_engine else "electric",
            cylinders=int(min(said.get("cylinders", [_CYLINDERS]))) if is_engine else None,
            load="uniform",
            temperature_c=temperature,
            starts_per_hour=max(said.get("starts", ()), default=None),
            peak_torque_nm=max(said.get("peak", ()), default=None),
        )
        yield _Case(read_drive(duty), frozenset(unsaid | (set() if speeds else {"speed"})))


def check_duty(
    result: Result, product: Product, variants: int, figures: Sequence[Figure], text: str, language: Language
) -> None:
    """`variants` are the couplings that the line may mean. The one that fares best is judged."""
    model, method = product.model, product.method
    ratings = [figure for figure in figures if figure.name == "rating"]
    figures = [figure for figure in figures if figure.name in _CHECKED or figure.name == "frequency"]
    choices = model.variants[lowest(variants)]
    rated = product.family.figures.get("nominal_torque_nm")
    for rating in ratings:
        highest = (
            max(rated.run(group) for group, mask in model.groups(rated.reads) if mask & variants)
            if rated
            else 0
        )
        if not rating.number <= highest:
            add(
                result,
                about(
                    "text-disagrees", "on_request", "line-words-disagree", text, rating.place.span, language
                ),
            )
    if not any(figure.name in _CHECKED for figure in figures):
        return
    span = Span(figures[0].place.span.start, figures[-1].place.span.end)
    speed = product.family.figures.get("speed_rpm")
    top_speed = speed.run(choices) if speed else _USUAL_RPM
    for case in _cases(figures, top_speed):
        values = case.drive.values
        possible, valid = method.masks(values)
        best = variants & valid or variants & possible
        position = lowest(best) if best else method.closest(values, variants)
        working = Working(method, values, language)
        checks, findings = working.of(model.variants[position])
        findings += working.seats.notes(result["choices"])
        result["checks"] += [check for check in checks if check["check"] not in case.unsaid]
        result["assumptions"] = result["assumptions"] or [
            *assumptions(case.drive, language),
            {"field": "load", "value": None, "message": say("assumed-mildest", language)},
        ]
        for found in findings:
            if all(found["message"] != other["message"] for other in result["findings"]):
                found["span"] = list(span)
                add(result, found)
    usual = next(_cases(figures, _USUAL_RPM))
    if result["orderable"] and "speed" in usual.unsaid and not variants & method.masks(usual.drive.values)[1]:
        add(
            result,
            about("speed-needed", "on_request", "line-needs-speed", text, span, language, usual=_USUAL_RPM),
        )
