"""How each part of a phone sounds: a Gaussian, whose mean is the sum of its traits'."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ... import bridge
from .arrays import Floats
from .features import in_context
from .traits import PARTS, State, phone_traits

_FRAMES_AT_ONCE = 4096


class Gaussians(NamedTuple):
    """A row each."""

    means: Floats
    variances: Floats

    def scores(self, frames: Floats) -> Floats:
        """Log likelihoods but for a constant, with a row a frame and a column a Gaussian."""
        precisions = 1 / self.variances
        constants = (self.means**2 * precisions + np.log(self.variances)).sum(axis=1)
        squares = frames**2 @ precisions.T
        return np.asarray(frames @ (self.means * precisions).T - (squares + constants) / 2)

    def best_scores(self, frames: Floats) -> Floats:
        starts = range(0, len(frames), _FRAMES_AT_ONCE)
        return np.concatenate(
            [self.scores(frames[start : start + _FRAMES_AT_ONCE]).max(axis=1) for start in starts]
        )


class PhoneModels:
    """`projection` turns cepstra into frames; `pauses` are the sounds of silence and breath."""

    def __init__(
        self,
        projection: Floats,
        traits: dict[str, Floats],
        spreads: dict[str, Floats],
        pauses: Gaussians,
    ) -> None:
        self.projection, self.traits, self.spreads = projection, traits, spreads
        self.pauses = pauses
        self._known: dict[State, tuple[Floats, Floats]] = {}
        self.any_phone = self.of([State(ipa, part) for ipa in phone_traits() for part in PARTS])

    def frames(self, cepstra: Floats) -> Floats:
        return np.asarray(in_context(cepstra) @ self.projection.T, np.float32)

    def of(self, states: Sequence[State]) -> Gaussians:
        means, variances = zip(*map(self._gaussian, states), strict=True)
        return Gaussians(np.array(means, np.float32), np.array(variances, np.float32))

    def _gaussian(self, state: State) -> tuple[Floats, Floats]:
        if state not in self._known:
            mean = np.zeros(len(self.projection))
            for trait in state.own_traits() + state.colours():
                mean += self.traits.get(trait, 0)
            self._known[state] = mean, self.spreads.get(state.spread_name(), np.ones_like(mean))
        return self._known[state]


@cache
def fitted_models(room: str) -> PhoneModels:
    """Those of dictionaries/fitted/alignment/, for a room that is quiet or noisy."""
    facts = bridge.ask("phone_sounds", {"room": room})
    traits, spreads = (
        {name: np.array(row) for name, row in facts[key]} for key in ("traits", "spreads")
    )
    pauses = Gaussians(*np.array(facts["pauses"], np.float32).transpose(1, 0, 2))
    return PhoneModels(np.array(facts["projection"], np.float32), traits, spreads, pauses)
