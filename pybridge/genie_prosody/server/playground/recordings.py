"""Recordings that pages have sent, held in memory under names that cannot be guessed."""

import io
import secrets
import threading
import wave
from http import HTTPStatus
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from ...errors import InputError
from ...formats import wav
from ..exchange import Refusal, Response

if TYPE_CHECKING:
    from ...sound.recording.recording import Recording

MOST_SECONDS = 60
MOST_BYTES = 2**22
# A page whose recording was dropped sends it again.
_MOST_HELD, _MOST_HELD_MS = 100, 300_000
_NAME = "the recording"

_held: dict[str, "Recording"] = {}
_holding = threading.Lock()


def upload_route(body: bytes, response: Response) -> None:
    recording, name = _read(body), secrets.token_urlsafe()
    with _holding:
        _held[name] = recording
        while len(_held) > _MOST_HELD or sum(r.duration_ms for r in _held.values()) > _MOST_HELD_MS:
            del _held[next(iter(_held))]
    response.give_json({"recording": name})


def held(name: str) -> "Recording":
    with _holding:
        if name not in _held:
            raise Refusal("the server no longer has the recording", "recording", HTTPStatus.GONE)
        _held[name] = _held.pop(name)
        return _held[name]


def _read(body: bytes) -> "Recording":
    from ...sound.recording.recording import Recording

    plain = _plain_wav(body)
    with TemporaryDirectory() as folder:
        path = Path(folder) / "sound.wav"
        path.write_bytes(plain)
        try:
            recording = Recording(path)
        except InputError as error:
            raise Refusal(str(error).replace(str(path), _NAME)) from None
    recording.name, recording.audio = _NAME, recording.audio._replace(name=_NAME)
    return recording


def _plain_wav(body: bytes) -> bytes:
    """The browser has decoded the user's file, so no decoder here sees a stranger's bytes."""
    try:
        with wave.open(io.BytesIO(body)) as sound:
            rate, samples = sound.getframerate(), sound.readframes(MOST_BYTES)
            is_plain = sound.getnchannels() == 1 and sound.getsampwidth() == 2 and 0 < rate < 2**20
    except (wave.Error, EOFError, RuntimeError):
        is_plain = False
    if not is_plain:
        raise Refusal(f"{_NAME} must be a WAV file of one channel and 16 bits")
    if len(samples) > 2 * rate * MOST_SECONDS:
        raise Refusal(f"{_NAME} is longer than {MOST_SECONDS} seconds")
    return wav.whole(samples, rate)
