"""Fitting a style's tempo, its factors on durations, and its pauses."""

from collections.abc import Sequence

import numpy as np

from .facts import Facts, Style
from .trials import Trial

# The prior's deviation of a factor's logarithm, and the least one that is worth writing.
_DEVIATION, _SMALLEST = 0.1, 0.03
_ROUNDS = 8
# The planned pauses count as this many heard ones.
_PRIOR_PAUSES = 5
# A shorter gap is a closure, or the aligner's doubt.
_LEAST_PAUSE_MS = 40


def fitted_lengths(trials: Sequence[Trial], style: Style, facts: Facts) -> Style:
    """Robust least squares, since an aligner sometimes gives a phone its neighbour's time."""
    planned = np.concatenate([trial.planned_ms for trial in trials])
    heard = np.concatenate([trial.heard_ms for trial in trials])
    rows = [set(row) for trial in trials for row in trial.length_facts]
    names = sorted(set().union(*rows))
    design = np.array([[name in row for name in names] for row in rows], float)
    stretch = heard.sum() / planned.sum()
    noise = max(np.std(heard - stretch * planned), 1)
    logs = np.zeros(len(names))
    for _ in range(_ROUNDS):
        fitted = planned * np.exp(design @ logs)
        fitted *= heard.sum() / fitted.sum()
        error = (heard - fitted) / noise
        weight = 1 / np.sqrt(1 + error**2 / 4)
        slopes = (design - fitted @ design / fitted.sum()) * (fitted / noise)[:, None]
        curvature = slopes.T @ (slopes * weight[:, None]) + np.eye(len(names)) / _DEVIATION**2
        logs += np.linalg.solve(curvature, slopes.T @ (weight * error) - logs / _DEVIATION**2)
    logs[abs(logs) < _SMALLEST] = 0
    tempo = style["tempo"] * (planned * np.exp(design @ logs)).sum() / heard.sum()
    factors = {
        name: facts.allowed(name, style.get(name, 1) * np.exp(log))
        for name, log in zip(names, logs, strict=True)
        if log
    }
    return {"tempo": facts.allowed("tempo", tempo), **factors}


def fitted_pauses(trials: Sequence[Trial], style: Style, facts: Facts) -> Style:
    """Recordings of single sentences tell nothing of the pause after one, which then stays."""
    found: Style = {}
    pauses = [pause for trial in trials for pause in trial.pauses]
    for name in {pause.fact for pause in pauses}:
        planned, heard = np.array([pause[1:] for pause in pauses if pause.fact == name]).T
        trust = len(heard) / (len(heard) + _PRIOR_PAUSES)
        if name.endswith("_ms"):
            usual = style[name] + trust * (np.median(heard) - style[name])
            found[name] = facts.allowed(name, usual if usual >= _LEAST_PAUSE_MS else 0)
        elif planned.sum():
            ratio = heard.sum() / planned.sum()
            found[name] = facts.allowed(name, style[name] * (1 + trust * (ratio - 1)))
    return found
