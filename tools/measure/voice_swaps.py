"""Copies a speaker's sentences with one part at a time taken from our voice.

python -m tools.measure.voice_swaps DATA/recordings/en-bdl OUT [--voice V] [--count N]

Writes a folder of WAV files for each part, to be rated by listeners or a predictor. The part that
loses most against the folder `nothing` is the one to mend. Both sounds go through the WORLD
vocoder, and ours has the speaker's durations and pitch. The sentences are the held-out ones.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyworld
import soundfile
from scipy.ndimage import gaussian_filter1d

from genie_prosody.sound.synth.targets import Sounds, sounds_of

from ..fit.corpus import split
from ..fit.voice import speech
from ..fit.voice.acoustic_tables import Array
from ..fit.voice.speech import RATE, Line
from .voice import copied, envelope

BANDS = {"below_1_kHz": (0, 1000), "1_to_4_kHz": (1000, 4000), "above_4_kHz": (4000, RATE)}
# Frames within so much of the loudest, as a natural log of power, are vowels and sonorants.
LOUD_RANGE = 5


def swapped(line: Line, sounds: Sounds) -> Iterator[tuple[str, Array]]:
    recording = line.recording
    assert recording is not None
    copy, sound = copied(line, sounds)
    sound = np.pad(sound, (0, len(recording)))[: len(recording)]
    f0, times = pyworld.harvest(recording, RATE, 60, 400)
    our_f0 = np.interp(1000 * times, *copy.f0.T)
    theirs, ours = envelope(recording, f0, times), envelope(sound, our_f0, times)
    source = f0, pyworld.d4c(recording, f0, times, RATE)
    our_source = our_f0, pyworld.d4c(sound, our_f0, times, RATE)

    def spoken(share: Array | float, f0: Array, noise: Array) -> Array:
        mixed = np.exp(share * ours + (1 - share) * theirs)
        return np.asarray(pyworld.synthesize(f0, np.ascontiguousarray(mixed), noise, RATE))

    level = np.log(np.exp(theirs).sum(axis=1, keepdims=True))
    loud = gaussian_filter1d(1.0 * (level > level.max() - LOUD_RANGE), 1, axis=0)
    hz = np.linspace(0, RATE / 2, theirs.shape[1])
    yield "recording", recording
    yield "nothing", spoken(0, *source)
    yield "source", spoken(0, *our_source)
    yield "quiet_frames", spoken(1 - loud, *source)
    yield "loud_frames", spoken(loud, *source)
    for name, (lowest, highest) in BANDS.items():
        yield name, spoken(gaussian_filter1d(1.0 * (hz >= lowest) * (hz < highest), 8), *source)
    yield "envelope", spoken(1, *source)
    yield "everything", sound


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("speaker", type=Path, help="a folder LANG-NAME with text.tsv")
    parser.add_argument("out", type=Path)
    parser.add_argument("--voice", default="male")
    parser.add_argument("--count", type=int, default=8)
    args = parser.parse_args()
    sounds = sounds_of(args.speaker.name.split("-")[0], args.voice)
    rows = split(speech.transcripts(args.speaker))[1][: args.count]
    for (name, _), line in zip(rows, speech.recorded(args.speaker, rows), strict=True):
        for part, sound in swapped(line, sounds):
            (args.out / part).mkdir(parents=True, exist_ok=True)
            soundfile.write(args.out / part / f"{name}.wav", 0.7 * sound / abs(sound).max(), RATE)


if __name__ == "__main__":
    main()
