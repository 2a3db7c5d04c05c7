"""A plan in any format, as a response."""

import threading
from importlib.util import find_spec
from typing import Any

from .. import formats
from ..formats import EXTENSIONS, SOUNDS, compressed
from ..sound import synth
from ..utterance.schema import Plan
from .exchange import JSON, Response
from .fields import Fields
from .orders import order_in

_MEDIA_TYPES = {
    "json": JSON,
    "wav": "audio/wav",
    "png": "image/png",
    "svg": "image/svg+xml",
    "html": "text/html; charset=utf-8",
    "ssml": "application/ssml+xml",
    "vtt": "text/vtt; charset=utf-8",
} | {name: codec.media_type for name, codec in compressed.CODECS.items()}
# matplotlib's style is global.
_drawing = threading.Lock()


def installed_formats() -> dict[str, str]:
    """Each with its extension."""
    missing = set(compressed.CODECS) - set(compressed.available())
    missing |= set() if find_spec("matplotlib") else {"png"}
    return {name: extension for name, extension in EXTENSIONS.items() if name not in missing}


def media_type(format: str) -> str:
    return _MEDIA_TYPES.get(format, "text/plain; charset=utf-8")


def sound_settings_in(fields: Fields) -> dict[str, Any]:
    """Those that are given."""
    rates = synth.LOWEST_SAMPLE_RATE, synth.HIGHEST_SAMPLE_RATE
    settings = {
        "sample_rate": fields.whole("sample_rate", *rates),
        "volume": fields.number("volume", 0, synth.HIGHEST_VOLUME),
    }
    return {name: value for name, value in settings.items() if value is not None}


def give_file(response: Response, plan: Plan, format: str, settings: dict[str, Any]) -> None:
    response.headers["Content-Type"] = media_type(format)
    if format == "png":
        with _drawing:
            png = formats.as_bytes(plan, format, **settings)
        response.write(png)
    else:
        formats.write(plan, response.file, format, settings)


def plan_route(body: bytes, response: Response) -> None:
    fields = Fields.of_body(body)
    order = order_in(fields)
    format, settings = fields.name("format", EXTENSIONS) or "json", sound_settings_in(fields)
    fields.done()
    if settings and format not in SOUNDS:
        fields.fault(next(iter(settings)), f"is for sound, and the format is {format}")
    utterance, warnings = order.planned()
    response.warn(warnings)
    give_file(response, utterance, format, settings)
