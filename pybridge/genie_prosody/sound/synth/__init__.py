"""The formant synthesizer."""

import math
from collections.abc import Iterator
from numbers import Real

from ...errors import InputError
from ...utterance.schema import Sentence, Word
from . import _kernel
from .score import Score, plain_score, track_names
from .targets import Sounds, sounds_of

DEFAULT_SAMPLE_RATE = 16000
LOWEST_SAMPLE_RATE = 8000
HIGHEST_SAMPLE_RATE = 48000
HIGHEST_VOLUME = 4
_FRAMES_AT_ONCE = 20_000


def sample_at(ms: int, sample_rate: int) -> int:
    return (ms * sample_rate + 500) // 1000


def check_sample_rate(sample_rate: object) -> None:
    if not isinstance(sample_rate, int) or not (
        LOWEST_SAMPLE_RATE <= sample_rate <= HIGHEST_SAMPLE_RATE
    ):
        raise InputError(
            f"the sample rate must be a whole number from {LOWEST_SAMPLE_RATE} "
            f"to {HIGHEST_SAMPLE_RATE} Hz, not {sample_rate!r}"
        )


def check_volume(volume: object) -> None:
    is_number = isinstance(volume, Real) and not isinstance(volume, bool)
    if not (is_number and 0 <= volume <= HIGHEST_VOLUME):  # type: ignore[operator]
        raise InputError(
            f"the volume must be a factor from 0 to {HIGHEST_VOLUME} (12dB), not {volume!r}"
        )


class Synthesizer:
    def __init__(self, lang: str, voice: str, sample_rate: int, volume: float = 1) -> None:
        check_sample_rate(sample_rate)
        check_volume(volume)
        self.sample_rate = sample_rate
        self._lang, self._voice, self._volume = lang, voice, volume
        self._own = sounds_of(lang, voice)
        self._speakers = {(lang, voice): self._own}

    def render(self, sentence: Sentence) -> bytes:
        """16-bit little-endian samples from the sentence's start_ms to its end_ms."""
        start, end = sentence["start_ms"], sentence["end_ms"]
        count = sample_at(end, self.sample_rate) - sample_at(start, self.sample_rate)
        if not sentence["words"]:
            return bytes(2 * count)
        return _kernel.render(*self.score(sentence), self._volume, self.sample_rate, count)

    def score(self, sentence: Sentence) -> Score:
        """Raises InputError for what cannot be spoken."""
        score, controlled = plain_score(sentence, self._sounds)
        if not controlled:
            return score
        from .overlays import overlaid

        return overlaid(score, sentence, self._sounds)

    @property
    def track_names(self) -> list[str]:
        return ["f0", *track_names(self._own)]

    def tracks(
        self, sentence: Sentence, first_ms: float, step_ms: float, count: int
    ) -> Iterator[list[float]]:
        """Rows of `track_names`, with levels in dB and 0 for off."""
        score = self.score(sentence)
        levels = [self._own.is_level(name) for name in track_names(self._own)]
        for done in range(0, count, _FRAMES_AT_ONCE):
            rest = score._replace(start_ms=first_ms + done * step_ms)
            for *values, f0 in rest.frames(step_ms, min(count - done, _FRAMES_AT_ONCE)):
                pairs = zip(values, levels, strict=True)
                yield [f0, *(_db(value) if level else value for value, level in pairs)]

    def _sounds(self, word: Word) -> Sounds:
        """A word may be in another language or voice than its text."""
        if "lang" not in word and "voice" not in word:
            return self._own
        speaker = str(word.get("lang") or self._lang), str(word.get("voice") or self._voice)
        if speaker not in self._speakers:
            self._speakers[speaker] = sounds_of(*speaker)
        return self._speakers[speaker]


def _db(amplitude: float) -> float:
    return max(0, _kernel.FULL_LEVEL_DB + 20 * math.log10(amplitude)) if amplitude > 0 else 0
