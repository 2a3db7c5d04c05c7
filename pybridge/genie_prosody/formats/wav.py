"""16-bit mono sound, written a sentence at a time."""

import os
import struct
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, BinaryIO

from ..bridge.inventory import voice_for
from ..errors import InputError
from ..inputs.files import PathLike, path_name
from ..sound import synth
from ..utterance.schema import Plan, Sentence, Word, word_end, word_start

if TYPE_CHECKING:
    from ..sound.recording.aligning import Aligned

_SILENCE_MS = 5000
_LARGEST_BYTES = 2**32 - 38
# What readers take as "until the end", where the length is not known in advance.
_UNKNOWN_BYTES = 0x7FFFF000


def write(
    plan: Plan,
    file: BinaryIO,
    sample_rate: int | None = None,
    voice: PathLike | None = None,
    on: "Aligned | None" = None,
    durations: bool = False,
    volume: float | None = None,
) -> None:
    rate = own_rate(on) if sample_rate is None else sample_rate
    pieces = sound(plan, rate, voice, on, durations, volume)
    if on:
        file.write(whole(b"".join(pieces), rate))
    else:
        _write_synthesis(plan, file, rate, pieces)


def own_rate(on: "Aligned | None") -> int:
    return on.recording.audio.rate if on else synth.DEFAULT_SAMPLE_RATE


def sound(
    plan: Plan,
    rate: int,
    voice: PathLike | None,
    on: "Aligned | None",
    durations: bool,
    volume: float | None,
) -> Iterable[bytes]:
    """The samples of the synthesizer, or with `on` those of that recording with the melody."""
    if not on:
        if durations:
            raise InputError("the setting durations needs a recording, as `on`")
        return samples(plan, rate, voice, 1 if volume is None else volume)
    if volume is not None:
        raise InputError("a recording keeps its own level; leave out the volume")
    if voice:
        raise InputError("with `on` the voice is the recorded one; leave out `voice`")
    from ..sound.recording.resynthesis import imposed

    synth.check_sample_rate(rate)
    return [imposed(on, rate, durations)]


def whole(sound: bytes, rate: int) -> bytes:
    return _header(rate, len(sound)) + sound


def synthesizer(
    plan: Plan, rate: int, voice: PathLike | None = None, volume: float = 1
) -> synth.Synthesizer:
    own = voice_for("genie", path_name(voice) if voice else plan.voice, plan.lang)
    return synth.Synthesizer(plan.lang, own, rate, volume)


def check_speakable(plan: Plan) -> None:
    """Raises the InputError that speaking would, such as for a voice onset time without room."""
    speaker = synthesizer(plan, synth.DEFAULT_SAMPLE_RATE)
    for sentence in plan.sentences():
        if sentence["words"]:
            speaker.score(sentence)


def samples(
    plan: Plan, rate: int, voice: PathLike | None = None, volume: float = 1
) -> Iterator[bytes]:
    """The sound without a header, about a sentence at a time. A bad setting raises at once."""
    speaker = synthesizer(plan, rate, voice, volume)

    def rendered() -> Iterator[bytes]:
        for sentence in plan.sentences():
            _check_size(sentence["end_ms"], rate)
            yield from map(speaker.render, _pieces(sentence))

    return rendered()


def _write_synthesis(plan: Plan, file: BinaryIO, rate: int, pieces: Iterable[bytes]) -> None:
    _check_size(plan.duration_ms or getattr(plan, "least_ms", 0), rate)
    # A stream knows its length only at its end.
    known = 2 * synth.sample_at(plan.duration_ms, rate)
    start = file.tell() if file.seekable() else None
    file.write(_header(rate, known or _UNKNOWN_BYTES))
    size = 0
    for piece in pieces:
        size += file.write(piece)
        if start is None:
            file.flush()
    if start is not None and size != known and "a" not in getattr(file, "mode", ""):
        file.seek(start)
        file.write(_header(rate, size))
        file.seek(0, os.SEEK_END)


def _pieces(sentence: Sentence) -> Iterator[Sentence]:
    """The sentence cut at its long silences, so that an hour's pause takes no memory."""

    def piece(words: list[Word], start: int, end: int) -> Sentence:
        return Sentence(words=words, f0=sentence["f0"], native={}, start_ms=start, end_ms=end)

    start = spoken_until = sentence["start_ms"]
    words: list[Word] = []
    for word in [*sentence["words"], None]:
        resumes = word_start(word) if word else sentence["end_ms"]
        if resumes - spoken_until > 3 * _SILENCE_MS:
            for cut in range(spoken_until + _SILENCE_MS, resumes - _SILENCE_MS, _SILENCE_MS):
                yield piece(words, start, cut)
                words, start = [], cut
        if word:
            words.append(word)
            spoken_until = word_end(word)
    yield piece(words, start, sentence["end_ms"])


def _check_size(ms: int, rate: int) -> None:
    if 2 * synth.sample_at(ms, rate) > _LARGEST_BYTES:
        hours = _LARGEST_BYTES / 2 / rate / 3600
        raise InputError(
            f"a WAV file holds at most {hours:.1f} hours at {rate} Hz; "
            "split the text or lower the sample rate"
        )


def _header(rate: int, size: int) -> bytes:
    layout = struct.pack("<IHHIIHH", 16, 1, 1, rate, 2 * rate, 2, 16)
    return b"RIFF%bWAVEfmt %bdata%b" % (
        struct.pack("<I", 36 + size),
        layout,
        struct.pack("<I", size),
    )
