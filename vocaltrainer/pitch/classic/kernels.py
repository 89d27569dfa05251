"""The `kernels` engine (acoustic kernels, Alyabushev and others).

The kernel of a frequency is the spectrum at its multiples, and its relevance is the mean power
there. The most relevant kernel in range is the solo part. The weight is that for a lone voice, 1;
`weighted_kernels` has the others.
"""

from functools import lru_cache

import numpy as np

from vocaltrainer.pitch.classic.windowed import ClassicEngine, hann, local_peaks, vertex
from vocaltrainer.pitch.framing import RATE

POINTS = 4096  # bins close enough for linear interpolation to place a harmonic
HARMONICS = 10
KERNELS_AN_OCTAVE = 120
AS_RELEVANT = 0.96  # the kernel an octave down holds the same harmonics, so a near tie goes up


class KernelsEngine(ClassicEngine):
    voiced_above = 0.52

    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        window = hann(self.size)
        power = np.abs(np.fft.rfft(frames * window, POINTS)) ** 2
        lowest, below, share = _kernels(self.low_hz, self.high_hz)
        padded = np.pad(power, ((0, 0), (0, 2)))
        relevance = np.mean(padded[:, below] * (1 - share) + padded[:, below + 1] * share, axis=2)
        peaks = local_peaks(relevance)
        tied = peaks >= AS_RELEVANT * peaks.max(axis=1, keepdims=True)
        highest = peaks.shape[1] - 1 - tied[:, ::-1].argmax(axis=1)
        place, height = vertex(relevance, highest[:, None])
        f0 = lowest * 2 ** (place[:, 0] / KERNELS_AN_OCTAVE)
        lobe_hz = RATE * np.sum(window**2) / window.sum() ** 2
        held = height[:, 0] * HARMONICS * lobe_hz * POINTS / RATE / power.sum(axis=1)
        by_chance = lobe_hz / f0  # the share of any noise that a kernel this dense would hold
        return f0, np.clip((held - by_chance) / (1 - by_chance), 0, 1)


@lru_cache(maxsize=4)
def _kernels(low_hz: float, high_hz: float) -> tuple[float, np.ndarray, np.ndarray]:
    """Return the first kernel's frequency, and each harmonic's bin and share of the next bin."""
    steps = np.arange(-1, KERNELS_AN_OCTAVE * np.log2(high_hz / low_hz) + 2)
    frequencies = low_hz * 2 ** (steps / KERNELS_AN_OCTAVE)
    bins = np.outer(frequencies, np.arange(1, HARMONICS + 1)) * POINTS / RATE
    below, share = np.divmod(np.minimum(bins, POINTS // 2 + 1), 1)
    return frequencies[0], below.astype(int), share
