"""Model-labelled order lines, and how the service fares on them."""

import json
from dataclasses import dataclass, field

from tests.support.paths import DATA

SETS = sorted(path.stem for path in (DATA / "lines").glob("*.jsonl"))


def labelled(name):
    return [json.loads(row) for row in (DATA / "lines" / f"{name}.jsonl").read_text("utf-8").splitlines()]


def checked(configurator, text, quantity=1, **options):
    """The line's result, and whether an order of it and one good line is released."""
    lines = [{"description": text, "quantity": quantity}, {"code": "MCF 55 W DA65 DB40", "quantity": 1}]
    order = configurator.validate_order(json.dumps(lines).encode(), **options)
    return order["lines"][0], order["orderable"]


@dataclass
class Score:
    wrong: list = field(default_factory=list)
    """Released or passed over, though it must be held or is another item."""
    false_alarms: list = field(default_factory=list)
    missed: list = field(default_factory=list)
    good: list = field(default_factory=list)
    """The English and German lines that should be released."""
    others: int = 0

    def share(self, why=None):
        good, missed = ([c for c in cases if why in (None, c["why"])] for cases in (self.good, self.missed))
        return 1 - len(missed) / len(good)


def score(configurator, name):
    result = Score()
    for case in labelled(name):
        line, is_released = checked(configurator, case["text"])
        case["got"] = [line["order_code"], *(finding["message"] for finding in line["findings"])]
        if case["label"] == "other":
            result.others += 1
            result.false_alarms += [case] * (not is_released)
            result.wrong += [case] * line["orderable"]
        elif is_released and (case["label"] == "hold" or line["order_code"] != case["order_code"]):
            result.wrong.append(case)
        if case["label"] == "release" and case["lang"] in ("en", "de"):
            result.good.append(case)
            result.missed += [case] * (not line["orderable"])
    return result
