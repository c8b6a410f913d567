"""Fills in a checked line's commercial fields."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from couplings import limits
from couplings.answers.parts import known_parts
from couplings.catalogue import Product
from couplings.orders.documents import words
from couplings.orders.documents.claims import NO_TERMS, StatedPart
from couplings.orders.documents.model import OrderLine
from couplings.orders.documents.numbers import defined_number
from couplings.orders.sales.head import SalesHead, Unsure
from couplings.orders.sales.parties import UnsureError
from couplings.orders.sales.prices import money, percent
from couplings.orders.shapes import LineResult
from couplings.wording import LANGUAGES


def fill_in(
    result: LineResult, line: OrderLine, head: SalesHead, is_sellers: Callable[[str], bool]
) -> list[Unsure]:
    """Return the fields that stay null though the line speaks of them.

    `is_sellers` tells a code or a listed article from a number that can only be the buyer's own.
    """
    terms, unsure = line.terms, []
    if terms is NO_TERMS:
        result["ordered_price"] = result["discount_percent"] = None
        result["delivery_date"], result["buyer_article"] = head.delivery_date(terms), None
        return []
    price, discount, field = head.price(terms, result["quantity"])
    result["ordered_price"] = None if price is None else money(price)
    result["discount_percent"] = None if discount is None else percent(discount)
    if field:
        unsure.append(Unsure(field, " / ".join([*terms.prices, *terms.discounts, *terms.amounts])))
    try:
        result["delivery_date"] = head.delivery_date(terms)
    except UnsureError as error:
        result["delivery_date"] = None
        unsure.append(Unsure("delivery", error.found))
    number = terms.buyer_article
    if (
        not number
        and terms.article
        and (terms.supplier_article or not _is_code(terms.article, result, is_sellers))
    ):
        number = terms.article
    is_number = number and not words.is_placeholder(number) and words.is_set(number)
    result["buyer_article"] = number[: limits.VALUE_LENGTH] if is_number else None
    return unsure


def _is_code(text: str, result: LineResult, is_sellers: Callable[[str], bool]) -> bool:
    is_word = text.isalpha() and not text.isupper()
    return is_word or is_sellers(text) or (result["order_code"] or "").endswith(f" {text}")


def are_its_parts(stated: Sequence[StatedPart], result: LineResult, products: Mapping[str, Product]) -> bool:
    """Whether a list of parts is that of the line's coupling, in the quantities that the line needs."""
    product = products.get(result["family"] or "")
    if product is None or result["kind"] != "coupling" or not result["quantity"]:
        return False
    counts: Counter[str] = Counter()
    for part in stated:
        number = defined_number(part.quantity)
        counts[part.name] += round(number) if isinstance(number, float) and number % 1 == 0 else -1
    pieces = round(result["quantity"])
    lists = (known_parts(product.family, result["choices"], language) for language in LANGUAGES)
    return any(counts == {name: count * pieces for name, count in parts.items()} for parts in lists)
