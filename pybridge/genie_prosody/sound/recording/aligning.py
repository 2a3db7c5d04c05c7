"""A plan's words as a recording says them."""

from statistics import median
from typing import Any, NamedTuple

from ... import bridge
from ...bridge.inventory import inventory
from ...errors import InputError
from ...utterance.recorded import recording_of
from ...utterance.schema import Curve, Plan, Word, json_head, phones_of, word_end, word_start
from ...utterance.timeline import curve_value, points_between, tidied, warped_ms
from . import pitch
from .doubts import doubts, mean_misfit
from .grid_phones import labelled_words
from .pairing import time_knots
from .recording import Recording
from .search import search
from .timing import finish, phone_spans, remembered_spans, timed

_PITCH_TIER_SLACK_MS = 100


class Aligned(NamedTuple):
    """`words` pair off with `planned`. `points` are the pitch where it could be measured."""

    plan: Plan
    recording: Recording
    planned: list[Word]
    words: list[Word]
    points: Curve
    misfit: float | None
    warnings: list[str]
    register: str

    @property
    def register_hz(self) -> float:
        return round(median(hz for _, hz in self.points), 1)

    @property
    def knots(self) -> list[tuple[int, int]]:
        """Times in the plan, and the same moments in the recording."""
        return time_knots(self.planned, self.words)

    def as_data(self, keep_voice: bool) -> dict[str, Any]:
        """The JSON of an utterance."""
        data = json_head(self.plan) | {"duration_ms": self.recording.duration_ms}
        if not keep_voice:
            data["voice"] = bridge.ask("register", {"speaker": self.register_hz})
        curve = self.points if self.recording.pitch_tier else _continued(self.points, self.words)
        data |= {"words": self.words, "f0": curve}
        if marks := [mark for one in self.plan.sentences() for mark in one.get("marks", [])]:
            knots = [(-1, 0), *self.knots, (self.plan.duration_ms + 1, data["duration_ms"])]
            data["marks"] = [one | {"ms": round(warped_ms(knots, one["ms"]))} for one in marks]
        about = {
            "labels": "predicted",
            "register_hz": self.register_hz,
            "misfit": self.misfit,
            "warnings": self.warnings,
            "checksum": self.recording.checksum,
        }
        return data | {"native": {}, "recording": about}


def aligned(plan: Plan, recording: Recording, register: str = "speaker") -> Aligned:
    """By the user's TextGrid, by the times that the plan remembers, or else by search.

    `register` says whose pitch level the plan's melody is to have on the recording.
    """
    if register not in ("speaker", "plan"):
        raise InputError(f'the register must be "speaker" or "plan", not {register!r}')
    planned = [word for sentence in plan.sentences() for word in sentence["words"]]
    if not planned:
        raise InputError(f"the text has no words to find in {recording.name}")
    is_own = recording_of(plan).get("checksum") == recording.checksum
    misfit, warnings = None, list[str]()
    if recording.grid:
        words, warnings = labelled_words(planned, plan.lang, recording.grid, recording)
        warnings += doubts(words, recording, None)
    elif is_own and (spans := remembered_spans(planned, recording.duration_ms)):
        words = timed(planned, spans)
    else:
        found = search(planned, recording)
        if found is None:
            raise InputError(
                f"{recording.name}: the text does not match the recording, or is longer than it"
            )
        words = timed(planned, phone_spans(found.path.phones))
        misfit = round(mean_misfit(words, found.misfits), 2)
        warnings = doubts(words, recording, found.misfits)
    finish(words, recording.duration_ms)
    points = _points(words, recording)
    return Aligned(plan, recording, planned, words, points, misfit, warnings, register)


def voiced_spans(words: list[Word]) -> list[tuple[int, int]]:
    return [
        (phone["start_ms"], phone["start_ms"] + phone["duration_ms"])
        for word in words
        for phone in phones_of(word)
        if phone["ipa"] not in inventory().voiceless
    ]


def _points(words: list[Word], recording: Recording) -> Curve:
    if tier := recording.pitch_tier:
        if tier.points[-1][0] > recording.duration_ms + _PITCH_TIER_SLACK_MS:
            raise InputError(f"{tier.name} goes on after the end of {recording.name}")
        return tidied([[min(ms, recording.duration_ms), hz] for ms, hz in tier.points])
    if points := pitch.as_curve(recording.track, voiced_spans(words)):
        return points
    raise InputError(f"{recording.name} has no voice where the words of the text are")


def _continued(points: Curve, words: list[Word]) -> Curve:
    """Level up to either side of each pause, so that no pitch is drawn from across one."""
    edges: Curve = []
    start = None
    for word in words:
        start = word_start(word) if start is None else start
        if word["pause_ms"] or word is words[-1]:
            own = points_between(points, start, word_end(word)) or points
            edges += ([ms, curve_value(own, ms)] for ms in (start, word_end(word)))
            start = None
    return tidied(sorted(points + edges))
