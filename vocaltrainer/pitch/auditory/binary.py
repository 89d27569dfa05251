"""The engine `binary`: pitch by simultaneous masking as published (Konev; Yakimuk, 2019).

A frame's pitch is that of the template from which its pattern differs in the fewest channels.
Nothing refines it, and no frame's choice depends on another's.
"""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from vocaltrainer.pitch.auditory.binary_pattern import (
    FREQUENCIES,
    PITCHES,
    REACH,
    pattern,
)
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH, FrameEngine
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import BAND_EDGES

AMPLITUDES = 1 / (1 + 0.25 * np.arange(4))  # of a test tone's harmonics
# The rest was not published. It was chosen on five singers, among values that hear sines.
BELOW, ABOVE = 55, 160  # channels that a template spans on each side of its fundamental
LAG = 2  # frames on each side over which the count of mismatches is averaged
VOICED_UNDER = 25.0  # mismatches; a sine, which lacks the second harmonic, has up to 24
RANGE_SLACK = 0.5  # semitones, so that the ends of the range can be sung a little off


class BinaryEngine(FrameEngine):
    before = after = REACH
    size = 2 * REACH
    limits = (36.0, 84.0)

    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        super().__init__(low, high)
        channels = _channels(self.low, self.high)
        self._f0 = FREQUENCIES[channels]
        self._signs = _templates()[channels - _channels(*self.limits)[0]].T
        self._peaks = (self._signs < 0).sum(axis=0)
        self._counts = np.zeros(0)  # of the LAG frames that were last given, and those that wait
        bands = np.zeros((0, len(BAND_EDGES) - 1), np.float32)
        self._waiting: tuple[np.ndarray, ...] = (np.zeros(0), np.zeros(0, np.float32), bands)

    def estimate(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each row's best template's f0 and, for `hear` to judge, its mismatches."""
        mismatches = pattern(frames).astype(np.float32) @ self._signs + self._peaks
        return self._f0[mismatches.argmin(axis=1)], mismatches.min(axis=1)

    def hear(self, stretch: np.ndarray, count: int) -> tuple[np.ndarray, ...]:
        f0, counts, level, bands = super().hear(stretch, count)
        earlier = self._counts if len(self._counts) else np.full(LAG, counts[0])
        counts = np.concatenate((earlier, counts))
        ready = max(0, len(counts) - 2 * LAG)
        smoothed = sliding_window_view(counts, 2 * LAG + 1).mean(axis=1) if ready else counts[:0]
        heard = [np.concatenate(x) for x in zip(self._waiting, (f0, level, bands), strict=True)]
        self._counts, self._waiting = counts[ready:], tuple(x[ready:] for x in heard)
        f0, level, bands = (x[:ready] for x in heard)
        confidence = np.interp(smoothed, (0, 2 * VOICED_UNDER), (1, 0))
        return f0 * (smoothed < VOICED_UNDER), confidence, level, bands


def _channels(low: float, high: float) -> np.ndarray:
    """Return the channels whose centres are searched. Each has a template."""
    return np.flatnonzero(np.abs(PITCHES - PITCHES.clip(low, high)) <= RANGE_SLACK)


@cache
def _templates() -> np.ndarray:
    """Return a row for each test tone: -1 where it is heard, 1 where masked, 0 outside its span.

    A pattern's product with a row, plus the row's number of -1s, is their count of mismatches.
    """
    channels = _channels(*BinaryEngine.limits)
    phases = 2 * np.pi * np.outer(FREQUENCIES[channels], np.arange(-REACH, REACH) / RATE)
    tones = np.zeros_like(phases)
    for number, amplitude in enumerate(AMPLITUDES / AMPLITUDES.sum(), 1):
        tones += amplitude * np.sin(number * phases)
    steps = np.arange(len(PITCHES)) - channels[:, None]
    return (np.where(pattern(tones), -1, 1) * (steps >= -BELOW) * (steps <= ABOVE)).astype(
        np.float32
    )
