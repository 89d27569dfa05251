"""The `mbe` engine (harmonic model fit, St Petersburg 2008).

Find the whole period at which a periodic model leaves the least error, refine it on the spectrum
by Newton's method, and mend octave errors against the linear-prediction envelope. Frequencies
inside this module are in bins of the frame's own transform.
"""

import numpy as np

from vocaltrainer.pitch.classic.windowed import ClassicEngine, hann, local_peaks, vertex
from vocaltrainer.pitch.framing import RATE

LOBE = np.arange(-2, 3)  # the five bins that hold a Hann window's main lobe
TIED_ERROR = 0.02  # of the power
FITTED_ENERGY = 0.8  # the harmonics that hold this share are the ones fitted
MOST_HARMONICS = 12
NEWTON_STEPS = 3
NEWTON_REACH = 0.02  # bins each side, for the differences that stand for derivatives
RATIOS = np.array([1, 1 / 3, 1 / 2, 2 / 3, 3 / 2, 2, 3, 4])
PREDICTION_ORDER = 6  # low enough that the envelope cannot follow single harmonics
ENVELOPE_HZ = 4000  # above this a voice is mostly breath
LONE_PEAK = 10.0  # times the height of any other
MULTIPLE_SLACK = 0.12  # of the lowest peak's frequency, by which another may miss a multiple


class MbeEngine(ClassicEngine):
    voiced_above = 0.68

    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        window = hann(self.size)
        periods = np.arange(int(RATE / self.high_hz), int(RATE / self.low_hz) + 1)
        errors = _model_errors(frames, window, periods)
        spectra = np.fft.rfft(np.fft.ifftshift(frames * window, axes=1))
        rough = _refined(spectra, periods[_least(errors)].astype(float))
        limits = (self.low_hz * self.size / RATE, self.high_hz * self.size / RATE)
        f0 = _refined(spectra, self.size / _mended(np.abs(spectra), rough, limits))
        return f0 * RATE / self.size, np.clip(1 - errors.min(axis=1), 0, 1)


def _model_errors(frames: np.ndarray, window: np.ndarray, periods: np.ndarray) -> np.ndarray:
    """Return the unbiased error of each period, as a share of the power: 1 for noise."""
    size, weight = len(window), np.sum(window**2)
    lagged = np.fft.irfft(np.abs(np.fft.rfft(frames * window**2, 2 * size)) ** 2)[:, :size]
    multiples = np.arange(size)[:, None] % periods == 0
    comb = 2 * lagged @ multiples - lagged[:, :1]  # negative lags mirror the positive ones
    energy = np.sum((frames * window) ** 2, axis=1, keepdims=True)
    errors = (energy - periods * comb / weight) / (weight - periods * np.sum(window**4) / weight)
    return errors * weight / energy


def _least(errors: np.ndarray) -> np.ndarray:
    """Return the column of the least error. Every multiple of a period fits, so ties go first."""
    tied = errors <= errors.min(axis=1, keepdims=True) + TIED_ERROR
    tied[:, :-1] &= errors[:, :-1] <= errors[:, 1:]
    return tied.argmax(axis=1)


def _lobe(bins: np.ndarray) -> np.ndarray:
    """Return the Hann window's spectrum at that distance from a harmonic."""
    return np.sinc(bins) + (np.sinc(bins - 1) + np.sinc(bins + 1)) / 2


def _refined(spectra: np.ndarray, period: np.ndarray) -> np.ndarray:
    """Return the f0 within a sample of `period` whose harmonics explain the most energy."""
    last = spectra.shape[1] - 1
    f0, lowest, highest = (2 * last / (period + shift) for shift in (0, 1, -1))
    running = np.cumsum(np.abs(spectra) ** 2, axis=1)
    reach = np.argmax(running >= FITTED_ENERGY * running[:, -1:], axis=1)
    numbers = np.arange(1, MOST_HARMONICS + 1)
    fitted = numbers <= np.ceil(reach / f0)[:, None].clip(1)
    rows = np.arange(len(spectra))[:, None, None]
    for _ in range(NEWTON_STEPS):
        bins = np.rint(f0[:, None] * numbers).astype(int)[..., None] + LOBE
        heard = spectra[rows, bins.clip(0, last)] * fitted[..., None]
        below, here, above = (
            _explained(heard, bins - ((f0 + shift)[:, None] * numbers)[..., None])
            for shift in (-NEWTON_REACH, 0, NEWTON_REACH)
        )
        bend = np.maximum(2 * here - below - above, np.abs(above - below) * NEWTON_REACH + 1e-30)
        f0 = np.clip(f0 + NEWTON_REACH * (above - below) / (2 * bend), lowest, highest)
    return f0


def _explained(heard: np.ndarray, distances: np.ndarray) -> np.ndarray:
    shape = _lobe(distances)
    return np.sum(np.abs(np.sum(heard * shape, axis=2)) ** 2 / np.sum(shape**2, axis=2), axis=1)


def _mended(magnitudes: np.ndarray, f0: np.ndarray, limits: tuple[float, float]) -> np.ndarray:
    """Return the simple ratio of `f0` whose harmonics, under the envelope, are most as heard."""
    size = 2 * (magnitudes.shape[1] - 1)
    heard = magnitudes[:, : ENVELOPE_HZ * size // RATE + 1]
    candidates = (f0[:, None] * RATIOS)[..., None]
    bins = np.arange(heard.shape[1])
    distances = bins - np.maximum(np.rint(bins / candidates), 1) * candidates
    model = _envelope(heard)[:, None] * np.cos(np.pi / 4 * distances.clip(-2, 2)) ** 2
    fits = np.sum(model * heard[:, None], axis=2) / (np.linalg.norm(model, axis=2) + 1e-30)
    allowed = (candidates[..., 0] >= limits[0]) & (candidates[..., 0] <= limits[1])
    best = f0 * RATIOS[np.argmax(fits * allowed, axis=1)]
    plain = _plain_fundamental(magnitudes)
    return np.where((plain >= limits[0]) & (plain <= limits[1]), plain, best)


def _envelope(magnitudes: np.ndarray) -> np.ndarray:
    """Return the amplitude response of the linear predictor, up to a gain."""
    lagged = np.fft.irfft(magnitudes**2)[:, : PREDICTION_ORDER + 1]
    lagged[:, 0] = lagged[:, 0] * (1 + 1e-5) + 1e-20  # keeps a pure tone's equations solvable
    lags = np.arange(PREDICTION_ORDER)
    weights = np.linalg.solve(lagged[:, np.abs(lags[:, None] - lags)], lagged[:, 1:, None])[..., 0]
    inverse = np.column_stack([np.ones(len(weights)), -weights])
    return 1 / np.abs(np.fft.rfft(inverse, 2 * (magnitudes.shape[1] - 1)))


def _plain_fundamental(magnitudes: np.ndarray) -> np.ndarray:
    """Return the peak that stands alone, or of which the others are multiples; else 0."""
    peaks = local_peaks(magnitudes)
    strong = peaks * LONE_PEAK > peaks.max(axis=1, keepdims=True)
    lowest = vertex(np.log(magnitudes + 1e-30), strong.argmax(axis=1)[:, None])[0].clip(1)
    multiples = np.arange(magnitudes.shape[1]) / lowest
    stray = strong & (np.abs(multiples - np.rint(multiples)) > MULTIPLE_SLACK + 0.5 / lowest)
    return np.where(stray.any(axis=1), 0, lowest[:, 0])
