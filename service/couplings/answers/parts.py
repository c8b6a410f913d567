"""The parts list of a coupling."""

from collections import Counter
from collections.abc import Mapping

from couplings.answers.figures import figure
from couplings.answers.shapes import PartItem
from couplings.codes import notation
from couplings.codes.writing import fill
from couplings.definition.family import Family, Part
from couplings.definition.options import UNBORED, Value
from couplings.wording import Language, say


def part_name(part: Part, choices: Mapping[str, Value], language: Language) -> str | None:
    """None while an option in the name is open."""
    code = fill(part.template, choices)
    if code is None:
        return None
    unbored = notation.BORE + notation.NO_BORE
    if code.endswith(f" {unbored}"):
        code = code.removesuffix(unbored) + say(UNBORED, language)
    return f"{part.entry.noun.get(language)} {code}"


def known_parts(family: Family, choices: Mapping[str, Value], language: Language) -> Counter[str]:
    """Those that can be named from the choices so far."""
    quantities: Counter[str] = Counter()
    for part in family.parts:
        if part.choices.items() <= choices.items() and part.condition.get(choices):
            name, quantity = part_name(part, choices, language), figure(part.quantity.get(choices))
            if name and quantity:
                quantities[name] += round(quantity)
    return quantities


def parts_list(family: Family, choices: Mapping[str, Value], language: Language) -> list[PartItem]:
    """Empty until every part can be named: half a list would pass for a whole one."""
    if choices.keys() != family.options.keys():
        return []
    return [
        {"quantity": count, "name": name} for name, count in known_parts(family, choices, language).items()
    ]
