"""The compiled tables and the bit sets, against plain evaluation of the rules' text."""

from collections import Counter
from functools import cache
from itertools import combinations
from itertools import product as combine
from random import Random

import pytest

from couplings import Configurator
from couplings.authoring.building import current_catalogue
from couplings.definition.folder import Folder
from tests.support.paths import copy_family
from tests.support.plain_rules import BruteForce, fires
from tests.support.samples import AWKWARD_MEASURES, random_choices

brute_force = cache(BruteForce)


def test_compiled_tables_equal_plain_evaluation(product):
    family, random = product.family, Random(1)
    for table in product.model.tables:
        rule = table.rule
        keys = list(combine(*(family.options[name].values for name in rule.discrete)))
        if rule.measure:
            # Every combination where it fires, and a sample of the others.
            keys = [*table.firings, *random.sample(keys, min(len(keys), 60))]
        for key in keys:
            choices = dict(zip(rule.discrete, key, strict=True))
            tried = [choices]
            if rule.measure:
                cuts = table.firings[key].cuts if key in table.firings else ()
                near = [round(cut + step, 6) for cut in cuts for step in (-0.001, 0, 0.001)]
                values = [*near, *AWKWARD_MEASURES, *family.options[rule.measure].values]
                tried = [choices | {rule.measure: value} for value in values]
            for case in tried:
                assert table.fires(case) == fires(family, rule, case), (rule.id, case)


@pytest.mark.parametrize(
    ("family", "valid", "on_request"),
    [("MMA", 296, 0), ("MCR", 410, 150), ("MCF", 30, 45), ("AC", 576, 1668)],
)
def test_variant_counts(configurator, family, valid, on_request):
    assert configurator.configure({"family": family})["count"] == {"valid": valid, "on_request": on_request}


def status_of(option, value):
    for listed in option["values"]:
        if listed["value"] == value:
            return listed["status"]
    for span in option["ranges"]:
        above = span["min"] < value if span.get("min_open") else span["min"] <= value
        below = value < span["max"] if span.get("max_open") else value <= span["max"]
        if above and below:
            return span["status"]
    return "excluded"


def test_configure_has_no_dead_end_and_hides_no_value(configurator, product):
    plain, random = brute_force(product.family), Random(2)
    for _ in range(30):
        given = random_choices(product, random)
        answer = configurator.configure({"family": product.family.id, "choices": given})
        counts = Counter(verdict for _, verdict in plain.verdicts(given))
        assert answer["count"] == {"valid": counts["valid"], "on_request": counts["on_request"]}, given
        assert answer["verdict"] == plain.verdict(answer["choices"])
        assert (answer["verdict"] == "invalid") == (plain.verdict(given) == "invalid")
        for name, option in product.family.options.items():
            for value in option.values + AWKWARD_MEASURES * option.is_measure:
                expected = plain.verdict(given | {name: value}).replace("invalid", "excluded")
                assert status_of(answer["options"][name], value) == expected, (given, name, value)


def test_blocked_by_is_a_smallest_set(configurator, product):
    plain, random = brute_force(product.family), Random(3)
    for _ in range(25):
        given = random_choices(product, random)
        options = configurator.configure({"family": product.family.id, "choices": given})["options"]
        excluded = [
            (name, v)
            for name, option in options.items()
            for v in option["values"]
            if v["status"] == "excluded"
        ]
        for name, listed in random.sample(excluded, min(len(excluded), 4)):
            tried = {name: listed["value"]}
            assert name not in listed["blocked_by"]
            assert plain.verdict({other: given[other] for other in listed["blocked_by"]} | tried) == "invalid"
            for fewer in combinations(given.items(), len(listed["blocked_by"]) - 1):
                assert plain.verdict(dict(fewer) | tried) != "invalid"


def test_every_repair_works_and_needs_all_its_changes(configurator, product):
    plain, random, seen = brute_force(product.family), Random(4), 0

    def changed(given, changes):
        return {name: value for name, value in (given | dict(changes)).items() if value is not None}

    for _ in range(200):
        given = random_choices(product, random)
        result = configurator.validate({"family": product.family.id, "choices": given})
        assert (result["verdict"] == "invalid") == (1 <= len(result["repairs"]) <= 5), given
        assert result["verdict"] == "valid" or any(
            f["severity"] == result["verdict"] for f in result["findings"]
        )
        verdicts = [repair["verdict"] for repair in result["repairs"]]
        assert verdicts == sorted(verdicts, reverse=True)
        for repair in result["repairs"]:
            seen += 1
            after = configurator.validate(
                {"family": product.family.id, "choices": changed(given, repair["changes"])}
            )
            assert (after["verdict"], after["order_code"]) == (repair["verdict"], repair["order_code"])
            assert plain.verdict(changed(given, repair["changes"])) != "invalid"
            for fewer in combinations(repair["changes"].items(), len(repair["changes"]) - 1):
                assert plain.verdict(changed(given, fewer)) == "invalid", (given, repair)
    assert seen > 20


def test_the_order_of_rules_and_of_choices_changes_nothing(configurator, product, tmp_path):
    name, random = product.family.path.stem, Random(5)
    path = Folder(copy_family(name, tmp_path)).rules(name)
    head, rest = path.read_text("utf-8").split("\nrules:\n", 1)
    rules, tail = rest.split("\ncodes:\n", 1)
    blocks = rules.strip("\n").split("\n\n")
    path.write_text(f"{head}\nrules:\n" + "\n".join(reversed(blocks)) + f"\ncodes:\n{tail}", "utf-8")
    reordered = Configurator(current_catalogue(Folder(tmp_path)))
    for _ in range(100):
        given = random_choices(product, random)
        answers = [
            service.configure({"family": product.family.id, "choices": choices})
            for service, choices in ((configurator, given), (reordered, dict(reversed(given.items()))))
        ]
        for answer in answers:
            answer |= {"findings": sorted(map(str, answer["findings"])), "catalogue_version": None}
        assert answers[0] == answers[1]
