"""Tells which column of a table holds what."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from unicodedata import normalize

from couplings import limits
from couplings.errors import InputError
from couplings.wording import clip

ROLES = ("line", "code", "description", "quantity", "unit")
ColumnNames = Mapping[str, str]
"""Role → a header, a letter or a number, as the user names it."""

# Headers without case, spaces and punctuation. Of two quantities, the earlier group wins.
_HEADERS = {
    "line": [
        "line lineno linenumber lineitem lineid pos position posno posnr positionsnummer posex ebelp "
        "itemline",
        "no nr lfdnr sr srno idx zeile",
    ],
    "code": [
        "code ordercode itemcode itemid itemno itemnumber article articleno articlenumber partno "
        "partnumber part product productcode productid productno productnumber sku material materialno "
        "materialnumber matnr idnlf suppliermaterial suppliermaterialnumber vendormaterialnumber "
        "supplierpartid supplierpartnumber internalreference productinternalreference artikel artikelnr "
        "artikelnummer artnr artikelcode bestellcode materialnr materialnummer produkt sachnummer "
        "teilenummer lieferantenmaterialnummer type typ model designation coupling kupplung",
    ],
    "description": [
        "description desc itemdescription productdescription materialdescription itemname productname "
        "name text shorttext longtext txz01 maktx arktx bezeichnung bezeichnung1 bezeichnung2 "
        "artikelbezeichnung beschreibung benennung kurztext materialkurztext langtext artikeltext note "
        "notes remark remarks comment comments bemerkung bemerkungen hinweis "
        "description2 zusatztext positionstext bestelltext kommentar specification",
    ],
    "quantity": [
        "orderquantity orderqty orderedquantity orderedqty quantityordered qtyordered poquantity "
        "bestellmenge auftragsmenge kwmeng",
        "quantity qty menge productqty productuomqty",
        "anzahl anz stückzahl stück stk pcs pieces count",
    ],
    "unit": [
        "orderunit oun bme bestellmengeneinheit",
        "unit uom unitofmeasure me einheit mengeneinheit meins",
    ],
}
_RANKED = {
    word: (role, rank)
    for role, groups in _HEADERS.items()
    for rank, group in enumerate(groups)
    for word in group.split()
}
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
    bores: list[int] = field(default_factory=list)

    @property
    def strength(self) -> int:
        """How sure it is that the row is a header."""
        others = (
            (self.line is not None)
            + (self.unit is not None)
            + min(len(self.texts) + (self.item is not None), 2)
        )
        return others + 2 * bool(self.quantities)


def read_column_names(parameter: str | None) -> ColumnNames:
    named = {}
    for pair in re.split(r"[,;]", parameter) if parameter else ():
        role, _, column = (part.strip() for part in pair.partition("="))
        if role.lower() not in ROLES or not column:
            raise InputError("order-columns-syntax", "columns", roles=ROLES)
        named[role.lower()] = column
    return named


def header_key(header: str) -> str:
    """ "Order Lines/Quantity", "Quantity (Items)", "Lineitem quantity" and "Menge / Quantity" are alike."""
    text = normalize("NFC", header[: limits.VALUE_LENGTH]).casefold().replace("#", "no")
    text = re.sub(r"^(order.?lines?|auftragspositionen|bestellpositionen)/|^lineitem ", "", text)
    keys = [re.sub(r"\(.*?\)|\[.*?\]|[\W_]", "", part) for part in (text, *re.split(r"[/\n]", text))]
    # Both halves must be known: "Price / Quantity" is no quantity.
    is_bilingual = len(keys) == 3 and all(key in _RANKED or key == ITEM for key in keys[1:])
    return keys[1] if is_bilingual and keys[0] not in _RANKED else keys[0]


def by_headers(row: Sequence[str], named: ColumnNames) -> Columns:
    columns = Columns()
    ranked: dict[str, list[tuple[int, int]]] = {role: [] for role in ROLES}
    wanted = {name.casefold(): role for role, name in named.items()}
    for at, header in enumerate(row):
        key = header_key(header) if header else ""
        if role := wanted.get(header.casefold()):
            ranked[role].append((-1, at))
        elif re.fullmatch(r"(bore|bohrung)[a-z12]?(mm)?", key):
            columns.bores.append(at)
        elif key == ITEM:
            columns.item = at
        elif key in _RANKED and _RANKED[key][0] not in named:
            role, rank = _RANKED[key]
            ranked[role].append((rank, at))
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
