"""Works out the price of one piece and its discount, and holds them against the line's amount."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from math import prod
from typing import NamedTuple

from couplings.answers.sale.prices import with_cents
from couplings.orders.documents import words
from couplings.orders.documents.claims import Terms
from couplings.orders.documents.commercial.labels import currencies_in
from couplings.orders.documents.model import DecimalMark
from couplings.orders.documents.numbers import figures_in, is_product, readings
from couplings.orders.documents.tables.cells import Number

_HUNDRED = Decimal(100)
_DECIMALS = 6
_PER = re.compile(r"/|\b(?i:per|pro|je)\b|(?<=[0-9]) [A-Z]{3} (?=[0-9])")
"""SAP prints the price unit after the currency: "3.390,00 EUR 100 ST"."""
_CREDIT = re.compile(r"^\W{0,5}(?:[A-Z]{3} ?)?[-−(] ?\W?[0-9]|[.,][0-9]{2}(?:-| ?CR\b)")
_MOST_FIGURES = 4


class Priced(NamedTuple):
    price: Decimal | None = None
    discount: Decimal | None = None
    unsure: str = ""
    """"price" or "discount", if the line states one that cannot be settled."""


def money(amount: Decimal) -> str:
    return with_cents(round(amount, _DECIMALS))


def percent(share: Decimal) -> str:
    return f"{round(share, _DECIMALS).normalize():f}"


def _figures(text: str, mark: DecimalMark | None) -> list[list[Decimal]]:
    """The readings of each figure in the text."""
    mark = "." if isinstance(text, Number) else mark
    return [[Decimal(repr(n)) for n in readings(figure, mark)] for figure in figures_in(text)[:_MOST_FIGURES]]


def _sums(text: str, mark: DecimalMark | None) -> list[Decimal]:
    figures = _figures(text, mark)
    sign = -1 if _CREDIT.search(text) else 1
    return [sign * figure for figure in figures[0]] if len(figures) == 1 else []


def _per_piece(text: str, per: str, mark: DecimalMark | None) -> list[Decimal]:
    """As in "7,190.00/1,000", where the price shows the decimal mark of its unit."""
    price, *own = (text,) if isinstance(text, Number) else _PER.split(text, 1)
    per = own[0].strip() if own and (figures_in(own[0]) or not per) else per
    per = words.table("price unit codes").get(per, per)
    units = next(iter(_figures(per, mark)), [Decimal(1)])
    return [each / unit for each in _sums(price, mark) for unit in units if unit > 0]


def _percents(texts: Sequence[str], mark: DecimalMark | None) -> Iterator[Decimal]:
    """Discounts such as "10 + 5" follow each other. A bare 0.15 may be 15 %."""
    shares = [figure[0] for text in texts for figure in _figures(text, mark) if figure]
    if shares and max(shares) <= _HUNDRED and not any(map(currencies_in, texts)):
        yield _HUNDRED * (1 - prod((1 - share / _HUNDRED for share in shares), start=Decimal(1)))
        if len(shares) == 1 and shares[0] < 1 and "%" not in texts[0]:
            yield shares[0] * _HUNDRED


def priced(terms: Terms, quantity: float | None, mark: DecimalMark | None) -> Priced:
    each = [
        _per_piece(text, terms.per, mark) for text in terms.prices if figures_in(text) and "%" not in text
    ]
    amounts = [amount for text in terms.amounts for amount in _sums(text, mark)]
    discounts = [text for text in terms.discounts if re.search("[1-9]", text)]
    percents = list(_percents(discounts, mark))
    if not each:
        # Freight often has only its amount.
        is_lump_sum = quantity in (None, 1) and len(amounts) == 1 and not discounts
        return Priced(amounts[0] if is_lump_sum else None, percents[0] if len(percents) == 1 else None)
    if any(amounts) and quantity:
        off = [abs(found) for text in discounts for found in _sums(text, mark)]
        return _confirmed([price for prices in each for price in prices], percents, off, quantity, amounts)
    if len(each[0]) != 1:
        return Priced(unsure="price")
    [net], others = each[0], [price for prices in each[1:] for price in prices]
    if discounts and len(percents) != 1:
        return Priced(net, unsure="discount")
    # Where the line has both a list price and what the discount leaves of it, the list price goes with it.
    before = (
        price
        for price in others
        for share in percents
        if is_product(1, float(_less(price, share)), float(net))
    )
    return Priced(next(before, net), next(iter(percents), None))


def _less(price: Decimal, share: Decimal) -> Decimal:
    return price * (1 - share / _HUNDRED)


def _confirmed(
    prices: Sequence[Decimal],
    percents: Sequence[Decimal],
    off: Sequence[Decimal],
    quantity: float,
    amounts: Sequence[Decimal],
) -> Priced:
    """The price and discount that give the line's amount. `off` is the discount, read as a sum of money."""
    # A discount may stand on a row of its own, with a negative amount.
    totals, count = [*amounts, sum(amounts, Decimal(0))], Decimal(repr(quantity))

    def fits(net: Decimal) -> bool:
        return any(is_product(quantity, float(net), float(total)) for total in totals)

    shares = [
        *((price, share) for price in prices for share in percents),
        *(
            (price, round(_HUNDRED * sum_ / price / pieces, 4))
            for price in prices
            if price
            for sum_ in off
            for pieces in (count, 1)
        ),
    ]
    if found := next((pair for pair in shares if fits(_less(*pair))), None):
        return Priced(*found)
    price = next(filter(fits, prices), None)
    return Priced(price, None, "price" if price is None else "discount" if off or percents else "")
