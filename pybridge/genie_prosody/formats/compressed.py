"""Sound as MP3, Opus, FLAC or Ogg Vorbis, encoded by soundfile."""

import os
import shutil
from collections.abc import Callable
from functools import cache
from tempfile import TemporaryFile
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from ..errors import InputError, SetupError
from ..inputs.files import PathLike
from ..utterance.schema import Plan
from . import wav
from .ogg_pages import Renumberer

if TYPE_CHECKING:
    from ..sound.recording.aligning import Aligned


class Codec(NamedTuple):
    """`settings` are soundfile's. Without `rates`, any will do."""

    media_type: str
    settings: dict[str, Any]
    rates: tuple[int, ...] = ()
    streams: bool = True


CODECS = {
    # At a constant bit rate, a player knows the length without a header.
    "mp3": Codec(
        "audio/mpeg",
        {"format": "MP3", "bitrate_mode": "CONSTANT", "compression_level": 0.6},
        (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000),
    ),
    "opus": Codec(
        "audio/ogg", {"format": "OGG", "subtype": "OPUS"}, (8000, 12000, 16000, 24000, 48000)
    ),
    # Many readers refuse a FLAC file whose header lacks the length.
    "flac": Codec("audio/flac", {"format": "FLAC", "subtype": "PCM_16"}, streams=False),
    "ogg": Codec("audio/ogg", {"format": "OGG", "subtype": "VORBIS"}),
}
_BLOCK_BYTES = 2**17


@cache
def available() -> list[str]:
    try:
        import soundfile
    except (ImportError, OSError):
        return []
    known = soundfile.available_formats()
    return [name for name, codec in CODECS.items() if codec.settings["format"] in known]


def write(
    plan: Plan,
    file: BinaryIO,
    name: str,
    sample_rate: int | None = None,
    voice: PathLike | None = None,
    on: "Aligned | None" = None,
    durations: bool = False,
    volume: float | None = None,
) -> None:
    """The settings are those of WAV. All but FLAC reach a pipe while the plan is being spoken."""
    codec = CODECS[name]
    if name not in available():
        raise SetupError(
            f'{name} needs an extra: pip install "genie-prosody[audio]", '
            'or in a clone pip install --editable ".[audio]"; wav needs none'
        )
    if sample_rate is None:
        own = wav.own_rate(on)
        sample_rate = min(codec.rates, key=lambda rate: abs(rate - own), default=own)
    pieces = wav.sound(plan, sample_rate, voice, on, durations, volume)
    if codec.rates and sample_rate not in codec.rates:
        choice = ", ".join(map(str, codec.rates))
        raise InputError(f"{name} has no sample rate of {sample_rate} Hz; choose from {choice}")
    is_ogg = codec.settings["format"] == "OGG"
    # Only a finished MP3 tells a decoder of the encoder's delay, which would shift every time.
    if is_ogg or (codec.streams and not file.seekable()):
        tape = _Tape()
        finished: Callable[[bytes], bytes] = Renumberer() if is_ogg else bytes
        with _encoder(tape, codec, sample_rate) as encoder:
            for piece in pieces:
                _feed(encoder, piece)
                file.write(finished(tape.taken()))
                file.flush()
        file.write(finished(tape.taken()))
        return
    with TemporaryFile() as whole:
        with _encoder(whole, codec, sample_rate) as encoder:
            for piece in pieces:
                _feed(encoder, piece)
        whole.seek(0)
        shutil.copyfileobj(whole, file)


def _encoder(file: object, codec: Codec, rate: int) -> Any:
    import soundfile

    return soundfile.SoundFile(file, "w", rate, 1, **codec.settings)


def _feed(encoder: Any, samples: bytes) -> None:
    for start in range(0, len(samples), _BLOCK_BYTES):
        encoder.buffer_write(samples[start : start + _BLOCK_BYTES], "int16")


class _Tape:
    """Stands between the encoder and the file, since the encoder would swallow a file's errors.

    What the encoder writes over its earlier output is dropped.
    """

    def __init__(self) -> None:
        self._new = bytearray()
        self._position = self._length = 0

    def write(self, data: bytes) -> int:
        if self._position == self._length:
            self._new += data
            self._length += len(data)
        self._position += len(data)
        return len(data)

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._position = offset + (0, self._position, self._length)[whence]
        return self._position

    def tell(self) -> int:
        return self._position

    def taken(self) -> bytes:
        new, self._new = self._new, bytearray()
        return bytes(new)
