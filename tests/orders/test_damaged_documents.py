"""Whatever happens to a file, the answer is a result or an error that names the cause."""

import random
import re
from pathlib import Path

import pytest

from couplings.errors import InputError
from couplings.orders.reports import WRITERS
from tests.support.messages import CODE, OTHER_CODE, mail, order_x, x12
from tests.support.printed_orders import printed_order

FOLDER = Path(__file__).parents[1] / "data" / "documents"
TYPED = f"""Purchase order 4711    Page 1 of 1
Pos  Part no.  Description                  Qty  Unit  Delivery   Price    Amount
     Material  Bezeichnung
1    K-30110   {CODE}           2  EA    05.02.27   612,00   1.224,00
               Due date   Quantity            1  EA    05.03.27
2    K-30111   {OTHER_CODE}   5,000  Stk   05.02.27    86,40     432,00
                                                       Total    1.656,00
- 2 x {CODE} and 3 pcs {OTHER_CODE}
Quantity: 3
Best regards
"""
SAMPLES = {
    "X12": x12(f"PID*F****{CODE}", "SCH*2*EA", "SDQ*EA*92*1*2", "SLN*1**I*1*EA****VP*7").encode(),
    "Order-X": order_x().encode(),
    "typed": TYPED.encode(),
    "typed mail": mail(TYPED),
    "HTML mail": mail(
        f"<table><tr><th>Code<th>Qty<tr><td rowspan=2><s>{CODE}</s><td colspan=1>2</table>", kind="html"
    ),
    "PDF": printed_order([(CODE, 2), (OTHER_CODE, 5)]),
} | {
    path.name: path.read_bytes()
    for pattern in ("*.eml", "xls-*", "*mime*")
    for path in sorted(FOLDER.glob(pattern))
}
PIECES = [
    b"",
    b" ",
    b"   ",
    b"\n",
    b"0",
    b"-1",
    b"1e999",
    b"9" * 30,
    b"\xff",
    b"\x00",
    b"\xed\xa0\x80",
    b"=?x?b?=",
    b"\xcc\xb6",
    b"\xc2\xb2",
    b"|",
]


def damaged(data, chance):
    parts = re.split(rb"(\W)", data)
    for _ in range(chance.randint(1, 6)):
        at, other = chance.randrange(len(parts)), chance.randrange(len(parts))
        copied = parts[other : other + chance.choice([1, 3, 30])]
        parts[at : at + chance.choice([0, 1, 1, 8])] = chance.choice([[chance.choice(PIECES)], copied])
    return b"".join(parts)


def answer(configurator, data):
    try:
        order = configurator.stream_order(data)
    except InputError as error:
        return error.message("de").encode()
    return WRITERS["json"](order, order)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_gets_an_answer(configurator, name):
    chance = random.Random(name)
    answers = {answer(configurator, damaged(SAMPLES[name], chance)) for _ in range(60)}
    assert len(answers) > 1


@pytest.mark.parametrize("text", ["Due date MCR 1000", "your ref MMA 4711", "Due date MCR 100Quantity 1 EA"])
def test_a_label_does_not_hide_a_family(configurator, text):
    assert configurator.validate_order(text.encode())["lines"][0]["kind"] == "coupling"


def test_a_stroke_through_no_word_still_holds_its_line(configurator):
    order = configurator.validate_order(f"Hello,\nOrder no.\n\u0336   \u0336\n\n2 x {CODE} \u0336".encode())
    assert [finding["rule"] for finding in order["lines"][0]["findings"]].count("not-an-order") == 1


def test_a_broken_sender_is_named_as_the_cause(configurator):
    with pytest.raises(InputError, match=r"e-mail.*Base64"):
        configurator.validate_order(f"From: =?utf-8?b?A?=\nSubject: Order\n\n2 x {CODE}".encode())
