"""Finding a text's phones in a recording, while getting used to its speaker and its room."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...utterance.schema import Word
from .arrays import Flags, Floats, Indices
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
_STRAY_SOUND, _VOICE_IN_PAUSE = 9.0, 7.0
_MEDIAN_TO_DEVIATION = 1.48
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
        path = network.best_path(frames, sounds, _pause_scores(frames, best, is_speech, recording))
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


def _pause_scores(frames: Floats, best: Floats, is_speech: Flags, recording: Recording) -> Floats:
    """As the fitted pauses, this recording's own, or any stray sound."""
    fitted = recording.models.pauses.best_scores(frames)
    # The sound of breath varies so much that it would fit an unusual voice best of all.
    fitted = np.where(recording.is_voiced, np.minimum(fitted, best) - _VOICE_IN_PAUSE, fitted)
    scores: Floats = np.maximum(fitted, best - _STRAY_SOUND)
    room = frames[~is_speech]
    if len(room) < _LEAST_ROOM_FRAMES:
        return scores
    # The median is not moved by speech that the text lacks.
    middle = np.median(room, axis=0, keepdims=True)
    spread = _MEDIAN_TO_DEVIATION * np.median(np.abs(room - middle), axis=0, keepdims=True)
    own = Gaussians(middle, np.clip(spread**2, _LEAST_VARIANCE, 1))
    return np.asarray(np.maximum(scores, own.best_scores(frames)))
