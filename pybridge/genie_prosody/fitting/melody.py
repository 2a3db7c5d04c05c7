"""Fitting the sizes and alignments of tones, by Gauss-Newton steps through the planner itself.

A speaker's accents vary in ways that no text tells, so least squares alone would shrink them all.
The facts are therefore fitted to the shape of the melody at any scale, and the scale afterwards.
"""

from collections.abc import Sequence

import numpy as np

from ..sound.recording.arrays import Floats
from .facts import Facts, Style
from .figures import shapes
from .readings import Reading
from .trials import Trial, Trier

# The step that measures a fact's effect, as a share of its fitted range.
_PROBE = 0.15
# Neighbouring points tell much the same, so this many count as one.
_POINTS_A_CASE = 8
# A tracker's slip, or an outburst, counts as no more than this many deviations.
_OUTLIER = 2.5
_SWEEPS = 200

Speakers = Sequence[Sequence[Reading]]


def fitted_shape(
    speakers: Speakers, style: Style, facts: Facts, tried: Trier, rounds: int, freedom: float
) -> Style:
    """The melody's facts, with a prior at those of `style` whose deviation is `freedom` times each
    fact's fitted range. Each speaker counts at her own scale."""
    names = list(facts.melody)
    low, high = np.array(list(facts.melody.values())).T
    width = high - low
    prior = np.array([style[name] for name in names])
    values = prior.copy()
    bounds = np.minimum(low, prior), np.maximum(high, prior)
    for _ in range(rounds):
        probes = np.where(values > (low + high) / 2, -_PROBE, _PROBE)
        moved = zip(names, values + probes * width, strict=True)
        variants = [{}, *({name: float(value)} for name, value in moved)]
        now = style | dict(zip(names, values.tolist(), strict=True))
        table = np.concatenate([_normalised(tried(one, now, variants)) for one in speakers])
        heard, planned = table[:, 0], table[:, 1]
        effects = (table[:, 2:] - planned[:, None]) / probes
        limits = [(bound - values) / width for bound in bounds]
        values = values + width * _step(
            heard, planned, effects, (prior - values) / width, freedom, limits
        )
    return {name: facts.allowed(name, value) for name, value in zip(names, values, strict=True)}


def _normalised(trials: Sequence[Trial]) -> Floats:
    table = shapes(trials)
    table[:, 0] = np.clip(table[:, 0] / (table[:, 0].std() or 1), -_OUTLIER, _OUTLIER)
    return table


def _step(
    heard: Floats,
    planned: Floats,
    effects: Floats,
    prior: Floats,
    freedom: float,
    limits: list[Floats],
) -> Floats:
    """Bounded least squares by coordinates, with the gain from plan to speaker left free."""
    columns = np.column_stack([effects, planned, heard])
    sums = columns.T @ columns / _POINTS_A_CASE
    count = len(prior)
    step = np.zeros(count)
    for _ in range(_SWEEPS):
        mix = np.append(step, 1)
        gain = max(sums[-1, :-1] @ mix, 0) / (mix @ sums[:-1, :-1] @ mix or 1)
        for n in range(count):
            pull = gain * sums[n, -1] - gain**2 * (sums[n, :count] @ step + sums[n, count])
            pull += (prior[n] - step[n]) / freedom**2
            wanted = step[n] + pull / (gain**2 * sums[n, n] + 1 / freedom**2)
            step[n] = min(max(wanted, limits[0][n]), limits[1][n])
    return step


def spread(trials: Sequence[Trial]) -> tuple[float, float]:
    """Of the speaker's shapes and the plans', in semitones."""
    heard, planned = shapes(trials).std(axis=0)[:2]
    return float(heard), float(planned)


def fitted_line(speakers: Speakers, style: Style, facts: Facts, tried: Trier) -> Style:
    """The declination that gives the speakers' mean slope, or less in flatter plans, and then the
    level that puts the middle vowel at the pitch for which models plan."""
    variants = [{}, {"declination": style["declination"] + 1}]
    drops, pitches = [], []
    for readings in speakers:
        trials = [trial for trial in tried(readings, style, variants) if trial.has_pitch]
        heard, planned = spread(trials)
        scale = np.array([min(planned / (heard or 1), 1), 1, 1])
        drops += [scale * trial.slopes * np.ptp(trial.times) for trial in trials]
        pitches += [trial.pitch[:, 1:] for trial in trials]
    wanted, now, steeper = np.mean(drops, axis=0)
    more = (wanted - now) / (steeper - now) if steeper < now else 0
    declination = facts.allowed("declination", max(0, style["declination"] + more))
    before, after = np.concatenate(pitches).T
    middle = np.median(before + (declination - style["declination"]) * (after - before))
    level = style["level"] + (12 * np.log2(facts.reference_hz) - middle) / (style["range"] or 1)
    return {"declination": declination, "level": facts.allowed("level", level)}
