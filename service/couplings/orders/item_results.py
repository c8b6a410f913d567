"""Turns what a line names into one result."""

from collections.abc import Callable, Collection, Sequence
from typing import Literal

from couplings import limits
from couplings.answers import findings as explain
from couplings.answers.question import ask, read_choices
from couplings.answers.shapes import Finding, Result
from couplings.answers.validation import bare_result, validate
from couplings.catalogue import Catalogue, Product
from couplings.codes.reading import Reading
from couplings.definition.options import Choices, Option
from couplings.engine.implied import settle
from couplings.errors import InputError
from couplings.orders.items import Item
from couplings.orders.lines import OrderLine
from couplings.orders.mentions import Mentions
from couplings.orders.part_results import part_result
from couplings.orders.prose import FIELD_BREAK, has_letter, searchable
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
        line: OrderLine,
        text: str,
        items: list[Item],
        ordered: Callable[[], Collection[Product]],
        language: Language,
    ) -> Judgement:
        """`text` is the line's own, and `items` are what it names."""
        request = line.request
        items = self._with_stated(items, request)
        if not items:
            return "other", bare_result("valid", None, [], self._version), None
        kind: Kind = "part" if any(item.is_part for item in items) else "coupling"
        product = items[0].product
        beside = _beside_codes(line, text, items)
        garbled = text if any(item.reading and item.reading.problem for item in items) else ""
        if (
            product
            and (beside or garbled)
            and (entry := product.reader.named_on_request(f"{beside} {garbled}"))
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
            if beside and result["verdict"] != "invalid":
                self._check_words(beside, item, result, language)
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

    def _check_words(self, beside: str, item: Item, result: Result, language: Language) -> None:
        product = item.product or item.parts[0].product
        if product not in self._mentions:
            self._mentions[product] = Mentions(product.family)
        # A taper bush fits many couplings, and its line may say which.
        is_part = item.is_part and not isinstance(item.parts[0].part.template[0], Option)
        choices = (
            result["choices"] if is_part or not item.is_part else _on_every_side(product, result["choices"])
        )
        if words := next(self._mentions[product].disagreeing(beside, choices, is_part=is_part), None):
            message = say("line-words-disagree", language, words=clip(words))
            raise _UnclearError(explain.finding("text-disagrees", "invalid", message), item)


def _on_every_side(product: Product, choices: Choices) -> Choices:
    options = product.family.options
    by_base = {options[name].base: value for name, value in choices.items()}
    return {name: by_base[option.base] for name, option in options.items() if option.base in by_base}


def _beside_codes(line: OrderLine, text: str, items: Sequence[Item]) -> str:
    """All that the line says apart from its codes. Empty where that is nothing."""
    for item in items:
        text = text[: item.start] + FIELD_BREAK * (item.end - item.start) + text[item.end :]
    others = [
        other[: limits.LINE_TEXT_LENGTH]
        for other in line.other_texts
        if other not in line.texts and has_letter(other)
    ]
    return (searchable([text, *others]) if others else text).strip(f"{FIELD_BREAK} ")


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
