"""A checked order as UBL, CSV and JSON, and what each gives when it is read again."""

import csv
import io
import json
import os
import sys
from pathlib import Path

import openpyxl
import pytest
from lxml import etree

from couplings import Configurator
from couplings.errors import InputError, OrderHeldError
from couplings.orders.reports import WRITERS
from tests.support.labelled_files import cases_in
from tests.support.messages import CODE, OTHER_CODE, checked, mail, reasons
from tests.support.order_files import xlsx
from tests.support.paths import DATA, ROOT

FORMATS = ("ubl", "csv", "json")
FILES = [DATA / name / case["file"] for name in ("inbox", "inbox-2", "inbox-3") for case in cases_in(name)]
ORDER = (
    b"Order no. 4711\nOrder date: 04.03.2027\nBuyer: Acme GmbH\n"
    b"Ship to: Lager, Im Grund 9, 78315 Radolfzell\n"
    b"Please deliver before noon.\n"
    b"Pos;Our part no;Description;Qty;Unit;Price EUR;Discount %;Delivery date\n"
    b"10;K-1;MMA42 N.W1.42.T4.38;3;pcs;168,90;12,5;20.05.2027\n"
    b"20;K-2;Gummireifen MCR 60;2;pcs;;;KW 22\n"
    b"30;;Schmierfett;2,5;kg;9,80;;\n"
)


@pytest.fixture(scope="module")
def schema():
    path = Path(sys.prefix) / "ubl-schema/odoo/addons/base_ubl/data/xsd-2.1/maindoc/UBL-Order-2.1.xsd"
    if not path.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("`make test` installs the schema of UBL")
    return etree.XMLSchema(etree.parse(path))


@pytest.fixture(scope="module")
def shop(catalogue):
    return Configurator(catalogue, articles=ROOT / "examples/shop/articles.csv")


def sale(configurator, file, **parameters):
    return json.loads(configurator.export_order(file, "json", **parameters))


def texts(ubl, path):
    return [
        found.text
        for found in etree.fromstring(ubl).iterfind("/".join(f"{{*}}{tag}" for tag in path.split("/")))
    ]


def test_the_sales_order(shop):
    """The articles and list prices are those of the example's list."""
    found = sale(shop, ORDER)
    assert [found[name] for name in ("number", "date", "currency")] == ["4711", "2027-03-04", "EUR"]
    assert (found["buyer"]["name"], found["ship_to"]["postcode"]) == ("Acme GmbH", "78315")
    assert {"Please deliver before noon.", "Delivery date of line 20: KW 22"} <= set(found["notes"])
    fields = (
        "order_code",
        "quantity",
        "unit",
        "article",
        "buyer_article",
        "ordered_price",
        "discount_percent",
        "list_price",
    )
    assert [[line[name] for name in fields] for line in found["lines"]] == [
        [OTHER_CODE, 3, None, None, "K-1", "168.90", "12.5", f"{64 + 71.5 + 14.9 + 17.20:.2f}"],
        ["rubber tyre MCR 60", 2, None, "0007012", "K-2", None, None, "69.30"],
        [None, 2.5, "KGM", None, None, "9.80", None, None],
    ]
    parts = {part["name"]: (part["article"], part["quantity"]) for part in found["lines"][0]["parts"]}
    assert (len(parts), parts["hub MMA 42 T4"]) == (4, ("0007043", 3))


def test_the_ubl_works_out_each_line_s_amount(shop, schema):
    ubl = shop.export_order(ORDER)
    schema.assertValid(etree.fromstring(ubl))
    # 3 × 168.90 is 506.70, and an eighth of that is 63.3375.
    assert texts(ubl, "OrderLine/LineItem/AllowanceCharge/Amount") == ["63.34"]
    assert texts(ubl, "OrderLine/LineItem/LineExtensionAmount") == ["443.36", "24.50"]
    assert "0007043" in texts(ubl, "OrderLine/LineItem/SubLineItem/Item/SellersItemIdentification/ID")


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_an_orderable_order_is_exported_and_reads_back_as_the_same(shop, schema, path):
    file = path.read_bytes()
    try:
        is_orderable = shop.validate_order(file)["orderable"]
    except InputError:
        is_orderable = False
    if not is_orderable:
        with pytest.raises(InputError):
            shop.export_order(file)
        return
    expected = sale(shop, file)
    exports = {name: shop.export_order(file, name) for name in FORMATS}
    schema.assertValid(etree.fromstring(exports["ubl"]))
    for export in exports.values():
        again = sale(shop, export)
        # The notes of an export may show a language that the original did not.
        assert again | {"notes": [], "language": expected["language"]} == expected | {"notes": []}


@pytest.mark.parametrize("name", FORMATS)
def test_a_held_order_is_never_exported(configurator, name):
    with pytest.raises(OrderHeldError, match="cancel"):
        configurator.export_order(mail("Please cancel this order.", ("a.csv", ORDER)), name)


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize(
    ("old", "new"), [("hub MMA 42 T4", "hub MMA 48 T4"), ("Please deliver before noon", "Please cancel")]
)
def test_an_export_that_was_changed_is_judged_again(shop, name, old, new):
    assert not checked(shop, shop.export_order(ORDER, name).replace(old.encode(), new.encode()))["orderable"]


def test_values_that_only_the_schema_demands_are_marked_and_read_back_as_null(configurator, schema):
    ubl = configurator.export_order(f"Code;Qty;Price\n{CODE};2;612.00".encode())
    schema.assertValid(etree.fromstring(ubl))
    assert texts(ubl, "Note") == [
        "Not stated in the order, and supplied only for the schema: ID, IssueDate, currencyID."
    ]
    again = sale(configurator, ubl)
    assert (again["number"], again["date"], again["currency"], again["lines"][0]["ordered_price"]) == (
        None,
        None,
        None,
        "612.00",
    )


@pytest.mark.parametrize("lacks", [None, "EndpointID", "IssueDate", "IdentificationCode"])
def test_peppol_is_claimed_only_with_all_that_it_needs(configurator, lacks):
    root = etree.parse(DATA / "inbox/006.xml").getroot()
    etree.strip_elements(root, f"{{*}}{lacks}")
    profile = texts(configurator.export_order(etree.tostring(root)), "CustomizationID")
    assert profile == ([] if lacks else ["urn:fdc:peppol.eu:poacc:trns:order:3"])


def test_rows_that_order_nothing_of_their_own_are_no_lines_of_the_export(configurator):
    order = [["Pos", "Description", "Qty"], [1, "Tyre coupling MCR 100 FH", 2], ["", "DA65 DB48"]]
    annex = [["Parcel labels"], ["Article", "Quantity"], [CODE, 2]]
    assert [
        (line["order_code"], line["quantity"]) for line in sale(configurator, xlsx(order, annex))["lines"]
    ] == [(CODE, 2)]


def test_what_is_unsure_or_was_not_understood_goes_with_the_order(configurator):
    file = f"Ship to: the usual place\nПожалуйста, позвоните\nCode;Qty\n{CODE};2".encode()
    notes = sale(configurator, file, unknown_words="note")["notes"]
    assert {"For the delivery address, see the original order.", "Пожалуйста, позвоните"} <= set(notes)


def test_a_line_s_unknown_words_go_with_the_order(configurator):
    found = sale(configurator, f"Code;Qty\n{CODE} frobnitz;2".encode(), unknown_words="note")
    assert found["notes"] == ["Line 1 also says: frobnitz"]


def test_a_discount_without_a_price_is_a_note_in_ubl(configurator):
    ubl = configurator.export_order(f"Code;Qty;Discount %\n{CODE};2;10".encode())
    assert ("Discount of line 1: 10 %" in texts(ubl, "Note"), checked(configurator, ubl)["orderable"]) == (
        True,
        True,
    )


def test_a_list_price_in_another_currency_is_left_out(shop):
    assert sale(shop, ORDER.replace(b"EUR", b"GBP"))["lines"][1]["list_price"] is None


def test_a_buyer_s_text_stays_text(configurator, schema):
    lines = [{"code": CODE, "quantity": 1}, {"text": "=Washer <b>&\u0001", "quantity": 1, "unit": 'a"\u0002'}]
    file = json.dumps({"lines": lines}).encode()
    schema.assertValid(etree.fromstring(configurator.export_order(file)))
    rows = list(csv.DictReader(io.StringIO(configurator.export_order(file, "csv").decode("utf-8-sig"))))
    assert rows[1]["description"].startswith("'=Washer <b>&")
    assert sale(configurator, configurator.export_order(file, "csv"))["lines"][1]["text"].startswith(
        "=Washer"
    )


def test_the_reports_have_the_new_fields_after_the_old(shop):
    order = shop.stream_order(ORDER)
    header, _, tyre, _ = csv.reader(io.StringIO(WRITERS["csv"](order, order).decode("utf-8-sig")))
    assert header[:12] == [
        *[
            "line",
            "text",
            "quantity",
            "kind",
            "verdict",
            "orderable",
            "reason",
            "order_code",
            "suggestion",
            "order",
            "page",
        ],
        "ordered_price",
    ]
    cells = dict(zip(header, tyre, strict=True))
    assert [cells[name] for name in ("buyer_article", "article", "list_price", "date", "buyer")] == [
        "K-2",
        "0007012",
        "69.30",
        "2027-03-04",
        "Acme GmbH",
    ]
    sheet = openpyxl.load_workbook(io.BytesIO(WRITERS["xlsx"](order, order))).active
    assert [cell.value for cell in sheet[2]][11:14] == [168.9, 12.5, "2027-05-20"]


def test_json_names_the_place_of_a_malformed_head_or_term(configurator):
    with pytest.raises(InputError, match="date"):
        checked(configurator, json.dumps({"date": 3, "lines": [CODE]}))
    line = {"code": CODE, "quantity": 1, "ordered_price": "cheap"}
    assert reasons(checked(configurator, json.dumps([line]))) == {"malformed-line"}
