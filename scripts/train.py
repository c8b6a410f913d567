"""Trains the classifier of passages on corpus/, and writes its weights into the package.

It fits both models without the tuning sources, reads the thresholds off those, and fits again on everything.
"""

import json
import random
import shelve
from array import array
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import numpy as np
from scipy import sparse
from sklearn.neural_network import MLPClassifier
from sklearn.svm import LinearSVC

from couplings.orders.passages import encoder, ngrams
from couplings.orders.passages.classifier import HARMLESS, HOLDING, LABELS, Classifier, lead
from couplings.orders.passages.clauses import clauses_of, without_head
from couplings.orders.passages.encoder_files import encoder_folder
from scripts.corpus import FOLDER, Sentence, fingerprint, read_corpus

TUNING_SOURCES = ("start", "traffic-5")
MISSED = {"ngrams": 0.02, "encoder": 0.015}
"""The share of the tuning sentences that matter which each model may pass."""
WRONGLY_SURE = 0.01
"""The share of the tuning set's names, references and terms of which a model may be sure that they matter."""
_NARROWEST_DOUBT = 0.1
"""A harmless label must lead by at least this much."""
_HIDDEN_BEHIND_COURTESY = 0.2
_ENCODER_WEIGHT, _DROPOUT, _EPOCHS = 0.15, 0.3, 12
_CACHE = FOLDER.parent / ".encoder_cache"

Example = tuple[str, tuple[str, ...]]
"""A label and clauses."""


def examples_of(sentences: Sequence[Sentence]) -> list[Example]:
    """The classifier judges each clause too, and must find a wish that a courtesy follows without a comma."""
    examples: dict[Example, None] = {}
    courtesies: dict[str, list[str]] = defaultdict(list)
    for sentence in sentences:
        if sentence.label == "courtesy" and sentence.source.startswith("mail"):
            courtesies[sentence.language].append(sentence.text.rstrip(".,!"))
    for sentence in sentences:
        texts, chance = [without_head(sentence.text)], random.Random(sentence.text)  # noqa: S311
        if sentence.label in HARMLESS:
            texts += clauses_of(texts[0])
        elif courtesies[sentence.language] and chance.random() < _HIDDEN_BEHIND_COURTESY:
            pair = [texts[0].rstrip(".!?"), chance.choice(courtesies[sentence.language])]
            texts.append(" ".join(chance.sample(pair, 2)))
        examples.update({(sentence.label, tuple(clauses_of(text))): None for text in texts})
    return list(examples)


def _features(clauses: Sequence[str]) -> tuple[list[int], list[int]]:
    each = list(map(ngrams.tokens_of, clauses))
    letters = (feature for tokens in each for token in tokens for feature in ngrams.letter_features(token))
    words = (feature for tokens in each for feature in ngrams.word_features(tokens))
    return list(map(ngrams.key_of, letters)), list(map(ngrams.key_of, words))


def fit_ngrams(examples: Sequence[Example]) -> tuple[dict[str, Any], dict[str, bytes]]:
    """Support vector machines, one for each label and one for whether a text matters at all."""
    features = [_features(clauses) for _, clauses in examples]
    labels = np.array([LABELS.index(label) for label, _ in examples])
    counts = Counter(key for letters, words in features for key in {*letters, *words})
    keys = sorted(key for key, count in counts.items() if count > 1)
    columns = {key: at for at, key in enumerate(keys)}
    # A rare feature counts more. Its squared length is stored in a byte.
    lengths = np.minimum(
        np.round((np.log(len(examples) / np.array([counts[key] for key in keys])) + 1) ** 2 * 0.8), 127
    )
    unknown_length = 40
    matrix = sum(
        _matrix([pair[group] for pair in features], columns, lengths, unknown_length) for group in (0, 1)
    )
    each = LinearSVC(C=0.6, random_state=0).fit(matrix, labels)
    matters = LinearSVC(C=0.6, random_state=0).fit(matrix, labels < len(HOLDING))
    share = 0.5 * (np.arange(len(LABELS)) < len(HOLDING))
    weights = (each.coef_ + np.outer(share, matters.coef_)).T * np.sqrt(lengths)[:, None]
    unit = float(np.quantile(np.abs(weights), 0.99995)) / 127
    rows = np.column_stack([lengths, np.clip(np.round(weights / unit), -127, 127)]).astype(np.int8)
    about = {
        "labels": LABELS,
        "biases": (each.intercept_ + share * matters.intercept_).tolist(),
        "unit": unit,
        "unknown_length": unknown_length,
    }
    return about, {"keys": array("I", keys).tobytes(), "rows": rows.tobytes()}


def _matrix(texts: Sequence[list[int]], columns: dict[int, int], lengths: Any, unknown_length: int) -> Any:
    """A row for each text, scaled as NgramModel.scores does it."""
    known = [[columns[key] for key in keys if key in columns] for keys in texts]
    ends = np.cumsum([0, *map(len, known)])
    places = np.fromiter((column for row in known for column in row), np.int32)
    counts = sparse.csr_matrix((np.ones(len(places)), places, ends), (len(texts), len(columns)))
    unknown = np.array(list(map(len, texts))) - np.diff(ends)
    totals = np.maximum(counts @ lengths + unknown * unknown_length, 1)
    return sparse.diags(totals**-0.5) @ counts @ sparse.diags(np.sqrt(lengths))


def encoded(texts: Sequence[str], folder: Path) -> Any:
    """Encoding takes some minutes, so the results are kept between runs."""
    _CACHE.mkdir(exist_ok=True)
    model, by_length = encoder.Encoder(folder), defaultdict(list)
    with shelve.open(str(_CACHE / "meanings")) as cache:  # noqa: S301
        for text in set(texts) - cache.keys():
            by_length[len(model.token_ids(text))].append(text)
        for group in by_length.values():
            for batch in (group[at : at + 64] for at in range(0, len(group), 64)):
                meanings = model.encode(list(map(model.token_ids, batch))).astype(np.float16)
                cache.update(zip(batch, meanings, strict=True))
        return np.array([cache[text] for text in texts], np.float32)


def fit_encoder(examples: Sequence[Example], folder: Path) -> dict[str, Any]:
    """A network with one hidden layer. The encoder reads fifty languages alike, so it is not asked which."""
    examples = [example for example in examples if example[0] != "foreign"]
    meanings = encoded([", ".join(clauses) for _, clauses in examples], folder)
    mean, spread = meanings.mean(axis=0), meanings.std(axis=0)
    inputs, labels = (meanings - mean) / spread, [LABELS.index(label) for label, _ in examples]
    network, chance = (
        MLPClassifier((512,), alpha=0.02, batch_size=256, random_state=0),
        np.random.default_rng(0),
    )
    for epoch in range(_EPOCHS):
        kept = chance.random(inputs.shape, np.float32) > _DROPOUT
        network.partial_fit(inputs * kept / np.float32(1 - _DROPOUT), labels, classes=range(len(LABELS)))
        if epoch >= _EPOCHS - 4:
            # Smaller steps at the end let the weights settle. scikit-learn has no public way to ask for them.
            network._optimizer.learning_rate_init *= 0.4
    hidden, output = network.coefs_[0] / spread[:, None], network.coefs_[1].copy()
    output_bias = network.intercepts_[1].copy()
    foreign, harmless = LABELS.index("foreign"), slice(len(HOLDING), None)
    output[:, foreign], output_bias[foreign] = output[:, harmless].mean(axis=1), output_bias[harmless].mean()
    return {
        "hidden": hidden,
        "hidden_bias": network.intercepts_[0] - mean @ hidden,
        "output": output * _ENCODER_WEIGHT,
        "output_bias": output_bias * _ENCODER_WEIGHT,
    }


def train(sentences: Sequence[Sentence], folder: Path, more: dict[str, Any]) -> None:
    """Fit both models and write their files, with `more` about them."""
    examples = examples_of(sentences)
    about, members = fit_ngrams(examples)
    with ZipFile(ngrams.WEIGHTS, "w") as archive:
        for name, content in {"about.json": json.dumps(about | more, indent=1).encode(), **members}.items():
            archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    network = {name: weights.astype(np.float16) for name, weights in fit_encoder(examples, folder).items()}
    np.savez(encoder.WEIGHTS, **network, corpus=np.frombuffer(bytes.fromhex(more["corpus"]), np.uint8))


def thresholds(name: str, classifier: Classifier, tuning: Sequence[Sentence]) -> dict[str, float]:
    scores = np.array([lead(classifier.scores(without_head(sentence.text))) for sentence in tuning])
    matters = np.array([sentence.label in HOLDING for sentence in tuning])
    doubt = min(float(np.quantile(scores[matters], MISSED[name])), -_NARROWEST_DOUBT)
    standing = np.array([sentence.label in ("party", "reference", "terms") for sentence in tuning])
    sure = float(np.quantile(scores[standing], 1 - WRONGLY_SURE))
    print(
        f"{name}, on the tuning sources: {np.mean(scores[matters] < doubt):.1%} that matter pass, and "
        f"{np.mean(scores[~matters] < doubt):.1%} harmless. Sure of {np.mean(scores[matters] >= sure):.1%}."
    )
    return {"doubt": doubt, "sure": sure}


def main() -> None:
    sentences, folder = read_corpus(), encoder_folder()
    if folder is None:
        raise SystemExit("Training needs the encoder. Unset COUPLINGS_ENCODER.")
    tuning = [sentence for sentence in sentences if sentence.source in TUNING_SOURCES]
    more: dict[str, Any] = {"corpus": fingerprint(sentences), "thresholds": dict.fromkeys(MISSED)}
    train([sentence for sentence in sentences if sentence.source not in TUNING_SOURCES], folder, more)
    more["thresholds"] = {
        "ngrams": thresholds("ngrams", Classifier(None), tuning),
        "encoder": thresholds("encoder", Classifier(folder), tuning),
    }
    train(sentences, folder, more)
    print(f"Trained on {len(sentences)} sentences. Thresholds: {more['thresholds']}")


if __name__ == "__main__":
    main()
