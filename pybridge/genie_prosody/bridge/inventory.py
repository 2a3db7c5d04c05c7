"""What Prolog knows of phones and labels, asked for once."""

from functools import cache
from typing import NamedTuple

from . import ask


class Inventory(NamedTuple):
    """The answer of request/inventory.pl. formats/ssml_output.pl explains the last five."""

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
def inventory() -> Inventory:
    return Inventory(**ask("inventory", {}))


def voice_for(engine: str, voice: str, lang: str) -> str:
    """The voice of "genie" or "mbrola" that stands for a voice of either."""
    return str(ask("mbrola", {"engine": engine, "voice": voice, "lang": lang}))
