"""The colour of a voice, to compare two recordings of it: at rest and on a platform, say."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.track import SILENCE_DB, Track
from vocaltrainer.voice.modulation import Modulation, measure_modulation
from vocaltrainer.voice.spectrogram import excerpts
from vocaltrainer.voice.vowels import harmonics_at

HARMONICS = 12
MOST_MOMENTS = 1500  # spread over the voiced frames: enough for a steady mean of any recording
WINDOW_SECONDS = 0.128
BAND_CENTRES = 1000 * 2 ** (np.arange(-24, 18) / 6)  # Hz: sixths of an octave, 63 Hz to 7.1 kHz


@dataclass(frozen=True)
class Timbre:
    """Levels are in dB under the whole voice, so that distance from the microphone cancels."""

    mean_f0: float
    level: float  # of the whole voice, in dB under full scale
    harmonic_levels: tuple[float, ...]  # from the fundamental, up to twelve or to 3.8 kHz
    spectrum: tuple[float, ...]  # the long-term average, in each band of BAND_CENTRES
    modulation: Modulation | None  # None with no note of half a second


@dataclass(frozen=True)
class TimbreChange:
    """The second recording less the first, in dB."""

    level: float
    harmonic_levels: tuple[float, ...]
    spectrum: tuple[float, ...]


def measure_timbre(samples: np.ndarray, rate: float, track: Track) -> Timbre | None:
    """Return the timbre of the voiced frames of `track`, or None if there are none."""
    frames = np.flatnonzero(track.voiced)
    moments = track[frames[:: len(frames) // MOST_MOMENTS + 1]]
    rows = [
        harmonics.levels[:HARMONICS]
        for time, f0 in zip(moments.times, moments.f0, strict=True)
        if (harmonics := harmonics_at(samples, rate, time, f0))
    ]
    if not rows:
        return None
    bands = _band_powers(samples, rate, moments.times)
    return Timbre(
        mean_f0=to_hz(float(moments.pitch.mean())),
        level=float(_decibels(bands.sum())),
        harmonic_levels=_mean_harmonics(rows),
        spectrum=tuple(_decibels(bands / bands.sum()).tolist()),
        modulation=measure_modulation(samples, rate, track),
    )


def compare_timbres(first: Timbre, second: Timbre) -> TimbreChange:
    def change(before: tuple[float, ...], after: tuple[float, ...]) -> tuple[float, ...]:
        return tuple(b - a for a, b in zip(before, after, strict=False))

    return TimbreChange(
        second.level - first.level,
        change(first.harmonic_levels, second.harmonic_levels),
        change(first.spectrum, second.spectrum),
    )


def _decibels(power: np.ndarray) -> np.ndarray:
    return 10 * np.log10(np.maximum(power, 10 ** (SILENCE_DB / 10)))


def _mean_harmonics(rows: list[np.ndarray]) -> tuple[float, ...]:
    """Average each harmonic that at least half of the moments have."""
    shares = [row - _decibels(np.sum(10 ** (row / 10))) for row in rows]
    count = int(np.median([len(row) for row in rows]))
    return tuple(float(np.mean([row[h] for row in shares if h < len(row)])) for h in range(count))


def _band_powers(samples: np.ndarray, rate: float, times: np.ndarray) -> np.ndarray:
    window = np.hanning(round(WINDOW_SECONDS * rate))
    power = np.zeros(len(window) // 2 + 1)
    for batch in np.array_split(times, len(times) // 100 + 1):
        frames = excerpts(samples, batch * rate, len(window))
        power += np.sum(np.abs(np.fft.rfft(frames * window)) ** 2, axis=0)
    running = np.cumsum(power) * 2 / (len(times) * len(window) * np.sum(window**2))
    edges = np.append(BAND_CENTRES, BAND_CENTRES[-1] * 2 ** (1 / 6)) * 2 ** (-1 / 12)
    return np.diff(np.interp(edges, (np.arange(len(power)) + 0.5) * rate / len(window), running))
