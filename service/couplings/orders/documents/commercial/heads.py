"""What the text round the lines of a page, a sheet or a mail says of the order's dates and currency."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache

from couplings.orders.documents import words
from couplings.orders.documents.claims import FALLBACK, LIKELY, STATED, Claim
from couplings.orders.documents.commercial.dates import dates_in
from couplings.orders.documents.commercial.labels import (
    PERCENT,
    Label,
    currencies_in,
    has_only_filler,
    labels_in,
    opening_date,
)
from couplings.orders.documents.commercial.parties import party_claims
from couplings.orders.documents.commercial.places import Spot, spots_in
from couplings.orders.documents.heads import order_number
from couplings.orders.documents.printed.layout import TextRow

_LONGEST_VALUE = 45
"""In characters. A longer text beside a label is a sentence."""
_PLACE = re.compile(r"(?:[^\d:,]{2,30},(?: den| am| \w+day| \w+tag,?| Mittwoch,?)? )?")


def claims_in(rows: Sequence[TextRow], below: Collection[TextRow]) -> list[Claim]:
    """`below` are those of the rows that stand under the order's lines."""
    spots = spots_in(rows)
    claims = [claim for spot in spots for claim in _claims_at(spot, is_below=rows[spot.row] in below)]
    return list(dict.fromkeys([*claims, *party_claims(spots, below)]))


def _claims_at(spot: Spot, *, is_below: bool) -> Iterator[Claim]:
    for label in labels_in(spot.text):
        if not words.pattern("theirs").search(label.before[-12:]):
            yield from _labelled(spot, label, is_below=is_below)
    yield from _unlabelled_date(spot, is_below=is_below)
    if not words.pattern("capital").search(spot.text):
        weight = LIKELY if words.pattern("totals").search(spot.rows[spot.row].text[:200]) else FALLBACK
        yield from (Claim("currency", code, weight) for code in currencies_in(spot.text))
    if per := _price_unit().search(spot.text):
        yield Claim("per", per[1])
    # A form may answer the label "Prices incl. VAT" with no.
    if (tax := _includes_tax().search(spot.text)) and all(
        words.is_set(answer) for answer in (spot.text[tax.end() :].strip(" .:"), *_values(spot)) if answer
    ):
        yield Claim("gross", spot.text)


@cache
def _price_unit() -> re.Pattern[str]:
    """As in "All prices are per 100 pieces"."""
    return re.compile(
        rf"{words.any_of('price words')}[^0-9]{{1,30}}\b(?:per|pro|je) (1[0.,]{{1,3}}0?)(?![0-9])",
        re.IGNORECASE,
    )


@cache
def _includes_tax() -> re.Pattern[str]:
    prices, includes, tax = map(words.any_of, ("price words", "with tax", "tax words"))
    between = r"(?:(?!\b(?:not|nicht|excl|exkl|zzgl|plus))[^;]){0,25}?"
    return re.compile(
        rf"{prices}{between}{includes}{between}{tax}|{words.any_of('contains tax')}", re.IGNORECASE
    )


def _values(spot: Spot) -> list[str]:
    """What stands beside a label, and then what stands under it."""
    texts = (other.text.lstrip(": ") for other in (spot.beside(), spot.under()) if other)
    return [text for text in texts if len(text) <= _LONGEST_VALUE]


def _labelled(spot: Spot, label: Label, *, is_below: bool) -> Iterator[Claim]:
    elsewhere = _values(spot) if has_only_filler(label.after) else []
    if label.kind == "date":
        found = opening_date(label.after) or _first_date([label.after] * label.has_colon + elsewhere)
        yield from [Claim("date", found)] if found else []
    elif label.kind == "delivery" and not words.pattern("not deliveries").search(label.before[-30:]):
        found = next(filter(None, map(opening_date, [label.after, *elsewhere])), "")
        # A date for one line only is not the order's.
        is_for_one = re.search(rf"{words.any_of('positions')}\.? ?[0-9]", spot.text, re.IGNORECASE)
        yield from [Claim("delivery", f"{is_for_one[0]}: ?" if is_for_one else found)] if found else []
    elif label.kind == "currency":
        codes = (code for text in [label.after, *elsewhere] for code in currencies_in(text))
        yield from [Claim("currency", code) for code in codes][:1]
    elif label.kind == "discount" and (is_below or label.is_alone or not label.before):
        row = spot.rows[spot.row].text
        if not words.pattern("cash discounts").search(row) and (percent := PERCENT.search(row)):
            yield Claim("discount", percent[0])


def _first_date(texts: Sequence[str]) -> str:
    """A value may have the order's number before its date, but no label of its own."""
    typed = (found for text in texts if not labels_in(text) for found in dates_in(text))
    return next((found.text for found in typed if found.has_year), "")


def _unlabelled_date(spot: Spot, *, is_below: bool) -> Iterator[Claim]:
    text = spot.text
    if bare := words.pattern("bare date labels").match(text):
        rest = text[bare.end() :].strip(" .:-")
        if found := opening_date(rest) if rest else _first_date(_values(spot)):
            # Under the lines, a date belongs to a signature.
            yield Claim("date", found, FALLBACK if is_below else LIKELY)
    for typed in (typed for typed in dates_in(text) if typed.has_year):
        before, after = text[: typed.start], text[typed.start + len(typed.text) :]
        dated = re.search(rf"(\S+?),? {words.any_of('dated')}:? $", before, re.IGNORECASE)
        if dated and (number := order_number([before])) and number.endswith(dated[1].lstrip("#")):
            yield Claim("date", typed.text, STATED - 1)
        elif _PLACE.fullmatch(before) and not after.strip(" .") and not is_below and not _has_label(spot):
            yield Claim("date", typed.text, LIKELY - 1)


def _has_label(spot: Spot) -> bool:
    """Whether a date that stands alone belongs to the text before or above it."""
    near = (other.text for other in (spot.beside(-1), spot.above()) if other)
    return any(
        words.pattern("about dates").search(text)
        or any(label.kind == "delivery" for label in labels_in(text))
        for text in near
    )
