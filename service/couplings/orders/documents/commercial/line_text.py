"""The terms that a line gives in words: "à 12,50 €", "less 5 %", "due 3 May", "Our part no. 4711"."""

import re
from collections.abc import Iterable
from functools import cache

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.claims import Claim, Terms
from couplings.orders.documents.commercial.labels import (
    PERCENT,
    article_label,
    currencies_in,
    labels_in,
    money_pattern,
    opening_date,
)
from couplings.orders.documents.model import filled

_PERCENT_REACH = 24
"""In characters after its label, as in "Rabatt % vom Brutto 7,000- %"."""
_PIECES = r"[0-9][0-9.,]{0,5}(?= ?[^\W\d]|$)(?<![.,])"
_WITH_CENTS = r"[0-9][0-9.,']{0,14}[.,][0-9]{2}(?![0-9])"
_NUMBER = r"(?=[^\s,;|]{0,20}[0-9])[^\s,;|()\[\]]{2,40}(?<![.:])"


@cache
def _price() -> re.Pattern[str]:
    money, net = money_pattern(), r"(?: net| netto)?"
    per = rf"{net} ?(?:/|{words.any_of('after prices')}) ?(?P<per>{_PIECES})?"
    label = rf"(?:@|{words.any_of('before prices')}){net}[: ]{{0,3}}"
    return re.compile(rf"(?P<label>{label})?(?P<price>{money})(?P<each>{per})?", re.IGNORECASE)


@cache
def _bare_price() -> re.Pattern[str]:
    """Without a currency, only a label with a colon shows that a figure is a price."""
    return re.compile(
        rf"{words.any_of('before prices')}: ?(?P<price>{_WITH_CENTS})(?P<per>)",
        re.IGNORECASE,
    )


@cache
def _unowned_number() -> re.Pattern[str]:
    """As in "[4711] Coupling" and "Item no.: 4711". A short number is a position."""
    return re.compile(
        rf"(?<!\S)(?:\[|{words.any_of('article labels')}\.?: ?)(?![0-9]{{1,3}}\b(?![./-]))({_NUMBER})",
        re.IGNORECASE,
    )


def terms_in(texts: Iterable[str]) -> Terms:
    text = " | ".join(texts)[: limits.LINE_TEXT_LENGTH].replace("\n", " | ")
    labels = labels_in(text)
    sums = list(_price().finditer(text))
    each = [found for found in sums if found["label"] or found["each"]] or list(_bare_price().finditer(text))
    numbers = {
        "buyer" if label["buyer"] else "supplier": number[1]
        for label in article_label().finditer(text)
        if (number := re.match(rf"[\s:#]{{1,4}}({_NUMBER})", text[label.end() :]))
    }
    percents = (
        PERCENT.search(label.after.partition("|")[0][:_PERCENT_REACH])
        or re.search(rf"{PERCENT.pattern} ?$", label.before)
        for label in labels
        if label.kind == "discount"
    )
    return Terms(
        prices=filled(found["price"] for found in each),
        per=next((found["per"] for found in each if found["per"]), ""),
        discounts=filled(percent[0] for percent in percents if percent),
        deliveries=filled(opening_date(label.after) for label in labels if label.kind == "delivery"),
        buyer_article=numbers.get("buyer", ""),
        supplier_article=numbers.get("supplier", ""),
        article=next(iter(_unowned_number().findall(text)), ""),
        claims=tuple(Claim("currency", code) for found in sums for code in currencies_in(found["price"])),
    )
