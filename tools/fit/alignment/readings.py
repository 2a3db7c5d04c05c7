"""Recorded sentences with their plans, and worse copies of them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import genie_prosody as genie
from genie_prosody.sound.recording import features
from genie_prosody.sound.recording.arrays import Flags, Floats, Indices
from genie_prosody.sound.recording.audio import read_audio
from genie_prosody.sound.recording.network import NO_PHONE, Network
from genie_prosody.sound.recording.traits import PARTS, State
from genie_prosody.utterance.schema import phones_of


@dataclass
class Reading:
    """`labels` has for each frame its place in `states`, or NO_PHONE."""

    speaker: str
    power: Floats
    network: Network
    states: list[State]
    labels: Indices
    warp: float = 1.0

    @property
    def is_speech(self) -> Flags:
        return np.asarray(self.labels != NO_PHONE)

    def cepstra(self) -> Floats:
        return features.cepstra(self.power, self.warp, self.is_speech)


def recorded(folder: Path) -> Iterator[tuple[Path, str]]:
    """The sound files that the folder's text.tsv names, with their texts."""
    sounds = {path.stem: path for path in folder.iterdir()}
    for line in (folder / "text.tsv").read_text(encoding="utf-8").splitlines():
        name, text = line.split("\t")
        yield sounds[name], text


def reading(speaker: str, sound: Path, text: str) -> Reading:
    """Labelled, to start with, by stretching the planned durations over what is loud."""
    words = genie.plan(text, speaker.partition("-")[0]).words
    power = features.spectra(read_audio(sound).at(features.RATE))
    level = power.sum(axis=1)
    loud = np.flatnonzero(level > np.percentile(level, 95) / 300)
    phones = [phone for word in words for phone in phones_of(word)]
    ends = np.cumsum([phone["duration_ms"] for phone in phones for _ in PARTS])
    labels = np.full(len(power), NO_PHONE)
    times = np.linspace(0, ends[-1], loud[-1] - loud[0])
    labels[loud[0] : loud[-1]] = np.searchsorted(ends, times)
    states = [State(phone["ipa"], part) for phone in phones for part in PARTS]
    return Reading(speaker, power, Network(words), states, labels)


def spoiled(
    clean: Reading, noise_below_db: tuple[int, int], random: np.random.Generator
) -> Reading:
    """As from a slightly different speaker, in noise, and perhaps in a hall or over a telephone."""
    power = clean.power.copy()
    if random.random() < 0.3:
        echo = np.zeros_like(power[0])
        decay, share = random.uniform(0.6, 0.85), random.uniform(0.02, 0.15)
        for frame in power:
            echo = decay * echo + share * frame
            frame += echo * random.exponential(size=len(frame))
    # The spectra are emphasised, but noise is added before that, at its usual measure.
    emphasis = np.abs(1 - features.EMPHASIS * np.exp(-2j * np.pi * features.HERTZ / features.RATE))
    speech = (clean.power[clean.is_speech] / emphasis**2)[:, 2:].mean()
    colour = (features.HERTZ + 100) ** random.uniform(-1.5, 0.2)
    level = speech / colour.mean() * 10 ** (-random.uniform(*noise_below_db) / 10)
    power += random.exponential(size=power.shape) * emphasis**2 * colour * level
    if random.random() < 0.2:
        power[:, random.uniform(3400, 6000) < features.HERTZ] = 0
    return replace(clean, power=power, warp=round(clean.warp * random.uniform(0.94, 1.06), 2))
