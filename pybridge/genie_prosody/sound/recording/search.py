"""Finding a text's phones in a recording, while getting used to its speaker and its room."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...utterance.schema import Word
from .arrays import Floats, Indices
from .features import WARPS, cepstra
from .network import NO_PHONE, Network, Path
from .phone_models import Gaussians, PhoneModels
from .recording import Recording

# What each pass fits to the speaker, by the alignment of the pass before.
_PASSES = ("nothing", "vocal tract", "models", "models")
_USUAL_HZ = 165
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


def guessed_warp(track: Floats) -> float:
    """A higher voice mostly has a shorter vocal tract."""
    guess = (np.median(track[track > 0]) / _USUAL_HZ) ** 0.25
    return min(WARPS, key=lambda warp: abs(warp - guess))


def best_warp(power: Floats, states: Indices, sounds: Gaussians, models: PhoneModels) -> float:
    """The length of vocal tract at which the frames sound most like their states."""
    speech = np.flatnonzero(states != NO_PHONE)[:_FRAMES_FOR_WARP]
    means, variances = sounds.means[states[speech]], sounds.variances[states[speech]]

    def distance(warp: float) -> float:
        frames = models.frames(cepstra(power[speech], warp, np.ones(len(speech), bool)))
        return float(((frames - means) ** 2 / variances).sum())

    return min(WARPS, key=distance)


def search(words: Sequence[Word], recording: Recording) -> Found | None:
    """None if the recording ends before the text does."""
    network, models, power = Network(words), recording.models, recording.power
    warp, is_speech = guessed_warp(recording.track), recording.is_near_voice
    fitted = sounds = models.of(network.states)
    any_phone, states = models.any_phone, np.zeros(0, int)
    for adapts in _PASSES:
        if adapts == "vocal tract":
            warp = best_warp(power, states, fitted, models)
        frames = models.frames(cepstra(power, warp, is_speech))
        if adapts == "models":
            change = _speaker_change(fitted.means[states[is_speech]], frames[is_speech])
            sounds, any_phone = _changed(fitted, change), _changed(models.any_phone, change)
        best = any_phone.best_scores(frames)
        quiet = _room(frames[~is_speech], models.pauses).best_scores(frames)
        path = network.best_path(frames, sounds, np.maximum(quiet, best - _STRAY_SOUND))
        if path is None:
            return None
        states, is_speech = path.states, path.phones != NO_PHONE
        found = Found(path, best - path.scores)
    return found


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
