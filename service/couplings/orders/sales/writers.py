"""The formats of an export."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

import orjson

from couplings.errors import InputError
from couplings.orders.documents.claims import StatedPart
from couplings.orders.documents.commercial.columns import PART_SEPARATOR, part_text
from couplings.orders.sales import ubl_order
from couplings.orders.sales.export import Export
from couplings.orders.shapes import PartyInfo, SalesOrder
from couplings.orders.spreadsheets import Cell, as_csv, figure

ExportFormat = Literal["ubl", "csv", "json"]


def _rows(order: SalesOrder) -> Iterator[dict[str, Cell]]:
    """Each row has the whole head. The notes stand in the first only."""
    head: dict[str, Cell] = {
        "order_number": order["number"],
        "order_date": order["date"],
        "currency": order["currency"],
        "language": order["language"],
    }
    for role, party in (("buyer", order["buyer"]), ("ship_to", order["ship_to"])):
        fields = dict.fromkeys(PartyInfo.__annotations__) | dict(party or {})
        head |= {f"{role}_{name}": str(text) if text else None for name, text in fields.items()}
    for at, line in enumerate(order["lines"]):
        parts = (StatedPart(part["name"], part["article"], str(part["quantity"])) for part in line["parts"])
        yield head | {
            "line": line["line"],
            "order_code": line["order_code"],
            "description": line["text"],
            "quantity": line["quantity"],
            "unit": line["unit"],
            "seller_article": line["article"],
            "buyer_article": line["buyer_article"],
            "ordered_price": figure(line["ordered_price"]),
            "discount_percent": figure(line["discount_percent"]),
            "list_price": figure(line["list_price"]),
            "delivery_date": line["delivery_date"],
            "sold_as_parts": PART_SEPARATOR.join(map(part_text, parts)),
            "delivery_notes": "" if at else "\n\n".join(order["notes"]),
        }


def _csv(export: Export) -> bytes:
    rows = list(_rows(export.order))
    return as_csv([list(rows[0]), *(list(row.values()) for row in rows)], ",")


class Writer(NamedTuple):
    media_type: str
    suffix: str
    write: Callable[[Export], bytes]


EXPORTS: dict[ExportFormat, Writer] = {
    "ubl": Writer("application/xml", "xml", ubl_order.write),
    "csv": Writer("text/csv", "csv", _csv),
    "json": Writer("application/json", "json", lambda export: orjson.dumps(export.order)),
}


def writer_for(name: str) -> Writer:
    for known, writer in EXPORTS.items():
        if known == name:
            return writer
    raise InputError("needs-literal", "format", expected=tuple(EXPORTS))
