"""The contours of one or more plans, on the time axis of the first."""

from collections.abc import Collection, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from ...bridge.inventory import inventory
from ...errors import InputError
from ...utterance.schema import Curve, Plan, Word, phones_of, word_end, word_start
from ...utterance.timeline import curve_value, cut
from ..textgrid import tones

# Okabe and Ito's colours, with dashes that tell the lines apart in grey print too.
_STYLES = [
    ("#0060a0", ()),
    ("#c85000", (7, 3)),
    ("#00805e", (2, 2.5)),
    ("#a8508a", (9, 3, 2, 3)),
    ("#1a1a1a", (4, 4)),
    ("#946c00", (12, 4)),
    ("#3890c0", (2, 2, 6, 2)),
]


class Stretch(NamedTuple):
    curve: Curve
    voiced: bool


class Trace(NamedTuple):
    name: str
    colour: str
    dashes: tuple[float, ...]
    stretches: list[Stretch]
    tones: list[tuple[float, str]]


def words_of(plan: Plan) -> list[Word]:
    return [word for sentence in plan.sentences() for word in sentence["words"]]


def traces(plans: Sequence[Plan], names: Sequence[str] | None) -> list[Trace]:
    if len(plans) > len(_STYLES):
        raise InputError(f"a picture holds at most {len(_STYLES)} contours, not {len(plans)}")
    if names is None:
        names = [plan.model for plan in plans]
        if len(set(names)) < len(names):
            names = [f"{number}: {name}" for number, name in enumerate(names, 1)]
    if isinstance(names, str) or not isinstance(names, Collection) or len(names) != len(plans):
        raise InputError(f"names must be a list of {len(plans)}, one for each contour")
    axis = words_of(plans[0])
    return [
        _trace(plan, knots_to(axis, words_of(plan)), Trace(str(name), colour, dashes, [], []))
        for plan, name, (colour, dashes) in zip(plans, names, _STYLES, strict=False)
    ]


def counterparts(axis: list[Word], words: list[Word]) -> dict[int, int]:
    """From the number of a word on the axis to that of the same word in `words`."""
    own, wanted = ([word["spoken"].casefold() for word in some] for some in (words, axis))
    blocks = SequenceMatcher(None, own, wanted, autojunk=False).get_matching_blocks()
    return {block.b + step: block.a + step for block in blocks for step in range(block.size)}


def knots_to(axis: list[Word], words: list[Word]) -> Curve:
    """From a plan's own time to the axis, through the edges of the words that both have."""
    knots: Curve = [
        [edge(words[own]), edge(axis[number])]
        for number, own in counterparts(axis, words).items()
        for edge in (word_start, word_end)
    ]
    if words and not knots:
        raise InputError("utterances that share no word cannot be laid over one another")
    return knots


def _trace(plan: Plan, knots: Curve, trace: Trace) -> Trace:
    for sentence in plan.sentences():
        for word in sentence["words"]:
            start, end = word_start(word), word_end(word)
            first, last = curve_value(knots, start), _arrival(knots, end)
            if last <= first:
                continue
            own = [[start, first], [end, last]]
            # An initial tone stands just inside its word, since a row may start there.
            trace.tones.extend(
                (curve_value(own, max(ms, start + 1)), label) for ms, label in tones(word)
            )
            for begins, ends, voiced in _runs(word):
                points = [[curve_value(own, t), hz] for t, hz in cut(sentence["f0"], begins, ends)]
                _extend(trace.stretches, Stretch(points, voiced))
    return trace


def _arrival(knots: Curve, ms: float) -> float:
    """A word ends before a pause that only the axis has."""
    return round(curve_value(knots, ms - 1e-6), 3)


def _runs(word: Word) -> Iterator[tuple[int, int, bool]]:
    for voiceless, group in groupby(phones_of(word), lambda p: p["ipa"] in inventory().voiceless):
        phones = list(group)
        end = phones[-1]["start_ms"] + phones[-1]["duration_ms"]
        yield phones[0]["start_ms"], end, not voiceless


def _extend(stretches: list[Stretch], new: Stretch) -> None:
    last = stretches[-1] if stretches else None
    if last and last.voiced == new.voiced and abs(last.curve[-1][0] - new.curve[0][0]) < 0.5:
        last.curve.extend(new.curve)
    else:
        stretches.append(new)
