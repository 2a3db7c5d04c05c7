"""How near a style's plans are to a speaker."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..sound.recording.arrays import Floats
from .trials import Trial


class Figures(NamedTuple):
    """Correlations of phone durations and of the pitch's shape; the size of the plans' movements
    over the speaker's; and the speaker's time over the plans'."""

    duration_r: float
    shape_r: float
    shape_spread: float
    tempo: float


def figures(trials: Sequence[Trial], variant: int = 0) -> Figures:
    planned = np.concatenate([trial.planned_ms for trial in trials])
    heard = np.concatenate([trial.heard_ms for trial in trials])
    shape = shapes(trials)
    speaker, ours = shape[:, 0], shape[:, 1 + variant]
    return Figures(
        _correlation(planned, heard),
        _correlation(speaker, ours),
        float(ours.std() / speaker.std()) if speaker.std() else 0.0,
        float(heard.sum() / planned.sum()),
    )


def shapes(trials: Sequence[Trial]) -> Floats:
    none = np.zeros((1, trials[0].pitch.shape[1]))
    return np.concatenate([trial.shape for trial in trials if trial.has_pitch] or [none])


def _correlation(ours: Floats, theirs: Floats) -> float:
    return float(np.corrcoef(ours, theirs)[0, 1]) if min(ours.std(), theirs.std()) > 1e-6 else 0.0
