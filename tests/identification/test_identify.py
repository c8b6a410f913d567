import csv
from random import Random

import pytest

from couplings import Configurator, InputError
from tests.support.paths import ROOT


def table(family, name):
    with (ROOT / "catalogue" / family / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def numbers(**cells):
    return {name: float(cell) for name, cell in cells.items() if cell != "-"}


def claw_couplings():
    for size in table("mma", "dimensions"):
        hubs = [hub for hub in table("mma", "hubs") if hub["size"] == size["size"]]
        for a, b, (element, colour) in (
            (a, b, e) for a in hubs for b in hubs for e in (("N", "white"), ("S", "blue"))
        ):
            measured = numbers(
                outside_diameter_mm=size["d_a_mm"],
                hub_length_a_mm=a["l_mm"],
                hub_length_b_mm=b["l_mm"],
                hub_diameter_a_mm=a["d_mm"],
                hub_diameter_b_mm=b["d_mm"],
                bore_a_mm=a["bore_max_mm"],
                bore_b_mm=b["bore_max_mm"],
            )
            choices = {"size": size["size"], "element": element, "hub_a": a["hub"], "hub_b": b["hub"]}
            yield "MMA", choices, measured | {"colour": colour}


def tyre_couplings():
    for size in table("mcr", "dimensions"):
        hubs = [hub for hub in table("mcr", "hubs") if hub["size"] == size["size"]]
        spacers = [row for row in table("mcr", "spacers") if row["size"] == size["size"]]
        for b in hubs:
            for a in hubs:
                length = float(a["lh_mm"]) + float(b["lh_mm"])
                measured = numbers(
                    outside_diameter_mm=size["a_mm"],
                    length_mm=length,
                    hub_length_a_mm=a["e_mm"],
                    hub_length_b_mm=b["e_mm"],
                    bore_b_mm=b["bore_max_mm"],
                )
                yield (
                    "MCR",
                    {"size": size["size"], "type": "shaft", "hub_a": a["hub"], "hub_b": b["hub"]},
                    measured,
                )
            for row in spacers:
                across = max(float(size["a_mm"]), float(row["c_mm"]))
                measured = numbers(
                    outside_diameter_mm=across,
                    hub_diameter_a_mm=row["b_mm"],
                    hub_length_b_mm=b["e_mm"],
                    bore_a_mm=row["bore_max_mm"],
                )
                yield "MCR", {"size": size["size"], "type": "spacer", "hub_b": b["hub"]}, measured


def cross_couplings():
    for row in table("mcf", "dimensions"):
        for kind in "WF":
            measured = numbers(
                outside_diameter_mm=row["d_a_mm"],
                length_mm=row[f"l_{kind.lower()}_mm"],
                bolt_circle_mm=row["d_6_mm"],
            )
            yield (
                "MCF",
                {"size": row["size"], "type": kind},
                measured | {"element_count": 360 // int(row["pitch_deg"])},
            )


def disc_couplings():
    for row in table("ac", "flywheel_couplings"):
        measured = numbers(
            outside_diameter_mm=max(float(row["d_1_mm"]), float(row["d_a_mm"])),
            body_diameter_mm=row["d_a_mm"],
            length_mm=row["l_f_mm"],
            bolt_circle_mm=row["d_2_mm"],
            hub_diameter_b_mm=row["d_4_mm"],
            hub_length_b_mm=row["l_1_mm"],
        )
        yield (
            "AC",
            {name: row[name] for name in ("type", "size", "flange")},
            measured | {"bolt_count": int(row["holes_count"])},
        )
    for row in table("ac", "shaft_couplings"):
        measured = numbers(
            outside_diameter_mm=max(float(row["d_5_mm"]), float(row["d_a_mm"])),
            body_diameter_mm=row["d_a_mm"],
            length_mm=row["l_w_mm"],
            hub_diameter_a_mm=row["d_3_mm"],
            hub_length_b_mm=row["l_2_mm"],
        )
        yield "AC", {name: row[name] for name in ("type", "size", "bush_a")}, measured


@pytest.mark.parametrize("couplings", [claw_couplings, tyre_couplings, cross_couplings, disc_couplings])
def test_every_build_is_found_from_its_own_dimensions_with_noise(configurator, couplings):
    random = Random(15)
    for family, choices, measured in couplings():
        noisy = {
            name: value + random.choice([-1, 1, random.uniform(-1, 1)]) if name.endswith("_mm") else value
            for name, value in measured.items()
        }
        candidates = configurator.identify(noisy)["candidates"]
        agreeing = [
            c
            for c in candidates
            if c["family"] == family
            and all(c["choices"].get(name, value) == value for name, value in choices.items())
        ]
        assert agreeing, (choices, noisy)
        assert all(candidate["fits"] for candidate in candidates)
        assert (candidates[0]["family"], candidates[0]["choices"]["size"]) == (family, choices["size"]), noisy


@pytest.mark.parametrize(("family", "column"), [("MMA", "d_a_mm"), ("MCR", "a_mm")])
@pytest.mark.parametrize("noise", [-1, 1])
def test_the_diameter_alone_tells_the_size(configurator, family, column, noise):
    for row in table(family.lower(), "dimensions"):
        answer = configurator.identify(
            {"outside_diameter_mm": float(row[column]) + noise, "families": [family]}
        )
        [candidate] = answer["candidates"]
        assert (candidate["choices"]["size"], candidate["deviations"][0]["deviation"]) == (row["size"], noise)


def test_it_says_what_to_measure_next_and_that_settles_it(configurator):
    answer = configurator.identify({"outside_diameter_mm": 190})
    assert [(c["family"], c["choices"]["size"]) for c in answer["candidates"]] == [
        ("MCF", "53"),
        ("MCF", "54"),
    ]
    assert {(m["measurement"], tuple(m["values"])) for m in answer["tell_apart"][:2]} == {
        ("element_count", (3, 4)),
        ("bolt_count", (3, 4)),
    }
    [candidate] = configurator.identify(
        {
            "outside_diameter_mm": 190,
            "element_count": 4,
            "length_mm": 154,
            "bore_a_mm": 40,
            "bore_b_mm": 34.93,
        }
    )["candidates"]
    assert candidate["order_code"] == "MCF 54 W DA40 DB34,925"
    assert {"quantity": 4, "name": "rubber element MCF 5 GG", "sure": True} in candidate["spare_parts"]


def test_nothing_is_filled_in_by_default(configurator):
    [tyre] = configurator.identify({"outside_diameter_mm": 254})["candidates"]
    assert (tyre["choices"], tyre["order_code"]) == ({"size": "100"}, None)
    assert not any(part["sure"] for part in tyre["spare_parts"])
    assert {"rubber tyre MCR 100", "rubber tyre MCR 100 CR"} <= {part["name"] for part in tyre["spare_parts"]}


@pytest.mark.parametrize(("colour", "element"), [("white", "N"), ("WEISS", "N"), ("hellblau", "S")])
def test_the_colour_gives_the_element(configurator, colour, element):
    first, second = configurator.identify({"outside_diameter_mm": 104.2, "colour": colour})["candidates"]
    assert first["spare_parts"][0] == {
        "quantity": 1,
        "name": f"flexible element MMA 48 {element}",
        "sure": True,
    }
    # The tyre is nearer, but no colour is printed for it.
    assert (second["name"], second["deviations"][1]["fits"]) == ("MCR 40", None)


@pytest.mark.parametrize(
    "measured",
    [
        {"outside_diameter_mm": 88},
        {"outside_diameter_mm": 95, "colour": "red"},
        {"outside_diameter_mm": 95, "bore_a_mm": 70},
        {"outside_diameter_mm": 5000},
    ],
)
def test_a_stranger_is_not_taken_for_one_of_these(configurator, measured):
    answer = configurator.identify(measured)
    assert not any(candidate["fits"] or candidate["order_code"] for candidate in answer["candidates"])
    assert [found["rule"] for found in answer["findings"]] == ["identify.none"]


def test_the_toy_family(five_families):
    [candidate] = Configurator(five_families).identify(
        {"outside_diameter_mm": 74.2, "colour": "grün", "bore_a_mm": 24, "bore_b_mm": 28}
    )["candidates"]
    assert (candidate["order_code"], candidate["spare_parts"][-1]["name"]) == (
        "TOY 20 SOFT DA24 DB28",
        "sleeve TOY 20 SOFT",
    )


def test_a_diameter_is_needed(configurator):
    with pytest.raises(InputError) as refusal:
        configurator.identify({"length_mm": 100})
    assert refusal.value.field == "outside_diameter_mm"
