"""Measures an alignment for prolog/genie/recording/doubts.pl, and words its verdicts."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ... import bridge
from ...bridge.inventory import inventory
from ...errors import InputError
from ...utterance.schema import Word, phones_of, word_end, word_start
from .arrays import Floats
from .features import FRAME_MS
from .recording import Recording

# A voice may trail into a pause for so long.
_EDGE_MS = 40
# A sound in a pause is no speaker's if it is so much fainter than the voice in the words.
_FAINT = 10 ** (-15 / 10)


class _Stretch(NamedTuple):
    place: str
    measures: dict[str, Any]


def doubts(words: Sequence[Word], recording: Recording, misfits: Floats | None) -> list[str]:
    """Warnings, or an InputError. There are no misfits where the alignment is the user's."""
    stretches = [_vowels(words, recording)] if misfits is None else []
    if misfits is not None:
        stretches += [*_words(words, misfits), *_pauses(words, recording)]
    verdicts = bridge.ask("doubts", {"stretches": [one.measures for one in stretches]})
    warnings = []
    for number, _rule, weight, message in verdicts:
        if weight == "refusal":
            raise InputError(f"{recording.name}: {message}; check the text and its language")
        warnings.append(f"{recording.name}: {stretches[number].place}{message}")
    return warnings


def frames_in(start_ms: int, end_ms: int) -> slice:
    return slice(start_ms // FRAME_MS, max(end_ms, 0) // FRAME_MS)


def mean_misfit(words: Sequence[Word], misfits: Floats) -> float:
    own = [misfits[frames_in(word_start(word), word_end(word))] for word in words]
    return float(np.concatenate(own).mean())


def _words(words: Sequence[Word], misfits: Floats) -> Iterator[_Stretch]:
    yield _Stretch("", {"kind": "all", "misfit": mean_misfit(words, misfits)})
    for word in words:
        start, end = word_start(word), word_end(word)
        measures = {
            "kind": "word",
            "ms": end - start,
            "frames": (end - start) // FRAME_MS,
            "phones": len(list(phones_of(word))),
            "misfit": mean_misfit([word], misfits),
        }
        yield _Stretch(f'"{word["spoken"]}" at {start / 1000:.2f} s ', measures)


def _pauses(words: Sequence[Word], recording: Recording) -> Iterator[_Stretch]:
    level = recording.power.sum(axis=1)
    is_voice = recording.is_voiced & (level > _FAINT * np.median(level[recording.is_voiced]))
    starts = [*map(word_start, words), recording.duration_ms]
    for start, end in zip([0, *map(word_end, words)], starts, strict=True):
        if voiced := int(is_voice[frames_in(start + _EDGE_MS, end - _EDGE_MS)].sum()):
            place = f"the pause from {start / 1000:.2f} to {end / 1000:.2f} s "
            yield _Stretch(place, {"kind": "pause", "voiced_ms": voiced * FRAME_MS})


def _vowels(words: Sequence[Word], recording: Recording) -> _Stretch:
    is_vowel = np.zeros_like(recording.is_voiced)
    for phone in (phone for word in words for phone in phones_of(word)):
        if phone["ipa"] in inventory().vowels:
            is_vowel[frames_in(phone["start_ms"], phone["start_ms"] + phone["duration_ms"])] = True
    ms, voiced = (FRAME_MS * int(one.sum()) for one in (is_vowel, is_vowel & recording.is_voiced))
    return _Stretch("", {"kind": "vowels", "ms": ms, "voiced_ms": voiced})
