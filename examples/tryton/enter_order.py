"""Enter an order file as a draft sale in Tryton 8.

    export TRYTON_USER=admin TRYTON_PASSWORD=...
    python enter_order.py http://127.0.0.1:8000 http://127.0.0.1:8002/DATABASE order.pdf

Set COUPLINGS_API_KEY if the service asks for a key. The exit status is 0 if the sale is entered, 1 if the
order is held, 2 for any other failure, and 3 if Tryton has the order already.
"""

import argparse
import os
import re
import sys
from base64 import b64encode
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Any

import httpx

Record = dict[str, Any]

HELD, FAILED, DUPLICATE = 1, 2, 3
PRICE_STEP = Decimal("0.0001")  # By default, Tryton refuses a price with more decimals.
TIMEOUT = httpx.Timeout(360, connect=10)  # A long order takes minutes.


class EntryError(Exception):
    """Says why the order is not entered."""

    def __init__(self, message: str, status: int = FAILED) -> None:
        super().__init__(message)
        self.status = status


def post(name: str, url: str, **request: Any) -> Record:
    """Send a request to the server that messages call `name`, and return its JSON answer."""
    try:
        response = httpx.post(url, timeout=TIMEOUT, **request)
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise EntryError(f"{name} does not answer: {error}") from None
    if response.headers.get("Content-Type") == "application/problem+json":
        status = HELD if response.status_code == 409 else FAILED
        raise EntryError(f"{name} refuses the order: {response.json()['detail']}", status)
    if response.status_code == 401:
        raise EntryError(f"{name} refuses the user name or password.")
    if not response.is_success:
        raise EntryError(f"{name} answers {response.status_code} {response.reason_phrase}.")
    try:
        return dict(response.json())
    except (ValueError, TypeError):
        raise EntryError(f"{name} does not answer with a JSON object. Check its URL.") from None


def export_order(url: str, file: Path, number: str | None) -> Record:
    """Have the service read and check the file."""
    key = os.environ.get("COUPLINGS_API_KEY", "").strip()
    return post(
        "The service",
        f"{url.rstrip('/')}/v1/orders/export",
        params={"format": "json"} | ({"order": number} if number else {}),
        headers={"X-API-Key": key} if key else {},
        content=file.read_bytes(),
    )


class Tryton:
    """A session on Tryton's JSON-RPC interface. Each call is one transaction."""

    def __init__(self, url: str, user: str, password: str) -> None:
        self.url = f"{url.rstrip('/')}/rpc/"
        self.headers: dict[str, str] = {}
        user_id, token, *_ = self._send("common.db.login", user, {"password": password})
        self.headers["Authorization"] = "Session " + b64encode(f"{user}:{user_id}:{token}".encode()).decode()
        # The context names the user's company.
        self.context = self._send("model.res.user.get_preferences", True, {})

    def _send(self, method: str, *params: object) -> Any:
        request = {"id": 1, "method": method, "params": params}
        answer = post("Tryton", self.url, headers=self.headers, json=request)
        match answer:
            case {"result": result}:
                return result
            case {"error": ["UserError", [message, *_]]} | {"error": [message, *_]}:
                raise EntryError(f"Tryton refuses {method}: {message}")
        raise EntryError("Tryton does not answer with JSON-RPC. Check its URL.")

    def call(self, method: str, *params: object) -> Any:
        return self._send(f"model.{method}", *params, self.context)

    def create(self, model: str, values: Record) -> int:
        return int(self.call(f"{model}.create", [values])[0])

    def find(self, model: str, *domain: object) -> int | None:
        """Return the id of the first record that matches."""
        return next(iter(self.call(f"{model}.search", domain, 0, 1, None)), None)

    def by_code(self, model: str, code: str) -> int:
        """Return the id of a currency or a country."""
        if found := self.find(f"{model}.{model}", ("code", "=", code)):
            return found
        raise EntryError(f"Tryton has no {model} {code}. Add it there first.")


def address_values(tryton: Tryton, address: Record) -> Record:
    return {
        "street_unstructured": address["street"],
        "postal_code": address["postcode"],
        "city": address["city"],
        "country": tryton.by_code("country", address["country"]) if address["country"] else None,
    }


def find_or_create_party(tryton: Tryton, buyer: Record) -> int:
    """Look for the buyer by VAT id, and then by exact name."""
    vat_id = re.sub("[^A-Z0-9]", "", (buyer["vat_id"] or "").upper())
    searches: list[object] = []
    if vat_id:
        # Tryton stores a national type, such as gb_vat, without the country's letters.
        national = [("type", "=", f"{vat_id[:2].lower()}_vat"), ("code_compact", "=", vat_id[2:])]
        searches.append(("identifiers", "where", ["OR", ("code_compact", "=", vat_id), national]))
    if buyer["name"]:
        searches.append(("name", "=", buyer["name"]))
    for search in searches:
        found = tryton.call("party.party.search", [search], 0, 2, None)
        if len(found) > 1:
            raise EntryError(f"Several parties in Tryton match {buyer['name'] or vat_id}. Merge them first.")
        if found:
            return int(found[0])
    if not buyer["name"]:
        raise EntryError("The order does not name its buyer.")
    party = {
        "name": buyer["name"],
        "addresses": [("create", [address_values(tryton, buyer) | {"invoice": True}])],
        # The id gets no type, because Tryton refuses a typed one that fails its check. A clerk sets the type.
        "identifiers": [("create", [{"code": vat_id}] if vat_id else [])],
    }
    return tryton.create("party.party", party)


def find_or_create_address(tryton: Tryton, party: int, ship_to: Record) -> int:
    values = address_values(tryton, ship_to) | {"party": party, "party_name": ship_to["name"]}
    found = tryton.find("party.address", *[(field, "=", value) for field, value in values.items()])
    return found or tryton.create("party.address", values | {"delivery": True})


def unit_price(line: Record) -> Decimal | None:
    """Return the ordered price less the discount, or else the list price."""
    if line["ordered_price"] is not None:
        price = Decimal(line["ordered_price"]) * (100 - Decimal(str(line["discount_percent"] or 0))) / 100
    elif line["list_price"] is not None:
        price = Decimal(line["list_price"])
    else:
        return None
    return price.quantize(PRICE_STEP, ROUND_HALF_UP)


def describe(line: Record) -> str:
    """Return the line's text, followed by what a sale line has no field for."""
    details = {
        "Order code": line["order_code"],
        "Buyer's article": line["buyer_article"],
        "Unit": line["unit"],
        "Delivery date": line["delivery_date"],
    }
    rows = [line["text"], *(f"{label}: {value}" for label, value in details.items() if value)]
    for part in line["parts"]:
        rows.append(f"Part: {part['quantity']} x {part['name']} ({part['article'] or 'no article'})")
    price = unit_price(line)
    if price is None:
        rows.append("No price is known.")
    elif line["quantity"] is None:
        rows.append(f"Price: {price}")
    return "\n".join(filter(None, rows))


def find_product(tryton: Tryton, line: Record) -> int | None:
    for code in filter(None, (line["article"], line["order_code"])):
        if found := tryton.find("product.product", ("code", "=", code), ("salable", "=", True)):
            return found
    return None


def line_values(tryton: Tryton, sale: Record, line: Record) -> Record:
    """A line without a quantity becomes a comment, and one without a price costs 0."""
    if line["quantity"] is None:
        return {"type": "comment", "description": describe(line)}
    values = {"type": "line", "product": find_product(tryton, line), "quantity": line["quantity"]}
    # Tryton picks the unit and the taxes, as it does when a clerk chooses the product.
    picked = tryton.call("sale.line.on_change", values | {"sale": sale}, ["product"])
    taxes = [tax["id"] for _, tax in picked.get("taxes", {}).get("add", [])]
    return values | {
        "description": describe(line),
        "unit": picked.get("unit"),
        "unit_price": {"__class__": "Decimal", "decimal": str(unit_price(line) or 0)},
        "taxes": [("add", taxes)],
    }


def enter(tryton: Tryton, order: Record) -> int:
    """Create the draft sale and return its id. One call creates it with all its lines, or not at all."""
    number = order["number"]
    if not number:
        raise EntryError("The order has no number.")
    if not order["buyer"]:
        raise EntryError("The order does not name its buyer.")
    if not tryton.context.get("company"):
        raise EntryError("The Tryton user has no company.")
    currency = tryton.by_code("currency", order["currency"]) if order["currency"] else None
    party = find_or_create_party(tryton, order["buyer"])
    if earlier := tryton.find("sale.sale", ("party", "=", party), ("reference", "=", number)):
        raise EntryError(f"Tryton already has this buyer's order {number}, as sale {earlier}.", DUPLICATE)

    sale: Record = {"company": tryton.context["company"], "party": party}
    # Tryton picks the party's addresses, currency and terms. What the order states replaces them.
    picked = tryton.call("sale.sale.on_change", sale, ["party"])
    sale |= {field: value for field, value in picked.items() if field != "id" and "." not in field}
    if currency:
        sale["currency"] = currency
    if order["ship_to"]:
        sale["shipment_address"] = find_or_create_address(tryton, party, order["ship_to"])
    if order["date"]:
        day = date.fromisoformat(order["date"])
        sale["sale_date"] = {"__class__": "date", "year": day.year, "month": day.month, "day": day.day}
    lines = [line_values(tryton, sale, line) for line in order["lines"]]
    sale |= {"reference": number, "comment": "\n".join(order["notes"]), "lines": [("create", lines)]}
    return tryton.create("sale.sale", sale)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("service", help="the URL of the couplings service")
    parser.add_argument("tryton", help="the URL of Tryton, ending in the database's name")
    parser.add_argument("file", type=Path)
    parser.add_argument("--order", metavar="NUMBER", help="chooses one order, if the file has several")
    arguments = parser.parse_args()
    user, password = os.environ.get("TRYTON_USER"), os.environ.get("TRYTON_PASSWORD")
    if not user or not password:
        parser.error("set TRYTON_USER and TRYTON_PASSWORD")
    try:
        order = export_order(arguments.service, arguments.file, arguments.order)
        sale = enter(Tryton(arguments.tryton, user, password), order)
    except (EntryError, OSError) as error:
        print(error, file=sys.stderr)
        return error.status if isinstance(error, EntryError) else FAILED
    print(f"Order {order['number']} is entered as draft sale {sale}.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
