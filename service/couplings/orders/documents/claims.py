"""What a file says of an order's head and of a line's commercial terms, as it was typed."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

STATED, LIKELY, FALLBACK = 10, 5, 1
"""The weight of a claim that has its own field or label, one that its place suggests, and a last resort."""


@dataclass(frozen=True)
class Party:
    name: str = ""
    street: str = ""
    postcode: str = ""
    city: str = ""
    country: str = ""
    vat_id: str = ""
    email: str = ""
    id: str = ""
    endpoint: str = ""
    """Its Peppol address, as "scheme:id"."""

    def __bool__(self) -> bool:
        return any(vars(self).values())


Subject = Literal[
    "date", "delivery", "sent", "currency", "language", "wording", "discount", "gross", "per",
    "buyer", "ship_to", "seller", "addressee", "bill_to", "vat_id", "email", "web",
    "other_day", "other_place",
]  # fmt: skip
"""`sent` is a mail's date, and `wording` is text that shows the language. `gross` and `per` say that prices
include tax, or are for so many pieces. The last two are a day or a place of delivery that a remark mentions.
"""


class Claim(NamedTuple):
    """The heaviest claims about a subject count, and must agree. Only those about a buyer add up."""

    subject: Subject
    value: str | Party
    weight: int = STATED


class StatedPart(NamedTuple):
    name: str
    article: str
    quantity: str
    """For the whole line."""


class Terms(NamedTuple):
    prices: tuple[str, ...] = ()
    """A net price comes before a list price."""
    per: str = ""
    """For how many pieces the prices are."""
    discounts: tuple[str, ...] = ()
    amounts: tuple[str, ...] = ()
    deliveries: tuple[str, ...] = ()
    buyer_article: str = ""
    supplier_article: str = ""
    article: str = ""
    """A number of which the file does not say whose it is."""
    parts: tuple[StatedPart, ...] = ()
    """What the coupling is sold as, in an export of ours that is read again."""
    claims: tuple[Claim, ...] = ()
    """What the line says about the whole order, such as its currency."""

    def filled_from(self, other: "Terms") -> "Terms":
        return Terms._make(own or theirs for own, theirs in zip(self, other, strict=True))


NO_TERMS = Terms()
