"""The Kalman step for the room's taps, which are too many for a matrix: conjugate gradients.

What earlier sound has told is kept by frequency, and what rooms are like is known by time, so no
one transform makes the problem diagonal.
"""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.echo.spectra import power, smoothed

TAPS = 8192  # half a second of the room; as many samples are learnt from at a time
MOST_STEPS = 10
WORTHWHILE = 0.01  # of the misfit: a step that mends less is the last
TYPICAL_TAP = 400
EVENING = 0.33  # how far the taps' doubts are evened out for the search; found by trial
EARLIER_SOUND = 0.02  # its share in the guess at how stiff each frequency is; likewise


@dataclass(frozen=True)
class Observation:
    """One window of the microphone's sound, as spectra."""

    source: np.ndarray  # of what was played in it, and in the TAPS samples before
    window: np.ndarray
    left: np.ndarray  # what the taps did not explain
    weight: np.ndarray  # of each frequency
    told: np.ndarray  # the information that it adds

    def echo_of(self, taps: np.ndarray) -> np.ndarray:
        """Return what taps with this spectrum would add to the window."""
        return np.fft.rfft(np.fft.irfft(taps * self.source)[TAPS:] * self.window)

    def pull(self, sound: np.ndarray) -> np.ndarray:
        """Return the spectrum of the change in the taps that `sound` asks for."""
        weighed = np.fft.irfft(self.weight * sound) * self.window
        return np.fft.rfft(np.pad(weighed, (TAPS, 0))) * self.source.conj()


def correction(seen: Observation, known: np.ndarray, doubt: np.ndarray, steps: int) -> np.ndarray:
    """Return the likeliest change of the taps, after at least `steps` steps.

    `known` is the information so far by frequency, and `doubt` each tap's variance without it.
    """
    doubt = doubt * np.float32(TAPS / 2)  # to the scale of the spectra
    scale = np.minimum(1, doubt / doubt[TYPICAL_TAP]) ** EVENING
    earlier = EARLIER_SOUND * seen.weight * smoothed(power(seen.source[::2]), 4)
    ease = 1 / (known + seen.told + earlier + 1 / doubt[TYPICAL_TAP])
    rest = np.fft.irfft(seen.pull(seen.left))[:TAPS]
    change, way, before = np.zeros(TAPS, np.float32), np.zeros(TAPS, np.float32), 1.0
    for step in range(1, MOST_STEPS + 1):
        eased = scale * np.fft.irfft(ease * np.fft.rfft(scale * rest))
        size = float(rest @ eased)
        if not size > 0:
            break
        way, before = eased + way * (size / before), size
        spectrum = np.fft.rfft(way, 2 * TAPS)
        resisted = seen.pull(seen.echo_of(spectrum))
        resisted[::2] += 2 * known * spectrum[::2]
        resistance = np.fft.irfft(resisted)[:TAPS] + way / doubt
        length = size / float(way @ resistance)
        change += length * way
        rest -= length * resistance
        if step >= steps and length * size < WORTHWHILE:
            break
    return change
