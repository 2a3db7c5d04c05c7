"""The shapes of the JSON, as docs/using/formats.md describes them."""

from collections.abc import Iterable, Iterator
from typing import Any, NotRequired, Protocol, TypedDict, runtime_checkable

VERSION = 1
PAUSE = "_"
Curve = list[list[float]]
# The keys of tones that few words have, with what their absence means.
FURTHER_TONES = {"initial_tone": None, "accent_shift_ms": 0, "accent_size": 1}


class Phone(TypedDict):
    ipa: str
    start_ms: int
    duration_ms: int
    pause_ms: NotRequired[int]
    gain_db: NotRequired[float]
    prominence_db: NotRequired[float]
    allophone: NotRequired[list[str]]
    controls: NotRequired[dict[str, Any]]
    why: NotRequired[list[str]]
    recorded_ms: NotRequired[list[int]]


class Syllable(TypedDict):
    stress: int
    phones: list[Phone]


class Syntax(TypedDict):
    opens: list[str]
    closes: int


Word = TypedDict(
    "Word",
    {
        "text": str,
        "span": list[int],
        "spoken": str,
        "sentence": int,
        "pos": str,
        "accent": str | None,
        "break": int,
        "boundary_tone": str | None,
        "initial_tone": NotRequired[str | None],
        "accent_shift_ms": NotRequired[float],
        "accent_size": NotRequired[float],
        "pause_ms": int,
        "f0_for": NotRequired[list[Any]],
        "why": list[str],
        "overruled": NotRequired[list[str]],
        "class": NotRequired[str],
        "category": NotRequired[str],
        "syntax": NotRequired[Syntax],
        "syllables": list[Syllable],
        "lang": NotRequired[str],
        "voice": NotRequired[str],
    },
)


class Mark(TypedDict):
    name: str
    ms: int


class Sentence(TypedDict):
    """A stretch of an utterance, with the pause after it. Times count from the text's start."""

    words: list[Word]
    f0: Curve
    native: dict[str, Any]
    start_ms: int
    end_ms: int
    marks: NotRequired[list[Mark]]


class Plan(Protocol):
    """What a format writes: an Utterance, or a text too long to hold in memory.

    The sentences tile the time from 0 to duration_ms, and can be gone through many times.
    """

    lang: str
    model: str
    voice: str
    text: str
    duration_ms: int

    def sentences(self) -> Iterable[Sentence]: ...


@runtime_checkable
class Stored(Protocol):
    """A plan that is held whole, with any keys that its user added."""

    def _data(self) -> dict[str, Any]: ...


def json_head(plan: Plan) -> dict[str, Any]:
    """The members of the JSON that come before its words."""
    return {
        "version": VERSION,
        "lang": plan.lang,
        "model": plan.model,
        "voice": plan.voice,
        "text": plan.text,
        "duration_ms": plan.duration_ms,
    }


def phones_of(word: Word) -> Iterator[Phone]:
    return (phone for syllable in word["syllables"] for phone in syllable["phones"])


def word_start(word: Word) -> int:
    return word["syllables"][0]["phones"][0]["start_ms"]


def word_end(word: Word) -> int:
    last = word["syllables"][-1]["phones"][-1]
    return last["start_ms"] + last["duration_ms"]


def f0_for(word: Word) -> list[Any]:
    """The word's place and tones as they are now. Kept with the curve, it shows later edits."""
    row: list[Any] = [word_start(word), word_end(word), word["accent"], word["boundary_tone"]]
    further = {key: value for key in FURTHER_TONES if (value := word.get(key)) is not None}
    return [*row, further] if further else row
