"""Small files with one trait each, and what a careful clerk would make of them."""

import json
from pathlib import Path

import pytest

from couplings.errors import InputError

FOLDER = Path(__file__).parents[1] / "data" / "documents"
CASES = [json.loads(line) for line in (FOLDER / "expected.jsonl").read_text(encoding="utf-8").splitlines()]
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
