"""A linear model over the letters and words of a clause. It needs no library; scripts/train.py fits it."""

import json
import re
import unicodedata
from array import array
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile
from zlib import crc32

WEIGHTS = Path(__file__).with_name("ngrams.zip")
_TOKEN = re.compile(r"[^\W\d_]{1,40}|[0-9]{1,9}|[?%°:ø#=]")
_STEM_LETTERS = 4

Row = Sequence[int]
"""A feature's squared length, and then its weight for each label. Rows are added to one another."""


def tokens_of(clause: str) -> list[str]:
    """Its words, numbers and signs, without case and accents."""
    letters = unicodedata.normalize("NFKD", clause.casefold().replace("ł", "l"))
    return _TOKEN.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def letter_features(token: str) -> list[str]:
    padded = f" {_without_digits(token)} "
    return [padded[at : at + length] for length in (3, 4, 5) for at in range(len(padded) - length + 1)]


def word_features(tokens: Sequence[str]) -> list[str]:
    """Each word, each pair of neighbours, and each pair of their beginnings."""
    pairs = list(pairwise(["^", *map(_without_digits, tokens), "$"]))
    stems = (f"{first[:_STEM_LETTERS]}~{second[:_STEM_LETTERS]}" for first, second in pairs)
    return [*(f"={token}" for token in tokens), *map("+".join, pairs), *stems]


def key_of(feature: str) -> int:
    return crc32(feature.encode())


def _without_digits(token: str) -> str:
    return "0" * len(token) if token.isdigit() else token


class Evidence(NamedTuple):
    """What one clause adds to the scores."""

    letters: Row
    words: Row


class NgramModel:
    def __init__(self) -> None:
        with ZipFile(WEIGHTS) as archive:
            self.about = json.loads(archive.read("about.json"))
            self._keys, self._rows = array("I", archive.read("keys")), array("b", archive.read("rows"))
        self._width = 1 + len(self.about["labels"])
        # What the corpus never showed has no weight, and thins out the evidence of the rest.
        self._unknown = [self.about["unknown_length"], *[0] * (self._width - 1)]
        self._letters = lru_cache(maxsize=16384)(
            lambda token: self._sum(map(self._row, letter_features(token)))
        )

    def _row(self, feature: str) -> Row:
        at = bisect_left(self._keys, key := key_of(feature))
        is_known = at < len(self._keys) and self._keys[at] == key
        return self._rows[at * self._width : (at + 1) * self._width] if is_known else self._unknown

    def _sum(self, rows: Iterable[Row]) -> Row:
        return list(map(sum, zip([0] * self._width, *rows, strict=True)))

    def knows(self, word: str) -> bool:
        return self._row(f"={word}") is not self._unknown

    def evidence(self, clause: str) -> Evidence:
        tokens = tokens_of(clause)
        return Evidence(
            self._sum(map(self._letters, tokens)), self._sum(map(self._row, word_features(tokens)))
        )

    def scores(self, clauses: Sequence[Evidence]) -> list[float]:
        """One for each label. Letters and words count alike, however long the text is."""
        scores = self.about["biases"]
        for length, *weights in map(self._sum, zip(*clauses, strict=True)):
            factor = self.about["unit"] / max(length, 1) ** 0.5
            scores = [score + factor * weight for score, weight in zip(scores, weights, strict=True)]
        return list(scores)
