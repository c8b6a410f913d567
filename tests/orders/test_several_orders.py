"""Each order of a file stands or falls alone, unless what holds it is about the whole file."""

import csv
import io
import json

import pytest

from couplings.errors import InputError, OrderHeldError
from couplings.orders.reports import WRITERS
from tests.support.messages import CODE, OTHER_CODE, checked, edifact, mail
from tests.support.printed_orders import typed_order

INVALID = "MCR 100 FH DA200 DB48"


def table(second=OTHER_CODE):
    return f"PO number;Buyer name;Code;Qty\nA-1;Acme Ltd;{CODE};2\nB-2;Borg AB;{second};5"


def page(number, code, note=""):
    return f"Purchase order {number}\n\nPos  Description                 Qty\n1    {code:28}  2\n\n{note}"


def messages(note):
    return edifact(bgm="220+A-1+9") + edifact(bgm="220+B-2+9", head=[f"FTX+PUR+++{note}"])


@pytest.mark.parametrize(
    ("file", "verdicts"),
    [
        (table(), [True, True]),
        (table(INVALID), [True, False]),
        (messages("Please cancel this order."), [True, False]),
        (typed_order(page("A-1", CODE, "Please paint it red."), page("B-2", OTHER_CODE)), [False, True]),
        (mail("Please cancel.", ("orders.csv", table().encode())), [False, False]),
        (table() + "\nPlease do not ship yet.", [False, False]),
        (table() + "\n;;Please cancel.;", [False, False]),
        (table() + "\n;;Please put this on hold.;", [False, False]),
        (messages("Please cancel order A-1."), [False, False]),
        (
            typed_order(page("A-1", CODE), page("B-2", OTHER_CODE, "Please cancel both orders.")),
            [False, False],
        ),
        (messages("Thank you.").replace("UNZ+1", "UNZ+2"), [False, False]),
    ],
)
def test_each_order_has_its_own_verdict(configurator, file, verdicts):
    order = checked(configurator, file)
    assert [(found["number"], found["orderable"]) for found in order["orders"]] == list(
        zip(["A-1", "B-2"], verdicts, strict=True)
    )
    assert order["orderable"] == all(verdicts)


def test_the_export_takes_one_order_by_its_number_or_place(configurator):
    file = table(INVALID).encode()
    for name in ("A-1", "#1"):
        sale = json.loads(configurator.export_order(file, "json", order=name))
        assert (sale["buyer"]["name"], [line["order_code"] for line in sale["lines"]]) == ("Acme Ltd", [CODE])
    with pytest.raises(OrderHeldError, match="Line 2 holds"):
        configurator.export_order(file, order="B-2")
    for name, words in ((None, "several orders"), ("C-3", "no order")):
        with pytest.raises(InputError, match=f"{words}.*A-1, B-2") as refusal:
            configurator.export_order(file, order=name)
        assert type(refusal.value) is InputError


def test_a_report_holds_only_the_rows_of_the_order_that_is_held(configurator):
    order = configurator.stream_order(messages("Please cancel this order.").encode())
    rows = csv.DictReader(io.StringIO(WRITERS["csv"](order, order).decode("utf-8-sig")))
    assert [(row["order"], row["orderable"]) for row in rows] == [("A-1", "yes"), ("B-2", "no")]
