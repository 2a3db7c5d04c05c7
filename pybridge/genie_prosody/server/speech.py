"""POST /v1/audio/speech, and the lists that go with it, as OpenAI's clients expect them."""

import io
import json
from base64 import b64encode
from typing import TYPE_CHECKING, Any, BinaryIO, cast

from ..errors import GenieError, abridged
from ..formats import compressed, wav
from ..utterance.schema import Plan
from .choices import choices
from .exchange import Response, error_object, status_of
from .fields import Fields
from .files import media_type, sound_settings_in
from .orders import MOST_CHARACTERS, Bounded, Order, options_in

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

SAMPLE_RATE = 24_000
# So short a text is planned before its sound starts: its faults get a status, a WAV its length.
_PLANNED_FIRST = 1000
_FORMATS = (*compressed.CODECS, "wav", "pcm")
_OPENAI_MODELS = ("tts-1", "tts-1-hd", "gpt-4o-mini-tts")
_OPENAI_VOICES = dict.fromkeys("alloy coral marin nova sage shimmer".split(), "female")
_OPENAI_VOICES |= dict.fromkeys("ash ballad cedar echo fable onyx verse".split(), "male")
_EVENT_BYTES = 24_000


def models() -> dict[str, dict[str, str]]:
    """From a name to its options. Many clients can send a language only as part of that name."""
    named: dict[str, dict[str, str]] = {}
    for model in choices().models:
        name, languages = model["name"], model["languages"]
        if model["input"] == "text":
            named[name] = {"model": name}
            for lang in languages if len(languages) > 1 else ():
                named[f"{name}-{lang}"] = {"model": name, "lang": lang}
    return named | {name: {} for name in _OPENAI_MODELS}


def voices() -> dict[str, str]:
    return {name: name for name in choices().voice_names()} | _OPENAI_VOICES


def models_route(_body: bytes, response: Response) -> None:
    about = {"object": "model", "created": 0, "owned_by": "genie"}
    response.give_json({"object": "list", "data": [{"id": name} | about for name in models()]})


def speech_route(body: bytes, response: Response) -> None:
    fields = Fields.of_body(body)
    order = _order(fields)
    format, settings = _format(fields), {"sample_rate": SAMPLE_RATE} | sound_settings_in(fields)
    as_events = fields.name("stream_format", ("audio", "sse")) == "sse"
    fields.done()
    plan: Plan
    if len(order.source) <= _PLANNED_FIRST:
        plan, warnings = order.planned(why=False)
    else:
        stream = order.stream(why=False)
        plan, warnings = Bounded(stream), stream.warnings
    if as_events:
        _give_events(response, plan, format, settings, warnings)
    else:
        response.headers["Content-Type"] = "audio/pcm" if format == "pcm" else media_type(format)
        response.warn(warnings)
        _write(plan, response.file, format, settings)


def _order(fields: Fields) -> Order:
    text = fields.text("input", MOST_CHARACTERS)
    if not (text and text.strip()):
        fields.fault("input", "is missing or empty")
    if (fields.text("instructions", MOST_CHARACTERS) or "").strip():
        fields.fault(
            "instructions",
            "cannot be followed by GENIE's rules; use style, speed, pitch and range, "
            "or markup in the input such as *emphasis*",
        )
    options = options_in(fields) | {"voice": _voice(fields)}
    for name, value in _model(fields).items():
        if options.get(name) not in (None, value):
            fields.fault(name, f"contradicts the name of the model, which says {value}")
        options[name] = value
    (limits,) = (limits for name, *limits in choices().ranges if name == "rate")
    speed = fields.number("speed", *limits)
    if speed is not None and options["rate"] is not None:
        fields.fault("rate", "is another name for speed; give only one")
    return Order(text, options | ({} if speed is None else {"rate": speed}))


def _model(fields: Fields) -> dict[str, str]:
    if (fields.text("model") or "").startswith("gpt-4o-mini-tts-"):
        return {}
    name = fields.name("model", models())
    return models()[name] if name else {}


def _voice(fields: Fields) -> str | None:
    given = fields.any("voice")
    if isinstance(given, dict):
        inner = Fields(given, "voice")
        name = inner.name("id", voices())
        inner.done()
    else:
        name = fields.name("voice", voices())
    return name and voices()[name]


def _format(fields: Fields) -> str:
    if fields.any("response_format") == "aac":
        fields.fault("response_format", f"cannot be aac; GENIE encodes {', '.join(_FORMATS)}")
    return fields.name("response_format", _FORMATS) or "mp3"


def _write(plan: Plan, file: BinaryIO, format: str, settings: dict[str, Any]) -> None:
    if format == "wav":
        wav.write(plan, file, **settings)
    elif format == "pcm":
        for piece in wav.samples(plan, settings["sample_rate"], volume=settings.get("volume", 1)):
            file.write(piece)
            file.flush()
    else:
        compressed.write(plan, file, format, **settings)


def _give_events(
    response: Response, plan: Plan, format: str, settings: dict[str, Any], warnings: list[str]
) -> None:
    response.headers["Content-Type"] = "text/event-stream"
    events = _Events(response)
    try:
        _write(plan, cast(BinaryIO, events), format, settings)
    except GenieError as error:
        if not response.has_begun:
            raise
        events.send({"type": "error"} | error_object(str(error), status_of(error)))
        return
    # Clients insist on the usage, and GENIE counts no tokens.
    usage = dict.fromkeys(["input_tokens", "output_tokens", "total_tokens"], 0)
    events.send({"type": "speech.audio.done", "usage": usage, "warnings": abridged(warnings)})


class _Events(io.RawIOBase):
    """A file whose bytes go out as server-sent events."""

    def __init__(self, response: Response) -> None:
        self._response = response

    def write(self, data: "ReadableBuffer", /) -> int:
        sound = bytes(data)
        for start in range(0, len(sound), _EVENT_BYTES):
            audio = b64encode(sound[start : start + _EVENT_BYTES]).decode()
            self.send({"type": "speech.audio.delta", "audio": audio})
        return len(sound)

    def send(self, event: dict[str, Any]) -> None:
        self._response.write(f"data: {json.dumps(event)}\n\n".encode())
        self._response.flush()
