"""A text's words with the phones and times of the user's TextGrid."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from ... import bridge
from ...errors import InputError
from ...inputs.praat import TextGrid
from ...utterance.schema import Word, phones_of
from .arrays import Floats
from .doubts import frames_in
from .features import cepstra
from .grid_words import Block, blocks
from .network import Network
from .pairing import ipas, paired
from .recording import Recording
from .search import guessed_warp
from .timing import Span, measured_phone, phone_spans, timed

# Aligners round the length of a file to their own frames, and codecs pad it.
_SLACK_MS = 100
_OTHER_PHONES = 0.45
_NEVER = -1e4


class _Labelled(NamedTuple):
    """`ipa` is empty where an aligner did not know the word; only a nucleus has a stress."""

    span: Span
    ipa: str
    stress: int | None


def labelled_words(
    words: Sequence[Word], lang: str, grid: TextGrid, recording: Recording
) -> tuple[list[Word], list[str]]:
    """With warnings. The phones of a word that has none in the TextGrid are searched for."""
    last_ms = max(tier[-1].end_ms for tier in (grid.words, grid.phones) if tier)
    lengths = (
        f"{grid.name} lasts {grid.end_ms / 1000:.2f} s "
        f"and {recording.name} {recording.duration_ms / 1000:.2f} s"
    )
    if last_ms > recording.duration_ms + _SLACK_MS:
        raise InputError(f"{lengths}: they do not belong together")
    warnings = []
    if abs(grid.end_ms - recording.duration_ms) > _SLACK_MS:
        warnings.append(f"{lengths}: they may not belong together")
    phones = list(_read_labels(grid, lang, recording.duration_ms))
    middles = [sum(phone.span) / 2 for phone in phones]
    searcher, found = _Searcher(recording), list[Word]()
    for block in blocks(words, grid):
        own = phones[bisect_left(middles, block.start_ms) : bisect_left(middles, block.end_ms)]
        if own and all(phone.ipa for phone in own):
            found += _with_phones(block, own, lang, grid.name)
        else:
            found += searcher.within(block, grid.name)
        warnings += filter(None, [block.warning])
    _check_order(found, grid.name)
    return found, warnings


def _read_labels(grid: TextGrid, lang: str, duration_ms: int) -> Iterator[_Labelled]:
    """A label of several phones, such as ɪə, is shared out evenly."""
    labels = list(dict.fromkeys(interval.label for interval in grid.phones))
    answer = bridge.ask("labels", {"lang": lang, "labels": labels})
    readings = dict(zip(labels, answer, strict=True))
    for start, end, label in grid.phones:
        if readings[label] == "unreadable":
            raise InputError(
                f'{grid.name}: "{label[:40]}" at {start / 1000:.2f} s is not a phone '
                "that GENIE knows, in IPA or ARPAbet"
            )
        sounds = [("", None)] if isinstance(readings[label], str) else readings[label]
        edges = np.linspace(start, min(end, duration_ms), len(sounds) + 1).round().astype(int)
        for span, (ipa, stress) in zip(pairwise(edges.tolist()), sounds, strict=True):
            if span[0] < span[1]:
                yield _Labelled(span, ipa, stress)


def _with_phones(block: Block, phones: list[_Labelled], lang: str, name: str) -> Iterator[Word]:
    planned = [
        (number, syllable["stress"], phone["ipa"])
        for number, word in enumerate(block.words)
        for syllable in word["syllables"]
        for phone in syllable["phones"]
    ]
    pairs, cost = paired([phone.ipa for phone in phones], [ipa for *_, ipa in planned])
    partners = {own: planned[other] for own, other in pairs}
    shares: list[list[tuple[_Labelled, int]]] = [[] for _ in block.words]
    number = 0
    for place, phone in enumerate(phones):
        number, stress, _ = partners.get(place, (number, 0, ""))
        shares[number].append((phone, stress))
    if len(shares) > 1 and (cost > _OTHER_PHONES or not all(shares)):
        raise InputError(
            f"the text does not match the phones of {name} from {block.start_ms / 1000:.2f} s"
        )
    for word, share in zip(block.words, shares, strict=True):
        yield _syllabified(word, share, word.get("lang", lang))


def _syllabified(planned: Word, phones: list[tuple[_Labelled, int]], lang: str) -> Word:
    if ipas(planned) == [phone.ipa for phone, _ in phones] and not any(
        phone.stress and phone.stress != stress for phone, stress in phones
    ):
        return timed([planned], [phone.span for phone, _ in phones])[0]
    rows = [[phone.ipa, phone.stress, stress] for phone, stress in phones]
    made = (measured_phone(phone.ipa, phone.span) for phone, _ in phones)
    word = planned.copy()
    word["syllables"] = [
        {"stress": stress, "phones": list(islice(made, count))}
        for stress, count in bridge.ask("syllables", {"lang": lang, "phones": rows})
    ]
    return word


def _check_order(words: list[Word], name: str) -> None:
    for phone, following in pairwise(phone for word in words for phone in phones_of(word)):
        if following["start_ms"] < phone["start_ms"] + phone["duration_ms"]:
            seconds = following["start_ms"] / 1000
            raise InputError(f"{name}: a phone crosses the edge of a word at {seconds:.2f} s")


class _Searcher:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording

    @cached_property
    def _frames(self) -> Floats:
        power, is_speech = self._recording.power, self._recording.is_near_voice
        warp = guessed_warp(self._recording.track)
        return self._recording.models.frames(cepstra(power, warp, is_speech))

    def within(self, block: Block, name: str) -> list[Word]:
        """The block's edges stay. Where it is too short to search, the phones share it evenly."""
        start, end = block.start_ms, min(block.end_ms, self._recording.duration_ms)
        count = sum(len(ipas(word)) for word in block.words)
        if end - start < count:
            raise InputError(
                f"{name}: the word at {start / 1000:.2f} s is too short for its phones"
            )
        network, frames = Network(block.words), self._frames[frames_in(start, end)]
        sounds = self._recording.models.of(network.states)
        if path := network.best_path(frames, sounds, np.full(len(frames), _NEVER)):
            inner = [begins for begins, _ in phone_spans(path.phones, start)[1:]]
        else:
            inner = [start + (end - start) * place // count for place in range(1, count)]
        return timed(block.words, pairwise([start, *inner, end]))
