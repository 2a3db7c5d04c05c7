"""What SSML asks of whole stretches of time: durations, contours, marks, a leading break.

A stretch may hold many sentences, so this works on the planned sentences, and holds them back
only while such an element is open. Spans are still those of the document's plain text.
"""

from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import pairwise, takewhile

from ..errors import InputError
from ..inputs.ssml.document import Document, Shaped
from ..utterance.schema import Curve, Sentence, Word, phones_of, word_end, word_start
from ..utterance.timeline import cut, shift, spliced, warped_ms

_WIDEST_STRETCH = 10


class Timing:
    """Feed it the sentences in order; it gives them back when their times are final."""

    def __init__(self, document: Document, lowest_hz: float, highest_hz: float) -> None:
        self._lowest_hz, self._highest_hz = lowest_hz, highest_hz
        self._document = document
        self._shaped = deque(document.shaped)
        self._marks = deque(document.marks)
        self._timed = {gap.position for gap in document.gaps if "pause_ms" in gap.asked}
        self._held: list[Sentence] = []
        self._open: list[Shaped] = []
        self._shift: int | None = None
        self._last_end = 0

    def finished(self, sentences: Iterable[Sentence], final: bool) -> Iterator[Sentence]:
        for sentence in sentences:
            first, last = sentence["words"][0], sentence["words"][-1]
            if self._held and all(shaped.end <= first["span"][0] for shaped in self._open):
                yield from self._released()
            if self._shift is None:
                self._shift = self._lead(first)
            shift(sentence, self._shift)
            self._held.append(sentence)
            while self._shaped and self._shaped[0].start < last["span"][1]:
                self._open.append(self._shaped.popleft())
        if final:
            yield from self._released(last_of_all=True)

    def _in_range(self, hz: float) -> float:
        return min(max(hz, self._lowest_hz), self._highest_hz)

    def silence(self, usual_ms: int) -> Sentence:
        """A document without words still has its breaks and marks."""
        ms = round(sum(gap.ms for gap in self._document.gaps)) or usual_ms
        sentence = Sentence(words=[], f0=[], native={}, start_ms=0, end_ms=ms)
        if self._marks:
            sentence["marks"] = [{"name": m.name, "ms": round(m.ms_before)} for m in self._marks]
        return sentence

    def _lead(self, first: Word) -> int:
        asked = [g.ms for g in self._document.gaps if g.asked and g.position <= first["span"][0]]
        return round(sum(asked)) - word_start(first) if asked else 0

    def _released(self, last_of_all: bool = False) -> list[Sentence]:
        held, self._held = self._held, []
        if not held:
            return []
        before = held[-1]["end_ms"]
        words = [word for sentence in held for word in sentence["words"]]
        self._stretch_all(held, words)
        for shaped in self._open:
            if shaped.contour and (inside := _within(words, shaped)):
                contour = [(at, self._in_range(hz)) for at, hz in shaped.contour]
                _draw(held, word_start(inside[0]), word_end(inside[-1]), contour)
        self._open = []
        self._shift = (self._shift or 0) + held[-1]["end_ms"] - before
        for sentence in held:
            self._place_marks(sentence, last_of_all and sentence is held[-1])
        return held

    def _stretch_all(self, held: list[Sentence], words: list[Word]) -> None:
        """Inner elements first, since an outer duration leaves them as they are."""
        fixed: list[list[Word]] = []
        knots: Curve = []
        for shaped in sorted(self._open, key=lambda one: (one.end, -one.start)):
            if shaped.duration_ms is None or not (inside := _within(words, shaped)):
                continue
            # Elements that follow one another share one pass over the sentences.
            if knots and word_start(inside[0]) < knots[-1][0]:
                _warp(held, knots)
                knots = []
            later = knots[-1][1] - knots[-1][0] if knots else 0
            knots += [[old, new + later] for old, new in self._knots(inside, shaped, fixed)]
            fixed.append(inside)
        if knots:
            _warp(held, knots)

    def _knots(self, words: list[Word], shaped: Shaped, fixed: list[list[Word]]) -> Curve:
        start, end = word_start(words[0]), word_end(words[-1])
        inner = takewhile(lambda done: word_end(done[-1]) > start, reversed(fixed))
        kept = [(word_start(done[0]), word_end(done[-1])) for done in inner]
        kept += [
            (word_end(word), word_start(following))
            for word, following in pairwise(words)
            if any(p in self._timed for p in range(word["span"][1], following["span"][0] + 1))
        ]
        edges = {start, end, *(t for pair in kept for t in pair if start < t < end)}
        pieces = [
            (a, b, any(first <= a and b <= last for first, last in kept))
            for a, b in pairwise(sorted(edges))
        ]
        elastic = sum(b - a for a, b, rigid in pieces if not rigid)
        if not elastic:
            return []
        factor = ((shaped.duration_ms or 0) - (end - start - elastic)) / elastic
        if not 1 / _WIDEST_STRETCH <= factor <= _WIDEST_STRETCH:
            raise InputError(
                f"{shaped.place}: the content lasts {end - start} ms, and a duration may change "
                f"its speech by a factor of {_WIDEST_STRETCH} at most"
            )
        knots: Curve = [[start, start]]
        for a, b, rigid in pieces:
            knots.append([b, knots[-1][1] + (b - a) * (1 if rigid else factor)])
        return knots

    def _place_marks(self, sentence: Sentence, is_last: bool) -> None:
        found = []
        for word in sentence["words"]:
            while self._marks and self._marks[0].position < word["span"][1]:
                mark = self._marks.popleft()
                later = round(mark.gap.ms - mark.ms_before)
                at_start = later and not mark.ms_before
                ms = self._last_end if at_start else max(word_start(word) - later, self._last_end)
                found.append((mark.name, ms))
            self._last_end = word_end(word)
        while is_last and self._marks:
            mark = self._marks.popleft()
            found.append(
                (mark.name, min(self._last_end + round(mark.ms_before), sentence["end_ms"]))
            )
        if found:
            sentence["marks"] = [{"name": name, "ms": ms} for name, ms in found]


def _within(words: list[Word], shaped: Shaped) -> list[Word]:
    first = bisect_right(words, shaped.start, key=lambda word: word["span"][1])
    return words[first : bisect_left(words, shaped.end, key=lambda word: word["span"][0])]


def _warp(sentences: list[Sentence], knots: Curve) -> None:
    def moved(ms: float) -> int:
        return int(warped_ms(knots, ms) + 0.5)

    for sentence in sentences:
        clock = 0
        for word in sentence["words"]:
            pause_end = moved(word_end(word) + word["pause_ms"])
            for phone in phones_of(word):
                start = max(moved(phone["start_ms"]), clock)
                clock = max(moved(phone["start_ms"] + phone["duration_ms"]), start + 1)
                phone["start_ms"], phone["duration_ms"] = start, clock - start
            word["pause_ms"] = max(pause_end - clock, 0)
        curve = {moved(ms): hz for ms, hz in sentence["f0"]}
        sentence["f0"] = [[ms, hz] for ms, hz in curve.items()]
        sentence["end_ms"] = max(moved(sentence["end_ms"]), clock)


def _draw(
    sentences: list[Sentence], start: int, end: int, contour: list[tuple[float, float]]
) -> None:
    drawn = {round(start + share * (end - start)): round(hz, 1) for share, hz in contour}
    line = [[ms, hz] for ms, hz in drawn.items()]
    for sentence in sentences:
        old = sentence["f0"]
        first, last = max(start, old[0][0]), min(end, old[-1][0])
        if first < last:
            leave = first - 1 if first > old[0][0] else None
            rejoin = last + 1 if last < old[-1][0] else None
            sentence["f0"] = spliced(old, leave, cut(line, first, last), rejoin)
