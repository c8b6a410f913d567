"""`listed_only` against brute force: a row has the coupling, or rows have each part of its datasheet."""

import itertools
import re
from functools import cache
from random import Random

import pytest

from couplings import Configurator, InputError
from tests.support.articles import CODE, PARTS, shop
from tests.support.samples import duty

# Every number that a list or a question uses, and one that only an open row can cover.
BORES = [24, 28, 32, 38, 40, 42, 48, 39.5, "unbored", "none"]
VALUES = {
    "bore_a": BORES,
    "bore_b": BORES,
    "bore_z": [38, 42, 39.5, "none"],
    "spacer": [96, 116, 101, "none"],
    "length": [75, 91, "none"],
}
SIZES = {"MMA": ["28", "38", "42"], "MCF": ["53", "54", "55"], "MCR": ["60", "70"], "AC": ["2.3", "3"]}
RANK = {"valid": 0, "on_request": 1}
DUTY = duty(torque_nm=110, speed_rpm=1450)


@cache
def universe(catalogue, family):
    """Whole couplings that can be built, by the catalogue alone."""
    plain, measures = Configurator(catalogue), list(catalogue.products[family].model.measures)
    found = []
    for size in SIZES[family]:
        variants = plain.configurations({"family": family, "choices": {"size": size}, "limit": 1000})["items"]
        for variant in Random(1).sample(variants, min(len(variants), 14)):
            discrete = {name: value for name, value in variant["choices"].items() if name not in measures}
            for values in itertools.product(*(VALUES[name] for name in measures)):
                named = {"family": family, "choices": discrete | dict(zip(measures, values, strict=True))}
                if plain.validate(named)["order_code"]:
                    found.append(
                        plain.datasheet(named) | {"loaded": plain.validate(named | {"duty": DUTY})["verdict"]}
                    )
    return found


def without_measure(name):
    return re.sub(r"( D| L|(?<=bush [0-9]{4})\.)[0-9,]+$| unbored$", "", name)


def random_list(couplings, chance):
    names = sorted({part["name"] for coupling in couplings for part in coupling["parts"]})
    share = chance.choice([0.5, 0.8])
    items = {name for name in names if chance.random() < share}
    items |= {
        without_measure(name)
        for name in names
        if "MCR" not in name or " Z" not in name
        if chance.random() < 0.05
    }
    items |= {coupling["order_code"] for coupling in chance.sample(couplings, 25)}
    return sorted(items)


def is_listed(coupling, items):
    parts = [part["name"] for part in coupling["parts"]]
    return coupling["order_code"] in items or all(
        name in items or (without_measure(name) in items and " Z " not in name) for name in parts
    )


def status_of(option, value):
    listed = next((entry["status"] for entry in option["values"] if entry["value"] == value), None)
    ranges = () if isinstance(value, str) else option.get("ranges", ())
    inside = (
        span["status"]
        for span in ranges
        if (span["min"] < value or (span["min"] == value and not span.get("min_open")))
        and (
            span["max"] is None or value < span["max"] or (span["max"] == value and not span.get("max_open"))
        )
    )
    return listed or next(inside, "excluded")


@pytest.mark.parametrize("seed", range(3))
def test_listed_only_equals_brute_force(catalogue, product, tmp_path, seed):
    family, chance = product.family.id, Random(seed)
    couplings = universe(catalogue, family)
    items = random_list(couplings, chance)
    configurator = shop(catalogue, tmp_path, [(f"A{number}", item) for number, item in enumerate(items)])
    items = set(items)

    def ask(choices, **more):
        return configurator.configure({"family": family, "choices": choices, "listed_only": True, **more})

    inside = [coupling for coupling in couplings if is_listed(coupling, items)]
    assert 0 < len(inside) < len(couplings)
    for coupling in chance.sample(couplings, min(len(couplings), 150)):
        choices, listed = coupling["choices"], is_listed(coupling, items)
        answer = ask(choices)
        assert (answer["verdict"], answer["order_code"]) == (
            (coupling["verdict"], coupling["order_code"]) if listed else ("invalid", None)
        )
        assert ask(choices, duty=DUTY)["verdict"] == (coupling["loaded"] if listed else "invalid")
        assert configurator.validate({"family": family, "choices": choices})["sale"]["listed"] == listed
        assert listed or any("articles" in finding["options"] for finding in answer["findings"])
        assert listed or answer["repairs"]
        for repair in answer["repairs"]:
            assert ask(choices | repair["changes"])["verdict"] == repair["verdict"] != "invalid"

    # No hidden value, and no dead end.
    for coupling in chance.sample(couplings, 40):
        given = dict(
            chance.sample(list(coupling["choices"].items()), chance.randint(0, len(coupling["choices"])))
        )
        for name, option in ask(given)["options"].items():
            rest = {other: value for other, value in given.items() if other != name}
            for other in (other for other in inside if rest.items() <= other["choices"].items()):
                assert RANK.get(status_of(option, other["choices"][name]), 2) <= RANK[other["verdict"]]
            offered = [entry for entry in option["values"] if entry["status"] != "excluded"]
            for entry in chance.sample(offered, min(len(offered), 2)):
                whole = completed(ask, rest | {name: entry["value"]}, entry["status"])
                sheet = configurator.datasheet({"family": family, "choices": whole})
                assert (sheet["verdict"], is_listed(sheet, items)) == (entry["status"], True)
            for entry in option["values"]:
                if "articles" in entry.get("blocked_by", ()):
                    blockers = {
                        other: rest[other] for other in entry["blocked_by"] if other != "articles"
                    } | {name: entry["value"]}
                    assert (
                        ask(blockers)["verdict"] == "invalid" != ask(blockers, listed_only=False)["verdict"]
                    )

    # Counts and pages are of variants, each once.
    pages, cursor = [], None
    while cursor or not pages:
        pages.append(
            configurator.configurations({"family": family, "listed_only": True, "limit": 7, "cursor": cursor})
        )
        cursor = pages[-1]["next"]
    paged = [variant_of(item, product) for page in pages for item in page["items"]]
    assert len(paged) == len(set(paged)) == sum(pages[0]["count"].values()) == sum(ask({})["count"].values())
    assert {variant_of(coupling, product) for coupling in inside} <= set(paged)
    for item in (item for page in pages for item in page["items"]):
        sheet = configurator.datasheet(
            {"family": family, "choices": completed(ask, item["choices"], item["verdict"])}
        )
        assert is_listed(sheet, items)


def variant_of(coupling, product):
    return tuple(value for name, value in coupling["choices"].items() if name not in product.model.measures)


def completed(ask, choices, status):
    """Follows what is offered, as a customer would."""
    while (answer := ask(choices))["missing"]:
        option = answer["options"][name := answer["missing"][0]]
        values = [entry["value"] for entry in option["values"] if entry["status"] == status]
        middles = (
            round((span["min"] + (span["max"] or span["min"] + 2)) / 2, 3)
            for span in option.get("ranges", ())
        )
        choices = choices | {
            name: (values or [middle for middle in middles if status_of(option, middle) == status])[0]
        }
    return answer["choices"]


def test_whole_rows_tie_their_bores_together(catalogue, tmp_path):
    configurator = shop(catalogue, tmp_path, [("1", "MCF 55 W DA40 DB45"), ("2", "MCF 55 W DA50 DB60")])
    answer = configurator.configure({"family": "MCF", "choices": {"bore_a": 40}, "listed_only": True})
    assert (answer["order_code"], answer["count"]) == ("MCF 55 W DA40 DB45", {"valid": 1, "on_request": 0})
    assert [
        entry["value"] for entry in answer["options"]["bore_a"]["values"] if entry["status"] == "valid"
    ] == [40, 50]
    sizes = {entry["value"]: entry.get("blocked_by") for entry in answer["options"]["size"]["values"]}
    assert (sizes["55"], sizes["54"]) == (None, ["articles"])


def test_the_list_does_not_change_what_a_code_means(catalogue, tmp_path):
    configurator = shop(catalogue, tmp_path, [("1", "MCR 100 FH DA65 DB48 CR")])
    answer = configurator.configure({"code": "MCR 100 FH DA65 DB48", "listed_only": True})
    assert (answer["verdict"], answer["repairs"][0]["order_code"]) == ("invalid", "MCR 100 FH DA65 DB48 CR")


def test_select_keeps_to_the_list_and_sorts_by_price(catalogue, tmp_path):
    rows = [
        *PARTS,
        ("1", "MCR 80 FF DA42 DB38", "120.00"),
        ("2", "MCR 70 FF DA42 DB38", "300.00"),
        ("3", "MCR 90 FF DA42 DB38", ""),
        ("4", "MCF 55 W DA42 DB40", "1.00"),
    ]
    configurator = shop(catalogue, tmp_path, rows)
    body = {
        "duty": duty(torque_nm=40, speed_rpm=1450),
        "shaft_a_mm": 42,
        "shaft_b_mm": 38,
        "listed_only": True,
    }
    answer = configurator.select(body | {"sort": "price"})
    assert [offer["order_code"] for offer in answer["offers"]] == [
        "MCR 80 FF DA42 DB38",
        CODE,
        "MCR 70 FF DA42 DB38",
        "MCR 90 FF DA42 DB38",
    ]
    assert (
        "articles"
        in next(entry for entry in answer["rejected"] if entry["family"] == "MCF")["findings"][0]["options"]
    )
    cheapest = configurator.select(body | {"sort": "price", "limit": 1, "families": ["MCR"]})["offers"]
    assert [offer["sale"]["price"] for offer in cheapest] == ["120.00"]


def test_a_spacer_offer_needs_its_length_listed(catalogue, configurator, tmp_path):
    body = {
        "duty": duty(torque_nm=200, speed_rpm=1450),
        "shaft_a_mm": 48,
        "shaft_b_mm": 48,
        "families": ["MCR"],
    }
    near, far = (
        configurator.select(body | {"shaft_gap_mm": gap})["offers"][0]["order_code"] for gap in (140, 180)
    )
    listing = shop(catalogue, tmp_path, [("1", near)])
    offers = [
        listing.select(body | {"shaft_gap_mm": gap, "listed_only": True})["offers"] for gap in (140, 180)
    ]
    assert ([offer["order_code"] for offer in offers[0]], offers[1], near != far) == ([near], [], True)


@pytest.mark.parametrize(
    ("operation", "body", "field"),
    [
        ("configure", {"family": "MMA", "listed_only": True}, "listed_only"),
        ("configurations", {"family": "MMA", "listed_only": True}, "listed_only"),
        ("select", {"duty": DUTY, "sort": "price"}, "sort"),
    ],
)
def test_without_a_list_it_is_refused(configurator, operation, body, field):
    with pytest.raises(InputError, match=f"{field}: This needs an article list"):
        getattr(configurator, operation)(body)
