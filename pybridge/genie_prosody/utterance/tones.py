"""Changing a word's tones, and giving the curve the tones that it lacks."""

from itertools import groupby
from typing import Any

from .. import bridge
from ..errors import InputError
from . import validation
from .editing import find_word, note_edit, splice
from .schema import FURTHER_TONES, Word, f0_for, word_end, word_start
from .timeline import cut
from .validation import HIGHEST_HZ, LOWEST_HZ, Data

_OF_ACCENT = ("accent_shift_ms", "accent_size")


def set_accent(
    data: Data, which: int | str, accent: str | None, shift_ms: float | None, size: float | None
) -> None:
    """A shift or size that is not given stays as it was, unless the accent goes."""
    word = find_word(data["words"], which)
    word["accent"] = accent
    if not accent:
        word.pop("accent_shift_ms", None)
        word.pop("accent_size", None)
    if shift_ms is not None:
        word["accent_shift_ms"] = validation.accent_shift_ms(shift_ms, "shift_ms")
    if size is not None:
        word["accent_size"] = validation.accent_size(size, "size")


def set_initial_tone(data: Data, which: int | str, tone: str | None) -> None:
    word = find_word(data["words"], which)
    word["initial_tone"] = tone
    if tone is None:
        del word["initial_tone"]


def realise_tones(data: Data) -> None:
    """Moves the curve around each word whose labels are not those that it was made for."""
    for _, group in groupby(enumerate(data["words"]), lambda pair: pair[1]["sentence"]):
        numbers, words = zip(*group, strict=True)
        for index, word in enumerate(words):
            if word["f0_for"][2:] != f0_for(word)[2:]:
                try:
                    _retune(data, list(words), index)
                except InputError as error:
                    raise InputError(f"words[{numbers[index]}]: {error}") from None


def _retune(data: Data, words: list[Word], index: int) -> None:
    word = words[index]
    old, new = _tones(word["f0_for"]), _tones(f0_for(word))
    if not new["accent"] and any(old[key] != new[key] != FURTHER_TONES[key] for key in _OF_ACCENT):
        raise InputError("a word without an accent has none to shift or to size")
    start = word_start(words[0])
    answer = bridge.ask(
        "tones",
        {
            "lang": word.get("lang", data["lang"]),
            "words": list(map(_as_realised, words)),
            "f0": cut(data["f0"], start, word_end(words[-1])),
            "start_ms": start,
            "index": index,
            "tones": new,
        },
    )
    splice(data, [[ms, min(max(hz, LOWEST_HZ), HIGHEST_HZ)] for ms, hz in answer["points"]])
    for key in new:
        if new[key] != old[key]:
            note_edit(word, "accent" if key in _OF_ACCENT else key)
    word["break"] = answer["break"]
    word["f0_for"][2:] = f0_for(word)[2:]


def _tones(made_for: list[Any]) -> dict[str, Any]:
    accent, boundary_tone, *further = made_for[2:]
    given = further[0] if further else {}
    usual = {key: given.get(key, absent) for key, absent in FURTHER_TONES.items()}
    return {"accent": accent, "boundary_tone": boundary_tone} | usual


def _as_realised(word: Word) -> dict[str, Any]:
    syllables = [
        [
            one["stress"],
            [[p["ipa"], p["duration_ms"] + p.get("pause_ms", 0)] for p in one["phones"]],
        ]
        for one in word["syllables"]
    ]
    return {
        "tones": _tones(word["f0_for"]),
        "break": word["break"],
        "pause_ms": word["pause_ms"],
        "syllables": syllables,
    }
