"""Small files with one trait each, and what a careful clerk would make of them."""

import pytest

from couplings.errors import InputError
from tests.support.labelled_files import cases_in, outcome, score
from tests.support.paths import DATA

FOLDER, CASES = DATA / "documents", cases_in("documents")
NOT_READ_YET = (
    "abbreviated-headers-a.csv",
    "headless-position-a.pdf",
    "mail-inline-forward-a.eml",
    "opaque-signed-a.eml",
    "sap-two-row-a.pdf",
    "winmail-a.eml",
)
REFUSED = {"idoc-flat-file.txt": "flat IDoc", "scan-image-only.pdf": "scan"}


@pytest.mark.parametrize(
    "case", [c for c in CASES if c["file"] not in REFUSED], ids=lambda case: case["file"]
)
def test_a_document_is_read_as_it_is_meant(configurator, case):
    order = configurator.validate_order((FOLDER / case["file"]).read_bytes())
    found = {
        "orderable": order["orderable"],
        "lines": [
            [line["order_code"], line["quantity"]] for line in order["lines"] if line["kind"] != "other"
        ],
        "orders": len({line["order"] for line in order["lines"]} - {None}),
        "text": next(
            (case["text"] for line in order["lines"] if case.get("text", "\0") in line["text"]), None
        ),
    }
    expected = {name: value for name, value in case.items() if name in found}
    assert {name: found[name] for name in expected} == expected, case["why"]
    assert order["orderable"] != any(finding["severity"] != "note" for finding in order["findings"])


@pytest.mark.parametrize(("name", "cause"), REFUSED.items())
def test_a_document_is_refused_by_name(configurator, name, cause):
    with pytest.raises(InputError, match=cause):
        configurator.validate_order((FOLDER / name).read_bytes())


@pytest.mark.parametrize("case", cases_in("formats"), ids=lambda case: case["file"])
def test_a_file_with_a_trap_is_read_right_or_held(configurator, case):
    is_released, lines = outcome(configurator, "formats", case)
    if is_released or not (case.get("or_held") or case["file"] in NOT_READ_YET):
        assert (is_released, lines) == (case["orderable"], case.get("lines", lines)), case["why"]
        assert lines is not None


def test_an_ordinary_week_has_no_wrong_release(configurator):
    found = score(configurator, "inbox")
    assert (found.wrong, found.good) == ([], 54)
    assert found.released >= 32
