"""A recording, and what is measured on it without knowing its text."""

from functools import cached_property
from zlib import crc32

import numpy as np

from ...errors import InputError
from ...inputs.files import PathLike
from ...inputs.praat import UNKNOWN_WORD, read_pitch_tier, read_text_grid
from . import features, pitch
from .arrays import Flags, Floats, moving_sum
from .audio import read_audio
from .phone_models import PhoneModels, fitted_models

_LEAST_VOICED_FRAMES = 4
# Consonants lie within so many frames of a voiced one.
_NEAR_VOICE = 8
# Where the two sets of models align equally well.
_NOISY_CONTRAST_DB = 25


class Recording:
    """With the user's own alignment and pitch, if there are any."""

    def __init__(
        self, path: PathLike, alignment: PathLike | None = None, pitch_tier: PathLike | None = None
    ) -> None:
        self.audio = read_audio(path)
        self.name, self.duration_ms = self.audio.name, self.audio.duration_ms
        self.grid = None if alignment is None else read_text_grid(alignment)
        self.pitch_tier = None if pitch_tier is None else read_pitch_tier(pitch_tier)

    def text(self) -> str:
        """The words of the user's alignment."""
        if not (self.grid and self.grid.words):
            raise InputError(f"give the text of {self.name}, or an alignment with a tier of words")
        labels = [interval.label for interval in self.grid.words]
        if UNKNOWN_WORD in labels:
            raise InputError(f"{self.grid.name} has {UNKNOWN_WORD} for a word; give the text too")
        return " ".join(labels)

    @cached_property
    def checksum(self) -> str:
        return f"{crc32(self.audio.samples.tobytes()):08x}"

    @cached_property
    def samples(self) -> Floats:
        """At the rate of the analysis."""
        return self.audio.at(features.RATE)

    @cached_property
    def power(self) -> Floats:
        return features.spectra(self.samples)

    @cached_property
    def track(self) -> Floats:
        track = pitch.tracked(self.samples)
        if np.count_nonzero(track) * pitch.STEP_MS < _LEAST_VOICED_FRAMES * features.FRAME_MS:
            raise InputError(f"{self.name} has no voice in it, only silence, noise or whispering")
        return track

    @cached_property
    def is_voiced(self) -> Flags:
        return pitch.by_frame(self.track, len(self.power)) > 0

    @cached_property
    def models(self) -> PhoneModels:
        contrast = features.contrast_db(self.power, self.is_near_voice)
        return fitted_models("noisy" if contrast < _NOISY_CONTRAST_DB else "quiet")

    @property
    def is_near_voice(self) -> Flags:
        return moving_sum(self.is_voiced, _NEAR_VOICE) > 0
