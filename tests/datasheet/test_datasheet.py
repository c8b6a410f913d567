import json
import re

import pytest
import yaml

from couplings.engine.combinations import example
from tests.support.paths import ROOT
from tests.support.samples import CODE, PLANER, duty, rule_ids
from tests.support.shapes import builds

FLYWHEEL = "AC-T4. NN. F2. 14. 3030. 65"
MACHINES = {"inertia_a_kgm2": 1.8, "inertia_b_kgm2": 1.1, "speed_min_rpm": 800, "speed_max_rpm": 1800}
GENSET = duty(torque_nm=900, speed_rpm=1500, driver="engine", cylinders=6)
HTML = {"Accept": "text/html"}


def rows(configurator, code, section):
    return {row["label"]: row["value"] for row in configurator.datasheet({"code": code})[section]}


@pytest.mark.parametrize(
    ("code", "section", "printed"),
    [
        (
            CODE,
            "dimensions",
            {"d_1 (a)": 75, "l_1 (a)": 50, "D_1 max (a)": 42, "d_4 (b)": 94, "d_a": 95, "s": 26},
        ),
        (CODE, "materials", {"Its colour": "white", "Balance grade": "G 16, DIN ISO 1940"}),
        ("MCR 90 FF Z DB48 DZ55 L116", "dimensions", {"F (z)": 45, "K": 9, "L": 116, "LH (a)": 60}),
        ("MCR 100 FH", "tightening_torques", {"Taper bush 3020, 5/8 x 32 B.S.W., wrench 8 mm": 92}),
        (FLYWHEEL, "tightening_torques", {"Taper bush 3030, 5/8 x 32 UNC, wrench 8 mm": 92}),
        (FLYWHEEL, "ratings", {"Mounting length L_F": 68}),
        ("AC-T4. NN. T", "ratings", {"Length": 166}),
        ("AC 9 NN. F2K. 18. 260", "ratings", {"Mounting length L_F": 260}),
        ("AC 9 NN. F2K. 18. 260", "dimensions", {"L_F": 260}),
        ("MCF 66 F D60", "dimensions", {"L_f": 193, "S_i": 116, "L_1": 122}),
        (
            "MCF 66 F D60",
            "connection",
            {
                "Bolt circle D_6": 322,
                "Holes, one for each element": 6,
                "Pitch α": 60,
                "Clearance hole F": 11,
                "C min": 24,
                "B_1": "6 +0.5 mm",
                "Bolt from inside (D), at C min": "M10 x 55 DIN 933",
            },
        ),
    ],
)
def test_figures_have_the_catalogues_symbols(configurator, code, section, printed):
    assert rows(configurator, code, section).items() >= printed.items()


@pytest.mark.parametrize(
    ("code", "section", "words"),
    [
        (FLYWHEEL, "notes", "2014/34/EU replaced"),
        ("AC 9 NN. F2K. 18. 237", "notes", "spacer ring"),
        ("AC 9 NN. F2K. 18. 260", "notes", "listed length, 237 mm"),
        (FLYWHEEL, "mounting", "L_X = 25 mm"),
        ("MCR 100 FH", "mounting", "27 mm apart"),
        ("MCF 66 W", "mounting", "116 ± 3 mm"),
        (CODE, "mounting", "s = 26 mm"),
        *((code, "safety", "guard") for code in (CODE, FLYWHEEL, "MCR 100 FH", "MCF 66 W")),
    ],
)
def test_notes_safety_and_mounting(configurator, code, section, words):
    assert words in " ".join(configurator.datasheet({"code": code})[section])


def test_steps_for_parts_that_it_lacks_are_left_out(configurator):
    steps = " ".join(configurator.datasheet({"code": "MCR 100 BB"})["mounting"])
    assert ("bush" in steps, "spacer" in steps, "tyre" in steps) == (False, False, True)


def test_errata_name_no_other_size(configurator, product):
    family, sizes = product.family, set(product.family.options["size"].values)
    named = re.compile(rf"(?:[Ss]izes?|{family.id}) ((?:[0-9.,]+D?(?:,| and| to)? ?)+)|\b([0-9]+) [BFHZ]\b")
    for position in range(0, product.model.size, 3):
        choices = example(product.model, position)
        for erratum in configurator.datasheet({"family": family.id, "choices": choices})["errata"]:
            text = " ".join(map("".join, named.findall(f"{erratum['printed']} {erratum['reading']}")))
            mentioned = {size.replace(",", ".") for size in re.findall(r"[0-9]+(?:[.,][0-9])?D?", text)}
            assert mentioned & sizes <= {choices["size"]}, (erratum["id"], choices)


def texts_of(answer):
    if isinstance(answer, dict):
        prose = ("message", "label", "value", "source", "printed", "reading", "meaning", "rank_reason")
        for key, item in answer.items():
            if key in ("notes", "safety", "mounting"):
                yield from item
            else:
                yield from [item] if isinstance(item, str) and key in prose else texts_of(item)
    elif isinstance(answer, list):
        for item in answer:
            yield from texts_of(item)


def test_no_english_leaks_into_german(configurator, product):
    # Bolt grades and the type T.F2 are written with a point in German too.
    english = re.compile(
        r"\b(?:or|and|the|edition|pp?\.)\s|\d\.\d(?<!8\.8)(?<!10\.9)|Baureihe (?![567])|Löcher|\bSteifigkeit"
    )
    heavy = duty(torque_nm=5000.5, temperature_c=85.5, radial_mm=0.25, load="extreme", fault_torque_nm=9000)
    answers = [configurator.errata("de"), configurator.select({"duty": heavy, "shaft_a_mm": 33.5}, "de")]
    for choices in builds(product):
        request = {"family": product.family.id, "choices": choices}
        answers.append(configurator.datasheet(request | {"duty": heavy}, "de"))
        answers.append(
            configurator.validate(request | {"choices": choices | {"bore_b": 3.5, "element": "?"}}, "de")
        )
    assert {text for text in texts_of(answers) if english.search(text)} == set()


def test_an_error_lists_its_values_in_german(http):
    refusal = http.post("/v1/select", json={"duty": duty(driver="steam")}, headers={"Accept-Language": "de"})
    assert refusal.json()["detail"] == "duty.driver: Erlaubt ist 'electric' oder 'engine'."


def test_a_duty_makes_a_sizing_report(http):
    query = {"code": "MCR 120 FF DA75 DB60", "duty": json.dumps(PLANER)}
    sheet = http.get("/v1/datasheet", params=query).json()
    assert {row["key"]: row["value"] for row in sheet["duty"]} == {
        "power_kw": 60,
        "torque_nm": 385.9,
        "speed_rpm": 1485,
        "driver": "electric motor",
        "load": "medium",
        "starts_per_hour": 60,
    }
    page = http.get("/v1/datasheet", params=query, headers=HTML).text
    assert all(
        words in page for words in ("Sizing report", "964.6 Nm", "S<sub>A</sub> = 2.5", "20 °C is assumed")
    )
    assert http.post("/v1/datasheet", json=query | {"duty": PLANER}, headers=HTML).text == page


def test_a_report_that_fails_shows_why_and_keeps_its_figures(configurator):
    sheet = configurator.datasheet({"code": "MCR 110 FF DA75 DB60", "duty": PLANER})
    assert (sheet["verdict"], sheet["checks"][0]["ok"], sheet["mass_kg"]) == ("invalid", False, 21.8)


def test_a_report_is_no_better_than_its_vibration_check(http):
    body = {"code": FLYWHEEL, "duty": GENSET, "vibration": MACHINES}
    sheet = http.post("/v1/datasheet", json=body).json()
    assert (sheet["verdict"], sheet["orderable"], rule_ids(sheet)) == (
        "on_request",
        False,
        {"vibration.in-range"},
    )
    assert (
        sheet["vibration"]
        == http.post("/v1/vibration", json={"code": FLYWHEEL, "duty": GENSET} | MACHINES).json()
    )
    page = http.post("/v1/datasheet", json=body, headers=HTML).text
    assert all(words in page for words in ("18.79 Hz", "Campbell diagram", "1128 rpm"))


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"duty": "{"}, "duty"),
        ({"duty": "[]"}, "duty"),
        ({"duty": "{}"}, "duty.speed_rpm"),
        ({"vibration": json.dumps(MACHINES)}, "vibration.cylinders"),
    ],
)
def test_a_broken_report_is_refused_with_its_field(http, query, field):
    assert http.get("/v1/datasheet", params={"code": CODE} | query).json()["field"] == field


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("MCR 100 FH", "Still to choose: Bore a and Bore b."),
        ("<b>?", "&lt;b&gt;?"),
        ("MMA 42 N. W1. 42. T4. 39", "39 mm"),
    ],
)
def test_the_page_of_a_coupling_that_is_not_whole(http, code, words):
    assert words in http.get("/v1/datasheet", params={"code": code}, headers=HTML).text


def test_every_phrase_that_is_named_exists_in_both_languages():
    package = ROOT / "service" / "couplings"
    phrases = yaml.safe_load((package / "phrases.yaml").read_text("utf-8"))
    source = "".join(path.read_text("utf-8") for path in [*package.rglob("*.py"), *package.rglob("*.html")])
    named = set(
        re.findall(r'(?:say|(?:Input|Limit|Refusal|Extra)Error)\(\s*(?:\d+, )?"([a-z0-9_-]+)"\s*[,)]', source)
    )
    assert len(named) > 100
    assert {name for name in named if phrases.get(name, {}).keys() != {"en", "de"}} == set()
