"""A sentence in another engine's symbols, each with its part of the f0 curve."""

from collections.abc import Iterator
from typing import NamedTuple

from .. import bridge
from ..utterance.schema import PAUSE, Sentence
from ..utterance.timeline import points_between, segments


class Sound(NamedTuple):
    symbol: str
    start_ms: int
    duration_ms: int
    targets: list[list[float]]
    """[ms from the sound's start, Hz]"""


def sounds(sentence: Sentence, voice: str) -> Iterator[Sound]:
    """Each point of the curve goes to one sound: at a boundary, to the one that ends there."""
    clock = sentence["start_ms"]
    for symbol, ms in bridge.ask("symbols", {"voice": voice, "phones": _rows(sentence)}):
        points = points_between(sentence["f0"], clock, clock + ms)
        if clock > sentence["start_ms"]:
            points = [point for point in points if point[0] > clock]
        yield Sound(symbol, clock, ms, [[time - clock, hz] for time, hz in points])
        clock += ms


def _rows(sentence: Sentence) -> list[tuple[str, str, int, int]]:
    places = (
        ("none" if inner else "syllable" if later else "word", syllable["stress"])
        for word in sentence["words"]
        for later, syllable in enumerate(word["syllables"])
        for inner in range(len(syllable["phones"]))
    )
    rows = []
    for phone in segments(sentence):
        edge, stress = ("none", 0) if phone["ipa"] == PAUSE else next(places)
        rows.append((phone["ipa"], edge, stress, phone["duration_ms"]))
    return rows
