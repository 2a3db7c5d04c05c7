"""Making an utterance's times agree again after an edit. docs/using/editing.md has the rules.

A word's `f0_for` says where it lay when the curve was made, which tells an edited duration
from an edited pause, and both from words that a script has moved.
"""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from ..bridge.inventory import inventory
from ..errors import InputError
from .schema import Curve, Phone, Word, f0_for, phones_of, word_end, word_start
from .timeline import cut, points_between, tidied, warped_ms
from .validation import LONGEST_PAUSE_MS, Data

# A time before the edit and the same moment after it.
Knot = tuple[int, int]


class _Slot(NamedTuple):
    """A phone, where the curve has it, and the silence that is to follow it."""

    phone: Phone
    word: Word
    start: int
    end: int
    pause: int


def retime(data: Data, first_ms: int | None = None) -> None:
    """Lays the phones end to end, from first_ms if given; the curve and the marks follow."""
    words: list[Word] = data["words"]
    if words:
        moved = any(map(_has_moved, words))
        curve_is_behind = moved and _ends_as_before(data["f0"], words[-1])
        slots = list(_slots(data, moved))
        knots = _laid_out(slots, slots[0].start if first_ms is None else first_ms)
        if curve_is_behind:
            knots = [knot for word in words for knot in _word_knots(word)]
        _follow(data, _ordered(knots))
        data["duration_ms"] = word_end(words[-1]) + words[-1]["pause_ms"]
    else:
        data["duration_ms"] = first_ms or data.get("duration_ms") or inventory().edge_silence_ms
        _check_silence(data["duration_ms"], "duration_ms")
    for word in words:
        now = f0_for(word)
        word.setdefault("f0_for", now)[:2] = now[:2]
    _clip(data)


def _has_moved(word: Word) -> bool:
    phones = list(phones_of(word))
    if "f0_for" not in word or "start_ms" not in phones[0] or "start_ms" not in phones[-1]:
        return False
    start, end = word["f0_for"][:2]
    return bool(word_start(word) != start and word_end(word) != end)


def _ends_as_before(curve: Curve, last: Word) -> bool:
    return _has_moved(last) and curve[-1][0] == last["f0_for"][1]


def _slots(data: Data, moved: bool) -> Iterator[_Slot]:
    rows = [
        (phone, word, number)
        for number, word in enumerate(data["words"])
        for phone in phones_of(word)
    ]
    end = next((row[0]["start_ms"] for row in rows if "start_ms" in row[0]), None)
    end = inventory().edge_silence_ms if end is None else end
    _check_silence(end, "words[0]")
    # A phone without a start is new, and took no time before.
    later: list[int | None] = [None] * len(rows)
    for index in range(len(rows) - 1, 0, -1):
        later[index - 1] = rows[index][0].get("start_ms", later[index])
    for (phone, word, number), following in zip(rows, later, strict=True):
        final = phone is word["syllables"][-1]["phones"][-1]
        pause = word.get("pause_ms") if final else phone.get("pause_ms", 0)
        start = phone.get("start_ms", end)
        if "start_ms" not in phone:
            is_last = phone is rows[-1][0]
            pause = inventory().edge_silence_ms * is_last if pause is None else pause
        elif following is None:
            end, pause = _last_end(data, phone, word, pause, moved)
        elif moved or pause is None:
            end = min(start + phone["duration_ms"], following)
            pause = following - end
        elif final:
            end = word["f0_for"][1] if "f0_for" in word else following - pause
        else:
            end = min(start + phone["duration_ms"], following) if "pause_ms" in phone else following
        _check_silence(pause, f"words[{number}]")
        yield _Slot(phone, word, start, end, pause)


def _last_end(
    data: Data, phone: Phone, word: Word, pause: int | None, moved: bool
) -> tuple[int, int]:
    end = phone["start_ms"] + phone["duration_ms"]
    total = data.get("duration_ms")
    if pause is None:
        if total is None:
            return end, inventory().edge_silence_ms
        # A phone that outlasts the utterance has been lengthened, and ended where the curve does.
        end = end if end <= total else round(data["f0"][-1][0])
        return end, max(total - end, 0)
    if moved or data["f0"][-1][0] == end:
        return end, pause
    if "f0_for" in word:
        return word["f0_for"][1], pause
    return end if total is None else total - pause, pause


def _check_silence(ms: int, place: str) -> None:
    if ms > LONGEST_PAUSE_MS:
        raise InputError(f"{place} has a silence of {ms} ms; the longest is {LONGEST_PAUSE_MS}")


def _laid_out(slots: list[_Slot], clock: int) -> list[Knot]:
    knots = []
    for phone, word, start, end, pause in slots:
        phone["start_ms"] = clock
        knots += [(start, clock), (end, clock + phone["duration_ms"])]
        clock += phone["duration_ms"] + pause
        if phone is word["syllables"][-1]["phones"][-1]:
            word["pause_ms"] = pause
            phone.pop("pause_ms", None)
        elif pause or "pause_ms" in phone:
            phone["pause_ms"] = pause
    return knots


def _word_knots(word: Word) -> Iterator[Knot]:
    if "f0_for" in word:
        yield from zip(word["f0_for"], (word_start(word), word_end(word)), strict=False)


def _ordered(knots: list[Knot]) -> list[Knot]:
    """Copied or swapped phones have times that go back; they get no stretch of the curve."""
    ordered = knots[:1]
    for old, new in knots[1:]:
        ordered.append((max(old, ordered[-1][0]), new))
    return ordered


def _follow(data: Data, knots: list[Knot]) -> None:
    if any(old != new for old, new in knots):
        data["f0"][:] = warped(data["f0"], knots)
        for mark in data.get("marks", []):
            mark["ms"] = round(warped_ms(knots, mark["ms"]))


def warped(curve: Curve, knots: list[Knot]) -> Curve:
    """The curve, stretched evenly between one knot and the next."""
    points = _shifted(curve[: bisect_right(curve, knots[0][0], key=itemgetter(0))], knots[0])
    for (start, new_start), (end, new_end) in pairwise(knots):
        if end - start == new_end - new_start:
            points += _shifted(points_between(curve, start, end), (start, new_start))
        else:
            scale = (new_end - new_start) / max(end - start, 1)
            *front, (_, last) = cut(curve, start, end)
            points += [[new_start + (ms - start) * scale, hz] for ms, hz in front]
            points.append([new_end, last])
    points += _shifted(points_between(curve, knots[-1][0], curve[-1][0]), knots[-1])
    return tidied(points)


def _shifted(points: Curve, knot: Knot) -> Curve:
    return [[ms - knot[0] + knot[1], hz] for ms, hz in points]


def _clip(data: Data) -> None:
    curve, end = data["f0"], data["duration_ms"]
    if curve and (curve[0][0] < 0 or curve[-1][0] > end):
        curve[:] = tidied(cut(curve, min(max(curve[0][0], 0), end), min(curve[-1][0], end)))
    for mark in data.get("marks", []):
        mark["ms"] = min(max(mark["ms"], 0), end)
