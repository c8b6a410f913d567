"""Tables in every mix of rules, alignment, wrapping and rotation. What went in must come out."""

import random

import pytest

from tests.support.printed_orders import (
    AMOUNT,
    ARTICLE,
    NUMBER,
    POSITION,
    PRICE,
    QUANTITY,
    TEXT,
    UNIT,
    Layout,
    printed_order,
)

CODES = [
    ("Jaw coupling", "MMA 42 N. W1. 42. T4. 38"),
    ("Reifenkupplung", "MCR 100 FH DA65 DB48 CR"),
    ("Flexible coupling", "MCF 54 W DA35 DB38"),
    ("Flanschkupplung", "AC-T4. NN. F2. 14. 3030. 65"),
    ("Spare part", "taper bush 2517.48"),
    ("Freight", None),
]
COLUMNS = [
    tuple(range(8)),
    (TEXT, QUANTITY, PRICE, AMOUNT),
    (QUANTITY, UNIT, ARTICLE, TEXT, PRICE, AMOUNT),
    (POSITION, QUANTITY, TEXT),
    (POSITION, TEXT, QUANTITY, UNIT),
    (ARTICLE, TEXT, QUANTITY),
]


def random_order(seed):
    chance = random.Random(seed)
    pick = chance.choice
    layout = Layout(
        pick(["en", "de"]),
        columns := pick(COLUMNS),
        pick(["none", "rows", "grid", "zebra"]),
        pick(["TOP", "MIDDLE", "BOTTOM"]),
        centred_header=pick([False, True]),
        repeats_header=pick([False, True]),
        text_width=pick([90, 130, 260]),
        padding=pick([2, 4, 7]),
        font=pick(["Helvetica", "Times-Roman", "Courier"]),
        rotation=pick([0, 0, 90, 180, 270]),
        decimals=pick([0, 2, 3]) if PRICE in columns else 0,
    )
    items, expected = [], []
    for noun, code in [CODES[0], *chance.choices(CODES, k=pick([0, 3, 25]))]:
        quantity, joint = chance.randint(1, 120), pick([" ", "\n"])
        items.append((joint.join(filter(None, [noun, code])) + pick(["", "", "\nProject 4711"]), quantity))
        expected.append((code, quantity))
    return layout, items, expected


@pytest.mark.parametrize("seed", range(120))
def test_a_table_is_read_whole(configurator, seed):
    layout, items, expected = random_order(seed)
    order = configurator.validate_order(printed_order(items, layout))
    assert [(line["order_code"], line["quantity"]) for line in order["lines"]] == expected, layout
    assert (order["findings"], {line["order"] for line in order["lines"]}) == ([], {NUMBER})
