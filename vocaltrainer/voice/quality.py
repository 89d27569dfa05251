"""How evenly a held vowel is sung: steadiness, jitter, shimmer and harmonics-to-noise ratio.

Jitter and shimmer are the usual "local" measures: the mean change from one cycle to the next, as
a share of the mean. Cycles are found by matching each one's waveform with the next.
"""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

SHORTEST_SECONDS = 1.0  # fewer cycles than this holds give figures that scatter too widely
LONGEST_SECONDS = 4.0  # later than this, running out of breath would be measured instead
EDGE_SECONDS = 0.25  # the attack and the release are never steady
HELD_SEMITONES = 2.0  # wide enough for any vibrato
GAP_FRAMES = 5  # a break this short is part of the note
CENTRE_SECONDS = 0.36  # two cycles of a usual vibrato, which is no unsteadiness
FINE_RATE = 96000  # Hz: at this rate a parabola places a cycle to within a microsecond
RUMBLE_SHARE = 0.5  # of the fundamental; below this lies only the room
SEARCH_SHARE = 0.2  # of a period, within which the next cycle is sought
PEAK_SHARE = 0.2  # of a period, each side of a cycle's peak, over which its strength is taken
NOISE_WINDOW_SECONDS = 1 / 75  # the customary window for harmonicity by cross-correlation
CLIPPED_SHARE = 0.002  # of the samples at full scale
QUIET_FRAMES = 20  # of silence, to tell the room's level


@dataclass(frozen=True)
class VoiceQuality:
    pitch: float
    wander: float  # cents: the standard deviation of the pitch, with vibrato taken out
    jitter: float  # per cent
    shimmer: float  # per cent
    harmonicity: float  # dB of harmonics over noise
    clearance: float | None = None  # dB of the voice over the room, if there was any silence


def held_part(track: Track) -> Track:
    """Return the longest stretch that stays on one note."""
    if not track.voiced.any():
        return track[:0]
    pitch = track.pitch
    near = np.flatnonzero(np.abs(pitch - np.nanmedian(pitch)) < HELD_SEMITONES)
    run = max(np.split(near, np.flatnonzero(np.diff(near) > GAP_FRAMES) + 1), key=len)
    return track[run]


def voice_quality(samples: np.ndarray, rate: int, track: Track) -> VoiceQuality:
    """Measure the steady middle of the vowel held in `samples`, whose pitch track is `track`."""
    held = held_part(track)
    if len(held):
        start = held.times[0] + EDGE_SECONDS
        held = held.between(start, min(held.times[-1] - EDGE_SECONDS, start + LONGEST_SECONDS))
    if len(held) * FRAME_SECONDS < SHORTEST_SECONDS:
        raise VocalTrainerError(tr("No held note was heard. Hold one “ah” for three seconds."))
    vowel = samples[round(held.times[0] * rate) : round(held.times[-1] * rate)]
    if np.mean(np.abs(vowel) > 0.999) > CLIPPED_SHARE:
        raise VocalTrainerError(tr("That was too loud for the microphone. Move back a little."))

    wave = _fine_wave(vowel, rate, float(np.median(held.f0)))
    places = (held.times - held.times[0]) * FINE_RATE
    periods = np.interp(np.arange(len(wave)), places, FINE_RATE / held.f0)
    peaks = _cycle_peaks(wave, periods)
    return VoiceQuality(
        pitch=float(np.median(held.pitch)),
        wander=_wander(held.pitch),
        jitter=_local_change(np.diff(peaks)),
        shimmer=_local_change(_strengths(wave, peaks)),
        harmonicity=_harmonicity(wave, periods),
        clearance=_clearance(track, held),
    )


def _fine_wave(samples: np.ndarray, rate: int, f0: float) -> np.ndarray:
    """Return the sound at FINE_RATE, without the rumble below its fundamental."""
    spectrum = np.fft.rfft(samples.astype(float))
    edge = RUMBLE_SHARE * f0
    spectrum *= np.interp(np.fft.rfftfreq(len(samples), 1 / rate), (edge / 2, edge), (0, 1))
    wave = np.fft.irfft(spectrum, round(len(samples) * FINE_RATE / rate))
    return wave / np.abs(wave).max()


def _best_match(
    wave: np.ndarray, first: int, width: int, lag: float, period: float
) -> tuple[float, float]:
    """Return the lag near `lag` at which a piece of the wave recurs, and the correlation."""
    shortest, longest = round(lag - period * SEARCH_SHARE), round(lag + period * SEARCH_SHARE)
    piece = wave[first : first + width]
    later = wave[first + shortest : first + longest + width]
    running = np.concatenate([[0], np.cumsum(later**2)])
    energies = running[width:] - running[:-width]
    likeness = np.correlate(later, piece) / np.sqrt(energies * (piece @ piece) + 1e-30)
    best = int(np.argmax(likeness[1:-1])) + 1
    before, peak, after = likeness[best - 1 : best + 2]
    bend = before - 2 * peak + after
    shift = float(np.clip((before - after) / (2 * bend), -1, 1)) if bend < 0 else 0.0
    return shortest + best + shift, peak + (after - before) * shift / 4


def _cycle_peaks(wave: np.ndarray, periods: np.ndarray) -> np.ndarray:
    """Return the same point of each cycle, in fractional samples, from the middle one's peak."""
    middle, last = len(wave) // 2, len(wave) - 1
    half = int(periods[middle] / 2)
    peak = middle - half + int(np.argmax(np.abs(wave[middle - half : middle + half])))
    earlier = last - _follow(wave[::-1], periods[::-1], last - peak)
    return np.concatenate([earlier[:0:-1], _follow(wave, periods, peak)])


def _follow(wave: np.ndarray, periods: np.ndarray, first: int) -> np.ndarray:
    margin = 2 * int(periods.max())
    peaks = [float(first)]
    while peaks[-1] < len(wave) - 2 * margin:
        period = periods[round(peaks[-1])]
        lag, _ = _best_match(wave, round(peaks[-1] - period / 2), round(period), period, period)
        peaks.append(peaks[-1] + lag)
    return np.array(peaks)


def _strengths(wave: np.ndarray, peaks: np.ndarray) -> np.ndarray:
    """Return the RMS about each peak, under a Hann window."""
    reach = PEAK_SHARE * np.median(np.diff(peaks))
    places = np.round(peaks)[:, None].astype(int) + np.arange(-int(reach) - 1, int(reach) + 2)
    window = 1 + np.cos(np.pi * np.clip((places - peaks[:, None]) / reach, -1, 1))
    return np.sqrt(((wave[places] * window) ** 2).sum(axis=1) / (window**2).sum(axis=1))


def _local_change(values: np.ndarray) -> float:
    return float(100 * np.abs(np.diff(values)).mean() / values.mean())


def _harmonicity(wave: np.ndarray, periods: np.ndarray) -> float:
    """Return the mean over frames of the ratio of what recurs after a period to what does not."""
    width = round(max(NOISE_WINDOW_SECONDS * FINE_RATE, periods.max()))
    firsts = range(width, len(wave) - 4 * width, round(FRAME_SECONDS * FINE_RATE))
    likeness = [_periodicity(wave, first, width, periods[first]) for first in firsts]
    periodic = np.clip(likeness, 1e-3, 1 - 1e-6)
    return float(np.mean(10 * np.log10(periodic / (1 - periodic))))


def _periodicity(wave: np.ndarray, first: int, width: int, period: float) -> float:
    """Return the best correlation at any whole number of periods within the window."""
    lags = period * np.arange(1, max(1, width // period) + 1)
    return max(_best_match(wave, first, width, lag, period)[1] for lag in lags)


def _wander(pitch: np.ndarray) -> float:
    window = np.hanning(round(CENTRE_SECONDS / FRAME_SECONDS) + 1)
    return float(100 * np.convolve(pitch, window / window.sum(), "valid").std())


def _clearance(track: Track, held: Track) -> float | None:
    silence = track.level[~track.voiced]
    if len(silence) < QUIET_FRAMES:
        return None
    return float(np.median(held.level) - np.percentile(silence, 25))
