"""An option's default."""

from collections.abc import Mapping

from couplings.definition.functions import printed
from couplings.definition.measures import canonical
from couplings.definition.options import Value
from couplings.engine.model import Model


def default_of(model: Model, name: str, known: Mapping[str, Value]) -> Value | None:
    formula = model.family.defaults.get(name)
    if formula is None or (value := formula.get(known)) is None or not printed(value):
        return None
    return value if isinstance(value, str) else canonical(value)
