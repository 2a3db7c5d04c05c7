"""The edits that set a phone's formants, voice onset time and phonation."""

from collections.abc import Iterator
from typing import Any

from ..bridge.phonetic_controls import control_facts
from ..errors import InputError
from .editing import find_phone, find_word, note_edit
from .schema import Phone, Word, phones_of
from .validation import Data, check_controls


def set_formants(data: Data, index: int, asked: dict[str, float | None]) -> None:
    phone = find_phone(data, index, "formants")
    given = {name: hz for name, hz in asked.items() if hz is not None}
    if not given:
        raise InputError(f"give at least one of {', '.join(asked)}")
    _set(phone, given, f"phone {index}", "formants")


def set_vot(data: Data, index: int, ms: float) -> None:
    phone = find_phone(data, index, "voice onset time")
    _set(phone, {"vot_ms": ms}, f"phone {index}", "voice onset time")


def set_phonation(data: Data, word: int | str | None, index: int | None, kind: object) -> None:
    if word is not None and index is None:
        place, phones = f"word {word!r}", list(phones_of(find_word(data["words"], word)))
    elif index is not None and word is None:
        place, phones = f"phone {index}", [find_phone(data, index, "phonation")]
    else:
        raise InputError("give either a word or phone=INDEX")
    for phone in phones:
        _set(phone, {"phonation": kind}, place, "phonation")
    if not any(phone["ipa"] in control_facts().voiced for phone in phones):
        raise InputError(f"{place} is voiceless, so it has no phonation")


def _set(phone: Phone, controls: dict[str, Any], place: str, aspect: str) -> None:
    phone["controls"] = phone.get("controls", {}) | controls
    check_controls(phone["ipa"], phone["controls"], f"{place}: ")
    note_edit(phone, aspect)


def unknown_allophones(words: list[Word]) -> Iterator[str]:
    """A warning for each."""
    for number, word in enumerate(words):
        for phone in phones_of(word):
            for name in phone.get("allophone", ()):
                if name not in control_facts().allophones:
                    yield (
                        f"words[{number}]: the allophone {name!r} of {phone['ipa']} is unknown, "
                        "and does not change the sound"
                    )
