"""Reading an utterance that people may have edited: every fault is named by its place."""

import json
import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import pairwise
from numbers import Real
from typing import Any, NoReturn

from ..bridge.inventory import inventory
from ..bridge.phonetic_controls import control_facts
from ..errors import InputError
from .schema import VERSION

Data = dict[str, Any]
Check = Callable[[Any, str], Any]

LOWEST_HZ, HIGHEST_HZ = 20, 2000
LONGEST_PHONE_MS = 60_000
LONGEST_PAUSE_MS = 3_600_000
_LATEST_MS = 10**10
_DEEPEST = 30
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def parsed(text: str | bytes) -> Any:
    if not isinstance(text, str | bytes):
        raise InputError(f"JSON must be a str, not {type(text).__name__}")
    try:
        return json.loads(text.removeprefix("\ufeff") if isinstance(text, str) else text)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        if error.msg == "Extra data":
            raise InputError(
                f"the JSON goes on after the utterance, at {place}; for one a line use --lines"
            ) from None
        raise InputError(f"the JSON is malformed at {place}: {error.msg}") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except MemoryError:
        raise InputError("the JSON is too large for the memory that is left") from None
    except ValueError:
        raise InputError("the JSON holds a number too long to read, or is not UTF-8") from None


def check(data: Any) -> None:
    """Fills in what may be left out, but for times, and makes all times whole milliseconds."""
    if isinstance(data, dict) and "version" in data:
        version = data["version"]
        if version != VERSION or isinstance(version, bool):
            refuse("version", f"{VERSION}, the only one that this GENIE reads", version)
    _object(data, "", _UTTERANCE, required=("version", "lang", "words"))
    if data["words"] and not data.get("f0"):
        raise InputError("f0 must have at least one point")
    defaults: Data = {"model": "natural", "voice": "male", "text": "", "f0": [], "native": {}}
    for key, default in defaults.items():
        data.setdefault(key, default)
    sentence = 0
    for word in data["words"]:
        sentence = word.setdefault("sentence", sentence)


def refuse(place: str, wanted: str, value: object) -> NoReturn:
    if isinstance(value, dict | list | tuple):
        shown = "an object" if isinstance(value, dict) else f"a list of {len(value)}"
    elif isinstance(value, int) and abs(value) > 10**30:
        shown = "so large a number"
    else:
        shown = ascii(value) if isinstance(value, str) and not value.isprintable() else repr(value)
        shown = {"None": "null", "True": "true", "False": "false", "nan": "NaN"}.get(shown, shown)
    cut = shown if len(shown) <= 40 else f"{shown[:39]}…"
    raise InputError(f"{place or 'the utterance'} must be {wanted}, not {cut}")


def number(lowest: float, highest: float, unit: str = "") -> Check:
    def checked(value: Any, place: str) -> float:
        is_number = isinstance(value, Real) and not isinstance(value, bool)
        if not (is_number and lowest <= value <= highest):
            refuse(place, f"a number from {lowest} to {highest} {unit}".rstrip(), value)
        return value if type(value) is int else float(value)

    return checked


def _milliseconds(lowest: int, highest: int) -> Check:
    within = number(lowest, highest, "ms")
    return lambda value, place: round(within(value, place))


def _whole(highest: int) -> Check:
    def checked(value: Any, place: str) -> int:
        if number(0, highest)(value, place) % 1:
            refuse(place, "a whole number", value)
        return int(value)

    return checked


def _text(value: Any, place: str) -> str:
    if not isinstance(value, str) or (not value.isascii() and _SURROGATE.search(value)):
        refuse(place, "text", value)
    return str(value)


def _composed(value: Any, place: str) -> str:
    return unicodedata.normalize("NFC", _text(value, place))


def _label(value: Any, place: str) -> str | None:
    return None if value is None else _text(value, place) or None


def _language(value: Any, place: str) -> str:
    if _text(value, place) not in inventory().languages:
        refuse(place, f"one of {', '.join(inventory().languages)}", value)
    return str(value)


def _ipa(value: Any, place: str) -> str:
    ipa = _composed(value, place)
    if ipa not in inventory().vowels and ipa not in inventory().consonants:
        refuse(place, "a phone that GENIE knows, in IPA", value)
    return ipa


def _list(item: Check, least: int = 0) -> Check:
    def checked(value: Any, place: str) -> list[Any]:
        if not isinstance(value, list | tuple) or len(value) < least:
            refuse(place, "a list that is not empty" if least else "a list", value)
        return _same(value, [item(one, f"{place}[{index}]") for index, one in enumerate(value)])

    return checked


def _row(form: str, *items: Check) -> Check:
    def checked(value: Any, place: str) -> list[Any]:
        if not isinstance(value, list | tuple) or len(value) != len(items):
            refuse(place, form, value)
        return _same(value, [item(value[i], f"{place}[{i}]") for i, item in enumerate(items)])

    return checked


def _same(original: list[Any] | tuple[Any, ...], items: list[Any]) -> list[Any]:
    """The list stays the one that a user may be holding."""
    if isinstance(original, tuple):
        return items
    original[:] = items
    return original


def _object(value: Any, place: str, checks: dict[str, Check], required: tuple[str, ...]) -> Data:
    if not isinstance(value, dict):
        refuse(place, "an object", value)
    for key in required:
        if key not in value:
            raise InputError(f"{place or 'the utterance'} lacks the key {key}")
    for key, own in value.items():
        name = _text(key, f"a key of {place or 'the utterance'}")
        name = name if name.isidentifier() and len(name) <= 40 else ascii(name[:40])
        value[key] = checks.get(key, _anything)(own, f"{place}.{name}" if place else name)
    return value


def _anything(value: Any, place: str) -> Any:
    """What GENIE does not read must still be JSON, to be written again."""
    for leaf in _leaves(value, place, 0):
        if isinstance(leaf, str):
            _text(leaf, place)
        elif not (leaf is None or isinstance(leaf, int) or _is_finite(leaf)):
            refuse(place, "made of text, finite numbers, lists and objects", leaf)
    return value


def _is_finite(value: object) -> bool:
    return isinstance(value, float) and math.isfinite(value)


def _leaves(value: Any, place: str, depth: int) -> Iterator[object]:
    if depth > _DEEPEST:
        raise InputError(f"{place} is nested more than {_DEEPEST} levels deep")
    if isinstance(value, dict | list | tuple):
        for inner in [*value, *value.values()] if isinstance(value, dict) else value:
            yield from _leaves(inner, place, depth + 1)
    else:
        yield value


def _phone(value: Any, place: str) -> Data:
    phone = _object(value, place, _PHONE, required=("ipa", "duration_ms"))
    if "start_ms" in phone:
        # Rounding both ends keeps phones that touched touching.
        end = round(phone["start_ms"] + phone["duration_ms"] + 1e-6)
        phone["start_ms"] = round(phone["start_ms"] + 1e-6)
        phone["duration_ms"] = end - phone["start_ms"]
    phone["duration_ms"] = round(phone["duration_ms"])
    if "controls" in phone:
        controls = _object(phone["controls"], f"{place}.controls", {}, required=())
        check_controls(phone["ipa"], controls, f"{place}.controls.")
    return phone


def check_controls(ipa: str, controls: Data, prefix: str) -> None:
    facts = control_facts()
    formants = {name: number(low, high, "Hz") for name, low, high in facts.formant_ranges}
    for name, value in controls.items():
        if name in formants and ipa in facts.sonorants:
            controls[name] = formants[name](value, prefix + name)
        elif name == "vot_ms" and ipa in facts.stops:
            controls[name] = number(*facts.vot_range, "ms")(value, prefix + name)
        elif name in formants or name == "vot_ms":
            kind = "a vowel or a sonorant" if name in formants else "an oral stop or an affricate"
            raise InputError(f"{prefix}{name} is for {kind}, and the phone is {ipa}")
        elif name != "phonation":
            refuse(prefix.rstrip("."), f"among {', '.join(formants)}, vot_ms, phonation", name)
        elif not isinstance(value, str) or value not in facts.phonations:
            refuse(prefix + name, f"one of {', '.join(facts.phonations)}", value)
    for low, high in pairwise(name for name in formants if name in controls):
        if controls[high] <= controls[low]:
            refuse(prefix + high, f"above {low}, {controls[low]:g} Hz", controls[high])


def _syllable(value: Any, place: str) -> Data:
    checks = {"stress": _whole(2), "phones": _list(_phone, 1)}
    syllable = _object(value, place, checks, required=("phones",))
    syllable.setdefault("stress", 0)
    return syllable


def _word(value: Any, place: str) -> Data:
    word = _object(value, place, _WORD, required=("syllables",))
    spoken = word.setdefault("spoken", word.get("text", ""))
    defaults = {"text": spoken, "span": [0, 0], "pos": "X", "break": 1, "why": []}
    for key, default in (defaults | dict.fromkeys(["accent", "boundary_tone"])).items():
        word.setdefault(key, default)
    return word


def _f0_for(value: Any, place: str) -> Any:
    items = [_MOMENT, _MOMENT, _label, _label]
    if isinstance(value, list | tuple) and len(value) > len(items):
        items.append(lambda further, where: _object(further, where, _FURTHER_TONES, required=()))
    return _row("[start, end, accent, boundary tone]", *items)(value, place)


def _curve(value: Any, place: str) -> Any:
    curve = _list(_row("[ms, Hz]", _TIME, hertz))(value, place)
    for index in range(1, len(curve)):
        if curve[index][0] < curve[index - 1][0]:
            wanted = f"no earlier than the point before it, {curve[index - 1][0]} ms"
            refuse(f"{place}[{index}][0]", wanted, curve[index][0])
    return curve


def _mark(value: Any, place: str) -> Data:
    return _object(value, place, {"name": _text, "ms": _MOMENT}, required=("name", "ms"))


def _native(value: Any, place: str) -> Data:
    checks = {"marks": _text} | dict.fromkeys(["phones", "f0", "durations"], _list(_anything))
    return _object(value, place, checks, required=())


hertz = number(LOWEST_HZ, HIGHEST_HZ, "Hz")
phone_ms = number(1, LONGEST_PHONE_MS, "ms")
pause_ms = _milliseconds(0, LONGEST_PAUSE_MS)
_TIME = number(0, _LATEST_MS, "ms")
_MOMENT = _milliseconds(0, _LATEST_MS)
_PHONE: dict[str, Check] = {
    "ipa": _ipa,
    "start_ms": _TIME,
    "duration_ms": phone_ms,
    "pause_ms": pause_ms,
    "gain_db": number(-200, 60, "dB"),
    "prominence_db": number(-60, 60, "dB"),
    "allophone": _list(_text),
    "why": _list(_text),
}
accent_shift_ms = number(-300, 300, "ms")
accent_size = number(0, 4)
_FURTHER_TONES: dict[str, Check] = {
    "initial_tone": _label,
    "accent_shift_ms": accent_shift_ms,
    "accent_size": accent_size,
}
_WORD: dict[str, Check] = {
    "text": _text,
    "span": _row("[start, end]", _whole(10**10), _whole(10**10)),
    "spoken": _composed,
    "sentence": _whole(10**10),
    "pos": _text,
    "lang": _language,
    "voice": _text,
    "accent": _label,
    "break": _whole(4),
    "boundary_tone": _label,
    "pause_ms": pause_ms,
    **_FURTHER_TONES,
    "f0_for": _f0_for,
    "why": _list(_text),
    "syllables": _list(_syllable, 1),
}
_UTTERANCE: dict[str, Check] = {
    "version": _whole(VERSION),
    "lang": _language,
    "model": _text,
    "voice": _text,
    "text": _text,
    "duration_ms": _milliseconds(1, _LATEST_MS),
    "words": _list(_word),
    "f0": _curve,
    "marks": _list(_mark),
    "native": _native,
}
