"""Whisper as a differentiable listener: how surprised it is by the right words.

The model is read from a folder in the CTranslate2 format that faster-whisper uses.
"""

import re
import struct
from pathlib import Path
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from tokenizers import Tokenizer

from .acoustic_tables import Array
from .twin import Tensor

Weights = dict[str, Tensor]

TOKENS = 64
_HEAD = 64
_FLOAT_TYPES = {0: np.float32, 4: np.float16}


class Listener:
    def __init__(self, folder: Path, lang: str) -> None:
        self.weights = _read_weights(folder / "model.bin")
        self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
        self._prompt = [
            self._tokenizer.token_to_id(f"<|{name}|>")
            for name in ("startoftranscript", lang, "transcribe", "notimestamps")
        ]

    def tokens(self, text: str) -> tuple[Array, Array]:
        """TOKENS numbers, and 1 for each that is part of a word."""
        words = self._tokenizer.encode(" " + text, add_special_tokens=False).ids
        counts = [bool(re.search(r"\w", self._tokenizer.decode([token]))) for token in words]
        padding = [0] * TOKENS
        return (
            np.array((self._prompt + words + padding)[:TOKENS]),
            np.array(([0] * len(self._prompt) + counts + padding)[:TOKENS], float),
        )


def surprise(weights: Weights, log_bands: Tensor, tokens: Tensor) -> Tensor:
    """Minus the log probability of each token but the first, given log10 of 80 mel bands."""
    x = (log_bands + 4) / 4
    for name, stride in (("encoder/conv1", 1), ("encoder/conv2", 2)):
        padded = jnp.pad(x, ((1, 1), (0, 0)))
        taps = jnp.hstack([padded[n : n + len(x) : stride] for n in range(3)])
        x = jax.nn.gelu(_linear(weights, name, taps))
    x = x + weights["encoder/position_encodings/encodings"][: len(x)]
    for layer in _layers(weights, "encoder"):
        x = x + _self_attention(weights, f"{layer}/self_attention", x, 0)
        x = x + _feed_forward(weights, f"{layer}/ffn", x)
    heard = _norm(weights, "encoder", x)

    embeddings = weights["decoder/embeddings/weight"]
    y = embeddings[tokens] + weights["decoder/position_encodings/encodings"][:TOKENS]
    future = np.triu(np.full((TOKENS, TOKENS), -1e9), 1)
    for layer in _layers(weights, "decoder"):
        y = y + _self_attention(weights, f"{layer}/self_attention", y, future)
        name = f"{layer}/attention"
        query = _linear(weights, f"{name}/linear_0", _norm(weights, name, y))
        key, value = jnp.split(_linear(weights, f"{name}/linear_1", heard), 2, axis=1)
        y = y + _linear(weights, f"{name}/linear_2", _attend(query, key, value, 0))
        y = y + _feed_forward(weights, f"{layer}/ffn", y)
    logits = embeddings @ _norm(weights, "decoder", y)[:-1].T
    return jax.nn.logsumexp(logits, axis=0) - logits[tokens[1:], np.arange(TOKENS - 1)]


def _layers(weights: Weights, stack: str) -> list[str]:
    names = (f"{stack}/layer_{n}" for n in range(64))
    return [name for name in names if f"{name}/ffn/linear_0/bias" in weights]


def _linear(weights: Weights, name: str, x: Tensor) -> Tensor:
    return x @ weights[f"{name}/weight"].T + weights[f"{name}/bias"]


def _norm(weights: Weights, name: str, x: Tensor) -> Tensor:
    x = (x - x.mean(axis=1, keepdims=True)) * jax.lax.rsqrt(x.var(axis=1, keepdims=True) + 1e-5)
    return x * weights[f"{name}/layer_norm/gamma"] + weights[f"{name}/layer_norm/beta"]


def _feed_forward(weights: Weights, name: str, x: Tensor) -> Tensor:
    hidden = jax.nn.gelu(_linear(weights, f"{name}/linear_0", _norm(weights, name, x)))
    return _linear(weights, f"{name}/linear_1", hidden)


def _self_attention(weights: Weights, name: str, x: Tensor, mask: Tensor) -> Tensor:
    query, key, value = jnp.split(
        _linear(weights, f"{name}/linear_0", _norm(weights, name, x)), 3, axis=1
    )
    return _linear(weights, f"{name}/linear_1", _attend(query, key, value, mask))


def _attend(query: Tensor, key: Tensor, value: Tensor, mask: Tensor) -> Tensor:
    q, k, v = (x.reshape(len(x), -1, _HEAD).swapaxes(0, 1) for x in (query, key, value))
    shares = jax.nn.softmax((q / _HEAD**0.5) @ k.swapaxes(1, 2) + mask)
    return (shares @ v).swapaxes(0, 1).reshape(query.shape)


def _read_weights(path: Path) -> Weights:
    weights = {}
    with path.open("rb") as file:

        def number(code: str) -> Any:
            return struct.unpack(code, file.read(struct.calcsize(code)))[0]

        def string() -> str:
            return file.read(number("H"))[:-1].decode()

        _version, _spec, _revision = number("I"), string(), number("I")
        for _ in range(number("I")):
            name, shape = string(), [number("I") for _ in range(number("B"))]
            kind, data = number("B"), file.read(number("I"))
            if kind in _FLOAT_TYPES:
                values = np.frombuffer(data, _FLOAT_TYPES[kind]).reshape(shape)
                if values.ndim == 3:
                    values = values.swapaxes(1, 2).reshape(len(values), -1)
                weights[name] = jnp.asarray(values, jnp.float32)
    return weights
