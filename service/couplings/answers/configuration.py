"""What can still be chosen, and the list of variants."""

import re
from itertools import islice

from couplings.answers.findings import conflict, why_invalid
from couplings.answers.question import Question
from couplings.answers.shapes import Configuration, Configurations, Count, Finding, Result, VariantItem
from couplings.answers.working import assumptions
from couplings.engine.bits import Masks, positions, verdict_of
from couplings.engine.conflicts import constraints, smallest_conflict
from couplings.engine.implied import Settled, settle
from couplings.engine.listed import ListedModel
from couplings.engine.model import Model
from couplings.engine.open_values import OpenOption, open_numbers, open_values
from couplings.errors import InputError
from couplings.wording import Language


def count(model: Model, variants: Masks) -> Count:
    valid = model.count(variants[1])
    return {"valid": valid, "on_request": model.count(variants[0]) - valid}


def configuration(result: Result, question: Question | None) -> Configuration:
    if question is None:
        return {**result, "count": {"valid": 0, "on_request": 0}, "options": {}}
    model, given = question.model, question.binding
    variants = model.narrow(given, question.within)
    return {
        **result,
        "count": count(model, variants),
        "options": open_values(model, given, question.within, question.limits),
    }


def page(
    question: Question, limit: int, cursor: str | None, version: str, language: Language
) -> Configurations:
    """The cursor holds a position among the family's variants, which holds for one catalogue version."""
    model, given = question.model, question.given
    possible, valid = model.narrow(given, question.within)
    start = _start(cursor, version)
    if isinstance(model, ListedModel):
        found = list(islice(model.boxes_from(possible, start), limit + 1))
    else:
        found = [
            (start + offset, 1 << start + offset)
            for offset in islice(positions(possible >> start), limit + 1)
        ]
    return {
        "count": count(model, (possible, valid)),
        "items": [_item(question, position, (own, own & valid)) for position, own in found[:limit]],
        "next": f"{version}-{found[limit][0]}" if len(found) > limit else None,
        "findings": [] if possible else _why_none(question, language),
        "assumptions": assumptions(question.drive, language),
        "catalogue_version": version,
    }


def _start(cursor: str | None, version: str) -> int:
    if cursor is None:
        return 0
    if match := re.fullmatch(rf"{version}-([0-9]{{1,9}})", cursor):
        return int(match[1])
    raise InputError("bad-cursor", "cursor")


def _why_none(question: Question, language: Language) -> list[Finding]:
    model, given = question.product.model, question.given
    filled = settle(model, given, model.unrestricted)
    findings = why_invalid(model, given, filled.choices, model.everything, language)
    if filled.best and question.model is not model:
        names = smallest_conflict(
            constraints(question.model, given, question.limits), question.model.everything
        )
        findings.append(conflict(model, given, names, model.everything, language))
    return findings


def _item(question: Question, position: int, own: Masks) -> VariantItem:
    """`own` is the variant, or what is listed of it."""
    product, model = question.product, question.model
    known = product.model.variants[position] | question.given
    missing = [name for name in model.domains if name not in known]
    choices = {name: known[name] for name in model.domains if name in known}
    settled = Settled(verdict_of(*own), choices, missing, 1 << position)
    designation, order_code = product.writer.codes(settled)
    options: dict[str, OpenOption] = {}
    for name in missing:
        numbers = open_numbers(model, name, own)
        options[name] = {"values": list(numbers["values"]), "ranges": numbers["ranges"]}
        for word in model.family.options[name].values:
            either, best = model.masks(name, word)
            if either & own[0]:
                options[name]["values"].append(
                    {"value": word, "status": "valid" if best & own[1] else "on_request"}
                )
    return {
        "verdict": settled.verdict,
        "choices": choices,
        "designation": designation,
        "order_code": order_code,
        "options": options,
    }
