"""The loops that run for every sample: a delay that drifts, and the room's filter."""

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.lanes import LANES, add_product, load, spread, store, zeros

REACH = 16  # samples on each side of a place between two samples
TILE = 5 * LANES  # samples that `convolve` makes at a time: half a frame
SPARE = np.zeros(TILE, np.float32)
_PHASES = 1024
_DISTANCE = np.arange(1 - REACH, REACH + 1) - np.arange(_PHASES + 1)[:, None] / _PHASES
_SINCS = (np.sinc(_DISTANCE) * np.cos(np.pi * _DISTANCE / (2 * REACH + 2)) ** 2).astype(np.float32)


@njit(nogil=True, cache=True, fastmath=True)
def interpolate(samples: np.ndarray, first: float, step: float, out: np.ndarray) -> None:
    """Read `samples` at even steps, each of which is at least REACH from both ends."""
    for n in range(len(out)):
        place = first + n * step
        whole = int(place)
        phase, start = int((place - whole) * _PHASES + 0.5), np.uintp(whole + 1 - REACH)
        total = np.float32(0)
        for i in range(2 * REACH):
            total += _SINCS[phase, i] * samples[start + np.uintp(i)]
        out[n] = total


@njit(nogil=True, cache=True)
def convolve(samples: np.ndarray, backwards: np.ndarray, out: np.ndarray) -> None:
    """Filter by taps given last first. `samples` holds all that `out` needs, and then SPARE."""
    tile = np.empty(TILE, np.float32)
    for n in range(0, len(out), TILE):
        a = b = c = d = e = zeros()
        for i in range(len(backwards)):
            tap, at = spread(backwards, i), n + i
            a = add_product(a, tap, load(samples, at))
            b = add_product(b, tap, load(samples, at + LANES))
            c = add_product(c, tap, load(samples, at + 2 * LANES))
            d = add_product(d, tap, load(samples, at + 3 * LANES))
            e = add_product(e, tap, load(samples, at + 4 * LANES))
        store(tile, 0, a)
        store(tile, LANES, b)
        store(tile, 2 * LANES, c)
        store(tile, 3 * LANES, d)
        store(tile, 4 * LANES, e)
        for i in range(min(TILE, len(out) - n)):
            out[n + i] = tile[i]
