"""A small picture of each tone, taken from what `natural` makes of it on a nonsense word."""

import math
from functools import cache
from typing import Any

from ...api.styles import Tone, tones
from ...bridge.inventory import inventory
from ...utterance.schema import word_end
from ..exchange import Response
from ..orders import Order

_LEXICON = {"ma": "miˈmiməmə"}
# The second word has the label. An accent is followed by another, so that no boundary shows in it.
_CARRIERS = {
    "accent": "ma{{none}} ma{{{label}}} ma{{none}} ma{{H*}}",
    "boundary_tone": "ma{{none}} ma{{H* {label}}}",
}
_POINTS = 16


def tones_route(_body: bytes, response: Response) -> None:
    response.give_json(sketches())


@cache
def sketches() -> dict[str, dict[str, list[dict[str, Any]]]]:
    """By language and kind of tone."""
    return {
        lang: {kind: _of_kind(lang, kind) for kind in _CARRIERS} for lang in inventory().languages
    }


def _of_kind(lang: str, kind: str) -> list[dict[str, Any]]:
    """Times and heights run from 0 to 1, and all have the same scale of pitch."""
    own = [tone for tone in tones(lang) if tone.kind == kind]
    drawn = [_drawn(lang, tone) for tone in own]
    heights = [height for some, _ in drawn for height in some]
    low, span = min(heights), max(heights) - min(heights)
    return [
        {
            "label": tone.label,
            "description": tone.description,
            "shape": [[n / _POINTS, round((y - low) / span, 2)] for n, y in enumerate(some)],
            "stress": stress,
        }
        for tone, (some, stress) in zip(own, drawn, strict=True)
    ]


def _drawn(lang: str, tone: Tone) -> tuple[list[float], list[float]]:
    """Log pitch over the word, and where its stressed syllable starts and ends."""
    text = _CARRIERS[tone.kind].format(label=tone.label)
    utterance, _ = Order(text, {"lang": lang, "lexicon": _LEXICON}).planned(why=False)
    word = utterance.words[1]
    start, *stress = (one["phones"][0]["start_ms"] for one in word["syllables"][:3])
    length = word_end(word) - start
    times = (start + length * n / _POINTS for n in range(_POINTS + 1))
    pitch = [math.log(utterance.f0_at(ms)) for ms in times]
    return pitch, [round((ms - start) / length, 2) for ms in stress]
