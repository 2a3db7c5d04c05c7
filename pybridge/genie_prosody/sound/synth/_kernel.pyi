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
NASAL_POLE_HZ: float
NASAL_WIDTH_HZ: float
LEAST_WIDTH_HZ: float
LEAST_WIDTH_PER_F0: float
FADE_FROM_HZ: float
FADE_OVER_HZ: float
FADE_WIDENING: float
UPPER_HZ: tuple[float, ...]
UPPER_WIDTH_HZ: tuple[float, ...]
NOISE_HZ: tuple[float, ...]
NOISE_WIDTH_HZ: tuple[float, ...]

def render(
    sounds: bytes,
    timings: array[float],
    f0: array[float],
    start_ms: float,
    sample_rate: int,
    count: int,
    /,
) -> bytes:
    """Count samples from start_ms on.

    Each phone or pause has a packed Sound, and start_ms, duration_ms and gain_db in timings.
    The last is a pause. f0 holds ms and Hz by turns.
    """
