"""Puts offers in order across the families, and says why each has its place."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import lru_cache
from math import inf

from couplings.answers.selection.shapes import Offer
from couplings.requests import Sort
from couplings.wording import Language, say

Key = tuple[float | Decimal, ...]


class Ranking:
    """A coupling that the maker must confirm never leads by being light, small or cheap."""

    def __init__(self, for_engines: frozenset[str]) -> None:
        """`for_engines` are the families that go first. It is empty unless the driver is an engine."""
        self._for_engines = for_engines

    def key(self, sort: Sort) -> Callable[[Offer], Key]:
        return {"rank": self._by_rank, "mass": _by_mass, "diameter": _by_diameter, "price": _by_price}[sort]

    def _by_rank(self, offer: Offer) -> Key:
        return (
            offer["verdict"] != "valid",
            offer["family"] not in self._for_engines,
            offer["mass_kg"] or inf,
            offer["outside_diameter_mm"] or inf,
        )

    def rank(self, offers: Sequence[Offer], language: Language) -> None:
        ranked = sorted(offers, key=self._by_rank)
        for place, offer in enumerate(ranked, 1):
            offer["rank"] = place
            offer["rank_reason"] = _reason(
                self._phrase(offer, ranked[0]), offer["mass_kg"], ranked[0]["mass_kg"], language
            )

    def _phrase(self, offer: Offer, first: Offer) -> str:
        if offer["verdict"] != "valid":
            return "first-on-request" if offer is first else "on-request"
        for_engines = offer["family"] in self._for_engines
        if first["family"] in self._for_engines and not for_engines:
            return "not-for-engines"
        if offer["mass_kg"] is None:
            return "no-mass"
        if offer is first:
            return "first-for-engines" if for_engines else "first"
        return "as-heavy" if offer["mass_kg"] == first["mass_kg"] else "heavier"


@lru_cache(maxsize=4096)
def _reason(phrase: str, mass: float | None, first_mass: float | None, language: Language) -> str:
    return say(f"rank-{phrase}", language, mass=mass, first=first_mass)


def _by_mass(offer: Offer) -> Key:
    return offer["verdict"] != "valid", offer["mass_kg"] or inf, offer["outside_diameter_mm"] or inf


def _by_diameter(offer: Offer) -> Key:
    return offer["verdict"] != "valid", offer["outside_diameter_mm"] or inf, offer["mass_kg"] or inf


def _by_price(offer: Offer) -> Key:
    price = sale["price"] if (sale := offer.get("sale")) else None
    return offer["verdict"] != "valid", price is None, Decimal(price or 0)
