"""The `singular` engine (singular spectrum analysis, Volf and Meshcheryakov 2015).

The leading eigenvectors of a frame's Hankel matrix split it into near-sinusoidal components. The
fundamental is the lowest strong one of which the others are multiples, and f0 is the mean
reciprocal spacing of its peaks. The frame is first brought down to 4 kHz, which keeps every
fundamental and makes the eigenvectors some fifty times cheaper.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from vocaltrainer.pitch.classic.windowed import ClassicEngine, local_peaks, vertex
from vocaltrainer.pitch.framing import RATE

THINNING = 4
THIN_RATE = RATE // THINNING
FRAME = 128  # samples at that rate: 32 ms
LAGS = 48  # rows of the Hankel matrix
COMPONENTS = 16  # two for each harmonic
POINTS = 256  # of a component's spectrum
STRONG = 0.01  # of the strongest component's energy (-20 dB)
MULTIPLE_SLACK = 0.12  # of the fundamental, by which a component may miss a multiple
AS_GOOD = 0.03  # of the energy: a lower fundamental that explains this much less still wins
SPACING_SLACK = 0.03  # peaks further than this from the component's period are another's doing

_TAPS = np.sinc(np.arange(-32, 33) / THINNING * 0.9) * np.hanning(67)[1:-1]
_DIAGONALS = np.convolve(np.ones(LAGS), np.ones(FRAME - LAGS + 1))


class SingularEngine(ClassicEngine):
    size = (FRAME - 1) * THINNING + len(_TAPS) + 1
    limits = (38.0, 89.0)  # from over two periods in a frame, to the top of the thinned band
    voiced_above = 0.75

    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        thin = sliding_window_view(frames[:, 1:], len(_TAPS), axis=1)[:, ::THINNING] @ _TAPS
        components, energies = _components(thin)
        spectra = np.abs(np.fft.rfft(components * np.hanning(FRAME), POINTS))
        places = vertex(np.log(spectra + 1e-30), spectra.argmax(axis=2)[..., None])[0]
        frequencies = np.maximum(places[..., 0] * THIN_RATE / POINTS, 1)
        rough, explained = self._fundamental(frequencies, energies)
        alike = np.abs(frequencies / rough[:, None] - 1) < MULTIPLE_SLACK
        f0 = _peak_rate(np.sum(components * alike[..., None], axis=1), rough)
        return f0, explained * np.minimum(1, 2 * thin.std(axis=1) / _TAPS.sum())

    def _fundamental(self, hz: np.ndarray, energies: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return its frequency, and the share of the energy that lies at its multiples."""
        multiples = hz[:, None, :] / hz[:, :, None]
        misses = np.abs(multiples - np.maximum(np.rint(multiples), 1))
        explained = np.sum(energies[:, None, :] * (misses < MULTIPLE_SLACK), axis=2)
        strong = energies > STRONG * energies.max(axis=1, keepdims=True)
        explained *= strong & (hz >= self.low_hz) & (hz <= self.high_hz)
        fits = explained >= explained.max(axis=1, keepdims=True) - AS_GOOD
        lowest = np.where(fits, hz, np.inf).min(axis=1, keepdims=True)
        best = np.argmax(energies * fits * (hz < lowest * (1 + MULTIPLE_SLACK)), axis=1)
        rows = np.arange(len(hz))
        return hz[rows, best], explained[rows, best]


def _components(frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each frame's leading components, and the share of the energy in each."""
    hankel = sliding_window_view(frames, FRAME - LAGS + 1, axis=1).copy()
    values, vectors = np.linalg.eigh(hankel @ hankel.swapaxes(1, 2))
    leading = vectors[:, :, -COMPONENTS:].swapaxes(1, 2)
    # Summing the diagonals of an outer product is convolving its two vectors.
    sums = np.fft.irfft(np.fft.rfft(leading, FRAME) * np.fft.rfft(leading @ hankel, FRAME))
    return sums / _DIAGONALS, values[:, -COMPONENTS:] / (values.sum(axis=1, keepdims=True) + 1e-30)


def _peak_rate(waves: np.ndarray, rough: np.ndarray) -> np.ndarray:
    """Return the mean reciprocal spacing of each wave's peaks, or `rough` if it has no two."""
    fine = np.fft.irfft(np.fft.rfft(waves, 2 * FRAME), 2 * FRAME * THINNING)[:, : FRAME * THINNING]
    rows, columns = np.nonzero(local_peaks(fine) > 0)
    below, top, above = (fine[rows, columns + shift] for shift in (-1, 0, 1))
    places = columns + (above - below) / (2 * (2 * top - below - above))
    rates, frame = RATE / np.diff(places), rows[1:]
    kept = (rows[:-1] == frame) & (np.abs(rates / rough[frame] - 1) < SPACING_SLACK)
    weights = kept * np.sin(np.pi * (places[1:] + places[:-1]) / (2 * fine.shape[1])) ** 2
    total = np.bincount(frame, weights, len(waves))
    summed = np.bincount(frame, weights * rates, len(waves))
    return np.where(total > 0, summed / np.maximum(total, 1e-30), rough)
