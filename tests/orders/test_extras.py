"""Options such as paint and packing, in order lines and in a shop."""

import pytest

from couplings import Configurator
from tests.support.articles import shop
from tests.support.random_families import loaded, option, rule, toy_with
from tests.support.samples import rule_ids

CODE = "TOY 20 SOFT DA18 DB24"
CODES = """  tags: {paint: PT, manual: MAN}
  words:
    packing: {BOX: [BOX, carton], CRATE: [CRATE, wooden crate], SEA: [SEA]}
    atex: {zone1: [EX1, ATEX zone 1]}
"""


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    options = option("paint", ["BARE", "BLUE"], "BARE") + option("atex", ["safe", "zone1"], "safe")
    options += option("packing", ["BOX", "CRATE", "SEA"]) + option("manual", ["EN", "DE"], "EN")
    rules = rule(1, 'packing == "BOX" and size == "30"')
    return loaded(toy_with(tmp_path_factory.mktemp("extras") / "toy", options, rules, CODES))


def line_of(catalogue, text):
    return Configurator(catalogue).validate_order(f"Text;Qty\n{text};1".encode())["lines"][0]


@pytest.mark.parametrize(
    ("code", "words"),
    [
        (f"{CODE} PTBLUE MANDE EX1 SEA", "for pump 3"),
        ("TOY 30 HARD DA18 DB24 EX1 CRATE", "in a wooden crate"),
        (f"{CODE} EX1 BOX", "ATEX zone 1"),
        (f"{CODE} PTBLUE BOX", "blue"),
    ],
)
def test_a_code_chooses_extras_and_words_may_repeat_them(finished, code, words):
    line = line_of(finished, f"{code}, {words}")
    assert (line["orderable"], line["order_code"]) == (True, code)


@pytest.mark.parametrize(
    "text",
    [
        f"{CODE} BOX, blue",
        f"{CODE} BOX, ATEX zone 1",
        f"{CODE} CRATE, carton",
        f"{CODE} BOX, Projekt Nord PTBLUE",
        f"{CODE} BOX, manual DE",
        "hub TOY 20 D18 ATEX zone 1",
        "hub TOY 20 D18 EX1",
        "sleeve TOY 20 SOFT blue",
    ],
)
def test_an_extra_outside_the_code_holds_the_line(finished, text):
    assert "special-wish" in rule_ids(line_of(finished, text))


@pytest.mark.parametrize("words", ["delivery by sea", "sea freight", "deliver to P.O. Box"])
def test_everyday_words_choose_no_extra(finished, words):
    assert line_of(finished, f"{CODE}, {words}")["missing"] == ["packing"]


def test_parts_make_only_the_coupling_with_the_defaults(finished, tmp_path):
    rows = [
        (1, "hub TOY 20", 50, 9, 1),
        (2, "sleeve TOY 20 SOFT", 10, 9, 1),
        (3, f"{CODE} PTBLUE", 150, 9, 1),
    ]
    configurator = shop(finished, tmp_path, rows)
    suffixes = ("BOX", "PTBLUE SEA", "EX1 BOX")
    sales = [configurator.validate({"code": f"{CODE} {suffix}"})["sale"] for suffix in suffixes]
    assert [(sale["price"], sale["unpriced"]) for sale in sales] == [
        ("110.00", []),
        ("150.00", []),
        (None, ["atex zone1"]),
    ]
    # Bare or blue, each in three packings.
    assert configurator.configure({"family": "TOY", "listed_only": True})["count"]["valid"] == 6
