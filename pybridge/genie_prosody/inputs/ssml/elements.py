"""What each element of SSML adds to the document."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from .document import Document, Gap, Mark, Shaped
from .values import Settings, Unreadable, Values

Value = TypeVar("Value")
Attributes = dict[str, str]

# In XML a line end is only a space, so that a blank line starts no paragraph.
_LINE_ENDS = str.maketrans("\n\r\t\u2028\u2029\x85", "      ")
_SPEAKABLE = re.compile(r"""[^\s.,;:!?…\-–—"'‘’“”„«»()\[\]]""")
_EMPHASIS = {"strong", "moderate", "none", "reduced"}
_NEVER_SPOKEN = {"desc", "metadata"}


@dataclass
class _Open:
    settings: Settings
    source_start: int
    ranges: list[list[Any]] = field(default_factory=list)
    shaped: Shaped | None = None
    silent: bool = False
    separates: bool = False
    stand_in: str = ""
    """The text of an element that may be empty and is spoken all the same."""


class Builder:
    def __init__(self, values: Values, place: Callable[[], str]) -> None:
        self.document = Document()
        self._values, self._place = values, place
        self._stack = [_Open(values.start, 0)]
        self._name = ""
        self._gap: Gap | None = None
        self._separate = False
        self._spoken_until = -1
        self._handlers: dict[str, Callable[[_Open, Attributes], None]] = {
            "speak": self._lang,
            "lang": self._lang,
            "p": lambda element, given: self._block("paragraph", element, given),
            "s": lambda element, given: self._block("sentence", element, given),
            "break": self._break,
            "emphasis": self._emphasis,
            "prosody": self._prosody,
            "say-as": self._say_as,
            "sub": self._sub,
            "phoneme": self._phoneme,
            "w": self._token,
            "token": self._token,
            "mark": self._mark,
            "voice": self._voice,
        }

    def open(self, name: str, attributes: Attributes, source_start: int) -> None:
        outer = self._stack[-1]
        element = _Open(outer.settings, source_start, silent=outer.silent)
        self._stack.append(element)
        self._name = name
        if element.silent:
            return
        if name in self._handlers:
            self._handlers[name](element, attributes)
        elif name in _NEVER_SPOKEN:
            element.silent = True
            self._warn(f"<{name}> describes the document, and is not spoken")
        else:
            self._warn(f"<{name}> is not supported; its text is spoken")
        self._separate |= element.separates

    def close(self, source_end: int) -> None:
        element = self._stack[-1]
        if element.stand_in and self._spoken_until <= element.ranges[0][0]:
            self._separate = True
            self.characters(element.stand_in, element.source_start, source_end)
            element.separates = True
        self._stack.pop()
        for marked in element.ranges:
            marked[1] = self.document.length
        if element.shaped:
            element.shaped.end = self.document.length
        self._separate |= element.separates

    def characters(self, text: str, source_start: int, source_end: int) -> None:
        document, element = self.document, self._stack[-1]
        if element.silent:
            return
        if self._separate and text[0].isalnum() and not document.last_character.isspace():
            document.append(" ", source_start, source_start)
        self._separate = False
        start = document.length
        document.append(text.translate(_LINE_ENDS), source_start, source_end)
        if _SPEAKABLE.search(text):
            self._gap, self._spoken_until = None, document.length
            if asked := self._asked(element.settings):
                document.markup.append([start, document.length, "ask", asked])

    def _asked(self, settings: Settings) -> dict[str, Any]:
        usual = self._values.start._asdict()
        changed = {name: v for name, v in settings._asdict().items() if v != usual[name]}
        changed.pop("usual_hz", None)
        return changed

    def _range(self, element: _Open, name: str, value: object = None) -> None:
        element.ranges.append([self.document.length, self.document.length, name, value])
        self.document.markup.append(element.ranges[-1])

    def _warn(self, message: str) -> None:
        if message not in self.document.warnings:
            self.document.warnings[message] = self._place()

    def _read(self, given: Attributes, name: str, reader: Callable[[str], Value]) -> Value | None:
        if name not in given:
            return None
        try:
            return reader(given[name].strip().lower())
        except (Unreadable, KeyError):
            self._warn(
                f'{name}="{given[name][:60]}" of <{self._name}> is not known, and is ignored'
            )
            return None

    def _lang(self, element: _Open, given: Attributes) -> None:
        known = {code: code for code in self._values.languages}
        name = "xml:lang" if "xml:lang" in given else "lang"
        code = self._read(given, name, lambda tag: known[re.split("[-_]", tag)[0]])
        if code and len(self._stack) == 2:
            self.document.lang = code
        elif code:
            self._range(element, "lang", code)
            element.separates = True

    def _block(self, name: str, element: _Open, given: Attributes) -> None:
        self._range(element, name)
        self._lang(element, given)
        element.separates = True

    def _voice(self, element: _Open, given: Attributes) -> None:
        voices = self._values.voices
        for name in ("gender", "name"):
            if found := self._read(given, name, lambda voice: (voice, voices[voice])):
                voice, hz = found
                if voice == self._values.start.voice:
                    hz = self._values.start.usual_hz
                element.settings = element.settings._replace(voice=voice, usual_hz=hz, pitch_hz=hz)
        self._lang(element, given)
        element.separates = True

    def _current_gap(self) -> Gap:
        if self._gap is None:
            self._gap = Gap(self.document.length)
            self.document.gaps.append(self._gap)
        return self._gap

    def _break(self, element: _Open, given: Attributes) -> None:
        strengths = self._values.strengths
        time = self._read(given, "time", self._values.milliseconds)
        strength = self._read(given, "strength", strengths.__getitem__)
        if time is None and strength is None:
            strength = strengths["medium"]
        gap = self._current_gap()
        if not gap.asked:
            self.document.markup.append([self.document.length] * 2 + ["ask_last", gap.asked])
        if strength:
            gap.asked["break"] = strength[0]
        if time is None and strength:
            gap.ms += strength[1] / element.settings.rate
            # Unlike a time, a strength follows the rate.
            gap.asked["pause_ms" if "pause_ms" in gap.asked else "paced_pause_ms"] = gap.ms
        else:
            gap.ms = self._values.limited("pause_ms", gap.ms + (time or 0), "a pause in ms")
            gap.asked["pause_ms"] = gap.ms
        element.separates = True

    def _mark(self, _element: _Open, given: Attributes) -> None:
        gap = self._current_gap()
        self.document.marks.append(Mark(given.get("name", ""), self.document.length, gap, gap.ms))

    def _emphasis(self, element: _Open, given: Attributes) -> None:
        levels = {level: level for level in _EMPHASIS} | {"x-strong": "strong"}
        level = self._read(given, "level", levels.__getitem__) or "moderate"
        element.settings = element.settings._replace(emphasis=level)

    def _prosody(self, element: _Open, given: Attributes) -> None:
        values, outer = self._values, element.settings
        duration = self._read(given, "duration", values.milliseconds)
        contour = self._read(given, "contour", lambda value: values.contour(value, outer))
        readers = {"gain_db": ("volume", values.volume)}
        if duration is None:
            readers["rate"] = "rate", values.rate
        if contour is None:
            readers |= {"pitch_hz": ("pitch", values.pitch), "range": ("range", values.range)}
        for key, (name, reader) in readers.items():
            number: Any = self._read(given, name, lambda value: reader(value, outer))  # noqa: B023
            if number is not None:
                element.settings = element.settings._replace(**{key: number})
        if duration is not None or contour:
            element.shaped = Shaped(self._place(), self.document.length, 0, duration, contour)
            self.document.shaped.append(element.shaped)

    def _say_as(self, element: _Open, given: Attributes) -> None:
        names = [name for name in ("interpret-as", "format", "detail") if name in given]
        how = {name.replace("-", "_"): given[name].strip().lower() for name in names}
        self._range(element, "say_as", how)

    def _sub(self, element: _Open, given: Attributes) -> None:
        if "alias" not in given:
            self._warn("<sub> has no alias; its text is spoken")
            return
        element.stand_in = given["alias"].translate(_LINE_ENDS).strip()
        self._range(element, "sub", element.stand_in)

    def _phoneme(self, element: _Open, given: Attributes) -> None:
        alphabet = given.get("alphabet", "ipa")
        ipa = unicodedata.normalize("NFC", given.get("ph", "").strip())
        if alphabet.lower() != "ipa" or not ipa:
            self._warn("<phoneme> needs ph in the alphabet ipa; its text is spoken")
            return
        element.stand_in = ipa
        self._range(element, "token")
        self._range(element, "ask", {"ipa": ipa})

    def _token(self, element: _Open, given: Attributes) -> None:
        self._lang(element, given)
        self._range(element, "token")
        if pos := self._read(given, "role", self._values.word_class):
            self._range(element, "ask", {"pos": pos, "role": given["role"].rpartition(":")[2]})
