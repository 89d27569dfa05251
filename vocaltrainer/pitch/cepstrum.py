"""The `cepstrum` engine (Kharuto): the interpolated peak of the real cepstrum in range."""

import numpy as np

from vocaltrainer.pitch.classic import ClassicEngine, hann, local_peaks, vertex
from vocaltrainer.pitch.framing import RATE

POINTS = 2048
FINER = 2  # quefrencies to a sample, so that a parabola fits the peak of a high voice
FLOOR_DB = 36.0  # under the strongest harmonic: the logarithm would make much of noise below it
BAND_HZ = (300.0, 3000.0)  # faded out between these: higher harmonics are smeared by any glide
FORMANT_HZ = 1100.0  # a peak that means a higher pitch needs its second period to vouch for it
MOST_PERIODS = 4.5  # a shorter quefrency than this allows belongs to the formants
NEARLY = 0.5  # a peak this near the highest, at a fraction of its quefrency, is the true period


class Engine(ClassicEngine):
    voiced_above = 0.22

    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        cepstrum = _real_cepstrum(frames)[:, : int(FINER * RATE / self.low_hz) + 3]
        peaks = local_peaks(cepstrum)
        shortest = int(FINER * RATE / min(self.high_hz, max(FORMANT_HZ, 2 * self.low_hz)))
        highest = shortest + peaks[:, shortest:].argmax(axis=1)[:, None]
        periods = highest / np.maximum(np.arange(peaks.shape[1]), 1)
        divides = (np.abs(periods - np.rint(periods)) < 0.02 * periods) & (periods < MOST_PERIODS)
        first = np.argmax(divides & (peaks >= NEARLY * np.take_along_axis(peaks, highest, 1)), 1)
        quefrency, height = vertex(cepstrum, first[:, None])
        return FINER * RATE / np.maximum(quefrency[:, 0], 1), np.clip(height[:, 0], 0, 1)


def _real_cepstrum(frames: np.ndarray) -> np.ndarray:
    """Return it scaled so that a ripple of one neper each way gives a peak of 1."""
    magnitude = np.abs(np.fft.rfft(frames * hann(frames.shape[1]), POINTS))
    floor = magnitude.max(axis=1, keepdims=True) * 10 ** (-FLOOR_DB / 20)
    band = np.interp(np.fft.rfftfreq(POINTS, 1 / RATE), BAND_HZ, (1, 0))
    logarithm = np.log1p(magnitude / floor) * band
    return np.fft.irfft(logarithm, FINER * POINTS) * FINER * POINTS / band.sum()
