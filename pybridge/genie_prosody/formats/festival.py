"""One Festival expression, (Utterance Segments ...), in the phone set of its American voices."""

from collections.abc import Iterator

from ..utterance.schema import Plan
from .numbers import decimal, seconds
from .symbols import sounds


def chunks(plan: Plan) -> Iterator[str]:
    yield "(Utterance Segments ("
    for sentence in plan.sentences():
        if not sentence["words"]:
            # Festival needs two segments for a diphone, and crashes without a target.
            yield f"\n  (pau {seconds(plan.duration_ms / 2)} (0 100))" * 2
            continue
        for sound in sounds(sentence, "radio"):
            pitch = "".join(f" ({seconds(ms)} {decimal(hz)})" for ms, hz in sound.targets)
            yield f"\n  ({sound.symbol} {seconds(sound.duration_ms)}{pitch})"
    yield "))\n"
