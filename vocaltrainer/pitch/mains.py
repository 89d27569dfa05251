"""Tells mains hum from a low note: no singer holds the grid's frequency so exactly for so long."""

import numpy as np
from numba import njit

MAINS = np.array([50.0, 60.0, 100.0, 120.0])  # Hz: both grids, and a rectifier's buzz on each
NEAR = 0.003  # share of the frequency (5 cents); the nearest tempered note is 35 cents away
SMOOTHING = 0.25  # per frame: evens out what hiss does to the reading, but not a singer's wander
PATIENCE = 120  # frames on the grid's frequency before a tone is taken for hum
LEAVING = 4  # frames of evidence lost by a frame that is close to that frequency but off it
CLOSE = 0.02  # share of the frequency within which a frame may be the hum
HIGHEST_HUM = 125.0  # Hz: no rough f0 above this can turn out to be hum
OVER_HUM = 6.0  # dB over the hum's own level, from which a sound is something else
FOLLOWING = 0.02  # per frame: how fast that level follows a change of the microphone's gain


class MainsGuard:
    def __init__(self) -> None:
        self._state = np.zeros((3, len(MAINS)))

    def copy(self) -> "MainsGuard":
        twin = MainsGuard()
        twin._state[:] = self._state
        return twin

    def silence(
        self, f0: np.ndarray, confidence: np.ndarray, level: np.ndarray | None = None
    ) -> None:
        """Set `f0` and `confidence` to zero, in place, in the frames that are hum."""
        level = np.zeros(len(f0), np.float32) if level is None else level
        _silence(f0, confidence, level, self._state)


@njit(nogil=True, cache=True)
def _silence(f0: np.ndarray, confidence: np.ndarray, level: np.ndarray, state: np.ndarray) -> None:
    stray, held, usual = state[0], state[1], state[2]
    for frame in range(len(f0)):
        for n in range(len(MAINS)):
            off = f0[frame] / MAINS[n] - 1
            if not abs(off) < CLOSE:
                continue
            stray[n] += SMOOTHING * (off - stray[n])
            louder = level[frame] > usual[n] + OVER_HUM
            if abs(stray[n]) < NEAR:
                held[n] = min(held[n] + 1, 1.5 * PATIENCE)
                usual[n] += (level[frame] - usual[n]) * max(FOLLOWING, 1 / held[n])
            elif not louder or held[n] <= PATIENCE:  # known hum is still there under a note
                held[n] = max(held[n] - LEAVING, 0)
            if held[n] > PATIENCE and not louder:
                f0[frame] = confidence[frame] = 0
