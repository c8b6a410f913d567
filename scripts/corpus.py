"""The labelled sentences that the classifier of passages is trained on."""

from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from couplings.orders.passages.classifier import LABELS

FOLDER = Path(__file__).parent.parent / "corpus"


class Sentence(NamedTuple):
    label: str
    source: str
    """Who wrote it. Sentences of one source resemble each other, so a source is held out whole."""
    text: str
    language: str


def read_corpus() -> list[Sentence]:
    sentences = []
    for path in sorted(FOLDER.glob("*.tsv")):
        for number, row in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            label, *others = row.split("\t")
            if label not in LABELS or len(others) != 2:
                raise SystemExit(
                    f"{path}:{number}: write a label, a source and a text, with tabs between them."
                )
            sentences.append(Sentence(label, others[0], others[1], path.stem))
    return sentences


def fingerprint(sentences: list[Sentence]) -> str:
    return sha256("\n".join(map("\t".join, sentences)).encode()).hexdigest()
