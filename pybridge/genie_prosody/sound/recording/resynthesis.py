"""A recording with another melody, and perhaps other durations, by the WORLD vocoder."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import pyworld

from ...bridge.inventory import inventory
from ...errors import InputError
from ...utterance.schema import phones_of, word_end, word_start
from ..synth import sample_at
from . import features
from .aligning import Aligned
from .arrays import Flags, Floats, moving_sum
from .audio import LONGEST_MINUTES, pcm, resampled
from .melody import laid_curve, planned_curve
from .pitch import STEP_MS

_LOWEST_HZ, _HIGHEST_HZ = 40, 800
# The sound is made in pieces of 5 to 10 s, which meet where it is quietest.
_PIECE_STEPS, _MARGIN_STEPS, _FADE_MS = 2000, 20, 5
_WEAK_VOICE_STEPS = 2
_MUTED = 1e-16


def imposed(aligned: Aligned, rate: int, durations: bool) -> bytes:
    """16-bit little-endian samples."""
    recording = aligned.recording
    duration_ms = aligned.plan.duration_ms if durations else recording.duration_ms
    if duration_ms > LONGEST_MINUTES * 60_000:
        raise InputError(f"the planned durations exceed the limit of {LONGEST_MINUTES} minutes")
    times = np.arange(duration_ms // STEP_MS + 2.0) * STEP_MS
    sources, muted = _sources(aligned, times) if durations else (times, times < 0)
    curve = (planned_curve if durations else laid_curve)(aligned)
    melody = np.interp(times, *np.array(curve).T).clip(_LOWEST_HZ, _HIGHEST_HZ)
    vocoder = _Vocoder(aligned, rate)
    samples = resampled(vocoder.sound(sources, melody, muted), vocoder.rate, rate)
    exact = round(len(recording.audio.samples) * rate / recording.audio.rate)
    return pcm(samples[: sample_at(duration_ms, rate) if durations else exact])


def _sources(aligned: Aligned, times: Floats) -> tuple[Floats, Flags]:
    """For times in the plan, those in the recording; and the pauses that it has nothing for."""
    planned, recorded = np.array(aligned.knots, float).T
    # Where only the recording has a pause, two knots share their planned time.
    sources = np.interp(times, planned + 1e-6 * np.arange(len(planned)), recorded)
    # The silence at either end is cut or filled up, and not stretched.
    sources += times - times.clip(planned[0], planned[-1])
    muted = (sources < 0) | (sources > aligned.recording.duration_ms)
    for (before, heard), (after, next_heard) in pairwise(
        zip(aligned.planned, aligned.words, strict=True)
    ):
        if before["pause_ms"] and word_end(heard) == word_start(next_heard):
            muted[word_end(before) // STEP_MS + 1 : -(-word_start(after) // STEP_MS)] = True
    return sources, muted


def _voicing(aligned: Aligned) -> Floats:
    """The recorded pitch wherever there may be a voice, since the rest would be whispered.

    WORLD takes the voice out again where it finds only noise.
    """
    track = aligned.recording.track
    in_word, in_vowel = np.zeros((2, len(track)), bool)
    for phone in (phone for word in aligned.words for phone in phones_of(word)):
        end = phone["start_ms"] + phone["duration_ms"]
        steps = slice(phone["start_ms"] // STEP_MS, end // STEP_MS)
        in_word[steps], in_vowel[steps] = True, phone["ipa"] in inventory().vowels
    near_word = moving_sum(in_word, _MARGIN_STEPS) > 0
    is_voiced = in_vowel | (near_word & (moving_sum(track > 0, _WEAK_VOICE_STEPS) > 0))
    known = np.flatnonzero(track)
    return np.asarray(np.interp(np.arange(len(track)), known, track[known]) * is_voiced)


class _Vocoder:
    def __init__(self, aligned: Aligned, rate: int) -> None:
        recording = aligned.recording
        # WORLD's test for voicing listens up to 8 kHz.
        self.rate = max(min(rate, recording.audio.rate), features.RATE)
        self._samples = recording.audio.at(self.rate)
        self._track = _voicing(aligned)
        self._levels = recording.power.sum(axis=1)
        self._fft_size = pyworld.get_cheaptrick_fft_size(self.rate, _LOWEST_HZ + 10)

    def sound(self, sources: Floats, melody: Floats, muted: Flags) -> Floats:
        """Each step has the sound of the recording at its source, and the melody's pitch."""
        whole = np.zeros(self._sample(len(sources)), np.float32)
        fade = sample_at(_FADE_MS, self.rate)
        for start, end in pairwise(self._joints(sources, muted)):
            steps = slice(max(start - _MARGIN_STEPS, 0), end + _MARGIN_STEPS)
            piece = self._piece(sources[steps], melody[steps], muted[steps])
            places = self._sample(steps.start) + np.arange(len(piece))
            rising = (places - self._sample(start)) / fade + (0.5 if start else 1)
            falling = (self._sample(end) - places) / fade + 0.5
            piece *= np.minimum(rising, falling).clip(0, 1)
            own = whole[places[0] : places[-1] + 1]
            own += piece[: len(own)]
        return whole

    def _sample(self, step: int) -> int:
        return sample_at(step * STEP_MS, self.rate)

    def _joints(self, sources: Floats, muted: Flags) -> Iterator[int]:
        frames = (sources // features.FRAME_MS).astype(int).clip(0, len(self._levels) - 1)
        levels, joint = self._levels[frames] * ~muted, 0
        while len(sources) - joint > _PIECE_STEPS:
            yield joint
            earliest = joint + _PIECE_STEPS // 2
            joint = earliest + int(levels[earliest : joint + _PIECE_STEPS].argmin())
        yield from (joint, len(sources))

    def _piece(self, sources: Floats, melody: Floats, muted: Flags) -> Floats:
        steps = (sources / STEP_MS).round().astype(int).clip(0, len(self._track) - 1)
        sources = sources.clip(0, 1000 * (len(self._samples) - 1) / self.rate)
        first = self._sample(max(steps[0] - _MARGIN_STEPS, 0))
        samples = self._samples[first : self._sample(int(steps[-1]) + _MARGIN_STEPS)].astype(float)
        pitch = self._track[steps]
        analysis = samples, pitch, sources / 1000 - first / self.rate, self.rate
        envelope = pyworld.cheaptrick(*analysis, fft_size=self._fft_size)
        noisiness = pyworld.d4c(*analysis, fft_size=self._fft_size)
        envelope[muted] = _MUTED
        voiced = np.where(pitch > 0, melody, 0)
        return np.asarray(pyworld.synthesize(voiced, envelope, noisiness, self.rate, STEP_MS))
