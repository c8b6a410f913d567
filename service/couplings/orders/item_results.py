"""Turns what a line names into one result."""

from collections.abc import Callable, Collection, Sequence
from typing import Literal

from couplings.answers import findings as explain
from couplings.answers.question import ask, read_choices
from couplings.answers.shapes import Finding, Result
from couplings.answers.validation import bare_result, validate
from couplings.catalogue import Catalogue, Product
from couplings.codes.reading import Reading
from couplings.definition.options import Choices
from couplings.engine.implied import settle
from couplings.errors import InputError
from couplings.orders.items import Item
from couplings.orders.part_results import part_result
from couplings.orders.prose import FIELD_BREAK, Mentions
from couplings.requests import ValidateRequest
from couplings.wording import Language, clip, say

Kind = Literal["coupling", "part", "other"]
Judgement = tuple[Kind, Result, str | None]
"""The last is the suggestion."""


class _UnclearError(Exception):
    def __init__(self, why: Finding, item: Item) -> None:
        self.why, self.item = why, item


class ItemJudge:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self._version = catalogue, catalogue.version
        self._mentions: dict[Product, Mentions] = {}

    def line(
        self,
        text: str,
        items: list[Item],
        request: ValidateRequest | None,
        ordered: Callable[[], Collection[Product]],
        language: Language,
    ) -> Judgement:
        items = self._with_stated(items, request)
        if not items:
            return "other", bare_result("valid", None, [], self._version), None
        kind: Kind = "part" if any(item.is_part for item in items) else "coupling"
        product = items[0].product
        if (
            product
            and items[0].end - items[0].start < len(text)
            and (entry := product.reader.named_on_request(text))
        ):
            why = explain.request_finding(product.family, entry, language)
            return kind, bare_result("on_request", product.family.id, [why], self._version), None
        try:
            item = _one_of(items, text, language)
            if item.parts:
                families = [item.product] if item.product else ordered()
                result = self._part(item, request, families, language)
            else:
                assert item.product is not None and item.reading is not None  # noqa: PT018
                question = ask(
                    item.product,
                    item.reading.choices,
                    request.duty if request else None,
                    from_code=item.end > 0,
                )
                result = validate(question, self._version, language)
            self._check_words(text, items, item, result, language)
        except _UnclearError as unclear:
            family = unclear.item.product.family.id if unclear.item.product else None
            return kind, bare_result("unreadable", family, [unclear.why], self._version), _meant(unclear.item)
        repair = result["repairs"][0] if result["repairs"] else None
        return kind, result, (repair["order_code"] or repair["designation"]) if repair else None

    def _with_stated(self, items: list[Item], request: ValidateRequest | None) -> list[Item]:
        """A JSON line may state its coupling as family and choices."""
        if request is None or (request.family is None and not request.choices):
            return items
        if request.family is None:
            raise InputError("goes-with", "family", other="choices")
        product = self._catalogue.product(request.family)
        stated = Reading(read_choices(product, request.choices), 0)
        return [*items, Item(product, 0, 0, stated, is_fragment=not request.choices)]

    def _part(
        self, item: Item, request: ValidateRequest | None, families: Collection[Product], language: Language
    ) -> Result:
        if request and request.duty:
            raise InputError("line-part-with-duty", "duty")
        return part_result(item.parts, families, self._version, language)

    def _check_words(
        self, text: str, items: Sequence[Item], item: Item, result: Result, language: Language
    ) -> None:
        for named in items:
            text = text[: named.start] + FIELD_BREAK * (named.end - named.start) + text[named.end :]
        if not text.strip(FIELD_BREAK) or result["verdict"] == "invalid":
            return
        product = item.product or item.parts[0].product
        if product not in self._mentions:
            self._mentions[product] = Mentions(product.family)
        if words := next(self._mentions[product].disagreeing(text, result["choices"]), None):
            message = say("line-words-disagree", language, words=clip(words))
            raise _UnclearError(explain.finding("text-disagrees", "invalid", message), item)


def _one_of(items: Sequence[Item], text: str, language: Language) -> Item:
    """The item id and the description may both hold the code, or one of them just its start."""
    full = [item for item in items if not item.is_fragment] or items[:1]
    for item in full:
        if item.flaw:
            phrase, values = item.flaw
            raise _UnclearError(
                explain.finding("unreadable-code", "invalid", say(phrase, language, **values)), item
            )
        if item.reading and item.reading.problem:
            raise _UnclearError(
                explain.unreadable(text.replace(FIELD_BREAK, "|"), item.reading.problem, language), item
            )
    if len(items) == 1:
        return items[0]
    fullest = max(full, key=lambda item: len(_choices(item)))
    for other in items:
        if other is not fullest and not _repeats(other, fullest):
            first, second = (
                clip(text[i.start : i.end].strip() or str(_choices(i)))
                for i in sorted((fullest, other), key=lambda i: i.start)
            )
            raise _UnclearError(
                explain.finding(
                    "two-items", "invalid", say("line-two-items", language, first=first, second=second)
                ),
                fullest,
            )
    return fullest


def _choices(item: Item) -> Choices:
    return item.parts[0].reading.choices if item.parts else item.reading.choices if item.reading else {}


def _repeats(other: Item, fullest: Item) -> bool:
    """Whether `other` says nothing that `fullest` does not."""
    if other.product is not fullest.product and None not in (other.product, fullest.product):
        return False
    if fullest.product is None or fullest.is_part:
        same_part = other.is_fragment or (bool(other.parts) and other.parts[0].part is fullest.parts[0].part)
        return same_part and _choices(other).items() <= _choices(fullest).items()
    model = fullest.product.model
    whole, theirs = (settle(model, _choices(item), model.unrestricted) for item in (fullest, other))
    # A complete code also says what it leaves out: without CR, the tyre is natural rubber.
    return (_choices(other) if theirs.missing else theirs.choices).items() <= whole.choices.items()


def _meant(item: Item) -> str | None:
    if item.product is None or item.meant is None:
        return None
    settled = settle(item.product.model, item.meant.choices, item.product.model.unrestricted)
    designation, order_code = item.product.writer.codes(settled)
    return None if settled.verdict == "invalid" else order_code or designation
