"""examples/tryton, against a real Tryton and the real service."""

import os
import subprocess
import sys
from decimal import Decimal

import pytest

from examples.tryton.enter_order import DUPLICATE, FAILED, HELD, EntryError, Tryton, enter
from tests.support.paths import DATA, ROOT
from tests.support.processes import free_port, is_open, serving, wait_for

EXAMPLE = ROOT / "examples" / "tryton"
BIN = ROOT / ".venv-tryton" / "bin"
PASSWORD = "only-for-this-test"  # noqa: S105
ADDRESS = dict.fromkeys(["name", "street", "postcode", "city", "country", "vat_id", "email", "id"])
LINE = dict.fromkeys(["order_code", "unit", "article", "buyer_article", "delivery_date"])
LINE |= dict.fromkeys(["ordered_price", "discount_percent", "list_price"])
LINE |= {"text": "Packing", "quantity": 1, "parts": []}


@pytest.fixture(scope="module")
def tryton_url(tmp_path_factory):
    if not (BIN / "trytond").exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Tryton is not installed in .venv-tryton")
    folder, port = tmp_path_factory.mktemp("tryton"), free_port()
    env = {name: value for name, value in os.environ.items() if not name.startswith("TRYTON")}
    env |= {"TRYTOND_DATABASE__PATH": str(folder), "TRYTOND_WEB__LISTEN": f"127.0.0.1:{port}"}
    env |= {"TRYTON_PASSWORD": PASSWORD}
    subprocess.run([BIN / "python", EXAMPLE / "create_database.py"], env=env, check=True, timeout=600)
    with subprocess.Popen([BIN / "trytond", "--database", "demo"], env=env) as process:
        try:
            wait_for(lambda: process.poll() is not None or is_open(port))
            assert process.poll() is None
            yield f"http://127.0.0.1:{port}/demo"
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def tryton(tryton_url):
    return Tryton(tryton_url, "admin", PASSWORD)


@pytest.fixture(scope="module")
def send(tryton_url):
    """Run the example on a file of the inbox, and return its exit status and what it says."""

    def run(name, url=tryton_url, password=PASSWORD):
        done = subprocess.run(
            [sys.executable, EXAMPLE / "enter_order.py", service.url, url, DATA / "inbox" / name],
            env=os.environ | {"TRYTON_USER": "admin", "TRYTON_PASSWORD": password},
            capture_output=True,
            text=True,
            check=False,
        )
        assert "Traceback" not in done.stderr
        return done.returncode, done.stdout + done.stderr

    with serving("--articles", ROOT / "examples" / "shop" / "articles.csv") as service:
        yield run


def read(tryton, model, domain, *fields):
    return tryton.call(f"{model}.search_read", domain, 0, None, [("id", "ASC")], fields)


def sale_lines(tryton, sale):
    """Return each line's product code, quantity and price, and apart from those the descriptions."""
    fields = ("product.code", "quantity", "unit_price", "description")
    lines = read(tryton, "sale.line", [("sale", "=", sale)], *fields)
    figures = [
        (
            line["product."] and line["product."]["code"],
            line["quantity"],
            line["unit_price"] and Decimal(line["unit_price"]["decimal"]),
        )
        for line in lines
    ]
    return figures, [line["description"] for line in lines]


def counts(tryton, models=("sale.sale", "sale.line", "party.party", "party.address")):
    return [len(read(tryton, model, [], "id")) for model in models]


def order(number, **changes):
    """An order as the service exports it."""
    head = {"number": number, "date": None, "currency": None, "notes": [], "ship_to": None}
    return head | {"buyer": ADDRESS | {"name": "Acme"}, "lines": [LINE]} | changes


def test_an_order_becomes_a_draft_sale_once(tryton, send):
    status, said = send("002.pdf")
    assert status == 0, said
    fields = ("state", "sale_date", "party.name", "currency.code", "shipment_address.postal_code")
    (sale,) = read(tryton, "sale.sale", [("reference", "=", "28417")], *fields)
    assert (sale["state"], sale["currency."]["code"]) == ("draft", "EUR")
    assert sale["sale_date"] == {"__class__": "date", "year": 2026, "month": 11, "day": 2}
    assert sale["party."]["name"] == "Pennine Drive Supplies Ltd"
    assert sale["shipment_address."]["postal_code"] == "HX5 9DA"
    figures, descriptions = sale_lines(tryton, sale["id"])
    assert figures == [
        ("MCR 60 FF DA38 DB28", 4, Decimal("186.50")),
        ("0007012", 10, Decimal("50.30")),
        (None, 1, Decimal("48.00")),
    ]
    assert "Buyer's article: RC9431" in descriptions[0]
    assert "Delivery date: 2026-11-18" in descriptions[1]
    assert "Carriage" in descriptions[2]

    before = counts(tryton)
    status, said = send("002.pdf")
    assert (status, "already has this buyer's order 28417" in said) == (DUPLICATE, True)
    assert counts(tryton) == before


def test_a_held_order_enters_nothing(tryton, send):
    before = counts(tryton)
    assert send("043.pdf")[0] == HELD
    assert counts(tryton) == before


def test_failures_are_explained(send):
    assert send("002.pdf", password=PASSWORD[::-1]) == (FAILED, "Tryton refuses the user name or password.\n")
    status, said = send("002.pdf", url=f"http://127.0.0.1:{free_port()}/demo")
    assert (status, said.startswith("Tryton does not answer")) == (FAILED, True)
    assert send("no-such-file.pdf")[0] == FAILED


def test_no_line_is_lost(tryton):
    lines = [
        LINE | {"ordered_price": "10.01", "discount_percent": "12.5", "list_price": "20"},
        LINE | {"list_price": "20", "parts": [{"name": "hub", "article": "7", "quantity": 2}]},
        LINE | {"article": "unknown"},
        LINE | {"quantity": None, "ordered_price": "5"},
    ]
    figures, descriptions = sale_lines(tryton, enter(tryton, order("1", lines=lines)))
    assert figures == [(None, 1, Decimal("8.7588")), (None, 1, 20), (None, 1, 0), (None, None, None)]
    assert descriptions == [
        "Packing",
        "Packing\nPart: 2 x hub (7)",
        "Packing\nNo price is known.",
        "Packing\nPrice: 5.0000",
    ]


def test_a_line_gets_the_taxes_of_its_product(tryton):
    kind = tryton.create("account.account.type", {"name": "Taxes", "statement": "balance"})
    account = tryton.create("account.account", {"name": "VAT", "type": kind})
    vat = {"name": "VAT", "description": "VAT", "type": "percentage"}
    vat |= {"rate": {"__class__": "Decimal", "decimal": "0.19"}}
    tax = tryton.create("account.tax", vat | {"invoice_account": account, "credit_note_account": account})
    taxed = {"name": "Taxed", "accounting": True, "customer_taxes": [("add", [tax])]}
    template = tryton.find("product.template", ("code", "=", "0007012"))
    category = tryton.create("product.category", taxed)
    tryton.call("product.template.write", [template], {"account_category": category})
    sale = enter(tryton, order("5", lines=[LINE | {"article": "0007012", "list_price": "100"}]))
    (found,) = read(tryton, "sale.sale", [("id", "=", sale)], "total_amount")
    assert Decimal(found["total_amount"]["decimal"]) == 119


def test_a_known_party_and_address_are_used_again(tryton):
    identifiers = [("create", [{"type": "gb_vat", "code": "GB980780684"}])]
    party = tryton.create("party.party", {"name": "Old Name Ltd", "identifiers": identifiers})
    ship_to = ADDRESS | {"street": "1 Dock Road", "city": "Hull", "country": "GB"}
    buyers = {"2": {"name": "New Name Ltd", "vat_id": "GB 980 7806 84"}, "3": {"name": "Old Name Ltd"}}
    for number, buyer in buyers.items():
        enter(tryton, order(number, buyer=ADDRESS | buyer, ship_to=ship_to))
    first, second = read(tryton, "sale.sale", [("party", "=", party)], "shipment_address")
    assert first["shipment_address"] == second["shipment_address"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"number": None}, "has no number"),
        ({"buyer": None}, "does not name its buyer"),
        ({"buyer": ADDRESS}, "does not name its buyer"),
        ({"currency": "CHF"}, "no currency CHF"),
        ({"lines": [LINE, LINE | {"article": "0007012", "quantity": 0.5}]}, "Tryton refuses .*Quantity"),
    ],
)
def test_a_refused_order_leaves_no_sale(tryton, changes, message):
    before = counts(tryton, ["sale.sale", "sale.line"])
    with pytest.raises(EntryError, match=message):
        enter(tryton, order(**{"number": "4"} | changes))
    assert counts(tryton, ["sale.sale", "sale.line"]) == before
