"""Names for arrays, and the runs in one."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Indices = NDArray[np.signedinteger[Any]]
Flags = NDArray[np.bool_]


def runs(flags: Flags) -> list[tuple[int, int]]:
    """The start and end of every stretch that is true."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def moving_sum(values: Floats | Flags, reach: int) -> Floats:
    """The sum of each value and of `reach` more on either side."""
    return np.convolve(values, np.ones(2 * reach + 1))[reach : reach + len(values)]
