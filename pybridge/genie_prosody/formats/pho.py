"""MBROLA's .pho: a line a phone, in the symbols of one voice."""

from collections import deque
from collections.abc import Iterator

from ..bridge.inventory import voice_for
from ..inputs.files import path_name
from ..utterance.schema import PAUSE, Plan, Sentence, word_start
from ..utterance.timeline import curve_value, thinned
from .numbers import decimal
from .symbols import Sound, sounds

# MBROLA reads lines of up to 1024 bytes.
_MOST_TARGETS = 40
_LONGEST_COMMENT = 200


def chunks(plan: Plan, voice: str | None = None) -> Iterator[str]:
    target = voice_for("mbrola", path_name(voice) if voice else plan.voice, plan.lang)
    yield f"; voice: {target}\n"
    for sentence in plan.sentences():
        waiting = deque(sentence["words"])
        for sound in sounds(sentence, target):
            while waiting and word_start(waiting[0]) < sound.start_ms + sound.duration_ms:
                spoken = waiting.popleft()["spoken"][:_LONGEST_COMMENT]
                yield f"; word: {''.join(c if c.isprintable() else ' ' for c in spoken)}\n"
            pitch = (f" {decimal(at)} {decimal(hz)}" for at, hz in _targets(sentence, sound))
            yield f"{sound.symbol} {sound.duration_ms}{''.join(pitch)}\n"


def _targets(sentence: Sentence, sound: Sound) -> list[tuple[float, float]]:
    """Percent and Hz. MBROLA loses the pitch after too many phones without any."""
    if not sound.targets and sound.symbol != PAUSE:
        return [(50, curve_value(sentence["f0"], sound.start_ms + sound.duration_ms / 2))]
    kept = thinned(sound.targets, _MOST_TARGETS)
    return [(100 * ms / sound.duration_ms, hz) for ms, hz in kept]
