"""Whether 3,000 is three or three thousand."""

import pytest

from couplings.errors import InputError
from tests.support.messages import CODE, checked, ordered


@pytest.mark.parametrize(
    ("table", "decimal", "quantity"),
    [
        (f"Code;Qty;Price\n{CODE};3,000;86,40", None, 3),
        (f"Code;Qty;Price\n{CODE};3,000;86.40", None, 3000),
        (f"Code;Qty;Price;Amount\n{CODE};3,000;86;258", None, 3),
        (f"Code;Qty;Price;Amount\n{CODE};3.000;2;6000", None, 3000),
        (f"Code;Qty\n{CODE};3,000\nFreight;1,5", None, 3),
        (f"Artikel;Menge\n{CODE};3,000", None, 3),
        (f"Code;Qty\n{CODE};3,000", "comma", 3),
        (f"Code;Qty\n{CODE};3,000", "point", 3000),
        (f"Code;Qty\n{CODE};3.000 pcs", ".", 3),
        (f"Code;Qty;Price\n{CODE};3,000;86,40", "point", 3),
    ],
)
def test_the_file_or_the_parameter_settles_it(configurator, table, decimal, quantity):
    order = checked(configurator, table, decimal=decimal)
    assert (ordered(order), order["orderable"]) == ([(CODE, quantity)], True)


@pytest.mark.parametrize(
    "table",
    [
        f"Code;Qty\n{CODE};3,000",
        f"Artikel;Menge\n{CODE};3.000",
        f"Code;Qty;Date\n{CODE};3.000;18.12.26",
        f"Code;Qty;Price\n{CODE};3,000;86,40\nFreight;1;12.50",
    ],
)
def test_else_the_line_is_held_and_the_parameter_is_named(configurator, table):
    [finding] = checked(configurator, table)["lines"][0]["findings"]
    assert finding["rule"] == "quantity-ambiguous"
    assert "`decimal`" in finding["message"]


def test_the_parameter_is_taken_from_the_query_and_the_form(http, configurator):
    table, route = f"Code;Qty\n{CODE};3,000".encode(), "/v1/orders/validate"
    assert ordered(http.post(route, params={"decimal": "comma"}, content=table).json()) == [(CODE, 3)]
    assert ordered(http.post(route, files={"file": table}, data={"decimal": "point"}).json()) == [
        (CODE, 3000)
    ]
    assert http.post(route, params={"decimal": "dash"}, content=table).json()["field"] == "decimal"
    with pytest.raises(InputError, match="comma"):
        checked(configurator, table, decimal="dash")
