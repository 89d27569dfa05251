"""Vowels whose cycles vary by known amounts."""

import numpy as np
from scipy.signal import lfilter, resample_poly

FORMANTS = {"a": (730, 1090, 2440), "e": (530, 1840, 2480), "o": (500, 850, 2500)}
BANDWIDTHS = (90, 110, 160)  # Hz
OVERSAMPLING = 4
MEAN_STEP = 2 / np.sqrt(np.pi)  # between two draws of a standard normal


def rough_vowel(f0, jitter, shimmer, clear_db, *, vowel="a", rate=16000, seconds=2.5, seed=0):
    """Glottal pulses with that local jitter and shimmer in per cent, through formants, in noise."""
    random = np.random.default_rng(seed)
    count, fine = int(seconds * f0 * 1.1), rate * OVERSAMPLING
    periods = (1 + random.normal(0, jitter / 100 / MEAN_STEP, count)) / f0
    strengths = 1 + random.normal(0, shimmer / 100 / MEAN_STEP, count)
    starts = np.concatenate([[0], np.cumsum(periods)[:-1]])
    times = np.arange(int(seconds * fine)) / fine
    cycle = np.searchsorted(starts, times, "right") - 1
    opening = np.minimum((times - starts[cycle]) * f0 / 0.6, 1)
    wave = np.diff(strengths[cycle] * opening**2 * (1 - opening), prepend=0)
    for formant, bandwidth in zip(FORMANTS[vowel], BANDWIDTHS, strict=True):
        pole = np.exp((-np.pi * bandwidth + 2j * np.pi * formant) / fine)
        wave = lfilter([1], [1, -2 * pole.real, abs(pole) ** 2], wave)
    wave = resample_poly(wave, 1, OVERSAMPLING)
    wave = wave / wave.std() + random.normal(0, 10 ** (-clear_db / 20), len(wave))
    return (0.1 * wave).astype(np.float32)
