"""A recording's pitch, by SPTK's RAPT.

WORLD's own trackers need the fundamental, which a telephone or a deep voice may lack.
"""

from collections.abc import Sequence

import numpy as np
import pysptk
from numpy.lib.stride_tricks import sliding_window_view

from ...utterance.schema import Curve
from .arrays import Floats, runs
from .features import FRAME_MS, RATE

STEP_MS = 5
_STEP = RATE * STEP_MS // 1000
_LOWEST_HZ, _HIGHEST_HZ = 50.0, 800.0
# The tracker gets pieces, which overlap, so that its memory is bounded.
_PIECE_STEPS, _OVERLAP_STEPS = 2000, 60
# Against the loudest speech: what is fainter is never the speaker's voice, and what is loud may be.
_FAINTEST, _LOUD = 10 ** (-32 / 10), 10 ** (-15 / 10)
_SHORTEST_STEPS = 5
_FULL_SCALE, _RAPT_WINDOW_MS = 30000, 7.5

Range = tuple[float, float]


def tracked(samples: Floats) -> Floats:
    """Hz every STEP_MS from 0, and 0 where there is no clear voice. The samples are at RATE.

    A first pass finds the speaker's range, which keeps the second from jumping an octave.
    """
    loud = _is_loud(samples)
    rough = _in_pieces(samples, (_LOWEST_HZ, _HIGHEST_HZ)) * loud
    if not rough.any():
        return rough
    # RAPT dates a value by the start of its window, and not by the middle of what it compared.
    early = round((_RAPT_WINDOW_MS + 1000 / np.median(rough[rough > 0])) / 2 / STEP_MS)
    track = np.pad(_in_pieces(samples, _speaker_range(rough)), (early, 0))[: len(loud)] * loud
    for start, end in runs(track > 0):
        if end - start < _SHORTEST_STEPS:
            track[start:end] = 0
    return track


def _speaker_range(track: Floats) -> Range:
    low, high = np.percentile(track[track > 0], [25, 75])
    return max(0.55 * low, _LOWEST_HZ), min(2.4 * high, _HIGHEST_HZ)


def by_frame(track: Floats, count: int) -> Floats:
    """The pitch in the middle of each of the aligner's frames."""
    steps = FRAME_MS // STEP_MS
    return np.pad(track, (0, steps))[steps // 2 :: steps][:count]


def as_curve(track: Floats, voiced: Sequence[tuple[int, int]]) -> Curve:
    """A point every 10 ms in these stretches, without the tracker's slips."""
    wanted = np.zeros(len(track), bool)
    for start, end in voiced:
        wanted[-(-start // STEP_MS) : end // STEP_MS + 1] = True
    steps = np.flatnonzero(wanted & (track > 0))
    if not len(steps):
        return []
    hz = _running_median(track[steps], 2)
    is_slip = np.abs(np.log2(hz / _running_median(hz, 20))) > 0.7
    return [
        [step * STEP_MS, round(value, 1)]
        for step, value in zip(steps[~is_slip].tolist(), hz[~is_slip].tolist(), strict=True)
        if step % 2 == 0
    ]


def _running_median(values: Floats, reach: int) -> Floats:
    windows = sliding_window_view(np.pad(values, reach, mode="reflect"), 2 * reach + 1)
    return np.asarray(np.median(windows, axis=1))


def _in_pieces(samples: Floats, within: Range) -> Floats:
    track = np.zeros(len(samples) // _STEP + 1)
    # RAPT adds seeded noise, and only an even number of samples leaves its generator as it was.
    scaled = np.zeros((len(track) + _OVERLAP_STEPS) * _STEP, np.float32)
    scaled[: len(samples)] = samples * (_FULL_SCALE / (np.abs(samples).max() or 1))
    for start in range(0, len(track), _PIECE_STEPS):
        first = max(start - _OVERLAP_STEPS, 0)
        piece = scaled[first * _STEP : (start + _PIECE_STEPS + _OVERLAP_STEPS) * _STEP]
        found = pysptk.rapt(piece, RATE, _STEP, *within)
        own = track[start : start + _PIECE_STEPS]
        own[:] = found[start - first :][: len(own)]
    return track


def _is_loud(samples: Floats) -> Floats:
    padded = np.pad(samples, (_STEP // 2, _STEP))[: (len(samples) // _STEP + 1) * _STEP]
    power = np.convolve((padded.reshape(-1, _STEP) ** 2).mean(axis=1), np.ones(5), "same")
    # The loudest tenth of a second, so that a click does not count.
    loudest = np.sort(power)[-min(20, len(power))]
    above_hum = 2 * np.percentile(power, 5)
    return np.asarray(power > np.clip(above_hum, _FAINTEST * loudest, _LOUD * loudest), float)
