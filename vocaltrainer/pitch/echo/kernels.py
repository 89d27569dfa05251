"""The loops that run for every sample: a delay that drifts, and the room's filter."""

import numpy as np
from numba import njit

REACH = 16  # samples on each side of a place between two samples
SPARE = np.zeros(3, np.float32)  # `convolve` makes four samples at a time
_PHASES = 1024
_DISTANCE = np.arange(1 - REACH, REACH + 1) - np.arange(_PHASES + 1)[:, None] / _PHASES
_SINCS = (np.sinc(_DISTANCE) * np.cos(np.pi * _DISTANCE / (2 * REACH + 2)) ** 2).astype(np.float32)


@njit(nogil=True, cache=True, fastmath=True)
def interpolate(samples: np.ndarray, places: np.ndarray, out: np.ndarray) -> None:
    """Read `samples` at `places`, each of which is at least REACH from both ends."""
    for n in range(len(out)):
        whole = int(places[n])
        row, near = _SINCS[int((places[n] - whole) * _PHASES + 0.5)], samples[whole + 1 - REACH :]
        total = np.float32(0)
        for i in range(2 * REACH):
            total += row[i] * near[i]
        out[n] = total


@njit(nogil=True, cache=True, fastmath=True)
def convolve(samples: np.ndarray, backwards: np.ndarray, out: np.ndarray) -> None:
    """Filter by taps given last first. `samples` holds all that `out` needs, and then SPARE."""
    for n in range(0, len(out), 4):
        first, second, third, fourth = (
            samples[n:],
            samples[n + 1 :],
            samples[n + 2 :],
            samples[n + 3 :],
        )
        a = b = c = d = np.float32(0)
        for i in range(len(backwards)):
            tap = backwards[i]
            a += tap * first[i]
            b += tap * second[i]
            c += tap * third[i]
            d += tap * fourth[i]
        for i, total in enumerate((a, b, c, d)):
            if n + i < len(out):
                out[n + i] = total
