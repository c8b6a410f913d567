"""Decides who buys, where the goods go, and whether the order is made out to this site."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

from rapidfuzz import fuzz

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.claims import STATED, Claim, Party
from couplings.orders.documents.commercial.addresses import (
    company_name,
    country_code,
    name_key,
    pieces_of,
    vat_id,
)
from couplings.orders.documents.model import one_line

_SAME_NAME = 90
"""Of 100. It allows a slip of the pen in a long name."""
_SHORTEST_NAME = 4
_LEAST_WEIGHT = 3
"""A company that stands alone on a page needs this much to be its buyer, since it may be the addressee."""


class UnsureError(Exception):
    """The file says something about a field, but not one sure thing. `found` quotes it."""

    def __init__(self, *found: str) -> None:
        self.found = " / ".join(dict.fromkeys(filter(None, found)))


@dataclass(frozen=True)
class Seller:
    """What a site calls itself: its names, VAT ids and party ids."""

    marks: tuple[str, ...] = ()

    @classmethod
    def named(cls, text: str | None) -> "Seller":
        return cls(tuple(filter(None, map(str.strip, (text or "").split(";")))))

    def is_party(self, party: Party) -> bool:
        ids = {words.key_of(party.vat_id), words.key_of(party.id)} - {""}
        return any(words.key_of(mark) in ids or _is_same_name(mark, party.name) for mark in self.marks)


@lru_cache(maxsize=1024)
def _is_same_name(name: str, lines: str) -> bool:
    """ "Acme Drives" is "Mr Brown, ACME DRIVES North Ltd". With its legal form, a name must be whole."""
    key, is_whole = name_key(name), bool(company_name(name))
    others = map(name_key, pieces_of([lines]))
    may_start = len(key) >= 2 * _SHORTEST_NAME and not is_whole
    return bool(key) and any(
        fuzz.ratio(key, other) >= _SAME_NAME or (may_start and other.startswith(key)) for other in others
    )


def _merged(parties: Iterable[Party]) -> Party:
    """The first has the last word. An address is taken whole, from one party."""

    def filled(own: Party, other: Party) -> Party:
        address = other if (other.postcode or other.city) and not (own.postcode or own.city) else own
        rest = {
            name: getattr(own, name) or getattr(other, name) for name in ("name", "vat_id", "email", "id")
        }
        is_same_place = own.postcode == other.postcode
        country = address.country or (other.country if is_same_place else "")
        return replace(address, **rest, country=country, endpoint=own.endpoint or other.endpoint)

    party = reduce(filled, parties, Party())
    party = Party(**{name: one_line(text)[: limits.VALUE_LENGTH] for name, text in vars(party).items()})
    return replace(
        party,
        country=country_code(party.country),
        vat_id=party.vat_id and (vat_id(party.vat_id) or party.vat_id),
    )


def _values(claims: Sequence[Claim], subject: str) -> list[Party]:
    return [claim.value for claim in claims if claim.subject == subject and isinstance(claim.value, Party)]


def _texts(claims: Sequence[Claim], subject: str) -> list[str]:
    return list(dict.fromkeys(str(claim.value) for claim in claims if claim.subject == subject))


def ship_to_of(claims: Sequence[Claim]) -> Party:
    """Every delivery address that the file gives must be the same place."""
    parties = sorted(_values(claims, "ship_to"), key=lambda party: not party.postcode)
    places = {words.key_of(party.postcode or party.city) for party in parties} - {""}
    numbers = {tuple(re.findall("[0-9]+", party.street)[-1:]) for party in parties if party.street}
    ids = {party.id for party in parties if party.id} or {""}
    if parties and (len(places) > 1 or len(numbers) > 1 or (not places and (len(ids) > 1 or ids == {""}))):
        raise UnsureError(*(party.postcode or party.name or party.id for party in parties))
    if mentioned := [text for text in _texts(claims, "other_place") if words.key_of(text) not in places]:
        raise UnsureError(*(party.postcode for party in parties), *mentioned)
    return _merged(parties)


def _is_in_domain(party: Party, address: str) -> bool:
    keys = map(name_key, re.split(r"[ -]", party.name))
    first = next((key for key in keys if len(key) >= _SHORTEST_NAME), "")
    return bool(first) and first in words.key_of(address.rpartition("@")[2])


def _weighed(claims: Sequence[Claim], site: Seller) -> tuple[Counter[str], dict[str, list[Party]]]:
    """Each company's weight as the buyer, and its mentions. No seller is among them."""
    sellers, billed = _values(claims, "seller"), _values(claims, "bill_to")
    mentions: dict[str, list[Party]] = {}
    weights: Counter[str] = Counter()

    def add(party: Party, weight: int) -> None:
        is_seller = site.is_party(party) or any(_is_same_name(party.name, other.name) for other in sellers)
        if weight >= STATED or not is_seller:
            mentions.setdefault(key := name_key(party.name) or party.id, []).append(party)
            weights[key] += weight

    for subject, party, weight in claims:
        if subject == "buyer" and isinstance(party, Party):
            add(party, weight)
    # The invoice may go to a parent company, so it counts in full only where no other company stands out.
    has_favourite = max(weights.values(), default=0) + (len(weights) + len(sellers) > 1) >= _LEAST_WEIGHT
    for party in billed:
        add(party, _LEAST_WEIGHT if name_key(party.name) in weights or not has_favourite else 0)
    addresses = [*_texts(claims, "email"), *_texts(claims, "web")]
    receivers = [name_key(party.name.partition(",")[0]) for party in _values(claims, "ship_to")]
    for key, (party, *_) in mentions.items():
        weights[key] += 2 * any(_is_in_domain(party, address) for address in addresses)
        weights[key] += 3 * any(key and name.startswith(key) for name in receivers)
    return weights, mentions


def buyer_of(claims: Sequence[Claim], site: Seller) -> Party:
    """The company for which most speaks."""
    weights, mentions = _weighed(claims, site)
    if not weights:
        return Party()
    sellers, emails = _values(claims, "seller"), _texts(claims, "email")
    (key, weight), *others = weights.most_common(2)
    knows_seller = sellers or any(map(site.is_party, _values(claims, "buyer")))
    least = 0 if knows_seller else 1 if others else _LEAST_WEIGHT
    if weight < least or (others and others[0][1] == weight):
        raise UnsureError(*(party.name for party, *_ in mentions.values()))
    buyer = _merged(mentions[key])
    taken = {party.vat_id for party in (*sellers, *_values(claims, "buyer"))}
    loose = [
        found
        for found in _texts(claims, "vat_id")
        if found not in taken and not site.is_party(Party(vat_id=found))
    ]
    own = [email for email in emails if _is_in_domain(buyer, email)] or emails
    return _merged(
        [buyer, Party(vat_id=loose[0] if len(loose) == 1 else "", email=own[0] if len(own) == 1 else "")]
    )


def _addressees(claims: Sequence[Claim], buyer: Party) -> list[Party]:
    """The companies above the lines, without the buyer."""
    return [party for party in _values(claims, "addressee") if name_key(party.name) != name_key(buyer.name)]


def seller_of(claims: Sequence[Claim], buyer: Party) -> Party:
    """The seller that the file names, or else the one other company above its lines."""
    if named := _values(claims, "seller"):
        return _merged(named)
    others = _addressees(claims, buyer)
    return _merged(others) if buyer and len({name_key(party.name) for party in others}) == 1 else Party()


def other_seller(claims: Sequence[Claim], buyer: Party, site: Seller) -> str:
    """The name of whom the order is made out to, if the site has named itself and is not that party."""
    if not site.marks:
        return ""
    # An id alone may be the buyer's own number for this site.
    named = [party for party in _values(claims, "seller") if party.name or party.vat_id]
    addressed = _addressees(claims, buyer)
    strangers = named or ([] if any(map(site.is_party, addressed)) else addressed)
    return next((party.name or party.vat_id for party in strangers if not site.is_party(party)), "")
