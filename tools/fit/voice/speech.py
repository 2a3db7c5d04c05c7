"""Sentences as lists of phones, their sound, and their alignment with a recording."""

import json
import warnings
from array import array
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
import parselmouth
from scipy.fft import dct, rfft

import genie_prosody
from genie_prosody.sound.synth import _kernel
from genie_prosody.sound.synth.score import Score
from genie_prosody.utterance.schema import PAUSE, phones_of

from .acoustic_tables import Array, Key

RATE = _kernel.RATE
SAMPLES_PER_MS = RATE // 1000
FFT = 400
# The summed spectrum of a loud frame of our speech.
LOUD_POWER = 150
BIN_HZ = np.linspace(0, RATE / 2, FFT // 2 + 1)
_HANN = np.hanning(FFT + 1)[:-1].astype(np.float32)


@dataclass(frozen=True)
class Line:
    """Phones with their allophones, between two pauses. f0 has a row of ms and Hz a point."""

    text: str
    keys: list[Key]
    ms: Array
    f0: Array
    recording: Array | None = None

    @property
    def edges(self) -> Array:
        return np.concatenate([[0], np.cumsum(self.ms)])


def planned(text: str, lang: str, model: str | None = None) -> Line:
    with warnings.catch_warnings(action="ignore"):
        plan = json.loads(genie_prosody.plan(text, lang, model).to_json())
    keys: list[Key] = []
    starts, now = [], 0
    for phone in (phone for word in plan["words"] for phone in phones_of(word)):
        if phone["start_ms"] > now:
            keys.append((PAUSE,))
            starts.append(now)
        keys.append((phone["ipa"], *phone.get("allophone", ())))
        starts.append(phone["start_ms"])
        now = phone["start_ms"] + phone["duration_ms"]
    ms = np.diff([*starts, now, plan["duration_ms"]]).astype(float)
    return Line(text, [*keys, (PAUSE,)], ms, np.array(plan["f0"], float))


def transcripts(folder: Path) -> list[tuple[str, str]]:
    rows = (folder / "text.tsv").read_text(encoding="utf-8").splitlines()
    return [(name, text) for name, text in (row.split("\t") for row in rows)]


def recorded(folder: Path, rows: Iterable[tuple[str, str]], model: str | None = None) -> list[Line]:
    """The plans of rows of a folder LANG-NAME, each with its recording, not yet aligned."""
    lines = []
    for name, text in rows:
        sound = parselmouth.Sound(str(folder / f"{name}.flac")).values[0]
        level = np.percentile(spectra(sound).sum(axis=1), 85)
        line = planned(text, folder.name.split("-")[0], model)
        lines.append(replace(line, recording=sound * np.sqrt(LOUD_POWER / level)))
    return lines


def joined(lines: Iterable[Line]) -> Line:
    lines = list(lines)
    starts = np.cumsum([0] + [line.ms.sum() for line in lines])
    sounds = [line.recording for line in lines if line.recording is not None]
    return Line(
        " ".join(line.text for line in lines),
        [key for line in lines for key in line.keys],
        np.concatenate([line.ms for line in lines]),
        np.concatenate([line.f0 + [start, 0] for line, start in zip(lines, starts, strict=False)]),
        np.concatenate(sounds) if sounds else None,
    )


def spoken(line: Line, sounds: bytes) -> Array:
    """The real synthesizer's sound, given a packed Sound for each of the line's phones."""
    timings = np.column_stack([line.edges[:-1], line.ms, np.zeros(len(line.ms))])
    count = round(line.ms.sum() * RATE / 1000)
    score = Score(sounds, array("d", timings.ravel()), array("d", line.f0.ravel()), array("d"), 0)
    samples = _kernel.render(*score, 1, RATE, count)
    return np.asarray(np.frombuffer(samples, "<i2") / 32768, float)


def spectra(sound: Array, hop: int = 10 * SAMPLES_PER_MS) -> Array:
    """Power in windows of 25 ms, the first centred on the first sample."""
    padded = np.pad(sound.astype(np.float32), FFT // 2)
    windows = np.lib.stride_tricks.sliding_window_view(padded, FFT)[:-1:hop]
    power: Array = np.abs(rfft(windows * _HANN)) ** 2
    return power


@cache
def mel_bands(count: int) -> Array:
    """Bin x band: triangles of equal area on Slaney's mel scale."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2000) / step, count + 2)
    hz = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))
    bands = [
        np.interp(BIN_HZ, hz[n : n + 3], [0, 2 / (hz[n + 2] - hz[n]), 0]) for n in range(count)
    ]
    return np.array(bands).T


def with_its_pitch(line: Line) -> Line:
    """The line with the f0 of its recording."""
    pitch = parselmouth.Sound(line.recording, RATE).to_pitch(0.01, 70, 400)
    hz = pitch.selected_array["frequency"]
    sure = np.abs(np.log(np.maximum(hz, 1) / np.median(hz[hz > 0]))) < 0.5
    return replace(line, f0=np.column_stack([1000 * pitch.xs()[sure], hz[sure]]))


def aligned(line: Line, sound: Array, recording: Array) -> Array:
    """The durations of the line's phones in a recording, by time warping against our sound."""
    floor = np.percentile(spectra(recording) @ mel_bands(32), 5, axis=0)
    ours, theirs = _cepstra(sound, floor), _cepstra(recording, floor)
    distance = np.sqrt(
        np.maximum((theirs**2).sum(1)[:, None] + (ours**2).sum(1) - 2 * theirs @ ours.T, 0)
    )
    phone = np.searchsorted(line.edges[1:-1], 5 * np.arange(len(ours)), side="right")
    # Each frame of the recording moves 0 to 3 frames on. Only a pause does so for free.
    speech = np.array([key[0] != PAUSE for key in line.keys])[phone]
    price = np.array([0.25, 0, 0.25, 0.7])[:, None] * distance.mean() * 0.5 * speech
    cost = np.where(phone == 0, distance[0], np.inf)
    steps = np.zeros(distance.shape, np.int8)
    for frame in range(1, len(theirs)):
        padded = np.concatenate([[np.inf] * 3, cost])
        choices = np.array([padded[3 - n : len(padded) - n] for n in range(4)]) + price
        steps[frame] = choices.argmin(axis=0)
        cost = choices.min(axis=0) + distance[frame]
    place = int(np.where(phone == phone[-1], cost, np.inf).argmin())
    ms = np.zeros(len(line.keys))
    for row in steps[::-1]:
        ms[phone[place]] += 5
        place -= int(row[place])
    return ms


def _cepstra(sound: Array, floor: Array) -> Array:
    bands = spectra(sound, 80) @ mel_bands(32)
    cepstra = dct(np.log(bands + 3 * floor + 1e-3 * bands.mean(axis=0)), norm="ortho")[:, :13]
    cepstra -= cepstra[cepstra[:, 0] > np.percentile(cepstra[:, 0], 30)].mean(axis=0)
    cepstra[:, 0] *= 0.6
    return np.hstack([cepstra, 2 * np.gradient(cepstra, axis=0)])
