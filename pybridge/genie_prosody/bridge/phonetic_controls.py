"""What Prolog knows of the controls on a phone's sound, asked for once."""

from functools import cache
from typing import NamedTuple

from . import ask

Effect = tuple[str, str, float]


class ControlFacts(NamedTuple):
    """dictionaries/phonetic_controls.pl explains these. `allophones` are those with a sound."""

    formant_ranges: list[tuple[str, int, int]]
    vot_range: tuple[int, int]
    sonorants: list[str]
    stops: list[str]
    affricates: list[str]
    voiced: list[str]
    formant_gap: float
    fades: list[tuple[str, float]]
    phonations: list[str]
    states: list[tuple[str, list[Effect]]]
    allophones: list[str]


@cache
def control_facts() -> ControlFacts:
    return ControlFacts(**ask("phonetic_controls", {}))
