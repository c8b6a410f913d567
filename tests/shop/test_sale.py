"""Prices and stock, and article numbers in orders."""

import pytest

from tests.support.articles import CODE, PARTS, shop
from tests.support.messages import checked, mail, ordered, reasons
from tests.support.printed_orders import typed_order
from tests.support.samples import duty


@pytest.fixture
def sale(catalogue, tmp_path):
    return lambda rows, code=CODE: shop(catalogue, tmp_path, rows).validate({"code": code})["sale"]


def figures(sale):
    return sale["price"], sale["available"], sale["lead_days"]


def test_a_coupling_is_the_sum_of_its_parts(sale):
    found = sale(PARTS)
    assert (*figures(found), found["currency"]) == ("167.70", 7, 5, "EUR")
    assert {item["name"]: item["article"] for item in found["items"]} == {
        "hub MMA 42 W1 D42": "0007731",
        "hub MMA 42 T4": "0007732",
        "flexible element MMA 42 N": "0007733",
        "taper bush 1610.38": "0007734",
    }


def test_two_hubs_that_are_bored_to_order_share_their_stock(sale):
    assert figures(sale(PARTS, "MMA 42 N. W1. 42. W1. 38")) == ("143.10", 4, 5)


def test_a_part_counts_as_often_as_the_coupling_has_it(sale, configurator):
    [_, elements] = configurator.datasheet({"code": "MCF 55 W DA40 DB40"})["parts"]
    found = sale(
        [("1", "hub MCF 55", "100.10", 50), ("2", "rubber element MCF 55 GG", "0.125", 11)],
        "MCF 55 W DA40 DB40",
    )
    assert (elements["quantity"], *figures(found)) == (5, "200.825", 2, None)


def test_the_closest_row_wins(sale):
    rows = [*PARTS, ("7", "hub MMA 42 W1 D42", "50.00", 1, 0)]
    assert figures(sale(rows)) == ("153.60", 1, 2)
    rows += [("8", "MMA 42 N. W1. T4", "190.00", 3, 9)]
    assert figures(sale(rows)) == ("190.00", 3, 9)
    assert figures(sale([*rows, ("9", CODE.lower(), "", 0, 1)])) == (None, 0, 1)


@pytest.mark.parametrize(("bush", "is_listed"), [([], False), ([("4", "taper bush 1610.38")], True)])
def test_a_part_without_a_price_is_named(sale, bush, is_listed):
    found = sale(PARTS[:3] + bush)
    assert (*figures(found), found["unpriced"], found["listed"]) == (
        None,
        None,
        None,
        ["taper bush 1610.38"],
        is_listed,
    )


def test_an_open_bore_has_a_price_only_if_no_bore_could_change_it(sale):
    rows = [("1", "MCF 55 W", "520.00")]
    assert sale(rows, "MCF 55 W")["price"] == "520.00"
    assert sale([*rows, ("2", "MCF 55 W DA40", "470.00")], "MCF 55 W") is None
    assert sale(PARTS, "MMA 42 N. W1. 42. T4. 39") is None


def test_sale_and_version_are_there_only_with_a_list_and_change_nothing_else(
    catalogue, configurator, tmp_path
):
    listing = shop(catalogue, tmp_path, PARTS, currency="CHF")
    for operation in ("validate", "configure", "datasheet"):
        answer = getattr(listing, operation)({"code": CODE})
        assert (answer.pop("sale")["currency"], len(answer.pop("articles_version"))) == ("CHF", 8)
        assert answer == getattr(configurator, operation)({"code": CODE})
    offers = listing.select({"duty": duty(torque_nm=40, speed_rpm=1450), "shaft_a_mm": 42, "shaft_b_mm": 38})[
        "offers"
    ]
    assert all("sale" in offer for offer in offers)


@pytest.fixture
def listing(catalogue, tmp_path):
    return shop(
        catalogue,
        tmp_path,
        [*PARTS, ("0009001", CODE, "160.00"), ("B7", "taper bush 2517.48"), ("2517", "hub MMA 48 T4")],
    )


@pytest.mark.parametrize(
    ("order", "item"),
    [
        ("Artikel;Menge\n0009001;2", CODE),
        ("Artikel;Bezeichnung;Menge\n0009001;Klauenkupplung;2", CODE),
        (f"Artikel;Bezeichnung;Menge\n0009001;{CODE};2", CODE),
        ("Description,Qty\n[0009001] Jaw coupling,2", CODE),
        ('{"lines": [{"code": "B7", "quantity": 2}]}', "taper bush 2517.48"),
        ("Artikel;Bezeichnung;Menge\n0007733;Zahnkranz MMA 42 N;2", "flexible element MMA 42 N"),
        ("Artikel;Bezeichnung;Menge\n0007734;Spannbuchse 1610.38;2", "taper bush 1610.38"),
        ("Artikel;Bezeichnung;Menge\n0007734;Taper bush;2", "taper bush 1610.38"),
        ("Artikel;Bezeichnung;Menge\n0007731;Nabe, Bohrung 38 mm;2", "hub MMA 42 W1 D38"),
        ("Text;Menge\n2517 taper bush, bore 48;2", "taper bush 2517.48"),
        ("2 x 0009001", CODE),
        (mail("Hello,\n\n2 pcs art. no. 0009001"), CODE),
        (
            typed_order(
                "Order 4711\n\nPos  Part no.   Description    Qty\n1    0009001    Jaw coupling     2"
            ),
            CODE,
        ),
    ],
    ids=range(13),
)
def test_an_article_number_is_its_item(listing, order, item):
    answer = checked(listing, order)
    assert (ordered(answer), answer["findings"]) == ([(item, 2)], [])
    assert answer["articles_version"] == listing.families()["articles_version"]


@pytest.mark.parametrize(
    "row",
    [
        "0009001;MMA 42 N. W1. 40. T4. 38",
        "0009001;MMA 42 S",
        "0009001;MCR 100 FH DA65 DB48",
        "0009001;Zahnkranz",
        "0009001;Sechskantschraube M12",
        "0009001;Fracht",
        "0009001;Reifenkupplung",
        "0007733;Zahnkranz MMA 48 N",
        "0007733;Nabe",
        "0007733;Klauenkupplung",
        "0009001;Elektromotor",
        "0007733;Klauenkupplung MMA 42 N. W1. 42. T4. 38",
        "0007734;Spannbuchse 1610.35",
        "0007731;",
    ],
)
def test_a_description_must_agree_and_an_open_item_needs_its_bore(listing, row):
    assert not checked(listing, f"Artikel;Bezeichnung;Menge\n{row};2")["lines"][0]["orderable"]


@pytest.mark.parametrize("number", ["9001", "0009002"])
def test_a_number_that_is_not_listed_holds_the_order(listing, number):
    assert reasons(checked(listing, f"Artikel;Menge\n0009001;1\n{number};2")) == {"no-description"}


def test_order_lines_have_the_price_of_one_unless_they_ask_for_more(listing):
    lines = checked(listing, f"Text;Menge\n{CODE};3\nSpannbuchse 1610.38;2\n{CODE} ohne Nut;1\nFracht;1")[
        "lines"
    ]
    assert [line["sale"] and line["sale"]["price"] for line in lines] == ["160.00", "17.20", None, None]
