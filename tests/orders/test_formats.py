import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplings import InputError
from tests.support.order_files import FILES, LINES, VERDICTS, zipped
from tests.support.paths import DATA
from tests.support.samples import CODE, PLANER, rule_ids


@pytest.mark.parametrize("name", ["plain.csv", "german-excel.csv"])
def test_the_sample_orders(configurator, name):
    order = configurator.validate_order((DATA / "orders" / name).read_bytes())
    assert [(line["line"], line["verdict"], line["quantity"]) for line in order["lines"]] == [
        ("10", "valid", 2),
        ("20", "invalid", 1),
        ("30", "valid", 4),
        ("40", "on_request", 1),
        ("50", None, 1),
    ]
    assert order["lines"][3]["missing"] == ["bore_b"]
    assert order["summary"] == {
        "lines": 5,
        "valid": 2,
        "on_request": 1,
        "invalid": 1,
        "unreadable": 0,
        "other": 1,
    }
    assert not order["orderable"]


def test_the_sample_of_spare_parts(configurator):
    lines = configurator.validate_order((DATA / "orders" / "spare-parts.csv").read_bytes())["lines"]
    assert [(line["kind"], line["verdict"]) for line in lines] == [("part", "valid")] * 3 + [
        ("part", "invalid")
    ] * 2


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_lines(configurator, name):
    order = configurator.validate_order(FILES[name])
    assert order["format"] == name
    assert [(line["line"], line["text"], line["quantity"]) for line in order["lines"]] == [
        (p, f"{i} | {t}", q) for p, i, t, q in LINES
    ]
    assert [line["verdict"] for line in order["lines"]] == VERDICTS


@pytest.mark.parametrize(
    "data",
    [
        FILES["UBL"].decode().encode("utf-16"),
        FILES["UBL"].decode().replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        b"\xef\xbb\xbf\r\n" + FILES["cXML"],
        b"<Envelope><Body>" + FILES["IDoc"].partition(b"?>")[2] + b"</Body></Envelope>",
        FILES["EDIFACT"].removeprefix(b"UNA:+.? '"),
        b"\xef\xbb\xbf" + FILES["EDIFACT"].decode("latin-1").encode(),
        b"\r\n".join(FILES["EDIFACT"].replace(b"\n", b"")[at : at + 80] for at in range(0, 900, 80)),
        FILES["JSON"].decode().encode("utf-16-le"),
    ],
    ids=range(8),
)
def test_ordinary_traits(configurator, data):
    lines = configurator.validate_order(data)["lines"]
    assert [line["verdict"] for line in lines] == VERDICTS
    assert "für" in lines[0]["text"]


def test_edifact_with_a_schedule_and_a_text_that_just_fills_its_piece(configurator):
    item = "LIN+1'IMD+F++:::Reifenkupplung MCR 100 FH DA65 DB48'IMD+F++:::Lieferung frei Haus'"
    item += "QTY+21:5'SCC+1'QTY+21:3'"
    [line] = configurator.validate_order(f"UNH+1+ORDERS:D:96A:UN'{item}UNT+8+1'".encode())["lines"]
    assert (line["orderable"], line["quantity"]) == (True, 5)


def test_a_note_on_a_ubl_line_counts(configurator):
    noted = FILES["UBL"].replace(b"<a:OrderLine>", b"<a:OrderLine><b:Note>98 Shore</b:Note>", 1)
    assert configurator.validate_order(noted)["lines"][0]["verdict"] == "unreadable"


def test_one_bad_json_line_fails_only_itself(configurator):
    lines = [
        {"code": CODE, "quantity": 1},
        {"code": CODE, "quantity": 1, "duty": PLANER},
        {"family": "MCF", "choices": {"size": 55, "type": "F", "bore_b": 40}, "quantity": "3"},
        {"code": CODE, "quantity": 1, "duty": PLANER | {"speed_rpm": 0}},
        {"code": CODE, "qty": 1},
        {"family": "XYZ", "quantity": 1},
        {"code": CODE, "family": "MMA", "choices": {"size": 48}, "quantity": 1},
        {"code": ["x"]},
        None,
    ]
    results = configurator.validate_order(json.dumps({"lines": lines}).encode())["lines"]
    assert [line["verdict"] for line in results] == ["valid", "invalid", "valid"] + ["unreadable"] * 6
    assert rule_ids(results[1]) == {"mma.nominal-torque"}
    assert "duty.speed_rpm" in results[3]["findings"][0]["message"]
    assert [line["line"] for line in results] == list("123456789")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b" \r\n", "empty"),
        (b"%PDF-1.7 ...", "PDF"),
        (bytes(range(256)), "binary"),
        (zipped({"word/document.xml": "<a/>"}), "Word .* as PDF"),
        (zipped({"photo.txt": "a"}), "no workbook"),
        (FILES["XLSX"][:900], "cannot be read"),
        (FILES["XLS"][:900], "cannot be read"),
        (FILES["UBL"][:-20], "line 2"),
        (b"<Invoice/>", "<Invoice>"),
        (b"<Order/>", "no order lines"),
        (b'<!DOCTYPE a [<!ENTITY e "MMA">]><Order>&e;</Order>', "entities"),
        (b'<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]><Order>&e;</Order>', "entities"),
        (b"<a>" * 65, "nested"),
        (b'{"lines": [{"code": ', "line 1"),
        (b'// export\n{"lines": ["x"]}', "JSON"),
        (b'{"lines": []}', "no order lines"),
        (b'{"items": []}', "items"),
        (b"[" * 5000, "recursion"),
        (FILES["EDIFACT"].partition(b"LIN+40")[0], "UNT"),
        (FILES["EDIFACT"].replace(b"ORDERS", b"INVOIC"), "INVOIC"),
        (b"code,quantity\n", "no order lines"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_file_names_the_cause(configurator, data, cause):
    with pytest.raises(InputError, match=cause):
        configurator.validate_order(data)


@pytest.mark.parametrize("name", FILES)
@given(
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.binary(max_size=4)), min_size=1, max_size=3)
)
def test_a_damaged_file_is_read_or_refused(configurator, name, splices):
    data = FILES[name]
    for place, length, inserted in splices:
        at = int(place * len(data))
        data = data[:at] + inserted + data[at + length :]
    try:
        outcome = configurator.validate_order(data)["lines"]
    except InputError as refusal:
        outcome = refusal.message("de")
    assert outcome
