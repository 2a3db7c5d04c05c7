"""Which words of a text lie where in the user's TextGrid."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from ...errors import InputError
from ...inputs.praat import UNKNOWN_WORD, Interval, TextGrid
from ...utterance.schema import Word

# Words are compared so many at a time, which keeps the time linear.
_WINDOW = 400


class Block(NamedTuple):
    """Mostly one word. "42" in the TextGrid is two, and so may be a word that differs."""

    words: Sequence[Word]
    start_ms: int
    end_ms: int
    warning: str | None = None


def blocks(words: Sequence[Word], grid: TextGrid) -> Iterator[Block]:
    if not grid.words:
        yield Block(words, grid.phones[0].start_ms, grid.phones[-1].end_ms)
        return
    labelled = [interval for interval in grid.words if _key(interval.label)]
    ours, theirs = [_key(w["spoken"]) for w in words], [_key(one.label) for one in labelled]
    own = other = 0
    for same_own, same_other in [*_same(ours, theirs), (len(ours), len(theirs))]:
        if (same_own, same_other) != (own, other):
            yield _unlike(words[own:same_own], labelled[other:same_other], grid.name)
        if same_own < len(ours):
            yield Block([words[same_own]], *labelled[same_other][:2])
        own, other = same_own + 1, same_other + 1


def _key(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _same(ours: list[str], theirs: list[str]) -> Iterator[tuple[int, int]]:
    own = other = 0
    while True:
        windows = ours[own : own + _WINDOW], theirs[other : other + _WINDOW]
        found = SequenceMatcher(None, *windows, autojunk=False).get_matching_blocks()
        pairs = [(own + a + n, other + b + n) for a, b, size in found for n in range(size)]
        if not pairs:
            return
        # Near a window's end, a word may be matched only because its true partner is cut off.
        pairs = pairs[: _WINDOW // 2]
        yield from pairs
        own, other = pairs[-1][0] + 1, pairs[-1][1] + 1


def _unlike(words: Sequence[Word], intervals: list[Interval], name: str) -> Block:
    spoken = " ".join(word["spoken"] for word in words)
    labels = " ".join(interval.label for interval in intervals)
    if not intervals:
        raise InputError(f'the text does not match {name}, which lacks "{spoken[:60]}"')
    place = f'"{labels[:60]}" at {intervals[0].start_ms / 1000:.2f} s'
    if not words:
        raise InputError(f"the text does not match {name}: it lacks {place}")
    written = "".join(text for (_, text), _ in groupby(words, lambda w: (w["span"], w["text"])))
    warning = None
    if _key(labels) not in (_key(spoken), _key(written), _key(UNKNOWN_WORD)):
        warning = f'{name} has {place}, where the text has "{spoken[:60]}"'
    return Block(words, intervals[0].start_ms, intervals[-1].end_ms, warning)
