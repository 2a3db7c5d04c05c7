"""Fits a language's acoustic facts by analysis by synthesis, and stores them.

python -m tools.fit.voice DATA LANG [--listener MODEL]

DATA holds recordings/LANG-SPEAKER/ and listen.LANG.txt. The fit starts from dictionaries/acoustics,
and a prior keeps it near that; it never reads its own results. Each step moves our spectrogram
towards a speaker's. With --listener it also makes the sentences easier for a Whisper model to
understand, at varied rates, pitches and voices and in noise. The held-out fifth of the sentences
and of the recordings is never used.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..corpus import items, split
from . import model, speech
from .acoustic_tables import VOICE_FACTS, Array, Tables, read_voice
from .listener import Listener
from .model import Numbers
from .speech import SAMPLES_PER_MS, Line
from .twin import FRAMES, WINDOW_MS

VOICES = ["male", "female"]
# The speakers whom our two voices follow. Any other gets a voice that is not stored.
MODELS = {"en-bdl": "male", "en-slt": "female"}
FEWEST_EXAMPLES = 12
ALIGN_EVERY = 100
# Numbers with a slope below this say little, and move slowly.
FAINT_SLOPE = 0.01
UNVARIED = np.zeros(len(VOICE_FACTS))


class Speaker:
    def __init__(self, number: int, lines: list[Line]) -> None:
        self.number = number
        self.plans = [line for line in lines if _fits([line]) and _recorded_ms(line) < WINDOW_MS]
        self.lines = [speech.with_its_pitch(line) for line in self.plans]
        sounds = speech.joined(self.plans).recording
        assert sounds is not None
        bands = speech.spectra(sounds) @ speech.mel_bands(48)
        mean = bands.mean(axis=0)
        self.usual = mean, np.percentile(bands, 5, axis=0) + 1e-5 * mean

    def align(self, facts: Tables, numbers: Numbers, again: bool) -> None:
        """Again starts from between the plan's durations and those found before."""
        for place, (plan, line) in enumerate(zip(self.plans, self.lines, strict=True)):
            assert line.recording is not None
            ms = np.sqrt(plan.ms * np.maximum(line.ms, 20)) if again else plan.ms.copy()
            ms *= min(1, 0.99 * WINDOW_MS / ms.sum())
            guess = replace(line, ms=ms)
            ours = model.window(facts, numbers, guess, self.number, UNVARIED).ours
            found = speech.aligned(guess, ours[: int(ms.sum() * SAMPLES_PER_MS)], line.recording)
            sound = np.pad(line.recording, (0, 80))[: int(found.sum() * SAMPLES_PER_MS)]
            self.lines[place] = replace(line, ms=found, recording=sound)


def _recorded_ms(line: Line) -> float:
    return 0 if line.recording is None else len(line.recording) / SAMPLES_PER_MS + 10


def _fits(lines: list[Line]) -> bool:
    ms, phones = sum(line.ms.sum() for line in lines), sum(len(line.keys) for line in lines)
    return ms <= WINDOW_MS and phones < model.PHONES


def packed(lines: list[Line], random: np.random.Generator) -> Line:
    """Random lines, joined to fill a window."""
    chosen: list[Line] = []
    for number in random.permutation(len(lines))[:12]:
        if _fits([*chosen, lines[number]]):
            chosen.append(lines[number])
    return speech.joined(chosen)


def varied(line: Line, pitch: float, random: np.random.Generator) -> Line:
    slower = random.uniform(0.88, 1.05)
    ms = line.ms * slower * np.exp(random.normal(0, 0.1, len(line.ms)))
    times = np.interp(line.f0[:, 0], line.edges, np.concatenate([[0], np.cumsum(ms)]))
    hz = (line.f0[:, 1] / 110) ** random.uniform(0.8, 1.5) * pitch * random.uniform(0.88, 1.15)
    return replace(line, ms=ms, f0=np.column_stack([times, hz]))


def background(random: np.random.Generator) -> Array:
    """The spectra of pink noise, from inaudible to about 20 dB below the speech."""
    level = speech.LOUD_POWER * 10 ** (random.uniform(-77, -27) / 10)
    shape = 1 / (1 + speech.BIN_HZ / 500)
    return random.exponential(level * shape / shape.sum(), (FRAMES, len(shape)))


class Fit:
    def __init__(self, data: Path, lang: str, prosody: str | None, listener: Path | None) -> None:
        self.random = np.random.default_rng(0)
        self.facts = Tables(lang)
        texts, held_out = split(items(data / f"listen.{lang}.txt"))
        self.speakers = []
        voices = [read_voice(name) for name in VOICES]
        for folder in sorted((data / "recordings").glob(f"{lang}-*")):
            if folder.name not in MODELS:
                voices.append(read_voice("female"))
            number = VOICES.index(MODELS[folder.name]) if folder.name in MODELS else len(voices) - 1
            rows = [row for row in split(speech.transcripts(folder))[0] if row[1] not in held_out]
            self.speakers.append(Speaker(number, speech.recorded(folder, rows, prosody)))
        self.listener = Listener(listener, lang) if listener else None
        self.lines = [speech.planned(text, lang, prosody) for text in texts] if listener else []
        self.start = {
            "rows": self.facts.rows,
            "female": np.zeros(self.facts.rows.shape),
            "amounts": self.facts.amounts,
            "voices": np.array(voices),
            "channels": np.zeros((len(voices), model.CHANNEL_TERMS)),
        }
        self.numbers = self.start
        lines = self.lines + [line for speaker in self.speakers for line in speaker.lines]
        counts = Counter(key[0] for line in lines for key in line.keys)
        common = np.array([counts[ipa] >= FEWEST_EXAMPLES for ipa in self.facts.phones])
        self.spreads = model.spreads(self.facts, self.start)
        self.has_woman = any(one.number == VOICES.index("female") for one in self.speakers)
        self.spreads["rows"] *= common[:, None, None]
        self.spreads["female"] *= common[:, None, None] * self.has_woman
        self.spreads["voices"][: len(VOICES)] = 0

    def likeness(self, speaker: Speaker) -> tuple[float, Numbers]:
        line = packed(speaker.lines, self.random)
        assert line.recording is not None
        window = model.window(self.facts, self.numbers, line, speaker.number, UNVARIED)
        return model.distance(self.numbers, window, line.recording, speaker.usual)

    def clarity(self, step: int, listener: Listener) -> tuple[float, Numbers]:
        voice = int(step % 3 == 2)
        pitch = self.start["voices"][voice, 0]
        some = self.random.choice(len(self.lines), 12, replace=False)
        line = packed([varied(self.lines[n], pitch, self.random) for n in some], self.random)
        variation = self.random.normal(0, 0.3, len(VOICE_FACTS))
        window = model.window(self.facts, self.numbers, line, voice, variation)
        return model.surprise(self.numbers, window, background(self.random), listener, line.text)

    def run(self, steps: int, pace: float, likeness: float, prior: float) -> Iterator[list[float]]:
        """Adam, in units of each number's spread. Yields each step's losses."""
        moved, mean, square = (
            {name: np.zeros(values.shape) for name, values in self.start.items()} for _ in range(3)
        )
        for step in range(steps):
            if step % ALIGN_EVERY == 0:
                for speaker in self.speakers:
                    speaker.align(self.facts, self.numbers, step > 0)
            terms = [(likeness / len(self.speakers), *self.likeness(one)) for one in self.speakers]
            if self.listener:
                terms.append((1, *self.clarity(step, self.listener)))
            for name, spread in self.spreads.items():
                slope = sum(weight * np.asarray(slopes[name]) for weight, _, slopes in terms)
                slope = slope * spread + prior * moved[name]
                usual = np.sqrt(square[name] / (1 - 0.99 ** max(step, 1))) + FAINT_SLOPE
                slope = np.clip(slope, -5 * usual, 5 * usual) if step > 20 else slope
                mean[name] += 0.1 * (slope - mean[name])
                square[name] += 0.01 * (slope**2 - square[name])
                usual = np.sqrt(square[name] / (1 - 0.99 ** (step + 1))) + FAINT_SLOPE
                moved[name] -= pace * min(1, 2 - 2 * step / steps) * mean[name] / usual
            self.numbers = model.bounded(
                self.facts, {n: self.start[n] + self.spreads[n] * moved[n] for n in moved}
            )
            yield [loss for _, loss, _ in terms]

    def store(self) -> None:
        self.facts.write(self.numbers["rows"], self.numbers["amounts"])
        if self.has_woman:
            self.facts.write_female(self.numbers["female"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("lang")
    parser.add_argument("--model", help="the model that plans the sentences")
    parser.add_argument("--listener", type=Path, help="a Whisper model for CTranslate2")
    parser.add_argument("--steps", type=int, default=200)
    parser.add_argument("--pace", type=float, default=0.06, help="the size of a step")
    parser.add_argument("--likeness", type=float, default=0.05, help="the recordings' weight")
    parser.add_argument("--prior", type=float, default=0.01, help="the prior's weight")
    args = parser.parse_args()
    fit = Fit(args.data, args.lang, args.model, args.listener)
    losses = []
    for step, loss in enumerate(fit.run(args.steps, args.pace, args.likeness, args.prior), 1):
        losses.append(loss)
        if step % 25 == 0:
            print(step, *np.mean(losses[-25:], axis=0).round(2), flush=True)
    fit.store()


if __name__ == "__main__":
    main()
