"""The text outside the lines is judged step by step: forms pass, and what changes the goods does not."""

import csv
import io

import pytest

from couplings import Configurator, limits
from tests.support.messages import CODE, OTHER_CODE, checked, mail, reasons, ubl
from tests.support.paths import copy_family
from tests.support.printed_orders import printed_order
from tests.support.processes import couplings

TABLE = f"Code,Qty\n{CODE},2\n"


def with_note(note, name=CODE):
    return ubl(head=f"<Note>{note}</Note>", name=name)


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
    ("note", "rule", "label", "step"),
    [
        ("All couplings without keyway.", "special-wish", "wish", "classifier"),
        ("Lieferung mit Werkszeugnis 3.1", "special-wish", "wish", "classifier"),
        ("ATEX version for Northgate Mills Ltd.", "special-wish", "wish", "classifier"),
        ("Les moyeux doivent être en inox.", "special-wish", "wish", "classifier"),
        ("Please leave out the last one.", "text-disagrees", "change", "classifier"),
        ("Pos. 1 entfällt.", "text-disagrees", "change", "classifier"),
        ("Dieser Beleg tritt an die Stelle von EB-106190.", "text-disagrees", "change", "classifier"),
        ("Order cancelled by Harwick Conveyors Ltd.", "not-an-order", "stop", "classifier"),
        ("Confirming order, do not duplicate.", "not-an-order", "stop", "classifier"),
        ("Prosimy o anulowanie tego zamówienia.", "not-an-order", "stop", "classifier"),
        ("Diese Bestellung gilt erst nach unserer Freigabe.", "not-an-order", "condition", "classifier"),
        ("Vänligen skicka kopplingarna utan kilspår.", "unknown-words", "foreign", "classifier"),
        ("Просим отменить заказ.", "unknown-words", "foreign", "classifier"),
        ("请取消订单", "unknown-words", "foreign", "classifier"),
        ("Tafadhali usitume vipuri hivi sasa.", "unknown-words", "foreign", "classifier"),
        ("Drive: 90 kW at 1480 rpm", "special-wish", "wish", "states-duty"),
        ("Chloroprene", "text-disagrees", "change", "contradicts-line"),
        ("Item 1: bore 60 mm", "text-disagrees", "change", "contradicts-line"),
        (OTHER_CODE, "outside-lines", "change", "names-goods"),
        (f"3 pcs {CODE}", "outside-lines", "change", "names-goods"),
        (f"{CODE} CR", "outside-lines", "change", "names-goods"),
        ("And an ARCUSAFLEX like the last one.", "outside-lines", "change", "names-goods"),
        ("Plus 2 pcs ROTEX 42", "outside-lines", "change", "names-goods"),
    ],
)
def test_a_note_that_matters_holds_the_order_and_the_answer_says_why(configurator, note, rule, label, step):
    order = checked(configurator, with_note(note))
    assert (order["orderable"], reasons(order)) == (False, {rule})
    assert note in order["findings"][0]["message"]
    assert [(p["text"], p["label"], p["decided_by"], p["holds"]) for p in order["passages"]] == [
        (note, label, step, True)
    ]


@pytest.mark.parametrize(
    "note",
    [
        "Die Welle hat jetzt 70 statt 65.",
        "The new motor has 70 mm.",
        "Hubs like the other lot",
        "The hubs must be frobnicated.",
        "This order is cancelled under our terms.",
    ],
)
def test_an_odd_note_holds_the_order(configurator, note):
    assert not checked(configurator, with_note(note))["orderable"]


@pytest.mark.parametrize("text", ["orders@buyer.example", "+49 234 959 16-0", "05.02.2027", "7 Sample Road"])
def test_the_head_explains_only_its_own_span(configurator, text):
    [passage] = checked(configurator, with_note(text))["passages"]
    assert (passage["decided_by"], passage["holds"]) == ("head", False)
    assert reasons(checked(configurator, with_note(f"{text} order cancelled"))) == {"not-an-order"}


def test_a_listed_phrase_passes_before_the_classifier_and_excuses_only_itself(tmp_path):
    folder, phrase = copy_family("mcr", tmp_path), "Paint the pallet red"
    (folder / "words.yaml").write_text(f"harmless: [{phrase}]\n")
    site = Configurator(folder)
    order = checked(site, with_note("PAINT THE PALLET RED!"))
    assert (order["orderable"], order["passages"][0]["decided_by"]) == (True, "listed")
    assert reasons(checked(site, with_note(f"{phrase} and cancel the order"))) == {"not-an-order"}
    assert reasons(checked(site, with_note(f"{phrase}, 90 kW"))) == {"special-wish"}


@pytest.mark.parametrize(
    ("note", "is_released"),
    [
        ("Vänligen skicka fakturan till ekonomiavdelningen.", True),
        ("Просим выставить счёт.", True),
        ("All hubs in stainless steel.", False),
        ("Please double the quantity.", False),
        ("Please cancel this order.", False),
        ("Only valid if delivered by Friday.", False),
    ],
)
def test_unknown_words_as_notes_excuses_other_languages_and_nothing_clear(configurator, note, is_released):
    order = checked(configurator, with_note(note), unknown_words="note")
    assert (order["orderable"], len(order["findings"])) == (is_released, 1)


def test_each_passage_has_its_page_and_place(configurator):
    body = "Our order is attached.\n\nKind regards\nPurchasing\n\n> We have them in stock."
    order = checked(
        configurator,
        mail(body, ("order.pdf", printed_order([(CODE, 2)], notes=["Net 30 days."])), subject="Our order"),
    )
    found = {passage["text"]: (passage["page"], passage["place"]) for passage in order["passages"]}
    assert order["orderable"]
    assert found["Net 30 days."] == (1, "text")
    assert found["Our order is attached."] == (None, "message")
    assert found["Purchasing"] == (None, "signature")
    assert found["We have them in stock."] == (None, "quoted")


@pytest.mark.parametrize(
    ("older", "is_released"),
    [
        (f"Could you please send us a quotation for 5 x {OTHER_CODE}?", True),
        ("Our offer is subject to prior sale.", True),
        ("We need both hubs in stainless steel.", False),
        ("Please cancel this order, the price is too high.", False),
    ],
)
def test_quoted_text_holds_the_order_unless_it_is_the_enquiry_or_offer(configurator, older, is_released):
    file = mail(f"Our order is attached.\n\n> {older}", ("order.csv", TABLE.encode()))
    assert checked(configurator, file)["orderable"] == is_released


def test_the_older_text_of_a_forwarded_order_is_its_cover_mail(configurator):
    older = f"-----Original Message-----\nPlease add 5 x {OTHER_CODE}"
    file = mail(older, ("order.csv", TABLE.encode()), subject="FW: Order 4711")
    assert reasons(checked(configurator, file)) == {"outside-lines"}


@pytest.mark.parametrize(
    ("row", "is_released"),
    [
        ("Hex bolts M12 in stainless steel,20,", True),
        ("Freight,1,Please cancel this order", False),
        ("Freight,1,Both hubs in stainless steel", False),
        ("Freight,1,\nPlease leave out the first one.,,", False),
        (f"{OTHER_CODE},1,Maintenance", True),
        (f"{OTHER_CODE},1,My boss has not said yes yet", False),
    ],
)
def test_other_goods_and_unknown_columns_are_judged_too(configurator, row, is_released):
    assert checked(configurator, f"Text,Qty,Info\n{CODE},2,\n{row}\n")["orderable"] == is_released


def test_a_long_list_of_passages_is_cut_but_keeps_what_holds_the_order(configurator, monkeypatch):
    monkeypatch.setattr(limits, "PASSAGES_SHOWN", 3)
    notes = "</Note><Note>".join([*(f"Cost centre {number}" for number in range(9)), "Please cancel."])
    assert [p["holds"] for p in checked(configurator, with_note(notes))["passages"]] == [False] * 3 + [True]


def test_the_command_explains_each_stretch_of_the_file(tmp_path):
    (file := tmp_path / "order.xml").write_text(
        with_note("Please cancel this order.", f"{CODE} for pump 3 fnord")
    )
    done = couplings("order", file, "--explain")
    rows = [" ".join(row.split()) for row in done.stdout.splitlines()]
    assert done.returncode == 1
    assert {
        "pump 3 machine places.machine",
        "fnord unknown",
        "head 4711 the number of the order the UBL reader",
    } < set(rows)
    assert any(
        row.startswith("text Please cancel this order. stop: holds the order classifier, score +")
        for row in rows
    )
    assert "Leave it out" in couplings("order", file, "--explain", "--json").stderr


def test_a_report_has_no_head_so_its_rows_show_what_holds_the_order(http):
    file = f"Order 4711\nAll couplings without keyway.\nCode,Qty\n{CODE},2\n{OTHER_CODE},1\n"
    report = http.post("/v1/orders/validate", content=file, headers={"Accept": "text/csv"})
    rows = list(csv.DictReader(io.StringIO(report.content.decode("utf-8-sig"))))
    assert [(row["verdict"], row["orderable"], row["order"]) for row in rows] == [("valid", "no", "4711")] * 2
    assert "without keyway" in rows[0]["reason"]
