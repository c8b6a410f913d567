"""Tells which column of a table holds what."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from couplings import limits
from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.commercial.labels import article_owner, labels_in
from couplings.orders.documents.model import Passage, passages_of
from couplings.wording import clip

ROLES = ("line", "code", "description", "quantity", "unit")
"""Those that a user can name."""
ColumnNames = Mapping[str, str]
ITEM = "item"
"""SAP's position, and most others' item id. The cells tell which."""


@dataclass
class Columns:
    line: int | None = None
    texts: list[int] = field(default_factory=list)
    descriptions: list[int] = field(default_factory=list)
    """Those of `texts` that hold no article numbers."""
    quantities: list[int] = field(default_factory=list)
    unit: int | None = None
    item: int | None = None
    others: dict[int, str] = field(default_factory=dict)
    """The role of each further column that has a known header."""

    @property
    def strength(self) -> int:
        """How sure it is that the row is a header."""
        others = (
            (self.line is not None)
            + (self.unit is not None)
            + min(len(self.texts) + (self.item is not None), 2)
        )
        return others + 2 * bool(self.quantities)

    def having(self, *roles: str) -> list[int]:
        return [at for at, role in self.others.items() if role in roles]

    def role_at(self, at: int) -> str:
        if at in self.texts:
            return "description" if at in self.descriptions else "code"
        return "other" if at in (self.line, self.unit, *self.quantities) else self.others.get(at, "")

    def settle_item(self, cells: Sequence[str]) -> None:
        if self.item is not None:
            numbered = sum(bool(re.fullmatch(r"[0-9]{1,6}(\.[0-9]?)?", cell)) for cell in cells)
            if self.texts and self.line is None and 2 * numbered > len(cells):
                self.line = self.item
            else:
                self.texts.insert(0, self.item)
            self.item = None


def read_column_names(parameter: str | None) -> ColumnNames:
    named = {}
    for pair in re.split(r"[,;]", parameter) if parameter else ():
        role, _, column = (part.strip() for part in pair.partition("="))
        if role.lower() not in ROLES or not column:
            raise InputError("order-columns-syntax", "columns", roles=ROLES)
        named[role.lower()] = column
    return named


def role_of(header: str) -> str:
    return ranked_role(header[: limits.VALUE_LENGTH]).partition(" ")[0]


@lru_cache(maxsize=4096)
def ranked_role(header: str) -> str:
    """ "Order Lines/Quantity", "Quantity (Items)", "Lineitem quantity" and "Menge / Quantity" are alike."""
    text = re.sub(r"^(order.?lines?|auftragspositionen|bestellpositionen)/|^lineitem ", "", header.casefold())
    text = re.sub(r"\(.*?\)|\[.*?\]", "", text)
    known = words.kinds("headers")
    if role := known.get(words.key_of(text)):
        return role
    if article_owner(text) == "supplier":
        return "code"
    if any(label.kind == "delivery" and label.is_alone for label in labels_in(text)):
        return "date"
    halves = [known.get(words.key_of(half), "") for half in re.split(r"[/\n]", text)]
    # Both halves must be known: "Quantity / Box" is no quantity.
    if len(halves) == 2 and all(halves):
        return halves[0]
    bare = words.pattern("price qualifiers").sub("", words.pattern("currencies").sub("", text))
    role = known.get(words.key_of(re.sub("[0-9]", "", bare)), "")
    return role if role in ("price", "amount") else ""


def unexplained(headers: Iterable[str]) -> list[Passage]:
    """The names that say more than a known name does, such as "Item (all without keyway)"."""
    return passages_of((name for name in headers if words.key_of(name) not in words.kinds("headers")), "head")


def unit_in(header: str) -> str:
    """As in "Quantity (kg)"."""
    bracketed = re.search(r"[(\[]\s*(?:in )?([^\W\d_][^()\[\]]{0,20})[)\]]", header[: limits.VALUE_LENGTH])
    return bracketed[1] if bracketed and not role_of(bracketed[1]) else ""


def by_headers(row: Sequence[str], named: ColumnNames) -> Columns:
    columns = Columns()
    ranked: dict[str, list[tuple[int, int]]] = {role: [] for role in ROLES}
    wanted = {name.casefold(): role for role, name in named.items()}
    for at, header in enumerate(row):
        role, _, rank = (ranked_role(header[: limits.VALUE_LENGTH]) if header else "").partition(" ")
        if header.casefold() in wanted:
            ranked[wanted[header.casefold()]].append((0, at))
        elif role == ITEM:
            columns.item = at
        elif role in ROLES and role not in named:
            ranked[role].append((int(rank or 1), at))
        elif role and role not in ROLES:
            columns.others[at] = role
    columns.texts = [at for _, at in ranked["code"] + ranked["description"]]
    columns.descriptions = [at for _, at in ranked["description"]]
    columns.quantities = [at for rank, at in ranked["quantity"] if rank == min(ranked["quantity"])[0]]
    columns.line = min(ranked["line"])[1] if ranked["line"] else None
    columns.unit = min(ranked["unit"])[1] if ranked["unit"] else None
    return columns


def place_by_position(columns: Columns, header: Sequence[str], named: ColumnNames, width: int) -> None:
    """Apply the names that are no header: letters and numbers."""
    headers = {text.casefold() for text in header}
    for role, name in named.items():
        if name.casefold() in headers:
            continue
        at = _position(name)
        if not 0 <= at < width:
            raise InputError("order-column-unknown", "columns", name=clip(name))
        if role == "quantity":
            columns.quantities = [at]
        elif role in ("code", "description"):
            columns.texts.insert(0 if role == "code" else len(columns.texts), at)
        else:
            setattr(columns, role, at)


def _position(name: str) -> int:
    if re.fullmatch(r"[0-9]{1,3}", name):
        return int(name) - 1
    return column_number(name) - 1 if re.fullmatch(r"[A-Za-z]{1,2}", name) else -1


def column_number(letters: str) -> int:
    """A is 1, and AA is 27."""
    return sum(
        (ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper()))
    )
