import pytest

from couplings import InputError
from tests.support.samples import PLANER, rule_ids


def validate(configurator, family, **choices):
    return configurator.validate({"family": family, "choices": choices})


def test_an_invalid_result_names_cause_and_cure(configurator):
    result = validate(configurator, "MMA", size=42, element="N", hub_a="W1", bore_a=42, hub_b="T4", bore_b=39)
    assert result["implied"] == ["bush_a", "bush_b"]
    assert (result["designation"], result["order_code"]) == ("MMA 42 N. W1. 42. T4. 39", None)
    assert result["findings"] == [
        {
            "rule": "mma.bore-is-stocked",
            "severity": "invalid",
            "options": ["bush_b", "bore_b"],
            "message": "Taper bush 1610 is not made with a 39 mm bore. The nearest is 38 or 40 mm.",
            "source": "MULTI MONT ASTRA 2013, p. 7",
        }
    ]
    assert [repair["changes"] for repair in result["repairs"]] == [
        {"hub_b": "W1"},
        {"bore_b": 38},
        {"bore_b": 40},
    ]


def test_every_broken_rule_is_listed(configurator):
    result = validate(configurator, "AC", type="T.F2", size="2.7", element="WX", flange="21", bore_b=61)
    assert rule_ids(result) == {"ac.element-fits-size", "ac.flange-fits-size", "ac.bore-is-stocked"}


def test_a_clash_names_a_smallest_set(configurator):
    [finding] = validate(configurator, "MMA", element="S", bore_a=10, bore_b=100)["findings"]
    assert (finding["rule"], finding["options"]) == ("conflict", ["bore_a", "bore_b"])


def test_an_unknown_value_lists_those_that_exist(configurator):
    result = validate(configurator, "MMA", size="43", element="X")
    assert [finding["options"] for finding in result["findings"]] == [["size"], ["element"]]
    assert "N or S" in result["findings"][1]["message"]
    assert result["repairs"][0]["changes"]["size"] == "42"


def test_defaults_are_implied_but_shafts_and_flywheels_never(configurator):
    result = validate(configurator, "AC", type="F2K", size=9, element="NN")
    assert result["missing"] == ["flange", "bore_b"]
    assert (result["choices"]["compound"], result["choices"]["length"]) == ("standard", 237)
    assert (result["verdict"], result["orderable"]) == ("valid", False)


def test_two_printed_lengths_give_no_default(configurator):
    assert "length" in validate(configurator, "AC", type="F2K", size="12D")["missing"]
    assert validate(configurator, "AC", type="F2K", size="12D", flange=860)["choices"]["length"] == 496


def test_a_default_does_not_narrow_the_open_values(configurator):
    options = configurator.configure({"family": "MCR", "choices": {"size": 90}})["options"]
    assert {"value": "spacer", "status": "valid"} in options["type"]["values"]


@pytest.mark.parametrize(
    ("option", "typed", "meant"),
    [
        ("size", 4, "4"),
        ("size", "4.0", "4"),
        ("size", "4,9", "4.9"),
        ("size", "10d", "10.2D"),
        ("flange", "11½", "11.5"),
        ("flange", "11 1/2", "11.5"),
        ("flange", "sae 14", "14"),
        ("flange", 11.5, "11.5"),
        ("element", " nn ", "NN"),
        ("compound", "Heat-resistant", "heat_resistant"),
        ("type", "f2.k", "F2K"),
        ("bore_b", "1 3/8 in", 34.925),
        ("bore_b", '1.375"', 34.925),
        ("bore_b", "Ø42 H7", 42),
        ("bore_b", "41,5 mm", 41.5),
        ("bore_b", "Ungebohrt", "unbored"),
    ],
)
def test_input_is_forgiving_and_output_canonical(configurator, option, typed, meant):
    assert validate(configurator, "ac", **{option: typed})["choices"][option] == meant


@pytest.mark.parametrize("bore", [0, -40, 1e300, "abc", "", "NaN", "4 0"])
def test_nonsense_for_a_bore_is_invalid(configurator, bore):
    result = validate(configurator, "MCF", size=55, type="W", bore_a=bore, bore_b=40)
    assert (result["verdict"], result["order_code"]) == ("invalid", None)


def test_repairs_keep_what_the_caller_names(configurator):
    request = {"family": "MCR", "choices": {"size": 60, "hub_a": "F", "bore_a": 48}}
    assert any("size" in repair["changes"] for repair in configurator.configure(request)["repairs"])
    repairs = configurator.configure(request | {"keep": ["size"]})["repairs"]
    assert repairs[0]["changes"] == {"bore_a": 40}
    assert not any("size" in repair["changes"] for repair in repairs)


def test_pages_cover_the_variants_once_in_catalogue_order(configurator):
    items, cursor = [], None
    for _ in range(11):
        page = configurator.configurations({"family": "MCF", "limit": 7, "cursor": cursor})
        items, cursor = items + page["items"], page["next"]
    assert cursor is None
    assert len({item["designation"] for item in items}) == len(items) == 75
    assert [item["choices"]["size"] for item in items[::5]][4:7] == ["58", "510", "65"]
    assert items[0]["options"]["bore_a"] == {
        "values": [{"value": "unbored", "status": "valid"}],
        "ranges": [
            {"min": 6, "max": 12.5, "max_open": True, "status": "on_request"},
            {"min": 12.5, "max": 50, "status": "valid"},
        ],
    }


def test_a_duty_narrows_the_list(configurator):
    page = configurator.configurations(
        {"family": "MCR", "choices": {"type": "shaft"}, "duty": PLANER, "limit": 1000}
    )
    # 965 Nm needs size 120, and 1485 rpm is too fast for size 200.
    assert {item["choices"]["size"] for item in page["items"]} == {"120", "140", "160", "180"}


def test_a_cursor_of_another_version_is_refused(configurator):
    with pytest.raises(InputError, match="cursor"):
        configurator.configurations({"family": "MCF", "cursor": "00000000-5"})
