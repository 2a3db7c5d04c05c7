"""The plan of a text, as Python users see it."""

import json
from collections.abc import Iterator
from itertools import groupby
from typing import Any, Self

from . import formats
from .files import PathLike
from .shapes import Plan, Sentence, Word, word_start
from .timeline import middle_hz, segments


class Utterance:
    """Phones, pitch and durations for one input.

    `words`, `native` and `duration_ms` are as in the JSON, and `curve` is its `f0`.
    """

    def __init__(self, data: dict[str, Any]) -> None:
        self.lang: str = data["lang"]
        self.model: str = data["model"]
        self.voice: str = data["voice"]
        self.text: str = data["text"]
        self.duration_ms: int = data["duration_ms"]
        self.words: list[Word] = data["words"]
        self.curve: list[list[float]] = data["f0"]
        self.native: dict[str, Any] = data["native"]

    @classmethod
    def _from_plan(cls, plan: Plan) -> Self:
        sentences = list(plan.sentences())
        native: dict[str, Any] = {}
        for sentence in sentences:
            for key, part in sentence["native"].items():
                if key not in native:
                    native[key] = part
                else:
                    native[key] += f"\n{part}" if isinstance(part, str) else part
        return cls(
            {
                "lang": plan.lang,
                "model": plan.model,
                "voice": plan.voice,
                "text": plan.text,
                "duration_ms": plan.duration_ms,
                "words": [word for sentence in sentences for word in sentence["words"]],
                "f0": [point for sentence in sentences for point in sentence["f0"]],
                "native": native,
            }
        )

    @property
    def phones(self) -> list[str]:
        """IPA, with "_" for a pause."""
        return [phone["ipa"] for one in self.sentences() for phone in segments(one)]

    @property
    def f0(self) -> list[float]:
        """Hz at the middle of each of `phones`."""
        return [middle_hz(one, phone) for one in self.sentences() for phone in segments(one)]

    @property
    def durations(self) -> list[int]:
        """Milliseconds for each of `phones`."""
        return [phone["duration_ms"] for one in self.sentences() for phone in segments(one)]

    def sentences(self) -> Iterator[Sentence]:
        """Each sentence with its part of the curve; `native` goes whole with the first."""
        groups = [list(words) for _, words in groupby(self.words, lambda w: w["sentence"])] or [[]]
        edges = [0, *(word_start(words[0]) for words in groups[1:]), self.duration_ms]
        position = 0
        for words, start, end in zip(groups, edges, edges[1:], strict=False):
            first = position
            last = words is groups[-1]
            while position < len(self.curve) and (last or self.curve[position][0] < end):
                position += 1
            yield Sentence(
                words=words,
                f0=self.curve[first:position] or self.curve[max(first - 1, 0) : first + 1],
                native={} if start else self.native,
                start_ms=start,
                end_ms=end,
            )

    def to_json(self) -> str:
        """The utterance as one line of JSON."""
        return formats.as_text(self, "json").rstrip("\n")

    @classmethod
    def from_json(cls, text: str) -> Self:
        return cls(json.loads(text))

    def save(self, path: PathLike, format: str | None = None, **settings: Any) -> None:
        """Writes a file in the format that its extension names, or in `format`."""
        formats.save(self, path, format or formats.format_of(path), settings)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Utterance) and vars(self) == vars(other)

    def __repr__(self) -> str:
        text = self.text if len(self.text) <= 50 else self.text[:49] + "…"
        return f"<Utterance {text!r}: {self.lang}, {self.model}, {self.duration_ms} ms>"
