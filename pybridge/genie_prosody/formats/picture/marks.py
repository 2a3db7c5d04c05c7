"""What a picture is made of, in pixels from the top left of a row."""

import unicodedata
from collections.abc import Sequence
from typing import Literal, NamedTuple

from ...utterance.schema import Word
from .traces import Trace

INK, GREY, FAINT = "#1a1a1a", "#666666", "#dcdcdc"
FONT = "DejaVu Sans"

_NARROW = "iljtfrIɪɹʃ.,'’!|-ː()[] "
_WIDE = "mwMW%œæ@"


class Line(NamedTuple):
    points: Sequence[tuple[float, float]]
    colour: str
    width: float
    dashes: tuple[float, ...] = ()


class Label(NamedTuple):
    x: float
    baseline: float
    text: str
    size: float
    colour: str = INK
    align: Literal["left", "center", "right"] = "center"


class Column(NamedTuple):
    """The place of a word, from the top of its row to the bottom."""

    word: Word
    number: int
    left: float
    right: float
    label: Label


class Backdrop(NamedTuple):
    """An image as wide as its row's frame, from the top of the frame."""

    png: bytes
    height: float


class Row(NamedTuple):
    """Left, right, top and bottom are those of its frame."""

    start_ms: float
    end_ms: float
    left: float
    right: float
    top: float
    bottom: float
    height: float
    lines: list[Line]
    labels: list[Label]
    columns: list[Column]
    backdrop: Backdrop | None = None

    def x(self, ms: float) -> float:
        share = (ms - self.start_ms) / (self.end_ms - self.start_ms)
        return self.left + (self.right - self.left) * share


class PitchAxis(NamedTuple):
    low_hz: float
    high_hz: float
    top: float
    floor: float

    def y(self, hz: float) -> float:
        share = (hz - self.low_hz) / (self.high_hz - self.low_hz)
        return self.floor - (self.floor - self.top) * share


class Window(NamedTuple):
    """A space to fill, once the picture is scaled to its width. Its page has the legend.

    The pitch axis leaves room around `middle_hz`, unless `hertz` fixes it.
    """

    width: float
    height: float
    middle_hz: float
    hertz: tuple[float, float] | None = None


class Picture(NamedTuple):
    """The speaker's trace comes last."""

    width: float
    rows: list[Row]
    axis: PitchAxis
    traces: list[Trace]

    @property
    def words(self) -> list[Word]:
        return [column.word for row in self.rows for column in row.columns]

    @property
    def height(self) -> float:
        return sum(row.height for row in self.rows)


def text_width(text: str, size: float) -> float:
    """A generous estimate, which needs no font."""
    return size * sum(map(_ems, text))


def _ems(character: str) -> float:
    if unicodedata.combining(character):
        return 0
    if character in _NARROW:
        return 0.42
    if character in _WIDE or unicodedata.east_asian_width(character) in "WF":
        return 1.02
    return 0.84 if character == "+" else 0.77 if character.isupper() else 0.65


def side_by_side(labels: list[Label], left: float, right: float, gap: float) -> list[Label]:
    """The labels, moved as little as keeps them apart; smaller if they would not all fit."""
    widths = [text_width(label.text, label.size) + gap for label in labels]
    shrink = min(1, (right - left) / (sum(widths) or 1))
    # Each block is a run of touching labels: how many, their width, and the sum of the places
    # where they would like the run to start.
    blocks: list[tuple[int, float, float]] = []

    def start(block: tuple[int, float, float]) -> float:
        return min(max(block[2] / block[0], left), right - block[1])

    for label, width in zip(labels, widths, strict=True):
        block = 1, width * shrink, label.x - width * shrink / 2
        while blocks and start(blocks[-1]) + blocks[-1][1] > start(block):
            count, wide, wished = blocks.pop()
            block = count + block[0], wide + block[1], wished + block[2] - block[0] * wide
        blocks.append(block)
    placed: list[Label] = []
    for block in blocks:
        x = start(block)
        for _ in range(block[0]):
            label, width = labels[len(placed)], widths[len(placed)] * shrink
            placed.append(label._replace(x=x + width / 2, size=label.size * shrink))
            x += width
    return placed
