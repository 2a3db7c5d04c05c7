"""Dragging the curve. Each syllable has a handle, and so has the end of each word."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from ...bridge.inventory import inventory
from ...utterance.schema import Curve, Phone, Word, phones_of
from ...utterance.timeline import curve_value, tidied
from ...utterance.validation import HIGHEST_HZ, LOWEST_HZ

MOST_SEMITONES = 36
# A bend fades out towards the next handle, and at the latest after so long.
_REACH_MS = 300
_STEP_MS = 10
_LEAST_GAP_MS = 25


class Place(NamedTuple):
    """The end of a word counts as the syllable after its last."""

    word: int
    syllable: int


def handles(words: list[Word], bent: Mapping[Place, float]) -> Iterator[tuple[Place, float]]:
    """With their times. A word's end has one if it ends a phrase, or has been bent."""
    for number, word in enumerate(words):
        middles = [_middle(syllable["phones"]) for syllable in word["syllables"]]
        yield from ((Place(number, own), ms) for own, ms in enumerate(middles))
        end = Place(number, len(middles))
        if word["break"] >= 3 or word is words[-1] or end in bent:
            voiced = [p for p in phones_of(word) if p["ipa"] not in inventory().voiceless]
            ms = max((p["start_ms"] + p["duration_ms"] for p in voiced), default=0)
            if ms - middles[-1] >= _LEAST_GAP_MS or end in bent:
                yield end, max(ms, middles[-1] + 1)


def bent_curve(words: list[Word], curve: Curve, bends: Mapping[Place, float]) -> Curve:
    """Each handle is so many semitones higher, and all others stay where they were."""
    knots = [(ms, bends.get(place, 0)) for place, ms in handles(words, bends)]
    knots = [(knots[0][0] - _REACH_MS, 0), *knots, (knots[-1][0] + _REACH_MS, 0)]
    lift: Curve = []
    for (start, first), (end, last) in pairwise(knots):
        reach = min(end - start, _REACH_MS)
        steps = math.ceil((end - start) / _STEP_MS) if first or last else 1
        for ms in (start + (end - start) * step / steps for step in range(steps)):
            lift.append([ms, first * _fading(ms - start, reach) + last * _fading(end - ms, reach)])
    lift.append(list(knots[-1]))
    times = sorted({ms for ms, _ in [*curve, *lift] if curve[0][0] <= ms <= curve[-1][0]})
    moved = ((ms, curve_value(curve, ms) * 2 ** (curve_value(lift, ms) / 12)) for ms in times)
    return tidied([[ms, min(max(hz, LOWEST_HZ), HIGHEST_HZ)] for ms, hz in moved])


def _fading(ms: float, reach: float) -> float:
    return (1 + math.cos(math.pi * min(ms / reach, 1))) / 2


def _middle(phones: list[Phone]) -> float:
    vowel = next((phone for phone in phones if phone["ipa"] in inventory().vowels), phones[-1])
    return vowel["start_ms"] + vowel["duration_ms"] / 2
