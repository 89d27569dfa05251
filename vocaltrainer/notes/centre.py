"""The centre line: the pitch that a listener hears through a vibrato."""

import numpy as np
from numba import njit

from vocaltrainer.notes.frames import middle
from vocaltrainer.pitch.track import FRAME_SECONDS

SHORTEST_CYCLE = 11  # frames: 9 Hz
LONGEST_CYCLE = 27  # frames: 3.7 Hz
VIBRATO_FIT = 0.7  # share of the movement in two cycles that one sine must explain
ROUND_TOPS = 0.88  # of a sine's height; a trill, which rests on its two notes, is flatter
WIDEST_SWING = 2.0  # semitones each way

SCOOP_SHARE, SCOOP_SECONDS = 0.2, 0.15  # left out at the start of a note: the shorter of the two
FALL_SHARE, FALL_SECONDS = 0.1, 0.1  # and at its end
STRAY_SEMITONES = 1.5  # frames further than this from a note's median are not that note


def centre_line(pitch: np.ndarray) -> np.ndarray:
    """Return `pitch` with any vibrato taken out, and the steps between notes left sharp."""
    return _centre_line(np.ascontiguousarray(pitch, dtype=np.float64))


def body(centre: np.ndarray) -> np.ndarray:
    """Return the frames of one note without the scoop in and the fall off."""
    scoop = int(min(SCOOP_SHARE * len(centre), SCOOP_SECONDS / FRAME_SECONDS))
    fall = int(min(FALL_SHARE * len(centre), FALL_SECONDS / FRAME_SECONDS))
    return centre[scoop : len(centre) - fall]


def held_pitch(centre: np.ndarray) -> float:
    """Return the mean pitch of one note's body. At least one frame must be voiced."""
    held = body(centre[np.isfinite(centre)])
    distance = np.abs(held - middle(held))
    if distance.max() > STRAY_SEMITONES:
        held = held[distance <= max(STRAY_SEMITONES, distance.min())]
    return float(held.sum()) / len(held)


@njit(nogil=True, cache=True)
def _centre_line(pitch: np.ndarray) -> np.ndarray:
    """Fit a sine to every stretch of two cycles; a frame takes the mean of its best stretch.

    A stretch that crosses into another note fits badly, so no step is smeared.
    """
    centre = pitch.copy()
    least_misfit = np.full(len(pitch), np.inf)
    for cycle in range(SHORTEST_CYCLE, LONGEST_CYCLE + 1):
        width = 2 * cycle
        turns = np.exp(2j * np.pi * np.arange(cycle) / cycle)
        total, squares, wave, voiced = 0.0, 0.0, 0j, 0
        for last in range(len(pitch)):
            if np.isnan(pitch[last]):
                total, squares, wave, voiced = 0.0, 0.0, 0j, 0
                continue
            voiced += 1
            leaving = pitch[last - width] if voiced > width else 0.0
            total += pitch[last] - leaving
            squares += pitch[last] ** 2 - leaving**2
            wave += (pitch[last] - leaving) * turns[last % cycle]
            mean = total / width
            movement = squares / width - mean**2
            explained = 2 * (wave.real**2 + wave.imag**2) / width**2
            if voiced < width or not VIBRATO_FIT * movement < explained < WIDEST_SWING**2 / 2:
                continue
            low = high = pitch[last]  # np.ptp would make loading this kernel import SciPy
            for frame in range(last + 1 - width, last):
                low, high = min(low, pitch[frame]), max(high, pitch[frame])
            if (high - low) / 2 < ROUND_TOPS * np.sqrt(2 * movement):
                continue
            for frame in range(last + 1 - width, last + 1):
                if movement - explained < least_misfit[frame]:
                    least_misfit[frame] = movement - explained
                    centre[frame] = mean
    return centre
