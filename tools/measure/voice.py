"""Measures a speaker's phones beside ours, spoken with the speaker's durations and pitch.

python -m tools.measure.voice DATA/recordings/en-bdl [--voice V] [--copy N OUT.png]

Prints medians, as speaker/ours: the level below the loud frames, Praat's formants and first
bandwidth for sonorants, the spectrum's centre for obstruents, and the voice onset time of
voiceless stops before a vowel. Then comes the relief of the vowels: how many dB their spectral
envelope departs from its broad shape, which says how sharp the formants are. --copy draws both
spectrograms of sentence N and writes our sound beside the picture, which tells a fault of the
synthesizer from a fault of the plan.
"""

import argparse
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import parselmouth
import pyworld
from matplotlib.figure import Figure
from scipy.ndimage import gaussian_filter1d

from genie_prosody.bridge.inventory import inventory
from genie_prosody.sound.synth.targets import Sounds, sounds_of
from genie_prosody.utterance.schema import PAUSE

from ..fit.voice import speech
from ..fit.voice.acoustic_tables import Array, Tables
from ..fit.voice.speech import BIN_HZ, RATE, Line

MEASURES = ("dB", "F1", "F2", "F3", "B1", "centre", "VOT")
FEWEST_EXAMPLES = 8
RELIEF_EDGES_HZ = (150, 1000, 2500, 4500, 6900)
BROAD_HZ = 400


def copied(line: Line, sounds: Sounds) -> tuple[Line, Array]:
    """The line with its recording's durations and pitch, and our sound for it."""
    assert line.recording is not None
    packed = b"".join(sounds[key] for key in line.keys)
    copy = speech.with_its_pitch(line)
    copy = replace(copy, ms=speech.aligned(line, speech.spoken(copy, packed), line.recording))
    return copy, speech.spoken(copy, packed)


def measures(line: Line, sound: Array, facts: Tables) -> Iterator[tuple[str, str, float]]:
    praat = parselmouth.Sound(sound, RATE)
    formants = praat.to_formant_burg(maximum_formant=5000 if line.f0[:, 1].mean() < 160 else 5500)
    power = speech.spectra(sound, RATE // 1000)
    loud = np.percentile(power.sum(axis=1), 90)
    edges = line.edges.astype(int)
    for (ipa, *_), (following, *_), start, end in zip(
        line.keys, line.keys[1:], edges, edges[1:], strict=False
    ):
        if ipa == PAUSE or end - start < 30:
            continue
        middle, quarter = (start + end) / 2000, (end - start) // 4
        is_stop = facts.parts[facts.phones.index(ipa)][0] == "closure"
        spectrum = power[start + quarter : end if is_stop else end - quarter].mean(axis=0)
        yield ipa, "dB", 10 * np.log10(spectrum.sum() / loud + 1e-9)
        if facts.highest(ipa, "a6"):
            yield ipa, "centre", np.average(BIN_HZ[20:], weights=spectrum[20:] + 1e-12)
        else:
            for number in (1, 2, 3):
                yield ipa, f"F{number}", formants.get_value_at_time(number, middle)
            yield ipa, "B1", formants.get_bandwidth_at_time(1, middle)
        if is_stop and not facts.highest(ipa, "voicing") and facts.highest(following, "voicing"):
            yield ipa, "VOT", onset_time(power[start + quarter : end + 30])


def onset_time(power: Array) -> float:
    """Ms from the steepest rise above 1.5 kHz until the band below 400 Hz is nearly at its top."""
    voice = power[:, BIN_HZ < 400].sum(axis=1)
    onset = int(np.flatnonzero(voice <= max(voice[-20:].max() / 10, voice.min()))[-1])
    high = np.log(power[: max(onset, 8), BIN_HZ > 1500].sum(axis=1) + 1e-3)
    return onset - int(np.argmax(high[6:] - high[:-6])) - 10


def envelope(sound: Array, f0: Array, seconds: Array) -> Array:
    """The natural log of the power, by time and frequency, without the harmonics."""
    return np.asarray(np.log(pyworld.cheaptrick(sound.copy(), f0, seconds, RATE) + 1e-9))


def relief(line: Line, sound: Array) -> list[Array]:
    """For each long vowel, a standard deviation in each band."""
    middles = np.array(
        [
            start + ms / 2
            for (ipa, *_), start, ms in zip(line.keys, line.edges, line.ms, strict=False)
            if ms > 70 and ipa in inventory().vowels
        ]
    )
    db = 10 / np.log(10) * envelope(sound, np.interp(middles, *line.f0.T), middles / 1000)
    step = RATE / 2 / (db.shape[1] - 1)
    detail = db - gaussian_filter1d(db, BROAD_HZ / step, axis=1)
    bands = np.split(detail, [round(hz / step) for hz in RELIEF_EDGES_HZ], axis=1)[1:-1]
    return list(np.array([band.std(axis=1) for band in bands]).T)


def table(lines: list[Line], sounds: Sounds, facts: Tables) -> None:
    found: dict[tuple[str, str, int], list[float]] = defaultdict(list)
    reliefs: tuple[list[Array], list[Array]] = [], []
    for line in lines:
        copy, ours = copied(line, sounds)
        assert line.recording is not None
        for side, sound in enumerate((line.recording, ours)):
            reliefs[side].extend(relief(copy, sound))
            for ipa, name, value in measures(copy, sound, facts):
                found[ipa, name, side].append(value)
    print("    " + "".join(f"{name:>11}" for name in MEASURES))
    for ipa in facts.phones:
        if len(found[ipa, "dB", 0]) >= FEWEST_EXAMPLES:
            pairs = ([found[ipa, name, side] for side in (0, 1)] for name in MEASURES)
            cells = ("/".join(f"{np.nanmedian(side):.0f}" for side in p if side) for p in pairs)
            print(f"{ipa:4}" + "".join(f"{cell:>11}" for cell in cells))
    for top, *sides in zip(RELIEF_EDGES_HZ[1:], *np.mean(reliefs, axis=1), strict=True):
        print(f"relief up to {top} Hz:", "/".join(f"{db:.1f}" for db in sides))


def draw(line: Line, sounds: Sounds, path: Path) -> None:
    copy, ours = copied(line, sounds)
    assert line.recording is not None
    parselmouth.Sound(ours, RATE).save(str(path.with_suffix(".wav")), "WAV")
    figure = Figure((16, 8), layout="tight")
    for axes, sound in zip(figure.subplots(2), (line.recording, ours), strict=True):
        wide = parselmouth.Sound(sound, RATE).to_spectrogram(maximum_frequency=RATE / 2)
        db = 10 * np.log10(wide.values + 1e-20)
        axes.pcolormesh(1000 * wide.xs(), wide.ys(), db, vmin=db.max() - 65, cmap="gray_r")
        axes.set_xticks(copy.edges[:-1], [key[0] for key in copy.keys], ha="left")
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("speaker", type=Path, help="a folder LANG-NAME with text.tsv")
    parser.add_argument("--voice", default="male")
    parser.add_argument("--copy", nargs=2, metavar=("N", "OUT.png"))
    args = parser.parse_args()
    lang = args.speaker.name.split("-")[0]
    lines, sounds = (
        speech.recorded(args.speaker, speech.transcripts(args.speaker)),
        sounds_of(lang, args.voice),
    )
    if args.copy:
        draw(lines[int(args.copy[0])], sounds, Path(args.copy[1]))
    else:
        table(lines, sounds, Tables(lang))


if __name__ == "__main__":
    main()
