"""The model-labelled cases under data/cases/, over HTTP."""

import pytest

from tests.support.samples import cases


@pytest.mark.parametrize(
    "case",
    cases("compatibility") + cases("codes") + cases("duty"),
    ids=lambda case: case.get("why") or case["request"]["code"],
)
def test_case(http, case):
    result = http.post("/v1/validate", json=case["request"]).json()
    assert result["verdict"] == case["verdict"]
    assert case.get("choices_include", {}).items() <= result["choices"].items()
    assert case["verdict"] == "valid" or result["findings"]
    if "nominal_torque_demand" in case:
        assert result["checks"][0]["demand"] == case["nominal_torque_demand"]
