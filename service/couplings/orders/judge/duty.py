"""Checks the duty that a text states, with the mildest assumptions for what it does not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, cast

from couplings import limits
from couplings.answers.validation.advice import seat_notes, seats_of, torques_of
from couplings.answers.validation.shapes import Result
from couplings.answers.validation.working import Working, assumptions
from couplings.catalogue import Product
from couplings.definition.options import Choices
from couplings.engine.bits import lowest
from couplings.engine.implied import settle
from couplings.engine.masks import Variants, Verdict
from couplings.engine.repairs import with_changes
from couplings.orders.judge.findings import about, add
from couplings.orders.text.facts import Figure
from couplings.orders.text.statement import Statement
from couplings.orders.text.tokens import Span
from couplings.sizing.duty import NEXT_TO_NOTHING, NM_PER_KW_AT_ONE_RPM, Drive, Duty, read_drive
from couplings.sizing.machines import Machine, lightest_load
from couplings.wording import Language, say, tidy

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
    duty: Duty
    drive: Drive
    unsaid: frozenset[str]
    """The checks for which the text gives no figure."""


def _cases(figures: Sequence[Figure], speed_if_unsaid: float, load: str = "uniform") -> Iterator[_Case]:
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
    for temperature in sorted({min(temperatures), max(temperatures)}) if temperatures else [None]:
        duty = Duty.model_construct(
            torque_nm=max([*torques, NEXT_TO_NOTHING]),
            speed_rpm=max(speeds, default=NEXT_TO_NOTHING),
            driver="engine" if is_engine else "electric",
            cylinders=int(min(said.get("cylinders", [_CYLINDERS]))) if is_engine else None,
            load=cast("Any", load),
            temperature_c=temperature,
            starts_per_hour=max(said.get("starts", ()), default=None),
            peak_torque_nm=max(said.get("peak", ()), default=None),
        )
        yield _Case(duty, read_drive(duty), frozenset(unsaid | (set() if speeds else {"speed"})))


def stated_duty(figures: Sequence[Figure]) -> dict[str, str | float] | None:
    """At the highest temperature. None without a load and a speed."""
    if not figures:
        return None
    *_, case = _cases(figures, _USUAL_RPM)
    fields = {name: value for name, value in vars(case.duty).items() if value is not None}
    return (
        None
        if case.unsaid
        else {n: v if isinstance(v, str) else tidy(round(v, 1)) for n, v in fields.items()}
    )


def _top_speed(product: Product, variants: int) -> float:
    speed = product.family.figures.get("speed_rpm")
    return speed.run(product.model.variants[lowest(variants)]) if speed else _USUAL_RPM


def _verdict(product: Product, variants: int, figures: Sequence[Figure], load: str = "uniform") -> Verdict:
    left = Variants(variants, variants)
    for case in _cases(figures, _top_speed(product, variants), load):
        left &= product.method.masks(case.drive.values)
    return left.verdict


def keep_repairs_to_duty(result: Result, product: Product, given: Choices, figures: Sequence[Figure]) -> None:
    if not any(figure.name in _CHECKED for figure in figures):
        return
    model, kept = product.model, []
    for repair in result["repairs"]:
        choices = with_changes(given, repair["changes"])
        verdict = _verdict(product, settle(model, choices).variants.best, figures)
        if verdict != "invalid":
            repair["verdict"] = repair["verdict"] if verdict == "valid" else verdict
            kept.append(repair)
    result["repairs"] = kept


def check_machines(
    result: Result,
    product: Product,
    variants: int,
    statement: Statement,
    machines: Sequence[Machine],
    language: Language,
) -> None:
    """A machine may only say where the coupling goes, so its load holds a line and does not refuse it."""
    text = statement.text
    for span in statement.machines if result["orderable"] and result["checks"] else ():
        load = lightest_load(machines, text[span.start : span.end])
        if load and _verdict(product, variants, statement.figures, load) != "valid":
            add(result, about("load-class", "on_request", "line-load-class", text, span, language))
            return


def check_duty(
    result: Result, product: Product, variants: int, figures: Sequence[Figure], text: str, language: Language
) -> None:
    """`variants` are the couplings that the line may mean. The one that fares best is judged."""
    model, method = product.model, product.method
    ratings = [figure for figure in figures if figure.name == "rating"]
    figures = [figure for figure in figures if figure.name in _CHECKED or figure.name == "frequency"]
    rated = product.family.figures.get("nominal_torque_nm")
    for rating in ratings:
        highest = (
            max(rated.run(alike) for alike, mask in model.partition(rated.reads) if mask & variants)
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
    for case in _cases(figures, _top_speed(product, variants)):
        values = case.drive.values
        best = method.masks(values).among(variants).best
        position = lowest(best) if best else method.closest(values, variants)
        working = Working(method, values, language)
        checks, findings = working.of(model.variants[position])
        findings += seat_notes(seats_of(product.family, result["choices"]), torques_of(values), language)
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
    if (
        result["orderable"]
        and "speed" in usual.unsaid
        and not variants & method.masks(usual.drive.values).valid
    ):
        add(
            result,
            about("speed-needed", "on_request", "line-needs-speed", text, span, language, usual=_USUAL_RPM),
        )
