import json

import openpyxl
import pytest

from tests.support.paths import DATA
from tests.support.processes import couplings
from tests.support.samples import CODE, PLANER

PLAIN = DATA / "orders" / "plain.csv"
PLANER_FLAGS = [part for name, value in PLANER.items() for part in (f"--{name.replace('_', '-')}", value)]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["check", CODE], 0, f"valid, orderable: {CODE}"),
        (["check", "MCR", "100", "FH"], 1, "missing: bore_a, bore_b"),
        (["check", "MMA 42 N. W1. 42. T4. 39", "--language", "de"], 1, "Die Spannbuchse 1610"),
        (["check", "??"], 1, "unreadable"),
        (["check"], 2, "CODE"),
        (["select", *PLANER_FLAGS, "--motor", "280 S", "--shaft-b-mm", 60], 0, "MCR 120 FF DA75 DB60"),
        (["select", *PLANER_FLAGS, "--family", "MMA", "--choice", "size=19"], 1, "MMA: no offer"),
        (["select", *PLANER_FLAGS, "--speed-rpm", 0], 2, "duty.speed_rpm"),
        # 385.9 Nm × 1.25 × 1.2 × 1.1 is more than size 48 carries.
        (["select", *PLANER_FLAGS, "--shaft-a-in", "1 7/8"], 0, "Recommended: MMA 55 S"),
        (["identify", "--outside-diameter-mm", 190], 0, "--element-count  Number of elements: 3 or 4."),
        (["identify", "--outside-diameter-mm", 88], 1, "MMA 42: does not fit"),
        (["identify"], 2, "outside_diameter_mm"),
        (["order", PLAIN], 1, "Not orderable: 5 lines"),
        (["order", "missing.csv"], 2, "Cannot read missing.csv"),
        (["order", PLAIN, "--output", PLAIN], 2, "overwrite"),
        (["order", PLAIN, "--output", "result.pdf"], 2, ".xlsx"),
    ],
)
def test_exit_status_and_output(arguments, status, words):
    done = couplings(*arguments)
    assert done.returncode == status
    assert words in (done.stderr if status == 2 else done.stdout)


def test_json_is_what_the_api_answers(http):
    assert (
        json.loads(couplings("check", CODE, "--json").stdout)
        == http.post("/v1/validate", json={"code": CODE}).json()
    )
    assert (
        json.loads(couplings("select", *PLANER_FLAGS, "--json").stdout)
        == http.post("/v1/select", json={"duty": PLANER}).json()
    )
    assert (
        json.loads(couplings("order", PLAIN, "--json").stdout)
        == http.post("/v1/orders/validate", content=PLAIN.read_bytes()).json()
    )


def test_an_order_is_written_as_a_workbook(tmp_path):
    couplings("order", PLAIN, "--output", tmp_path / "checked.xlsx")
    verdicts = [cell.value for cell in openpyxl.load_workbook(tmp_path / "checked.xlsx").active["E"]]
    assert verdicts == ["verdict", "valid", "invalid", "valid", "on_request", None]


def test_a_pdf_order_is_printed_with_its_number_and_pages():
    done = couplings("order", DATA / "documents" / "three-pages-carried-forward.pdf")
    assert (done.returncode, "Order B-2026-04418" in done.stdout, "(p. 3)" in done.stdout) == (0, True, True)


def test_the_decimal_mark_of_an_order():
    done = couplings("order", "-", "--json", "--decimal", "comma", stdin=f"code;qty\n{CODE};3,000\n")
    assert json.loads(done.stdout)["lines"][0]["quantity"] == 3


def test_an_orders_text_cannot_steer_the_terminal():
    done = couplings("order", "-", stdin=f"code;qty\n{CODE};1\nFreight \x1b[2J [bold];1\n")
    assert (done.returncode, "\x1b" in done.stdout, "[bold]" in done.stdout) == (0, False, True)
