"""Changes to checked data: one phone's duration or pitch."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from numbers import Integral
from typing import NamedTuple

from ..errors import InputError
from . import validation
from .retiming import retime
from .schema import Curve, Phone, Word, phones_of, word_start
from .timeline import curve_value, spliced
from .validation import Data

# How far into a neighbouring phone the curve may move to meet a new pitch.
_JOIN_MS = 15


class _Entry(NamedTuple):
    """An item of the three lists: a phone, or the pause after one, or that before all."""

    word: Word | None
    phone: Phone | None
    is_pause: bool


def set_duration(data: Data, index: int, ms: float) -> None:
    word, phone, is_pause = _entry(data, index)
    if word is None or phone is None:
        retime(data, validation.pause_ms(ms, "the pause"))
        return
    if not is_pause:
        phone["duration_ms"] = round(validation.phone_ms(ms, "the duration"))
        note_edit(phone, "duration")
    elif phone is word["syllables"][-1]["phones"][-1]:
        word["pause_ms"] = validation.pause_ms(ms, "the pause")
    else:
        phone["pause_ms"] = validation.pause_ms(ms, "the pause")
    retime(data)


def set_pitch(data: Data, index: int, hz: float | Iterable[float]) -> None:
    phone = find_phone(data, index, "pitch")
    given = list(hz) if isinstance(hz, Iterable) and not isinstance(hz, str) else [hz]
    values = [validation.hertz(one, "the pitch") for one in given]
    if not values:
        raise InputError("the pitch must have at least one value")
    values *= 2 if len(values) == 1 else 1
    step = phone["duration_ms"] / (len(values) - 1)
    splice(data, [[phone["start_ms"] + n * step, value] for n, value in enumerate(values)])
    note_edit(phone, "pitch")


def find_phone(data: Data, index: int, wanted: str) -> Phone:
    _, phone, is_pause = _entry(data, index)
    if is_pause or phone is None:
        raise InputError(f"phone {index} is a pause, which has no {wanted}")
    return phone


def find_word(words: list[Word], which: int | str) -> Word:
    if not isinstance(which, str):
        return words[_position(which, len(words), "word")]
    found = [n for n, word in enumerate(words) if word["spoken"].casefold() == which.casefold()]
    if not found:
        raise InputError(f"the utterance has no word {which!r}")
    if len(found) > 1:
        raise InputError(f"{which!r} is both word {found[0]} and word {found[1]}; give its index")
    return words[found[0]]


def splice(data: Data, points: Curve) -> None:
    """Puts points into the curve. It rejoins the old one across a pause, or just outside them."""
    curve = data["f0"]
    (start, first), (end, last) = points[0], points[-1]
    spans = [
        (phone["start_ms"], phone["start_ms"] + phone["duration_ms"])
        for word in data["words"]
        for phone in phones_of(word)
    ]
    leave: float | None = None
    rejoin: float | None = None
    for (early_start, early_end), (late_start, late_end) in pairwise(spans):
        if late_start == start:
            join = min(_JOIN_MS, (early_end - early_start) / 2)
            edge = early_end if early_end < start else start - join
            leave = start if first == curve_value(curve, start) else edge
        if early_end == round(end):
            join = min(_JOIN_MS, (late_end - late_start) / 2)
            edge = late_start if late_start > early_end else end + join
            rejoin = end if last == curve_value(curve, end) else edge
    curve[:] = spliced(curve, leave, points, rejoin)


def _entries(words: list[Word]) -> Iterator[_Entry]:
    if not words or word_start(words[0]):
        yield _Entry(None, None, True)
    for word in words:
        for phone in phones_of(word):
            yield _Entry(word, phone, False)
            if phone.get("pause_ms"):
                yield _Entry(word, phone, True)
        if word["pause_ms"]:
            yield _Entry(word, word["syllables"][-1]["phones"][-1], True)


def _entry(data: Data, index: int) -> _Entry:
    entries = list(_entries(data["words"]))
    return entries[_position(index, len(entries), "phone")]


def _position(index: object, count: int, kind: str) -> int:
    if isinstance(index, bool) or not isinstance(index, Integral):
        raise InputError(f"the index of a {kind} must be a whole number, not {index!r}")
    if not -count <= int(index) < count:
        raise InputError(f"there is no {kind} {index}: the utterance has {count}, counted from 0")
    return int(index)


def note_edit(item: Word | Phone, aspect: str) -> None:
    reasons = item.setdefault("why", [])
    if f"{aspect}: edited" not in reasons:
        reasons.append(f"{aspect}: edited")
