"""How closely a pupil's curve follows the teacher's, once time is warped to fit."""

from collections.abc import Sequence

import numpy as np
from numba import njit

from vocaltrainer.music.exercise import Curve
from vocaltrainer.music.note import Note
from vocaltrainer.notes.centre import centre_line
from vocaltrainer.notes.heard import Heard
from vocaltrainer.scoring.result import NoteResult

ALIKE_SEMITONES = 0.2  # two people on one note differ by this much
UNLIKE_SEMITONES = 1.5  # curves this far apart have nothing in common
OCTAVE_UNLIKENESS = 0.25  # the right note in the wrong octave still has the right shape
WARP_COST = 0.1  # for a frame of one curve that the other must wait for
REACH_FRAMES = 120  # each way from where the paired notes put a frame
AROUND_SECONDS = 0.7  # singing further than this from any paired note was a false start


def similarity(curve: Curve, heard: Heard, notes: Sequence[NoteResult], shift: float) -> float:
    """Return 0 to 100. The pupil is `shift` semitones away by right, as when an octave lower."""
    pairs = [(note.target, note.sung) for note in notes if note.sung]
    teacher = centre_line(np.array(curve.pitches, float))
    teacher_times = np.arange(len(teacher)) * curve.step
    asked = _during(teacher_times, [note.target for note in notes], AROUND_SECONDS)
    asked &= np.isfinite(teacher)
    given = _during(heard.track.times, [sung for _, sung in pairs], AROUND_SECONDS)
    given &= np.isfinite(heard.centre)
    if not (asked.any() and given.any()):
        return 0.0
    written = [time for target, _ in pairs for time in (target.onset, target.offset)]
    taken = np.maximum.accumulate([time for _, sung in pairs for time in (sung.onset, sung.offset)])
    middles = heard.track.times[given].searchsorted(np.interp(teacher_times[asked], written, taken))
    unlike = _warped_distance(teacher[asked], heard.centre[given] - shift, middles)
    return 100 * max(0.0, 1 - unlike)


def _during(times: np.ndarray, notes: list[Note], margin: float) -> np.ndarray:
    inside = np.zeros(len(times), np.bool_)
    for note in notes:
        inside[slice(*times.searchsorted((note.onset - margin, note.offset + margin)))] = True
    return inside


@njit(nogil=True, cache=True)
def _warped_distance(teacher: np.ndarray, pupil: np.ndarray, middles: np.ndarray) -> float:
    """Dynamic time warping in a band, as the mean unlikeness of a frame, from 0 to about 1."""
    cost = np.full(len(pupil) + 1, np.inf)  # of reaching each pupil's frame, in the latest row
    cost[0] = 0.0
    first = 1
    for row in range(len(teacher)):
        last = len(pupil)
        if row + 1 < len(teacher):
            last = min(last, middles[row + 1] + REACH_FRAMES)
        diagonal, left = cost[first - 1], np.inf
        cost[first - 1] = np.inf
        for column in range(first, last + 1):
            apart = abs(teacher[row] - pupil[column - 1])
            octaves = round(apart / 12)
            unlike = max(0.0, abs(apart - 12 * octaves) - ALIKE_SEMITONES)
            unlike /= UNLIKE_SEMITONES - ALIKE_SEMITONES
            unlike = min(1.0, unlike + OCTAVE_UNLIKENESS * octaves)
            left = min(diagonal + unlike, min(cost[column], left) + WARP_COST) + unlike
            diagonal, cost[column] = cost[column], left
        lowest = max(first, min(middles[row] - REACH_FRAMES, last))
        cost[first : lowest - 1] = np.inf
        first = lowest
    forced = WARP_COST * abs(len(teacher) - len(pupil))  # another tempo alone is no fault
    return (cost[-1] - forced) / (len(teacher) + len(pupil))
