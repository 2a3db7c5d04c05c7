"""The synthesizer once more, as a differentiable map from targets to a spectrogram.

It follows tracks.c and klatt.c. The fit takes only its slopes, and takes the values from the
real synthesizer, so a small difference between the two does no harm.
"""

from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from genie_prosody.sound.synth.targets import PARTS

from .acoustic_tables import LEVELS, NAMES, VOICE_FACTS
from .speech import BIN_HZ, RATE

Tensor = Any

WINDOW_MS = 10_000
FRAMES = WINDOW_MS // 10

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
    tract = _resonance(280, 110) / _resonance(280 + track["nasal"], 110)
    for n, upper_width in enumerate((400, 700, 1000, 1400), 1):
        tract *= _resonance(track[f"f{n}"], jnp.maximum(track[f"b{n}"], 30 + 0.15 * f0) + 25)
        hz = (3500 + 1000 * n) * track["size"]
        tract *= _resonance(hz, upper_width + 5 * jnp.clip(hz - 7500, 0, 1800))
    open_s = track["open_quotient"] / f0
    turns = 2 * np.pi * _HZ * open_s
    pulse = RATE * f0 * (open_s * turns / 12) ** 2 / (1 + (turns / 3.46) ** 4)
    pulse *= jnp.clip((_HZ - f0 + 80) / 60, 0, 1)
    pole = track["tilt"]
    tilt = (1 - pole) ** 2 / ((1 - pole) ** 2 + 2 * pole * (1 - np.cos(_OMEGA)))
    voice = 0.14**2 * track["voicing"] * pulse * tilt + 0.014**2 / 3 * track["aspiration"]
    noise = track["bypass"]
    centres = [700 * track["size"], track["f2"], track["f3"], track["f4"]]
    centres += [4700 * track["size"], 6300 * track["size"]]
    for n, (hz, width) in enumerate(zip(centres, (900, 220, 320, 450, 800, 1600), strict=True), 1):
        angle = 2 * np.pi * jnp.minimum(hz, 7900) / RATE
        peak = _denominator(hz, width, angle) / _denominator(hz, width, _OMEGA)
        zeros = (np.sin(_OMEGA / 2) / jnp.sin(angle / 2)) ** 4 if n > 1 else 1
        noise = noise + track[f"a{n}"] * peak * zeros
    # 150 is the energy of the analysis window.
    return 150 * (voice * tract + 0.112**2 / 3 * noise)


def _tracks(rows: Tensor, ms: Tensor) -> dict[str, Tensor]:
    """A column for each parameter, with levels as power."""
    blocks = np.arange(0, WINDOW_MS, BLOCK_MS)
    middle = jnp.searchsorted(jnp.cumsum(ms), blocks + BLOCK_MS / 2, method="compare_all")
    near = jnp.clip(middle - NEAR // 2, 0, len(ms) - NEAR)[:, None] + np.arange(NEAR)
    part = dict(zip(NAMES, jnp.unstack(rows[near], axis=-1), strict=True))
    starts, ms = (jnp.cumsum(ms) - ms)[near, None], ms[near, None]
    shares = jnp.maximum(part["ms"] * (1 + part["stretch"] * (ms / 100 - 1)), 0)
    lengths = ms * shares / (shares.sum(axis=2, keepdims=True) + 1e-6)
    ends = starts + lengths @ np.triu(np.ones((PARTS, PARTS)))
    pace = 2 * ms / (ms + 100) + 1e-3

    def flat(values: Tensor) -> Tensor:
        return values.reshape(len(blocks), 1, -1)

    def weights(step: float, before: str, after: str, scale: Tensor, pull: Tensor) -> Tensor:
        times = np.arange(0, WINDOW_MS, step).reshape(len(blocks), -1, 1)
        rise, fall = (flat(1 / (scale * jnp.clip(part[name], 1, 150))) for name in (before, after))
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
    part["tilt"] = jnp.tanh(0.05756 * jnp.clip(part["tilt"], -12, 40))
    part |= {name: jnp.where(part[name] > 0, _from_db(part[name] - 60), 0) for name in LEVELS}
    names = NAMES[NAMES.index("b1") :]
    weight = weights(2.5, "attack", "decay", jnp.minimum(2 * pace, 1), 1.0)
    window = np.hanning(11) ** 2 / (np.hanning(11) ** 2).sum()
    fine = mean(weight, [part[name] for name in names])
    fine = jnp.pad(jnp.where(np.isin(names, LEVELS), fine**2, fine), ((5, 5), (0, 0)), "edge")
    smooth: Tensor = sum(share * fine[n : n + 4 * FRAMES] for n, share in enumerate(window))
    track |= zip(names, jnp.unstack(smooth.reshape(FRAMES, 4, -1)[:, 0], axis=1), strict=True)
    return {name: column[:, None] for name, column in track.items()}


def _from_db(db: Tensor) -> Tensor:
    return jnp.exp(0.11513 * db)


def _denominator(hz: Tensor, width: Tensor, omega: Tensor) -> Tensor:
    r = jnp.exp(-np.pi * width / RATE)
    cosine = jnp.cos(2 * np.pi * jnp.clip(hz, 100, RATE / 2) / RATE)
    # Without the barrier the compiler takes the exponent and cosine anew for each frequency.
    r, cosine = jax.lax.optimization_barrier((r, cosine))
    real = (1 + r * r) * jnp.cos(omega) - 2 * r * cosine
    return real**2 + ((1 - r * r) * jnp.sin(omega)) ** 2


def _resonance(hz: Tensor, width: Tensor) -> Tensor:
    return _denominator(hz, width, 0.0) / _denominator(hz, width, _OMEGA)
