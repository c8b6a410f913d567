"""A frozen multilingual sentence encoder, run with NumPy, and the small network that labels its output.

This module needs the extra `desk`, and is imported only where that is installed.
"""

import json
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from sentencepiece import SentencePieceProcessor

WEIGHTS = Path(__file__).with_name("encoder.npz")
_HEADS, _READ_LAYERS = 12, (5, 8, 11)
_START, _END, _UNKNOWN, _MOST_TOKENS = 0, 2, 3, 96

Array = NDArray[np.float32]


class Encoder:
    def __init__(self, folder: Path) -> None:
        self._pieces = SentencePieceProcessor(model_file=str(folder / "sentencepiece.bpe.model"))
        # The file is mapped and not loaded, so all processes share it, and unused words cost no memory.
        file = np.asarray(np.memmap(folder / "model.safetensors", np.uint8, "r"))
        start = 8 + int.from_bytes(file[:8].tobytes(), "little")
        self._tensors: dict[str, Array] = {
            name: file[start:][slice(*entry["data_offsets"])].view(np.float32).reshape(entry["shape"])
            for name, entry in json.loads(file[8:start].tobytes()).items()
            if entry.get("dtype") == "F32"
        }

    def token_ids(self, text: str) -> list[int]:
        """The model numbers its pieces one higher than SentencePiece does. It reads capitals badly."""
        pieces = self._pieces.encode(text.lower() if text.isupper() else text)[:_MOST_TOKENS]
        return [_START, *(piece + 1 if piece else _UNKNOWN for piece in pieces), _END]

    def encode(self, ids: list[list[int]]) -> Array:
        """Run BERT on texts of one length. Return the mean of each text's tokens in three of its layers."""
        count, length = len(ids), len(ids[0])
        words, places, types = (
            self._tensors[f"embeddings.{n}_embeddings.weight"] for n in ("word", "position", "token_type")
        )
        states = self._normalised(words[ids] + places[:length] + types[0], "embeddings").reshape(
            count * length, -1
        )
        means = []
        for layer in range(_READ_LAYERS[-1] + 1):
            name = f"encoder.layer.{layer}"
            attended = self._linear(self._attention(states, name, count), f"{name}.attention.output.dense")
            states = self._normalised(states + attended, f"{name}.attention.output")
            inner = self._linear(states, f"{name}.intermediate.dense")
            inner *= 0.5 + 0.5 * np.tanh(inner * (0.7978846 + 0.0356774 * inner * inner))  # GELU
            states = self._normalised(states + self._linear(inner, f"{name}.output.dense"), f"{name}.output")
            if layer in _READ_LAYERS:
                means.append(states.reshape(count, length, -1).mean(axis=1))
        return np.hstack(means)

    def _attention(self, states: Array, name: str, count: int) -> Array:
        queries, keys, values = (
            self._linear(states, f"{name}.attention.self.{part}")
            .reshape(count, len(states) // count, _HEADS, -1)
            .swapaxes(1, 2)
            for part in ("query", "key", "value")
        )
        scores = queries @ keys.swapaxes(2, 3) / queries.shape[-1] ** 0.5
        shares = np.exp(scores - scores.max(axis=-1, keepdims=True))
        shares /= shares.sum(axis=-1, keepdims=True)
        attended: Array = shares @ values
        return attended.swapaxes(1, 2).reshape(states.shape)

    def _linear(self, states: Array, name: str) -> Array:
        return states @ self._tensors[f"{name}.weight"].T + self._tensors[f"{name}.bias"]

    def _normalised(self, states: Array, name: str) -> Array:
        centred: Array = states - states.mean(axis=-1, keepdims=True)
        spread: Array = states.std(axis=-1, keepdims=True) + 1e-6
        return (
            centred / spread * self._tensors[f"{name}.LayerNorm.weight"]
            + self._tensors[f"{name}.LayerNorm.bias"]
        )


class EncoderModel:
    def __init__(self, folder: Path) -> None:
        self._encoder = Encoder(folder)
        with np.load(WEIGHTS) as file:
            self._network = {name: file[name].astype(np.float32) for name in file}

    def scores(self, text: str) -> list[float]:
        """One for each label, to be added to those of the n-grams."""
        [meaning], network = self._encoder.encode([self._encoder.token_ids(text)]), self._network
        hidden = np.maximum(meaning @ network["hidden"] + network["hidden_bias"], 0)
        return list(map(float, hidden @ network["output"] + network["output_bias"]))
