"""A recording behind the contours: its spectrogram and its pitch."""

import struct
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...sound.recording import spectrogram
from ...sound.recording.aligning import Aligned, aligned
from ...sound.recording.melody import compared_curve, nearness
from ...utterance.schema import Curve, Plan, Sentence, Word
from .traces import Stretch, Trace

_COLOUR = "#c00000"
# The speaker's line breaks where the points are further apart.
_GAP_MS = 35
_COLUMNS_A_PIXEL = 1.5


@dataclass
class _Laid:
    """A plan's labels and melody, in the recording's time and register."""

    lang: str
    model: str
    voice: str
    text: str
    duration_ms: int
    words: list[Word]
    curve: Curve

    def sentences(self) -> Iterator[Sentence]:
        yield Sentence(
            words=self.words, f0=self.curve, native={}, start_ms=0, end_ms=self.duration_ms
        )


class Speaker:
    def __init__(self, found: Aligned, compare: Sequence[Plan]) -> None:
        self._recording = found.recording
        self.plans: list[Plan] = list(map(_laid, each_aligned(found, compare)))
        self.trace = Trace("the speaker", _COLOUR, (), _stretches(found), [])
        self.notes = [
            *nearness_lines(found, compare),
            f"The times are the speaker's. The spectrogram goes up to {spectrogram.HIGHEST_HZ} Hz.",
        ]

    def backdrop(self, start_ms: float, end_ms: float, width: float) -> bytes:
        """A PNG."""
        columns = max(round(width * _COLUMNS_A_PIXEL), 1)
        rows = spectrogram.greys(self._recording, start_ms, end_ms, columns)
        parts = {
            b"IHDR": struct.pack(">IIBBBBB", columns, len(rows), 8, 0, 0, 0, 0),
            b"IDAT": zlib.compress(b"".join(b"\0" + row for row in rows)),
            b"IEND": b"",
        }
        return b"\x89PNG\r\n\x1a\n" + b"".join(
            len(data).to_bytes(4) + kind + data + zlib.crc32(kind + data).to_bytes(4)
            for kind, data in parts.items()
        )


def nearness_lines(found: Aligned, compare: Sequence[Plan]) -> list[str]:
    return [
        f"{one.plan.model}, {line}" if compare else line
        for one in each_aligned(found, compare)
        for line in nearness(one).lines()
    ]


def each_aligned(found: Aligned, compare: Sequence[Plan]) -> list[Aligned]:
    return [found, *(aligned(plan, found.recording, found.register) for plan in compare)]


def _laid(found: Aligned) -> _Laid:
    plan, duration_ms = found.plan, found.recording.duration_ms
    return _Laid(
        plan.lang,
        plan.model,
        plan.voice,
        plan.text,
        duration_ms,
        found.words,
        compared_curve(found),
    )


def _stretches(found: Aligned) -> list[Stretch]:
    """A PitchTier may have few points, which stand for one line."""
    if found.recording.pitch_tier:
        return [Stretch(found.points, True)]
    stretches: list[Stretch] = []
    for point in found.points:
        if not stretches or point[0] - stretches[-1].curve[-1][0] > _GAP_MS:
            stretches.append(Stretch([], True))
        stretches[-1].curve.append(point)
    return stretches
