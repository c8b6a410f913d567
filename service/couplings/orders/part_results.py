"""The result for a line that orders a spare part."""

from collections.abc import Collection, Sequence

from couplings.answers import findings as explain
from couplings.answers.parts import part_name
from couplings.answers.shapes import Result
from couplings.answers.validation import bare_result, doubts_of_first_variant
from couplings.catalogue import Product
from couplings.definition.options import Choices, Option
from couplings.engine.bits import Masks, verdict_of
from couplings.engine.implied import Settled, known_values
from couplings.engine.repairs import repairs
from couplings.orders.part_names import NamedPart
from couplings.wording import Language, listing, say

_BEST_FIRST = ("valid", "on_request", "invalid")


def _given(named: NamedPart) -> Choices:
    return named.part.choices | named.reading.choices


def _having_part(named: NamedPart) -> Masks:
    variants = named.product.model.where(named.part.condition)
    return variants, variants & named.product.model.valid


def _rank(named: NamedPart) -> tuple[int, bool, int]:
    model = named.product.model
    verdict = verdict_of(*model.narrow(_given(named), _having_part(named)))
    return _BEST_FIRST.index(verdict), not named.reading.complete, -len(known_values(model, _given(named)))


def part_result(
    candidates: Sequence[NamedPart], ordered: Collection[Product], version: str, language: Language
) -> Result:
    """A part is as good as the best coupling that has it.

    A bare taper bush has candidates in several families. Those in `ordered` judge it, else all that
    have such a bush.
    """
    products = dict.fromkeys(named.product for named in candidates)
    best = [
        min((named for named in candidates if named.product is product), key=_rank) for product in products
    ]
    best = [
        named for named in best if len(known_values(named.product.model, _given(named))) == len(_given(named))
    ] or best
    best = [named for named in best if named.product in ordered] or best
    results = sorted(
        (_in_family(named, version, language) for named in best),
        key=lambda r: _BEST_FIRST.index(r["verdict"]),
    )
    result = results[0]
    if result["verdict"] != results[-1]["verdict"]:
        listed = [str(r["family"]) for r in results if r["verdict"] == result["verdict"]]
        unlisted = [str(r["family"]) for r in results if r["verdict"] != result["verdict"]]
        message = say(
            "bush-lists-disagree",
            language,
            listed=listing(listed, "and", language),
            unlisted=listing(unlisted, "and", language),
        )
        result["findings"].append(explain.finding("bush-lists-disagree", "on_request", message))
        result["verdict"], result["orderable"] = "on_request", False
    if len(results) > 1:
        result["family"] = None
    return result


def _in_family(named: NamedPart, version: str, language: Language) -> Result:
    product, part, given = named.product, named.part, _given(named)
    model = product.model
    possible, valid = model.narrow(given, _having_part(named))
    result = bare_result(verdict_of(possible, valid), product.family.id, [], version)
    result["choices"] = given
    result["missing"] = [
        piece.name for piece in part.template if isinstance(piece, Option) and piece.name not in given
    ]
    result["designation"] = part_name(part, given, language)
    result["orderable"] = bool(valid) and not result["missing"]
    if possible:
        result["order_code"] = part_name(part, given, "en")
        if not valid:
            settled = Settled("on_request", given, result["missing"], possible)
            result["findings"] = doubts_of_first_variant(product, settled, language)
        return result
    result["findings"] = explain.why_invalid(model, given, given, model.everything, language) or [
        explain.finding(
            "no-such-part",
            "invalid",
            say(
                "no-such-part",
                language,
                family=product.family.id,
                name=result["designation"] or part.entry.noun.get(language),
            ),
        )
    ]
    keep = [name for name in given if model.family.options[name] not in part.template]
    for changes, outcome in repairs(model, given, _having_part(named), keep):
        name = part_name(part, outcome.choices, language)
        result["repairs"].append(
            {
                "changes": changes,
                "verdict": outcome.verdict,
                "designation": name,
                "order_code": part_name(part, outcome.choices, "en"),
            }
        )
    return result
