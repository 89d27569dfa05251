"""Small pieces of spectral arithmetic, in float32."""

from functools import lru_cache

import numpy as np

TINY = 1e-20  # keeps a quotient of silences finite


@lru_cache(maxsize=16)
def hann(count: int) -> np.ndarray:
    """Return a window, which is shared: do not change it."""
    return np.sin(np.arange(count, dtype=np.float32) * np.float32(np.pi / count)) ** 2


def power(spectrum: np.ndarray) -> np.ndarray:
    return spectrum.real**2 + spectrum.imag**2


def smoothed(values: np.ndarray, reach: int) -> np.ndarray:
    """Return each value's weighted mean with `reach` neighbours on each side."""
    return np.convolve(values, hann(2 * reach + 2)[1:] / (reach + 1), "same")


def blurred(values: np.ndarray, width: int) -> np.ndarray:
    """Return each value's mean with about `width` others, in steps: quicker than `smoothed`."""
    means = np.add.reduceat(values, np.arange(0, len(values), width)) / width
    return smoothed(means, 1).repeat(width)[: len(values)]
