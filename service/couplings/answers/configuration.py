"""What can still be chosen, and the list of variants."""

import re
from itertools import islice

from couplings.answers.findings import why_invalid
from couplings.answers.question import Question
from couplings.answers.shapes import Configuration, Configurations, Count, Result, VariantItem
from couplings.answers.working import assumptions
from couplings.engine.bits import Masks, positions
from couplings.engine.implied import Settled, settle
from couplings.engine.open_values import OpenOption, open_numbers, open_values
from couplings.errors import InputError
from couplings.wording import Language


def count(variants: Masks) -> Count:
    valid = variants[1].bit_count()
    return {"valid": valid, "on_request": variants[0].bit_count() - valid}


def configuration(result: Result, question: Question | None) -> Configuration:
    if question is None:
        return {**result, "count": count((0, 0)), "options": {}}
    model, given = question.product.model, question.binding
    variants = model.narrow(given, question.within)
    return {**result, "count": count(variants), "options": open_values(model, given, question.within)}


def page(
    question: Question, limit: int, cursor: str | None, version: str, language: Language
) -> Configurations:
    """The cursor holds a position among the family's variants, which holds for one catalogue version."""
    model, given = question.product.model, question.given
    possible, valid = model.narrow(given, question.within)
    start = _start(cursor, version)
    found = [start + offset for offset in islice(positions(possible >> start), limit + 1)]
    findings = []
    if not possible:
        filled = settle(model, given, model.unrestricted).choices
        findings = why_invalid(model, given, filled, model.everything, language)
    return {
        "count": count((possible, valid)),
        "items": [_item(question, position, valid) for position in found[:limit]],
        "next": f"{version}-{found[limit]}" if len(found) > limit else None,
        "findings": findings,
        "assumptions": assumptions(question.duty, language),
        "catalogue_version": version,
    }


def _start(cursor: str | None, version: str) -> int:
    if cursor is None:
        return 0
    if match := re.fullmatch(rf"{version}-([0-9]{{1,9}})", cursor):
        return int(match[1])
    raise InputError("bad-cursor", "cursor")


def _item(question: Question, position: int, valid: int) -> VariantItem:
    model = question.product.model
    bit = 1 << position
    known = model.variants[position] | question.given
    missing = [name for name in model.domains if name not in known]
    choices = {name: known[name] for name in model.domains if name in known}
    settled = Settled("valid" if valid & bit else "on_request", choices, missing, bit)
    designation, order_code = question.product.writer.codes(settled)
    options: dict[str, OpenOption] = {}
    for name in missing:
        numbers = open_numbers(model, name, (bit, valid & bit))
        options[name] = {"values": list(numbers["values"]), "ranges": numbers["ranges"]}
        for word in model.family.options[name].values:
            either, best = model.masks(name, word)
            if either & bit:
                options[name]["values"].append(
                    {"value": word, "status": "valid" if best & valid & bit else "on_request"}
                )
    return {
        "verdict": settled.verdict,
        "choices": choices,
        "designation": designation,
        "order_code": order_code,
        "options": options,
    }
