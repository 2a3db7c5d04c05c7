"""Where everything goes. Long text wraps into rows that share their scales."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ...errors import InputError
from ...utterance.recorded import label_title
from ...utterance.schema import Plan, Word, phones_of, word_end, word_start
from ...utterance.timeline import cut
from ..numbers import decimal
from . import scales
from .marks import (
    FAINT,
    GREY,
    INK,
    Backdrop,
    Column,
    Label,
    Line,
    Picture,
    PitchAxis,
    Row,
    Window,
    side_by_side,
    text_width,
)
from .traces import Trace, traces, words_of

if TYPE_CHECKING:
    from ...sound.recording.aligning import Aligned
    from .speaker import Speaker

_RIGHT_MARGIN = 16
_NARROW_WINDOW, _LEAST_CONTOUR = 600, 90
_TOP, _CONTOUR, _TIER, _AXIS, _LEGEND = 22, 150, 25, 30, 24
_SPECTROGRAM, _NOTE = 220, 18
_LONGEST_LABEL = 40
# A window shows the picture at the first that leaves the contour enough room.
_ZOOMS = (1.6, 1.45, 1.3, 1.15, 1)


def laid_out(
    plan: Plan,
    compare: Sequence[Plan],
    names: Sequence[str] | None,
    most_words: int,
    recording: "Aligned | None" = None,
    window: Window | None = None,
) -> Picture:
    if not isinstance(compare, Sequence) or not all(hasattr(o, "sentences") for o in compare):
        raise InputError("compare must be a list of utterances")
    count = sum(len(sentence["words"]) for sentence in plan.sentences())
    if count > most_words:
        raise InputError(f"this format shows at most {most_words} words, and the text has {count}")
    speaker = None
    if recording:
        from .speaker import Speaker

        speaker = Speaker(recording, compare)
        plan, *compare = speaker.plans
    words = words_of(plan)
    shown = traces([plan, *compare], names)
    named = len(shown) > 1 or names is not None or speaker is not None
    canvas = _Canvas(words, shown, None if named else label_title(plan, "tones"), speaker, window)
    rows = [canvas.legend()] if named and not window else []
    first = 0
    for own in canvas.time.rows:
        rows.append(canvas.row(own, first, plan.duration_ms))
        first += len(own)
    right = canvas.left + canvas.time.width if window else max(row.right for row in rows)
    return Picture(math.ceil(right + _RIGHT_MARGIN), rows, canvas.axis, canvas.traces)


def _ticks(low: float, high: float, most: float) -> Iterator[float]:
    least = (high - low) / most
    power = 10 ** math.floor(math.log10(least))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= least)
    return (n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1))


def _short(text: str, most: int = _LONGEST_LABEL) -> str:
    text = "".join(c if c.isprintable() else " " for c in text)
    return text if len(text) <= most else text[: most - 1] + "…"


class _Canvas:
    def __init__(
        self,
        words: list[Word],
        shown: list[Trace],
        title: str | None,
        speaker: "Speaker | None",
        window: Window | None,
    ) -> None:
        """Without a title, each tier of tones has its contour's name."""
        self._speaker = speaker
        self.traces = [*shown, speaker.trace] if speaker else shown
        most = 16 if not window or window.width > _NARROW_WINDOW else 7
        # So that the picture keeps its size when a drag begins, and the old curve appears.
        self._toned = [t for t in shown if t is shown[0] or not window or t.tones != shown[0].tones]
        self._tiers = [
            (title, GREY) if title else (_short(trace.name, most), trace.colour)
            for trace in self._toned
        ]
        self._tiers += [("words", GREY), ("phones", GREY)]
        self.left = 12 + max(text_width(name, 12) for name, _ in self._tiers)
        curves = [one.curve for trace in self.traces for one in trace.stretches]
        pitches = [hz for curve in curves for _, hz in curve] or [100.0]
        tiers = _TIER * len(self._tiers)
        if window:
            for zoom in _ZOOMS:
                self.time = scales.filling(words, window.width / zoom - self.left - _RIGHT_MARGIN)
                spare = window.height / zoom / len(self.time.rows) - _TOP - tiers - _AXIS
                if spare >= _CONTOUR and self.time.width >= _NARROW_WINDOW / 2:
                    break
            height = max(math.floor(spare), _LEAST_CONTOUR)
            hertz = window.hertz or scales.roomy_hertz(pitches, window.middle_hz)
        else:
            self.time = scales.for_paper(words)
            height = _SPECTROGRAM if speaker else _CONTOUR
            hertz = scales.tight_hertz(pitches)
        self.axis = PitchAxis(*hertz, _TOP, _TOP + height)
        self._bottom = self.axis.floor + tiers

    def legend(self) -> Row:
        lines, labels = [], []
        x, y = self.left, _LEGEND / 2 + 4
        for trace in self.traces:
            name = _short(trace.name)
            width = 36 + text_width(name, 13)
            if x + width > self.left + self.time.width:
                x, y = self.left, y + _LEGEND
            lines.append(Line([(x, y), (x + 30, y)], trace.colour, 2.2, trace.dashes))
            labels.append(Label(x + 36, y + 4.5, name, 13, INK, "left"))
            x += width + 14
        for note in self._speaker.notes if self._speaker else ():
            y += _NOTE
            labels.append(Label(self.left, y + 3, note, 12, GREY, "left"))
        right = max(label.x + text_width(label.text, 13) for label in labels)
        return Row(0, 0, self.left, right, 0, 0, y + _LEGEND / 2 - 4, lines, labels, [])

    def row(self, words: list[Word], first_number: int, duration_ms: int) -> Row:
        start = max(word_start(words[0]) - self.time.margin_ms, 0) if words else 0
        end = min(word_end(words[-1]) + self.time.margin_ms, duration_ms) if words else duration_ms
        width = min((end - start) * self.time.pixels_a_ms, self.time.width)
        frame = self.left, self.left + width, _TOP, self._bottom
        row = Row(start, end, *frame, self._bottom + _AXIS, [], [], [])
        if self._speaker:
            png = self._speaker.backdrop(start, end, width)
            row = row._replace(backdrop=Backdrop(png, self.axis.floor - _TOP))
        self._frame(row)
        if words:
            self._words(row, words, first_number)
            self._phones(row, words)
            for trace in reversed(self.traces):
                self._trace(row, trace, word_start(words[0]), word_end(words[-1]))
            for tier, trace in reversed(list(enumerate(self._toned))):
                self._tones(row, tier, trace, word_start(words[0]), word_end(words[-1]))
        row.lines.sort(key=lambda line: line.colour != FAINT)
        return row

    def _baseline(self, tier: int) -> float:
        return self.axis.floor + _TIER * (tier % len(self._tiers)) + 17

    def _frame(self, row: Row) -> None:
        edge = row.left - 6
        row.labels.append(Label(edge, _TOP - 9, "f0 (Hz)", 11, GREY, "right"))
        for hz in _ticks(self.axis.low_hz, self.axis.high_hz, 6):
            y = self.axis.y(hz)
            row.lines.append(Line([(row.left, y), (row.right, y)], FAINT, 0.6))
            row.labels.append(Label(edge, y + 4, decimal(hz), 11, GREY, "right"))
        for tier, (name, colour) in enumerate(self._tiers):
            y = self.axis.floor + _TIER * tier
            row.lines.append(Line([(row.left, y), (row.right, y)], GREY, 0.7))
            row.labels.append(Label(edge, self._baseline(tier), name, 12, colour, "right"))
        corners = [(row.left, _TOP), (row.left, self._bottom), (row.right, self._bottom)]
        row.lines.append(Line([*corners, (row.right, _TOP), (row.left, _TOP)], GREY, 0.9))
        row.labels.append(Label(edge, self._bottom + 17, "time (s)", 11, GREY, "right"))
        for ms in _ticks(row.start_ms, row.end_ms, max((row.right - row.left) / 70, 1)):
            x, text = row.x(ms), decimal(ms / 1000, 3)
            row.lines.append(Line([(x, self._bottom), (x, self._bottom + 4)], GREY, 0.9))
            half = text_width(text, 11) / 2
            if row.left + half - 2 <= x <= row.right + _RIGHT_MARGIN - half:
                row.labels.append(Label(x, self._bottom + 17, text, 11, GREY))

    def _words(self, row: Row, words: list[Word], first_number: int) -> None:
        edges = [(row.x(word_start(word)), row.x(word_end(word))) for word in words]
        for x in sorted({x for pair in edges for x in pair}):
            row.lines.append(Line([(x, _TOP), (x, self.axis.floor)], FAINT, 0.8))
            row.lines.append(Line([(x, self._bottom - 2 * _TIER), (x, self._bottom)], GREY, 0.8))
        labels = [
            _fitted(_short(word["spoken"]), pair, self._baseline(-2), 15)
            for word, pair in zip(words, edges, strict=True)
        ]
        for number, label in enumerate(side_by_side(labels, row.left, row.right, 2)):
            row.columns.append(Column(words[number], first_number + number, *edges[number], label))

    def _phones(self, row: Row, words: list[Word]) -> None:
        labels = []
        for word in words:
            for phone in phones_of(word):
                start = phone["start_ms"]
                pair = row.x(start), row.x(start + phone["duration_ms"])
                labels.append(_fitted(phone["ipa"], pair, self._baseline(-1), 14))
                if start > word_start(word):
                    ends = [(pair[0], self._bottom - _TIER), (pair[0], self._bottom)]
                    row.lines.append(Line(ends, FAINT, 0.9))
        row.labels.extend(side_by_side(labels, row.left, row.right, 0.5))

    def _trace(self, row: Row, trace: Trace, start: float, end: float) -> None:
        for curve, voiced in trace.stretches:
            first, last = max(curve[0][0], start), min(curve[-1][0], end)
            if first < last:
                points = [(row.x(ms), self.axis.y(hz)) for ms, hz in cut(curve, first, last)]
                row.lines.append(Line(points, trace.colour, 2.4 if voiced else 0.6, trace.dashes))

    def _tones(self, row: Row, tier: int, trace: Trace, start: float, end: float) -> None:
        labels = [
            Label(row.x(ms), self._baseline(tier), _short(text), 13, trace.colour)
            for ms, text in trace.tones
            if start < ms <= end + 0.01
        ]
        row.labels.extend(side_by_side(labels, row.left + 1, row.right - 1, 5))


def _fitted(text: str, edges: tuple[float, float], baseline: float, size: float) -> Label:
    """Somewhat smaller where that keeps it between its edges."""
    fitting = size * (edges[1] - edges[0] - 1) / (text_width(text, size) or 1)
    return Label(sum(edges) / 2, baseline, text, max(min(size, fitting), 0.7 * size))
