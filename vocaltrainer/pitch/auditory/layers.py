"""The read-out's one kind of layer: the same small filter at every place on the frequency axis.

Layers read and write rows of one flat array, in which zeros lie between the rows.
"""

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.filterbank import CHANNELS
from vocaltrainer.pitch.auditory.lanes import LANES, add_product, clip, load, spread, store

PAD = 96  # zeros on each side of a row: the furthest that a layer may look
STRIDE = PAD + CHANNELS
TILE = 4  # units summed at once; a layer has a multiple of this many
RECTIFIED = np.array([0, 6], np.float32)  # the ceiling keeps a recurrent state from running away
LINEAR = np.array([-1e30, 1e30], np.float32)


@njit(nogil=True, cache=True)
def apply_layer(
    rows: np.ndarray,
    sources: np.ndarray,
    weights: np.ndarray,
    bias: np.ndarray,
    bounds: np.ndarray,
    out: np.ndarray,
    target: int,
    stride: int,
) -> None:
    """Weigh the stretches of `rows` that begin at `sources`, add `bias`, and clip to `bounds`.

    `weights` is (sources, units) and `bias` is (units, places). The units' rows are written into
    `out` from index `target`, `stride` apart.
    """
    units, places = bias.shape
    low, high = spread(bounds, 0), spread(bounds, 1)
    for unit in range(0, units, TILE):
        for k in range(0, places, LANES):
            at = unit * places + k
            a, b = load(bias, at), load(bias, at + places)
            c, d = load(bias, at + 2 * places), load(bias, at + 3 * places)
            for n in range(len(sources)):
                value, weight = load(rows, sources[n] + k), n * units + unit
                a = add_product(a, value, spread(weights, weight))
                b = add_product(b, value, spread(weights, weight + 1))
                c = add_product(c, value, spread(weights, weight + 2))
                d = add_product(d, value, spread(weights, weight + 3))
            at = target + unit * stride + k
            store(out, at, clip(a, low, high))
            store(out, at + stride, clip(b, low, high))
            store(out, at + 2 * stride, clip(c, low, high))
            store(out, at + 3 * stride, clip(d, low, high))


@njit(nogil=True, cache=True)
def pad(frames: np.ndarray, frame: int, rows: np.ndarray) -> None:
    """Copy one of `frames`, which is (frames, inputs, places), into the first of `rows`."""
    inputs, places = frames.shape[1:]
    for row in range(inputs):
        for k in range(0, places, LANES):
            store(rows, PAD + row * STRIDE + k, load(frames, (frame * inputs + row) * places + k))
