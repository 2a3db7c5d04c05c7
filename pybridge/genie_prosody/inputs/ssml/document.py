"""An SSML document as plain text with ranges, and the way back to its source."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any


@dataclass
class Gap:
    """The breaks between two words, added up."""

    position: int
    asked: dict[str, Any] = field(default_factory=dict)
    ms: float = 0


@dataclass
class Mark:
    name: str
    position: int
    gap: Gap
    ms_before: float
    """How much of the gap's silence lies before the mark."""


@dataclass
class Shaped:
    """A prosody element whose duration or contour spans its whole content."""

    place: str
    start: int
    end: int = 0
    duration_ms: float | None = None
    contour: list[tuple[float, float]] | None = None


class Document:
    """Positions count code points in `text`, unless they are said to be in the source."""

    def __init__(self) -> None:
        self.lang: str | None = None
        self.length = 0
        self.markup: list[list[Any]] = []
        """[start, end, name, value] as Prolog's reader takes them, in the order of their starts."""
        self.gaps: list[Gap] = []
        self.marks: list[Mark] = []
        self.shaped: list[Shaped] = []
        self.warnings: dict[str, str] = {}
        """Each message, with the place where it first arose."""
        self._parts: list[str] = []
        self._origins: list[tuple[int, int, int]] = []

    @property
    def text(self) -> str:
        return "".join(self._parts)

    @property
    def last_character(self) -> str:
        return self._parts[-1][-1] if self._parts else " "

    def append(self, text: str, source_start: int, source_end: int) -> None:
        self._parts.append(text)
        self._origins.append((self.length, source_start, source_end))
        self.length += len(text)

    def source_span(self, start: int, end: int) -> list[int]:
        first = max(bisect_right(self._origins, start, key=itemgetter(0)) - 1, 0)
        last = max(bisect_left(self._origins, end, key=itemgetter(0)) - 1, first)
        return [self._in_source(first, start, 1), self._in_source(last, end, 2)]

    def _in_source(self, part: int, position: int, side: int) -> int:
        origin = self._origins[part]
        # A part of another length than its source, such as an entity, maps as a whole.
        if len(self._parts[part]) != origin[2] - origin[1]:
            return origin[side]
        return origin[1] + position - origin[0]
