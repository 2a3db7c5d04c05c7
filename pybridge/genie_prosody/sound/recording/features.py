"""From samples to what the aligner listens to: a cepstrum every 10 ms."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .arrays import Flags, Floats

RATE = 16000
FRAME_MS = 10
CEPSTRA = 13
EMPHASIS = 0.97
# So many frames on either side are heard together with each.
REACH = 3
# How much higher a speaker's formants lie than the models', from a tall man's to a child's.
WARPS = (0.76, 0.82, 0.88, 0.94, 1.0, 1.07, 1.14, 1.22, 1.31, 1.41)

_HOP, _WINDOW, _FFT = RATE * FRAME_MS // 1000, 320, 512
_BANDS, _LOWEST_HZ, _HIGHEST_HZ, _BEND_HZ = 26, 80, 7400, 4800
_FLOOR = 10 ** (-45 / 10)
_FRAMES_AT_ONCE = 4096
HERTZ = np.fft.rfftfreq(_FFT, 1 / RATE)


def spectra(samples: Floats) -> Floats:
    """Power by frequency. Frame n is centred on the middle of the nth 10 ms."""
    count = max(len(samples) // _HOP, 1)
    emphasised = np.append(samples[:1], samples[1:] - EMPHASIS * samples[:-1])
    padded = np.pad(emphasised, ((_WINDOW - _HOP) // 2, _WINDOW))
    frames = sliding_window_view(padded, _WINDOW)[::_HOP][:count]
    power = np.empty((count, len(HERTZ)), np.float32)
    for start in range(0, count, _FRAMES_AT_ONCE):
        some = slice(start, start + _FRAMES_AT_ONCE)
        power[some] = np.abs(np.fft.rfft(frames[some] * np.hamming(_WINDOW), _FFT)) ** 2
    return power


def cepstra(power: Floats, warp: float, is_speech: Flags) -> Floats:
    """Relative to the frames of speech, so that the microphone and the level do not matter."""
    bands = power @ _filters(warp)
    # With a floor, digital silence sounds like a quiet room.
    levels = np.log(bands + _FLOOR * bands[is_speech].mean() + 1e-20)
    cosines = np.cos(np.outer(np.arange(_BANDS) + 0.5, np.arange(CEPSTRA)) * np.pi / _BANDS)
    rows = levels @ cosines
    rows -= rows[is_speech].mean(axis=0)
    # One scale for all: a short recording says little about each coefficient's own.
    scale = np.sqrt((rows[is_speech] ** 2).sum(axis=1).mean()) + 1e-6
    return np.asarray(rows * (np.sqrt(CEPSTRA) / scale), np.float32)


def contrast_db(power: Floats, is_speech: Flags) -> float:
    """From the faintest sounds of the speech to the loudest, in the median band. Noise fills it."""
    bands = (power @ _filters(1.0))[is_speech]
    faint, loud = np.percentile(10 * np.log10(bands + 1e-20), [5, 95], axis=0)
    return float(np.median(loud - faint))


def in_context(rows: Floats) -> Floats:
    """Each row joined to its neighbours."""
    padded = np.pad(rows, ((REACH, REACH), (0, 0)), mode="edge")
    return np.hstack([padded[step : step + len(rows)] for step in range(2 * REACH + 1)])


@cache
def _filters(warp: float) -> Floats:
    """Triangles on the mel scale. Above a bend the warp fades, so that all bands stay audible."""
    mels = np.linspace(np.log1p(_LOWEST_HZ / 700), np.log1p(_HIGHEST_HZ / 700), _BANDS + 2)
    edges = np.interp(
        700 * np.expm1(mels), [0, _BEND_HZ, _HIGHEST_HZ], [0, _BEND_HZ * warp, _HIGHEST_HZ]
    )
    triangles = np.array([np.interp(HERTZ, edges[n : n + 3], [0, 1, 0]) for n in range(_BANDS)])
    return np.asarray((triangles / triangles.sum(axis=1, keepdims=True)).T, np.float32)
