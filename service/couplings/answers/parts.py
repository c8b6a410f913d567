"""The parts list of a coupling."""

from collections import Counter
from collections.abc import Mapping

from couplings.answers.figures import figure
from couplings.answers.shapes import PartItem
from couplings.codes import notation
from couplings.codes.writing import fill
from couplings.definition.family import Family, Part
from couplings.definition.options import UNBORED, Value
from couplings.wording import Language, say, tidy


def part_name(part: Part, choices: Mapping[str, Value], language: Language) -> str | None:
    """None while an option in the name is open."""
    code = fill(part.template, choices)
    if code is None:
        return None
    unbored = notation.BORE + notation.NO_BORE
    if code.endswith(f" {unbored}"):
        code = code.removesuffix(unbored) + say(UNBORED, language)
    return f"{part.entry.noun.get(language)} {code}"


def parts_list(family: Family, choices: Mapping[str, Value], language: Language) -> list[PartItem]:
    """Empty until every part can be named: half a list would pass for a whole one."""
    quantities: Counter[str] = Counter()
    if choices.keys() != family.options.keys():
        return []
    for part in family.parts:
        if part.choices.items() <= choices.items() and part.condition.run(choices):
            name, quantity = part_name(part, choices, language), figure(part.quantity.run(choices))
            if name and quantity:
                quantities[name] += round(quantity)
    return [{"quantity": tidy(quantity), "name": name} for name, quantity in quantities.items()]
