"""The formant synthesizer."""

from array import array
from itertools import chain

from ...errors import InputError
from ...utterance.schema import PAUSE, Sentence
from . import _kernel
from .targets import Sounds, sounds_of

DEFAULT_SAMPLE_RATE = 16000
LOWEST_SAMPLE_RATE = 8000
HIGHEST_SAMPLE_RATE = 48000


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


class Synthesizer:
    def __init__(self, lang: str, voice: str, sample_rate: int) -> None:
        check_sample_rate(sample_rate)
        self.sample_rate = sample_rate
        self._lang, self._voice = lang, voice
        self._speakers = {(lang, voice): sounds_of(lang, voice)}

    def render(self, sentence: Sentence) -> bytes:
        """16-bit little-endian samples from the sentence's start_ms to its end_ms."""
        start, end = sentence["start_ms"], sentence["end_ms"]
        count = sample_at(end, self.sample_rate) - sample_at(start, self.sample_rate)
        if not sentence["words"]:
            return bytes(2 * count)
        if not sentence["f0"]:
            raise InputError("a sentence cannot be spoken without any f0")
        packed: list[bytes] = []
        timings: list[float] = []
        now = start
        for word in sentence["words"]:
            sounds = self._sounds(word.get("lang"), word.get("voice"))
            for syllable in word["syllables"]:
                for phone in syllable["phones"]:
                    begins, lasts = phone["start_ms"], phone["duration_ms"]
                    if begins > now:
                        packed.append(sounds[PAUSE,])
                        timings += now, begins - now, 0
                    packed.append(sounds[phone["ipa"], *phone.get("allophone", ())])
                    timings += begins, lasts, phone.get("gain_db", 0)
                    now = begins + lasts
        packed.append(sounds[PAUSE,])
        timings += now, end - now, 0
        f0 = array("d", chain.from_iterable(sentence["f0"]))
        return _kernel.render(
            b"".join(packed), array("d", timings), f0, start, self.sample_rate, count
        )

    def _sounds(self, lang: object, voice: object) -> Sounds:
        """A word may be in another language or voice than its text."""
        speaker = str(lang or self._lang), str(voice or self._voice)
        if speaker not in self._speakers:
            self._speakers[speaker] = sounds_of(*speaker)
        return self._speakers[speaker]
