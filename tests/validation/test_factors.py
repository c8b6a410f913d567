"""Both sides of every column of every factor table. The expected factors are the printed ones."""

import pytest

from tests.support.samples import duty

COUPLINGS = {
    "MMA": "MMA 90 S. W1. 50. W1. 50",
    "MCF": "MCF 66 W DA50 DB50",
    "MCR": "MCR 140 FF DA50 DB50",
    "AC": "AC-T5. NN. F2. 14. 3535. 50",
    "WX": "AC-T5. WX. F2. 14. 3535. 50",
}
V, R, X = "valid", "on_request", "invalid"
STEPS = {
    ("MMA", "temperature_c", "S_t"): [
        (-40.1, 1, X), (-40, 1, V), (-20, 1, V), (-19.9, 1.2, V), (0, 1.2, V), (40, 1.2, V),
        (40.1, 1.5, V), (60, 1.5, V), (60.1, 1.8, V), (80, 1.8, V), (80.1, 1.8, R), (90, 1.8, R),
        (90.1, 1.8, X),
    ],
    ("MCF", "temperature_c", "S_t"): [
        (-40.1, 1, X), (-40, 1, V), (30, 1, V), (30.1, 1.1, V), (40, 1.1, V), (40.1, 1.4, V), (60, 1.4, V),
        (60.1, 1.8, V), (80, 1.8, V), (80.1, 1.8, R),
    ],
    ("MCR", "temperature_c", "S_A"): [(-50.1, 1, X), (-50, 1, V), (70, 1, V), (70.1, 1, R)],
    ("AC", "temperature_c", "S_t"): [
        (-40.1, 1.25, X), (-40, 1.25, V), (60, 1.25, V), (60.1, 1.4, V), (70, 1.4, V), (70.1, 1.6, V),
        (80, 1.6, V), (80.1, 1.6, R), (90, 1.6, R), (90.1, 1.6, X),
    ],
    ("WX", "temperature_c", "S_t"): [
        (-60.1, 1.5, X), (-60, 1.5, V), (60, 1.5, V), (60.1, 1.5, V), (70, 1.5, V), (70.1, 1.5, V),
        (80, 1.5, V), (80.1, 1.7, V), (90, 1.7, V), (90.1, 1.9, V), (100, 1.9, V), (100.1, 2.1, V),
        (110, 2.1, V), (110.1, 2.3, V), (120, 2.3, V), (120.1, 2.5, V), (130, 2.5, V), (130.1, 2.5, X),
    ],
    ("MCR", "starts_per_hour", "S_A"): [(0, 1, V), (25, 1, V), (26, 1.75, V), (120, 1.75, V), (121, 1.75, R)],
} | {
    (family, "starts_per_hour", "S_z"): [
        (0, 1, V), (30, 1, V), (31, 1.1, V), (60, 1.1, V), (61, 1.2, V), (120, 1.2, V), (121, 1.3, V),
        (240, 1.3, V), (241, 1.3, R),
    ]
    for family in ("MMA", "MCF")
}  # fmt: skip
LOADS = [
    ("MMA", None, "S_m", [1, 1.25, 1.75, 1.75], [V, V, V, R]),
    ("MMA", 4, "S_m", [1.25, 1.5, 2, 2], [V, V, V, R]),
    ("MMA", 3, "S_m", [1.25, 1.5, 2, 2], [R] * 4),
    ("MCF", None, "S_m", [1.25, 1.6, 2, 2.8], [V] * 4),
    ("MCF", 4, "S_m", [1.5, 2, 2.5, 3.5], [V] * 4),
    ("MCF", 3, "S_m", [1.5, 2, 2.5, 3.5], [R] * 4),
    ("MCR", None, "S_A", [1, 1.75, 2.5, 2.5], [V, V, V, R]),
    ("MCR", 3, "S_A", [1.5, 2.25, 3, 3], [R] * 4),
    ("MCR", 4, "S_A", [1.25, 2, 2.75, 2.75], [R] * 4),
    ("MCR", 8, "S_A", [1.25, 2, 2.75, 2.75], [R] * 4),
    ("AC", 6, "S", [1.3, 1.5, 1.5, 1.5], [V, V, R, R]),
    ("WX", 6, "S", [1.6, 2, 2, 2], [V, V, R, R]),
]


def sized(configurator, family, **changes):
    return configurator.validate({"code": COUPLINGS[family], "duty": duty(**changes)})


@pytest.mark.parametrize(("family", "field", "factor"), STEPS)
def test_columns(configurator, family, field, factor):
    for value, expected, verdict in STEPS[family, field, factor]:
        result = sized(configurator, family, **{field: value})
        assert (result["checks"][0]["factors"][factor], result["verdict"]) == (expected, verdict), value


@pytest.mark.parametrize(("family", "cylinders", "factor", "factors", "verdicts"), LOADS)
def test_load_classes(configurator, family, cylinders, factor, factors, verdicts):
    driver = {"driver": "engine", "cylinders": cylinders} if cylinders else {}
    results = [
        sized(configurator, family, load=load, **driver) for load in ("uniform", "medium", "heavy", "extreme")
    ]
    assert [result["checks"][0]["factors"][factor] for result in results] == factors
    assert [result["verdict"] for result in results] == verdicts


@pytest.mark.parametrize(("hz", "demand"), [(5, 100), (10, 100), (40, 200), (90, 300)])
def test_the_frequency_factor_is_never_below_one(configurator, hz, demand):
    checks = sized(configurator, "MCR", vibratory_torque_nm=100, vibration_hz=hz)["checks"]
    assert [check["demand"] for check in checks if check["check"] == "vibratory_torque"] == [demand]


def test_a_safety_factor_is_a_floor(configurator):
    demands = [sized(configurator, "MCF", safety_factor=floor)["checks"][0]["demand"] for floor in (1, 2)]
    assert demands == [125, 200]
    assert sized(configurator, "MCF", safety_factor=41)["verdict"] == "invalid"


def test_equal_demand_and_capacity_pass_in_spite_of_binary_fractions(configurator):
    request = {"code": "MCF 58 W DA50 DB50", "duty": duty(torque_nm=800, temperature_c=40)}
    assert configurator.validate(request)["verdict"] == "valid"
    request["duty"]["torque_nm"] = 800.01
    failed = configurator.validate(request)
    assert (failed["verdict"], failed["checks"][0]["demand"]) == ("invalid", 1100.01375)


def test_defaults_are_echoed_and_zero_is_a_value(configurator):
    assumed = sized(configurator, "MMA")["assumptions"]
    assert [(item["field"], item["value"]) for item in assumed] == [
        ("temperature_c", 20),
        ("starts_per_hour", 10),
    ]
    assert sized(configurator, "MMA", temperature_c=0, starts_per_hour=0)["assumptions"] == []
