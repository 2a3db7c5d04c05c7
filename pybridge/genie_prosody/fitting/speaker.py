"""Fitting a whole style to one speaker, and measuring it on sentences that the fit left out."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from ..errors import InputError
from .facts import Facts, Style
from .figures import Figures, figures
from .melody import fitted_line, fitted_shape, spread
from .readings import Reading
from .timing import fitted_lengths, fitted_pauses
from .trials import Trier

Item = TypeVar("Item")

HELD_OUT_EVERY = 5
# More sentences make the fit slower, and hardly better.
_MOST_FOR_MELODY, _MOST_FOR_TIMING = 150, 600
_DENSITIES = (-1.0, 1.0)
# What another density must gain in shape_r, since a few sentences favour one by chance.
_DENSITY_GAIN = 0.025
_SHAPE_ROUNDS, _RANGE_ROUNDS = 2, 3
# How far a speaker is expected to differ from the start, as a share of each fact's range.
_FREEDOM = 0.4
# How often the fit plans a sentence of the melody, for showing its progress.
_PLANS_A_SENTENCE = 1 + len(_DENSITIES) + _SHAPE_ROUNDS + _RANGE_ROUNDS + 1


class Outcome(NamedTuple):
    style: Style
    before: Figures
    after: Figures
    fitted_on: int
    left_out: int


def spread_over(items: Sequence[Item], most: int) -> list[Item]:
    """At most so many, from all over."""
    count = min(most, len(items))
    return [items[number * len(items) // count] for number in range(count)]


def fitted_style(
    readings: Sequence[Reading], facts: Facts, progress: Callable[[int, int], None]
) -> Outcome:
    if len(readings) < HELD_OUT_EVERY:
        raise InputError(
            f"a style needs at least {HELD_OUT_EVERY} sentences, and better 50; "
            f"{len(readings)} could be used"
        )
    left_out = spread_over(readings[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY], _MOST_FOR_MELODY)
    rest = [one for number, one in enumerate(readings, 1) if number % HELD_OUT_EVERY]
    timed, sung = spread_over(rest, _MOST_FOR_TIMING), spread_over(rest, _MOST_FOR_MELODY)
    total = _PLANS_A_SENTENCE * len(sung) + len(timed) + 2 * len(left_out)
    done = iter(range(1, total + 1))
    tried = Trier(facts.options, lambda: progress(next(done), total))
    style = facts.start | _density(sung, facts, tried)
    trials = tried(timed, style)
    if not any(trial.has_pitch for trial in trials):
        raise InputError("the recordings have too little voice to fit a melody to")
    style |= fitted_lengths(trials, style, facts) | fitted_pauses(trials, style, facts)
    style |= fitted_shape([sung], style, facts, tried, _SHAPE_ROUNDS, _FREEDOM)
    for _ in range(_RANGE_ROUNDS):
        heard, planned = spread(tried(sung, style))
        style["range"] = facts.allowed("range", (style["range"] or 1) * heard / (planned or heard))
    style |= fitted_line([sung], style, facts, tried)
    before, after = (figures(tried(left_out, one)) for one in (facts.start, style))
    return Outcome(style, before, after, len(timed), len(left_out))


def _density(readings: Sequence[Reading], facts: Facts, tried: Trier) -> Style:
    name = "accent_density"
    usual = facts.start[name]
    scores = {usual: figures(tried(readings, facts.start)).shape_r + _DENSITY_GAIN}
    for change in _DENSITIES:
        density = facts.allowed(name, usual + change)
        score = figures(tried(readings, facts.start | {name: density})).shape_r
        scores.setdefault(density, score)
    return {name: max(scores, key=scores.__getitem__)}
