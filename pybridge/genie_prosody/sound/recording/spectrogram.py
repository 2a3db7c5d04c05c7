"""A wide-band spectrogram, as phoneticians read it."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .features import RATE
from .recording import Recording

HIGHEST_HZ = 5000
_WINDOW, _FFT = 112, 256
_RANGE_DB = 50
# Lines are drawn over it, so it never gets black.
_DARKEST = 110


def greys(recording: Recording, start_ms: float, end_ms: float, columns: int) -> list[bytes]:
    """Rows of pixels from the highest frequency down, with 255 for white."""
    times = start_ms + (np.arange(columns) + 0.5) * (end_ms - start_ms) / columns
    samples = recording.samples
    starts = (times * RATE / 1000 - _WINDOW / 2).astype(int).clip(0, len(samples) - _WINDOW - 1)
    frames = np.diff(sliding_window_view(samples, _WINDOW + 1)[starts])
    spectra = np.abs(np.fft.rfft(frames * np.hanning(_WINDOW), _FFT))
    levels = 20 * np.log10(spectra[:, : HIGHEST_HZ * _FFT // RATE + 1] + 1e-9)
    darkness = (1 + (levels - levels.max()) / _RANGE_DB).clip(0, 1)
    pixels = (255 - (255 - _DARKEST) * darkness).round().astype(np.uint8)
    return [row.tobytes() for row in pixels.T[::-1]]
