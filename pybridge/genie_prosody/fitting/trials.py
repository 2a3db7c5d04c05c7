"""Plans in a style, beside what the speaker did."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .. import bridge
from ..inputs.options import Options, for_prolog
from ..sound.recording.arrays import Floats
from ..sound.recording.pairing import Pairs, paired
from .facts import Style
from .readings import SHARES, Reading

# A straight line through fewer points leaves nothing to compare.
_FEWEST_POINTS = 3


class Pause(NamedTuple):
    fact: str
    planned_ms: float
    heard_ms: float


class Trial(NamedTuple):
    """One text. `pitch` is in semitones: the speaker's column, then one for each variant."""

    planned_ms: Floats
    heard_ms: Floats
    length_facts: list[list[str]]
    pauses: list[Pause]
    times: Floats
    pitch: Floats

    @property
    def shape(self) -> Floats:
        """The pitch less its straight line, which declination alone cannot match."""
        return self.centred - np.outer(self.times - self.times.mean(), self.slopes)

    @property
    def centred(self) -> Floats:
        return np.asarray(self.pitch - self.pitch.mean(axis=0))

    @property
    def slopes(self) -> Floats:
        times = self.times - self.times.mean()
        return np.asarray(times @ self.pitch / (times @ times))

    @property
    def has_pitch(self) -> bool:
        return len(self.times) >= _FEWEST_POINTS


class Trier:
    """Plans readings' texts with some options, and calls `step` after each."""

    def __init__(self, options: Options, step: Callable[[], None] = lambda: None) -> None:
        self._options, self._step = options, step

    def __call__(
        self, readings: Sequence[Reading], style: Style, variants: Sequence[Style] = ({},)
    ) -> list[Trial]:
        return [self._trial(reading, style, variants) for reading in readings]

    def _trial(self, reading: Reading, style: Style, variants: Sequence[Style]) -> Trial:
        arguments = {
            "text": reading.text,
            "options": for_prolog(self._options),
            "style": _rows(style),
            "variants": list(map(_rows, variants)),
            "shares": list(SHARES),
        }
        answer = bridge.ask("style_trial", arguments)
        self._step()
        phones, heard = answer["phones"], reading.phones
        pairs = _paired(tuple(row[0] for row in phones), tuple(phone.ipa for phone in heard))
        vowel_number = np.cumsum([row[3] for row in phones]) - 1
        points = [
            (
                phones[ours][1] + share * phones[ours][2],
                hz,
                *(row[vowel_number[ours] * len(SHARES) + place] for row in answer["pitch"]),
            )
            for ours, theirs in pairs
            if phones[ours][3]
            for place, (share, hz) in enumerate(zip(SHARES, heard[theirs].hz, strict=False))
            if hz
        ]
        table = np.array(points, float).reshape(-1, 2 + len(variants))
        partner = dict(pairs)
        return Trial(
            np.array([phones[ours][2] for ours, _ in pairs], float),
            np.array([heard[theirs].ms for _, theirs in pairs], float),
            [phones[ours][4] for ours, _ in pairs],
            [
                Pause(fact, ms, heard[partner[before]].pause_ms)
                for before, fact, ms in answer["pauses"]
                if before in partner and (before < len(phones) - 1 or heard[-1].pause_ms)
            ],
            table[:, 0],
            12 * np.log2(table[:, 1:]),
        )


def _rows(style: Style) -> list[list[object]]:
    return [[name, float(value)] for name, value in style.items()]


@lru_cache(maxsize=4096)
def _paired(ours: tuple[str, ...], theirs: tuple[str, ...]) -> Pairs:
    return paired(ours, theirs)[0]
