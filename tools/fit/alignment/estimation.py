"""Phone models from labelled frames."""

from collections.abc import Callable, Sequence

import numpy as np

from genie_prosody.sound.recording.arrays import Floats, Indices
from genie_prosody.sound.recording.features import in_context
from genie_prosody.sound.recording.network import NO_PHONE
from genie_prosody.sound.recording.phone_models import Gaussians, PhoneModels
from genie_prosody.sound.recording.traits import State

from .readings import Reading

_PAUSE_SOUNDS = 6
_RIDGE_FRAMES = 100
_LEAST_VARIANCE = 0.2


def estimated(readings: Sequence[Reading], axes: int, coloured: bool) -> PhoneModels:
    """With `coloured`, the edges of a phone depend on its neighbours."""
    numbers: dict[State, int] = {}
    labels = np.concatenate([_numbered(reading, numbers) for reading in readings])
    rows = np.vstack([in_context(reading.cepstra()) for reading in readings])
    states, is_speech = list(numbers), labels != NO_PHONE
    labels = labels[is_speech]
    plain = _grouped([state[:2] for state in states])[labels]
    projection = _discriminants(rows[is_speech], plain)[:axes]
    frames = rows @ projection.T
    left, traits = frames[is_speech], dict[str, Floats]()
    for traits_of in [State.own_traits, State.colours][: 1 + coloured]:
        weights, means = _regression(states, traits_of, labels, left)
        traits |= weights
        left = left - means[labels]
    names = np.array([state.spread_name() for state in states])
    spreads = {}
    for name in sorted(set(names[np.unique(labels)])):
        own = left[(names == name)[labels]]
        spreads[str(name)] = ((own**2).sum(axis=0) + _RIDGE_FRAMES) / (len(own) + _RIDGE_FRAMES)
    return PhoneModels(projection, traits, spreads, _mixture(frames[~is_speech]))


def _numbered(reading: Reading, numbers: dict[State, int]) -> Indices:
    own = [numbers.setdefault(state, len(numbers)) for state in reading.states]
    return np.array([*own, NO_PHONE])[reading.labels]


def _grouped(keys: Sequence[object]) -> Indices:
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


def _sums(labels: Indices, rows: Floats, count: int) -> Floats:
    return np.column_stack([np.bincount(labels, column, count) for column in rows.T])


def _discriminants(rows: Floats, classes: Indices) -> Floats:
    """Linear discriminant analysis: the axes that best tell the classes apart, best first."""
    counts = np.bincount(classes)
    means = _sums(classes, rows, len(counts)) / np.maximum(counts, 1)[:, None]
    between = (means.T * counts) @ means / len(rows)
    within = (rows.T @ rows) / len(rows) - between
    whitening = np.linalg.inv(np.linalg.cholesky(within + 1e-4 * np.eye(len(within))))
    _, axes = np.linalg.eigh(whitening @ between @ whitening.T)
    return np.asarray(axes[:, ::-1].T @ whitening, np.float32)


def _regression(
    states: list[State], traits_of: Callable[[State], list[str]], labels: Indices, frames: Floats
) -> tuple[dict[str, Floats], Floats]:
    """What each trait adds to a frame, and the sum for each state."""
    names = {name: n for n, name in enumerate(sorted({t for s in states for t in traits_of(s)}))}
    has = np.zeros((len(states), len(names)))
    for row, state in zip(has, states, strict=True):
        row[[names[trait] for trait in traits_of(state)]] = 1
    counts = np.bincount(labels, minlength=len(states))
    products = (has.T * counts) @ has + _RIDGE_FRAMES * np.eye(len(names))
    weights = np.linalg.solve(products, has.T @ _sums(labels, frames, len(states)))
    seen = counts @ has >= _RIDGE_FRAMES / 2
    weights[~seen] = 0
    return {name: weights[n] for name, n in names.items() if seen[n]}, has @ weights


def _mixture(frames: Floats) -> Gaussians:
    """Starts from equal shares along the first axis, so it needs no seed."""
    frames = frames[:: len(frames) // 30_000 + 1]
    owners = frames[:, 0].argsort().argsort() * _PAUSE_SOUNDS // len(frames)
    for _ in range(10):
        groups = [frames[owners == owner] for owner in np.unique(owners)]
        means = np.array([group.mean(axis=0) for group in groups])
        variances = np.array([group.var(axis=0) for group in groups])
        mixture = Gaussians(means, np.maximum(variances, _LEAST_VARIANCE))
        owners = mixture.scores(frames).argmax(axis=1)
    return mixture
