"""The result for a line that orders a spare part."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from couplings.answers import findings as explain
from couplings.answers.parts import part_name
from couplings.answers.validation.result import bare_result, doubts_of_first_variant
from couplings.answers.validation.shapes import Result
from couplings.catalogue import Catalogue, Product
from couplings.definition.family import Part
from couplings.definition.options import Choices, Option
from couplings.engine.bits import lowest
from couplings.engine.by_rules import known_values
from couplings.engine.implied import Settled, settle
from couplings.engine.masks import Variants
from couplings.engine.repairs import repairs
from couplings.orders.judge.choices import merged_codes
from couplings.orders.judge.findings import DoubtError, disagreement
from couplings.orders.text.facts import Stated
from couplings.orders.text.statement import SparePart
from couplings.orders.text.vocabulary import is_bare, literals
from couplings.wording import Language, listing, say

_BEST_FIRST = ("valid", "on_request", "invalid")


@dataclass(frozen=True)
class Candidate:
    """One of the parts that the noun may mean, with what the line says of it."""

    product: Product
    part: Part
    given: Choices
    """The options of its name, and the coupling's size."""
    within: Variants
    """The couplings that have it, and that agree with the rest of the line."""
    unsaid: int
    """How much of its name the line does not say."""

    @property
    def masks(self) -> Variants:
        return self.product.model.narrow(self.given, self.within)

    @property
    def missing(self) -> list[str]:
        return [p.name for p in self.part.template if isinstance(p, Option) and p.name not in self.given]

    @property
    def rank(self) -> tuple[bool, int, int, bool, int]:
        verdict, known = self.masks.verdict, known_values(self.product.model, self.given)
        is_wrong_type = verdict == "invalid" and not self.within.possible
        return is_wrong_type, self.unsaid, _BEST_FIRST.index(verdict), bool(self.missing), -len(known)


def candidates(
    item: SparePart, catalogue: Catalogue, ordered: Callable[[], Collection[Product]]
) -> list[Candidate]:
    """The best of each family. A bare taper bush is judged by those in its order, else by any."""
    best, doubts = [], []
    for product in [item.product] if item.product else catalogue.products.values():
        found: list[Candidate] = []
        for part in (part for part in item.parts if part in product.family.parts):
            try:
                found += _candidate(item, product, part)
            except DoubtError as doubt:
                doubts.append(doubt)
        best += [min(found, key=lambda candidate: candidate.rank)] if found else []
    if not best:
        raise doubts[0] if doubts else DoubtError("unreadable-code", "line-no-such-part", item.noun)
    if len(best) > 1:
        best = [c for c in best if len(known_values(c.product.model, c.given)) == len(c.given)] or best
    if len(best) > 1:
        families = ordered()
        best = [candidate for candidate in best if candidate.product in families] or best
    return best


def _candidate(item: SparePart, product: Product, part: Part) -> Iterator[Candidate]:
    model, options = product.model, product.family.options
    fixed = literals(part.template, product.family)
    series = [literal for literal in fixed if literal.isdigit()]
    if any(name not in series for name in item.series) and (series or len(item.series) > 1):
        return
    code = merged_codes(model, item.names, {})
    said, sets = _said(item, product, part, code)
    slots = {piece.name for piece in part.template if isinstance(piece, Option)} | {"size"}
    given = part.choices | {name: value for name, value in said.items() if name in slots}
    having = model.where(part.condition)
    for name in item.series if not series else ():
        having &= sum(
            {
                model.where(other.condition)
                for other in item.parts
                if name in literals(other.template, product.family)
            }
        )
    within = model.narrow(code).possible & having
    if code and code.items() <= given.items() and not model.narrow(code).possible:
        # The part's own name breaks a rule, and the engine is to say which.
        within = having
    if code and (not within or any(code.get(name, value) != value for name, value in given.items())):
        raise disagreement(item.names[0].place.span)
    for name, stated in sets:
        if name in given and given[name] in stated.values:
            continue
        allowed = model.having(name, stated.values)
        alone = model.narrow(given).possible & within
        if name in given or (alone and not alone & allowed):
            raise disagreement(stated.place.span)
        within &= allowed
    masks = model.narrow(
        {name: value for name, value in said.items() if name not in given}, model.unrestricted.among(within)
    )
    settled = settle(model, given, masks)
    if settled.variants.best and (series or "size" in given):
        given |= {name: value for name, value in settled.choices.items() if name in slots - {"size"}}
    unsaid = sum(
        name not in said and options[name].entry.default != value for name, value in part.choices.items()
    )
    says_form = any(name == "type" for name, _ in sets) or "type" in said
    unsaid += sum(literal not in item.series for literal in series)
    # Each of its choices accounts for one word of its name, as HT does.
    unsaid += 0 if says_form else max(len(fixed) - len(series) - len(part.choices), 0)
    if not series or item.series or "size" in given:
        yield Candidate(product, part, given, masks, unsaid)


def _said(
    item: SparePart, product: Product, part: Part, code: Choices
) -> tuple[Choices, list[tuple[str, Stated]]]:
    """The options that the line gives one value, and every statement that the part must agree with."""
    options = product.family.options
    slots = [piece for piece in part.template if isinstance(piece, Option)]
    side = next((slot.side for slot in slots if slot.side), None)
    side = side or next(
        (name.rpartition("_")[2] for name in sorted(part.condition.reads) if options[name].side), "b"
    )
    said = {name: value for name, value in code.items() if not options[name].side}
    if code and not is_bare(part) and not settle(product.model, code).missing:
        raise DoubtError("unreadable-code", "line-part-or-coupling", item.noun)
    sets = []
    for at, stated in enumerate((*item.values, *item.context)):
        option = options.get(stated.base) or options.get(f"{stated.base}_{side}")
        is_own = at < len(item.values)
        if option is None or (is_own and option.side and option not in slots):
            raise disagreement(stated.place.span)
        if is_own and said.setdefault(option.name, stated.values[0]) != stated.values[0]:
            raise disagreement(stated.place.span)
        sets.append((option.name, stated))
    return said, sets


def as_listed(candidate: Candidate) -> Candidate:
    """A name that is read but never listed gives way to the one in the parts list."""
    model, part = candidate.product.model, candidate.part
    possible = candidate.masks.possible
    if not possible or candidate.missing or part.quantity.run(model.variants[lowest(possible)]):
        return candidate
    for other in candidate.product.family.parts:
        if (
            other is not part
            and other.entry.noun.en == part.entry.noun.en
            and not possible & ~model.where(other.condition)
        ):
            return Candidate(candidate.product, other, candidate.given, candidate.within, 0)
    return candidate


def part_result(best: Sequence[Candidate], version: str, language: Language) -> Result:
    """A part is as good as the best coupling that has it."""
    results = sorted(
        (_in_family(candidate, version, language) for candidate in best),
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


def _in_family(candidate: Candidate, version: str, language: Language) -> Result:
    product, part, given = candidate.product, candidate.part, candidate.given
    model = product.model
    masks = candidate.masks
    possible, valid = masks.possible, masks.valid
    result = bare_result(masks.verdict, product.family.id, [], version)
    result["choices"] = given
    result["missing"] = [
        piece.name for piece in part.template if isinstance(piece, Option) and piece.name not in given
    ]
    result["designation"] = part_name(part, given, language)
    result["orderable"] = bool(valid) and not result["missing"]
    if possible:
        result["order_code"] = part_name(part, given, "en")
        if not valid:
            settled = Settled(given, result["missing"], masks)
            result["findings"] = doubts_of_first_variant(model, settled, language)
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
    for repair in repairs(model, given, candidate.within, keep):
        outcome = repair.outcome
        name = part_name(part, outcome.choices, language)
        result["repairs"].append(
            {
                "changes": repair.changes,
                "verdict": outcome.verdict,
                "designation": name,
                "order_code": part_name(part, outcome.choices, "en"),
            }
        )
    return result
