"""Reading sound files as people have them."""

import io
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
import soundfile
import soxr

from ...errors import InputError
from ...inputs.files import PathLike, path_name
from ..synth import HIGHEST_SAMPLE_RATE, LOWEST_SAMPLE_RATE
from .arrays import Floats

LONGEST_MINUTES = 30
_SHORTEST_MS = 100
_BLOCK = 2**16
_LARGEST_PIPE_BYTES = 10**9
# Below one step of 16 bits.
_SILENT = 3e-5
_redirecting = threading.Lock()
if hasattr(os, "register_at_fork"):
    # A child must inherit neither the held lock nor a silenced standard error.
    os.register_at_fork(
        before=_redirecting.acquire,
        after_in_parent=_redirecting.release,
        after_in_child=_redirecting.release,
    )


class Audio(NamedTuple):
    """One channel, and the name by which messages call it."""

    name: str
    samples: Floats
    rate: int

    @property
    def duration_ms(self) -> int:
        return round(1000 * len(self.samples) / self.rate)

    def at(self, rate: int) -> Floats:
        return resampled(self.samples, self.rate, rate)


def resampled(samples: Floats, old_rate: int, rate: int) -> Floats:
    return samples if rate == old_rate else np.asarray(soxr.resample(samples, old_rate, rate))


def pcm(samples: Floats) -> bytes:
    """16-bit little-endian samples, turned down only if they would clip."""
    peak = max(samples.max(), -samples.min(), 1)
    return bytes((samples * (32767 / peak)).round().astype("<i2").tobytes())


def read_audio(path: PathLike) -> Audio:
    """The file's contents decide its format, not its name."""
    name = path_name(path)
    try:
        with Path(name).open("rb") as file, _redirecting, _decoders_silenced():
            samples, rate = _decoded(_seekable(file, name), name)
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror}") from None
    except soundfile.SoundFileError:
        raise InputError(
            f"{name} is damaged or is not sound that GENIE reads: WAV, FLAC, Ogg, Opus, MP3 or AIFF"
        ) from None
    if 1000 * len(samples) < _SHORTEST_MS * rate:
        raise InputError(f"{name} holds less than {_SHORTEST_MS} ms of sound")
    if not np.isfinite(samples).all():
        raise InputError(f"{name} is damaged: some of its samples are not numbers")
    samples -= samples.mean()
    peak = max(samples.max(), -samples.min())
    if peak < _SILENT:
        raise InputError(f"{name} is silent")
    # A file of floating point numbers may go beyond full scale.
    samples /= max(peak, 1)
    return Audio(name, samples, rate)


def _seekable(file: BinaryIO, name: str) -> int | BinaryIO:
    if file.seekable():
        # Through a Python file, the decoder would swallow a Ctrl-C.
        return os.dup(file.fileno())
    data = file.read(_LARGEST_PIPE_BYTES + 1)
    if len(data) > _LARGEST_PIPE_BYTES:
        raise InputError(f"{name} is a pipe of more than 1 GB; give a file instead")
    return io.BytesIO(data)


def _decoded(file: int | BinaryIO, name: str) -> tuple[Floats, int]:
    with soundfile.SoundFile(file) as sound:
        if sound.samplerate < LOWEST_SAMPLE_RATE:
            raise InputError(
                f"{name} has {sound.samplerate} samples a second; the least is {LOWEST_SAMPLE_RATE}"
            )
        weights = _channel_weights(sound, name)
        mono = np.concatenate([np.zeros(0, "f"), *(one @ weights for one in _blocks(sound, name))])
        rate = min(sound.samplerate, HIGHEST_SAMPLE_RATE)
        return resampled(mono, sound.samplerate, rate), rate


def _blocks(sound: soundfile.SoundFile, name: str) -> Iterator[Floats]:
    """The header's length is not believed: a program that writes to a pipe cannot know it."""
    count = 0
    while len(block := sound.read(_BLOCK, dtype="float32", always_2d=True)):
        count += len(block)
        if count > LONGEST_MINUTES * 60 * sound.samplerate:
            raise InputError(f"{name} is longer than the limit of {LONGEST_MINUTES} minutes")
        yield block


def _channel_weights(sound: soundfile.SoundFile, name: str) -> Floats:
    """A mix in which a dead channel counts for nothing, and an inverted one cancels nothing."""
    if sound.channels == 1:
        return np.ones(1, "f")
    products = np.zeros((sound.channels, sound.channels))
    for block in _blocks(sound, name):
        finite = np.nan_to_num(block, posinf=0, neginf=0).astype(float)
        products += finite.T @ finite
    sound.seek(0)
    with_loudest = products[products.diagonal().argmax()]
    return np.asarray(with_loudest / (np.abs(with_loudest).sum() or 1), "f")


@contextmanager
def _decoders_silenced() -> Iterator[None]:
    """The MP3 decoder prints notes of its own on any file that it is unsure of."""
    if not sys.__stderr__:
        yield
        return
    kept = os.dup(2)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(kept, 2)
        os.close(kept)
