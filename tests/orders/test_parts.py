import json

import pytest

from couplings.answers.parts import parts_list
from couplings.engine.combinations import example


def parts(configurator, code):
    return [(part["quantity"], part["name"]) for part in configurator.datasheet({"code": code})["parts"]]


def check(configurator, *texts):
    return configurator.validate_order(
        json.dumps([{"code": text, "quantity": 1} for text in texts]).encode()
    )["lines"]


def test_the_first_ordering_example(configurator):
    assert parts(configurator, "MCR 100 FH 3020.65 2517.48") == [
        (1, "coupling half MCR 100 F"),
        (1, "coupling half MCR 100 H"),
        (1, "rubber tyre MCR 100"),
        (1, "taper bush 3020.65"),
        (1, "taper bush 2517.48"),
    ]


def test_the_second_ordering_example(configurator):
    assert sorted(parts(configurator, "MCR 90 FF Z 2517.48 2517.48 2517.55 L134")) == [
        (1, "flange hub MCR 90 Z"),
        (1, "rubber tyre MCR 90"),
        (1, "spacer shaft MCR 90 L134"),
        (1, "taper bush 2517.55"),
        (2, "coupling half MCR 90 F"),
        (2, "taper bush 2517.48"),
    ]


def test_elements_come_with_their_number(configurator):
    assert parts(configurator, "MCF 69 F D80") == [(1, "hub MCF 69 D80"), (9, "rubber element MCF 6 GD")]
    assert (2, "rubber element AC 9D NN") in parts(configurator, "AC 9D. NN. F2. 18. 270 D100")


@pytest.mark.parametrize("language", ["en", "de"])
def test_each_parts_own_name_validates(configurator, product, language):
    model, names = product.model, {}
    for position in range(model.size):
        choices = example(model, position)
        listed = parts_list(product.family, choices, language)
        assert listed
        for part in listed:
            names[part["name"]] = names.get(part["name"]) or model.valid >> position & 1
    for line in check(configurator, *names):
        assert (line["kind"], line["missing"]) == ("part", []), line
        assert line["designation"].split()[-2:] == line["text"].split()[-2:] or language == "de", line
        assert (
            line["verdict"] == "valid" if names[line["text"]] else line["verdict"] in ("valid", "on_request")
        ), line


@pytest.mark.parametrize(
    ("text", "verdict", "name"),
    [
        ("Ersatzreifen für MCR 100 zu Pumpe 3", "valid", "rubber tyre MCR 100"),
        ("MCR 100 tire", "valid", "rubber tyre MCR 100"),
        ("Kupplungshaelfte MCR 100 B ungebohrt", "valid", "coupling half MCR 100 B unbored"),
        ("coupling half MCR 100 F (hub, clamp ring and bolts)", "valid", "coupling half MCR 100 F"),
        ("Spannbuchse 3020 x 65", "valid", "taper bush 3020.65"),
        ("TB 3020-65", "valid", "taper bush 3020.65"),
        ("3020.65", "valid", "taper bush 3020.65"),
        ("coupling half MCR 100 B", "valid", None),
        ("taper bush 2012.40 for MCR 100", "invalid", None),
        ("coupling half MCR 100 F D65", "invalid", None),
        ("rubber element AC 2,7 WX", "invalid", None),
        ("spacer shaft MCR 90 L134", "on_request", "spacer shaft MCR 90 L134"),
        ("tyre MMA 42", "unreadable", None),
        ("taper bush 2517.48 for MCF 55, spare", "unreadable", None),
        ("rubber tyre", "unreadable", None),
    ],
)
def test_spares_as_they_are_ordered(configurator, text, verdict, name):
    [line] = check(configurator, text)
    assert (line["kind"], line["verdict"], line["order_code"]) == ("part", verdict, name)


@pytest.mark.parametrize(
    ("others", "verdict"),
    [
        ([], "on_request"),
        (["MCR 60 FF"], "valid"),
        (["AC-T1,5. NN. F2. 8. 1610. 20"], "invalid"),
        (["rubber tyre MCR 60", "AC-T1,5. NN. F2. 8. 1610. 20"], "on_request"),
        (["MCF 55 W"], "on_request"),
    ],
)
def test_a_bare_bush_is_judged_by_the_orders_families(configurator, others, verdict):
    # MCR and MMA list 19 mm for bush 1610, and AC does not.
    assert check(configurator, "taper bush 1610.19", *others)[0]["verdict"] == verdict
