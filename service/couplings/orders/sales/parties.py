"""Decides who buys, where the goods go, and whether the order is made out to this site."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce

from rapidfuzz import fuzz

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.claims import STATED, Claim, Party
from couplings.orders.documents.commercial.addresses import country_code, name_key, vat_id

_SAME_NAME = 90
"""Of 100. It allows a slip of the pen in a long name."""
_SHORTEST_NAME = 4
_LEAST_WEIGHT = 2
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


def _is_same_name(one: str, other: str) -> bool:
    """ "Acme Drives" is "ACME DRIVES GmbH, Sales"."""
    shorter, longer = sorted((name_key(name.partition(",")[0]) for name in (one, other)), key=len)
    is_start = len(shorter) >= 2 * _SHORTEST_NAME and longer.startswith(shorter)
    return bool(shorter) and (is_start or fuzz.ratio(shorter, longer) >= _SAME_NAME)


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
    party = Party(
        **{name: " ".join(text.split())[: limits.VALUE_LENGTH] for name, text in vars(party).items()}
    )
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
    ids = {party.id for party in parties if not party.postcode}
    if parties and (len(places) > 1 or len(numbers) > 1 or (not places and (len(ids) > 1 or ids == {""}))):
        raise UnsureError(*(party.postcode or party.name or party.id for party in parties))
    return _merged(parties)


def _is_in_domain(party: Party, address: str) -> bool:
    name = party.name.casefold().translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"}))
    first = next(
        (word for word in map(words.key_of, re.split(r"[ -]", name)) if len(word) >= _SHORTEST_NAME), ""
    )
    return bool(first) and first in words.key_of(address.rpartition("@")[2])


def buyer_of(claims: Sequence[Claim], site: Seller) -> Party:
    """The company for which most speaks. It is neither the seller that the file names, nor this site."""
    sellers = _values(claims, "seller")
    mentions: dict[str, list[Party]] = {}
    weights: Counter[str] = Counter()
    for _, party, weight in sorted(
        (c for c in claims if c.subject == "buyer"), key=lambda claim: -claim.weight
    ):
        assert isinstance(party, Party)
        is_seller = site.is_party(party) or any(_is_same_name(party.name, other.name) for other in sellers)
        if weight >= STATED or not is_seller:
            mentions.setdefault(key := name_key(party.name) or party.id, []).append(party)
            weights[key] += weight
    emails = _texts(claims, "email")
    for key, (party, *_) in mentions.items():
        weights[key] += 2 * any(
            _is_in_domain(party, address) for address in (*emails, *_texts(claims, "web"))
        )
        weights[key] += 3 * any(_is_same_name(party.name, other.name) for other in _values(claims, "ship_to"))
    if not weights:
        return Party()
    (key, weight), *others = weights.most_common(2)
    has_other_party = others or sellers or any(map(site.is_party, _values(claims, "buyer")))
    if (others and others[0][1] == weight) or weight < (not sellers if has_other_party else _LEAST_WEIGHT):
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


def seller_of(claims: Sequence[Claim], buyer: Party) -> Party:
    """The seller that the file names, or else the one other company above its lines."""
    if named := _values(claims, "seller"):
        return _merged(named)
    others = [party for party in _values(claims, "addressee") if not _is_same_name(party.name, buyer.name)]
    return _merged(others) if buyer and len({name_key(party.name) for party in others}) == 1 else Party()


def other_seller(claims: Sequence[Claim], buyer: Party, site: Seller) -> str:
    """The name of whom the order is made out to, if the site has named itself and is not that party."""
    named = _values(claims, "seller")
    candidates = named or [p for p in _values(claims, "addressee") if not _is_same_name(p.name, buyer.name)]
    if not site.marks or any(map(site.is_party, candidates)):
        return ""
    # An id alone may be the buyer's own number for this site.
    return next((party.name or party.vat_id for party in candidates if party.name or party.vat_id), "")
