"""Praat's TextGrid and PitchTier, in the long and the short text form.

Praat itself reads only the numbers and quoted texts in a file, so the two forms are one.
"""

import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, NoReturn

from .. import bridge
from ..errors import InputError
from ..utterance.schema import Curve
from ..utterance.validation import HIGHEST_HZ, LOWEST_HZ
from .files import PathLike, path_name, read_text

# What older aligners write for a word that their dictionary lacks.
UNKNOWN_WORD = "<unk>"
_TOKEN = re.compile(r'"((?:[^"]|"")*+)"|![^\n]*|([^\s"=]+)')
_LATEST_SECONDS = 10**6


class Interval(NamedTuple):
    start_ms: int
    end_ms: int
    label: str


class TextGrid(NamedTuple):
    """The intervals that are not pauses. One of the two lists may be empty."""

    name: str
    end_ms: int
    words: list[Interval]
    phones: list[Interval]


class PitchTier(NamedTuple):
    name: str
    points: Curve


class _Values:
    def __init__(self, path: PathLike, kind: str) -> None:
        self.name = path_name(path)
        if _is_binary(self.name):
            raise InputError(f"{self.name} is in Praat's binary form; save it as a text file")
        self._source = read_text(path)
        self._tokens = self._found()
        self._place = 0
        head = [next(self._tokens, None), next(self._tokens, None)]
        if not str(head[0]).startswith("ooTextFile") or head[1] != kind:
            raise InputError(f"{self.name} is not a {kind} in Praat's long or short text form")

    def _found(self) -> Iterator[str | float]:
        for match in _TOKEN.finditer(self._source):
            self._place, (quoted, bare) = match.start(), match.groups()
            if quoted is not None:
                yield quoted.replace('""', '"')
            elif bare and re.match(r"[-+]?\.?\d", bare):
                yield self._as_number(bare)

    def _as_number(self, text: str) -> float:
        with suppress(ValueError):
            if math.isfinite(float(text)):
                return float(text)
        return self.refuse(f"{text[:20]} is not a number as Praat writes it, such as 1.25")

    def refuse(self, fault: str) -> NoReturn:
        line = self._source.count("\n", 0, self._place) + 1
        raise InputError(f"{self.name}, line {line}: {fault}")

    def _next(self) -> str | float:
        value = next(self._tokens, None)
        return self.refuse("the file ends too early") if value is None else value

    def text(self) -> str:
        value = self._next()
        return value if isinstance(value, str) else self.refuse("a text in quotes is missing")

    def number(self) -> float:
        value = self._next()
        return value if isinstance(value, float) else self.refuse("a number is missing")

    def ms(self) -> float:
        seconds = self.number()
        if not -0.0005 < seconds < _LATEST_SECONDS:
            self.refuse(f"{seconds:g} s is not a time in a recording")
        return max(1000 * seconds, 0)

    def items(self) -> range:
        return range(int(self.number()))

    def finish(self) -> None:
        if next(self._tokens, None) is not None:
            self.refuse("there is more than the sizes in the file announce")


def _is_binary(name: str) -> bool:
    with suppress(OSError):
        if Path(name).is_file():
            with Path(name).open("rb") as file:
                return file.read(12) == b"ooBinaryFile"
    return False


def read_pitch_tier(path: PathLike) -> PitchTier:
    values = _Values(path, "PitchTier")
    values.number(), values.number()
    points = []
    for _ in values.items():
        points.append([values.ms(), values.number()])
        if not LOWEST_HZ <= points[-1][1] <= HIGHEST_HZ:
            values.refuse(f"{points[-1][1]:g} is not a pitch from {LOWEST_HZ} to {HIGHEST_HZ} Hz")
    values.finish()
    if not points:
        raise InputError(f"{values.name} has no points")
    return PitchTier(values.name, sorted(points))


def read_text_grid(path: PathLike) -> TextGrid:
    """Tiers are known by their names. A lone tier of intervals holds words."""
    values = _Values(path, "TextGrid")
    values.number()
    end_ms = round(values.ms())
    tiers = [tier for _ in values.items() if (tier := _tier(values))]
    values.finish()
    known = bridge.ask("tiers", {})
    contents = dict(known["names"])
    found: dict[str, list[Interval]] = {}
    for name, intervals in tiers:
        last_word = re.findall(r"[^\W\d_]+|^", name.casefold())[-1]
        content = contents.get(last_word, "words" if len(tiers) == 1 else None)
        if content in found:
            raise InputError(f"{values.name} has several tiers of {content}; keep one speaker's")
        if content:
            found[content] = [i for i in intervals if i.label.casefold() not in known["pauses"]]
    if not any(found.values()):
        names = ", ".join(name for name, _ in tiers) or "none"
        raise InputError(
            f"{values.name} needs labels on a tier named words or phones; its tiers are {names}"
        )
    return TextGrid(values.name, end_ms, found.get("words", []), found.get("phones", []))


def _tier(values: _Values) -> tuple[str, list[Interval]] | None:
    """Nothing for a tier of points."""
    kind, name = values.text(), values.text()
    values.number(), values.number()
    if kind != "IntervalTier":
        for _ in values.items():
            values.number(), values.text()
        return None
    intervals: list[Interval] = []
    for _ in values.items():
        start, end = round(values.ms()), round(values.ms())
        label = unicodedata.normalize("NFC", values.text().strip())
        if end < start or (intervals and start < intervals[-1].end_ms):
            values.refuse(f"the intervals of the tier {name} overlap or are out of order")
        intervals.append(Interval(start, end, label))
    return name, intervals
