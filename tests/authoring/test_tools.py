import json
import re

import pytest

from couplings import Configurator
from couplings.authoring.building import current_catalogue
from couplings.authoring.diff import changes
from couplings.authoring.examples import run_examples
from couplings.definition.folder import Folder
from tests.support.paths import DATA, ROOT, copy_family, edit
from tests.support.processes import couplings
from tests.support.random_families import option
from tests.support.samples import duty


def test_the_shipped_examples_pass_and_fire_every_rule(catalogue):
    report = run_examples(Folder(ROOT), catalogue)
    assert (report.failures, report.unfired) == ([], [])
    assert report.passed > 100


def test_a_wrong_example_and_a_rule_without_one_are_reported(toy):
    line = edit(toy / "rules/examples/toy.yaml", "  code: TOY 30 SOFT", "  code: TOY 30 HARD") - 1
    done = couplings("rules", "test", "--catalogue", toy)
    assert done.returncode == 1
    assert (
        f'toy.yaml:{line}: "The largest size has no soft sleeve": the verdict is valid, not invalid.'
        in done.stdout
    )
    assert "No example fires toy.sleeve-exists." in done.stdout


def test_a_failed_compile_leaves_the_last_good_result(toy):
    assert couplings("rules", "compile", "--check", "--catalogue", toy).returncode == 1
    assert couplings("rules", "compile", "--catalogue", toy).returncode == 0
    good = Folder(toy).compiled("toy").read_bytes()
    line = edit(toy / "rules/toy.yaml", "bore < 8", "bore < 8 / 0")
    done = couplings("rules", "compile", "--catalogue", toy)
    assert (done.returncode, f"toy.yaml:{line}: " in done.stderr) == (2, True)
    assert Folder(toy).compiled("toy").read_bytes() == good


def test_a_family_with_too_many_variants_is_refused(toy):
    options = "".join(
        f"  extra{n}: {{label: {{en: x, de: x}}, values: {list(range(40))}}}\n" for n in range(9)
    )
    edit(toy / "rules/toy.yaml", "  bore:\n", f"{options}  bore:\n")
    preferred = "".join(f"    extra{n}: [0]\n" for n in range(9))
    edit(toy / "rules/toy.yaml", "  prefer:\n", f"  prefer:\n{preferred}")
    assert "limit of 100000 variants" in couplings("rules", "compile", "--catalogue", toy).stderr


def test_three_more_options_do_not_pass_the_limit(tmp_path):
    tags = {"paint": "PT", "balancing": "BG", "certificate": "ZG"}
    path = copy_family("ac", tmp_path) / "rules" / "ac.yaml"
    edit(path, "\ntables:\n", "".join(option(name, "WXYZ", "W") for name in tags) + "\ntables:\n")
    edit(path, "\ncodes:\n", f"\ncodes:\n  tags: {tags}\n")
    [family] = json.loads(couplings("rules", "compile", "--json", "--catalogue", tmp_path).stdout)["families"]
    assert (family["valid"], family["on_request"]) == (576 * 64, 1668 * 64)
    assert couplings("check", "AC-T4. NN. F2. 14. 3030. 65 PTX ZGZ", "--catalogue", tmp_path).returncode == 0


def test_init_overwrites_nothing(toy):
    assert couplings("rules", "init", toy).returncode == 2
    assert not (toy / "rules" / "mma.yaml").exists()


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("rules/mma.yaml", "en: Size,", "en: Frame size,", {}),
        ("catalogue/mma/ratings.csv", "42,N,265", "42,N,2.65E+02", {}),
        (
            "catalogue/mma/bushes.csv",
            "35 38 40\n1615",
            "35 39 40\n1615",
            {"bore_a lost": "38 in", "bore_a gained": "39 in"},
        ),
        (
            "catalogue/mma/ratings.csv",
            "42,N,265",
            "42,N,250",
            {"rating nominal_torque_nm changed": "265 → 250"},
        ),
        (
            "catalogue/mma/hubs.csv",
            "24,W1,none,-",
            "24,W1,none,8",
            {"bore_a moved to on request": "unbored", "bore_a lost": "6, 7"},
        ),
        ("catalogue/mma/hubs.csv", "90,T4,3535,35,90,180,89\n", "", {"variants lost": "MMA 90"}),
        (
            "catalogue/mma/start_factors.csv",
            "60,1.1",
            "60,1.15",
            {"sizing may change": "table start_factors"},
        ),
        (
            "catalogue/mma/limits.csv",
            "42,8000,0.32",
            "42,8000,0.3",
            {"alignment changed": "0.32 mm → Radial 0.3 mm"},
        ),
        ("rules/mma.yaml", "minimum: -40", "minimum: -30", {"minimum of temperature changed": "-40 → -30"}),
        (
            "rules/mma.yaml",
            "{element}. {hub_a}",
            "{element} {hub_a}",
            {"order codes changed": "is now MMA 19 N W1"},
        ),
        (
            "rules/mma.yaml",
            "not printed(hubs)\n    severity: invalid",
            'not printed(hubs) or size == "90"\n    severity: invalid',
            {"variants lost": "MMA 90"},
        ),
    ],
)
def test_diff(tmp_path, file, old, new, expected):
    before, after = (copy_family("mma", tmp_path / name) for name in ("old", "new"))
    edit(after / file, old, new)
    found = {
        change.what: change.example
        for change in changes(*(current_catalogue(Folder(f)) for f in (before, after)))
    }
    assert bool(found) == bool(expected)
    assert all(words in found[what] for what, words in expected.items()), found


def test_diff_lists_the_order_lines_that_break(tmp_path):
    before, after = (copy_family("mma", tmp_path / name) for name in ("old", "new"))
    same = couplings("rules", "diff", before, after)
    assert (same.returncode, same.stdout) == (0, "The edit changes nothing for customers.\n")
    edit(after / "catalogue/mma/hubs.csv", "42,W1,none,12,42", "42,W1,none,12,40")
    done = couplings("rules", "diff", before, after, "--order", DATA / "orders" / "plain.csv", "--json")
    assert done.returncode == 1
    assert [(line["line"], line["was"], line["now"]) for line in json.loads(done.stdout)["broken_lines"]] == [
        ("10", "valid", "invalid")
    ]


def test_a_fifth_family_is_files_only(five_families, toy_server):
    assert [
        couplings("rules", tool, "--catalogue", five_families).returncode for tool in ("lint", "test")
    ] == [0, 0]
    http = toy_server.http
    offers = http.post(
        "/v1/select", json={"duty": duty(torque_nm=50, load="medium"), "motor": "90 S", "shaft_b_mm": 28}
    ).json()["offers"]
    assert [offer["order_code"] for offer in offers if offer["family"] == "TOY"] == [
        "TOY 20 HARD DA24 DB28",
        "TOY 30 HARD DA24 DB28",
    ]
    order = "Text;Menge\n" + "Kupplung TOYLAND 20 soft Ø24 Ø28;1\nHülse TOY 30 SOFT;1\n" * 200
    lines = http.post("/v1/orders/validate", content=order).json()["lines"]
    assert [(line["kind"], line["verdict"]) for line in lines[:2]] == [
        ("coupling", "valid"),
        ("part", "invalid"),
    ]


def test_a_duty_that_a_family_has_no_check_for_is_on_request(toy_server):
    result = toy_server.http.post(
        "/v1/validate", json={"code": "TOY 30 HARD", "duty": duty(radial_mm=1)}
    ).json()
    assert (result["verdict"], result["findings"][0]["rule"]) == ("on_request", "not-rated")


def test_a_stored_folder_of_format_1_still_opens():
    """Compiled by the first release. It may never be changed."""
    result = Configurator(DATA / "stored" / "format-1").validate(
        {"code": "TOY 20 SOFT DA24 DB28", "duty": duty(torque_nm=60)}
    )
    assert result["orderable"]


def test_neither_the_python_nor_the_page_names_a_family(catalogue):
    names = [
        name
        for product in catalogue.products.values()
        for name in (product.family.id, product.family.file.name)
    ]
    sources = [
        path for path in (ROOT / "service").rglob("*") if path.suffix in (".py", ".js", ".html", ".yaml")
    ]
    pattern = re.compile(rf"\b({'|'.join(names)})\b")
    assert len(sources) > 100
    assert [path.name for path in sources if pattern.search(path.read_text("utf-8"))] == []
