from array import array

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
