"""SubRip subtitles. They have no times inside a cue, so by default each word is a cue."""

import re
from collections.abc import Iterator

from ..utterance.schema import Plan
from .cues import clock, cues_of

# The format has no escapes. An invisible joiner keeps a player from seeing a tag or a time.
_INSIDE_SYNTAX = re.compile(r"(?<=[<{])(?=\S)|(?<=--)(?=>)")


def chunks(plan: Plan, cues: str = "words") -> Iterator[str]:
    for number, cue in enumerate(cues_of(plan, cues), 1):
        text = _INSIDE_SYNTAX.sub("\u2060", " ".join(word.text for word in cue))
        start, end = clock(cue[0].start_ms, ","), clock(cue[-1].end_ms, ",")
        yield f"{number}\n{start} --> {end}\n{text}\n\n"
