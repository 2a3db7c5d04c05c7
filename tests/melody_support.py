"""A plan's curve in semitones, and where its syllables lie."""

import numpy as np

from genie_prosody.utterance.schema import word_end, word_start

STEP_MS = 2


def track(utterance, start, end):
    """Times and semitones above 110 Hz."""
    times = np.arange(start, end + 1, STEP_MS)
    return times, 12 * np.log2(np.interp(times, *np.array(utterance.curve).T) / 110)


def over(utterance, word):
    return track(utterance, word_start(word), word_end(word))[1]


def whole(utterance):
    return track(utterance, word_start(utterance.words[0]), word_end(utterance.words[-1]))


def span(syllable):
    first, last = syllable["phones"][0], syllable["phones"][-1]
    return first["start_ms"], last["start_ms"] + last["duration_ms"]


def stressed(word):
    return span(min(word["syllables"], key=lambda one: one["stress"] or 3))


def peak(utterance, word):
    """Its time and its height."""
    times, levels = track(utterance, word_start(word), word_end(word))
    return times[levels.argmax()], levels.max()


def peaks(utterance, least):
    """The times of the maxima from which the curve falls by so much on either side."""
    times, levels = whole(utterance)
    found, low, top = [], levels[0], None
    for time, level in zip(times, levels, strict=True):
        if top is None:
            low = min(low, level)
            top = (level, time) if level >= low + least else None
        elif level > top[0]:
            top = (level, time)
        elif level <= top[0] - least:
            found.append(top[1])
            low, top = level, None
    return found
