"""The section of a family whose rule file has a `drawing` of cylinders, and no geometry file."""

from math import isfinite

from couplings.definition.family import Family
from couplings.definition.formulas import Values
from couplings.definition.options import NONE
from couplings.geometry.section import Corner, Diameter, Length, Piece, Section, Shaft, Solid
from couplings.wording import Language, say


def _ring(start: float, end: float, inner: float, outer: float) -> Piece:
    return Piece([Corner(start, inner), Corner(start, outer), Corner(end, outer), Corner(end, inner)])


def cylinder_section(family: Family, choices: Values, language: Language) -> Section | None:
    cylinders, end = [], 0.0
    for body in family.drawing:
        drawn, diameter, length = (
            formula.get(choices) for formula in (body.condition, body.diameter, body.length)
        )
        if drawn is None or (
            drawn and not all(size and isfinite(size) and size > 0 for size in (diameter, length))
        ):
            return None
        if drawn:
            cylinders.append((body.entry, end, end + length, diameter))
            end += length
    solids: dict[tuple[str, str | None], Solid] = {}
    shafts = {}
    for entry, start, stop, diameter in cylinders:
        side, bore = entry.side, choices.get(f"bore_{entry.side}")
        own = [cylinder for cylinder in cylinders if cylinder[0].side == side]
        seat = inner = min(bore, 0.95 * diameter) if isinstance(bore, int | float) else 0
        if inner and choices.get(f"bush_{side}", NONE) != NONE:
            seat = (inner + max(inner, min(cylinder[3] for cylinder in own))) / 2
            bush = [_ring(own[0][1], own[-1][2], inner, seat)]
            solids["bush", side] = Solid(f"{say('body-bush', language)} {side}", "bush", None, bush)
        if inner and isinstance(bore, int | float) and (own[0][1] == 0 or own[-1][2] == end):
            shafts[side] = (
                Shaft(bore, own[-1][2], 0, None) if own[0][1] == 0 else Shaft(bore, own[0][1], end, None)
            )
        known = solids.get((entry.body, side))
        solids[entry.body, side] = Solid(
            f"{say(f'body-{entry.body}', language)} {side or ''}".strip(),
            "flange" if entry.body == "spacer" else entry.body,
            None,
            [*(known.pieces if known else ()), _ring(start, stop, seat, diameter)],
        )
    if not cylinders:
        return None
    # A printed figure is shown only where the cylinders have it.
    widest = max(cylinders, key=lambda cylinder: (cylinder[3], cylinder[2]))
    diameters = [Diameter(None, widest[3], widest[2])] * _is_printed(
        family, "outside_diameter_mm", widest[3], choices
    )
    lengths = [Length(None, 0, end)] * _is_printed(family, "length_mm", end, choices)
    return Section(list(solids.values()), list(shafts.values()), diameters, lengths)


def _is_printed(family: Family, measurement: str, drawn: float, choices: Values) -> bool:
    printed = family.measurements[measurement].get(choices) if measurement in family.measurements else None
    return printed is not None and abs(printed - drawn) < 1e-6
