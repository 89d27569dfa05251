"""What tells the ear that a new note has begun: a vowel opens, or the pitch steps.

Each cue has one value a frame, for the boundary just before that frame.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from vocaltrainer.notes.frames import ahead, highest
from vocaltrainer.pitch.track import Track

VOWEL_BANDS = slice(4, 11)  # 350 Hz to 4 kHz: strong in a vowel, weak in m, n and l
LOUDNESS_POWER = 0.3  # loudness grows as this power of intensity
NEARBY_FRAMES = 20  # about a short syllable
AUDIBLE_DB = 55.0  # under the voice nearby
RISE_DB = 23.0  # only the top of a rise counts, so the vowel outweighs the consonant before it
RISE_REACH = (6, 9)  # frames before and after, in which that top is looked for
QUICK_FRAMES, LASTING_FRAMES = 3, 7  # compared on each side of a boundary
PEAK_FRAMES = 6  # attacks closer than this are one
CLOSING_FRAMES = 12  # the mouth closes for a consonant within this time before the vowel opens
FLUTTER_FRAMES = 30  # each way, over which a room's flutter is measured
FLUTTER_SHARE = 0.5  # of it is taken off an attack

STEP_FRAMES = range(2, 9)  # on each side of a step, clear of the move itself
STEP_SEMITONES = 1.8  # a wider step is no plainer
STILL_SEMITONES = 0.07  # the waver of the steadiest voice


@dataclass(frozen=True)
class Cues:
    attack: np.ndarray  # dB by which the vowel bands rise
    peaks: np.ndarray  # how plainly a syllable opens, in dB, and 0 except where it is plainest
    lasting: np.ndarray  # the attack over a longer time, which a flutter does not reach
    swell: np.ndarray  # dB by which the whole level rises
    step: np.ndarray  # a step in pitch as a multiple of the waver on both sides of it
    dip: np.ndarray  # dB under the voice nearby
    dullness: np.ndarray  # dB by which the vowel bands lie under those nearby


def find_cues(track: Track, centre: np.ndarray) -> Cues:
    nearby = highest(track.level, NEARBY_FRAMES, NEARBY_FRAMES)
    power = 10 ** (track.bands[:, VOWEL_BANDS] / 10)
    # Bands are paired, so that vibrato carrying a harmonic over an edge is no attack.
    paired = 10 * np.log10(power[:, 1:] + power[:, :-1] + 1e-30)
    paired = np.maximum(paired, (nearby - AUDIBLE_DB)[:, None])
    attack = _rise(paired, QUICK_FRAMES)
    loudness = 10 / LOUDNESS_POWER * np.log10((power**LOUDNESS_POWER).sum(axis=1) + 1e-30)
    coming, gone = highest(loudness, 0, NEARBY_FRAMES), highest(loudness, NEARBY_FRAMES, 0)
    return Cues(
        attack=attack,
        peaks=_peaks(_after_closing(attack, paired)),
        lasting=_rise(paired, LASTING_FRAMES),
        swell=_rise(track.level[:, None], QUICK_FRAMES),
        step=_step(centre),
        dip=nearby - track.level,
        dullness=(coming + gone) / 2 - loudness,
    )


def _rise(bands: np.ndarray, frames: int) -> np.ndarray:
    floor = highest(bands, *RISE_REACH) - RISE_DB
    after = sum(np.maximum(ahead(bands, k), floor) for k in range(frames))
    before = sum(np.maximum(ahead(bands, -1 - k), floor) for k in range(frames))
    return np.maximum(after - before, 0).mean(axis=1) / frames


def _after_closing(attack: np.ndarray, bands: np.ndarray) -> np.ndarray:
    """Weigh each rise by the fall before it: a consonant is a valley, and a swell is not."""
    fall = _rise(bands[::-1], QUICK_FRAMES)[::-1]
    closing = highest(ahead(fall, -QUICK_FRAMES), CLOSING_FRAMES, 0)
    return (attack + np.sqrt(attack * closing)) / 2


def _peaks(attack: np.ndarray) -> np.ndarray:
    frames = np.flatnonzero((attack > 0) & (attack >= highest(attack, PEAK_FRAMES, PEAK_FRAMES)))
    around = sliding_window_view(np.pad(attack, FLUTTER_FRAMES), 2 * FLUTTER_FRAMES + 1)[frames]
    peaks = np.zeros(len(attack))
    peaks[frames] = np.maximum(attack[frames] - FLUTTER_SHARE * np.median(around, axis=1), 0)
    return peaks


def _step(centre: np.ndarray) -> np.ndarray:
    after = np.array([ahead(centre, k) for k in STEP_FRAMES])
    before = np.array([ahead(centre, -1 - k) for k in STEP_FRAMES])
    size = np.minimum(np.abs(after.mean(axis=0) - before.mean(axis=0)), STEP_SEMITONES)
    waver = STILL_SEMITONES + np.ptp(after, axis=0) + np.ptp(before, axis=0)
    return np.nan_to_num(size / waver)
