"""Finding the solo line in a mix: the best path through a harmonic sum with falling weights.

That is subharmonic summation, and not the acoustic kernels' relevance, whose weights rise: in a mix
those find the voice less often (`benchmarks/analysis/kernels.py`).

The live tracker is made for a voice that is louder than anything else. Here the whole passage is
known, so instruments, whose partials stay put while a voice's waver, can be turned down first.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import Track
from vocaltrainer.voice.transform import Transform

LONG = Transform(1024, 4)  # 256 ms: an instrument's partial is a thin line, a voice's a smear
SHORT = Transform(256, 4)  # 64 ms: a voice's harmonics are lines too
STEADY_FRAMES = 17  # of LONG: a partial that fills half of these 1.1 seconds is an instrument's
SMEAR_BINS = 13  # of LONG
STEADY_KEPT = 0.1  # of the amplitude, so that a dead straight voice is still found
TOP_HZ = 5000
BASS_HZ = 120.0  # below this the band is louder than any singer
CANDIDATES = 75 * 2 ** (np.arange(233) / 60)  # Hz: D2 to C6, 20 cents apart
HARMONICS = 20
HARMONIC_WEIGHT = 0.83  # of the one below
GAP_WEIGHT = 0.3  # against a candidate for sound between its harmonics, as an octave too high has
COMPRESSION = 0.6  # a power of the amplitude, so that many harmonics outvote one loud partial
GLIDE_COST = 0.04  # for each candidate crossed; a typical frame's relevance is 1
LEAP_COST = 2.5
COMPASS = 80  # candidates (16 semitones) from the line's middle, where relevance falls to 0.6
FADED = 0.85  # of a note's relevance in the mix when it was last surely the soloist's
SURE = (0.3, 0.6)  # relevance at which the line is surely absent, and surely there

Weight = Callable[[int, np.ndarray], np.ndarray | float]  # of a harmonic, by its number and Hz


def falling(number: int, _hz: np.ndarray) -> float:
    return HARMONIC_WEIGHT**number


def find_solo_line(samples: np.ndarray, weight: Weight = falling) -> Track:
    """Return the solo line of a passage of mono samples at 16 kHz, with a frame each 16 ms."""
    from scipy import ndimage

    relevance = _relevance(_wavering(samples), weight)
    best = relevance.max(axis=1)
    relevance /= max(np.percentile(best, 70), best.max() / 4, 1e-9)
    frames = np.arange(len(relevance))
    path = _best_path(relevance)
    middle = np.average(path, weights=relevance[frames, path] ** 2 + 1e-9)
    relevance *= np.exp(-0.5 * ((np.arange(len(CANDIDATES)) - middle) / COMPASS) ** 2)
    path = _best_path(relevance)
    confidence = np.interp(ndimage.uniform_filter1d(relevance[frames, path], 3), SURE, (0, 1))
    _sustain(confidence, path, _relevance(samples, weight)[frames, path])
    line = Track.from_f0(frames * SHORT.hop / RATE, CANDIDATES[path] * (confidence > 0))
    line.confidence[:] = confidence
    return line


def _relevance(samples: np.ndarray, weight: Weight) -> np.ndarray:
    hz = SHORT.frequencies(RATE)
    spectra = np.abs(SHORT.forward(samples)) * (hz**2 / (hz**2 + BASS_HZ**2))
    return np.maximum(spectra**COMPRESSION @ _combs(weight), 0)


def _sustain(confidence: np.ndarray, path: np.ndarray, in_mix: np.ndarray) -> None:
    """Keep a note that is held so straight that it passes for an instrument, until it fades."""
    sure = 0
    for frame in range(1, len(path)):
        held = abs(path[frame] - path[sure]) <= 1 and in_mix[frame] > FADED * in_mix[sure]
        if held and confidence[frame] < confidence[sure]:
            confidence[frame] = confidence[sure]
        else:
            sure = frame


def _wavering(samples: np.ndarray) -> np.ndarray:
    """Return the sound with its steady partials turned down."""
    spectra = LONG.forward(samples)
    spectra[:, LONG.frequencies(RATE) > TOP_HZ] = 0
    heard = spectra[:, : TOP_HZ * LONG.size // RATE + 1]
    steady, smeared = (
        running_median(np.abs(heard).T, STEADY_FRAMES).T,
        running_median(np.abs(heard), SMEAR_BINS),
    )
    heard *= np.maximum(smeared**2 / (smeared**2 + steady**2 + 1e-18), STEADY_KEPT)
    return LONG.inverse(spectra, len(samples))


def running_median(rows: np.ndarray, size: int) -> np.ndarray:
    """Return the running median along each row. SciPy is far quicker on one long row."""
    from scipy import ndimage

    padded = np.pad(rows, ((0, 0), (size, size)), mode="symmetric")
    return ndimage.median_filter(padded.ravel(), size).reshape(padded.shape)[:, size:-size]


@cache
def _combs(weight: Weight) -> np.ndarray:
    """Return the weight of each bin in each candidate's sum."""
    hz = SHORT.frequencies(RATE)[:, None]
    narrowest = 0.55 * RATE / SHORT.size
    weights = np.zeros((len(hz), len(CANDIDATES)), np.float32)
    for number in range(1, HARMONICS + 1):
        for multiple, sign in ((number, 1.0), (number - 0.5, -GAP_WEIGHT)):
            centres = multiple * CANDIDATES
            widths = narrowest + 0.003 * centres
            shape = np.exp(-0.5 * ((hz - centres) / widths) ** 2) * np.sqrt(narrowest / widths)
            weights += sign * weight(number, number * CANDIDATES) * shape * (shape > 1e-4)
    return weights


def _best_path(relevance: np.ndarray) -> np.ndarray:
    """Return the candidate in each frame that gathers the most relevance, less its moves' cost."""
    ramp = GLIDE_COST * np.arange(relevance.shape[1])
    totals = relevance.astype(float)
    for frame in range(1, len(totals)):
        before = totals[frame - 1]
        rising = np.maximum.accumulate(before + ramp) - ramp
        falling = np.maximum.accumulate((before - ramp)[::-1])[::-1] + ramp
        totals[frame] += np.maximum(np.maximum(rising, falling), before.max() - LEAP_COST)
    path = [totals[-1].argmax()]
    for row in totals[-2::-1]:
        path.append(np.argmax(row - np.minimum(np.abs(ramp - ramp[path[-1]]), LEAP_COST)))
    return np.array(path[::-1])
