"""Tells mains hum from a low note: no singer holds the grid's frequency so exactly for so long."""

import numpy as np
from numba import njit

MAINS = np.array([50.0, 60.0, 100.0, 120.0])  # Hz: both grids, and a rectifier's buzz on each
NEAR = 0.003  # share of the frequency (5 cents); the nearest tempered note is 35 cents away
SMOOTHING = 0.25  # per frame: evens out what hiss does to the reading, but not a singer's wander
PATIENCE = 120  # frames on the grid's frequency before a tone is taken for hum
LEAVING = 4  # frames of evidence lost by a frame that is close to that frequency but off it
CLOSE = 0.02  # share of the frequency within which a frame may be the hum


class MainsGuard:
    def __init__(self) -> None:
        self._state = np.zeros((2, len(MAINS)))

    def silence(self, f0: np.ndarray, confidence: np.ndarray) -> None:
        """Set both to zero, in place, in the frames that are hum."""
        _silence(f0, confidence, self._state[0], self._state[1])


@njit(nogil=True, cache=True)
def _silence(f0: np.ndarray, confidence: np.ndarray, stray: np.ndarray, held: np.ndarray) -> None:
    for frame in range(len(f0)):
        for n in range(len(MAINS)):
            off = f0[frame] / MAINS[n] - 1
            if abs(off) < CLOSE:
                stray[n] += SMOOTHING * (off - stray[n])
                held[n] += 1 if abs(stray[n]) < NEAR else -LEAVING
                held[n] = min(max(held[n], 0), 1.5 * PATIENCE)
                if held[n] > PATIENCE:
                    f0[frame] = confidence[frame] = 0
