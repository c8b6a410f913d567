"""The quantity of a printed item, held against its deliveries and its prices."""

import re
from collections.abc import Mapping

from couplings.orders.documents import words
from couplings.orders.documents.cross_checks import Prices
from couplings.orders.documents.model import DecimalMark, Notice, OrderLine, filled
from couplings.orders.documents.numbers import (
    looks_like_quantity,
    mark_by_product,
    quantity_readings,
    settle_quantity,
)
from couplings.orders.documents.printed.items import Item, is_delivery, is_schedule, is_total
from couplings.orders.documents.printed.placing import PlacedRow, date_pattern
from couplings.orders.documents.printed.prose import count_pattern

_PRICE_ROLES = (("price",), ("amount",), ("commercial", ""))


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
    each, amounts, terms = (
        [text for row in item.rows for text in row.texts(*roles)] for roles in _PRICE_ROLES
    )
    prices = Prices(each, amounts, terms, " ".join(row.row.text for row in item.rows))
    mark = mark_by_product(typed, "".join(prices.each[:1]), "".join(prices.amounts[:1])) or mark
    line.amount = prices.amount(mark)
    settle_quantity(line, mark)
    figures = [quantity_readings(text, mark) for text in (typed, *later)]
    if len(figures[0]) != 1:
        return
    stated, *deliveries = (found[0] for found in figures if len(found) == 1)
    is_scheduled = len(deliveries) == len(later) and all(map(is_delivery, counted[1:]))
    if later and is_scheduled and prices.confirm(stated + sum(deliveries)):
        line.quantity = stated + sum(deliveries)
    elif later and not (is_scheduled and sum(deliveries) == stated and len(prices.amounts) <= 1):
        line.notices += (Notice("quantity-unsure", "quantity-several", " / ".join([typed, *later])),)
    else:
        line.notices += prices.contradiction(stated, typed)
