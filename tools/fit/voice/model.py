"""The numbers that a fit may move, how far, and the two things that it compares."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from . import listener, twin
from .acoustic_tables import LEVELS, NAMES, TABLES, VOICE_FACTS, Array, Tables
from .speech import RATE, Line, mel_bands, spectra, spoken
from .twin import FRAMES, WINDOW_MS, Tensor

PHONES = 160
CHANNEL_TERMS = 8

# How far a number is expected to be from where it starts, its lowest and its highest value.
# Bandwidths have no freedom: a formant that misses the speaker's is nearer to it when it is wide,
# so a fit would blur them all.
_FREEDOM: dict[str, tuple[float, float, float]] = {
    "ms": (6, 3, 100),
    "jaw": (12, 10, 130),
    "lead": (15, 20, 150),
    "lag": (15, 20, 150),
    "attack": (4, 1, 40),
    "decay": (4, 1, 40),
    "f1": (35, 180, 900),
    "f2": (90, 550, 2500),
    "f3": (100, 1300, 3200),
    "f4": (100, 2900, 4000),
    "nasal": (20, 0, 400),
    "tilt": (3, -4, 36),
    "open_quotient": (0.04, 0.8, 1.2),
}
_FREEDOM |= dict.fromkeys(["pull1", "pull2", "pull3"], (3, -50, 18))
_FREEDOM |= dict.fromkeys(LEVELS, (4, 1, 72)) | {"voicing": (2.5, 1, 68)}
_SPREAD, _LOWEST, _HIGHEST = np.array(
    [_FREEDOM.get(name, (0, -np.inf, np.inf)) for name in NAMES]
).T
_STEADY_FACTS = (
    "pitch_hz bandwidth_scale jitter_percent shimmer_percent flutter_percent creak seed".split()
)
_IS_TIME = np.isin(NAMES, ["ms", "attack", "decay"])
_IS_WOMANLY = np.isin(NAMES, TABLES["formants"] + TABLES["sources"])
_VOICE_SPREAD = np.array(
    [
        0 if name in _STEADY_FACTS else {"times": 0.05, "plus": 3, "none": 0}[effect]
        for name, _, _, effect, _ in VOICE_FACTS
    ]
)
_FEMALE_SHARE = [name for name, *_ in VOICE_FACTS].index("female_share")
_VOICE_LOWEST, _VOICE_HIGHEST = np.array([fact[1:3] for fact in VOICE_FACTS], float).T

# Rows, amounts, what a woman adds to the rows, and each speaker's voice and recording channel.
Numbers = dict[str, Tensor]


def spreads(facts: Tables, numbers: Numbers) -> Numbers:
    """The prior's standard deviations. What is off or unused in a row stays so."""
    used = (facts.rows != 0) | np.isin(NAMES, ["tilt", "pull1", "pull2", "pull3"])
    # A mean over recordings would blur the sharp edge of a burst.
    spread = np.where(_IS_TIME, np.minimum(_SPREAD, 0.3 * facts.rows), _SPREAD)
    rows = spread * used * (facts.rows[..., :1] > 0) * ~np.isin(NAMES, TABLES["voice"])
    return {
        "rows": rows,
        "female": rows * _IS_WOMANLY,
        "amounts": _SPREAD * facts.named,
        "voices": np.tile(_VOICE_SPREAD, (len(numbers["voices"]), 1)),
        "channels": np.full(numbers["channels"].shape, 0.3),
    }


def bounded(facts: Tables, numbers: Numbers) -> Numbers:
    def within(rows: Array) -> Array:
        lowest, highest = np.minimum(_LOWEST, facts.rows), np.maximum(_HIGHEST, facts.rows)
        return np.asarray(np.clip(rows, lowest, highest))

    rows = within(numbers["rows"])
    female = within(rows + numbers["female"]) - rows
    voices = np.clip(numbers["voices"], _VOICE_LOWEST, _VOICE_HIGHEST)
    return numbers | {"rows": rows, "female": female, "voices": voices}


@jax.tree_util.register_dataclass
@dataclass
class Window:
    """A line padded to one size, for the compiled losses, with the real synthesizer's sound."""

    speaker: int
    variation: Array
    phones: Array
    applying: Array
    ms: Array
    f0: Array
    ours: Array


def window(facts: Tables, numbers: Numbers, line: Line, speaker: int, variation: Array) -> Window:
    """Variation is added to the speaker's voice, in units of its spread."""
    keys = line.keys + line.keys[-1:] * (PHONES - len(line.keys))
    ms = np.pad(line.ms, (0, PHONES - len(line.ms)))
    ms[len(line.ms) - 1] += WINDOW_MS - line.ms.sum()
    made = Window(
        speaker,
        variation * _VOICE_SPREAD,
        np.array([facts.phones.index(key[0]) for key in keys]),
        np.array([facts.applying(key) for key in keys]),
        ms,
        np.interp(10 * np.arange(FRAMES), *line.f0.T),
        np.zeros(0),
    )
    rows = np.asarray(_compiled(_rows)(numbers, made))[: len(line.keys)]
    made.ours = padded(spoken(line, rows.astype(np.float32).tobytes()))
    return made


def padded(sound: Array) -> Array:
    return np.pad(sound, (0, WINDOW_MS * RATE // 1000))[: WINDOW_MS * RATE // 1000]


@cache
def _compiled(function: Callable[..., Tensor], slopes: bool = False) -> Any:
    return jax.jit(jax.value_and_grad(function) if slopes else function)


def _rows(numbers: Numbers, window: Window) -> Tensor:
    voice = numbers["voices"][window.speaker]
    rows = (numbers["rows"] + voice[_FEMALE_SHARE] * numbers["female"])[window.phones]
    return twin.voiced(rows + window.applying @ numbers["amounts"], voice + window.variation)


def _log_bands(
    numbers: Numbers, window: Window, real: Tensor, gain: Tensor, floor: Tensor
) -> Tensor:
    """The log of the real mel bands, with the slopes of the twin's."""
    power = twin.spectrogram(_rows(numbers, window), window.ms, window.f0)
    ours = jnp.log(power @ (twin.TO_BINS @ mel_bands(real.shape[1])) * gain + floor)
    return ours + jax.lax.stop_gradient(jnp.log(real * gain + floor) - ours)


def _distance(numbers: Numbers, window: Window, ours: Tensor, theirs: Tensor, usual: Any) -> Tensor:
    mean, floor = usual
    bands = mel_bands(len(mean))
    ripples = np.cos(np.outer(np.arange(CHANNEL_TERMS), np.linspace(0, np.pi, len(mean))))
    channel = jnp.exp(numbers["channels"][window.speaker] @ ripples)
    log_ours = _log_bands(numbers, window, ours @ bands, channel, floor)
    # A low power of the level, as in loudness: faint bands count for less than on a dB scale.
    errors = (jnp.exp(0.12 * log_ours) - jnp.maximum(theirs @ bands, floor) ** 0.12) / mean**0.12
    return jnp.sqrt(1 + (errors / 0.12) ** 2).mean(axis=1).sum() - FRAMES


def distance(
    numbers: Numbers, window: Window, recording: Array, usual: tuple[Array, Array]
) -> tuple[float, Numbers]:
    """How far our spectrogram is from a speaker's, whose usual bands are a mean and a floor."""
    loss, slopes = _compiled(_distance, slopes=True)(
        numbers, window, spectra(window.ours), spectra(padded(recording)), usual
    )
    return float(loss), slopes


def _surprise(
    numbers: Numbers, window: Window, ours: Tensor, noise: Tensor, weights: Tensor, text: Any
) -> Tensor:
    tokens, counted = text
    bands = mel_bands(80)
    floor = noise @ bands + 1e-8 * (ours @ bands).max()
    log_bands = _log_bands(numbers, window, ours @ bands, 1, floor)
    losses = listener.surprise(weights, log_bands / np.log(10), tokens)
    # A word that is hopelessly lost, as through a wrong pronunciation, must not steer the fit.
    return 4 * jnp.log1p(losses / 4) @ counted[1:]


def surprise(
    numbers: Numbers, window: Window, noise: Array, ears: listener.Listener, text: str
) -> tuple[float, Numbers]:
    """How unlikely the listener finds the text, when it hears our sound in noise."""
    loss, slopes = _compiled(_surprise, slopes=True)(
        numbers, window, spectra(window.ours), noise, ears.weights, ears.tokens(text)
    )
    return float(loss), slopes
