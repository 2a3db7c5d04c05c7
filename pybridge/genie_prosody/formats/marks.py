"""A line a sentence: the paper's own notation, or else words with their tones and breaks."""

from collections.abc import Iterator

from ..utterance.schema import Plan, Word
from .json import first_native, native_parts

_BREAKS = {3: " |", 4: " ||"}


def chunks(plan: Plan) -> Iterator[str]:
    if "marks" in first_native(plan):
        lines = native_parts(plan, "marks")
    else:
        lines = (" ".join(map(_marked, one["words"])) for one in plan.sentences())
    return (f"{line}\n" for line in lines)


def _marked(word: Word) -> str:
    tones = " ".join(
        filter(None, [word.get("initial_tone"), word["accent"], word["boundary_tone"]])
    )
    return word["spoken"] + (f"{{{tones}}}" if tones else "") + _BREAKS.get(word["break"], "")
