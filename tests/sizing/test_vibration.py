import warnings
from math import pi

import pytest

from couplings import InputError
from tests.support.samples import CODE, rule_ids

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
    answer = vibration(configurator, FLYWHEEL, excitation_torque_nm=400)
    assert (answer["vibratory_torque_nm"], answer["permitted_torque_nm"], answer["verdict"]) == (
        43.9,
        260,
        "valid",
    )
    # At resonance V is near the printed V_R of 5.46.
    assert answer["resonances"][0]["vibratory_torque_nm"] == pytest.approx(400 * 0.38125 * 5.46, rel=0.02)
    assert rule_ids(vibration(configurator, FLYWHEEL, excitation_torque_nm=2500)) == {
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
        (None, {"family": "AC", "choices": {"size": 4}}, "choices.element"),
    ],
)
def test_what_the_calculation_lacks_is_named(configurator, code, changes, field):
    with pytest.raises(InputError) as refusal:
        vibration(configurator, code, **changes)
    assert refusal.value.field == field
