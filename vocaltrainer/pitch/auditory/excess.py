"""Graded simultaneous masking: a channel is heard as far as it stands above its neighbours."""

from functools import cache

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.filterbank import CHANNELS, FREQUENCIES, QUALITY
from vocaltrainer.pitch.auditory.lanes import LANES, add_product, load, store, zeros

SHARPNESS = 0.06  # of masking, as a share of the channel's own: the model's delta
NEIGHBOURS = 16  # channels on each side that can mask


def mask(intensity: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each channel's compressed amplitude and its masked threshold.

    Amplitude less threshold is the excess: above zero at a partial, below zero beside one.
    """
    amplitude = np.sqrt(np.sqrt(intensity))
    threshold = np.empty_like(amplitude)
    _weigh_neighbours(amplitude, _weights(), threshold)
    return amplitude, threshold


@cache
def _weights() -> np.ndarray:
    """Return the weight of each neighbour (rows) in each channel's threshold (columns)."""
    masker = np.arange(CHANNELS) + np.arange(-NEIGHBOURS, NEIGHBOURS + 1)[:, None]
    inside = masker.clip(0, CHANNELS - 1)
    distance = QUALITY * (1 - FREQUENCIES[inside] / FREQUENCIES)
    weights = np.exp(-2.88 * SHARPNESS * distance**2) * (masker == inside)
    weights[weights < 1e-6] = 0  # subnormal numbers are slow
    return (weights / weights.sum(axis=0)).astype(np.float32)


@njit(nogil=True, cache=True)
def _weigh_neighbours(amplitude: np.ndarray, weights: np.ndarray, out: np.ndarray) -> None:
    padded = np.zeros(CHANNELS + 2 * NEIGHBOURS, np.float32)
    for frame in range(len(amplitude)):
        for k in range(0, CHANNELS, LANES):
            store(padded, k + NEIGHBOURS, load(amplitude, frame * CHANNELS + k))
        for k in range(0, CHANNELS, LANES):
            total = zeros()
            for n in range(len(weights)):
                total = add_product(total, load(weights, n * CHANNELS + k), load(padded, k + n))
            store(out, frame * CHANNELS + k, total)
