"""A line's price, discount, delivery date and article numbers."""

import io

import pytest
import xlsxwriter

from couplings import Configurator
from tests.support.messages import CODE, checked, edifact, idoc, mail, ordered, ubl, x12
from tests.support.printed_orders import typed_order

BUYERS, SUPPLIERS = "MCR 60 FF DA38 DB28", "MCR 80 FF DA55 DB42"


def line_of(configurator, file):
    return checked(configurator, file)["lines"][0]


@pytest.mark.parametrize(
    ("header", "cells", "price", "discount"),
    [
        ("Preis", "1.234,50", "1234.50", None),
        ("Price", "CHF 1'234.50", "1234.50", None),
        ("Price", "7,190.00/1,000", "7.19", None),
        ("Price", "57.30 per 100", "0.573", None),
        ("Price per 100", "57.30", "0.573", None),
        ("Preis;PE", "57,30;10", "5.73", None),
        ("Price;Amount", "1.250;2.500,00", "1250.00", None),
        ("Preis;Rabatt;Betrag", "100,00;15;170,00", "100.00", "15"),
        ("Preis;Rabatt", "100,00;10+5", "100.00", "14.5"),
        ("Price;Discount;Amount", "100.00;30.00 EUR;170.00", "100.00", "15"),
        ("Net price;List price;Discount", "85.00;100.00;15 %", "100.00", "15"),
        ("Price;Discount", "100.00;0", "100.00", None),
        ("Price", "on request", None, None),
        ("Price;List price", "n/a;100.00", None, None),
    ],
)
def test_the_price_of_one_piece_before_its_discount(configurator, header, cells, price, discount):
    line = line_of(configurator, f"Code;Qty;{header}\n{CODE};2;{cells}")
    assert (line["ordered_price"], line["discount_percent"], line["findings"]) == (price, discount, [])


@pytest.mark.parametrize(
    ("file", "price"),
    [
        (f"Code;Qty;Price\n{CODE};2;1.250", None),
        (f"Code;Qty;Price;Discount\n{CODE};2;100.00;0.15", "100.00"),
        (f"All prices include 20 % VAT\nCode;Qty;Price\n{CODE};2;119.00", None),
        (
            ubl(
                line="<LineExtensionAmount>150</LineExtensionAmount><Price><PriceAmount>100</PriceAmount></Price>"
            ),
            None,
        ),
    ],
    ids=["two readings", "a share or a percentage", "with tax", "another amount"],
)
def test_an_unsure_price_or_discount_is_null_with_a_note(configurator, file, price):
    line = line_of(configurator, file)
    assert (line["ordered_price"], line["discount_percent"], line["orderable"]) == (price, None, True)
    assert [found["rule"] for found in line["findings"]] == ["field-unsure"]


@pytest.mark.parametrize(
    ("file", "price"),
    [
        (f"Preise je 100 Stück\nCode;Menge;Preis\n{CODE};2;5.730,00", "57.30"),
        (f"Prices do not include VAT\nCode;Qty;Price\n{CODE};2;57.30", "57.30"),
        (edifact(qty=["QTY+21:2", "PRI+AAA:90", "ALC+A", "PCD+1:10"]), "90.00"),
    ],
)
def test_what_the_head_or_the_format_says_of_its_prices(configurator, file, price):
    line = line_of(configurator, file)
    assert (line["ordered_price"], line["discount_percent"]) == (price, None)


def test_a_workbook_s_formats_show_a_percentage_and_a_currency(configurator):
    book = xlsxwriter.Workbook(file := io.BytesIO())
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["Code", "Qty", "Price", "Discount"])
    sheet.write_row(1, 0, [CODE, 2])
    sheet.write(1, 2, 1.25, book.add_format({"num_format": '0.00 "CHF"'}))
    sheet.write(1, 3, 0.075, book.add_format({"num_format": "0.0%"}))
    book.close()
    order = checked(configurator, file.getvalue())
    found = (
        order["lines"][0]["ordered_price"],
        order["lines"][0]["discount_percent"],
        order["orders"][0]["currency"],
    )
    assert found == ("1.25", "7.5", "CHF")


def test_terms_in_running_text(configurator):
    text = f"Hello,\n\n2 x {CODE} at EUR 610.50 each, less 5 %, our part no. K-17, delivery 20.05.2027\n"
    line = line_of(configurator, mail(text))
    fields = ("ordered_price", "discount_percent", "buyer_article", "delivery_date")
    assert [line[name] for name in fields] == ["610.50", "5", "K-17", "2027-05-20"]


def test_other_goods_and_freight_have_the_same_fields(configurator):
    rows = (
        f"{CODE};A-1;2;612,00;1224,00;20.05.2027\nKeilriemen;A-2;6;14,20;85,20;21.05.2027\nFracht;;;;48,00;"
    )
    lines = checked(configurator, f"Bezeichnung;Unsere Art.-Nr.;Menge;Preis;Betrag;Termin\n{rows}")["lines"]
    found = [
        (line["kind"], line["ordered_price"], line["buyer_article"], line["delivery_date"])
        for line in lines[1:]
    ]
    assert found == [("other", "14.20", "A-2", "2027-05-21"), ("other", "48.00", None, None)]


def test_a_line_s_own_week_is_not_replaced_by_the_head_s_date(configurator):
    line = line_of(configurator, f"Liefertermin: 20.05.2027\nCode;Menge;Termin\n{CODE};2;KW 30")
    assert (line["delivery_date"], line["findings"][0]["rule"]) == (None, "field-unsure")


@pytest.fixture(scope="module")
def shop(catalogue, tmp_path_factory):
    path = tmp_path_factory.mktemp("shop") / "articles.csv"
    path.write_text(f"article,item\n100233,{BUYERS}\n410281,{SUPPLIERS}\n")
    return Configurator(catalogue, articles=path)


@pytest.mark.parametrize(
    "file",
    [
        "Pos;ArtNr;Lief.-Art.-Nr.;Bezeichnung;Menge\n1;100233;410281;Kupplung;10",
        "Pos;Unsere Art.-Nr.;Artikel;Bezeichnung;Menge\n1;100233;410281;Kupplung;10",
        "Vendor Item No.,Item No.,Description,Qty\n410281,100233,Coupling,10",
        "Material;Artikelnummer Lieferant;Menge\n100233;410281;10",
        typed_order(
            "Pos  Part no.   Your part no.   Description   Qty\n"
            "1    100233     410281          Coupling       10"
        ),
        typed_order(
            "Pos  Material   Bezeichnung                  Menge\n"
            "1    100233     Kupplung                        10\n" + " " * 16 + "Ihre Materialnummer 410281"
        ),
        edifact("PIA+5+100233:IN+410281:SA", "IMD+F++:::Coupling", qty=["QTY+21:10"]),
        x12("PID*F****Coupling", po1="1*10*EA***BP*100233*VP*410281"),
        ubl(
            name="Coupling",
            quantity="<Quantity>10</Quantity>",
            item="<BuyersItemIdentification><ID>100233</ID></BuyersItemIdentification>"
            "<SellersItemIdentification><ID>410281</ID></SellersItemIdentification>",
        ),
    ],
)
def test_only_the_supplier_s_number_is_looked_up(shop, file):
    order = checked(shop, file)
    assert (ordered(order), order["lines"][0]["buyer_article"]) == ([(SUPPLIERS, 10)], "100233")
    assert order["orderable"]


@pytest.mark.parametrize(
    "file",
    [
        "Pos;ArtNr;Lief.-Art.-Nr.;Bezeichnung;Menge\n1;100233;;Kupplung;10",
        "Pos;ArtNr;Lief.-Art.-Nr.;Bezeichnung;Menge\n1;100233;999999;Kupplung;10",
        "Our part no,Description,Qty\n100233,Coupling,10",
        edifact("PIA+5+100233:IN", "IMD+F++:::Coupling"),
        idoc().replace("002</QUALF>", "001</QUALF><IDTNR>100233</IDTNR>").replace(CODE, "Kupplung"),
    ],
)
def test_the_buyer_s_number_never_stands_in_for_the_supplier_s(shop, file):
    order = checked(shop, file)
    assert (order["orderable"], order["lines"][0]["order_code"]) == (False, None)


def test_a_number_of_no_stated_owner_is_the_buyer_s_unless_it_is_listed(shop):
    lines = checked(shop, f"Article;Description;Qty\n410281;Coupling;1\n555001;{CODE};1")["lines"]
    assert [(line["order_code"], line["buyer_article"]) for line in lines] == [
        (SUPPLIERS, None),
        (CODE, "555001"),
    ]
