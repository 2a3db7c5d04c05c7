"""WebVTT subtitles. Inside a cue, each further word has the time at which it starts."""

from collections.abc import Iterator
from html import escape

from ..utterance.schema import Plan
from .cues import clock, cues_of


def chunks(plan: Plan, cues: str = "lines") -> Iterator[str]:
    yield "WEBVTT\n\n"
    for cue in cues_of(plan, cues):
        yield f"{clock(cue[0].start_ms, '.')} --> {clock(cue[-1].end_ms, '.')}\n"
        yield escape(cue[0].text, quote=False)
        for word in cue[1:]:
            yield f" <{clock(word.start_ms, '.')}>{escape(word.text, quote=False)}"
        yield "\n\n"
