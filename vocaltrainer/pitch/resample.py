"""From a device's samples to the engines': mono, finite, at 16 kHz, a millisecond late."""

from functools import lru_cache
from math import ceil, gcd
from numbers import Real

import numpy as np
from numba import njit

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.quantities import tamed

LOWEST_RATE, HIGHEST_RATE = 4000, 768000  # Hz
MOST_CHANNELS = 64  # more columns than this means that the array is the wrong way round
WILDEST_SAMPLE = 65536.0  # beyond this a value is a driver's rubbish, on any scale
REACH = 11  # samples of the slower rate on each side: 1.4 ms at 8 kHz, 0.7 ms from 16 kHz up
KAISER_BETA = 7.0  # aliases are 70 dB down
MOST_PHASES = 640  # exact for all the usual rates; others are placed to 1/640 of a sample


def checked_rate(rate: float) -> int:
    rate = tamed(rate)
    if not isinstance(rate, Real) or not LOWEST_RATE <= float(rate) <= HIGHEST_RATE:
        text = tr(
            "The sample rate must be between {low} and {high} Hz, not {rate}.",
            low=LOWEST_RATE,
            high=HIGHEST_RATE,
            rate=rate,
        )
        raise VocalTrainerError(text)
    return round(rate)


def checked_samples(samples: np.ndarray) -> np.ndarray:
    """Return `samples` as an array of shape (samples,) or (samples, channels), without a copy."""
    try:
        array = np.asarray(samples)
    except ValueError:
        array = np.asarray(None)
    shaped = array.ndim == 1 or (array.ndim == 2 and 0 < array.shape[1] <= MOST_CHANNELS)
    if not shaped or array.dtype.kind not in "fiu":
        raise VocalTrainerError(
            tr("Samples must be real numbers, in one row or with a column for each channel.")
        )
    return array


def to_mono(samples: np.ndarray) -> np.ndarray:
    """Return float32 on a full scale of 1, with silence in place of NaN and absurd values."""
    if samples.dtype.kind != "f":
        half = 2.0 ** (8 * min(samples.dtype.itemsize, 4) - 1)
        samples = samples / half - (samples.dtype.kind == "u")
    sane = np.abs(samples) <= np.float32(WILDEST_SAMPLE)
    samples = (samples if sane.all() else np.where(sane, samples, 0)).astype(np.float32, copy=False)
    return samples.mean(axis=1) if samples.ndim == 2 else samples


class Resampler:
    """A windowed-sinc resampler whose output does not depend on how the input is cut up."""

    def __init__(self, rate: int, to: int = RATE) -> None:
        self._rate, self._to = rate, to
        self._taps = _taps(rate, to)
        self._held = np.zeros(self._taps.shape[1] // 2 - 1, np.float32)
        self._position = 0  # of the next output within `_held`, in 1/`to` of an input sample

    def push(self, samples: np.ndarray) -> np.ndarray:
        if self._rate == self._to:
            return samples
        held = np.concatenate((self._held, samples))
        room = (len(held) - self._taps.shape[1] + 1) * self._to - self._position
        out = np.empty(max(0, -(-room // self._rate)), np.float32)
        _interpolate(held, self._taps, self._position, self._rate, self._to, out)
        used, self._position = divmod(self._position + len(out) * self._rate, self._to)
        self._held = held[used:]
        return out


@lru_cache(maxsize=8)
def _taps(rate: int, to: int) -> np.ndarray:
    """Return a filter for each position between two input samples."""
    stretch = max(1.0, rate / to)
    half = ceil(REACH * stretch)
    phases = min(to // gcd(rate, to), MOST_PHASES)
    distance = np.arange(1 - half, half + 1) - np.arange(phases)[:, None] / phases
    window = np.i0(KAISER_BETA * np.sqrt(1 - (distance / half) ** 2))
    taps = np.sinc(distance / stretch) * window
    return (taps / taps.sum(axis=1, keepdims=True)).astype(np.float32)


@njit(nogil=True, cache=True, fastmath=True)
def _interpolate(
    held: np.ndarray, taps: np.ndarray, position: int, step: int, to: int, out: np.ndarray
) -> None:
    for n in range(len(out)):
        place = position + n * step
        row, near = taps[place % to * len(taps) // to], held[place // to :]
        total = np.float32(0)
        for i in range(len(row)):
            total += row[i] * near[i]
        out[n] = total
