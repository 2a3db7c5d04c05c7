"""The targets that Prolog knows for a language and a voice, packed for the kernel."""

from array import array
from functools import lru_cache
from operator import add, mul
from pathlib import Path
from typing import TypedDict

from ... import bridge
from ...errors import InputError
from ._kernel import PARTS


class Parameter(TypedDict):
    """What the voice does to a parameter. A level that is off stays off."""

    name: str
    times: float
    plus: float
    level: bool


class Change(TypedDict):
    allophone: str
    phones: list[str]
    part: str
    add: list[tuple[str, float]]


class Targets(TypedDict):
    """The answer of request/voice.pl. A part is its name and its numbers, which `usual` ends."""

    parameters: list[Parameter]
    usual: list[float]
    phones: list[tuple[str, list[tuple[str, list[float]]]]]
    changes: list[Change]


class Sounds(dict[tuple[str, ...], bytes]):
    """From a phone and its allophones to the kernel's Sound, made when first asked for."""

    def __init__(self, targets: Targets) -> None:
        self._phones = dict(targets["phones"])
        self._usual = targets["usual"]
        self.columns = {p["name"]: column for column, p in enumerate(targets["parameters"])}
        self._times = [p["times"] for p in targets["parameters"]]
        self._plus = [p["plus"] for p in targets["parameters"]]
        self._levels = [column for column, p in enumerate(targets["parameters"]) if p["level"]]
        self._changes: dict[tuple[str, str], list[Change]] = {}
        for change in targets["changes"]:
            for ipa in change["phones"]:
                self._changes.setdefault((ipa, change["allophone"]), []).append(change)

    def __missing__(self, key: tuple[str, ...]) -> bytes:
        ipa, *allophones = key
        if ipa not in self._phones:
            raise InputError(f"there is no sound for the phone {ipa!r}")
        changes = [
            change
            for allophone in dict.fromkeys(allophones)
            for change in self._changes.get((ipa, allophone), ())
        ]
        numbers = array("f")
        for part, values in self._phones[ipa]:
            row = values + self._usual
            for change in changes:
                if change["part"] in (part, "all"):
                    for name, amount in change["add"]:
                        row[self.columns[name]] += amount
            voiced = list(map(add, map(mul, row, self._times), self._plus))
            for column in self._levels:
                if row[column] <= 0:
                    voiced[column] = 0
            numbers.fromlist(voiced)
        self[key] = numbers.tobytes().ljust(PARTS * len(self.columns) * numbers.itemsize, b"\0")
        return self[key]

    def parts(self, key: tuple[str, ...]) -> dict[str, dict[str, float]]:
        """The same by name: for each part of the phone, each parameter."""
        numbers = iter(array("f", self[key]))
        names = (name for name, _ in self._phones[key[0]])
        return {name: dict(zip(self.columns, numbers, strict=False)) for name in names}

    def is_level(self, name: str) -> bool:
        return self.columns[name] in self._levels

    def voiced(self, name: str, value: float) -> float:
        """A value of a parameter as this voice has it."""
        column = self.columns[name]
        is_off = self.is_level(name) and value <= 0
        return 0 if is_off else value * self._times[column] + self._plus[column]


def sounds_of(lang: str, voice: str) -> Sounds:
    """Cached, but a voice file that has been edited is read again."""
    try:
        status = Path(voice).stat()
    except (OSError, ValueError):
        return _asked(lang, voice, None)
    return _asked(lang, voice, (status.st_ino, status.st_size, status.st_mtime_ns))


@lru_cache(maxsize=32)
def _asked(lang: str, voice: str, _version: object) -> Sounds:
    return Sounds(bridge.ask("voice", {"lang": lang, "voice": voice}))
