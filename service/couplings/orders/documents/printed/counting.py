"""The quantity of a printed item, held against its deliveries and its prices."""

import re
from collections.abc import Mapping, Sequence
from itertools import product

from couplings.orders.documents import words
from couplings.orders.documents.model import DecimalMark, Notice, OrderLine, filled
from couplings.orders.documents.numbers import (
    figures_in,
    is_product,
    looks_like_quantity,
    mark_by_product,
    quantity_readings,
    readings,
    settle_quantity,
)
from couplings.orders.documents.printed.items import Item, is_delivery, is_schedule, is_total
from couplings.orders.documents.printed.placing import PlacedRow, date_pattern
from couplings.orders.documents.printed.prose import count_pattern

_PRICE_UNITS = (10, 100, 1000)
_MOST_FIGURES = 8


def inner_schedule(item: Item) -> dict[PlacedRow, str]:
    """An item may have a small table of its deliveries. Each row has its quantity, if no column does."""
    found: dict[PlacedRow, str] = {}
    has_header, is_counted = False, bool(item.rows[0].quantity)
    for row in item.rows[1:]:
        texts = [phrase.text for phrase in row.row.phrases]
        if is_counted and is_delivery(row):
            found[row] = ""
        elif row.quantity or not row.wording or not is_schedule(row):
            has_header, is_counted = False, is_counted or bool(row.quantity)
        elif not re.search("[0-9]", row.row.text) and words.pattern("deliveries").search(row.row.text):
            found[row], has_header = "", bool(words.pattern("quantity labels").search(row.row.text))
        elif date_pattern().search(row.row.text):
            counts = count_pattern().findall(date_pattern().sub("|", row.row.text))
            figures = [text for text in texts if looks_like_quantity(text)] if has_header else []
            if is_counted and (counts or figures):
                found[row] = (counts or figures)[-1]
    return found


def count(line: OrderLine, item: Item, schedule: Mapping[PlacedRow, str], mark: DecimalMark | None) -> None:
    cells = [row for row in item.rows if row.texts("quantity") and not is_total(row)]
    counted = [row for row in cells if row.quantity]
    if not counted:
        line.quantity, line.quantity_in_text = None, True
        return
    # The unit may have wrapped to a row of its own.
    line.quantity = typed = " ".join(
        filled(text for row in cells if row not in counted[1:] for text in row.texts("quantity"))
    )
    later = [*(row.quantity for row in counted[1:]), *filter(None, schedule.values())]
    prices, amounts = (
        [text for row in item.rows for text in row.texts(role)] for role in ("price", "amount")
    )
    mark = mark_by_product(typed, "".join(prices[:1]), "".join(amounts[:1])) or mark
    settle_quantity(line, mark)
    figures = [quantity_readings(text, mark) for text in (typed, *later)]
    if len(figures[0]) != 1:
        return
    stated, *deliveries = (found[0] for found in figures if len(found) == 1)
    is_scheduled = len(deliveries) == len(later) and all(map(is_delivery, counted[1:]))
    if later and is_scheduled and _fits_prices(stated + sum(deliveries), item, prices, amounts):
        line.quantity = stated + sum(deliveries)
    elif later and not (is_scheduled and sum(deliveries) == stated and len(amounts) <= 1):
        line.notices += (Notice("quantity-unsure", "quantity-several", " / ".join([typed, *later])),)
    elif _fits_prices(stated, item, prices, amounts) is False:
        line.notices += (
            Notice("quantity-unsure", "quantity-price", f"{typed} × {prices[0]} ≠ {amounts[0]}"),
        )


def _numbers(texts: Sequence[str]) -> list[float]:
    return [n for text in texts for figure in figures_in(text) for n in readings(figure)][:_MOST_FIGURES]


def _fits_prices(quantity: float, item: Item, prices: Sequence[str], amounts: Sequence[str]) -> bool | None:
    """With any discount, tax or price unit that the item shows. None if it shows too little."""
    each = _numbers([text.partition("/")[0] for text in prices])
    totals = [total for total in _numbers(amounts) if total]
    if not any(each) or not totals:
        return None
    terms = _numbers([text for row in item.rows for text in row.texts("commercial", "")])
    percents = _numbers([m for row in item.rows for m in re.findall(r"([0-9.,]{1,6}) ?%", row.row.text)])
    rates = [rate / 100 for rate in (*terms, *percents) if rate < 100]
    factors = {1.0, *(1 - rate for rate in rates), *(1 + rate for rate in rates)}
    factors |= {(1 - a) * (1 + sign * b) for a, b in product(rates, rates) for sign in (-1, 1)}
    per = {1, *(unit for unit in _PRICE_UNITS if unit in (*terms, *_numbers(prices)[1:]))}
    return any(
        is_product(quantity, price * factor / unit, total)
        for price, total, factor, unit in product(each, totals, factors, per)
    ) or any(is_product(quantity, price, total + term) for price, total, term in product(each, totals, terms))
