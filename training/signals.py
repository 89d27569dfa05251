"""Small tools for making sound. Control curves have a value each millisecond."""

import numpy as np
from numpy.random import Generator
from scipy import fft, signal

from vocaltrainer.pitch.framing import RATE

SECONDS = 8  # of every clip
SAMPLES = SECONDS * RATE
CONTROL_RATE = 1000
STEP = RATE // CONTROL_RATE  # samples for each control value
TIMES = np.arange(SECONDS * CONTROL_RATE) / CONTROL_RATE
FFT_SIZE = 147456  # a clip and a second of reverberation
_HERTZ = fft.rfftfreq(FFT_SIZE, 1 / RATE).astype(np.float32)
_OCTAVES = np.log2(np.maximum(_HERTZ, 20) / 20)
_OCTAVE_BINS = (_OCTAVES * 48).astype(int)


def chance(rng: Generator, probability: float) -> bool:
    return rng.random() < probability


def log_uniform(rng: Generator, low: float, high: float) -> float:
    return low * (high / low) ** rng.random()


def gain(decibels: float | np.ndarray) -> float | np.ndarray:
    return 10 ** (decibels / 20)


def unit(sound: np.ndarray) -> np.ndarray:
    return (sound / (sound.std() + 1e-12)).astype(np.float32, copy=False)


def white(rng: Generator, count: int = SAMPLES) -> np.ndarray:
    return rng.standard_normal(count, np.float32)


def wander(rng: Generator, hertz: float) -> np.ndarray:
    """Return a smooth random curve of about unit size, with `hertz` new values a second."""
    knots = rng.standard_normal(int(SECONDS * hertz) + 3)
    place = TIMES * hertz + rng.random()
    index = place.astype(int)
    share = place - index
    return knots[index] + (knots[index + 1] - knots[index]) * share * share * (3 - 2 * share)


def smooth(curve: np.ndarray, milliseconds: float) -> np.ndarray:
    reach = int(milliseconds / 2) + 1
    window = np.hanning(2 * reach + 1)
    return np.convolve(np.pad(curve, reach, "edge"), window / window.sum(), "valid")


def at_audio_rate(curve: np.ndarray) -> np.ndarray:
    ramp = np.arange(STEP, dtype=np.float32) / STEP
    curve = curve.astype(np.float32)
    return (curve[:, None] + np.diff(curve, append=curve[-1])[:, None] * ramp).ravel()


def colour(rng: Generator, ripple: float, tilt: float = 0.0) -> np.ndarray:
    """Return a gain for each FFT bin: `ripple` dB of random bumps, and `tilt` dB an octave."""
    octaves = np.arange(_OCTAVE_BINS[-1] + 1) / 48
    decibels = tilt * np.maximum(octaves - rng.uniform(0, 4), 0)
    for knots, size in ((7, ripple), (28, ripple / 2)):
        decibels += np.interp(octaves, np.linspace(0, 9, knots), rng.normal(0, size, knots))
    return gain(decibels).astype(np.float32)[_OCTAVE_BINS]


def shelf(hertz: float, decibels: float) -> np.ndarray:
    """Return a gain for each FFT bin that lifts everything under `hertz`."""
    return 1 + np.float32(gain(decibels) - 1) / (
        1 + np.square(np.square(_HERTZ / np.float32(hertz)))
    )


def filtered(sound: np.ndarray, response: np.ndarray) -> np.ndarray:
    return fft.irfft(fft.rfft(sound, FFT_SIZE) * response)[:SAMPLES]


def butterworth(sound: np.ndarray, order: int, hertz: float, kind: str) -> np.ndarray:
    sections = signal.butter(order, hertz, kind, fs=RATE, output="sos")
    return signal.sosfilt(sections, sound).astype(np.float32)


def room(rng: Generator, direct_db: float) -> np.ndarray:
    """Return the frequency response of a room whose direct sound is `direct_db` over the rest."""
    times = np.arange(RATE) / RATE
    decay, tail = log_uniform(rng, 0.15, 1.3), white(rng, RATE)
    dull = signal.lfilter([0.25], [1, -0.75], tail)
    response = dull * gain(-60 * times / decay)
    response += (tail - dull) * gain(-60 * times / (decay * rng.uniform(0.4, 1))) * rng.random()
    response *= np.clip((times - rng.uniform(0.001, 0.012)) / 0.004, 0, 1)
    echoes = rng.integers(20, 600, 8)
    response[echoes] += rng.normal(0, 0.25 * rng.random(), 8) * np.linalg.norm(response)
    response *= gain(-direct_db) / np.linalg.norm(response)
    response[0] = 1
    return fft.rfft(response.astype(np.float32), FFT_SIZE)
