"""The formant synthesizer."""

from ..shapes import Sentence

DEFAULT_SAMPLE_RATE = 16000


def sample_at(ms: int, sample_rate: int) -> int:
    return (ms * sample_rate + 500) // 1000


class Synthesizer:
    def __init__(self, lang: str, voice: str, sample_rate: int) -> None:
        self.sample_rate = sample_rate

    def render(self, sentence: Sentence) -> bytes:
        """16-bit little-endian samples from the sentence's start_ms to its end_ms."""
        raise NotImplementedError
