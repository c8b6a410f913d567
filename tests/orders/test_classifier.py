"""The classifier's weights, its error rates on sentences that it has never seen, and the encoder."""

import random
import subprocess
import sys

import numpy as np
import pytest

from couplings import Configurator
from couplings.errors import CouplingsError
from couplings.orders.passages import encoder
from couplings.orders.passages.classifier import HOLDING, LABELS, Classifier
from couplings.orders.passages.clauses import without_head
from couplings.orders.passages.ngrams import NgramModel
from scripts.corpus import fingerprint, read_corpus
from tests.support.labelled_sentences import MATTERS, SETS, as_cover_mail, as_note, labelled, released_shares
from tests.support.messages import CODE, checked
from tests.support.printed_orders import printed_order
from tests.support.processes import couplings, environment, serving

CORPUS = read_corpus()
COURTESIES = [
    "Many thanks",
    "kind regards",
    "Vielen Dank im Voraus",
    "Delivery in week 12",
    "Example Conveyors Ltd",
]


@pytest.fixture
def with_encoder(catalogue, encoder_folder, monkeypatch):
    monkeypatch.setenv("COUPLINGS_ENCODER", str(encoder_folder))
    return Configurator(catalogue)


def test_the_weights_belong_to_the_corpus():
    about = NgramModel().about
    with np.load(encoder.WEIGHTS) as network:
        trained_on = [about["corpus"], network["corpus"].tobytes().hex()]
    assert (trained_on, about["labels"]) == ([fingerprint(CORPUS)] * 2, list(LABELS)), "run `make train`"


def test_the_weights_belong_to_the_features():
    """A model knows its own training set, unless the code that reads a text has changed since."""
    classifier, sample = Classifier(None), random.Random(1).sample(CORPUS, 500)
    right = [(classifier.opinion(without_head(s.text)).score > 0) == (s.label in HOLDING) for s in sample]
    assert sum(right) >= 0.97 * len(sample), "run `make train`"


def test_no_test_sentence_is_in_the_corpus():
    tested = {text.casefold() for name in SETS for _, _, text in labelled(name)}
    assert tested.isdisjoint(sentence.text.casefold() for sentence in CORPUS)


@pytest.mark.parametrize("wrap", [as_note, as_cover_mail])
def test_the_error_rates_of_the_default_install(configurator, wrap):
    matters, harmless = released_shares(configurator, "fresh-3", wrap)
    assert matters <= 0.04
    assert harmless >= 0.88


def test_the_error_rates_with_the_encoder(with_encoder):
    matters, harmless = released_shares(with_encoder, "fresh-3", as_note)
    assert matters <= 0.02
    assert harmless >= 0.95


@pytest.mark.parametrize("joint", [". ", ", ", " - ", "; ", "\n", "</Note><Note>"])
def test_adding_a_harmless_phrase_to_a_held_order_never_releases_it(configurator, joint):
    chance = random.Random(joint)
    texts = chance.sample([text for label, _, text in labelled(SETS[0]) if label in MATTERS], 80)
    held = [text for text in texts if not checked(configurator, as_note(text))["orderable"]]
    assert len(held) > 70
    for text in held:
        phrase = chance.choice(COURTESIES)
        for pieces in ([text, phrase], [phrase, text]):
            file = as_note("\0".join(pieces)).replace("\0", joint)
            assert not checked(configurator, file)["orderable"], pieces


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Please cancel the order.", [-0.0692, 0.1351, -0.0379, -0.0705]),
        ("Prosimy o anulowanie zamówienia nr 4711.", [-0.0182, 0.0664, -0.1384, -0.0241]),
    ],
)
def test_the_encoder_gives_what_the_transformers_library_does(encoder_folder, text, expected):
    """The first figures of the last layer's mean, as PyTorch computes them."""
    model = encoder.Encoder(encoder_folder)
    assert model.encode([model.token_ids(text)])[0, -384:-380] == pytest.approx(expected, abs=0.001)


def test_an_order_process_uses_the_encoder_within_its_memory(encoder_folder, with_encoder, configurator):
    file = printed_order([(CODE, 2)], notes=[text for _, _, text in labelled(SETS[0])[:20]])
    with serving(ENCODER=encoder_folder, ORDER_MEMORY_MB=1200) as service:
        served = service.http.post("/v1/orders/validate", content=file).json()["passages"]
    expected = [passage["score"] for passage in with_encoder.validate_order(file)["passages"]]
    assert [passage["score"] for passage in served] == pytest.approx(expected, abs=0.011)
    assert served != configurator.validate_order(file)["passages"]


def test_a_folder_without_the_encoder_is_named(catalogue, tmp_path, monkeypatch):
    done = couplings("serve", ENCODER=tmp_path)
    assert (done.returncode, "model.safetensors" in done.stderr) == (2, True)
    monkeypatch.setenv("COUPLINGS_ENCODER", str(tmp_path))
    with pytest.raises(CouplingsError, match="COUPLINGS_ENCODER"):
        checked(Configurator(catalogue), as_note("Thank you"))


def test_the_default_install_judges_without_numpy():
    script = (
        "import sys, couplings; "
        f"order = couplings.Configurator().validate_order({as_note('Please cancel.').encode()!r}); "
        "print(order['orderable'], 'numpy' in sys.modules)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True, env=environment()
    )
    assert done.stdout.split() == ["False", "False"]
