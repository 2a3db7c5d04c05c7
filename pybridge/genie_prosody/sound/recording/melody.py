"""A plan's melody in a recorded speaker's register and time, and how near it is to theirs."""

from typing import NamedTuple

import numpy as np

from ... import bridge
from ...bridge.inventory import voice_for
from ...utterance.recorded import recording_of
from ...utterance.retiming import warped
from ...utterance.schema import Curve, phones_of
from ...utterance.timeline import curve_value
from ...utterance.validation import hertz
from .aligning import Aligned, voiced_spans
from .arrays import Floats
from .pairing import ipas, paired


class Nearness(NamedTuple):
    """A correlation is None where one side does not vary."""

    pitch_r: float | None
    pitch_semitones: float
    duration_r: float | None
    tempo: float

    def lines(self) -> list[str]:
        pitch, duration = (
            "none" if r is None else f"{r:.2f}" for r in (self.pitch_r, self.duration_r)
        )
        return [
            f"pitch: correlation {pitch}, {self.pitch_semitones:.1f} semitones apart (RMS)",
            f"phone durations: correlation {duration}, "
            f"the speaker takes {self.tempo:.2f} times as long",
        ]


def planned_curve(aligned: Aligned) -> Curve:
    """In the plan's own time. Every interval keeps its size."""
    curve = [point for sentence in aligned.plan.sentences() for point in sentence["f0"]]
    is_own = recording_of(aligned.plan).get("checksum") == aligned.recording.checksum
    if aligned.register == "plan" or is_own:
        return curve
    plan, spans = aligned.plan, voiced_spans(aligned.planned) or [(0, 1)]
    times = (ms for start, end in spans for ms in range(start, end, 10))
    recorded = recording_of(plan).get("register_hz")
    about = {
        "voice": voice_for("genie", plan.voice, plan.lang),
        "median": float(np.median([curve_value(curve, ms) for ms in times])),
        "recorded": None if recorded is None else hertz(recorded, "recording.register_hz"),
    }
    factor = aligned.register_hz / bridge.ask("register", about)
    return [[ms, hz * factor] for ms, hz in curve]


def laid_curve(aligned: Aligned) -> Curve:
    """In the recording's time."""
    return warped(planned_curve(aligned), aligned.knots)


def compared_curve(aligned: Aligned) -> Curve:
    """At the level of this very recording, so that only the shapes differ."""
    curve = laid_curve(aligned)
    if aligned.register == "plan":
        return curve
    times, heard = np.array(aligned.points).T
    factor = float(np.median(heard / np.interp(times, *np.array(curve).T)))
    return [[ms, hz * factor] for ms, hz in curve]


def nearness(aligned: Aligned) -> Nearness:
    times, heard = np.array(aligned.points).T
    planned = np.interp(times, *np.array(compared_curve(aligned)).T)
    durations = []
    for pair in zip(aligned.planned, aligned.words, strict=True):
        ours, theirs = ([phone["duration_ms"] for phone in phones_of(word)] for word in pair)
        durations += [(ours[own], theirs[other]) for own, other in paired(*map(ipas, pair))[0]]
    planned_ms, heard_ms = np.array(durations, float).T
    return Nearness(
        _correlation(np.log(planned), np.log(heard)),
        float(np.sqrt(np.mean((12 * np.log2(planned / heard)) ** 2))),
        _correlation(planned_ms, heard_ms),
        float(heard_ms.sum() / planned_ms.sum()),
    )


def _correlation(ours: Floats, theirs: Floats) -> float | None:
    if min(ours.std(), theirs.std()) < 1e-6:
        return None
    return float(np.corrcoef(ours, theirs)[0, 1])
