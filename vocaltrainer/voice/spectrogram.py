"""A spectrogram on the pitch axis, to draw behind a trace."""

import numpy as np

from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.track import SILENCE_DB

WINDOW_SECONDS = 0.064  # parts the harmonics of a bass, and still follows a vibrato
BATCH_COLUMNS = 128  # transformed at a time, which bounds the memory


def excerpts(samples: np.ndarray, centres: np.ndarray, length: int) -> np.ndarray:
    """Return a row of `length` samples around each of the indices `centres`; zeros past an end."""
    if not len(samples):
        return np.zeros((len(centres), length), np.float32)
    indices = np.rint(centres).astype(np.int64)[:, None] + np.arange(length) - length // 2
    return samples.take(indices, mode="clip") * ((indices >= 0) & (indices < len(samples)))


def spectrogram(
    samples: np.ndarray, rate: float, times: np.ndarray, pitches: np.ndarray
) -> np.ndarray:
    """Return dB under a full-scale sine, shape (times, pitches). `pitches` must rise.

    The work depends on the number of columns and not on the length of the sound, so ask for one
    column for each pixel or two at any zoom.
    """
    from scipy.fft import next_fast_len, rfft

    window = np.hanning(round(WINDOW_SECONDS * rate)).astype(np.float32)
    size = next_fast_len(2 * len(window), real=True)
    bins = to_hz(np.asarray(pitches, float)) * size / rate
    picture = np.zeros((len(times), len(bins)), np.float32)
    for first in range(0, len(times), BATCH_COLUMNS):
        batch = slice(first, first + BATCH_COLUMNS)
        frames = excerpts(samples, np.asarray(times[batch]) * rate, len(window))
        picture[batch] = _onto_rows(np.abs(rfft(frames * window, size)), bins)
    return 20 * np.log10(np.maximum(picture * (2 / float(window.sum())), 10 ** (SILENCE_DB / 20)))


def _onto_rows(spectra: np.ndarray, bins: np.ndarray) -> np.ndarray:
    """Interpolate where rows are closer than bins; elsewhere keep each row's strongest bin."""
    last = spectra.shape[1] - 1
    below = np.minimum(bins.astype(int), last - 1)
    share = np.minimum(bins - below, 1)
    rows = spectra[:, below] * (1 - share) + spectra[:, below + 1] * share
    if len(bins) > 2:
        edges = np.minimum(np.ceil((bins[:-1] + bins[1:]) / 2).astype(int), last)
        strongest = np.maximum.reduceat(spectra, edges, axis=1)[:, :-1]
        rows[:, 1:-1] = np.where(np.diff(edges) > 1, strongest, rows[:, 1:-1])
    return rows * (bins <= last)
