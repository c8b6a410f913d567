"""How well the heads and the commercial fields of the model-labelled inboxes are read."""

from collections import Counter
from dataclasses import dataclass, field

from tests.support.labelled_files import cases_in
from tests.support.paths import DATA

SETS = ("inbox", "inbox-2", "inbox-3")
_LINE_FIELDS = {
    "price": ("ordered_price", float),
    "discount_percent": ("discount_percent", float),
    "delivery_date": ("delivery_date", str),
    "buyer_article": ("buyer_article", str),
}


def readable_cases(name):
    """Scans, Word files and other languages are not read yet."""
    return [c for c in cases_in(name) if c["channel"] not in ("scan", "word") and c["lang"] in ("en", "de")]


@dataclass
class Score:
    stated: Counter = field(default_factory=Counter)
    """By field: the files that state it."""
    right: Counter = field(default_factory=Counter)
    """Those of them in which each of its values is right."""
    values: int = 0
    wrong: list = field(default_factory=list)
    """The values that are neither right nor null."""


def _pairs(case, answer):
    """By field: each expected value, with the one that was found."""
    order = answer["orders"][0]
    found = order | {
        "buyer": (order["buyer"] or {}).get("name"),
        "ship_to_postcode": (order["ship_to"] or {}).get("postcode"),
    }
    pairs = {name: [(expected, found[name])] for name, expected in case["head"].items()}
    lines = [line for line in answer["lines"] if line["kind"] != "other"]
    lines = lines if len(lines) == len(case["details"]) else [{}] * len(case["details"])
    for name, (ours, kind) in _LINE_FIELDS.items():
        values = (line.get(ours) and kind(line[ours]) for line in lines)
        pairs[name] = [
            (details[name], value)
            for details, value in zip(case["details"], values, strict=True)
            if name in details
        ]
    return pairs


def score(configurator, name):
    result = Score()
    for case in readable_cases(name):
        answer = configurator.validate_order((DATA / name / case["file"]).read_bytes())
        for label, pairs in _pairs(case, answer).items():
            if any(expected is not None for expected, _ in pairs):
                result.stated[label] += 1
                result.right[label] += all(expected == found for expected, found in pairs)
            result.values += sum(pair != (None, None) for pair in pairs)
            result.wrong += [
                (case["file"], label, found) for expected, found in pairs if found not in (None, expected)
            ]
    return result
