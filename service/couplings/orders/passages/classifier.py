"""Labels a sentence, and scores how likely it is to matter. The same text always gets the same answer."""

import re
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from couplings.orders.passages.clauses import clauses_of
from couplings.orders.passages.ngrams import NgramModel, tokens_of

HOLDING = ("wish", "change", "stop", "condition", "foreign")
HARMLESS = ("courtesy", "delivery", "party", "reference", "terms")
LABELS = HOLDING + HARMLESS
_PLAINLY_HARMLESS = -1.0
"""The encoder is slow, and below this score of the n-grams it hardly ever changes the answer."""
_MOST_CLAUSES = 4
_OTHER_SCRIPT = re.compile(r"[^\W\d_\x00-\u024f\u1e00-\u1eff]{2}")
_FEWEST_STRANGE_WORDS = 3

Strength = Literal["harmless", "doubt", "clear", "sure"]
"""How surely a sentence matters."""


class Opinion(NamedTuple):
    label: str
    score: float
    """How far the best label that holds an order leads the best harmless one."""
    strength: Strength


def lead(scores: list[float]) -> float:
    return max(scores[: len(HOLDING)]) - max(scores[len(HOLDING) :])


class Classifier:
    def __init__(self, encoder_folder: Path | None) -> None:
        self._ngrams, self._encoder = NgramModel(), None
        self._thresholds = self._ngrams.about["thresholds"]["encoder" if encoder_folder else "ngrams"]
        if encoder_folder:
            from couplings.orders.passages.encoder import EncoderModel  # noqa: PLC0415

            self._encoder = EncoderModel(encoder_folder)

    def opinion(self, text: str) -> Opinion:
        scores = self.scores(text)
        score = lead(scores)
        label = LABELS[scores.index(max(scores))]
        if score >= 0:
            return Opinion(label, score, "sure" if score >= self._thresholds["sure"] else "clear")
        if self._is_strange(text):
            return Opinion("foreign", score, "sure")
        if score >= self._thresholds["doubt"]:
            return Opinion("doubt", score, "doubt")
        return Opinion(label, score, "harmless")

    def scores(self, text: str) -> list[float]:
        """Those of the run of clauses that matters most, so that adding a courtesy cannot hide a wish."""
        clauses = clauses_of(text)
        evidence = list(map(self._ngrams.evidence, clauses))
        runs = [
            slice(first, after)
            for first in range(len(clauses))
            for after in range(first + 1, min(first + _MOST_CLAUSES, len(clauses)) + 1)
        ]
        found = []
        for run in runs:
            scores = self._ngrams.scores(evidence[run])
            if self._encoder and lead(scores) > _PLAINLY_HARMLESS:
                scores = list(
                    map(sum, zip(scores, self._encoder.scores(", ".join(clauses[run])), strict=True))
                )
            found.append(scores)
        return max(found, key=lead)

    def _is_strange(self, text: str) -> bool:
        """Whether it is in another script, or has a clause with hardly a known word. Names have capitals."""
        for clause in clauses_of(text):
            small = [word for word in clause.split() if word.islower() and word.isalpha() and len(word) > 2]
            known = sum(all(map(self._ngrams.knows, tokens_of(word))) for word in small)
            if len(small) - known >= max(_FEWEST_STRANGE_WORDS, 3 * known):
                return True
        return bool(_OTHER_SCRIPT.search(text))


shared_classifier = cache(Classifier)
