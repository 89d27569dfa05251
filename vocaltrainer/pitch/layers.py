"""The read-out's one kind of layer: the same small filter at every place on the frequency axis."""

from dataclasses import dataclass

import numpy as np
from numba import njit

from vocaltrainer.pitch.filterbank import CHANNELS
from vocaltrainer.pitch.lanes import LANES, add_product, clip, load, spread, store

PAD = 96  # zeros on each side of a row: the furthest that a layer may look
STRIDE = PAD + CHANNELS
TILE = 4  # units summed at once; a layer has a multiple of this many
RECTIFIED = np.float32([0, 6])  # the ceiling keeps a recurrent state from running away
LINEAR = np.float32([-1e30, 1e30])


@dataclass(frozen=True, eq=False)
class Layer:
    shifts: np.ndarray  # where it looks, in channels from its own place
    weights: np.ndarray  # (shifts, inputs, units)
    bias: np.ndarray  # (1, units, places)
    bounds: np.ndarray  # its outputs are clipped to these

    def __call__(self, rows: np.ndarray) -> np.ndarray:
        """Return (frames, units, places) for `rows` of the shape (frames, inputs, places)."""
        out = np.empty((len(rows), *self.bias.shape[1:]), np.float32)
        convolve(rows, self.shifts, self.weights, self.bias, self.bounds, out)
        return out


@njit(nogil=True, cache=True)
def pad(rows: np.ndarray, frame: int, padded: np.ndarray) -> None:
    inputs, places = rows.shape[1:]
    for row in range(inputs):
        for k in range(0, places, LANES):
            store(padded, PAD + row * STRIDE + k, load(rows, (frame * inputs + row) * places + k))


@njit(nogil=True, cache=True)
def convolve(
    rows: np.ndarray,
    shifts: np.ndarray,
    weights: np.ndarray,
    bias: np.ndarray,
    bounds: np.ndarray,
    out: np.ndarray,
) -> None:
    """Apply a layer. `bias` holds one frame for all, or one for each."""
    inputs, (units, places) = rows.shape[1], out.shape[1:]
    padded = np.zeros(inputs * STRIDE + PAD, np.float32)
    sources = np.empty(len(shifts) * inputs, np.int64)
    for n in range(len(shifts)):
        for row in range(inputs):
            sources[n * inputs + row] = PAD + row * STRIDE + shifts[n]
    low, high = spread(bounds, 0), spread(bounds, 1)
    for frame in range(len(rows)):
        pad(rows, frame, padded)
        for unit in range(0, units, TILE):
            for k in range(0, places, LANES):
                at = (frame % len(bias) * units + unit) * places + k
                a, b = load(bias, at), load(bias, at + places)
                c, d = load(bias, at + 2 * places), load(bias, at + 3 * places)
                for n in range(len(sources)):
                    value, weight = load(padded, sources[n] + k), n * units + unit
                    a = add_product(a, value, spread(weights, weight))
                    b = add_product(b, value, spread(weights, weight + 1))
                    c = add_product(c, value, spread(weights, weight + 2))
                    d = add_product(d, value, spread(weights, weight + 3))
                at = (frame * units + unit) * places + k
                store(out, at, clip(a, low, high))
                store(out, at + places, clip(b, low, high))
                store(out, at + 2 * places, clip(c, low, high))
                store(out, at + 3 * places, clip(d, low, high))
