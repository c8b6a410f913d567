"""Prices, totals and positions confirm what was read, and a later table never adds to it."""

import pytest

from tests.support.messages import CODE, OTHER_CODE, checked, mail, ordered, reasons
from tests.support.order_files import xlsx
from tests.support.printed_orders import typed_order

HEADER = ["Pos", "Description", "Qty", "Price", "Amount"]
ITEMS = [["1", CODE, "2", "612.00", "1224.00"], ["2", OTHER_CODE, "5", "86.40", "432.00"]]
BOTH = [(CODE, 2), (OTHER_CODE, 5)]


def html(*tables):
    cells = ("".join("<tr><td>" + "<td>".join(row) for row in rows) for rows in tables)
    return mail("".join(f"<table>{rows}</table>" for rows in cells), kind="html")


def printed(rows):
    return "\n".join("{:<5}{:<30}{:>5}{:>10}{:>10}".format(*row, *[""] * 5) for row in rows)


WRITERS = {
    "CSV": lambda *tables: "\n".join(";".join(row) for rows in tables for row in rows),
    "XLSX": xlsx,
    "mail": html,
    "PDF": lambda *tables: typed_order(*map(printed, tables)),
}
each_format = pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)


def total(label, figure):
    return ["", label, "", "", figure]


@each_format
@pytest.mark.parametrize(
    ("foot", "rules"),
    [
        ([total("Total", "1656.00")], set()),
        ([total("VAT 19 %", "314.64"), total("Total", "1970.64")], set()),
        ([total("Total incl. 19 % VAT", "1970.64")], set()),
        ([total("Total", "2268.00")], {"lines-lost"}),
        ([total("Total", "1224.00")], {"lines-lost"}),
    ],
)
def test_the_total_must_be_that_of_the_lines(configurator, write, foot, rules):
    order = checked(configurator, write([HEADER, *ITEMS, *foot]))
    assert (ordered(order), reasons(order)) == (BOTH, rules)


@each_format
def test_quantity_times_price_must_be_the_amount(configurator, write):
    order = checked(configurator, write([HEADER, ["1", CODE, "2", "612.00", "1836.00"]]))
    assert reasons(order) == {"quantity-unsure"}


def test_a_gap_in_printed_positions_holds_the_order_unless_the_total_agrees(configurator):
    rows = [HEADER, ITEMS[0], ["3", *ITEMS[1][1:]]]
    assert "No line 2" in checked(configurator, typed_order(printed(rows)))["findings"][0]["message"]
    assert checked(configurator, typed_order(printed([*rows, total("Total", "1656.00")])))["findings"] == []


def test_a_bare_figure_among_priced_lines_is_no_sure_quantity(configurator):
    rows = [row[1:] for row in (HEADER, ITEMS[0], ["", OTHER_CODE, "101", "", ""])]
    assert reasons(checked(configurator, typed_order(printed([["", *row] for row in rows])))) == {
        "quantity-unsure"
    }


@each_format
def test_a_later_table_that_repeats_the_items_is_not_added_and_holds_the_order(configurator, write):
    again = [["", "Article", "Quantity"], ["", CODE, "2"], ["", OTHER_CODE, "5"]]
    order = checked(configurator, write([HEADER, *ITEMS], again))
    assert (ordered(order), reasons(order), order["summary"]["other"]) == (BOTH, {"not-an-order"}, 2)


@pytest.mark.parametrize("write", [xlsx, WRITERS["PDF"]], ids=["XLSX", "PDF"])
@pytest.mark.parametrize(("quantity", "is_released"), [("2", True), ("3", False)])
def test_an_annex_holds_nothing_if_its_quantities_agree(configurator, write, quantity, is_released):
    annex = [["", "Parcel labels"], [""], ["", "Article", "Quantity"], ["", CODE, quantity]]
    order = checked(configurator, write([HEADER, *ITEMS], annex))
    assert (ordered(order), order["orderable"]) == (BOTH, is_released)


@pytest.mark.parametrize(
    "text",
    [
        f"5;Stück;{CODE}\n3;Stück;{OTHER_CODE}",
        f"1\t5\tpcs\tCoupling\t{CODE}\n2\t3\tpcs\tCoupling\t{OTHER_CODE}",
    ],
)
def test_a_first_row_with_known_words_is_no_header_if_it_looks_like_a_line(configurator, text):
    assert ordered(checked(configurator, text)) == [(CODE, 5), (OTHER_CODE, 3)]


@pytest.mark.parametrize(
    ("column", "figure", "is_released"),
    [
        ("Delivered", "0", True),
        ("Delivered", "1", False),
        ("Open", "2", True),
        ("Open", "1", False),
        ("New qty", "4", False),
        ("Qty on hand", "40", True),
    ],
)
def test_a_further_column_of_quantities_must_agree(configurator, column, figure, is_released):
    assert checked(configurator, f"Code;Qty;{column}\n{CODE};2;{figure}")["orderable"] == is_released


@pytest.mark.parametrize(("pieces", "rules"), [("7", set()), ("9", {"lines-lost"})])
def test_a_total_of_pieces_must_be_that_of_the_lines(configurator, pieces, rules):
    assert reasons(checked(configurator, f"Code;Qty\n{CODE};2\n{OTHER_CODE};5\nTotal;{pieces}")) == rules


def test_a_sum_that_is_carried_forward_to_no_page_holds_the_order(configurator):
    page = printed([HEADER, *ITEMS, total("Carried forward", "1656.00")])
    assert reasons(checked(configurator, typed_order(page))) == {"lines-lost"}


def test_a_letter_that_gives_its_list_in_two_languages_does_not_order_it_twice(configurator):
    letter = f"Dear Sirs,\n\nwe order:\n\n2 x {CODE}\n\nWir bestellen:\n\n2 x {CODE}\n"
    order = checked(configurator, mail(letter))
    assert (ordered(order), order["orderable"]) == ([(CODE, 2)], False)
