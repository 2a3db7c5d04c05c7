"""The f0 curve as a Praat PitchTier."""

from collections.abc import Iterator

from ..utterance.schema import Plan
from .numbers import decimal, seconds
from .textgrid import header


def chunks(plan: Plan) -> Iterator[str]:
    yield header("PitchTier", plan)
    yield f"points: size = {sum(1 for _ in _points(plan))}\n"
    for number, (ms, hz) in enumerate(_points(plan), 1):
        yield f"points [{number}]:\n    number = {seconds(ms)}\n    value = {decimal(hz, 3)}\n"


def _points(plan: Plan) -> Iterator[list[float]]:
    """Where two sentences touch, both have a point; Praat takes one."""
    previous = -1.0
    for sentence in plan.sentences():
        for point in sentence["f0"]:
            if point[0] > previous:
                yield point
                previous = point[0]
