"""The values of SSML's attributes, and how nested settings add up."""

import math
import re
from typing import Any, NamedTuple

from ...errors import InputError

_QUANTITY = re.compile(r"([+-]?)(\d++\.?\d*+|\.\d++)\s*+([a-z%]*)")
_TARGET = re.compile(r"\(\s*+([+-]?[\d.]++)\s*+%\s*+,([^()]*+)\)\s*+,?")
_MS_PER = {"ms": 1, "s": 1000}


class Unreadable(ValueError):
    """A value that SSML does not define. It is passed over with a warning."""


class Settings(NamedTuple):
    """What the elements around a stretch of text ask for."""

    voice: str
    usual_hz: float
    pitch_hz: float
    rate: float = 1
    range: float = 1
    gain_db: float = 0
    emphasis: str | None = None


class Values:
    """Reads values with the facts of dictionaries/formats/ssml_input.pl."""

    def __init__(self, facts: dict[str, Any]) -> None:
        self.start = Settings(facts["voice"], facts["pitch"], facts["pitch"])
        self.languages: list[str] = facts["languages"]
        self.voices: dict[str, float] = dict(facts["voices"])
        self.strengths = {name: (index, ms) for name, index, ms in facts["strengths"]}
        self._labels = {(attribute, label): value for attribute, label, value in facts["labels"]}
        self._limits = {what: (lowest, highest) for what, lowest, highest in facts["limits"]}
        self._roles: dict[str, str] = dict(facts["roles"])
        self._usual_range: dict[str, float] = dict(facts["ranges"])

    def milliseconds(self, value: str) -> float:
        sign, number, unit = _quantity(value)
        if sign == "-" or not (unit in _MS_PER or number == 0):
            raise Unreadable
        return self.limited("pause_ms", number * _MS_PER.get(unit, 1), "a time in ms")

    def rate(self, value: str, outer: Settings) -> float:
        if (label := self._label("rate", value)) is not None:
            return label
        sign, number, unit = _quantity(value)
        if unit not in ("%", "") or (sign and not unit):
            raise Unreadable
        # A signed percentage is SSML 1.0's relative change.
        factor = number / 100 + bool(sign) if unit else number
        return self.limited("rate", outer.rate * factor, "the rate factor")

    def pitch(self, value: str, outer: Settings) -> float:
        label = self._label("pitch", value)
        if label is not None:
            return outer.usual_hz * math.exp2(label / 12)
        sign, number, unit = _quantity(value)
        if unit == "hz":
            hz = outer.pitch_hz + number if sign else number
        elif unit == "st":
            hz = outer.pitch_hz * math.exp2(min(number, 1000) / 12)
        elif unit == "%":
            hz = outer.pitch_hz * (1 + number / 100)
        else:
            raise Unreadable
        return self.limited("pitch", hz, "the pitch in Hz")

    def range(self, value: str, outer: Settings) -> float:
        if (label := self._label("range", value)) is not None:
            return label
        sign, number, unit = _quantity(value)
        if unit == "%":
            factor = outer.range * (1 + number / 100)
        elif unit in self._usual_range:
            factor = number / self._usual_range[unit] + (outer.range if sign else 0)
        else:
            raise Unreadable
        return self.limited("range", max(factor, 0), "the range factor")

    def volume(self, value: str, outer: Settings) -> float:
        if (label := self._label("volume", value)) is not None:
            return label
        _, number, unit = _quantity(value)
        if unit != "db":
            raise Unreadable
        silence = self._limits["volume"][0]
        gain = max(outer.gain_db + number, silence) if outer.gain_db > silence else silence
        return self.limited("volume", gain, "the volume in dB")

    def contour(self, value: str, outer: Settings) -> list[tuple[float, float]]:
        """Targets as a share of the time, and Hz."""
        if _TARGET.sub("", value).strip():
            raise Unreadable
        targets = [
            (_quantity(position)[1] / 100, self.pitch(pitch.strip(), outer))
            for position, pitch in _TARGET.findall(value)
        ]
        inside = sorted((t for t in targets if 0 <= t[0] <= 1), key=lambda target: target[0])
        if not inside:
            raise Unreadable
        return [(0, inside[0][1]), *inside, (1, inside[-1][1])]

    def word_class(self, role: str) -> str:
        for name in role.split():
            for start, pos in self._roles.items():
                if name.rpartition(":")[2].startswith(start):
                    return pos
        raise Unreadable

    def limited(self, what: str, number: float, name: str) -> float:
        lowest, highest = self._limits[what]
        if not lowest <= number <= highest:
            raise InputError(f"{name} must be from {lowest} to {highest}, not {number:.10g}")
        return number

    def _label(self, attribute: str, value: str) -> float | None:
        found = self._labels.get((attribute, "medium" if value == "default" else value))
        return None if found is None else float(found)


def _quantity(value: str) -> tuple[str, float, str]:
    match = _QUANTITY.fullmatch(value.strip())
    if not match:
        raise Unreadable
    return match[1], float(match[1] + match[2]), match[3]
