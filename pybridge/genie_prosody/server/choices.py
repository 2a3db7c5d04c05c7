"""What a request may ask for by name."""

from functools import cache
from typing import Any, NamedTuple, NotRequired, TypedDict

from .. import bridge
from ..api.styles import styles


class Option(TypedDict):
    name: str
    default: Any
    values: NotRequired[list[Any]]
    range: NotRequired[list[float]]


class Model(TypedDict):
    """`input` is text or concept, and each has a default model."""

    name: str
    input: str
    languages: list[str]
    default: bool
    options: list[Option]


class Voice(TypedDict):
    name: str
    pitch_hz: float
    default: bool


class Choices(NamedTuple):
    """The answer of request/choices.pl, and the styles. A range is a name, lowest and highest."""

    models: list[Model]
    voices: list[Voice]
    mbrola_voices: list[str]
    ranges: list[tuple[str, float, float]]
    styles: list[str]

    def model_names(self, input: str | None = None) -> list[str]:
        return [model["name"] for model in self.models if input in (None, model["input"])]

    def voice_names(self) -> list[str]:
        return [voice["name"] for voice in self.voices]


@cache
def choices() -> Choices:
    return Choices(**bridge.ask("choices", {}), styles=styles())
