"""Finds the companies and addresses round an order's lines, and weighs which company is the buyer."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice, takewhile
from typing import cast

from couplings.orders.documents import words
from couplings.orders.documents.claims import LIKELY, Claim, Party, Subject
from couplings.orders.documents.commercial.addresses import (
    EMAIL,
    WEB,
    address_in,
    company_name,
    name_key,
    pieces_of,
    vat_ids_in,
)
from couplings.orders.documents.commercial.columns import party_field, party_from
from couplings.orders.documents.commercial.labels import Label, labels_in
from couplings.orders.documents.commercial.places import Spot
from couplings.orders.documents.printed.layout import Phrase, TextRow

_PARTY_LABELS = ("ship_to", "delivery", "seller", "buyer", "bill_to", "carrier")
_MOST_LINES, _LONGEST_LINE = 9, 12
"""Of an address with its contacts; in words."""
_MOST_COMPANIES = 24
"""Each mention counts, such as that in the footer of each page."""


@dataclass
class _Block:
    """A company or an address, with the lines under it."""

    spots: list[Spot]
    party: Party
    is_one_line: bool = False


def party_claims(spots: Sequence[Spot], below: Collection[TextRow]) -> Iterator[Claim]:
    taken: set[Phrase] = set()
    yield from _form_claims(spots)
    for spot in spots:
        for label in (label for label in labels_in(spot.text) if label.kind in _PARTY_LABELS):
            if spot.phrase not in taken and (block := _labelled_block(spot, label)):
                taken.update(own.phrase for own in block.spots)
                yield from _labelled_claims(label.kind, block.party)
    blocks: list[_Block] = []
    for spot in spots:
        if spot.phrase not in taken and len(blocks) < _MOST_COMPANIES and (block := _company_block(spot)):
            taken.update(own.phrase for own in block.spots)
            blocks.append(block)
    for block in blocks:
        is_below = block.spots[0].rows[block.spots[0].row] in below
        yield Claim(
            "buyer",
            block.party,
            _weight(
                block, spots, is_first=block is blocks[0] and _is_above_the_rest(blocks), is_below=is_below
            ),
        )
        if not is_below:
            yield Claim("addressee", block.party, LIKELY)
    for spot in (spot for spot in spots if spot.phrase not in taken):
        yield from (Claim("email", address) for address in EMAIL.findall(spot.text))
        yield from (Claim("web", domain) for domain in WEB.findall(spot.text))
        near = [other.text for other in (spot.above(), spot.beside(-1)) if other and len(spot.text) < 25]
        yield from (Claim("vat_id", found) for found in vat_ids_in(" ".join([*near, spot.text])))


def _is_above_the_rest(blocks: Sequence[_Block]) -> bool:
    tops = [block.spots[0].phrase.words[0] for block in blocks[:2]]
    return len(tops) == 1 or abs(tops[1].y - tops[0].y) > tops[0].size


def _form_claims(spots: Sequence[Spot]) -> Iterator[Claim]:
    """A form may have a row for each field of an address, such as "Delivery postcode"."""
    fields: dict[str, dict[str, str]] = defaultdict(dict)
    for spot in spots:
        if (named := party_field(spot.text)) and (value := spot.beside()) and not party_field(value.text):
            near = (labels_in(other.text) for other in (spot.above(), spot.beside(-1)) if other)
            is_addressed = any(
                label.kind == "seller" and label.is_alone for labels in near for label in labels
            )
            fields["seller" if is_addressed and named[0] == "buyer" else named[0]][named[1]] = value.text
    for subject, own in fields.items():
        if own.keys() & {"postcode", "name"} or company_name(own.get("address", "")):
            party = party_from(tuple(own.items()), is_address=subject == "ship_to")
            # A bare "Company" may also name the one to whom the form is addressed.
            is_bare = subject == "buyer" and own.keys() == {"address"}
            yield Claim("bill_to" if is_bare else cast("Subject", subject), party)


def _labelled_claims(kind: str, party: Party) -> Iterator[Claim]:
    if kind in ("ship_to", "delivery"):
        yield Claim("ship_to", party)
    elif kind == "seller":
        yield Claim("seller", party)
    elif kind != "carrier" and (name := _company_in(party)):
        yield Claim("buyer" if kind == "buyer" else "bill_to", replace(party, name=name))


def _company_in(party: Party) -> str:
    """The company among an address's lines. Without a legal form, only a single line is a sure name."""
    lines = pieces_of([party.name])
    return next(filter(None, map(company_name, lines)), lines[0] if len(lines) == 1 else "")


def _labelled_block(spot: Spot, label: Label) -> _Block | None:
    """The address may follow its label in the same text, stand beside it, or stand under it."""
    if label.kind == "delivery":
        return _block_in_sentence(spot, label)
    is_address = label.kind in ("ship_to", "bill_to")
    # "To" and "from" are labels only at the start of a text, and "supplier no." names no company.
    if not is_address and (
        label.before or (label.after and not label.has_colon and not company_name(label.after))
    ):
        return None
    starts = [(spot, label.after)]
    if not label.after and (beside := spot.beside()) and not _ends_block(beside, spot):
        is_near = beside.phrase.left - spot.phrase.right < 12 * spot.phrase.size
        under = spot.under()
        # Under a label of a list stands the next label, or nothing.
        starts.insert(0 if is_near and (not under or _ends_block(under, spot)) else 1, (beside, beside.text))
    blocks = [_block(start, text) for start, text in starts]
    # A name alone counts only where its place leaves no doubt that it is the label's.
    named = (block for block in blocks[:1] if company_name(block.party.name))
    if block := next(
        chain((block for block in blocks if block.party.city or block.party.postcode), named), None
    ):
        block.spots.append(spot)
        return block
    is_unread = label.kind == "ship_to" and label.has_colon and not label.before
    return _Block([spot], Party()) if is_unread and (label.after or spot.beside()) else None


def _block_in_sentence(spot: Spot, label: Label) -> _Block | None:
    """As in "Please deliver by 3 May to our works, …" and "Delivery: Store, …"."""
    if words.pattern("collected").search(label.after):
        return None
    _, *towards = words.pattern("towards").split(label.after)
    block = _block(spot, towards[-1].strip(": ") if towards else label.after)
    return block if block.party.postcode and (towards or (label.has_colon and block.is_one_line)) else None


def _company_block(spot: Spot) -> _Block | None:
    """It starts at a name with a legal form, or at a line that has a name, a street and a town."""
    pieces = pieces_of(own.text for own in spot.run())
    at = next((at for at, piece in enumerate(pieces) if company_name(piece)), None)
    if at is None:
        return _block_without_form(spot, pieces)
    name = " ".join(filter(None, [_wrapped_start(spot) if at == 0 else "", company_name(pieces[at])]))
    if words.pattern("bystanders").search(name) or _is_only_a_form(name):
        return None
    block = _block(spot, ", ".join([name, *pieces[at + 1 :]]))
    block.party = replace(block.party, name=name)
    block.spots += spot.run()[1:]
    return block


def _is_only_a_form(name: str) -> bool:
    """As in "GmbH & Co. KG". `name_key` drops a legal form only after a word, so it is given one."""
    return not name_key(f"x {name}")[1:]


def _block_without_form(spot: Spot, pieces: Sequence[str]) -> _Block | None:
    """A public body has no legal form. Its name opens the page, or a line that has its whole address."""
    if len(pieces) < 3 and spot.row > 0:
        return None
    block = _block(spot, ", ".join(pieces))
    name = block.party.name
    is_name = (
        name
        and not labels_in(name)
        and not re.search("[0-9,]", name)
        and words.key_of(name) not in words.kinds("titles")
    )
    return block if is_name and block.party.postcode and (block.is_one_line or spot.row == 0) else None


def _wrapped_start(spot: Spot) -> str:
    """The first line of a name that a narrow column has wrapped."""
    above = spot.above()
    if not above or labels_in(above.text) or any(map(str.isdigit, above.text)) or company_name(above.text):
        return ""
    if _is_only_a_form(spot.text):
        return above.text
    is_alike = spot.rows[spot.row].page and abs(above.phrase.size - spot.phrase.size) < 0.1
    is_wrapped = len(spot.text.split()) < 3 and len(above.text) > len(spot.text) and above.text.istitle()
    return above.text if is_alike and is_wrapped and not above.above() else ""


def _is_label(spot: Spot) -> bool:
    labels = (label for label in labels_in(spot.text) if label.kind != "vat_id")
    return spot.text.endswith(":") or any(
        label.is_alone or (label.has_colon and not label.before) for label in labels
    )


def _ends_block(spot: Spot, start: Spot) -> bool:
    """Whether the text is a label, or the value of the next label in a list of them."""
    left, first_label = spot.beside(-1), start.beside(-1)
    is_next_value = (
        left and first_label and spot.row != start.row and _is_label(left) and _is_label(first_label)
    )
    return bool(is_next_value) or _is_label(spot)


def _block(start: Spot, first_line: str) -> _Block:
    below = takewhile(lambda spot: not _ends_block(spot, start), islice(start.column_from(), _MOST_LINES))
    spots = [start, *takewhile(lambda spot: len(spot.text.split()) <= _LONGEST_LINE, below)]
    lines = [pieces_of([text]) for text in (first_line, *(spot.text for spot in spots[1:]))]
    # A second company starts the next block, unless the goods go to it.
    others = [
        at
        for at, pieces in enumerate(lines)
        if any(company_name(p) and "c/o" not in p.lower() for p in pieces)
    ]
    lines = lines[: others[1]] if len(others) > 1 else lines
    pieces = [piece for line in lines for piece in line]
    without_contacts = [piece for piece in pieces if not _is_contact(piece)]
    party, length = address_in(without_contacts)
    if not length:
        party, length = Party(company_name(pieces[0]) if pieces else ""), 1
    address = without_contacts[:length]
    last = max((at for at, line in enumerate(lines) if address and address[-1] in line), default=0)
    while last + 1 < len(lines) and any(map(_is_contact, lines[last + 1])):
        last += 1
    text = " | ".join(piece for line in lines[: last + 1] for piece in line)
    party = replace(party, email=next(iter(EMAIL.findall(text)), ""), vat_id=next(vat_ids_in(text), ""))
    return _Block(spots[: last + 1], party, bool(party.city) and address[-1] in lines[0])


def _is_contact(piece: str) -> bool:
    is_labelled = words.pattern("contact labels").match(piece) or words.pattern("labels", "vat_id").match(
        piece
    )
    return bool(is_labelled or "@" in piece or piece[0] == "+")


def _weight(block: _Block, spots: Sequence[Spot], *, is_first: bool, is_below: bool) -> int:
    """A letter names its writer in its letterhead, over the address window and at its foot."""
    start, party = block.spots[0], block.party
    first_word = words.key_of(party.name.split()[0])
    lines = [spot.text for spot in (*block.spots, *islice(start.column_from(-1), 1))]
    logos = (
        spot for spot in spots if spot.phrase.size > 1.2 * start.phrase.size and spot.row <= start.row + 3
    )
    signs = {
        "it stands under the lines": 3 * is_below,
        "its address is one line": 2 * block.is_one_line,
        "it comes first": is_first and not is_below,
        "it opens the page": start.row == 0,
        "it gives a phone number or VAT id": any(map(_is_contact, pieces_of(lines[: len(block.spots)]))),
        "the logo has its name": 2 * any(words.key_of(logo.text).startswith(first_word) for logo in logos),
        "a label that is not known introduces it": -4 * any(line.endswith(":") for line in lines),
        "it is addressed": -3 * (not is_below and any(map(words.pattern("addressed").match, lines))),
    }
    return sum(signs.values())
