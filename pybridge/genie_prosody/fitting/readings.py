"""What a speaker did with a sentence, as far as a fit needs to know."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ..bridge.inventory import inventory
from ..sound.recording.aligning import Aligned
from ..utterance.schema import Curve, Phone, phones_of
from ..utterance.timeline import curve_value, points_between

# Where in each vowel pitch is compared.
SHARES = (0.25, 0.75)
# A vowel has no pitch of its own where the nearest measured point is further off.
_NEAR_MS = 10


class Heard(NamedTuple):
    """`hz` has the pitch at SHARES of a vowel, or None where there was none."""

    ipa: str
    ms: float
    hz: tuple[float | None, ...] = ()
    pause_ms: float = 0


class Reading(NamedTuple):
    text: str
    phones: list[Heard]

    @property
    def ms(self) -> float:
        return sum(phone.ms + phone.pause_ms for phone in self.phones)


def readings_of(aligned: Aligned) -> Iterator[Reading]:
    """One for each sentence. The last has no pause after it, since a recording is cut at will."""
    text = aligned.plan.text
    sentences = [list(words) for _, words in groupby(aligned.words, lambda word: word["sentence"])]
    # A sentence begins with the marks before its first word.
    cuts = [_token_start(text, words[0]["span"][0]) for words in sentences[1:]]
    phones = [phone for word in aligned.words for phone in phones_of(word)]
    heard = map(_heard, phones, [*phones[1:], None], [aligned.points] * len(phones))
    for words, start, end in zip(sentences, [0, *cuts], [*cuts, len(text)], strict=True):
        own = [next(heard) for word in words for _ in phones_of(word)]
        yield Reading(text[start:end].strip(), own)


def _token_start(text: str, position: int) -> int:
    while position and not (text[position - 1].isspace() or text[position - 1].isalnum()):
        position -= 1
    return position


def _heard(phone: Phone, following: Phone | None, points: Curve) -> Heard:
    start, ms = phone["start_ms"], phone["duration_ms"]
    times = [start + share * ms for share in SHARES if phone["ipa"] in inventory().vowels]
    hz = tuple(
        curve_value(points, time)
        if points_between(points, time - _NEAR_MS, time + _NEAR_MS)
        else None
        for time in times
    )
    return Heard(phone["ipa"], ms, hz, following["start_ms"] - start - ms if following else 0)
