import pytest
from hypothesis import given

from couplings import Configurator, InputError
from tests.selection.test_selection import connections, duties
from tests.support.samples import duty, rule_ids

PUMP = {"power_kw": 22, "speed_rpm": 1470, "driver": "electric", "load": "uniform"}
GENSET = {"power_kw": 160, "speed_rpm": 1500, "driver": "engine", "cylinders": 6, "load": "uniform"}


def first(answer):
    return min(answer["offers"], key=lambda offer: offer["rank"])


@pytest.mark.parametrize(
    "shafts", [{"shaft_a_mm": 48, "shaft_b_mm": 42}, {"shaft_a_in": "1 7/8", "shaft_b_in": 1.625}]
)
def test_a_pump_gets_the_light_coupling_and_the_array_keeps_its_order(configurator, shafts):
    answer = configurator.select({"duty": PUMP, **shafts})
    assert [offer["family"] for offer in answer["offers"]] == sorted(
        offer["family"] for offer in answer["offers"]
    )
    best = first(answer)
    assert (best["family"], best["choices"]["size"], best["verdict"]) == ("MMA", "42", "valid")
    assert best["rank_reason"] == f"The lightest valid offer, at {best['mass_kg']} kg."
    assert configurator.select({"duty": PUMP, **shafts, "sort": "rank"})["offers"][0] == best


def test_an_engine_gets_the_family_that_is_made_for_it(configurator):
    offers = configurator.select({"duty": GENSET, "shaft_a_mm": 65, "shaft_b_mm": 65, "sort": "rank"})[
        "offers"
    ]
    assert [offer["family"] for offer in offers[:3]] == ["AC"] * 3
    assert offers[3]["mass_kg"] < offers[0]["mass_kg"]
    assert "for engines" in offers[0]["rank_reason"]
    assert "does not single it out" in offers[3]["rank_reason"]


def test_the_limit_applies_after_sorting(configurator):
    request = {"duty": GENSET | {"power_kw": 2000, "speed_rpm": 1800}, "flywheel": "21", "limit": 2}
    lightest = configurator.select(request | {"sort": "mass"})["offers"]
    assert [offer["mass_kg"] for offer in lightest] == [84, 90.2]
    in_catalogue_order = configurator.select(request)["offers"]
    assert [offer["mass_kg"] for offer in in_catalogue_order] == [84, 154]


@given(duties, connections)
def test_ranks_and_sorts_put_valid_offers_first(configurator, load, connection):
    request = {"duty": load, **connection}
    unsorted = configurator.select(request | {"limit": 30})["offers"]
    assert sorted(offer["rank"] for offer in unsorted) == list(range(1, len(unsorted) + 1))
    for sort, figure in (("mass", "mass_kg"), ("diameter", "outside_diameter_mm"), ("rank", "mass_kg")):

        def key(offer, sort=sort, figure=figure):
            second_choice = sort == "rank" and load["driver"] == "engine" and offer["family"] != "AC"
            return offer["verdict"] != "valid", second_choice, offer[figure] or 1e9

        keys = list(map(key, configurator.select(request | {"sort": sort, "limit": 1})["offers"]))
        everything = configurator.select(request | {"sort": sort, "limit": 30})["offers"]
        families = {offer["family"] for offer in everything}
        assert keys == sorted(min(key(o) for o in everything if o["family"] == family) for family in families)
        # Each size offers a build that is at least as good as its preferred one.
        by_size = {(offer["family"], offer["choices"]["size"]): key(offer) for offer in everything}
        assert all(
            by_size[o["family"], o["choices"]["size"]] <= key(o) for o in unsorted if o["verdict"] == "valid"
        )


def test_a_largest_diameter_keeps_the_others_out(configurator):
    answer = configurator.select(
        {"duty": PUMP, "shaft_a_mm": 48, "shaft_b_mm": 42, "max_diameter_mm": 187, "limit": 30}
    )
    assert [offer["outside_diameter_mm"] for offer in answer["offers"]] == [187, 95, 105, 120, 135, 160]
    assert {r["family"]: rule_ids(r) for r in answer["rejected"]} == {
        "AC": {"too-large"},
        "MCF": {"too-large"},
    }


def test_a_diameter_that_is_not_printed_is_on_request(configurator):
    request = {"duty": duty(torque_nm=500), "families": ["AC"], "choices": {"size": "2.6", "type": "TK"}}
    [offer] = configurator.select(request | {"max_diameter_mm": 300})["offers"]
    assert (offer["verdict"], "diameter-unknown" in rule_ids(offer)) == ("on_request", True)
    assert configurator.select(request | {"max_diameter_mm": 250})["offers"] == []


def test_the_element_that_clears_the_resonances_is_preferred(configurator):
    request = {"duty": GENSET, "flywheel": "14", "shaft_b_mm": 65}
    machines = {"inertia_a_kgm2": 1.2, "inertia_b_kgm2": 0.6}
    # Order 1 meets NN at 1448 rpm, and SN at 1682. WN is too weak.
    assert configurator.select(request)["offers"][0]["choices"]["element"] == "NN"
    offer = configurator.select(request | machines)["offers"][0]
    assert (offer["order_code"], offer["verdict"], offer["natural_frequency_hz"]) == (
        "AC-T4. SN. F2. 14. 3030. 65",
        "valid",
        28.03,
    )


@pytest.mark.parametrize("speeds", [{}, {"speed_min_rpm": 700, "speed_max_rpm": 2100}])
@pytest.mark.parametrize("load", [GENSET, PUMP])
def test_an_offer_fares_as_in_the_vibration_check(configurator, load, speeds):
    machines = {"duty": load, "inertia_a_kgm2": 0.9, "inertia_b_kgm2": 0.3}
    offers = configurator.select({"shaft_a_mm": 60, "shaft_b_mm": 60, "limit": 6, **machines, **speeds})[
        "offers"
    ]
    running = dict.fromkeys(("speed_min_rpm", "speed_max_rpm"), load["speed_rpm"]) | speeds
    for offer in offers:
        checked = configurator.vibration({"code": offer["order_code"], **machines, **running})
        assert (offer["verdict"], rule_ids(offer)) == (checked["verdict"], rule_ids(checked))
        assert offer["orderable"] == (offer["verdict"] == "valid")
    assert {offer["verdict"] for offer in offers if offer["family"] == "MMA"} == {"on_request"}


def test_one_inertia_is_not_enough(configurator):
    with pytest.raises(InputError) as refusal:
        configurator.select({"duty": PUMP, "inertia_a_kgm2": 1})
    assert refusal.value.field == "inertia_b_kgm2"


def test_the_toy_family_takes_its_place(five_families):
    request = {
        "duty": duty(torque_nm=10),
        "shaft_a_mm": 19,
        "shaft_b_mm": 19,
        "max_diameter_mm": 60,
        "sort": "rank",
    }
    offers = Configurator(five_families).select(request)["offers"]
    assert [(offer["family"], offer["mass_kg"]) for offer in offers] == [
        ("MMA", 0.32),
        ("TOY", 0.4),
        ("MMA", 0.64),
    ]
