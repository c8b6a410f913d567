"""What can still be chosen, and the list of variants."""

import re
from itertools import islice

from couplings.answers.configuration.shapes import Configuration, Configurations, Count, VariantItem
from couplings.answers.findings import conflict, why_invalid
from couplings.answers.shapes import Finding
from couplings.answers.validation.question import Question
from couplings.answers.validation.shapes import Result
from couplings.answers.validation.working import assumptions
from couplings.definition.options import Choices
from couplings.engine.bits import lowest
from couplings.engine.combinations import at_rank, combinations_of, discrete, rank_of
from couplings.engine.conflicts import constraints, smallest_conflict
from couplings.engine.implied import in_order, settle
from couplings.engine.masks import Variants
from couplings.engine.model import Model
from couplings.engine.open_values import OpenOption, open_numbers, open_values
from couplings.errors import InputError
from couplings.wording import Language


def count(model: Model, variants: Variants, choices: Choices) -> Count:
    possible, valid = model.count(variants, choices)
    return {"valid": valid, "on_request": possible - valid}


def configuration(result: Result, question: Question | None) -> Configuration:
    if question is None:
        return {**result, "count": {"valid": 0, "on_request": 0}, "options": {}}
    model, given = question.model, question.binding
    variants = model.narrow(given, question.within, final=True)
    return {
        **result,
        "count": count(model, variants, given),
        "options": open_values(model, given, question.within, question.limits),
    }


def page(
    question: Question, limit: int, cursor: str | None, version: str, language: Language
) -> Configurations:
    """The cursor holds a rank among the family's combinations, which holds for one catalogue version."""
    whole, model, given = question.product.model, question.model, question.given
    left = model.narrow(given, question.within)
    start = at_rank(whole, _rank(cursor, version)) if cursor is not None else {}
    remaining = () if start is None else combinations_of(model, discrete(model), left, given, start)
    found = list(islice(remaining, limit + 1))
    return {
        "count": count(model, left, given),
        "items": [_item(question, *combination) for combination in found[:limit]],
        "next": f"{version}-{rank_of(whole, found[limit][0])}" if len(found) > limit else None,
        "findings": [] if left.possible else _why_none(question, language),
        "assumptions": assumptions(question.drive, language),
        "catalogue_version": version,
    }


def _rank(cursor: str, version: str) -> int:
    if match := re.fullmatch(rf"{version}-([0-9]{{1,16}})", cursor):
        return int(match[1])
    raise InputError("bad-cursor", "cursor")


def _why_none(question: Question, language: Language) -> list[Finding]:
    model, given = question.product.model, question.given
    filled = settle(model, given)
    findings = why_invalid(model, given, filled.choices, model.everything, language)
    if filled.variants.best and question.model is not model:
        names = smallest_conflict(
            constraints(question.model, given, question.limits), question.model.everything
        )
        findings.append(conflict(model, given, names, model.everything, language))
    return findings


def _item(question: Question, combination: Choices, own: Variants) -> VariantItem:
    """`own` is the variant, or what is listed of it."""
    product, model = question.product, question.model
    variant = product.model.variants[lowest(product.model.narrow(combination).possible)]
    settled = in_order(model, variant | combination | question.given, own)
    designation, order_code = product.writer.codes(settled)
    options: dict[str, OpenOption] = {}
    for name in settled.missing:
        numbers = open_numbers(model, name, own)
        options[name] = {"values": list(numbers["values"]), "ranges": numbers["ranges"]}
        for word in model.family.options[name].values:
            if (with_word := own & model.masks(name, word)).possible:
                options[name]["values"].append(
                    {"value": word, "status": "valid" if with_word.valid else "on_request"}
                )
    return {
        "verdict": settled.verdict,
        "choices": settled.choices,
        "designation": designation,
        "order_code": order_code,
        "options": options,
    }
