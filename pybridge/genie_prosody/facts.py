"""What Prolog knows of phones and labels, asked for once."""

from functools import cache
from typing import NamedTuple

from . import bridge
from .shapes import Word


class Facts(NamedTuple):
    """The answer of request/facts.pl. dictionaries/formats/ssml.pl explains the last five."""

    languages: list[str]
    vowels: list[str]
    consonants: list[str]
    voiceless: list[str]
    edge_silence_ms: int
    language_tags: list[tuple[str, str]]
    break_strengths: list[tuple[int, str]]
    strong_accents: list[str]
    accentable: list[str]
    question_tones: list[str]


@cache
def facts() -> Facts:
    return Facts(**bridge.ask("facts", {}))


def voice_for(engine: str, voice: str, lang: str) -> str:
    """The voice of "genie" or "mbrola" that stands for a voice of either."""
    return str(bridge.ask("mbrola", {"engine": engine, "voice": voice, "lang": lang}))


def accent_ms(word: Word) -> float:
    """Where a word's accent is shown: in the middle of its most stressed vowel."""
    syllable = min(word["syllables"], key=lambda one: one["stress"] or 3)
    vowels = (phone for phone in syllable["phones"] if phone["ipa"] in facts().vowels)
    phone = next(vowels, syllable["phones"][-1])
    return phone["start_ms"] + phone["duration_ms"] / 2
