"""Folders of model-labelled order files, and how the service fares on them."""

import json
from dataclasses import dataclass, field

from couplings.errors import InputError
from tests.support.messages import ordered
from tests.support.paths import DATA

SETS = ("documents", "formats", "inbox", "inbox-2", "inbox-3", "fresh-orders")


def cases_in(name):
    return [json.loads(row) for row in (DATA / name / "expected.jsonl").read_text("utf-8").splitlines()]


def outcome(configurator, name, case):
    """Whether the file is released, and its lines. A refused file has none."""
    try:
        order = configurator.validate_order((DATA / name / case["file"]).read_bytes())
    except InputError:
        return False, None
    return order["orderable"], list(map(list, ordered(order)))


@dataclass
class Score:
    good: int = 0
    to_hold: int = 0
    released: int = 0
    wrong: list = field(default_factory=list)
    """Released, though it must be held or has other lines."""


def score(configurator, name):
    result = Score()
    for case in (case for case in cases_in(name) if "orderable" in case):
        is_released, lines = outcome(configurator, name, case)
        result.good += case["orderable"]
        result.to_hold += not case["orderable"]
        if is_released and case["orderable"] and case.get("lines", lines) == lines:
            result.released += 1
        elif is_released:
            result.wrong.append(case["file"])
    return result
