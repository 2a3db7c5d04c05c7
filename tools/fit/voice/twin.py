"""The synthesizer once more, as a differentiable map from targets to a spectrogram.

It follows tracks.c, glottis.c and klatt.c. The fit takes only its slopes, and takes the values
from the real synthesizer, so a small difference between the two does no harm.
"""

from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from genie_prosody.sound.synth import _kernel as kernel

from .acoustic_tables import LEVELS, NAMES, VOICE_FACTS
from .speech import BIN_HZ, RATE

Tensor = Any

WINDOW_MS = 10_000
FRAMES = WINDOW_MS // 10
# The frames of the kernel in one of ours.
_STEPS = round(10 / kernel.FRAME_MS)

# Time is cut into blocks, each of which feels only the NEAR phones around it.
BLOCK_MS = 200
NEAR = 10

# The spectrum is computed at few frequencies, closer together low down, and interpolated.
_HZ = 1200 * ((1 + RATE / 2 / 1200) ** np.linspace(0, 1, 80) - 1)
TO_BINS = np.array([np.interp(BIN_HZ, _HZ, peak) for peak in np.eye(len(_HZ))])
_OMEGA = 2 * np.pi * _HZ / RATE
_IS_LEVEL = np.isin(NAMES, LEVELS)
_ACTS_ON = np.array([np.isin(NAMES, fact[4].split(", ")) for fact in VOICE_FACTS])
_MULTIPLIES = np.array([[fact[3] == "times"] for fact in VOICE_FACTS])


def voiced(rows: Tensor, voice: Tensor) -> Tensor:
    """The rows as a voice speaks them."""
    times = jnp.where(_ACTS_ON & _MULTIPLIES, voice[:, None], 1).prod(axis=0)
    plus = jnp.where(_ACTS_ON & ~_MULTIPLIES, voice[:, None], 0).sum(axis=0)
    return jnp.where(_IS_LEVEL & (rows <= 0), 0, rows * times + plus)


def spectrogram(rows: Tensor, ms: Tensor, f0: Tensor) -> Tensor:
    """Frame x frequency power, from phone x part x parameter, the durations and frames' f0."""
    track = _tracks(rows, ms)
    f0 = f0[:, None]
    size, nasal = track["size"], jnp.clip(track["nasal"], 0, kernel.MOST_NASAL_HZ)
    tract: Tensor = 1.0
    pairs = zip(kernel.NASAL_HZ, kernel.NASAL_ZERO_SHIFT, kernel.NASAL_WIDTH_HZ, strict=True)
    for n, (fixed, shift, width) in enumerate(pairs):
        hz = fixed * size if n else fixed
        tract *= _resonance(hz, width) / _resonance(hz + shift * nasal, width)
    narrowest = kernel.LEAST_WIDTH_HZ + kernel.LEAST_WIDTH_PER_F0 * f0
    stretch = size + kernel.UPPER_FOLLOWING * (track["f4"] / kernel.USUAL_F4_HZ - size)
    for n, (upper, width) in enumerate(zip(kernel.UPPER_HZ, kernel.UPPER_WIDTH_HZ, strict=True), 1):
        tract *= _resonance(track[f"f{n}"], jnp.maximum(track[f"b{n}"], narrowest))
        hz = upper * stretch
        beyond = jnp.clip(hz - kernel.FADE_FROM_HZ, 0, kernel.FADE_OVER_HZ)
        tract *= _resonance(hz, width + kernel.FADE_WIDENING * beyond)
    level = jnp.sqrt(track["voicing"] + 1e-8) / _from_db(
        track["full_voicing"] - kernel.FULL_LEVEL_DB
    )
    height = jnp.clip(f0 / track["middle_hz"], 0.6, 1.6)
    effort = jnp.clip(jnp.sqrt(level * height), kernel.LEAST_EFFORT, kernel.MOST_EFFORT)
    open_s = (track["open_quotient"] + kernel.OPENING_PER_EFFORT * (1 - effort)) / f0
    turns = 2 * np.pi * _HZ * open_s
    pulse = RATE * f0 * (open_s * turns / 12) ** 2 / (1 + (turns / 3.46) ** 4)
    pulse *= jnp.clip((_HZ - f0 + 80) / 60, 0, 1)
    tilt_db = jnp.clip(track["tilt"], kernel.LEAST_TILT_DB, kernel.MOST_TILT_DB)
    tilt = _low_pass(jnp.tanh(0.05756 * tilt_db))
    tilt *= _low_pass(jnp.exp(-2 * np.pi * kernel.RETURN_HZ / RATE * effort))
    voice = kernel.VOICING_SCALE**2 * track["voicing"] * pulse * tilt
    voice += kernel.ASPIRATION_SCALE**2 / 3 * track["aspiration"]
    noise = track["bypass"]
    for n, (fixed, width) in enumerate(zip(kernel.NOISE_HZ, kernel.NOISE_WIDTH_HZ, strict=True), 1):
        hz = jnp.minimum(fixed * size, kernel.HIGHEST_NOISE_HZ) if fixed else track[f"f{n}"]
        angle = 2 * np.pi * jnp.minimum(hz, 7900) / RATE
        peak = _denominator(hz, width, angle) / _denominator(hz, width, _OMEGA)
        zeros = (np.sin(_OMEGA / 2) / jnp.sin(angle / 2)) ** 4 if n > 1 else 1
        noise = noise + track[f"a{n}"] * peak * zeros
    # 150 is the energy of the analysis window.
    return 150 * (voice * tract + kernel.NOISE_SCALE**2 / 3 * noise)


def _tracks(rows: Tensor, ms: Tensor) -> dict[str, Tensor]:
    """A column for each parameter, with levels as power."""
    blocks = np.arange(0, WINDOW_MS, BLOCK_MS)
    middle = jnp.searchsorted(jnp.cumsum(ms), blocks + BLOCK_MS / 2, method="compare_all")
    near = jnp.clip(middle - NEAR // 2, 0, len(ms) - NEAR)[:, None] + np.arange(NEAR)
    part = dict(zip(NAMES, jnp.unstack(rows[near], axis=-1), strict=True))
    starts, ms = (jnp.cumsum(ms) - ms)[near, None], ms[near, None]
    shares = jnp.maximum(part["ms"] * (1 + part["stretch"] * (ms / kernel.USUAL_PHONE_MS - 1)), 0)
    lengths = ms * shares / (shares.sum(axis=2, keepdims=True) + 1e-6)
    ends = starts + lengths @ np.triu(np.ones((kernel.PARTS, kernel.PARTS)))
    pace = 2 * ms / (ms + kernel.USUAL_PHONE_MS) + 1e-3

    def flat(values: Tensor) -> Tensor:
        return values.reshape(len(blocks), 1, -1)

    def weights(step: float, before: str, after: str, scale: Tensor, pull: Tensor) -> Tensor:
        times = np.arange(0, WINDOW_MS, step).reshape(len(blocks), -1, 1)
        glides = (jnp.clip(part[name], 1, kernel.LONGEST_GLIDE_MS) for name in (before, after))
        rise, fall = (flat(1 / (scale * glide)) for glide in glides)
        away = jnp.maximum((flat(ends - lengths) - times) * rise, (times - flat(ends)) * fall)
        return jnp.clip(1 - away, 0, 1) ** 2 * flat(jnp.where(lengths > 0, pull, 0))

    def mean(weight: Tensor, columns: list[Tensor]) -> Tensor:
        values = jnp.stack([*columns, jnp.ones_like(ends)], axis=-1)
        sums = (weight + 1e-8) @ values.reshape(len(blocks), -1, len(columns) + 1)
        sums = sums.reshape(-1, len(columns) + 1)
        return sums[:, :-1] / sums[:, -1:]

    track: dict[str, Tensor] = {}
    for n, pull, reach in ((1, 1, "jaw jaw"), (2, 2, "lead lag"), (3, 3, "lead lag")):
        names = ["f3", "f4"] if n == 3 else [f"f{n}"]
        before, after = reach.split()
        weight = weights(10, before, after, pace, _from_db(part[f"pull{pull}"]))
        track |= zip(names, mean(weight, [part[name] for name in names]).T, strict=True)
    for name in LEVELS:
        part[name] = jnp.where(part[name] > 0, _from_db(part[name] - kernel.FULL_LEVEL_DB), 0)
    names = NAMES[NAMES.index("b1") : NAMES.index("jitter")]
    weight = weights(kernel.FRAME_MS, "attack", "decay", jnp.minimum(2 * pace, 1), 1.0)
    window = np.hanning(11) ** 2 / (np.hanning(11) ** 2).sum()
    fine = mean(weight, [part[name] for name in names])
    fine = jnp.pad(jnp.where(np.isin(names, LEVELS), fine**2, fine), ((5, 5), (0, 0)), "edge")
    smooth: Tensor = sum(share * fine[n : n + _STEPS * FRAMES] for n, share in enumerate(window))
    track |= zip(names, jnp.unstack(smooth.reshape(FRAMES, _STEPS, -1)[:, 0], axis=1), strict=True)
    return {name: column[:, None] for name, column in track.items()}


def _from_db(db: Tensor) -> Tensor:
    return jnp.exp(0.11513 * db)


def _low_pass(pole: Tensor) -> Tensor:
    return (1 - pole) ** 2 / ((1 - pole) ** 2 + 2 * pole * (1 - np.cos(_OMEGA)))


def _denominator(hz: Tensor, width: Tensor, omega: Tensor) -> Tensor:
    r = jnp.exp(-np.pi * width / RATE)
    cosine = jnp.cos(2 * np.pi * jnp.clip(hz, kernel.LOWEST_POLE_HZ, RATE / 2) / RATE)
    # Without the barrier the compiler takes the exponent and cosine anew for each frequency.
    barrier: Any = jax.lax.optimization_barrier
    r, cosine = barrier((r, cosine))
    real = (1 + r * r) * jnp.cos(omega) - 2 * r * cosine
    return real**2 + ((1 - r * r) * jnp.sin(omega)) ** 2


def _resonance(hz: Tensor, width: Tensor) -> Tensor:
    """Widened, so that its peak cannot hide between two of our frequencies."""
    width = width + 0.025 * (1200 + hz)
    return _denominator(hz, width, 0.0) / _denominator(hz, width, _OMEGA)
