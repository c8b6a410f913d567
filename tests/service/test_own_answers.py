"""A caller may do anything to an answer."""

import copy

import pytest

from couplings import Configurator
from tests.support.samples import CODE, PLANER

SYSTEM = {"inertia_a_kgm2": 1, "inertia_b_kgm2": 1, "speed_min_rpm": 700, "speed_max_rpm": 900, "orders": [1]}
ORDER = f"All hubs without keyway\ncode,qty\n{CODE},1\n{CODE},1\nMMA 42 N. W1. 42. T4. 39,1".encode()
CALLS = {
    "validate": lambda c: c.validate({"code": "MMA 42 N. W1. 42. T4. 39", "duty": PLANER}),
    "configure": lambda c: c.configure({"family": "AC", "choices": {"size": 4}}),
    "configurations": lambda c: c.configurations({"family": "MCF"}),
    "select": lambda c: c.select({"duty": PLANER}),
    "vibration": lambda c: c.vibration({"code": "MCR 100 FF", **SYSTEM}),
    "identify": lambda c: c.identify({"outside_diameter_mm": 95}),
    "model": lambda c: c.model(CODE, "dxf")[:100],
    "datasheet": lambda c: c.datasheet({"code": CODE}),
    "validate_order": lambda c: c.validate_order(ORDER),
    "stream_order": lambda c: list(c.stream_order(ORDER)),
    "export_order": lambda c: c.export_order(f"2 x {CODE}".encode(), "json"),
    "families": lambda c: c.families(),
    "family": lambda c: c.family("MMA"),
    "rules": lambda c: c.rules("MMA"),
    "errata": lambda c: c.errata(),
    "drives": lambda c: c.drives(),
}


def ruin(value):
    if isinstance(value, dict | list):
        for part in list(value.values() if isinstance(value, dict) else value):
            ruin(part)
        value.clear()


def test_every_operation_is_tried():
    assert {name for name in vars(Configurator) if name[0] != "_"} - {"catalogue_version"} == CALLS.keys()


@pytest.mark.parametrize("name", CALLS)
def test_changing_an_answer_changes_no_other(configurator, catalogue, name):
    answer = CALLS[name](configurator)
    expected = copy.deepcopy(answer)
    ruin(answer)
    assert CALLS[name](configurator) == CALLS[name](Configurator(catalogue)) == expected
