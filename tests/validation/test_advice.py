"""Notes with limits of our own, and the forms in which people have their data."""

import pytest

from couplings import Configurator, InputError
from tests.support.paths import DATA
from tests.support.samples import CODE, PLANER, duty, rule_ids

OURS = {"shaft-stress", "key-pressure", "oversized", "motor-frame"}


def notes(result):
    return {found["rule"]: found for found in result["findings"] if found["rule"] in OURS}


def test_a_shaft_that_would_break_gets_a_note_and_keeps_its_verdict(configurator):
    result = configurator.validate({"code": "MMA 90 S. T3. 25. T3. 25", "duty": duty(torque_nm=2900)})
    shaft, key = notes(result).values()
    assert (result["verdict"], result["orderable"], shaft["severity"]) == ("valid", True, "note")
    assert (shaft["rule"], shaft["options"]) == ("shaft-stress", ["bore_a", "bore_b"])
    assert "945 MPa" in shaft["message"]
    assert "Our limit" in shaft["message"]
    # Key 8 × 7 stands 3 mm in the hub, over 1.3 diameters: 2 · 2,900,000 / (25 · 3 · 32.5).
    assert "2379 MPa" in key["message"]


@pytest.mark.parametrize(
    ("code", "changes", "expected"),
    [
        (CODE, {"torque_nm": 140}, set()),
        # Bush 1610 is 25 mm long: 2 · 220,000 / (38 · 3 · 25) is 154 MPa.
        (CODE, {"torque_nm": 220}, {"key-pressure"}),
        (CODE, {"torque_nm": 100, "peak_torque_nm": 400}, {"key-pressure"}),
        ("MCF 55 W DA20 DB60", {"torque_nm": 40, "fault_torque_nm": 300}, {"shaft-stress", "key-pressure"}),
        ("MCR 90 FF Z DB48 DZ16 L116", {"torque_nm": 60}, {"shaft-stress", "key-pressure"}),
        ("MCF 55 W UA UB", {"torque_nm": 400}, set()),
        (CODE, {"torque_nm": 22}, {"oversized"}),
        (CODE, {"torque_nm": 23}, set()),
        (CODE, {"torque_nm": 10, "peak_torque_nm": 200}, set()),
        ("MMA 19 S. W1. 19. W1. 19", {"torque_nm": 0.5}, set()),
    ],
)
def test_each_note_has_its_limit(configurator, code, changes, expected):
    assert set(notes(configurator.validate({"code": code, "duty": duty(**changes)}))) == expected


def test_an_order_line_with_its_duty_is_warned_too(configurator):
    [line] = configurator.validate_order(b"MMA 90 S. T3. 25. T3. 25 for 2900 Nm")["lines"]
    assert (line["orderable"], set(notes(line))) == (True, {"shaft-stress", "key-pressure"})


def test_a_stored_family_without_hub_lengths_gets_the_notes():
    stored = Configurator(DATA / "stored" / "format-1")
    result = stored.validate({"code": "TOY 30 HARD DA12 DB40", "duty": duty(torque_nm=200)})
    assert {rule: found["options"] for rule, found in notes(result).items()} == {
        "shaft-stress": ["bore_a"],
        "key-pressure": ["bore_a"],
    }


@pytest.mark.parametrize(
    ("motor", "power", "speed", "words"),
    [
        ("280 S", 60, 1485, None),
        ("280 S", 75, 2970, None),
        ("132 M", 9.2, 1450, None),
        ("132 M", 22, 1450, "up to 7.5 kW at 1500 rpm"),
        ("132", 15, 2900, "up to 7.5 kW at 3000 rpm"),
        ("315 S", 5.5, 1480, "at least 110 kW"),
        ("254T", 11, 1770, None),
        ("254T", 37, 1770, "up to 11.19 kW at 1800 rpm"),
    ],
)
def test_a_frame_that_does_not_go_with_the_power(configurator, motor, power, speed, words):
    answer = configurator.select({"duty": PLANER | {"power_kw": power, "speed_rpm": speed}, "motor": motor})
    for holder in (answer, *answer["offers"]):
        found = notes(holder).get("motor-frame")
        assert (words in found["message"]) if words else found is None


def test_weak_shafts_are_named_even_without_an_offer(configurator):
    answer = configurator.select({"duty": duty(torque_nm=90_000), "shaft_a_mm": 20})
    assert (answer["offers"], list(notes(answer))) == ([], ["shaft-stress"])


def test_horsepower(configurator):
    # 50 hp at 1750 rpm is 1800.7 lbf·in.
    answer = configurator.select({"duty": duty(torque_nm=None, power_hp=50, speed_rpm=1750)})
    assert answer["torque_nm"] == pytest.approx(1800.7 * 0.112985, abs=0.1)


@pytest.mark.parametrize(
    ("fields", "bore"),
    [
        ({"shaft_a_in": 1.375}, 34.925),
        ({"shaft_a_in": "1 3/8"}, 34.925),
        ({"shaft_a_in": '1-3/8"'}, 34.925),
        ({"shaft_a_in": "1,375 in"}, 34.925),
        ({"shaft_a_in": ".875"}, 22.225),
        ({"motor": "143T"}, 22.225),
        ({"motor": "NEMA 256 TC"}, 41.275),
        ({"motor": "326ts", "shaft_a_in": 1.875}, 47.625),
        ({"motor": "445T"}, 85.725),
    ],
)
def test_inch_shafts_and_nema_frames(configurator, fields, bore):
    assert (
        configurator.select({"duty": duty(), "families": ["MMA"], **fields})["offers"][0]["choices"]["bore_a"]
        == bore
    )


@pytest.mark.parametrize(
    ("name", "torque", "factor", "words"),
    [
        ("centrifugal pump", 100, 1, "Centrifugal pumps: the catalogue lists"),
        ("Kreiselpumpe", 100, 1, "Centrifugal pumps"),
        ("fan", 100, 1, "up to 100 Nm"),
        ("Lüfter", 101, 1.75, "up to 1000 Nm"),
        ("Blowers and fans, up to 100 Nm", 1001, 2.5, "from 1000 Nm"),
        ("conveyor", 100, 1.75, "Conveyors"),
        ("belt conveyor", 100, 2.5, "also listed as uniform"),
        ("press", 100, 2.5, "Presses"),
        ("Generator", 100, 1, "We class it"),
        ("screw compressor", 100, 1.75, "We class it"),
    ],
)
def test_a_driven_machine_gives_the_load(configurator, name, torque, factor, words):
    result = configurator.validate(
        {"code": "MCR 160 FF", "duty": duty(load=None, driven_machine=name, torque_nm=torque)}
    )
    assert result["checks"][0]["factors"] == {"S_A": factor}
    assert words in result["assumptions"][-1]["message"]


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_listed_machine_is_found_by_its_name(configurator, language):
    machines = configurator.drives(language)["driven_machines"]
    for machine in machines:
        result = configurator.validate(
            {"code": CODE, "duty": duty(load=None, driven_machine=machine["name"])}, language
        )
        assert result["assumptions"][-1]["message"].startswith(machine["name"])
    assert sum(machine.get("ours", False) for machine in machines) == 8


def test_a_given_load_overrules_the_machines_and_says_so(configurator):
    result = configurator.validate(
        {"code": "MCR 160 FF", "duty": duty(load="medium", driven_machine="planing machine")}
    )
    assert result["checks"][0]["factors"] == {"S_A": 1.75}
    assert "medium, is used instead" in result["assumptions"][-1]["message"]


@pytest.mark.parametrize("name", ["piston pump", "reciprocating compressor", "Kolbenverdichter"])
def test_the_tyre_coupling_needs_the_maker_for_a_piston_machine(configurator, name):
    offers = configurator.select({"duty": duty(driven_machine=name), "families": ["MCR", "MCF"], "limit": 1})[
        "offers"
    ]
    assert [(offer["verdict"], rule_ids(offer)) for offer in offers] == [
        ("on_request", {"mcr.piston-machine"}),
        ("valid", set()),
    ]


@pytest.mark.parametrize(
    ("fields", "field", "words"),
    [
        ({"duty": duty(load=None)}, "duty.load", "driven_machine"),
        ({"duty": duty(driven_machine="rock crusher")}, "duty.driven_machine", "no listed machine"),
        ({"duty": duty(driven_machine=" ")}, "duty.driven_machine", "no listed machine"),
        ({"duty": duty(driven_machine="pump")}, "duty.driven_machine", "Screw pumps or Piston pumps"),
        ({"duty": duty(driven_machine="Verdichter")}, "duty.driven_machine", "Piston compressors"),
        ({"duty": duty(torque_nm=None, power_kw=10, power_hp=10)}, "duty.power_hp", "7.46 kW"),
        ({"shaft_a_in": "38 mm"}, "shaft_a_in", "inches"),
        ({"shaft_b_in": 0}, "shaft_b_in", "inches"),
        ({"shaft_a_in": 1.5, "shaft_a_mm": 38}, "shaft_a_in", "shaft_a_mm"),
        ({"motor": "999T"}, "motor", "NEMA"),
        ({"motor": "254T", "shaft_a_in": 2}, "shaft_a_in", "41.275"),
        ({"flywheel": "14", "shaft_a_in": 2}, "shaft_a_in", "flywheel"),
    ],
)
def test_what_is_not_understood_is_refused(configurator, fields, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        configurator.select({"duty": duty()} | fields)
    assert refusal.value.field == field
