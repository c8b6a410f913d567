import csv
import io
import json
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

from couplings.orders.reports import MEDIA_TYPES
from tests.support.order_files import FILES, VERDICTS
from tests.support.samples import CODE, FAMILIES, PLANER, duty

ORDERS = "/v1/orders/validate"
HOSTILE = ["=1+1", "+1", "-1", "@SUM(A1)", "<r>x</r>", "<script>alert(1)</script>", "https://example.org"]


def test_the_reference_routes(http):
    assert [family["family"] for family in http.get("/v1/families").json()["families"]] == list(FAMILIES)
    family = http.get("/v1/families/mma").json()
    assert [option["name"] for option in family["options"]][:5] == [
        "size",
        "element",
        "hub_a",
        "bush_a",
        "bore_a",
    ]
    assert family["tables"]["ratings"]["page"] == "4"
    assert family["tables"]["hubs"]["rows"][0] == {
        "size": "19",
        "hub": "W1",
        "bush": "none",
        "bore_min_mm": None,
        "bore_max_mm": 19,
        "d_mm": 32,
        "l_mm": 25,
    }
    rules = {rule["id"]: rule for rule in http.get("/v1/families/MCR/rules").json()["rules"]}
    assert rules["mcr.bush-fits-hub"]["source"] == "MULTI CROSS RILLO 2003, p. 8"
    assert {erratum["family"] for erratum in http.get("/v1/errata").json()["errata"]} == set(FAMILIES)
    assert {"name": "Centrifugal pumps", "load": "uniform"} in http.get("/v1/drives").json()[
        "driven_machines"
    ]


@pytest.mark.parametrize(
    ("accepted", "start"),
    [
        ("de", "Die Spannbuchse"),
        ("fr, de-CH;q=0.8, en;q=0.5", "Die Spannbuchse"),
        ("de;q=0.2, en", "Taper bush"),
        ("de;q=x", "Taper bush"),
    ],
)
def test_the_language(http, accepted, start):
    answer = http.post(
        "/v1/validate", json={"code": "MMA 42 N. W1. 42. T4. 39"}, headers={"Accept-Language": accepted}
    )
    assert answer.json()["findings"][0]["message"].startswith(start)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "code"),
        ({"cod": CODE}, "cod"),
        ({"code": 42}, "code"),
        ({"code": CODE, "choices": {"size": 42}}, "choices"),
        ({"code": CODE, "family": "MCR"}, "family"),
        ({"family": "XYZ"}, "family"),
        ({"family": "MMA", "choices": {"colour": "red"}}, "choices.colour"),
        ({"family": "MMA", "choices": {"size": True}}, "choices.size"),
        ({"family": "MMA", "choices": {"bore_a": float("nan")}}, "choices.bore_a"),
        ({"family": "MMA", "choices": {"bore_a": 10**400}}, "choices.bore_a"),
        ({"code": CODE, "duty": duty(speed_rpm=0)}, "duty.speed_rpm"),
        ({"code": CODE, "duty": duty(torque_nm=-1)}, "duty.torque_nm"),
        ({"code": CODE, "duty": duty(peak_torque_nm=float("inf"))}, "duty.peak_torque_nm"),
        ({"code": CODE, "duty": duty(power_kw=20)}, "duty.torque_nm"),
        ({"code": CODE, "duty": duty(torque_nm=None)}, "duty.power_kw"),
        ({"code": CODE, "duty": PLANER | {"speed_rpm": 1e-320}}, "duty.speed_rpm"),
        ({"code": "???", "duty": duty(driver="engine")}, "duty.cylinders"),
        ({"code": CODE, "duty": duty(load="light")}, "duty.load"),
        ({"code": CODE, "duty": duty(vibratory_torque_nm=5)}, "duty.vibration_hz"),
    ],
)
def test_a_malformed_request_names_the_field(http, body, field):
    answer = http.post("/v1/validate", content=json.dumps(body))
    assert (answer.status_code, answer.headers["content-type"]) == (422, "application/problem+json")
    assert answer.json()["field"] == field
    assert answer.json()["detail"].startswith(f"{field}: ")


@pytest.mark.parametrize(
    ("method", "path", "body", "status"),
    [
        ("POST", "/v1/validate", b"", 422),
        ("POST", "/v1/select", b"[1]", 422),
        ("POST", "/v1/validate", b'{"code": "\\ud800"}', 422),
        ("POST", "/v1/validate", b"\xff\xfe", 422),
        ("GET", "/v1/datasheet", None, 422),
        ("GET", "/v1/validate", None, 405),
        ("GET", "/v1/families/XYZ", None, 404),
        ("GET", "/static/nothing.js", None, 404),
        ("POST", "/nowhere", None, 404),
    ],
)
def test_every_error_is_a_problem(http, method, path, body, status):
    answer = http.request(method, path, content=body)
    assert (answer.status_code, answer.json()["status"], answer.headers["content-type"]) == (
        status,
        status,
        "application/problem+json",
    )


def test_concurrent_identical_requests_get_identical_answers(http, configurator):
    requests = [
        ("configure", {"family": "AC", "choices": {"size": 4, "flange": 21}}),
        ("select", {"duty": PLANER}),
        ("validate", {"code": CODE}),
    ]
    expected = [getattr(configurator, route)(body) for route, body in requests] * 60
    with ThreadPoolExecutor(12) as pool:
        assert list(pool.map(lambda r: http.post(f"/v1/{r[0]}", json=r[1]).json(), requests * 60)) == expected
        assert list(pool.map(lambda r: getattr(configurator, r[0])(r[1]), requests * 60)) == expected


def test_the_datasheet(http):
    sheet = http.get("/v1/datasheet", params={"code": "AC-T7,5. UN. F2. 18. 4545. 100"}).json()
    assert (sheet["mass_kg"], sheet["inertia_kgm2"]) == (97.3, 3.092)
    assert {row["key"]: row["value"] for row in sheet["ratings"]}.items() >= {
        "peak_torque_nm": 18900,
        "speed_rpm": 2300,
    }.items()
    assert {"label": "D_A", "value": 478, "unit": "mm"} in sheet["dimensions"]
    assert [row["value"] for row in sheet["tightening_torques"]] == [210, 203, 195]
    assert [row["value"] for row in sheet["alignment"]] == [7, 1.3, 0.4]
    assert "".join(segment["text"] for segment in sheet["segments"]) == sheet["order_code"]
    assert "ATEX" in sheet["notes"][0]
    errata = {erratum["id"] for erratum in sheet["errata"]}
    assert "ac.peak-torque-7-5-un" in errata
    assert "ac.stiffness-2-7" not in errata


def test_a_datasheet_invents_nothing(http):
    sheet = http.post("/v1/datasheet", json={"code": "MCF 66 BT"}).json()
    assert (sheet["verdict"], sheet["mass_kg"], sheet["dimensions"], sheet["drawing_svg"]) == (
        "on_request",
        None,
        [],
        None,
    )


def test_the_printable_page_sets_symbols_as_in_print(http):
    assert (
        "T<sub>KN</sub>"
        in http.get("/v1/datasheet", params={"code": CODE}, headers={"Accept": "text/html"}).text
    )


def test_a_code_stays_text_on_the_printable_page(http):
    page = http.get("/v1/datasheet", params={"code": "<script>x</script>"}, headers={"Accept": "text/html"})
    assert "&lt;script&gt;" in page.text
    assert "<script" not in page.text


@pytest.mark.parametrize("name", ["CSV", "XLSX", "UBL"])
def test_an_order_comes_raw_or_as_a_form_whatever_its_type(http, name):
    raw = http.post(ORDERS, content=FILES[name], headers={"Content-Type": "application/json"})
    form = http.post(ORDERS, files={"file": ("order.pdf", FILES[name], "application/pdf")})
    assert [line["verdict"] for line in raw.json()["lines"]] == VERDICTS
    assert form.json() == raw.json()


def test_columns_are_named_in_the_query_or_the_form(http):
    table = f"a;b;c\n7;{CODE};2\n".encode()
    assert http.post(ORDERS, content=table).json()["field"] == "columns"
    assert http.post(ORDERS, content=table, params={"columns": "code=b,quantity=c"}).json()["orderable"]
    assert http.post(ORDERS, files={"file": table}, data={"columns": "code=b,quantity=c"}).json()["orderable"]
    assert http.post(ORDERS, files={"other": table}).json()["field"] == "file"


def test_users_text_stays_text_in_csv_and_xlsx(http):
    order = {
        "lines": [{"line": text, "code": text} for text in HOSTILE]
        + [{"line": "010", "code": "MMA 42 N. W1. 42. T4. 39", "quantity": 2}]
    }
    table, book = (
        http.post(ORDERS, json=order, headers={"Accept": MEDIA_TYPES[name]}).content
        for name in ("csv", "xlsx")
    )
    rows = list(csv.DictReader(io.StringIO(table.decode("utf-8-sig"))))
    assert [row["text"] for row in rows[:4]] == [f"'{text}" for text in HOSTILE[:4]]
    assert (rows[-1]["verdict"], rows[-1]["suggestion"]) == ("invalid", "MMA 42 N. W1. 42. W1. 39")
    cells = list(openpyxl.load_workbook(io.BytesIO(book)).active.iter_rows(min_row=2))
    assert [(row[0].value.strip(), row[0].data_type, row[0].hyperlink) for row in cells] == [
        (text, "s", None) for text in [*HOSTILE, "010"]
    ]
    assert "39 mm" in cells[-1][6].value
