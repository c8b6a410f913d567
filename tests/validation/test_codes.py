import itertools
import json
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplings.engine.bits import positions
from couplings.engine.combinations import example
from tests.support.paths import DATA
from tests.support.samples import CODE, duty


def couplings_of(product):
    """Each variant twice: with its largest measures, and with any that it can take."""
    model, random = product.model, Random(1)
    for position in range(model.size):
        whole = example(model, position)
        yield whole
        cells = {
            name: list(positions(model.own_cells(name, 1 << position).possible)) for name in model.measures
        }
        yield whole | {name: model.domains[name].sample(random.choice(some)) for name, some in cells.items()}


def test_every_order_code_is_unique_and_reads_back(configurator, product):
    owners = {}
    for choices in couplings_of(product):
        written = configurator.validate({"family": product.family.id, "choices": choices})
        code = written["order_code"]
        assert code.isascii()
        assert code.startswith(written["designation"])
        assert owners.setdefault(code, choices) == choices
        for typed in (code, code.lower().replace(",", ".")):
            read = configurator.validate({"code": typed})
            assert (read["choices"], read["verdict"], read["order_code"]) == (
                choices,
                written["verdict"],
                code,
            )


def longest_whole_measures(model, position, name):
    """Each word that the measure can be, and its largest whole number."""
    values = [
        model.domains[name].sample(cell) for cell in positions(model.own_cells(name, 1 << position).possible)
    ]
    numbers = [int(value) for value in values if not isinstance(value, str)]
    return [*(value for value in values if isinstance(value, str)), *sorted(numbers)[-1:]]


def test_the_longest_code_with_whole_millimetres_fits_a_material_number(configurator, product):
    model, lengths = product.model, []
    for position in range(model.size):
        whole = example(model, position)
        for measures in itertools.product(
            *(longest_whole_measures(model, position, name) for name in model.measures)
        ):
            choices = whole | dict(zip(model.measures, measures, strict=True))
            lengths.append(
                len(configurator.validate({"family": product.family.id, "choices": choices})["order_code"])
            )
    assert max(lengths) <= 40


def test_one_bore_has_one_code(configurator):
    choices = (
        {"size": 55, "type": "W", "bore_a": bore, "bore_b": bore} for bore in (40, 40.0, "40,00", "40.0 mm")
    )
    assert {configurator.validate({"family": "MCF", "choices": c})["order_code"] for c in choices} == {
        "MCF 55 W DA40 DB40"
    }


def test_stored_order_codes_keep_their_meaning(configurator):
    """Users have stored these. Lines may be added to the file, and never changed."""
    for line in (DATA / "stored" / "order-codes.jsonl").read_text().splitlines():
        code, choices = json.loads(line)
        result = configurator.validate({"code": code})
        assert (result["choices"], result["order_code"]) == (choices, code)


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("  mma-42-n-w1-42-t4-38. ", CODE),
        ("REICH MULTI MONT ASTRA 42 N / W1 / Ø42 H7 / T4 / 38,0", CODE),
        ("ＭＭＡ\u00a042 N. W1. 42 mm. W4. 38", CODE),
        (f'"{CODE}"', CODE),
        ("ARCUSAFLEX® AC–T 4 NN F2 SAE 11½ 3030 65", "AC-T4. NN. F2. 11,5. 3030. 65"),
        ("AC 11,7 D NN F2K 24 405 Ø100", "AC 11,7D NN. F2K. 24. 405 D100"),
        ("AC 9 NN F2K 18 D120", "AC 9 NN. F2K. 18. 237 D120"),
        ("AC 4.1 NN TK D60 D70", "AC 4,1 NN. TK DA60 DB70"),
        ("MULTI CROSS RILLO shaft coupling size MCR 100 FH 3020.65.2517.48", "MCR 100 FH DA65 DB48"),
        ("MCR100FH CR DB48 DA65", "MCR 100 FH DA65 DB48 CR"),
        ('MCR 60 FF Ø1 3/8" Ø38', "MCR 60 FF DA34,925 DB38"),
        ("MCF 55 W unbored Ø40", "MCF 55 W UA DB40"),
    ],
)
def test_codes_as_people_type_them(configurator, typed, code):
    result = configurator.validate({"code": typed})
    assert result["order_code"] == code


@pytest.mark.parametrize(
    ("code", "rest"),
    [
        ("", ""),
        ("XYZ 42", "XYZ 42"),
        (f"{CODE} 7", "7"),
        (f"{CODE} K7", "K7"),
        (f"{CODE}x", "x"),
        ("MMA 42 N. W1. ??. T4. 38", "??. T4. 38"),
        ("AC 9 NN", ""),
        ("MCR 100 FH D65", "D65"),
        ("MCR 100 FH DA65 DA60", "DA60"),
        ("MCR 100 FH DA65 DB48 CR NR", "NR"),
        ("MCR 90 FF Z D48 D55 L116", "D48 D55 L116"),
        ("MCF 55 W 40 45", "40 45"),
    ],
)
def test_a_code_is_never_half_read(configurator, code, rest):
    result = configurator.validate({"code": code})
    assert (result["verdict"], result["choices"]) == ("unreadable", {})
    assert code[result["findings"][0]["position"] - 1 :] == rest


def test_a_duty_does_not_change_what_a_code_means(configurator):
    result = configurator.validate({"code": "AC-T4. NN. F2. 14. 3030. 65", "duty": duty(temperature_c=95)})
    assert (result["verdict"], result["choices"]["compound"]) == ("invalid", "standard")


PIECES = [
    "MMA",
    "MCR",
    "MCF",
    "AC",
    "-T",
    "42",
    "100",
    "9",
    "N",
    "NN",
    "W1",
    "T4",
    "FH",
    "F2K",
    "F2",
    "Z",
    "D",
    "DA",
    "L",
    "U",
    "3020",
    "½",
    '"',
    "in",
    "1/2",
    "Ø",
    ".",
    ",",
    " ",
]


@given(st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=16).map("".join)))
def test_any_text_gets_a_verdict_with_a_reason(configurator, text):
    result = configurator.validate({"code": text})
    assert result["verdict"] == "valid" or result["findings"]
