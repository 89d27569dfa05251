"""Flutter of 20 to 60 Hz in loudness or pitch, such as a vibration platform leaves in a voice.

A pitch track is too coarse to show it. So the strongest low harmonic is brought down to 0 Hz along
the track, where its magnitude holds the flutter in loudness and its phase the flutter in pitch.
"""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.notes.frames import runs
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

BAND_HZ = np.arange(20.0, 60.01, 0.25)
SEARCHED_HZ = np.arange(12.0, 68.01, 0.25)  # wider, so that a peak at the band's edge is a peak
STRETCH_FRAMES = 50  # half a second: ten cycles of the slowest flutter
STEADY_SEMITONES = 0.6  # from one frame to the next; more is a change of note
MOST_STRETCHES = 200
CARRIERS = 4  # the harmonics to choose the strongest from
SLOW_FRAMES = 2.0  # deviation of the blur that leaves a vibrato in the track and no flutter
SLOW_RATE = 400  # Hz, of the harmonic once it is brought down
PASSED_HZ = (62.0, 80.0)  # each side of the harmonic: kept whole, and gone
STANDS_OUT = 3.5  # times the median of the band, for a peak to count
FAINTEST = {"loudness": 0.3, "pitch": 1.0}  # per cent and cents: less is rounding, not flutter


@dataclass(frozen=True)
class Flutter:
    rate: float  # Hz
    depth: float  # each way: per cent of the amplitude, or cents


@dataclass(frozen=True)
class Modulation:
    loudness: Flutter | None  # None when no peak stands out
    pitch: Flutter | None
    loudness_spectrum: tuple[float, ...]  # depth at each rate of BAND_HZ
    pitch_spectrum: tuple[float, ...]


def measure_modulation(samples: np.ndarray, rate: float, track: Track) -> Modulation | None:
    """Return the flutter in the held notes, or None if none lasts half a second."""
    starts = _steady_starts(track.between(0, len(samples) / rate))
    held = track.between(0, np.inf)
    spectra = [
        _depths(samples, rate, held[start : start + STRETCH_FRAMES])
        for start in starts[:: len(starts) // MOST_STRETCHES + 1]
    ]
    if not spectra:
        return None
    loudness, pitch = np.median(spectra, axis=0)  # a consonant or a scoop spoils a few stretches
    band = np.isin(SEARCHED_HZ, BAND_HZ)
    return Modulation(
        _flutter(loudness, FAINTEST["loudness"]),
        _flutter(pitch, FAINTEST["pitch"]),
        tuple(loudness[band].tolist()),
        tuple(pitch[band].tolist()),
    )


def _steady_starts(track: Track) -> list[int]:
    steady = np.abs(np.diff(track.pitch)) < STEADY_SEMITONES
    return [
        start
        for first, last in runs(steady)
        for start in range(first, last - STRETCH_FRAMES + 2, STRETCH_FRAMES // 2)
    ]


def _depths(samples: np.ndarray, rate: float, stretch: Track) -> np.ndarray:
    """Return the depth of flutter at each rate of SEARCHED_HZ: in per cent, and in cents."""
    from scipy import ndimage

    first = round(stretch.times[0] * rate)
    sound = samples[first : first + round(STRETCH_FRAMES * FRAME_SECONDS * rate)]
    f0 = ndimage.gaussian_filter1d(stretch.f0, SLOW_FRAMES, mode="nearest")
    times = (first + np.arange(len(sound))) / rate
    turn = np.exp(-2j * np.pi * np.cumsum(np.interp(times, stretch.times, f0)) / rate)
    carriers = [_slowed(sound * turn**h, rate) for h in range(1, CARRIERS + 1)]
    strongest = int(np.argmax([np.abs(carrier).mean() for carrier in carriers]))
    carrier = carriers[strongest]
    size = np.abs(carrier)
    loudness = 100 * (size / max(size.mean(), 1e-12) - 1)
    hz = np.gradient(np.unwrap(np.angle(carrier))) * SLOW_RATE / (2 * np.pi)
    cents = 1200 / np.log(2) * hz / ((strongest + 1) * f0.mean())
    window = np.blackman(len(carrier))
    turns = np.outer(np.arange(len(carrier)) / SLOW_RATE, SEARCHED_HZ)
    waves = 2 * window[:, None] / window.sum() * np.exp(-2j * np.pi * turns)
    difference_gain = np.sinc(2 * SEARCHED_HZ / SLOW_RATE)  # np.gradient weakens quick changes
    return np.abs([loudness @ waves, (cents - cents.mean()) @ waves / difference_gain])


def _slowed(sound: np.ndarray, rate: float) -> np.ndarray:
    """Return what lies near 0 Hz, at SLOW_RATE."""
    count = round(len(sound) * SLOW_RATE / rate)
    bins = np.rint(np.fft.fftfreq(count) * count).astype(int)
    gains = np.interp(np.abs(bins) * rate / len(sound), PASSED_HZ, (1, 0))
    return np.fft.ifft(np.fft.fft(sound)[bins] * gains)


def _flutter(depths: np.ndarray, faintest: float) -> Flutter | None:
    from scipy import ndimage

    tops = depths == ndimage.maximum_filter1d(depths, 25)
    heights = np.where(tops & np.isin(SEARCHED_HZ, BAND_HZ), depths, 0)
    best = int(heights.argmax())
    if heights[best] < max(faintest, STANDS_OUT * np.median(depths)):
        return None
    return Flutter(float(SEARCHED_HZ[best]), float(depths[best]))
