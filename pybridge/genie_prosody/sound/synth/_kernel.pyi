from array import array

# constants.h says what these mean.
RATE: int
PARTS: int
FRAME_MS: float
USUAL_PHONE_MS: float
LONGEST_GLIDE_MS: float
FULL_LEVEL_DB: float
LEAST_TILT_DB: float
MOST_TILT_DB: float
VOICING_SCALE: float
NOISE_SCALE: float
ASPIRATION_SCALE: float
LOWEST_POLE_HZ: float
LEAST_EFFORT: float
MOST_EFFORT: float
OPENING_PER_EFFORT: float
RETURN_HZ: float
MOST_NASAL_HZ: float
NASAL_HZ: tuple[float, ...]
NASAL_ZERO_SHIFT: tuple[float, ...]
NASAL_WIDTH_HZ: tuple[float, ...]
USUAL_F4_HZ: float
UPPER_FOLLOWING: float
LEAST_WIDTH_HZ: float
LEAST_WIDTH_PER_F0: float
FADE_FROM_HZ: float
FADE_OVER_HZ: float
FADE_WIDENING: float
UPPER_HZ: tuple[float, ...]
UPPER_WIDTH_HZ: tuple[float, ...]
HIGHEST_NOISE_HZ: float
NOISE_HZ: tuple[float, ...]
NOISE_WIDTH_HZ: tuple[float, ...]

def render(
    sounds: bytes,
    timings: array[float],
    f0: array[float],
    overlays: array[float],
    start_ms: float,
    volume: float,
    sample_rate: int,
    count: int,
    /,
) -> bytes:
    """Count samples from start_ms on.

    Each phone or pause has a packed Sound, and start_ms, duration_ms and gain_db in timings.
    The last is a pause. f0 holds ms and Hz by turns, and overlays the numbers of each Overlay.
    """

def tracks(
    sounds: bytes,
    timings: array[float],
    f0: array[float],
    overlays: array[float],
    start_ms: float,
    step_ms: float,
    count: int,
    /,
) -> bytes:
    """Count frames from start_ms on. Each is a float for every track, and then f0."""
