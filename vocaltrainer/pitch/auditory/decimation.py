"""A stretch of sound at 16, 8, 4 and 2 kHz, so that low frequencies cost few samples."""

import numpy as np
from numba import njit

LEVELS = 4  # level n has the rate RATE / 2**n, and is clean up to a quarter of that rate
_REACH = 5  # samples on each side of the half-band filter
_CENTRE, _NEAR, _MIDDLE, _FAR = np.array([0.5, 0.2987, -0.0582, 0.0095], np.float32)  # its taps


def margin(level: int) -> int:
    """Return how many 16 kHz samples at either end of a stretch are lost at `level`."""
    return _REACH * (2**level - 1)


def split_octaves(stretch: np.ndarray) -> np.ndarray:
    """Return a row for each level. Sample i of row n lies at sample i * 2**n of `stretch`."""
    octaves = np.zeros((LEVELS, len(stretch)), np.float32)
    octaves[0] = stretch
    for level in range(1, LEVELS):
        length = -(-len(stretch) // 2 ** (level - 1))
        _halve(octaves[level - 1, 1:length], octaves[level, (_REACH + 1) // 2 :])
    return octaves


@njit(nogil=True, cache=True)
def _halve(x: np.ndarray, out: np.ndarray) -> None:
    for n in range((len(x) - 2 * _REACH + 1) // 2):
        i = 2 * n
        out[n] = (
            _CENTRE * x[i + 5]
            + _NEAR * (x[i + 4] + x[i + 6])
            + _MIDDLE * (x[i + 2] + x[i + 8])
            + _FAR * (x[i] + x[i + 10])
        )
