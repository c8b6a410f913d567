"""Times work in process."""

from collections.abc import Callable, Sequence
from statistics import median
from time import perf_counter
from typing import Any, NamedTuple

ROUNDS = 5


class Row(NamedTuple):
    work: str
    beside: str
    result: str
    target: str = ""


def seconds_each(work: Callable[[Any], object], inputs: Sequence[Any]) -> float:
    started = perf_counter()
    for item in inputs:
        work(item)
    return (perf_counter() - started) / len(inputs)


def side_by_side(
    *contenders: tuple[Callable[[Any], object], Sequence[Any]], rounds: int = ROUNDS
) -> list[float]:
    """Median seconds per input. The contenders take turns, so a busy machine slows them alike."""
    runs = [[seconds_each(work, inputs) for work, inputs in contenders] for _ in range(rounds)]
    return [median(times) for times in zip(*runs, strict=True)]


def at_least(value: float, reach: float, aim: float, unit: str) -> str:
    state = "aim met" if value >= aim else "reached" if value >= reach else "MISSED"
    return f"{reach:g}{unit}, aim {aim:g}{unit}: {state}"


def at_most(value: float, reach: float, aim: float) -> str:
    state = "aim met" if value <= aim else "reached" if value <= reach else "MISSED"
    return f"≤ {reach:g}×, aim {aim:g}×: {state}"
