"""All that one page shows: its plan with the user's changes, and what is laid beside it."""

from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from ...api.utterance import Utterance
from ...bridge.inventory import voice_for
from ...errors import InputError
from ...formats import EXTENSIONS, PICTURES, as_bytes
from ..choices import choices
from ..exchange import Refusal, Response
from ..fields import Fields
from ..files import give_file
from ..orders import Order, order_in
from . import recordings
from .bends import MOST_SEMITONES, Place, bent_curve, handles

if TYPE_CHECKING:
    from ...sound.recording.aligning import Aligned

MOST_WORDS = 250
_MOST_COMPARED = 5
_MOST_BENDS = 1000
_BEFORE = "before"
_SHARED_BY_MODELS = ("lang", "voice", "rate", "pitch", "range", "seed")


class Contour(NamedTuple):
    name: str
    utterance: Utterance


class Scene:
    """The page sends all of it with every request, so no page can reach another's."""

    def __init__(self, fields: Fields) -> None:
        plan = Fields(fields.any("plan"), "plan")
        self._order = order_in(plan)
        plan.done()
        self._labels = list(map(_labels, fields.objects("labels", MOST_WORDS)))
        self.bends = dict(map(_bend, fields.objects("bends", _MOST_BENDS)))
        self._variants = list(map(_variant, fields.objects("compare", _MOST_COMPARED)))
        name = fields.text("recording")
        self._recording = None if name is None else recordings.held(name)
        self.warnings: list[str] = []

    @cached_property
    def own(self) -> Utterance:
        utterance = self._planned
        for word, labels in self._labels:
            utterance = _relabelled(utterance, word, labels)
        return _bent(utterance, self.bends) if self.bends else utterance

    @cached_property
    def contours(self) -> list[Contour]:
        """The page's own comes first, and last what it was before any change."""
        found = [Contour(_name(self.own.model, self._order.options["style"]), self.own)]
        for model, style in self._variants:
            options = {} if model == self.own.model else self._only_shared()
            options |= {"model": model, "style": style, "lang": self.own.lang}
            found.append(Contour(_name(model, style), self._with(options)))
        if self._order.options["without"]:
            found.append(Contour(_BEFORE, self._with({"without": None})))
        elif self.own is not self._planned:
            found.append(Contour(_BEFORE, self._planned))
        return found

    @property
    def middle_hz(self) -> float:
        if self.aligned:
            return self.aligned.register_hz
        own = voice_for("genie", self.own.voice, self.own.lang)
        (usual,) = (voice["pitch_hz"] for voice in choices().voices if voice["name"] == own)
        return float(self._order.options["pitch"] or usual)

    @property
    def changes_nothing(self) -> bool:
        before = dict(self.contours).get(_BEFORE)
        if before is None or before.curve != self.own.curve:
            return False
        return as_bytes(before, "wav") == as_bytes(self.own, "wav")

    @cached_property
    def aligned(self) -> "Aligned | None":
        """A text that does not match the recording, as while it is being typed, is shown alone."""
        if self._recording is None:
            return None
        try:
            found = self.on_recording(self.own)
        except InputError as error:
            self.warnings.append(str(error))
            return None
        self.warnings += found.warnings
        return found

    def on_recording(self, utterance: Utterance) -> "Aligned":
        if self._recording is None:
            raise Refusal("there is no recording to lay the melody on", "on_recording")
        from ...sound.recording.aligning import aligned

        return aligned(utterance, self._recording)

    def picture_settings(self) -> dict[str, Any]:
        names, (_, *others) = zip(*self.contours, strict=True)
        return {"compare": others, "names": names if others else None, "recording": self.aligned}

    @cached_property
    def _planned(self) -> Utterance:
        utterance, warnings = self._order.planned()
        if len(utterance.words) > MOST_WORDS:
            count = len(utterance.words)
            raise Refusal(f"the playground shows at most {MOST_WORDS} words; the text has {count}")
        self.warnings += warnings
        return utterance

    def _with(self, options: dict[str, Any]) -> Utterance:
        return Order(self._order.source, self._order.options | options).planned()[0]

    def _only_shared(self) -> dict[str, Any]:
        return {name: None for name in self._order.options if name not in _SHARED_BY_MODELS}


def file_route(body: bytes, response: Response) -> None:
    """One of the contours in any format; a picture has them all."""
    fields = Fields.of_body(body)
    scene, format = Scene(fields), fields.name("format", EXTENSIONS) or "wav"
    number = fields.whole("contour", 0, len(scene.contours) - 1) or 0
    on_recording = fields.flag("on_recording")
    fields.done()
    if on_recording and format != "wav":
        fields.fault("on_recording", "is only for wav")
    if number and format in PICTURES:
        fields.fault("contour", "is not for pictures, which show them all")
    utterance = scene.contours[number].utterance
    settings = scene.picture_settings() if format in PICTURES else {}
    if on_recording:
        settings["on"] = scene.on_recording(utterance)
    give_file(response, utterance, format, settings)


def _labels(fields: Fields) -> tuple[int, dict[str, str]]:
    """For a word that markup cannot reach, as in a concept. "none" removes a label."""
    word = _required(fields, "word", fields.whole("word", 0, MOST_WORDS))
    labels = {key: fields.text(key) for key in ("accent", "boundary_tone")}
    fields.done()
    return word, {key: label for key, label in labels.items() if label is not None}


def _bend(fields: Fields) -> tuple[Place, float]:
    numbers = [_required(fields, key, fields.whole(key, 0, 10_000)) for key in Place._fields]
    semitones = fields.number("semitones", -MOST_SEMITONES, MOST_SEMITONES)
    fields.done()
    return Place(*numbers), _required(fields, "semitones", semitones)


def _variant(fields: Fields) -> tuple[str, str | None]:
    model = _required(fields, "model", fields.name("model", choices().model_names()))
    style = fields.name("style", choices().styles)
    fields.done()
    return model, style


def _required(fields: Fields, key: str, value: Any) -> Any:
    return fields.fault(key, "is missing") if value is None else value


def _name(model: str, style: str | None) -> str:
    return style or model


def _relabelled(utterance: Utterance, word: int, labels: dict[str, str]) -> Utterance:
    if word >= len(utterance.words):
        raise Refusal("a word whose tone was set is no longer there", "labels")
    for key, label in labels.items():
        change = utterance.with_accent if key == "accent" else utterance.with_boundary_tone
        utterance = change(word, None if label == "none" else label)
    return utterance


def _bent(utterance: Utterance, bends: dict[Place, float]) -> Utterance:
    if not bends.keys() <= dict(handles(utterance.words, bends)).keys():
        raise Refusal("a syllable whose pitch was dragged is no longer there", "bends")
    data = utterance._draft()
    data["f0"] = bent_curve(utterance.words, utterance.curve, bends)
    for word in {place.word for place in bends}:
        data["words"][word]["why"].append("pitch: edited")
    return Utterance._trusted(data)
