import json

import pytest

from couplings import Client, InputError
from tests.support.paths import DATA
from tests.support.samples import CODE, duty, rule_ids

WRONG = "MMA 42 N. W1. 42. T4. 39"


def mended(configurator, order, **edit):
    return configurator.validate_order(order.encode(), edits=[{"index": 0, "text": CODE} | edit])


def test_an_edit_replaces_the_text_and_says_so(configurator):
    order = mended(configurator, f"Pos;Text;Qty\n10;{WRONG};4\n20;{CODE};1")
    first, second = order["lines"]
    assert (order["orderable"], first["line"], first["order_code"], first["quantity"]) == (
        True,
        "10",
        CODE,
        4,
    )
    assert [(found["rule"], WRONG in found["message"]) for found in first["findings"]] == [("edited", True)]
    assert second["findings"] == []


def test_the_new_text_is_held_to_account_like_any_other(configurator):
    [line] = mended(configurator, f"Text;Qty\n{WRONG};4", text=f"{CODE} without keyway")["lines"]
    assert rule_ids(line) == {"special-wish"}


@pytest.mark.parametrize(("order", "quantity"), [(f"3 x {WRONG}", 3), (WRONG, 1)])
def test_a_quantity_that_stood_in_the_old_text_is_kept(configurator, order, quantity):
    [line] = mended(configurator, order)["lines"]
    assert (line["quantity"], line["orderable"]) == (quantity, True)


def test_a_doubtful_quantity_holds_until_it_is_given(configurator):
    order = f"Text;Qty;Unit\n{WRONG};4;m"
    assert not mended(configurator, order)["orderable"]
    assert mended(configurator, order, quantity=2)["orderable"]


def test_a_text_that_ran_on_in_further_rows_is_replaced_whole(configurator):
    order = mended(configurator, "Pos;Text;Qty\n1;MMA 42 N. W1. 42.;2\n;T4. 39;")
    assert (order["orderable"], order["lines"][0]["text"]) == (True, CODE)


def test_what_holds_the_whole_order_still_does(configurator):
    content = (DATA / "documents" / "note-under-table-without-keyway.pdf").read_bytes()
    edits = [{"index": at, "text": CODE, "quantity": 1} for at in range(3)]
    assert not configurator.validate_order(content, edits=edits)["orderable"]


def test_a_lines_status_and_duty_still_hold_it(configurator):
    [deleted] = mended(configurator, f"Text;Qty;Status\n{WRONG};4;cancelled")["lines"]
    assert not deleted["orderable"]
    overloaded = json.dumps([{"code": WRONG, "quantity": 1, "duty": duty(torque_nm=900)}])
    assert rule_ids(mended(configurator, overloaded)["lines"][0]) == {"mma.nominal-torque"}


@pytest.mark.parametrize(
    ("edits", "field"),
    [
        ([{"index": 1, "text": CODE}], "edits.0.index"),
        ([{"index": 0, "text": CODE}] * 2, "edits.1.index"),
        ([{"index": 0, "text": " | "}], "edits.0.text"),
        ([{"index": 0, "text": CODE, "quantity": 0}], "edits.0.quantity"),
        ('{"index": 0}', "edits"),
        ("x", "edits"),
    ],
)
def test_a_broken_edit_is_refused(configurator, edits, field):
    with pytest.raises(InputError) as refusal:
        configurator.validate_order(WRONG.encode(), edits=edits)
    assert refusal.value.field == field


def test_over_http(http, server):
    edits = [{"index": 0, "text": CODE}]
    form = http.post("/v1/orders/validate", files={"file": WRONG.encode()}, data={"edits": json.dumps(edits)})
    assert form.json()["orderable"]
    with Client(server.url) as client:
        assert client.validate_order(WRONG.encode(), edits=edits) == form.json()
        assert b"Edited" in client.annotate_order(WRONG.encode(), "csv", edits=edits)


def with_code(line, code):
    """As the page does it."""
    text = line["text"]
    for at, (start, end) in reversed(list(enumerate(line["item_spans"]))):
        text = text[:start] + code * (at == 0) + text[end:]
    return text


@pytest.mark.parametrize(
    "words",
    [
        "Temperatur -50 °C",
        "ambient -45 °C",
        "-50 bis +40 °C",
        "5 Stück",
        "Stückzahl 5",
        "3 sets",
        "mit 2 Ersatz-Zahnkranz",
        "98 Shore A",
        "Motor 280S",
        "ohne Nut",
        "900 Nm",
        "frobnicated",
    ],
)
def test_a_new_code_leaves_the_words_that_hold_a_line(configurator, words):
    order = f"Item;Description;Qty\n{WRONG};{words};2"
    [line] = configurator.validate_order(order.encode())["lines"]
    assert with_code(line, CODE) == f"{CODE} | {words}"
    assert not mended(configurator, order, text=with_code(line, CODE))["orderable"]


@pytest.mark.parametrize(
    ("text", "replaced"),
    [
        (f"2 x {WRONG}, your ref 4711", [WRONG]),
        (f"{WRONG} | Coupling {WRONG}", [WRONG, WRONG]),
        (f"{WRONG} und MMA 55 N. W1. 42. T4. 39", [WRONG]),
        (f"{WRONG} und MCF 66 F D60", []),
        ("MCR 100 FF DA65 DB48 with chloroprene tyre", ["MCR 100 FF DA65 DB48"]),
        ("MMB 42 N. W1. 42. T4. 38 ohne Nut", ["MMB 42 N. W1. 42. T4. 38"]),
        ("MMA 42 N. W1. 4O. T4. 38 ohne Nut", ["MMA 42 N. W1. 4O. T4. 38"]),
        ("MCR 100 FF, bores 65 and 99, balanced", ["MCR 100 FF", "bores 65", "and 99"]),
        (CODE, []),
    ],
)
def test_a_held_line_says_what_a_new_code_replaces(configurator, text, replaced):
    [line] = configurator.validate_order(text.encode())["lines"]
    assert [line["text"][start:end] for start, end in line.get("item_spans", [])] == replaced


def test_a_repair_carries_the_duty_in_the_text(configurator):
    # MMA 42 N carries 265 Nm, and 200 kW at 1470 rpm are 1299 Nm.
    light, heavy = configurator.validate_order(f"{WRONG} 11 kW 1470 rpm\n{WRONG} 200 kW 1470 rpm".encode())[
        "lines"
    ]
    assert light["suggestion"].startswith("MMA 42 N")
    assert not any(repair["designation"].startswith("MMA 42 N") for repair in heavy["repairs"])
    assert heavy["duty"] == {"torque_nm": 1299.3, "speed_rpm": 1470, "driver": "electric", "load": "uniform"}
