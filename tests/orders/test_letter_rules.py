"""Each rule that joins the rows of a letter has a letter that is misread without it."""

import pytest

from couplings.orders.documents.printed import prose
from tests.support.messages import CODE, OTHER_CODE, checked, mail

# A letter, and the text of each of its lines.
LETTERS = {
    "a row with its own price": (
        f"- 2 x {CODE}\n      Freight      1     40.00     40.00",
        [f"2 x {CODE}", "Freight"],
    ),
    "a closing": (f"2 x {CODE}\nKind regards", [f"2 x {CODE}"]),
    "the order's number or address": (f"2 x {CODE}\nOrder no. 4711", [f"2 x {CODE}"]),
    "the next code": (f"{CODE}, 2 pcs\n{OTHER_CODE}, 5 pcs", [f"{CODE}, 2 pcs", f"{OTHER_CODE}, 5 pcs"]),
    "the item's quantity": (f"{CODE}\n\nQuantity: 2", [f"{CODE} Quantity: 2"]),
    "the next item's quantity": (
        f"Qty: 2\nItem: {CODE}\nQty: 5\nItem: {OTHER_CODE}",
        [f"Qty: 2 Item: {CODE}", f"Qty: 5 Item: {OTHER_CODE}"],
    ),
    "a bulleted detail": (f"1. 2 x {CODE}\n   - without keyway", [f"2 x {CODE} without keyway"]),
    "the next entry of a list": (f"1. 2 x {CODE}\n2. Freight", [f"2 x {CODE}", "Freight"]),
    "the rest of a wrapped row": (
        f"For the belt conveyor drive in our old quarry we need\n2 pcs {CODE}",
        [f"For the belt conveyor drive in our old quarry we need 2 pcs {CODE}"],
    ),
    "a count under a title": (f"1. Tyre coupling\n2 pcs {CODE}", [f"Tyre coupling 2 pcs {CODE}"]),
    "the next count": (f"2 x {CODE}\n8 x bolt M12", [f"2 x {CODE}", "8 x bolt M12"]),
    "the next labelled row": (f"Part: 77100\nType: {CODE}", [f"Part: 77100 Type: {CODE}"]),
    "a sentence": (f"2 x {CODE}\nWe would be glad to have them with us by Friday", [f"2 x {CODE}"]),
    "a detail close under an item": (f"2 x {CODE}\nwithout keyway", [f"2 x {CODE} without keyway"]),
    "an indented detail": (f"1. 2 x {CODE}\n\n   without keyway", [f"2 x {CODE} without keyway"]),
}


@pytest.mark.parametrize("name", prose.RULES)
def test_a_letter_is_read_right_only_with_its_rule(configurator, monkeypatch, name):
    letter, expected = LETTERS[name]

    def texts():
        return [" ".join(line["text"].split()) for line in checked(configurator, mail(letter))["lines"]]

    assert texts() == expected
    monkeypatch.setattr(prose, "RULES", {other: rule for other, rule in prose.RULES.items() if other != name})
    assert texts() != expected
