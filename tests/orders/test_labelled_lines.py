"""Lines as buyers type them. A model that had not seen the vocabulary wrote and labelled each set."""

import json
import re
from random import Random

import pytest

from couplings.orders.checked_lines import holds_order
from tests.support.labelled_lines import SETS, labelled, score

FIELD_NAME = re.compile(r"[a-z]+_[a-z]+")
SAYS_WHAT_TO_DO = {
    "en": re.compile(r"\b(?:ask|confirm|tell)\b", re.IGNORECASE),
    "de": re.compile(r"(?:fragen|lassen|bitten|sagen) Sie", re.IGNORECASE),
}


def check_all(configurator, texts, language="en"):
    order = json.dumps([{"description": text, "quantity": 1} for text in texts]).encode()
    return configurator.validate_order(order, language)["lines"]


@pytest.mark.parametrize("name", SETS)
def test_good_lines_are_released_and_no_others(configurator, name):
    found = score(configurator, name)
    assert found.wrong == []
    assert found.share() >= 0.9, found.missed
    assert len(found.false_alarms) <= 4, found.false_alarms


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_held_line_says_what_to_do_in_one_plain_sentence(configurator, language):
    lines = check_all(configurator, [case["text"] for name in SETS for case in labelled(name)], language)
    held = list(filter(holds_order, lines))
    assert len(held) > 132 * len(SETS)
    for line in held:
        own_words = [re.sub(r'".*"|„.*“', "…", finding["message"]) for finding in line["findings"]]
        advice = [message for message in own_words if SAYS_WHAT_TO_DO[language].search(message)]
        assert any(". " not in message and not FIELD_NAME.search(message) for message in advice), line
        for start, end in (finding["span"] for finding in line["findings"] if "span" in finding):
            assert 0 <= start < end <= len(line["text"]), line


@pytest.mark.parametrize(
    "word", ["xyzzy", "not", "ohne", "but", "oder", "without", "ATEX", "verzinkt", "balanced", "storniert"]
)
def test_a_word_put_anywhere_in_a_released_line_holds_it(configurator, word):
    texts = [case["text"] for name in SETS for case in labelled(name) if case["label"] == "release"]
    sample = Random(word).sample(texts, 120)
    released = [line["text"] for line in check_all(configurator, sample) if line["orderable"]]
    changed = [
        f"{text[: gap.start()]} {word} {text[gap.end() :]}"
        for text in released
        for gap in re.finditer(r"^|\s|$", text)
    ]
    assert len(released) > 90
    # These phrases are harmless as a whole.
    known = re.compile(
        r"(?:ohne|without)\s+(?:taper\s+|spann|taper)?(?:bu|Preis|MwSt)|not\s+before", re.IGNORECASE
    )
    passed = [line["text"] for line in check_all(configurator, changed) if not holds_order(line)]
    assert [text for text in passed if not known.search(text)] == []
