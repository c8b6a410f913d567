"""Reads the columns of a table that have a line's terms, or repeat the order's head in each row."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import cast

from couplings.orders.documents import words
from couplings.orders.documents.claims import NO_TERMS, Claim, Party, StatedPart, Subject, Terms
from couplings.orders.documents.commercial.addresses import address_in, company_name, pieces_of
from couplings.orders.documents.commercial.labels import article_owner, currencies_in, labels_in
from couplings.orders.documents.model import Passage, filled, passages_of
from couplings.orders.documents.numbers import figures_in
from couplings.orders.documents.tables.cells import MarkedRow, Number, Row, cell

_PER = re.compile(r"(?:/|\b(?:per|pro|je)) ?([0-9][0-9.,]{1,5})", re.IGNORECASE)
_ARTICLE_NUMBER = re.compile(r"\S+|[A-Z]{1,3} [0-9./-]{3,}|[0-9][0-9 ]+")
_PART = re.compile(r"([0-9]{1,15}) × (.+) \[(.*)\]")
_LONGEST_NAME = 40
PART_SEPARATOR = " + "


def part_text(part: StatedPart) -> str:
    return f"{part.quantity} × {part.name} [{part.article}]"


def _parts(text: str) -> Iterator[StatedPart]:
    for piece in re.split(rf"(?<=\]){re.escape(PART_SEPARATOR)}", text) if text else ():
        found = _PART.fullmatch(piece)
        yield StatedPart(found[2], found[3], found[1]) if found else StatedPart(piece, "", "")


def party_field(name: str) -> tuple[str, str] | None:
    """ "Liefer-PLZ" is the postcode of the delivery address."""
    key = words.key_of(name)
    fields = {"": "address", **words.kinds("party fields")}
    found = (
        (party, fields[key.removeprefix(start)])
        for start, party in words.kinds("party columns").items()
        if key.startswith(start) and key.removeprefix(start) in fields
    )
    return next(found, None)


def _names_article(name: str) -> bool:
    """As in "Art.-Nr. Acme", where the last word may be the buyer's name."""
    label = rf"{words.any_of('article words')}[\s.-]{{0,3}}{words.any_of('article number words')}\.?"
    return bool(re.fullmatch(rf"{label} \w+|\w+ {label}", name, re.IGNORECASE))


@lru_cache(maxsize=1024)
def _kind(name: str, role: str) -> str:
    """`role` is what the table's reader takes the column for."""
    if kind := words.kinds("export columns").get(words.key_of(name)) or article_owner(name):
        return kind
    spaced = re.sub("_|(?<=[a-z])(?=[A-Z])", " ", name[:_LONGEST_NAME])
    labelled = [label.kind for label in labels_in(spaced)]
    if role in ("price", "amount") or "list price" in labelled:
        kind = "list price" if "list price" in labelled else role
        return f"gross {role or 'price'}" if words.pattern("with tax").search(name) else kind
    if role in ("code", "item") or (not role and _names_article(name)):
        return "article"
    if role not in ("", "date", "commercial"):
        return ""
    return _other_kind(name, labelled, is_date=role == "date")


def _other_kind(name: str, labelled: Sequence[str], *, is_date: bool) -> str:
    if words.pattern("bare date labels").fullmatch(name):
        return "any date"
    if words.kinds("labels").get(words.key_of(name)) == "per":
        return "per"
    if words.pattern("not deliveries").search(name):
        return ""
    known = (kind for kind in labelled if kind in ("date", "delivery", "currency", "discount"))
    return next(known, "delivery" if is_date or words.pattern("date words").search(name) else "")


class TermColumns:
    def __init__(self, header: Sequence[str], roles: Sequence[str]) -> None:
        self._header = header
        self._kinds: dict[str, list[int]] = defaultdict(list)
        self._parties: dict[str, dict[str, int]] = defaultdict(dict)
        for at, (name, role) in enumerate(zip(header, roles, strict=True)):
            if not role and (named := party_field(name)):
                self._parties[named[0]][named[1]] = at
            elif kind := _kind(name, role):
                self._kinds[kind].append(at)
        # Beside an order's number, a bare "Date" is that order's. Otherwise it is the line's.
        is_of_order = "order" in roles or "delivery" in self._kinds
        self._kinds["date" if is_of_order else "delivery"] += self._kinds.pop("any date", [])
        if "supplier" in self._kinds:
            self._kinds["buyer"] = self._kinds["buyer"] or self._kinds.pop("article", [])
        self._prices = self._kinds["price"] + self._kinds["list price"]
        self._per = next((found[1] for at in self._prices if (found := _PER.search(header[at]))), "")
        self._is_bare = not self._parties and {k for k, some in self._kinds.items() if some} <= {"article"}
        self._of_head = {at for fields in self._parties.values() for at in fields.values()}
        """The columns with names and addresses, which say nothing about the goods."""
        self.taken = {
            *self._of_head,
            *(at for kind in ("notes", "parts", "language") for at in self._kinds[kind]),
        }

    def head_claims(self) -> Iterator[Claim]:
        if not self._kinds["language"]:
            yield Claim("wording", " ".join(self._header))
        for at in (*self._prices, *self._kinds["amount"]):
            yield from (Claim("currency", code) for code in currencies_in(self._header[at]))
        if self._kinds["gross price"] and not self._prices:
            yield Claim("gross", self._header[self._kinds["gross price"][0]])

    def terms(self, row: Row) -> Terms:
        numbers = [text for text in self._cells(row, "article") if _ARTICLE_NUMBER.fullmatch(text)]
        article = numbers[0] if len(numbers) == 1 else ""
        if self._is_bare:
            return Terms(article=article) if article else NO_TERMS
        prices = tuple(cell(row, at) for at in self._prices)
        amounts = self._cells(row, "amount")
        return Terms(
            prices if amounts or any(map(figures_in, prices[:1])) else (),
            self._first(row, "per") or self._per or "".join(_PER.findall(" ".join(self._formats(row)))[:1]),
            tuple(self._discounts(row)),
            amounts,
            self._cells(row, "delivery"),
            self._first(row, "buyer"),
            self._first(row, "supplier"),
            article,
            tuple(_parts(self._first(row, "parts"))),
            tuple(self._claims(row, [*prices, *amounts])),
        )

    def passages(self, row: Row) -> tuple[Passage, ...]:
        names = passages_of((row[at] for at in self._of_head if at < len(row)), "head")
        return (
            *names,
            *passages_of(self._cells(row, "language"), "head"),
            *passages_of(self._cells(row, "notes")),
        )

    def _cells(self, row: Row, kind: str) -> tuple[str, ...]:
        return tuple([text for at in self._kinds[kind] if (text := cell(row, at))])

    def _first(self, row: Row, kind: str) -> str:
        return next(iter(self._cells(row, kind)), "")

    def _discounts(self, row: Row) -> Iterator[str]:
        for at in (at for at in self._kinds["discount"] if cell(row, at)):
            if isinstance(row, MarkedRow) and "%" in row.units.get(at, ""):
                yield Number(f"{float(row[at]) * 100:g}%")
            else:
                is_percent = re.search("%|perc|proz", self._header[at], re.IGNORECASE)
                yield type(row[at])(f"{row[at]}%") if is_percent else row[at]

    def _formats(self, row: Row) -> tuple[str, ...]:
        """A workbook may show a price's currency and unit by the cell's number format."""
        return filled(row.units.get(at) for at in self._prices) if isinstance(row, MarkedRow) else ()

    def _claims(self, row: Row, sums: Sequence[str]) -> Iterator[Claim]:
        for subject in ("date", "currency", "language"):
            yield from (Claim(subject, text) for text in self._cells(row, subject))
        shown = self._formats(row)
        yield from (Claim("currency", code) for text in (*sums, *shown) for code in currencies_in(text))
        for subject, fields in self._parties.items():
            cells = tuple((field, text) for field, at in fields.items() if (text := cell(row, at)))
            if party := party_from(cells, is_address=subject == "ship_to"):
                yield Claim(cast("Subject", subject), party)


@lru_cache(maxsize=256)
def party_from(cells: tuple[tuple[str, str], ...], *, is_address: bool) -> Party:
    """A column named only "Buyer" may have a whole address, a company, or just a person."""
    fields = dict(cells)
    if whole := fields.pop("address", ""):
        party, _ = address_in(pieces_of([whole]))
        if party:
            return party
        if is_address or company_name(whole) or "postcode" in fields:
            fields.setdefault("street" if "name" in fields else "name", whole)
    return Party(**fields)
