"""The plan of a text, as Python users see it."""

import copy
import io
import marshal
import warnings
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Any, BinaryIO, Self, cast
from zlib import crc32

from .. import formats
from ..errors import GenieWarning, InputError, abridged
from ..inputs.files import PathLike, path_name, read_text, spare_inputs
from ..utterance.schema import Curve, Mark, Plan, Sentence, Word, json_head, word_end, word_start
from ..utterance.timeline import curve_value, middle_hz, points_between, segments

if TYPE_CHECKING:
    from ..sound.recording.aligning import Aligned
    from ..sound.recording.melody import Nearness

_OF_RECORDING = ("alignment", "pitch_tier", "register")


class Utterance:
    """Phones, pitch and durations for one input.

    `words`, `marks`, `native` and `duration_ms` are as in the JSON, and `curve` is its `f0`.
    They may be changed in place: all times are brought into agreement at the next use of a
    method or of the three lists. The methods named with_... give a new utterance instead.
    """

    # Set on the copy that `save` writes, which nobody can change in the meantime.
    _settled = False

    def __init__(self, data: dict[str, Any]) -> None:
        """Takes over an object of the JSON's shape. Raises InputError for a fault in it."""
        self._take(_agreeing(data))

    def _take(self, data: dict[str, Any]) -> None:
        rest = dict(data)
        del rest["version"]
        self.lang: str = rest.pop("lang")
        self.model: str = rest.pop("model")
        self.voice: str = rest.pop("voice")
        self.text: str = rest.pop("text")
        self.duration_ms: int = rest.pop("duration_ms")
        self.words: list[Word] = rest.pop("words")
        self.curve: Curve = rest.pop("f0")
        self.native: dict[str, Any] = rest.pop("native")
        self.marks: list[Mark] = rest.get("marks", [])
        self._rest = rest
        self._agreed = _fingerprint(self._as_is())

    def _as_is(self) -> dict[str, Any]:
        data = json_head(self) | {"words": self.words, "f0": self.curve}
        if self.marks or "marks" in self._rest:
            data["marks"] = self.marks
        data["native"] = self.native
        return data | {key: value for key, value in self._rest.items() if key not in data}

    def _data(self) -> dict[str, Any]:
        """The JSON's object, once any changes in place have taken effect."""
        data = self._as_is()
        if not self._settled and (self._agreed is None or _fingerprint(data) != self._agreed):
            self._take(_agreeing(data))
        return data

    @classmethod
    def _trusted(cls, data: dict[str, Any]) -> Self:
        utterance = cls.__new__(cls)
        utterance._take(data)
        return utterance

    @classmethod
    def _from_plan(cls, plan: Plan) -> Self:
        sentences = list(plan.sentences())
        native: dict[str, Any] = {}
        for sentence in sentences:
            for key, part in sentence["native"].items():
                if key not in native:
                    native[key] = part
                else:
                    native[key] += f"\n{part}" if isinstance(part, str) else part
        marks = [mark for sentence in sentences for mark in sentence.get("marks", [])]
        return cls._trusted(
            json_head(plan)
            | {
                "words": [word for sentence in sentences for word in sentence["words"]],
                "f0": [point for sentence in sentences for point in sentence["f0"]],
                "native": native,
            }
            | ({"marks": marks} if marks else {})
        )

    @property
    def phones(self) -> list[str]:
        """IPA, with "_" for a pause."""
        return [phone["ipa"] for one in self.sentences() for phone in segments(one)]

    @property
    def f0(self) -> list[float]:
        """Hz at the middle of each of `phones`."""
        return [middle_hz(one, phone) for one in self.sentences() for phone in segments(one)]

    @property
    def durations(self) -> list[int]:
        """Milliseconds for each of `phones`."""
        return [phone["duration_ms"] for one in self.sentences() for phone in segments(one)]

    def f0_at(self, ms: float) -> float:
        """The value of `curve` in Hz."""
        if not hasattr(ms, "__float__"):
            raise InputError(f"the time must be a number of ms, not {type(ms).__name__}")
        return curve_value(self.curve, float(ms))

    def sentences(self) -> Iterator[Sentence]:
        """Each sentence with its part of the curve; `native` goes whole with the first."""
        self._data()
        groups = [list(words) for _, words in groupby(self.words, lambda w: w["sentence"])] or [[]]
        edges = [0, *(word_start(words[0]) for words in groups[1:]), self.duration_ms]
        marks = sorted(self.marks, key=lambda mark: mark["ms"])[::-1]
        for words, start, end in zip(groups, edges, edges[1:], strict=False):
            last = words is groups[-1]
            sentence = Sentence(
                words=words,
                f0=self._part_of_curve(words, start, end, last),
                native={} if start else self.native,
                start_ms=start,
                end_ms=end,
            )
            while marks and (last or marks[-1]["ms"] < end):
                sentence.setdefault("marks", []).append(marks.pop())
            yield sentence

    def _part_of_curve(self, words: list[Word], start: int, end: int, last: bool) -> Curve:
        points = [one for one in points_between(self.curve, start, end) if last or one[0] < end]
        if not words:
            return points
        # A curve that was drawn by hand may run from one sentence into the next.
        begins, ends = word_start(words[0]), word_end(words[-1])
        if start and not (points and points[0][0] <= begins):
            points.insert(0, [begins, self.f0_at(begins)])
        if not last and not (points and points[-1][0] >= ends):
            points.append([ends, self.f0_at(ends)])
        return points

    def with_duration(self, phone: int, ms: float) -> Self:
        """With another duration for phones[phone], which may be a pause. All later moves along."""
        from ..utterance.editing import set_duration

        data = self._draft()
        set_duration(data, phone, ms)
        return self._trusted(data)

    def with_pitch(self, phone: int, hz: float | Iterable[float]) -> Self:
        """With phones[phone] at a level pitch, or at several spread from its start to its end."""
        from ..utterance.editing import set_pitch

        data = self._draft()
        set_pitch(data, phone, hz)
        return self._trusted(data)

    def with_formants(
        self, phone: int, f1: float | None = None, f2: float | None = None, f3: float | None = None
    ) -> Self:
        """With these formants, in Hz, at the middle of phones[phone]."""
        from ..utterance.phonetic_controls import set_formants

        data = self._draft()
        set_formants(data, phone, {"f1": f1, "f2": f2, "f3": f3})
        return self._trusted(data)

    def with_vot(self, phone: int, ms: float) -> Self:
        """With so long from the release of the stop phones[phone] to voicing; below 0 prevoiced."""
        from ..formats.wav import check_speakable
        from ..utterance.phonetic_controls import set_vot

        data = self._draft()
        set_vot(data, phone, ms)
        edited = self._trusted(data)
        check_speakable(edited)
        return edited

    def with_phonation(
        self, word: int | str | None = None, phonation: str = "", *, phone: int | None = None
    ) -> Self:
        """With a word, or else phones[phone], in creaky, breathy or modal voice, or in whisper."""
        from ..utterance.phonetic_controls import set_phonation

        data = self._draft()
        set_phonation(data, word, phone, phonation)
        return self._trusted(data)

    def with_accent(
        self,
        word: int | str,
        accent: str | None,
        *,
        shift_ms: float | None = None,
        size: float | None = None,
    ) -> Self:
        """With another accent, or none, on a word given by its index or as it is spoken.

        Its tones come `shift_ms` later than usual, and lie `size` times as far from the line.
        """
        from ..utterance.tones import set_accent

        data = self._draft()
        set_accent(data, word, accent, shift_ms, size)
        return type(self)(data)

    def with_boundary_tone(self, word: int | str, tone: str | None) -> Self:
        """With another boundary tone, or none, after a word given as for with_accent."""
        from ..utterance.editing import find_word

        data = self._draft()
        find_word(data["words"], word)["boundary_tone"] = tone
        return type(self)(data)

    def with_initial_tone(self, word: int | str, tone: str | None) -> Self:
        """With another initial tone, or none, before the first word of a phrase."""
        from ..utterance.tones import set_initial_tone

        data = self._draft()
        set_initial_tone(data, word, tone)
        return type(self)(data)

    def _draft(self) -> dict[str, Any]:
        """A copy to edit. A paper's notation would not show the edit, so it is left behind."""
        return copy.deepcopy(self._data() | {"native": {}})

    def to_json(self) -> str:
        """The utterance as one line of JSON."""
        return formats.as_text(self, "json").rstrip("\n")

    @classmethod
    def from_json(cls, text: str | bytes) -> Self:
        """Reads JSON, edited or not. Raises InputError, with the place of the fault."""
        from ..utterance.phonetic_controls import unknown_allophones
        from ..utterance.validation import parsed

        utterance = cls(parsed(text))
        for message in abridged(list(unknown_allophones(utterance.words))):
            warnings.warn(message, GenieWarning, stacklevel=2)
        return utterance

    def save(self, path: PathLike | BinaryIO, format: str | None = None, **settings: Any) -> None:
        """Writes a file in the format that its extension names, or in `format`.

        An open binary file gets WAV by default, a sentence at a time. With `on`, a recording of
        the text, the WAV is that recording with this melody; with `recording`, a picture shows it.
        """
        self._data()
        for setting in ("on", "recording"):
            if settings.get(setting) is not None:
                given = {name: settings.pop(name) for name in _OF_RECORDING if name in settings}
                if not isinstance(path, io.IOBase):
                    spare_inputs(cast(PathLike, path), [settings[setting]], "save")
                settings[setting] = self._found_in(settings[setting], **given)
        settled = copy.copy(self)
        settled._settled = True
        if isinstance(path, io.BufferedIOBase | io.RawIOBase):
            formats.write(settled, cast(BinaryIO, path), format or "wav", settings)
        else:
            name = path_name(cast(PathLike, path))
            formats.save(settled, name, format or formats.format_of(name), settings)

    def nearness(
        self,
        recording: PathLike,
        alignment: PathLike | None = None,
        pitch_tier: PathLike | None = None,
    ) -> "Nearness":
        """How near the melody and the durations are to those in a recording of the text."""
        from ..sound.recording.melody import nearness

        return nearness(self._found_in(recording, alignment, pitch_tier))

    def _found_in(
        self,
        recording: PathLike,
        alignment: PathLike | None = None,
        pitch_tier: PathLike | None = None,
        register: str = "speaker",
    ) -> "Aligned":
        from ..sound.recording.aligning import aligned
        from ..sound.recording.recording import Recording

        found = aligned(self, Recording(recording, alignment, pitch_tier), register)
        for message in abridged(found.warnings):
            warnings.warn(message, GenieWarning, stacklevel=3)
        return found

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Utterance) and self._data() == other._data()

    def __repr__(self) -> str:
        text = self.text if len(self.text) <= 50 else self.text[:49] + "…"
        return f"<Utterance {text!r}: {self.lang}, {self.model}, {self.duration_ms} ms>"

    def _repr_html_(self) -> str | None:
        from ..formats.html import notebook_view

        self._data()
        return notebook_view(self)


def load(path: PathLike) -> Utterance:
    """The utterance in a JSON file."""
    text = read_text(path)
    try:
        return Utterance.from_json(text)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _agreeing(data: Any) -> dict[str, Any]:
    from ..utterance.retiming import retime
    from ..utterance.tones import realise_tones
    from ..utterance.validation import check

    check(data)
    retime(data)
    realise_tones(data)
    return dict(data)


def _fingerprint(data: dict[str, Any]) -> int | None:
    """Many times faster than checking. Version 2 does not record which objects are shared."""
    try:
        return crc32(marshal.dumps(data, 2))
    except ValueError:
        return None
