"""The ways through a text: each phone in three parts, and perhaps a pause after each word."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...utterance.schema import PAUSE, Word, phones_of
from . import _viterbi
from .arrays import Floats, Indices
from .phone_models import Gaussians
from .traits import END, MIDDLE, START, State

NO_PHONE = -1
# A pause's price, in the units of the scores, and its least frames. Without them, the closure
# of a stop would pass for one.
_PLANNED_PAUSE, _UNPLANNED_PAUSE = (4.0, 5), (20.0, 10)
# The price of leaving out the middle of a phone.
_HURRY = 8.0

Arc = tuple[int, float]


class Path(NamedTuple):
    """For each frame: its state and its phone, both NO_PHONE in a pause, and how well it fits."""

    states: Indices
    phones: Indices
    scores: Floats


class Network:
    """Nodes in the order of time. Each may repeat, and has up to three ways in."""

    def __init__(self, words: Sequence[Word]) -> None:
        self._numbers: dict[State, int] = {}
        self._nodes: list[tuple[int, int, list[Arc]]] = []
        self._phone = 0
        ipas = [[phone["ipa"] for phone in phones_of(word)] for word in words]
        entries = {PAUSE: self._pause([], 1)}
        for number, own in enumerate(ipas):
            following = [PAUSE, *(later[0] for later in ipas[number + 1 : number + 2])]
            exits = self._word(own, entries, following)
            if len(following) == 1:
                self._pause([(exits[PAUSE], 0)], 1)
            else:
                price, least = _PLANNED_PAUSE if words[number]["pause_ms"] else _UNPLANNED_PAUSE
                pause = self._pause([(exits[PAUSE], price)], least)
                entries = {PAUSE: pause, own[-1]: exits[following[1]]}
        self.states = list(self._numbers)
        self._state_of, self._phone_of = np.array([node[:2] for node in self._nodes], "i").T.copy()
        ways = [(arcs + [(-1, 0)] * _viterbi.WAYS)[: _viterbi.WAYS] for *_, arcs in self._nodes]
        self._sources, self._prices = (
            np.array(ways)[..., 0].astype("i"),
            np.array(ways, "f")[..., 1],
        )
        self._nodes.clear()

    def best_path(self, frames: Floats, sounds: Gaussians, pause_scores: Floats) -> Path | None:
        """`sounds` has a row for each of `states`. None if the frames end before the text."""
        nodes, scores = np.empty(len(frames), "i"), np.empty(len(frames), "f")
        numbers = frames, pause_scores, sounds.means, sounds.variances, self._prices
        floats = [np.ascontiguousarray(array, "f") for array in numbers]
        if not _viterbi.search(*floats, self._sources, self._state_of, nodes, scores):
            return None
        return Path(self._state_of[nodes], self._phone_of[nodes], scores)

    def _word(
        self, ipas: list[str], entries: dict[str, int], following: list[str]
    ) -> dict[str, int]:
        """Entries and the exits that it gives are nodes, by the sound on the other side."""
        for place, ipa in enumerate(ipas):
            starts = [
                self._node(State(ipa, START, before), [(node, 0)])
                for before, node in entries.items()
            ]
            middle = self._node(State(ipa, MIDDLE), [(node, 0) for node in starts])
            arcs = [(middle, 0.0), *((node, _HURRY) for node in starts)]
            afters = ipas[place + 1 : place + 2] or following
            exits = {after: self._node(State(ipa, END, after), arcs) for after in afters}
            entries = {ipa: exits[afters[0]]}
            self._phone += 1
        return exits

    def _node(self, state: State, arcs: list[Arc]) -> int:
        self._nodes.append((self._numbers.setdefault(state, len(self._numbers)), self._phone, arcs))
        return len(self._nodes) - 1

    def _pause(self, arcs: list[Arc], frames: int) -> int:
        for _ in range(frames):
            self._nodes.append((NO_PHONE, NO_PHONE, arcs))
            arcs = [(len(self._nodes) - 1, 0)]
        return len(self._nodes) - 1
