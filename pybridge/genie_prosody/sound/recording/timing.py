"""Copies of planned words that have a recording's times."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from ...utterance.schema import Phone, Word, f0_for, phones_of, word_end, word_start
from .arrays import Indices
from .features import FRAME_MS
from .network import NO_PHONE

Span = tuple[int, int]

# The plan's reasons for these no longer hold.
_MEASURED = ("duration:", "pause_ms:", "pitch:", "range:", "volume:")
_PREDICTED = "labels: predicted from the text, not observed"


def phone_spans(phones: Indices, first_ms: int = 0) -> list[Span]:
    """From the phone of each frame to the times of each phone."""
    frames = np.flatnonzero(phones != NO_PHONE)
    _, places, counts = np.unique(phones[frames], return_index=True, return_counts=True)
    starts = first_ms + FRAME_MS * frames[places]
    return list(zip(starts.tolist(), (starts + FRAME_MS * counts).tolist(), strict=True))


def measured_phone(ipa: str, span: Span) -> Phone:
    start, end = span
    return Phone(ipa=ipa, start_ms=start, duration_ms=end - start, why=["duration: measured"])


def timed(words: Sequence[Word], spans: Iterable[Span]) -> list[Word]:
    """There is a span for each phone."""
    times = iter(spans)

    def retimed(planned: Phone) -> Phone:
        phone = measured_phone(planned["ipa"], next(times))
        if "allophone" in planned:
            phone["allophone"] = list(planned["allophone"])
        return phone

    copies = [word.copy() for word in words]
    for word in copies:
        word["syllables"] = [
            {"stress": one["stress"], "phones": list(map(retimed, one["phones"]))}
            for one in word["syllables"]
        ]
    return copies


def finish(words: list[Word], duration_ms: int) -> None:
    """Gives timed words their pauses, and says what in them was not measured."""
    for word, resumes in zip(words, [*map(word_start, words[1:]), duration_ms], strict=True):
        word["pause_ms"] = resumes - word_end(word)
        kept = [why for why in word["why"] if not why.startswith((*_MEASURED, _PREDICTED))]
        word["why"] = [*kept, _PREDICTED]
        word["f0_for"] = f0_for(word)
        word["span"] = list(word["span"])
        phones = list(phones_of(word))
        for phone in phones:
            phone["recorded_ms"] = [phone["start_ms"], phone["start_ms"] + phone["duration_ms"]]
        for phone, following in pairwise(phones):
            if gap := following["start_ms"] - phone["recorded_ms"][1]:
                phone["pause_ms"] = gap


def remembered_spans(words: Sequence[Word], duration_ms: int) -> list[Span] | None:
    """Where the phones of an aligned utterance were found, unless an edit has muddled that."""
    spans, clock = [], 0
    for phone in (phone for word in words for phone in phones_of(word)):
        match phone.get("recorded_ms"):
            case [int(start), int(end)] if clock <= start < end <= duration_ms:
                spans.append((start, end))
                clock = end
            case _:
                return None
    return spans
