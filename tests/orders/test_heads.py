"""An order's date, currency and parties. What is unsure is null, with a note."""

import pytest

from couplings import Configurator
from tests.support import labelled_heads
from tests.support.messages import (
    CODE,
    checked,
    cxml,
    edifact,
    idoc,
    mail,
    opentrans,
    order_x,
    reasons,
    ubl,
    x12,
)
from tests.support.order_files import xlsx
from tests.support.printed_orders import typed_order

TABLE = f"Pos  Description                 Qty\n1    {CODE}          2"
BUYER = "Fenwick Mixers Ltd\n4 Mill Lane\nLeeds\nLS9 0RA\nTel. 0113 496 0000"
SELLER = "Nordkupp GmbH\nHafenweg 3\n28197 Bremen"


def printed(*above, below=""):
    return typed_order("\n\n".join([*above, TABLE, below]))


def head(configurator, file):
    return checked(configurator, file)["orders"][0]


def unsure(order):
    findings = [*order["findings"], *(found for line in order["lines"] for found in line["findings"])]
    return [found["message"] for found in findings if found["rule"] == "field-unsure"]


@pytest.mark.parametrize(("name", "share"), [("inbox", 0.95), ("inbox-2", 0.9), ("inbox-3", 0.9)])
def test_an_inbox_is_read_right_or_left_null(configurator, name, share):
    found = labelled_heads.score(configurator, name)
    assert found.wrong == []
    assert len(found.stated) >= 8
    assert [field for field, count in found.stated.items() if found.right[field] < share * count] == []


@pytest.mark.parametrize(
    "typed",
    [
        "2027-03-04",
        "04.03.2027",
        "4.3.27",
        "4 March 2027",
        "4th Mar 2027",
        "March 4, 2027",
        "04-MAR-27",
        "4. März 2027",
    ],
)
def test_a_date_in_each_habit(configurator, typed):
    assert head(configurator, printed(f"Order date: {typed}"))["date"] == "2027-03-04"


@pytest.mark.parametrize(
    ("more", "day"),
    [
        ("Delivery date: 25/04/2027", "2027-04-03"),
        ("Delivery date: 04/25/2027", "2027-03-04"),
        # The 10th of March would be before the 3rd of April.
        ("Delivery date: 10/03/2027", "2027-03-04"),
        (f"Buyer:\n{BUYER}", "2027-04-03"),
        ("Buyer:\nFenwick Mixers Inc.\n40 Mill Road\nTulsa, OK 74116", "2027-03-04"),
        ("Buyer:\nFenwick Mixers Ltd\n40 Mill Road\nKelowna BC V1X 7L4", None),
        ("Delivery date: 05/06/2027", None),
        ("", None),
    ],
)
def test_a_date_that_can_be_read_two_ways_needs_something_to_settle_it(configurator, more, day):
    order = checked(configurator, printed("Order date: 03/04/2027", more))
    assert (order["orders"][0]["date"], order["orderable"]) == (day, True)
    assert any("03/04/2027" in message for message in unsure(order)) == (day is None)


def test_a_mail_s_date_settles_that_of_its_order_or_stands_in_for_it(configurator):
    sent = b"Date: Fri, 05 Mar 2027 10:00:00 +0100\n"
    assert head(configurator, sent + mail(f"Order date: 03/04/2027\n\n2 x {CODE}"))["date"] == "2027-03-04"
    assert head(configurator, sent + mail(f"Hello,\n\n2 x {CODE}"))["date"] == "2027-03-05"


@pytest.mark.parametrize(
    "text", ["Your quotation date: 01.02.2027", "Valid until   01.02.2027", "Ihr Angebot vom 01.02.2027"]
)
def test_another_document_s_date_is_not_the_order_s(configurator, text):
    assert head(configurator, printed(text))["date"] is None


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("Please deliver by 20 May 2027.", "2027-05-20"),
        ("Liefertermin: 10.1.", "2028-01-10"),
        ("Liefertermin: KW 20", None),
        ("Delivery date: 20.05.2027\n\nDelivery date: 27.05.2027", None),
        ("Delivery date for item 2: 20.05.2027\n\nPos. 2 Liefertermin 20.05.2027", None),
    ],
)
def test_the_head_s_delivery_date_is_each_line_s(configurator, text, day):
    order = checked(configurator, printed("Order date: 04.03.2027", below=text))
    assert (order["lines"][0]["delivery_date"], bool(unsure(order))) == (day, day is None)


@pytest.mark.parametrize(
    ("above", "below"),
    [
        ([BUYER, SELLER], ""),
        ([SELLER], "Fenwick Mixers Ltd, 4 Mill Lane, Leeds LS9 0RA\n\nNorthern Bank plc"),
        ([f"Supplier:\n{SELLER}", BUYER], ""),
        ([SELLER, f"Invoice to:\n{BUYER}"], ""),
    ],
    ids=["letterhead", "footer", "named seller", "invoice address"],
)
def test_the_buyer_is_told_from_the_seller(configurator, above, below):
    buyer = head(configurator, printed(*above, below=below))["buyer"]
    assert list(buyer.values())[:5] == ["Fenwick Mixers Ltd", "4 Mill Lane", "LS9 0RA", "Leeds", "GB"]


def test_of_two_companies_side_by_side_neither_is_the_buyer_unless_the_site_is_one(configurator, catalogue):
    file = printed(f"{'Nordkupp GmbH':40}Fenwick Mixers Ltd\n{'28197 Bremen':40}Leeds LS9 0RA")
    order = checked(configurator, file)
    assert (order["orders"][0]["buyer"], len(unsure(order))) == (None, 1)
    assert head(Configurator(catalogue, seller="Nordkupp"), file)["buyer"]["name"] == "Fenwick Mixers Ltd"


def test_an_addressee_that_stands_alone_is_not_the_buyer(configurator):
    assert head(configurator, printed(SELLER))["buyer"] is None


@pytest.mark.parametrize(
    "below",
    [
        "Invoice to:\nFenwick Holdings plc\n1 King Street\nYork YO1 7HH",
        "Send a copy of the delivery note to:\nYork Water plc\n1 King Street\nYork YO1 7HH",
    ],
)
def test_a_third_company_is_neither_the_buyer_nor_the_delivery_address(configurator, below):
    order = head(configurator, printed("Fenwick Mixers Ltd\n4 Mill Lane\nLeeds LS9 4AB", SELLER, below=below))
    assert (order["buyer"]["name"], order["buyer"]["postcode"], order["ship_to"]) == (
        "Fenwick Mixers Ltd",
        "LS9 4AB",
        None,
    )


def test_a_portal_that_sends_an_order_is_not_its_buyer(configurator):
    file = mail("Kind regards\nPortal Software Inc.", ("order.pdf", printed(BUYER, SELLER)))
    assert head(configurator, file)["buyer"]["name"] == "Fenwick Mixers Ltd"


@pytest.mark.parametrize(
    ("remark", "postcode", "day"),
    [
        ("Please deliver our order of 4 March 2027 on 20 May 2027.", "3370", "2027-05-20"),
        ("The delivery date should read 27 May 2027.", "3370", None),
        ("Bitte um zwei Wochen verschieben.", "3370", None),
        ("Bitte an unser Werk Kassel liefern, Königstor 3, 34117 Kassel.", None, "2027-05-20"),
    ],
)
def test_a_cover_mail_puts_in_doubt_what_it_says_otherwise(configurator, remark, postcode, day):
    file = printed("Order date: 04.03.2027", "Delivery date: 20.05.2027", "Ship to:\nAm Wehr 7\n3370 Ybbs")
    order = checked(configurator, mail(remark, ("order.pdf", file)))
    assert ((order["orders"][0]["ship_to"] or {}).get("postcode"), order["lines"][0]["delivery_date"]) == (
        postcode,
        day,
    )


@pytest.mark.parametrize(
    ("text", "number"),
    [
        (f"we order 12 x {CODE}", None),
        (f"Bestellung 12 Stück {CODE}", None),
        (f"Order no. 12\n\n2 x {CODE}", "12"),
    ],
)
def test_a_quantity_is_no_order_number(configurator, text, number):
    assert head(configurator, mail(f"Hello,\n\n{text}", subject="Couplings"))["number"] == number


def test_a_cover_sheet_gives_the_head(configurator):
    order = head(
        configurator, xlsx([["PO no", "Date"], ["A-17", "04.03.2027"]], [["Code", "Qty"], [CODE, 2]])
    )
    assert (order["number"], order["date"]) == ("A-17", "2027-03-04")


def test_a_mail_s_date_in_another_age_is_none(configurator):
    assert (
        head(configurator, b"Date: 5 Mar 1200 10:00 +0100\n" + mail(f"Hello,\n\n2 x {CODE}"))["date"] is None
    )


def test_a_colleague_who_passes_an_order_on_is_not_its_buyer(configurator):
    file = mail(
        f"Kind regards\n{SELLER}", ("order.csv", f"Code,Qty\n{CODE},2".encode()), subject="Fwd: Order 4711"
    )
    assert head(configurator, file)["buyer"] is None


def test_a_vat_id_is_the_buyer_s_only_where_it_can_be_no_other_s(configurator):
    file = printed(BUYER, f"{SELLER}\nVAT: DE136695976", below="VAT Reg No: GB 980 7806 84")
    assert head(configurator, file)["buyer"]["vat_id"] == "GB980780684"
    assert head(configurator, printed(BUYER, f"{SELLER}\nVAT: DE136695976"))["buyer"]["vat_id"] is None


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("Werk 2\nAm Wehr 7\nA-3370 Ybbs", ["Werk 2", "Am Wehr 7", "3370", "Ybbs", "AT"]),
        (
            "Stores, 14 Low Way, Elland, West Yorkshire, HX5 9DA",
            ["Stores", "14 Low Way", "HX5 9DA", "Elland", "GB"],
        ),
        (
            "Acme, Inc.\n2250 Foundry Road\nTulsa, OK 74116",
            ["Acme, Inc.", "2250 Foundry Road", "74116", "Tulsa", "US"],
        ),
        ("Magazijn\nHavenlaan 1\n3197 KA Botlek", ["Magazijn", "Havenlaan 1", "3197 KA", "Botlek", "NL"]),
        ("Lager, Im Grund 9 78315 Radolfzell, Germany", ["Lager", "Im Grund 9", "78315", "Radolfzell", "DE"]),
        ("Stores, Creamery Road, Mallow, Ireland", ["Stores", "Creamery Road", None, "Mallow", "IE"]),
    ],
)
def test_a_delivery_address_in_each_country_s_habit(configurator, address, expected):
    for file in (
        printed(f"Ship to:\n{address}"),
        xlsx([["Deliver to:", address], ["Code", "Qty"], [CODE, 2]]),
    ):
        assert list(head(configurator, file)["ship_to"].values())[:5] == expected


@pytest.mark.parametrize(
    "file",
    [
        printed("Ship to: our usual place"),
        f"Code;Qty;Ship to postcode\n{CODE};2;28197\n{CODE};3;44795",
        mail(
            "Please deliver to: Lager, Im Grund 9, 78315 Radolfzell",
            ("a.pdf", printed("Ship to:\nAm Wehr 7\n3370 Ybbs")),
        ),
        edifact(
            f"IMD+F++:::{CODE}",
            head=["NAD+DP+++A+Weg 1+Ybbs++3370"],
            qty=["QTY+21:2", "NAD+DP+++B+Weg 1+Wien++1010"],
        ),
    ],
    ids=["no address", "one for each line", "the cover mail has another", "the line has another"],
)
def test_a_delivery_address_that_is_unsure_is_null_with_a_note(configurator, file):
    order = checked(configurator, file)
    assert order["orders"][0]["ship_to"] is None
    assert ["delivery address" in message for message in unsure(order)] == [True]


@pytest.mark.parametrize(
    ("price", "more", "currency"),
    [
        ("£612.00", "", "GBP"),
        ("612.00", "Currency: CHF", "CHF"),
        ("$612.00", "", None),
        ("$612.00", "Buyer: Acme Inc., 40 Mill Road, Tulsa, OK 74116", "USD"),
        ("", "Share capital 25.000 EUR", None),
    ],
)
def test_the_currency(configurator, price, more, currency):
    assert (
        head(configurator, xlsx([[more], ["Code", "Qty", "Price"], [CODE, 2, price]]))["currency"] == currency
    )


@pytest.mark.parametrize(
    "file",
    [
        ubl(
            "<IssueDate>2026-12-18</IssueDate><BuyerCustomerParty><Party><PartyName><Name>Acme</Name></PartyName>"
            "</Party></BuyerCustomerParty>",
            "<Price><PriceAmount currencyID='EUR'>1857.000</PriceAmount>"
            "<BaseQuantity>100</BaseQuantity></Price>",
        ),
        cxml(
            'orderDate="2026-12-18T23:30:00-05:00"', "<BillTo><Address><Name>Acme</Name></Address></BillTo>"
        ).replace("<ItemDetail>", "<ItemDetail><UnitPrice><Money currency='EUR'>18.57</Money></UnitPrice>"),
        opentrans(
            "<ORDER_DATE>2026-12-18</ORDER_DATE><CURRENCY>EUR</CURRENCY><PARTIES><PARTY><PARTY_ROLE>buyer</PARTY_ROLE>"
            "<ADDRESS><NAME>Acme</NAME></ADDRESS></PARTY></PARTIES>",
            "<PRODUCT_PRICE_FIX><PRICE_AMOUNT>185.7</PRICE_AMOUNT><PRICE_QUANTITY>10</PRICE_QUANTITY></PRODUCT_PRICE_FIX>",
        ),
        idoc(
            head="<CURCY>EUR</CURCY>",
            item="<VPREI>1857.00</VPREI><PEINH>100</PEINH><NETWR>37.14</NETWR>",
            more="<E1EDK03><IDDAT>012</IDDAT><DATUM>20261218</DATUM></E1EDK03>"
            "<E1EDKA1><PARVW>AG</PARVW><NAME1>Acme</NAME1></E1EDKA1>",
        ),
        order_x(head="<IssueDateTime><DateTimeString>20261218</DateTimeString></IssueDateTime>")
        .replace(
            "<SpecifiedLineTradeDelivery>",
            "<SpecifiedLineTradeAgreement><NetPriceProductTradePrice><ChargeAmount>18.57</ChargeAmount>"
            "</NetPriceProductTradePrice></SpecifiedLineTradeAgreement><SpecifiedLineTradeDelivery>",
        )
        .replace(
            "</SupplyChainTradeTransaction>",
            "<ApplicableHeaderTradeAgreement><BuyerTradeParty><Name>Acme</Name></BuyerTradeParty>"
            "</ApplicableHeaderTradeAgreement><ApplicableHeaderTradeSettlement><OrderCurrencyCode>EUR"
            "</OrderCurrencyCode></ApplicableHeaderTradeSettlement></SupplyChainTradeTransaction>",
        ),
        edifact(
            head=["DTM+137:20261218:102", "NAD+BY+++Acme", "CUX+2:EUR:9"],
            qty=["QTY+21:2", "PRI+AAA:18570:::1000"],
        ),
        x12(head=["CUR*BY*EUR", "N1*BY*Acme"], po1="1*2*EA*1857*HP"),
    ],
    ids=["UBL", "cXML", "openTRANS", "IDoc", "Order-X", "EDIFACT", "X12"],
)
def test_each_structured_format_has_its_head_and_its_price_unit(configurator, file):
    order = checked(configurator, file)
    found = order["orders"][0]
    assert (found["date"], found["currency"], found["buyer"]["name"]) == ("2026-12-18", "EUR", "Acme")
    assert (order["lines"][0]["ordered_price"], order["findings"]) == ("18.57", [])


@pytest.mark.parametrize(
    ("file", "rules"),
    [
        (printed(BUYER, SELLER), set()),
        (printed(BUYER, "NORDKUPP GMBH & CO. KG\nVertrieb"), set()),
        (printed(BUYER), set()),
        (printed(BUYER, "Südwelle GmbH\nHafenweg 3\n28197 Bremen"), {"other-seller"}),
        (printed(BUYER, "Supplier: Südwelle GmbH", f"Ship to:\n{SELLER}"), {"other-seller"}),
        (edifact(head=["NAD+SU+4012345000009::9++NK Antriebe"]), set()),
        (edifact(head=["NAD+SU+70815::92"]), set()),
        (edifact(head=["NAD+SU+++Südwelle"]), {"other-seller"}),
    ],
)
def test_an_order_that_is_made_out_to_someone_else_is_held(configurator, catalogue, file, rules):
    assert reasons(checked(Configurator(catalogue, seller="Nordkupp GmbH; 4012345000009"), file)) == rules
    assert reasons(checked(configurator, file)) == set()
