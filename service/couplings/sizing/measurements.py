"""What a caliper finds on each variant."""

from functools import lru_cache
from math import isfinite

from couplings.definition.options import Option
from couplings.engine.defaults import default_of
from couplings.engine.model import Model


@lru_cache(maxsize=256)
def measured_values(model: Model, measurement: str) -> dict[float, int]:
    """Value → the variants that have it at their standard length, smallest first. Some have none printed."""
    formula = model.family.measurements.get(measurement)
    if formula is None:
        return {}
    measures = formula.reads.intersection(model.measures)
    defaults = [model.family.defaults[name] for name in measures if name in model.family.defaults]
    values: dict[float, int] = {}
    for choices, mask in model.partition(
        formula.reads.union(*(default.reads for default in defaults)) - measures
    ):
        standard = {name: length for name in measures if (length := default_of(model, name, choices))}
        value = formula.get(choices | standard)
        if value is not None and isfinite(value):
            values[value] = values.get(value, 0) | mask
    return dict(sorted(values.items()))


@lru_cache(maxsize=64)
def seats(model: Model, side: str) -> list[tuple[Option, int]]:
    """The options that take the driver's shaft (a) or the driven one (b), each with its variants."""
    family, left = model.family, model.everything
    named = [
        (getattr(build.entry, f"shaft_{side}"), model.where(build.condition))
        for build in family.builds.values()
    ]
    found = []
    for name, variants in [*named, (f"bore_{side}", left)]:
        if name in model.measures and variants & left:
            found.append((family.options[name], variants & left))
            left &= ~variants
    return found
