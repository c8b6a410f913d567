"""Options that do not multiply, on small families with random rules.

Plain evaluation of every combination gives the statuses, counts and pages. All else must be as it is where
every combination is a variant, which test_brute_force.py holds against plain evaluation.
"""

from collections import Counter
from random import Random

import pytest

from couplings import Configurator, limits
from couplings.authoring.building import compile_folder
from couplings.authoring.diff import changes
from couplings.authoring.lint import lint
from couplings.definition.folder import Folder
from couplings.errors import CatalogueError
from tests.support.articles import shop
from tests.support.paths import edit
from tests.support.plain_rules import BruteForce
from tests.support.random_families import loaded, multiplied, option, random_folder, rule, toy_with
from tests.support.samples import duty

SEEDS = range(12)
BORES = (5, 10, 15, 18, 25, 40)


@pytest.fixture(scope="module", params=SEEDS)
def small(request, tmp_path_factory):
    return loaded(random_folder(tmp_path_factory.mktemp("random") / "toy", request.param))


def some_choices(catalogue, random):
    options = list(catalogue.products["TOY"].family.options.values())
    chosen = random.sample(options, random.choice([0, 1, 2, 3, 4, 6, len(options), len(options)]))
    return {own.name: random.choice(own.values or BORES[1:4] * 3 + BORES) for own in chosen}


def pages(configurator, body):
    cursor, items = None, []
    while True:
        page = configurator.configurations(body | {"cursor": cursor})
        items += page["items"]
        if not (cursor := page["next"]):
            return items


def test_statuses_counts_and_pages_equal_plain_evaluation(small):
    family, random, configurator = small.products["TOY"].family, Random(1), Configurator(small)
    plain = BruteForce(family)
    for _ in range(20):
        given = some_choices(small, random)
        body = {"family": "TOY", "choices": given}
        answer = configurator.configure(body)
        expected = [(variant, verdict) for variant, verdict in plain.verdicts(given) if verdict != "invalid"]
        counts = Counter(verdict for _, verdict in expected)
        assert answer["count"] == {"valid": counts["valid"], "on_request": counts["on_request"]}, given
        assert answer["verdict"] == plain.verdict(answer["choices"])
        for name, own in answer["options"].items():
            for listed in own["values"]:
                status = plain.verdict(given | {name: listed["value"]}).replace("invalid", "excluded")
                assert listed["status"] == status, (given, name, listed)
        items = pages(configurator, body | {"limit": 97})
        assert [(item["choices"], item["verdict"]) for item in items] == [(v | given, s) for v, s in expected]


def same_answers(ours, theirs, catalogue, **more):
    random = Random(2)
    for _ in range(60):
        given = some_choices(catalogue, random)
        load = duty(torque_nm=random.choice([10, 50, 200]))
        body = {"family": "TOY", "choices": given, "duty": random.choice([None, load])} | more
        keep = {"keep": random.sample(list(given), min(len(given), random.choice([0, 0, 1])))}
        answer, other = ours.configure(body | keep), theirs.configure(body | keep)
        if answer["verdict"] == "on_request" and answer["missing"]:
            # The doubts are those of one completion, and either may pick another.
            assert any(found["severity"] == "on_request" for found in answer["findings"])
            other["findings"] = answer["findings"]
        assert answer == other, body
        if answer["order_code"]:
            assert ours.validate({"code": answer["order_code"]})["choices"] == answer["choices"]
        page = {"limit": 3, "cursor": f"{catalogue.version}-{random.randrange(150)}"}
        assert ours.configurations(body | page) == theirs.configurations(body | page), (body, page)
        select = {"families": ["TOY"], "choices": given, "duty": load} | more
        offers = [service.select(select)["offers"] for service in (ours, theirs)]
        # Among equals, an offer has the default of an extra, and the first value of another option.
        assert len({str([(offer["designation"], offer["verdict"]) for offer in own]) for own in offers}) == 1
        for offer in offers[0]:
            again = theirs.configure({"family": "TOY", "choices": offer["choices"], "duty": load} | more)
            assert again["verdict"] == offer["verdict"], select
            assert offer["order_code"] in (None, again["order_code"])


def test_conflicts_repairs_codes_and_offers_are_those_of_multiplied_variants(small):
    same_answers(Configurator(small), Configurator(multiplied(small)), small)


def test_listed_only_is_that_of_multiplied_variants(small, tmp_path):
    random, twin = Random(3), multiplied(small)
    items = pages(Configurator(small), {"family": "TOY", "limit": 1000})
    names = ["sleeve TOY 20 SOFT", "hub TOY 20 D18", "hub TOY 20 D25"]
    for item in random.sample(items, min(len(items), 25)):
        bores = {"bore_a": random.choice([10, 15]), "bore_b": random.choice([10, 15])}
        names.append(
            Configurator(small).validate({"family": "TOY", "choices": item["choices"] | bores})["order_code"]
        )
    rows = [(at, name, at, 1, 1) for at, name in enumerate(filter(None, names), 1)]
    rows = rows[0 if any(item["designation"] == "TOY 20 SOFT" for item in items) else 3 :]
    same_answers(shop(small, tmp_path, rows), shop(twin, tmp_path, rows), small, listed_only=True)


@pytest.mark.parametrize("seed", SEEDS)
def test_diff_counts_what_plain_evaluation_finds(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "DIFF_ONE_BY_ONE", 0)
    editions = [loaded(random_folder(tmp_path / str(more), seed, more)) for more in (0, 2)]
    for old, new in (editions, editions[::-1]):
        was, now = (
            {tuple(v.items()): verdict for v, verdict in BruteForce(c.products["TOY"].family).verdicts({})}
            for c in (old, new)
        )
        moves = Counter((was.get(key, "invalid"), now.get(key, "invalid")) for key in was | now)
        expected = {
            "variants lost": moves["valid", "invalid"] + moves["on_request", "invalid"],
            "variants gained": moves["invalid", "valid"],
            "variants gained on request": moves["invalid", "on_request"],
            "variants moved to valid": moves["on_request", "valid"],
            "variants moved to on request": moves["valid", "on_request"],
        }
        found = {change.what: change.variants for change in changes(old, new)}
        assert {what: found.get(what, 0) for what in expected} == expected


def finishes(target, count=12, rules="", codes=None):
    names = [f"finish{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"[:count]]
    options = "".join(option(name, ["W", "X", "Y", "Z"], "W") for name in names)
    tags = {name: f"F{name[-1].upper()}" for name in names}
    return toy_with(target / "toy", options, rules, f"  tags: {tags}\n" if codes is None else codes)


def test_a_family_of_a_trillion(tmp_path):
    ties = rule(1, 'finisha == "X" and finishb == "X"') + rule(
        2, 'finishc == "Z" and size == "10"', "on_request"
    )
    folder = finishes(tmp_path, 19, ties)
    assert lint(Folder(folder)) == []
    configurator = Configurator(loaded(folder))
    # Five pairs of size and sleeve, two of them size 10; 15 of the 16 pairs of a and b.
    whole, doubtful = 5 * 15 * 4**17, 2 * 15 * 4**16
    assert configurator.configure({"family": "TOY"})["count"] == {
        "valid": whole - doubtful,
        "on_request": doubtful,
    }
    clash = configurator.validate({"code": "TOY 20 SOFT DA10 DB12 FAX FBX FSZ"})
    assert clash["verdict"] == "invalid"
    assert "TOY 20 SOFT DA10 DB12 FAX FBY FSZ" in [repair["order_code"] for repair in clash["repairs"]]
    last = configurator.configurations(
        {"family": "TOY", "cursor": f"{configurator.catalogue_version}-{whole - 1}"}
    )
    assert ([set(item["choices"].values()) for item in last["items"]], last["next"]) == (
        [{"30", "HARD", "Z"}],
        None,
    )
    order = configurator.validate_order(b"Coupling TOY 20 SOFT DA10 DB12 FAX FSZ for pump 3")
    assert (order["orderable"], order["lines"][0]["order_code"]) == (True, "TOY 20 SOFT DA10 DB12 FAX FSZ")


def test_many_clashes_at_once_get_repairs_without_a_needless_change(tmp_path):
    names = [f"finish{letter}" for letter in "abcdefghijklmnopqrstuvwx"]
    pairs = list(zip(names[::2], names[1::2], strict=True))
    rules = "".join(rule(at, f'{a} == "X" and {b} == "X"') for at, (a, b) in enumerate(pairs))
    configurator = Configurator(loaded(finishes(tmp_path, len(names), rules)))
    repairs = configurator.validate({"family": "TOY", "choices": dict.fromkeys(names, "X")})["repairs"]
    assert len(repairs) == 5
    for repair in repairs:
        assert [(a in repair["changes"]) + (b in repair["changes"]) for a, b in pairs] == [1] * 12


def test_a_long_chain_of_ties_is_cut(tmp_path):
    letters = "abcdefghijkl"
    chain = "".join(
        rule(at, f'finish{letters[at]} == "X" and finish{letters[at + 1]} == "X"') for at in range(11)
    )
    # Words of twelve letters from four in which no X follows an X.
    ending_in_x, others = 1, 3
    for _ in range(11):
        ending_in_x, others = others, 3 * (ending_in_x + others)
    answer = Configurator(loaded(finishes(tmp_path, rules=chain))).configure({"family": "TOY"})
    assert answer["count"]["valid"] == 5 * (ending_in_x + others)


@pytest.mark.parametrize(
    ("count", "codes", "problem"),
    [
        (12, "  tags: {finisha: FA}\n", "does not read back|one order code"),
        (1, "  words: {finisha: {X: [red], Y: [blue]}}\n", "does not read back|one order code"),
        (
            2,
            "  words: {finisha: {X: [red], Y: [red gloss], Z: [a]}, finishb: {X: [gloss], Y: [b], Z: [c]}}\n",
            "one order code",
        ),
        (1, f"  words: {{finisha: {{X: [{'x' * 190}], Y: [y], Z: [z]}}}}\n", "longer than 200"),
        (26, None, "combinations"),
    ],
)
def test_the_compiler_refuses_what_cannot_be_written_or_counted(tmp_path, count, codes, problem):
    with pytest.raises(CatalogueError, match=problem):
        compile_folder(Folder(finishes(tmp_path, count, codes=codes)))


def test_lint_finds_a_value_that_ties_rule_out(tmp_path):
    rules = rule(1, 'finisha == "X" and finishb != "W"') + rule(2, 'finisha == "X" and finishb == "W"')
    assert [fault.message for fault in lint(Folder(finishes(tmp_path, rules=rules)))] == [
        'no variant has finisha "X".'
    ]


def test_diff_names_what_changes_for_an_extra(tmp_path):
    old, new = (finishes(tmp_path / name) for name in ("old", "new"))
    assert changes(loaded(old), loaded(new)) == []
    path = new / "rules" / "toy.yaml"
    edit(path, "'FB'", "'GB'")
    edit(
        path,
        "datasheet:\n",
        'datasheet:\n  notes:\n    - {when: finishc == "Z", en: Dries slowly., de: Trocknet.}\n',
    )
    edit(new / "catalogue" / "toy" / "ratings.csv", "300", "280")
    assert {change.what: change.variants for change in changes(loaded(old), loaded(new))} == {
        "order codes changed for finishb": 5 * 3 * 4**11,
        "notes changed for finishc": 5 * 4**11,
        "rating nominal_torque_nm changed": 4**12,
    }
