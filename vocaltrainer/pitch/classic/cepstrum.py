"""The `cepstrum` engine (Kharuto): the interpolated peak of the real cepstrum in range."""

import numpy as np

from vocaltrainer.pitch.classic.windowed import ClassicEngine, hann, local_peaks, vertex
from vocaltrainer.pitch.framing import RATE

POINTS = 2048
FINER = 2  # quefrencies to a sample, so that a parabola fits the peak of a high voice
FLOOR_DB = 36.0  # under the strongest harmonic: the logarithm would make much of noise below it
BAND_HZ = (300.0, 3000.0)  # faded out between these: higher harmonics are smeared by any glide
MOST_PERIODS = 4.5  # a shorter quefrency than this allows belongs to the formants
NOISE_PEAK = 0.2  # the height that the random ripple of a flat spectrum reaches
NEARLY = 0.5  # a peak this near the highest, at a fraction of its quefrency, is the true period


class CepstrumEngine(ClassicEngine):
    limits = (36.0, 84.0)  # a higher voice has too few harmonics to ripple the spectrum
    voiced_above = 0.22

    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        magnitude = np.abs(np.fft.rfft(frames * hann(self.size), POINTS))
        cepstrum = _real_cepstrum(magnitude)[:, : int(FINER * RATE / self.low_hz) + 3]
        peaks = local_peaks(cepstrum)
        shortest = int(FINER * RATE / self.high_hz)
        highest = shortest + peaks[:, shortest:].argmax(axis=1)[:, None]
        periods = highest / np.maximum(np.arange(peaks.shape[1]), 1)
        divides = (np.abs(periods - np.rint(periods)) < 0.02 * periods) & (periods < MOST_PERIODS)
        first = np.argmax(divides & (peaks >= NEARLY * np.take_along_axis(peaks, highest, 1)), 1)
        quefrency, height = vertex(cepstrum, first[:, None])
        flatness = _flatness(magnitude)
        periodicity = np.clip(height[:, 0] - NOISE_PEAK * flatness, 0, 1)
        return FINER * RATE / np.maximum(quefrency[:, 0], 1), periodicity


def _flatness(magnitude: np.ndarray) -> np.ndarray:
    """Return about 0.85 for white noise, and far less for a voice."""
    return np.exp(np.log(magnitude + 1e-30).mean(axis=1)) / magnitude.mean(axis=1)


def _real_cepstrum(magnitude: np.ndarray) -> np.ndarray:
    """Return it scaled so that a ripple of one neper each way gives a peak of 1."""
    floor = magnitude.max(axis=1, keepdims=True) * 10 ** (-FLOOR_DB / 20)
    band = np.interp(np.fft.rfftfreq(POINTS, 1 / RATE), BAND_HZ, (1, 0))
    logarithm = np.log1p(magnitude / floor)
    ripple = (logarithm - np.average(logarithm, axis=1, weights=band, keepdims=True)) * band
    return np.fft.irfft(ripple, FINER * POINTS) * FINER * POINTS / band.sum()
