import json

import jsonschema
import pytest
import yaml

from couplings import Configurator
from couplings.authoring.building import current_catalogue
from couplings.authoring.diff import changes
from couplings.authoring.lint import lint
from couplings.definition.folder import Folder
from tests.support.paths import ROOT, copy_family, edit
from tests.support.processes import couplings

RULES, SIZES, RATINGS = "rules/toy.yaml", "catalogue/toy/sizes.csv", "catalogue/toy/ratings.csv"
WHEN = "when: not printed(ratings)"
FAULTS = {
    "unknown column": (
        RULES,
        "bore > sizes.bore_max_mm",
        "bore > sizes.bore_max",
        'Did you mean "bore_max_mm"?',
    ),
    "unknown key column": (RULES, "sizes: {key: [size]}", "sizes: {key: [sise]}", 'Did you mean "size"?'),
    "unknown name": (RULES, WHEN, 'when: sleve == "SOFT"', 'Did you mean "sleeve"?'),
    "unknown value in a rule": (RULES, WHEN, f'{WHEN} or sleeve == "SOTF"', 'Did you mean "SOFT"?'),
    "unknown value in a table": (RATINGS, "20,HARD", "20,HART", 'Did you mean "HARD"?'),
    "unknown key": (RULES, "severity: invalid", "severty: invalid", 'Did you mean "severity"?'),
    "unknown severity": (RULES, "severity: invalid", "severity: bad", 'not "bad"'),
    "a number for text": (RULES, WHEN, "when: size == 30", 'write "42"'),
    "text for a number": (RULES, WHEN, "when: size < 30", "have no order"),
    "a comma in braces": (RULES, "en: Size,", "en: Size, nominal,", "needs quotes"),
    "blank cell": (SIZES, "20,28,", "20,,", "is blank"),
    "non-numeric cell": (SIZES, "20,28,", "20,2B,", "is not a number"),
    "thousands separator": (SIZES, ",5000,", ',"5,000",', "is ambiguous"),
    "too many cells": (SIZES, "1.2", "1,2", "more cells"),
    "duplicate row": (RATINGS, "20,HARD", "20,SOFT", "duplicate key 20, SOFT; see line 4"),
    "duplicate id": (RULES, "id: bore-fits-hub", "id: sleeve-exists", 'duplicate id "sleeve-exists"'),
    "duplicate YAML key": (RULES, "edition: TOYLAND", "name: TOYLAND", 'duplicate key "name"'),
    "blank source": (RULES, "source: p. 1", "source:", "source"),
    "never fires": (RULES, WHEN, f"{WHEN} and printed(ratings)", "never fires"),
    "value without a variant": (
        RULES,
        "[SOFT, HARD]",
        "[SOFT, HARD, STIFF]",
        'no variant has sleeve "STIFF"',
    ),
    "one code for two": (
        RULES,
        "designation: TOY {size} {sleeve}",
        "designation: TOY {size}",
        "two variants have the one order code",
    ),
    "two measures": (RULES, WHEN, "when: bore_a > bore_b", "one measure"),
    "arithmetic on a measure": (RULES, "when: bore < 8 or", "when: bore * 2 < 16 or", "stand alone"),
    "a duty in a rule": (RULES, WHEN, f"{WHEN} and duty.speed_rpm > 1", "under `sizing`"),
    "division by zero": (
        RULES,
        WHEN,
        f"{WHEN} or 1 / (sizes.bore_max_mm - 28) > 5",
        "division by zero for size 20",
    ),
    "a newer format": (RULES, "format: 1", "format: 2", "Upgrade"),
    "broken YAML": (RULES, WHEN, "when: a: b", "not valid YAML"),
    "an alias": (RULES, WHEN, "when: *other", "aliases"),
    "missing file": (
        RULES,
        "sizes: {key: [size]}",
        "sizes: {file: size, key: [size]}",
        'Did you mean "sizes"?',
    ),
}


@pytest.mark.parametrize(("file", "old", "new", "words"), FAULTS.values(), ids=FAULTS)
def test_each_fault_has_file_and_line(toy, file, old, new, words):
    line = edit(toy / file, old, new)
    faults = lint(Folder(toy))
    assert any(
        (fault.file, fault.line) == (str(toy / file), line) and words in fault.message for fault in faults
    ), faults


@pytest.mark.parametrize(
    ("file", "old", "words"),
    [
        (RULES, "    source: p. 2\n", '"source" is missing'),
        (
            RULES,
            "      de: Die TOY {size} erlaubt Bohrungen von 8 bis {sizes.bore_max_mm} mm.\n",
            'the translation "de" is missing',
        ),
        (
            "catalogue/toy/sources.csv",
            "sizes,TOYLAND 1 (fictional),2,Dimensions\n",
            "the table has no source",
        ),
    ],
)
def test_what_is_missing(toy, file, old, words):
    edit(toy / file, old, "")
    [fault] = lint(Folder(toy))
    assert words in fault.message


def test_a_missing_row_does_not_let_any_bore_pass(toy):
    edit(toy / SIZES, "30,42,110,72,120,4000,3.5\n", "")
    assert {fault.message.partition(".")[0] for fault in lint(Folder(toy))} == {
        f"no rule gives bore_{side} an upper limit for size 30, sleeve HARD" for side in "ab"
    }
    assert couplings("rules", "compile", "--catalogue", toy).returncode == 2


def test_a_file_with_the_other_ending_is_not_passed_over(toy):
    (toy / "rules" / "pin.yml").touch()
    assert "pin.yml:1: rename it" in couplings("rules", "lint", "--catalogue", toy).stderr


def test_a_minimum_above_its_maximum(tmp_path):
    line = edit(
        copy_family("mma", tmp_path) / "catalogue/mma/hubs.csv", "42,W1,none,12,42", "42,W1,none,52,42"
    )
    assert [(fault.line, "is above the maximum" in fault.message) for fault in lint(Folder(tmp_path))] == [
        (line, True)
    ]


def test_all_faults_come_at_once(toy):
    kinds = ["unknown column", "blank cell", "duplicate row", "blank source", "never fires", "duplicate id"]
    for kind in kinds:
        edit(toy / FAULTS[kind][0], *FAULTS[kind][1:3])
    done = couplings("rules", "lint", "--catalogue", toy)
    assert done.returncode == 1
    assert [kind for kind in kinds if FAULTS[kind][3] not in done.stdout] == []


@pytest.mark.parametrize(
    "condition",
    [
        "__import__('os').getpid() > 0",
        "size.__class__ == size",
        "().__class__.__bases__",
        "9 ** 9 ** 9 > 0",
        "size * 999999999 == size",
        "[x for x in size] == size",
        "(lambda: True)()",
        "f'{size}' == size",
        "(x := 1) > 0",
        "open('f') == size",
        "size[0] == size",
        "-" * 1500 + "1 > 0",
        "(" * 500 + "True" + ")" * 500,
    ],
    ids=lambda text: text[:24],
)
def test_a_condition_cannot_run_code(toy, condition):
    line = edit(toy / RULES, WHEN, f"when: {json.dumps(condition)}")
    assert [fault.line for fault in lint(Folder(toy))] == [line]


@pytest.mark.parametrize(
    ("definitions", "words"),
    [
        ({"x": "y", "y": "x"}, "in terms of itself"),
        ({"x0": "1"} | {f"x{n + 1}": f"x{n} + x{n}" for n in range(60)}, "too long"),
    ],
    ids=["cycle", "doubling"],
)
def test_definitions_cannot_hang_the_compiler(toy, definitions, words):
    edit(toy / RULES, "\nrules:", f"\nlet: {json.dumps(definitions)}\nrules:")
    assert any(words in fault.message for fault in lint(Folder(toy)))


def test_tables_as_a_german_excel_saves_them(tmp_path):
    original, saved = (Folder(copy_family("ac", tmp_path / name)) for name in ("original", "saved"))
    for at, path in enumerate(saved.tables("ac").glob("*.csv")):
        if path.stem != "sources":
            text = (
                path.read_text("utf-8")
                .replace(",", ";")
                .replace(".", ",")
                .replace("T,F2", "T.F2")
                .replace("T,T", "T.T")
                .replace("(10,9)", "(10.9)")
            )
            path.write_bytes(
                (text + ";;\n").replace("\n", "\r\n").encode("cp1252" if at % 2 else "utf-8-sig")
            )
    assert lint(saved) == []
    assert changes(current_catalogue(original), catalogue := current_catalogue(saved)) == []
    assert Configurator(catalogue).validate({"code": "AC-T2,6. SN. F2. 11,5. 2517. 48"})["orderable"]


@pytest.mark.parametrize(
    ("schema", "pattern"),
    [
        ("family", "rules/*.yaml"),
        ("errata", "catalogue/*/errata.yaml"),
        ("examples", "rules/examples/*.yaml"),
    ],
)
def test_an_editor_accepts_the_shipped_files(schema, pattern):
    validator = jsonschema.Draft202012Validator(
        json.loads((ROOT / "rules/schema" / f"{schema}.json").read_text("utf-8"))
    )
    # Through JSON, since an editor takes a key such as 860 as text.
    documents = [
        json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")))) for path in ROOT.glob(pattern)
    ]
    assert len(documents) == 4
    assert [error.message for document in documents for error in validator.iter_errors(document)] == []
    assert not validator.is_valid({"colour": "red"})
