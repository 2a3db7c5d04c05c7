"""A user's formants, voice onset times and phonation, as changes to the tracks.

dictionaries/phonetic_controls.pl says what each does. Here they are placed in time.
"""

import math
from array import array
from collections.abc import Callable, Iterator
from itertools import chain, groupby
from typing import Any, NamedTuple

from ...bridge.phonetic_controls import Effect, control_facts
from ...errors import InputError
from ...utterance.schema import Phone, Sentence, Word, phones_of
from ._kernel import FRAME_MS, FULL_LEVEL_DB, USUAL_PHONE_MS
from .score import Score, track_names
from .targets import Sounds

_FORMANTS = ("f1", "f2", "f3", "f4")
_SOURCE = ("voicing", "aspiration", "tilt", "b1")
_FRICATION = ("a1", "a2", "a3", "a4", "a5", "a6", "bypass")

# The times first, start, end and last of the kernel's Overlay, and all its numbers.
Span = tuple[float, float, float, float]
Overlay = tuple[float, ...]


class _Placed(NamedTuple):
    """A phone, with the times at which the one before it ends and the one after it starts."""

    phone: Phone
    sounds: Sounds
    silent_from: float
    silent_until: float

    @property
    def asked(self) -> dict[str, Any]:
        return self.phone.get("controls", {})

    @property
    def start(self) -> int:
        return self.phone["start_ms"]

    @property
    def end(self) -> int:
        return self.start + self.phone["duration_ms"]

    @property
    def parts(self) -> dict[str, dict[str, float]]:
        return self.sounds.parts((self.phone["ipa"], *self.phone.get("allophone", ())))


def overlaid(score: Score, sentence: Sentence, sounds_for: Callable[[Word], Sounds]) -> Score:
    """Raises InputError for a voice onset time that its neighbours have no room for."""
    pairs = [(phone, sounds_for(word)) for word in sentence["words"] for phone in phones_of(word)]
    ends = [sentence["start_ms"], *(one["start_ms"] + one["duration_ms"] for one, _ in pairs)]
    starts = [*(one["start_ms"] for one, _ in pairs[1:]), sentence["end_ms"]]
    placed = [_Placed(*pair, *around) for pair, *around in zip(pairs, ends, starts, strict=False)]
    overlays = chain(
        *(_formants(one, score) for one in placed if one.asked.keys() & _FORMANTS),
        *(
            _onset(one, placed[number + 1 :], score.start_ms)
            for number, one in enumerate(placed)
            if "vot_ms" in one.asked
        ),
    )
    # Phonation comes last: a whisper also takes the voicing that an onset time adds.
    numbers = chain.from_iterable(chain(overlays, _phonations(placed)))
    return score._replace(overlays=array("d", numbers))


def _inside(first: _Placed, last: _Placed, control: str) -> Span:
    """Fades within the phones, so the neighbours keep their sound. Beside a pause it need not."""
    fade = min(dict(control_facts().fades)[control], (last.end - first.start) / 3)
    before, after = (first.silent_from + first.start) / 2, (last.end + last.silent_until) / 2
    return (
        before,
        before if before < first.start else first.start + fade,
        after if after > last.end else last.end - fade,
        after,
    )


def _formants(placed: _Placed, score: Score) -> Iterator[Overlay]:
    """Each formant keeps its movement, times the factor that gives the value at the middle."""
    names = track_names(placed.sounds)
    _, middle = score.frames((placed.start + placed.end) / 2 - score.start_ms, 2)
    usual = [middle[names.index(name)] for name in _FORMANTS]
    asked, gap = placed.asked, control_facts().formant_gap
    wanted = [asked.get(name, hz) for name, hz in zip(_FORMANTS, usual, strict=True)]
    moved = [name in asked for name in _FORMANTS]
    for own, other in [(1, 0), (2, 1), (3, 2), (2, 3), (1, 2), (0, 1)]:
        side = own - other
        if moved[other] and _FORMANTS[own] not in asked:
            least = min(gap, side * (usual[own] - usual[other]))
            if side * (wanted[own] - wanted[other]) < least:
                wanted[own], moved[own] = wanted[other] + side * least, True
    span = _inside(placed, placed, "formants")
    for name, old, new in zip(_FORMANTS, usual, wanted, strict=True):
        yield *span, names.index(name), new / old, 0, 0


def _phonations(placed: list[_Placed]) -> Iterator[Overlay]:
    for kind, run in groupby(placed, lambda one: one.asked.get("phonation")):
        if kind:
            phones = list(run)
            span = _inside(phones[0], phones[-1], "phonation")
            yield from _effects(span, dict(control_facts().states)[kind], phones[0].sounds)


def _onset(stop: _Placed, later: list[_Placed], origin: float) -> Iterator[Overlay]:
    """The burst stays where it is, and the voicing starts so long after it."""
    facts, names = control_facts(), track_names(stop.sounds)
    states, fade = dict(facts.states), dict(facts.fades)["vot"]

    def between(start: float, end: float, state: str) -> Iterator[Overlay]:
        return _effects((start, start, end, end), states[state], stop.sounds)

    def on_frame(ms: float) -> float:
        """Just before the edge of a frame, which is when the kernel reads the tracks."""
        return origin + (round((ms - origin) / FRAME_MS) - 0.5) * FRAME_MS

    burst, burst_end = _burst(stop)
    _check_room(stop, later, burst, fade)
    release = on_frame(burst)
    onset = on_frame(release + FRAME_MS / 2 + stop.asked["vot_ms"])
    # The voicing of a phone before dies away first.
    quiet = min(stop.silent_from + fade, min(onset, release) - FRAME_MS)
    shut = min(stop.silent_from, quiet), quiet, release, release
    yield from _effects(shut, states["shut"], stop.sounds)
    yield from between(onset, release, "voice_bar")
    yield from between(release, onset, "aspiration")
    # What is left of the stop has the source of the next phone.
    target, *_ = later[0].parts.values()
    begins, over = max(onset, release), stop.end + fade
    for name in _SOURCE if begins < over else ():
        value = _amplitude(target[name]) if stop.sounds.is_level(name) else target[name]
        yield begins, begins, max(begins, stop.end), over, names.index(name), 0, value, 0
    yield from between(release, release + 2 * FRAME_MS, "click")
    hushed = max(onset, burst_end)
    if hushed < stop.end and stop.phone["ipa"] not in facts.affricates:
        for name in _FRICATION:
            yield hushed, hushed + FRAME_MS, stop.end, over, names.index(name), 0, 0, 0


def _check_room(stop: _Placed, later: list[_Placed], burst: float, fade: float) -> None:
    voiced_until = stop.end
    for one in later:
        if one.start > voiced_until or one.phone["ipa"] not in control_facts().voiced:
            break
        voiced_until = one.end
    place, vot = f"the {stop.phone['ipa']} at {stop.start} ms", stop.asked["vot_ms"]
    if voiced_until == stop.end:
        raise InputError(f"{place} has no voice onset time, since no voiced phone follows it")
    earliest = min(math.ceil(stop.silent_from - burst + 2 * FRAME_MS), 0)
    latest = max(math.floor(voiced_until - burst - fade), 0)
    if not earliest <= vot <= latest:
        raise InputError(
            f"{place} has room for a voice onset time from {earliest} to {latest} ms, "
            f"not {vot:g}; lengthen {'it' if vot < 0 else 'the phone after it'} first"
        )


def _burst(stop: _Placed) -> tuple[float, float]:
    """When it starts and ends, by the shares that tracks.c gives the parts."""
    ms = stop.phone["duration_ms"]
    closure, burst, release = (
        max(part["ms"] * (1 + part["stretch"] * (ms / USUAL_PHONE_MS - 1)), 0)
        for part in stop.parts.values()
    )
    each = ms / (closure + burst + release)
    return stop.start + each * closure, stop.start + each * (closure + burst)


def _effects(span: Span, effects: list[Effect], sounds: Sounds) -> Iterator[Overlay]:
    names = track_names(sounds)
    for kind, name, value in effects:
        if kind == "set" and sounds.is_level(name):
            value = _amplitude(sounds.voiced(name, value))
        numbers = {
            "set": (0, value, 0),
            "add": (1, value, 0),
            "gain": (10 ** (value / 20), 0, 0),
            "from_voicing": (1, 0, 10 ** (value / 20)),
        }
        yield *span, names.index(name), *numbers[kind]


def _amplitude(db: float) -> float:
    return float(10 ** ((db - FULL_LEVEL_DB) / 20)) if db > 0 else 0
