"""A sentence as a row of phones and pauses, and the value of its f0 curve."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import itemgetter

from ..bridge.inventory import inventory
from .schema import PAUSE, Curve, Phone, Sentence, Word, phones_of


def segments(sentence: Sentence) -> Iterator[Phone]:
    """The phones in order, with a pause for every gap."""
    clock = sentence["start_ms"]
    for word in sentence["words"]:
        for phone in phones_of(word):
            if phone["start_ms"] > clock:
                yield Phone(ipa=PAUSE, start_ms=clock, duration_ms=phone["start_ms"] - clock)
            yield phone
            clock = phone["start_ms"] + phone["duration_ms"]
    if sentence["end_ms"] > clock:
        yield Phone(ipa=PAUSE, start_ms=clock, duration_ms=sentence["end_ms"] - clock)


def curve_value(curve: Sequence[Sequence[float]], ms: float) -> float:
    """The value of a piecewise linear curve, which is level beyond its ends."""
    after = bisect_right(curve, ms, key=itemgetter(0))
    if after in (0, len(curve)):
        return curve[max(after - 1, 0)][1] if curve else 0.0
    (start, first), (end, last) = curve[after - 1], curve[after]
    return first + (last - first) * (ms - start) / (end - start)


def points_between(curve: Curve, start: float, end: float) -> Curve:
    """The curve's own points from start to end, both included."""
    time = itemgetter(0)
    return curve[bisect_left(curve, start, key=time) : bisect_right(curve, end, key=time)]


def cut(curve: Curve, start: float, end: float) -> Curve:
    """The curve from start to end, with a point at either."""
    inner = [point for point in points_between(curve, start, end) if start < point[0] < end]
    return [[start, curve_value(curve, start)], *inner, [end, curve_value(curve, end)]]


def thinned(points: Curve, most: int) -> Curve:
    """At most so many of the points, with the first and the last."""
    return points[: -1 : len(points) // most + 1] + points[-1:]


def tidied(points: Curve) -> Curve:
    """Rounded for storing, with only the first point at any time."""
    kept: Curve = []
    for exact, hz in points:
        ms = round(exact, 2)
        if not kept or ms > kept[-1][0]:
            kept.append([int(ms) if ms % 1 == 0 else ms, round(float(hz), 3)])
    return kept


def spliced(curve: Curve, leave: float | None, points: Curve, rejoin: float | None) -> Curve:
    """The curve until `leave`, the points, and the curve from `rejoin`. None keeps nothing."""
    before = [] if leave is None else cut(curve, min(curve[0][0], leave), leave)
    after = [] if rejoin is None else cut(curve, rejoin, max(curve[-1][0], rejoin))
    return tidied(before + points + after)


def warped_ms(knots: Sequence[Sequence[float]], ms: float) -> float:
    """Where a time goes, along the knots [old, new]. Beyond them time keeps its pace."""
    return curve_value(knots, ms) + (ms - min(max(ms, knots[0][0]), knots[-1][0]))


def shift(sentence: Sentence, ms: int) -> None:
    """Moves the phones, the curve and the end."""
    sentence["end_ms"] += ms
    for point in sentence["f0"]:
        point[0] += ms
    for word in sentence["words"]:
        for phone in phones_of(word):
            phone["start_ms"] += ms


def middle_hz(sentence: Sentence, phone: Phone) -> float:
    exact = curve_value(sentence["f0"], phone["start_ms"] + phone["duration_ms"] / 2)
    return math.floor(exact * 10 + 0.5) / 10


def accent_ms(word: Word) -> float:
    """Where a word's accent is shown: in the middle of its most stressed vowel."""
    syllable = min(word["syllables"], key=lambda one: one["stress"] or 3)
    vowels = (phone for phone in syllable["phones"] if phone["ipa"] in inventory().vowels)
    phone = next(vowels, syllable["phones"][-1])
    return phone["start_ms"] + phone["duration_ms"] / 2
