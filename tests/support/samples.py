"""Requests that many tests share."""

import json

from couplings.engine.combinations import example
from tests.support.paths import DATA

FAMILIES = ("AC", "MCF", "MCR", "MMA")
CODE = "MMA 42 N. W1. 42. T4. 38"
PLANER = {"power_kw": 60, "speed_rpm": 1485, "driver": "electric", "load": "medium", "starts_per_hour": 60}
AWKWARD_MEASURES = (
    5,
    6,
    6.5,
    19,
    34.925,
    34.94,
    39,
    41.5,
    42,
    45,
    63.5,
    74,
    116,
    134,
    155,
    237,
    400,
    401,
    1000.5,
)


def duty(**changes):
    return {"torque_nm": 100, "speed_rpm": 1000, "driver": "electric", "load": "uniform"} | changes


def cases(name):
    return [json.loads(line) for line in (DATA / "cases" / f"{name}.jsonl").read_text("utf-8").splitlines()]


def random_choices(product, random):
    """Part of a real coupling, in any order, often with one or two options changed."""
    model = product.model
    whole = example(model, random.randrange(model.size))
    choices = dict(random.sample(list(whole.items()), random.randint(0, len(whole))))
    for option in random.sample(list(product.family.options.values()), random.choice([0, 0, 1, 1, 2])):
        choices[option.name] = random.choice(option.values + AWKWARD_MEASURES * option.is_measure)
    return choices


def rule_ids(result):
    return {finding["rule"] for finding in result["findings"] if finding["severity"] != "note"}
