"""A sentence as the kernel takes it."""

from array import array
from collections.abc import Callable
from itertools import chain
from typing import NamedTuple

from ...errors import InputError
from ...utterance.schema import PAUSE, Sentence, Word
from . import _kernel
from .targets import Sounds

# The tracks are the parameters from the first formant up to those of the speaker.
_FIRST_TRACK, _AFTER_TRACKS = "f1", "middle_hz"


class Score(NamedTuple):
    """The first arguments of the kernel's functions; _kernel.pyi describes them."""

    sounds: bytes
    timings: "array[float]"
    f0: "array[float]"
    overlays: "array[float]"
    start_ms: float

    def frames(self, step_ms: float, count: int) -> list["array[float]"]:
        """The tracks and then f0, at times from start_ms on. Levels are amplitudes."""
        numbers = array("f", _kernel.tracks(*self, step_ms, count))
        width = len(numbers) // max(count, 1)
        return [numbers[n * width : (n + 1) * width] for n in range(count)]


def track_names(sounds: Sounds) -> list[str]:
    return list(sounds.columns)[sounds.columns[_FIRST_TRACK] : sounds.columns[_AFTER_TRACKS]]


def plain_score(sentence: Sentence, sounds_for: Callable[[Word], Sounds]) -> tuple[Score, bool]:
    """The score without overlays, and whether any phone asks for some."""
    if not sentence["f0"]:
        raise InputError("a sentence cannot be spoken without any f0")
    packed: list[bytes] = []
    timings: list[float] = []
    now = sentence["start_ms"]
    controlled = False
    for word in sentence["words"]:
        sounds = sounds_for(word)
        for syllable in word["syllables"]:
            for phone in syllable["phones"]:
                begins, lasts = phone["start_ms"], phone["duration_ms"]
                if begins > now:
                    packed.append(sounds[PAUSE,])
                    timings += now, begins - now, 0
                packed.append(sounds[phone["ipa"], *phone.get("allophone", ())])
                timings += begins, lasts, phone.get("gain_db", 0) + phone.get("prominence_db", 0)
                now = begins + lasts
                if "controls" in phone:
                    controlled = True
    packed.append(sounds[PAUSE,])
    timings += now, sentence["end_ms"] - now, 0
    f0 = array("d", chain.from_iterable(sentence["f0"]))
    score = Score(b"".join(packed), array("d", timings), f0, array("d"), sentence["start_ms"])
    return score, controlled
