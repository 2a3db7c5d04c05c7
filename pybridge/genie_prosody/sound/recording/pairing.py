"""Which phones of two transcriptions are the same sounds."""

from collections.abc import Sequence
from typing import NamedTuple

from ...utterance.schema import Word, phones_of, word_end, word_start
from .traits import unlikeness

_GAP = 0.6
# Only so many places around the best one are kept, so that time grows linearly.
_BAND = 40

Pairs = list[tuple[int, int]]


class _Edit(NamedTuple):
    """The cost of editing up to some place, the last pair on the way, and the edit before it."""

    cost: float
    pair: tuple[int, int] | None = None
    before: "_Edit | None" = None


def paired(ours: Sequence[str], theirs: Sequence[str]) -> tuple[Pairs, float]:
    """The places that the cheapest edit pairs, and its cost a phone, from 0 to about 1."""
    if ours == theirs:
        return [(place, place) for place in range(len(ours))], 0
    row = {place: _Edit(place * _GAP) for place in range(min(_BAND, len(theirs)) + 1)}
    for own, ipa in enumerate(ours):
        earlier, row = row, {}
        _, best = min((edit.cost, place) for place, edit in earlier.items())
        last = len(theirs) if own == len(ours) - 1 else min(best + _BAND, len(theirs))
        for place in range(max(best - _BAND, min(earlier)), last + 1):
            gaps = filter(None, (earlier.get(place), row.get(place - 1)))
            ways = [_Edit(gap.cost + _GAP, gap.pair, gap.before) for gap in gaps]
            if before := earlier.get(place - 1):
                cost = before.cost + unlikeness(ipa, theirs[place - 1])
                ways.append(_Edit(cost, (own, place - 1), before))
            row[place] = min(ways, key=lambda way: way.cost)
    edit, pairs = row[len(theirs)], []
    while edit.pair and edit.before:
        pairs.append(edit.pair)
        edit = edit.before
    return pairs[::-1], row[len(theirs)].cost / max(len(ours), len(theirs))


def ipas(word: Word) -> list[str]:
    return [phone["ipa"] for phone in phones_of(word)]


def time_knots(planned: Sequence[Word], recorded: Sequence[Word]) -> list[tuple[int, int]]:
    """The same moments in two sayings of the same words: the edges of words and phones."""
    knots = []
    for ours, theirs in zip(planned, recorded, strict=True):
        phones = list(phones_of(ours)), list(phones_of(theirs))
        knots.append((word_start(ours), word_start(theirs)))
        for own, other in paired(ipas(ours), ipas(theirs))[0]:
            a, b = phones[0][own], phones[1][other]
            knots.append((a["start_ms"], b["start_ms"]))
            knots.append((a["start_ms"] + a["duration_ms"], b["start_ms"] + b["duration_ms"]))
        knots.append((word_end(ours), word_end(theirs)))
    return list(dict.fromkeys(knots))
