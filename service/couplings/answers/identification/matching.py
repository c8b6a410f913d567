"""Splits a family's variants by what was measured."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import inf

from couplings.answers.figures import figure
from couplings.answers.identification.shapes import Deviation
from couplings.engine.bits import positions
from couplings.engine.model import Model
from couplings.sizing.measurements import measured_values, seats
from couplings.wording import LANGUAGES, Language, clip, say

COLOUR = "colour"
DIAMETERS = ("outside_diameter_mm", "body_diameter_mm")
BORES = {"bore_a_mm": "a", "bore_b_mm": "b"}
_NEAR_MISS = 0.1
"""Of a diameter. What is farther off is no candidate at all."""
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Group:
    """Variants of one size that have the same printed value for each measurement."""

    model: Model
    variants: int
    deviations: tuple[Deviation, ...] = ()

    @property
    def fits(self) -> bool:
        return all(deviation["fits"] is not False for deviation in self.deviations)

    @property
    def distance(self) -> tuple[float, ...]:
        outcomes = [deviation["fits"] for deviation in self.deviations]
        return (
            outcomes.count(False),
            outcomes.count(None),
            sum(abs(d["deviation"] or 0) for d in self.deviations),
        )


def printed_values(model: Model, name: str, language: Language) -> Mapping[float | str, int]:
    """Value → the variants that have it."""
    values: dict[float | str, int] = {}
    if name == COLOUR:
        pairs = [(words.get(language), model.where(when)) for when, words in model.family.colours]
        for colour, mask in pairs:
            values[colour] = values.get(colour, 0) | mask
    elif sided := re.fullmatch(r"(hub_\w+)_([ab])_mm", name):
        for option, among in seats(model, sided[2]):
            for value, mask in measured_values(model, f"{sided[1]}_{option.side}_mm").items():
                values[value] = values.get(value, 0) | mask & among
    else:
        values.update(measured_values(model, name).items())
    return values


def split(variants: int, values: Mapping[float | str, int]) -> Iterator[tuple[float | str | None, int]]:
    """None stands for the variants that have no value."""
    for value, mask in values.items():
        if found := variants & mask:
            variants &= ~mask
            yield value, found
    if variants:
        yield None, variants


class Matcher:
    def __init__(self, model: Model, tolerance_mm: float, language: Language) -> None:
        self.model, self.tolerance, self.language = model, tolerance_mm + _ROUNDING, language

    def groups(self, measured: Mapping[str, float | str]) -> list[Group]:
        model = self.model
        groups = [Group(model, mask) for mask in model.fixed["size"].values()]
        for name, value in measured.items():
            groups = [
                Group(model, mask, (*group.deviations, deviation))
                for group in groups
                for deviation, mask in self._split(group.variants, name, value)
                if name not in DIAMETERS or self._is_near(deviation)
            ]
        return groups

    def _is_near(self, diameter: Deviation) -> bool:
        off = diameter["deviation"]
        return off is not None and abs(off) <= max(self.tolerance, _NEAR_MISS * float(diameter["measured"]))

    def _split(self, variants: int, name: str, measured: float | str) -> Iterator[tuple[Deviation, int]]:
        if isinstance(measured, str):
            for colour, mask in split(variants, printed_values(self.model, name, self.language)):
                fits = None if colour is None else self._names_colour(measured, mask)
                yield self._deviation(name, clip(measured), colour, None, fits), mask
            return
        is_bore = name in BORES
        parts = (
            self._by_bore(variants, BORES[name], measured)
            if is_bore
            else split(variants, printed_values(self.model, name, self.language))
        )
        for printed, mask in parts:
            if printed is None:
                # A side that takes no shaft has no bore, where any other figure may just not be printed.
                yield self._deviation(name, measured, None, None, False if is_bore else None), mask
            else:
                off = measured - float(printed)
                fits = abs(off) <= (self.tolerance if name.endswith("_mm") else 0)
                yield self._deviation(name, measured, figure(float(printed)), figure(off, 3), fits), mask

    def _deviation(
        self,
        name: str,
        measured: float | str,
        printed: float | str | None,
        off: float | None,
        fits: bool | None,
    ) -> Deviation:
        return {
            "measurement": name,
            "label": say(f"measured-{name}", self.language),
            "measured": measured if isinstance(measured, str) else figure(measured) or 0,
            "printed": printed,
            "deviation": off,
            "fits": fits,
        }

    def _names_colour(self, typed: str, variants: int) -> bool:
        colours = (words for when, words in self.model.family.colours if self.model.where(when) & variants)
        return any(
            words.get(language).casefold() in typed.casefold() for words in colours for language in LANGUAGES
        )

    def _by_bore(self, variants: int, side: str, measured: float) -> Iterator[tuple[float | None, int]]:
        """Those that can have this bore and those that cannot, each with the nearest bore that it has."""
        nearest: dict[bool, tuple[float, float]] = {}
        members = {True: 0, False: 0}
        for option, among in seats(self.model, side):
            domain = self.model.domains[option.name]
            for profile in self.model.profiles[option.name]:
                found, cells = profile.variants & among & variants, profile.cells.possible & domain.numbers
                if found and cells:
                    bores = (_clamp(measured, *domain.ends(cell)) for cell in positions(cells))
                    best = min((abs(bore - measured), bore) for bore in bores)
                    fits = best[0] <= self.tolerance
                    members[fits] |= found
                    nearest[fits] = min(nearest.get(fits, best), best)
        yield from ((nearest[fits][1], members[fits]) for fits in nearest)
        if rest := variants & ~(members[True] | members[False]):
            yield None, rest


def _clamp(value: float, low: float | None, high: float | None) -> float:
    return min(max(value, low or 0), inf if high is None else high)
