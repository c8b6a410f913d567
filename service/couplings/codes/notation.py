"""The letters of an order code's suffix. Stored codes depend on them: they may never change."""

from functools import lru_cache

from couplings.definition.family import Form
from couplings.definition.options import NONE, UNBORED, Option, Value
from couplings.engine.model import Model
from couplings.wording import show

BORE = "D"
NO_BORE = "U"
BUSH = "T"
NO_BUSH = "P"


@lru_cache(maxsize=4096)
def spell(value: Value) -> str:
    """Decimals take a comma, as in the catalogues."""
    if not isinstance(value, str):
        return show(value, "de")
    if value == UNBORED:
        return NO_BORE
    return value.replace(".", ",") if value[0].isdigit() else value.upper()


def is_bore(option: Option) -> bool:
    return option.base == "bore" and option.is_measure


def is_bush(option: Option) -> bool:
    return option.base == "bush" and not option.is_measure


def bores_of(model: Model, form: Form) -> list[Option]:
    """The bores that couplings of this form have."""
    variants = model.narrow(form.choices).possible
    bores = (option for option in model.family.options.values() if is_bore(option))
    return [bore for bore in bores if variants & ~model.fixed[bore.name].get(NONE, 0)]
