"""Fits a language's usual melody to its readers, for tools/fit/natural.py."""

from collections.abc import Sequence

from genie_prosody.fitting.facts import Facts, Style
from genie_prosody.fitting.melody import fitted_line, fitted_shape
from genie_prosody.fitting.readings import Reading
from genie_prosody.fitting.speaker import spread_over
from genie_prosody.fitting.trials import Trier

SENTENCES, ROUNDS, FREEDOM = 300, 3, 0.5
FIRST_LINE = {"level": -2.0, "declination": 1.0}


def usual_melody(lang: str, speakers: Sequence[Sequence[Reading]]) -> Style:
    """Starts from the middle of each fact's range, so the stored values play no part."""
    facts, tried = Facts({"lang": lang}), Trier({"lang": lang})
    chosen = [spread_over(readings, SENTENCES // len(speakers)) for readings in speakers]
    style = facts.start | FIRST_LINE
    style |= {name: (low + high) / 2 for name, (low, high) in facts.melody.items()}
    shape = fitted_shape(chosen, style, facts, tried, ROUNDS, FREEDOM)
    return shape | fitted_line(chosen, style | shape, facts, tried)
