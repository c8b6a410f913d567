import warnings
from math import pi

import numpy as np
import pytest
from defusedxml import ElementTree
from hypothesis import given
from hypothesis import strategies as st

from couplings import InputError
from tests.support.samples import CODE, duty, rule_ids

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    import opentorsion

SYSTEM = {
    "inertia_a_kgm2": 1.8,
    "inertia_b_kgm2": 1.1,
    "speed_min_rpm": 800,
    "speed_max_rpm": 1800,
    "cylinders": 6,
}
FLYWHEEL = "AC-T4. NN. F2. 14. 3030. 65"


def vibration(configurator, code, **changes):
    return configurator.vibration({"code": code} | SYSTEM | changes)


@pytest.mark.parametrize(
    ("code", "torque", "stiffness", "own_a", "own_b"),
    [
        (FLYWHEEL, None, 10_000, 0.081, 0.059),
        ("AC 9D. SN. F2. 21. 270", None, 380_000, 2.168, 2.801),
        ("AC-T4. WX. F2. 14. 3030. 65", 575, 8300, 0.081, 0.059),
        ("AC-T4. WX. F2. 14. 3030. 65", 718.75, 9000, 0.081, 0.059),
        ("MCF 66 W", 3000, 18_400, 0.38, 0.38),
        ("MCF 66 W", 10, 11_000, 0.38, 0.38),
        ("MCR 100 FH", None, 7200, 0.042, 0.047),
        ("MCR 90 FF Z L116", None, 5200, 0, 0.025),
    ],
)
@pytest.mark.filterwarnings("ignore")
def test_the_natural_frequency_agrees_with_opentorsion(configurator, code, torque, stiffness, own_a, own_b):
    disks = [opentorsion.Disk(0, I=1.8 + own_a), opentorsion.Disk(1, I=1.1 + own_b)]
    assembly = opentorsion.Assembly([opentorsion.Shaft(0, 1, k=stiffness, I=0)], disk_elements=disks)
    expected = max(abs(assembly.modal_analysis()[0])) / (2 * pi)
    assert vibration(configurator, code, torque_nm=torque)["natural_frequency_hz"] == pytest.approx(
        expected, rel=0.001
    )


def test_resonances_are_placed_against_the_running_range(configurator):
    # 10,000 Nm/rad between 1.881 and 1.159 kgm² is 18.79 Hz.
    answer = vibration(configurator, FLYWHEEL, orders=[0.5, 1, 3])
    assert [(round(r["speed_rpm"]), r["in_range"], r["passed_at_start"]) for r in answer["resonances"]] == [
        (2255, False, False),
        (1128, True, False),
        (376, False, True),
    ]
    assert (answer["verdict"], answer["preliminary"]) == ("on_request", True)


@pytest.mark.parametrize(("strokes", "order"), [(4, 3), (2, 6), (None, 3)])
def test_the_firing_order(configurator, strokes, order):
    assert vibration(configurator, FLYWHEEL, strokes=strokes)["resonances"][0]["order"] == order


def test_the_vibratory_torque_is_held_against_its_rating(configurator):
    # At 800 rpm order 3 is 40 Hz: V = 0.2877, side b has 38.1 %, and 650 / (1.25 · 2) is permitted.
    answer = vibration(configurator, FLYWHEEL, orders=[3], excitation_torque_nm=400)
    assert (answer["vibratory_torque_nm"], answer["permitted_torque_nm"], answer["verdict"]) == (
        43.9,
        260,
        "valid",
    )
    # At resonance V is near the printed V_R of 5.46.
    assert answer["resonances"][0]["vibratory_torque_nm"] == pytest.approx(400 * 0.38125 * 5.46, rel=0.02)
    assert rule_ids(vibration(configurator, FLYWHEEL, orders=[3], excitation_torque_nm=2500)) == {
        "ac.vibratory-torque",
        "ac.peak-torque",
    }


@pytest.mark.parametrize("code", [CODE, "AC-T2,7. NN. F2. 10. 2517. 48"])
def test_no_printed_stiffness_gives_no_frequency(configurator, code):
    answer = vibration(configurator, code)
    assert (answer["natural_frequency_hz"], answer["verdict"]) == (None, "on_request")


@pytest.mark.parametrize(
    ("code", "changes", "field"),
    [
        ("MCF 66 W", {}, "torque_nm"),
        (FLYWHEEL, {"cylinders": None}, "cylinders"),
        (FLYWHEEL, {"speed_min_rpm": 2000}, "speed_min_rpm"),
        (FLYWHEEL, {"inertia_a_kgm2": 0}, "inertia_a_kgm2"),
        (FLYWHEEL, {"duty": duty(temperature_c=30), "temperature_c": 80}, "temperature_c"),
        (FLYWHEEL, {"duty": duty(driver="engine", cylinders=4)}, "cylinders"),
        (FLYWHEEL, {"torque_nm": 100, "torque_min_nm": 200}, "torque_min_nm"),
        (
            FLYWHEEL,
            {"excitation_torque_nm": 1, "excitations": [{"order": 1, "torque_nm": 1}]},
            "excitation_torque_nm",
        ),
        (FLYWHEEL, {"cylinders": None, "duty": duty(driven_machine="piston pump")}, "orders"),
        (None, {"family": "AC", "choices": {"size": 4}}, "choices.element"),
    ],
)
def test_what_the_calculation_lacks_is_named(configurator, code, changes, field):
    with pytest.raises(InputError) as refusal:
        vibration(configurator, code, **changes)
    assert refusal.value.field == field


GENSET = {"speed_min_rpm": 1500, "speed_max_rpm": 1500}
RANKS = ["invalid", "on_request", "valid"]


@pytest.mark.parametrize(
    "known",
    [
        {"torque_nm": 1340, "temperature_c": 80},
        {"duty": duty(torque_nm=1340, speed_rpm=1500, temperature_c=80)},
    ],
)
def test_a_coupling_that_cannot_carry_the_duty_does_not_pass(configurator, known):
    # 1340 Nm × 1.6 at 80 °C is above the 1350 Nm of AC 4 NN.
    answer = vibration(configurator, FLYWHEEL, **GENSET, **known)
    assert (answer["verdict"], rule_ids(answer)) == ("invalid", {"ac.nominal-torque"})
    assert answer["natural_frequency_hz"] == pytest.approx(18.79, abs=0.01)


@given(
    st.sampled_from(
        [FLYWHEEL, "AC-T4. WX. F2. 14. 3030. 65", "MCF 58 W", "MCR 100 FH", "MCR 90 FF Z L116", CODE]
    ),
    st.integers(50, 1500),
    st.integers(500, 3200),
    st.integers(-45, 95),
    st.integers(1, 8),
    st.sampled_from(["uniform", "medium", "heavy", "extreme"]),
)
def test_it_is_never_kinder_than_validation(configurator, code, torque, speed, heat, cylinders, load):
    loose = {"torque_nm": torque, "temperature_c": heat, "cylinders": cylinders}
    drive = loose | {"speed_rpm": speed, "driver": "engine", "load": load}
    running = {"speed_min_rpm": speed, "speed_max_rpm": speed, "cylinders": cylinders}
    for known, meant in (({"duty": drive}, drive), (loose, drive | {"load": "uniform"})):
        validated = configurator.validate({"code": code, "duty": meant})
        answer = vibration(configurator, code, **running | known)
        assert RANKS.index(answer["verdict"]) <= RANKS.index(validated["verdict"])
        assert rule_ids(validated) <= rule_ids(answer)


def test_the_range_holds_the_dutys_speed_and_its_top_is_checked(configurator):
    widened = vibration(configurator, FLYWHEEL, **GENSET, duty=duty(speed_rpm=1100))
    assert (widened["speed_min_rpm"], rule_ids(widened)) == (1100, {"vibration.in-range"})
    too_fast = vibration(
        configurator, FLYWHEEL, speed_min_rpm=1500, speed_max_rpm=3100, duty=duty(speed_rpm=1500)
    )
    assert "ac.speed" in rule_ids(too_fast)


def test_every_assumption_is_named(configurator):
    answer = vibration(configurator, FLYWHEEL, **GENSET)
    assert {made["field"] for made in answer["assumptions"]} == {
        *(
            "temperature_c",
            "starts_per_hour",
            "load",
            "torque_nm",
            "strokes",
            "orders",
            "excitations",
            "margin_percent",
        )
    }
    assert answer["verdict"] == "valid"
    assert "nominal_torque" not in [check["check"] for check in answer["checks"]]
    assert "oversized" not in [found["rule"] for found in answer["findings"]]


@pytest.mark.parametrize(
    ("speed", "margin", "verdict"),
    [
        (1140, None, "on_request"),
        (1250, None, "on_request"),
        (1255, None, "valid"),
        (1030, None, "on_request"),
        (1020, None, "valid"),
        (1140, 0, "valid"),
        (1255, 20, "on_request"),
    ],
)
def test_a_resonance_keeps_its_distance(configurator, speed, margin, verdict):
    # Order 1 is in resonance at 1127.6 rpm.
    answer = vibration(
        configurator, FLYWHEEL, speed_min_rpm=speed, speed_max_rpm=speed, orders=[1], margin_percent=margin
    )
    [resonance] = answer["resonances"]
    assert (answer["verdict"], resonance["in_margin"]) == (verdict, verdict == "on_request")
    assert resonance["passed_at_start"] == (verdict == "valid" and speed > 1128)
    assert any("is ours" in made["message"] for made in answer["assumptions"]) == (margin is None)


@pytest.mark.parametrize(
    ("speeds", "strokes", "verdict"),
    [
        ((800, 1800), 4, "on_request"),
        ((2000, 2400), 4, "on_request"),
        ((2000, 2400), 2, "valid"),
        ((1400, 1900), 4, "valid"),
    ],
)
def test_the_lowest_orders_count_too(configurator, speeds, strokes, verdict):
    answer = vibration(
        configurator, FLYWHEEL, speed_min_rpm=speeds[0], speed_max_rpm=speeds[1], strokes=strokes
    )
    assert answer["verdict"] == verdict


def test_a_progressive_element_is_swept_over_its_load(configurator):
    light = {
        "inertia_a_kgm2": 0.2,
        "inertia_b_kgm2": 0.15,
        "speed_min_rpm": 1450,
        "speed_max_rpm": 1500,
        "orders": [1],
    }
    answer = vibration(configurator, "MCF 58 W", **light, cylinders=None, torque_nm=800)
    [resonance] = answer["resonances"]
    # 1650 Nm/rad with little load, and 3672.7 at 800 Nm, between 0.2505 and 0.2005 kgm².
    expected = [60 * (c * (1 / 0.2505 + 1 / 0.2005)) ** 0.5 / (2 * pi) for c in (1650, 3672.7)]
    assert [resonance["speed_min_rpm"], resonance["speed_rpm"]] == pytest.approx(expected, abs=0.1)
    assert (answer["verdict"], resonance["in_range"]) == ("on_request", True)
    steady = vibration(configurator, "MCF 58 W", **light, cylinders=None, torque_nm=800, torque_min_nm=780)
    assert steady["verdict"] == "valid"
    # Some load tunes it exactly, so it has the full magnification √(1 + (2π / 1.2)²).
    excited = vibration(
        configurator, "MCF 58 W", **light, cylinders=None, torque_nm=800, excitation_torque_nm=10
    )
    assert excited["total_torque_nm"] == pytest.approx(10 * 0.2005 / 0.451 * 5.331, abs=0.1)


def torque_by_opentorsion(speed, order, side, amplitude):
    """AC-T4 NN has 10,000 Nm/rad. Its ψ of 1.15 is a dashpot of ψ · C / (2π · ω) at each frequency."""
    omega = speed * order * pi / 30
    dashpot = 1.15 * 10_000 / (2 * pi * omega)
    disks = [opentorsion.Disk(0, I=1.881), opentorsion.Disk(1, I=1.159)]
    assembly = opentorsion.Assembly([opentorsion.Shaft(0, 1, k=10_000, c=dashpot, I=0)], disk_elements=disks)
    load = np.array([[amplitude * (side == "a")], [amplitude * (side == "b")]], dtype=complex)
    angles = assembly.ss_response(load, np.array([omega]))[0]
    return abs((10_000 + 1j * omega * dashpot) * (angles[0, 0] - angles[1, 0]))


@pytest.mark.parametrize("speed", [400, 900, 1130, 1500])
@pytest.mark.filterwarnings("ignore")
def test_the_sum_of_orders_on_both_sides_agrees_with_opentorsion(configurator, speed):
    amplitudes = [(3, "a", 900), (6, "a", 300), (1, "b", 120), (2, "b", 80), (3, "b", 40)]
    excitations = [{"order": order, "side": side, "torque_nm": torque} for order, side, torque in amplitudes]
    answer = vibration(
        configurator, FLYWHEEL, speed_min_rpm=speed, speed_max_rpm=speed, excitations=excitations
    )
    torques = [(order, torque_by_opentorsion(speed, order, *rest)) for order, *rest in amplitudes]
    assert answer["total_torque_nm"] == pytest.approx(sum(torque for _, torque in torques), abs=0.1)
    demand = sum(torque * 1.25 * max(1, (speed * order / 600) ** 0.5) for order, torque in torques)
    [check] = [check for check in answer["checks"] if check["check"] == "vibratory_torque"]
    assert (check["demand"], answer["usage"]) == pytest.approx((demand, demand / 650), rel=0.001)


def test_orders_that_pass_alone_can_fail_together(configurator):
    def rules(*amplitudes):
        excitations = [{"order": order, "side": "b", "torque_nm": torque} for order, torque in amplitudes]
        return rule_ids(vibration(configurator, FLYWHEEL, **GENSET, excitations=excitations))

    assert rules((1, 300)) == rules((2, 1500 / 2.2)) == set()
    assert "ac.vibratory-torque" in rules((1, 300), (2, 1500 / 2.2), (3, 1900))


def test_the_campbell_diagram_marks_each_resonance(configurator):
    diagram = ElementTree.fromstring(vibration(configurator, FLYWHEEL)["campbell_svg"])
    texts = [node.text for node in diagram if node.tag.endswith("text")]
    assert {"0.5", "1", "3", "running range, ± 10 %"} <= set(texts)
    marks = [node.get("stroke-width") for node in diagram if node.get("stroke-linecap")]
    # Order 1 lies in the range. Orders 0.5, 3, 6 and 9 keep clear.
    assert sorted(marks) == ["11", "6", "6", "6", "6"]


def test_an_inertia_of_zero_is_refused_in_true_words(configurator):
    body = {
        "inertia_a_kgm2": 0,
        "inertia_b_kgm2": 1,
        "speed_min_rpm": 0,
        "speed_max_rpm": 1500,
        "cylinders": 6,
    }
    with pytest.raises(InputError) as refusal:
        configurator.vibration({"code": "MCR 100 FF", **body})
    assert "at least" not in refusal.value.message()
