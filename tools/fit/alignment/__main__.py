"""Fits the aligner's phone models on recordings with their texts, and no other labels.

python -m tools.fit.alignment FOLDER...    writes dictionaries/fitted/alignment/

A folder is named LANG-SPEAKER, and holds text.tsv and the sound files.
"""

import argparse
from collections.abc import Iterator
from itertools import groupby, islice
from pathlib import Path
from statistics import median_low

import numpy as np

from genie_prosody.sound.recording.arrays import Floats
from genie_prosody.sound.recording.phone_models import PhoneModels
from genie_prosody.sound.recording.search import best_warp

from .estimation import estimated
from .readings import Reading, reading, recorded, spoiled

TARGET = Path(__file__).parents[3] / "dictionaries" / "fitted" / "alignment"
AXES = 32
# Models that know their neighbours let the boundaries drift, so they come last and only once.
PLAIN_ROUNDS = [8, 10, 12, 16, 20, 24, AXES, AXES]
HEAD = """:- encoding(utf8).
:- module(genie_alignment_{room}, []).

/** <module> How phones sound to the aligner, in a {room} room

Written by `python -m tools.fit.alignment FOLDER...`, from the speakers
{speakers}.
docs/developing/aligner.md explains the facts.
*/
"""


def fitted(readings: list[Reading]) -> dict[str, PhoneModels]:
    for number, axes in enumerate(PLAIN_ROUNDS):
        models = estimated(readings, axes, coloured=False)
        if number in (2, 4, 6):
            _choose_warps(readings, models)
        for one in readings:
            _relabel(one, models)
    random = np.random.default_rng(0)
    quiet, noisy = ([spoiled(one, db, random) for one in readings] for db in ((24, 60), (4, 26)))
    return {
        "quiet": estimated(readings + quiet, AXES, coloured=True),
        "noisy": estimated(noisy, AXES, coloured=True),
    }


def _choose_warps(readings: list[Reading], models: PhoneModels) -> None:
    for speaker, group in groupby(readings, lambda one: one.speaker):
        own = list(group)
        warp = median_low(
            best_warp(one.power, one.labels, models.of(one.states), models) for one in own[:20]
        )
        print(f"{speaker}: warp {warp}", flush=True)
        for one in own:
            one.warp = warp


def _relabel(one: Reading, models: PhoneModels) -> None:
    frames = models.frames(one.cepstra())
    sounds = models.of(one.network.states)
    if path := one.network.best_path(frames, sounds, models.pauses.best_scores(frames)):
        one.states, one.labels = one.network.states, path.states


def facts(models: PhoneModels) -> Iterator[str]:
    def row(numbers: Floats, places: int = 2) -> str:
        return f"[{','.join(f'{round(float(number), places) + 0:g}' for number in numbers)}]"

    yield from (f"projection({row(axis, 3)})." for axis in models.projection)
    yield from (f"trait_sound('{name}', {row(sound)})." for name, sound in models.traits.items())
    yield from (f"spread('{name}', {row(own)})." for name, own in models.spreads.items())
    for means, variances in zip(*models.pauses, strict=True):
        yield f"pause_sound({row(means)}, {row(variances)})."


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--sentences", type=int, default=300, help="at most, from each folder")
    args = parser.parse_args()
    readings = [
        reading(folder.name, sound, text)
        for folder in args.folders
        for sound, text in islice(recorded(folder), args.sentences)
    ]
    speakers = ", ".join(dict.fromkeys(one.speaker for one in readings))
    for room, models in fitted(readings).items():
        lines = [HEAD.format(room=room, speakers=speakers), *facts(models), ""]
        (TARGET / f"{room}.pl").write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
