"""Finding a text's phones in a recording, while getting used to its speaker and its room."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...utterance.schema import Word
from .arrays import Flags, Floats
from .features import WARPS, cepstra
from .network import NO_PHONE, Network, Path
from .phone_models import Gaussians, PhoneModels

_ADAPTATIONS = 2
# The fitted models count for as much as so many frames of the speaker.
_TRUST_IN_MODELS = 300
_FRAMES_FOR_WARP = 1500
# A pause may hold any sound, even speech that the text lacks, at this price a frame.
_STRAY_SOUND = 9.0
_LEAST_ROOM_FRAMES, _LEAST_VARIANCE = 15, 0.2


class Found(NamedTuple):
    """The path, and for each frame how much better than it the best of all phones fits."""

    path: Path
    misfits: Floats


def best_warp(power: Floats, is_speech: Flags, models: PhoneModels) -> float:
    """The length of vocal tract at which the speech is most like any phones."""
    speech = power[np.flatnonzero(is_speech)[:_FRAMES_FOR_WARP]]

    def likeness(warp: float) -> float:
        frames = models.frames(cepstra(speech, warp, np.ones(len(speech), bool)))
        # A warp that merely blurs the sound must not win.
        volume = np.log(frames.var(axis=0) + 1e-6).sum() / 2
        return float(models.any_phone.best_scores(frames).mean() + volume)

    return max(WARPS, key=likeness)


def search(
    words: Sequence[Word], power: Floats, is_speech: Flags, models: PhoneModels
) -> Found | None:
    """`is_speech` is a first guess. None if the recording ends before the text does."""
    network, warp = Network(words), best_warp(power, is_speech, models)
    fitted = sounds = models.of(network.states)
    any_phone, path = models.any_phone, None
    for _ in range(1 + _ADAPTATIONS):
        frames = models.frames(cepstra(power, warp, is_speech))
        if path is not None:
            change = _speaker_change(fitted.means[path.states[is_speech]], frames[is_speech])
            sounds, any_phone = _changed(fitted, change), _changed(models.any_phone, change)
        best = any_phone.best_scores(frames)
        quiet = _room(frames[~is_speech], models.pauses).best_scores(frames)
        path = network.best_path(frames, sounds, np.maximum(quiet, best - _STRAY_SOUND))
        if path is None:
            return None
        is_speech = path.phones != NO_PHONE
    assert path is not None
    return Found(path, best - path.scores)


def _speaker_change(expected: Floats, heard: Floats) -> Floats:
    """The linear map from the models to the speaker, small where there is little speech."""
    inputs = np.column_stack([expected, np.ones(len(expected))])
    trust = np.append(_TRUST_IN_MODELS * (expected.var(axis=0) + 1), _TRUST_IN_MODELS / 10)
    return np.linalg.solve(inputs.T @ inputs + np.diag(trust), inputs.T @ (heard - expected))


def _changed(sounds: Gaussians, change: Floats) -> Gaussians:
    means = sounds.means + sounds.means @ change[:-1] + change[-1]
    return sounds._replace(means=means.astype(np.float32))


def _room(frames: Floats, pauses: Gaussians) -> Gaussians:
    """The fitted pauses, and this recording's own."""
    if len(frames) < _LEAST_ROOM_FRAMES:
        return pauses
    # The median is not moved by speech that the text lacks.
    middle = np.median(frames, axis=0)
    variances = (1.48 * np.median(np.abs(frames - middle), axis=0)) ** 2
    return Gaussians(
        np.vstack([pauses.means, middle]),
        np.vstack([pauses.variances, np.clip(variances, _LEAST_VARIANCE, 1)]),
    )
