"""The text round the lines is searched: forms pass, and what changes the goods does not."""

import csv
import io

import pytest

from tests.support.messages import CODE, OTHER_CODE, checked, reasons, ubl


@pytest.mark.parametrize(
    "note",
    [
        "Coupling Supplier GmbH",
        "Stainless Pumps Ltd, 4 Green Lane",
        "Float Line 2, North Hub",
        "*** END OF ORDER ***",
        "Our bank details have changed.",
        "Certified to ISO 9001",
        "Total Quantity: 18",
        "Total 2517.48",
        "Please quote our order number on all paperwork.",
        "Please sign and return a copy of this order.",
        "This order is subject to our standard terms.",
        "We reserve the right to cancel late orders.",
        "Zahlung erst nach Wareneingang.",
        "Bitte senden Sie uns eine Auftragsbestätigung.",
        "Goods inwards is open from 7 to 15, Monday to Friday.",
        "Approved by Purchasing",
        f"Order for {CODE}",
        "Please deliver the couplings by Friday.",
    ],
)
def test_a_form_holds_nothing_and_its_text_is_returned(configurator, note):
    order = checked(configurator, ubl(head=f"<Note>{note}</Note>"))
    assert (order["findings"], order["head_text"]) == ([], note)


@pytest.mark.parametrize(
    ("note", "rule"),
    [
        ("All couplings without keyway.", "special-wish"),
        ("Lieferung mit Werkszeugnis 3.1", "special-wish"),
        ("All hubs in stainless.", "special-wish"),
        ("Drive: 90 kW at 1480 rpm", "special-wish"),
        ("Chloroprene", "text-disagrees"),
        ("Item 1: bore 60 mm", "text-disagrees"),
        ("Pos. 1 entfällt.", "not-an-order"),
        ("This order is cancelled under our terms.", "not-an-order"),
        ("Diese Bestellung gilt erst nach unserer Freigabe.", "not-an-order"),
        ("Confirming order, do not duplicate.", "not-an-order"),
        ("Die Welle hat jetzt 70 statt 65.", "text-disagrees"),
        ("Dieser Beleg tritt an die Stelle von EB-106190.", "text-disagrees"),
        ("The new motor has 70 mm.", "unknown-words"),
        ("Hubs like the other lot", "unknown-words"),
        ("*) see the fitter about this one", "unknown-words"),
        ("The hubs must be frobnicated.", "unknown-words"),
        (OTHER_CODE, "outside-lines"),
        (f"3 pcs {CODE}", "outside-lines"),
        (f"{CODE} CR", "outside-lines"),
        ("And an ARCUSAFLEX like the last one.", "outside-lines"),
        ("Plus 2 pcs ROTEX 42", "outside-lines"),
    ],
)
def test_a_note_that_may_change_the_goods_holds_the_order_and_is_quoted(configurator, note, rule):
    order = checked(configurator, ubl(head=f"<Note>{note}</Note>"))
    assert (order["orderable"], reasons(order)) == (False, {rule})
    assert note in order["findings"][0]["message"]


def test_a_report_has_no_head_so_its_rows_show_what_holds_the_order(http):
    file = f"Order 4711\nAll couplings without keyway.\nCode,Qty\n{CODE},2\n{OTHER_CODE},1\n"
    report = http.post("/v1/orders/validate", content=file, headers={"Accept": "text/csv"})
    rows = list(csv.DictReader(io.StringIO(report.content.decode("utf-8-sig"))))
    assert [(row["verdict"], row["orderable"], row["order"]) for row in rows] == [("valid", "no", "4711")] * 2
    assert "without keyway" in rows[0]["reason"]
