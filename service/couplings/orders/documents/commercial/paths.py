"""Reads the head and the terms of a structured order, by the paths in its format's table of fields.

The table has these under `reads`:

    order, line  subject or term: paths from the order, or from one of its lines
    parties      role: the path of the party. `line parties` has those that a line may have of its own.
    party        field: paths from a party

Paths are ElementTree's, and may end with an attribute. A comma parts alternatives, of which the first with a
value counts. A plus joins values. Nothing is taken, so the words in these fields are still judged.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import cast
from xml.etree.ElementTree import Element

from couplings.orders.documents import words
from couplings.orders.documents.claims import Claim, Party, Subject, Terms
from couplings.orders.documents.tables.cells import Number

Reads = Mapping[str, Mapping[str, str]]
_FIGURES = ("prices", "per", "discounts", "amounts")
_SINGLE = ("per", "buyer_article", "supplier_article")


@cache
def _parsed(paths: str) -> list[list[tuple[str, str, str]]]:
    """For each path: its first tag, the path itself, and its attribute."""
    split = ([path.partition("/@") for path in each.split(" + ")] for each in words.entries(paths))
    return [[(re.split(r"[/\[]", path)[0], path, name) for path, _, name in joined] for joined in split]


def _values(element: Element, paths: str) -> list[str]:
    for joined in _parsed(paths):
        # Looking for a child by its tag is many times faster than following a path.
        present = ((path, name) for tag, path, name in joined if tag == "." or element.find(tag) is not None)
        texts = (
            found.get(name) if name else found.text
            for path, name in present
            for found in element.iterfind(path)
        )
        if values := [value for text in texts if text and (value := text.strip())]:
            return values
    return []


def _party(element: Element, fields: Mapping[str, str]) -> Party:
    found = {field: list(dict.fromkeys(_values(element, paths))) for field, paths in fields.items()}
    return Party(
        name=", ".join(found.pop("name", ())),
        # A house number may have a field of its own.
        street=re.sub(r", (?=[0-9]\S{0,5}(?:,|$))", " ", ", ".join(found.pop("street", ()))),
        endpoint=":".join(both) if len(both := found.pop("endpoint", [])) == 2 else "",
        **{field: values[0] for field, values in found.items() if values},
    )


def _party_claims(element: Element, reads: Reads, section: str) -> Iterator[Claim]:
    for role, paths in reads.get(section, {}).items():
        alternatives = (
            [_party(each, reads["party"]) for one in path.split(" + ") for each in element.iterfind(one)]
            for path in words.entries(paths)
        )
        parties = next((found for found in alternatives if any(found)), [])
        yield from (Claim(cast("Subject", role), party) for party in parties if party)


def head_claims(order: Element, reads: Reads) -> list[Claim]:
    claims = [
        Claim(cast("Subject", subject), value)
        for subject, paths in reads["order"].items()
        for value in _values(order, paths)
    ]
    return [*claims, *_party_claims(order, reads, "parties")]


def line_terms(line: Element, reads: Reads) -> Terms:
    found = {term: _values(line, paths) for term, paths in reads["line"].items()}
    # These formats define their decimal mark: 2.000 is two.
    found |= {
        term: [Number(text.replace(",", ".")) for text in found[term]] for term in _FIGURES if term in found
    }
    claims = [Claim("currency", code) for code in found.pop("currency", ())]
    single = {term: next(iter(found.pop(term, ())), "") for term in _SINGLE}
    return Terms(
        prices=tuple(found["prices"]),
        discounts=tuple(found.get("discounts", ())),
        amounts=tuple(found.get("amounts", ())),
        deliveries=tuple(found["deliveries"]),
        per=single["per"],
        # SAP pads a number with zeros to 18 digits.
        buyer_article=re.sub(r"^0+(?=[0-9]+$)", "", number)
        if len(number := single["buyer_article"]) == 18
        else number,
        supplier_article=single["supplier_article"],
        claims=(*claims, *_party_claims(line, reads, "line parties")),
    )
