"""How time and pitch are scaled, and where rows end: on paper, or to fill a window."""

import math
from statistics import median
from typing import NamedTuple

from ...utterance.schema import Word, phones_of, word_end, word_start

_WIDEST, _NARROWEST = 920, 420
_PIXELS_A_PHONE, _LEAST_PIXELS_A_PHONE = 24, 15
# A window's pitch axis spans at least these factors on the middle pitch, in steps of so many Hz.
_ROOM, _HZ_STEP = (0.7, 1.6), 20


class TimeScale(NamedTuple):
    """There is at least one row, and none is wider than `width`."""

    rows: list[list[Word]]
    pixels_a_ms: float
    margin_ms: float
    width: float


def for_paper(words: list[Word]) -> TimeScale:
    usual = _usual_ms(words)
    margin, scale = 0.75 * usual, _PIXELS_A_PHONE / usual
    whole = _length_ms(words) + 2 * margin
    # What nearly fits one row is squeezed into it, and what is short is drawn larger.
    if whole * scale < 1.3 * _WIDEST:
        scale = min(max(1.5 * scale, _NARROWEST / whole), _WIDEST / whole)
    return TimeScale(_wrapped(words, _WIDEST / scale - 2 * margin + 1e-6), scale, margin, _WIDEST)


def filling(words: list[Word], width: float) -> TimeScale:
    """As few rows as stay legible, about equally long, with the longest as wide as `width`."""
    usual = _usual_ms(words)
    margin = 0.5 * usual
    row_ms = width * usual / _LEAST_PIXELS_A_PHONE - 2 * margin
    rows = _wrapped(words, row_ms)
    while 1 < len(rows) < len(words):
        row_ms *= 0.9
        if len(shorter := _wrapped(words, row_ms)) > len(rows):
            break
        rows = shorter
    return TimeScale(rows, width / (max(map(_length_ms, rows)) + 2 * margin), margin, width)


def tight_hertz(pitches: list[float]) -> tuple[float, float]:
    room = max(0.08 * (max(pitches) - min(pitches)), 10)
    return max(min(pitches) - room, 0), max(pitches) + room


def roomy_hertz(pitches: list[float], middle: float) -> tuple[float, float]:
    """With room to drag the curve, and in steps, so that a small change moves only the curve."""
    low, high = tight_hertz(pitches)
    low, high = min(low, _ROOM[0] * middle), max(high, _ROOM[1] * middle)
    return _HZ_STEP / 2 * math.floor(2 * low / _HZ_STEP), _HZ_STEP * math.ceil(high / _HZ_STEP)


def _usual_ms(words: list[Word]) -> float:
    return median([phone["duration_ms"] for word in words for phone in phones_of(word)] or [80])


def _length_ms(words: list[Word]) -> float:
    return word_end(words[-1]) - word_start(words[0]) if words else 0


def _wrapped(words: list[Word], row_ms: float) -> list[list[Word]]:
    """A row ends with a phrase, if that fills half of it."""
    rows = []
    while words:
        start = word_start(words[0])
        fitting = [n for n, word in enumerate(words, 1) if word_end(word) - start <= row_ms] or [1]
        ends = [
            n
            for n in fitting
            if n == len(words)
            or (words[n - 1]["break"] >= 3 and word_end(words[n - 1]) - start > row_ms / 2)
        ]
        count = (ends or fitting)[-1]
        rows.append(words[:count])
        words = words[count:]
    return rows or [[]]
