import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplings import Configurator, InputError
from tests.support.paths import ROOT
from tests.support.samples import FAMILIES, PLANER, duty, rule_ids

LOADS = ["uniform", "medium", "heavy", "extreme"]
duties = st.fixed_dictionaries(
    {
        "torque_nm": st.floats(0, 4.7).map(lambda power: 10**power),
        "speed_rpm": st.integers(100, 5000),
        "driver": st.sampled_from(["electric", "engine"]),
        "cylinders": st.integers(1, 12),
        "load": st.sampled_from(LOADS),
        "temperature_c": st.integers(-20, 110),
        "starts_per_hour": st.integers(0, 300),
    },
    optional={
        "peak_torque_nm": st.integers(0, 20000),
        "radial_mm": st.floats(0, 2),
        "angular_deg": st.floats(0, 1),
    },
)
connections = st.one_of(
    st.fixed_dictionaries(
        {}, optional={"shaft_a_mm": st.integers(10, 130), "shaft_b_mm": st.integers(10, 130)}
    ),
    st.fixed_dictionaries(
        {"flywheel": st.sampled_from(["11.5", "14", "18"]), "shaft_b_mm": st.integers(40, 130)}
    ),
    st.fixed_dictionaries(
        {
            "shaft_gap_mm": st.sampled_from([100, 140, 180]),
            "shaft_a_mm": st.integers(20, 80),
            "shaft_b_mm": st.integers(20, 80),
        }
    ),
)


def select(configurator, family, **request):
    return configurator.select({"families": [family], **request})


def test_the_worked_example(configurator):
    first = select(configurator, "MCR", duty=PLANER | {"temperature_c": 25})["offers"][0]
    assert first["designation"] == "MCR 120 FF"
    assert {
        "check": "nominal_torque",
        "demand": 964.6,
        "capacity": 1350,
        "ok": True,
        "factors": {"S_A": 2.5},
    }.items() <= first["checks"][0].items()
    assert [
        first[key] for key in ("torque_reserve", "outside_diameter_mm", "mass_kg", "stiffness_nm_rad")
    ] == [1.4, 314, 30.4, 17000]


def test_the_makers_motor_table(configurator, catalogue):
    """Every printed size carries its motor. Where a smaller one would do, its bush is mostly too small."""
    family = catalogue.products["MCR"].family
    ratings = {row["size"]: row for row in family.tables["ratings"].records()}
    smaller = []
    rows = family.tables["motor_sizes"].records()
    for row in rows:
        motor = {
            "power_kw": row["power_kw"],
            "speed_rpm": row["speed_rpm"],
            "driver": "electric",
            "load": "medium",
        }
        offers = select(configurator, "MCR", duty=motor, motor=row["frame"], limit=15)["offers"]
        assert row["size"] in [offer["choices"]["size"] for offer in offers if offer["verdict"] == "valid"], (
            row
        )
        assert ratings[row["size"]]["nominal_torque_nm"] >= 1.75 * 9550 * row["power_kw"] / row["speed_rpm"]
        if offers[0]["choices"]["size"] != row["size"]:
            smaller.append(offers[0]["choices"]["hub_a"])
    assert (len(rows), len(smaller), smaller.count("B")) == (104, 23, 22)


@pytest.mark.parametrize(
    ("frame", "speed", "shaft"),
    [
        ("280 S", 1485, 75),
        ("280s", 1800, 75),
        ("IEC 280 M", 2960, 65),
        ("132 M", 2900, 38),
        (112, 1450, 28),
        ("400L", 990, 100),
    ],
)
def test_a_motor_frame_gives_the_shaft(configurator, frame, speed, shaft):
    offer = select(configurator, "MMA", duty=duty(speed_rpm=speed), motor=frame)["offers"][0]
    assert offer["choices"]["bore_a"] == shaft


def test_the_preferred_builds(configurator):
    offers = configurator.select(
        {"duty": duty(torque_nm=200), "shaft_a_mm": 38, "shaft_b_mm": 39, "limit": 1}
    )["offers"]
    assert [offer["order_code"] for offer in offers] == [
        "AC 3 NN. TK DA38 DB39",
        "MCF 54 W DA38 DB39",
        "MCR 70 FB DA38 DB39",
        "MMA 38 S. W1. 38. W2. 39",
    ]
    assert offers[2]["implied"] == ["type", "element", "bush_a", "bush_b", "bush_z", "bore_z", "spacer"]


def test_a_flywheel_gets_flywheel_couplings_and_the_others_say_why(configurator):
    engine = {"power_kw": 160, "speed_rpm": 1500, "driver": "engine", "cylinders": 6, "load": "uniform"}
    answer = configurator.select({"duty": engine, "flywheel": "SAE 14", "shaft_b_mm": 65})
    assert answer["offers"][0]["order_code"] == "AC-T4. NN. F2. 14. 3030. 65"
    assert {r["family"]: rule_ids(r) for r in answer["rejected"]} == {
        f: {"no-such-build"} for f in ("MCF", "MCR", "MMA")
    }


@pytest.mark.parametrize(
    ("gap", "code"),
    [
        (140, "MCR 90 FF Z DB48 DZ55 L116"),
        (158, "MCR 90 FF Z DB48 DZ55 L116"),
        (180, "MCR 90 FF Z DB48 DZ55 L156"),
    ],
)
def test_a_gap_takes_the_row_that_holds_it(configurator, gap, code):
    answer = select(
        configurator, "MCR", duty=duty(torque_nm=450), shaft_a_mm=55, shaft_b_mm=48, shaft_gap_mm=gap
    )
    assert answer["offers"][0]["order_code"] == code


@pytest.mark.parametrize(
    ("fields", "rule", "words"),
    [
        ({"duty": duty(), "shaft_gap_mm": 300}, "no-spacer-for-gap", "300 mm"),
        ({"duty": duty(), "shaft_a_mm": 200}, "conflict", "190 mm"),
        ({"duty": duty(torque_nm=15000, speed_rpm=100)}, "mcr.nominal-torque", "MCR 250 allows 14500"),
        ({"duty": duty(torque_nm=1000, speed_rpm=2100)}, "mcr.speed", "MCR 120 allows 2050"),
    ],
)
def test_a_family_with_no_offer_says_why(configurator, fields, rule, words):
    [rejection] = select(configurator, "MCR", **fields)["rejected"]
    assert any(finding["rule"] == rule and words in finding["message"] for finding in rejection["findings"])


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"motor": "281"}, "motor"),
        ({"motor": "280 S", "shaft_a_mm": 60}, "shaft_a_mm"),
        ({"flywheel": "14", "shaft_gap_mm": 100}, "shaft_gap_mm"),
        ({"choices": {"size": "42"}}, "choices"),
        ({"families": ["XYZ"]}, "families"),
        ({"families": ["MMA"], "choices": {"bore_a": 20}, "shaft_a_mm": 22}, "choices.bore_a"),
    ],
)
def test_requests_that_contradict_themselves(configurator, fields, field):
    with pytest.raises(InputError) as refusal:
        configurator.select({"duty": duty(), **fields})
    assert refusal.value.field == field


def test_weak_values_are_blocked_by_the_duty(configurator):
    answer = configurator.configure({"family": "MCR", "choices": {"size": "110"}, "duty": PLANER})
    assert {"value": "110", "status": "excluded", "blocked_by": ["duty"]} in answer["options"]["size"][
        "values"
    ]
    assert answer["repairs"][0]["changes"] == {"size": "120"}


@given(duties, connections)
def test_each_offer_validates_under_the_same_duty(configurator, load, connection):
    answer = configurator.select({"duty": load, **connection})
    assert {item["family"] for item in answer["offers"] + answer["rejected"]} == set(FAMILIES)
    for offer in answer["offers"]:
        named = (
            {"code": offer["order_code"]}
            if offer["order_code"]
            else {"family": offer["family"], "choices": offer["choices"]}
        )
        again = configurator.validate(named | {"duty": load})
        assert offer["verdict"] != "invalid"
        assert [again[key] for key in ("verdict", "choices", "checks", "findings")] == [
            offer[key] for key in ("verdict", "choices", "checks", "findings")
        ]
        # The verdict comes from bit sets and the findings from the checks, by separate paths.
        assert {f["severity"] for f in offer["findings"]} - {"note"} == {offer["verdict"]} - {"valid"}


@given(duties, connections, st.floats(1, 4), st.integers(0, 3), st.integers(0, 30), st.integers(0, 100))
def test_a_heavier_duty_never_gives_a_smaller_size(
    configurator, light, connection, torque, classes, heat, starts
):
    heavy = light | {
        "torque_nm": light["torque_nm"] * torque,
        "load": LOADS[min(LOADS.index(light["load"]) + classes, 3)],
        "temperature_c": light["temperature_c"] + heat,
        "starts_per_hour": light["starts_per_hour"] + starts,
    }
    offers = [
        configurator.select({"duty": load, "limit": 30, **connection})["offers"] for load in (light, heavy)
    ]
    for verdicts in ({"valid"}, {"valid", "on_request"}):
        before, after = (
            {(o["family"], o["choices"]["size"]) for o in some if o["verdict"] in verdicts} for some in offers
        )
        assert after <= before


def test_a_catalogue_without_motor_frames_says_so():
    with pytest.raises(InputError, match="lists no IEC frames"):
        Configurator(ROOT / "tests/data/stored/format-1").select({"duty": duty(), "motor": "90 S"})
