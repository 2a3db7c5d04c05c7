"""The synthesizer's parameters through time, as a table with tabs."""

import math
from collections.abc import Iterator
from numbers import Real

from ..errors import InputError
from ..inputs.files import PathLike
from ..sound.synth import DEFAULT_SAMPLE_RATE
from ..sound.synth._kernel import FRAME_MS
from ..utterance.schema import PAUSE, Plan
from ..utterance.timeline import segments
from .wav import synthesizer

_LONGEST_STEP_MS = 1000


def chunks(plan: Plan, step_ms: float = 5, voice: PathLike | None = None) -> Iterator[str]:
    is_number = isinstance(step_ms, Real) and not isinstance(step_ms, bool)
    if not (is_number and FRAME_MS <= step_ms <= _LONGEST_STEP_MS):
        raise InputError(f"step_ms must be from {FRAME_MS} to {_LONGEST_STEP_MS}, not {step_ms!r}")
    speaker = synthesizer(plan, DEFAULT_SAMPLE_RATE, voice)
    yield "\t".join(["ms", "phone", *speaker.track_names]) + "\n"
    for sentence in plan.sentences():
        if not sentence["words"]:
            continue
        first, last = (math.ceil(sentence[edge] / step_ms) for edge in ("start_ms", "end_ms"))
        phones = list(segments(sentence))[::-1]
        rows = speaker.tracks(sentence, first * step_ms, step_ms, last - first)
        for number, row in enumerate(rows, first):
            ms = number * step_ms
            while phones and phones[-1]["start_ms"] + phones[-1]["duration_ms"] <= ms:
                phones.pop()
            cells = (f"{round(value, 2) + 0.0:.10g}" for value in row)
            ipa = phones[-1]["ipa"] if phones else PAUSE
            yield "\t".join([f"{ms:.10g}", ipa, *cells]) + "\n"
