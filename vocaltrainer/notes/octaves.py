"""Mending the moments when a rough voice is tracked an octave away from where it is."""

from itertools import pairwise

import numpy as np

from vocaltrainer.notes.frames import middle
from vocaltrainer.pitch.track import BAND_EDGES, Track

OCTAVE = 12
OCTAVE_SLACK = 1.5  # semitones that the voice itself may move across the jump
LONGEST_FRAMES = 25  # of a slip
GAP_FRAMES = 4  # a jump may hide in a gap this short
BESIDE_FRAMES = 8  # compared on each side of it
LEAP_DB = 9.0  # in a true leap the lower note's fundamental comes or goes by more than this


def mended_pitch(track: Track) -> np.ndarray:
    """Return the track's pitch, with each brief slip put in the octave of the singing beside it."""
    pitch = track.pitch
    voiced = np.flatnonzero(track.voiced)
    breaks = (np.diff(voiced) > GAP_FRAMES) | (np.abs(np.diff(pitch[voiced])) > OCTAVE / 2)
    stretches = np.split(voiced, np.flatnonzero(breaks) + 1)
    for before, after in pairwise(stretches):
        jump = pitch[after[0]] - pitch[before[-1]]
        slip, towards = (before, 1) if len(before) < len(after) else (after, -1)
        brief = len(slip) <= LONGEST_FRAMES and after[0] - before[-1] <= GAP_FRAMES
        if brief and abs(abs(jump) - OCTAVE) < OCTAVE_SLACK and _unheard(track, before, after):
            pitch[slip] += towards * np.sign(jump) * OCTAVE
    return pitch


def _unheard(track: Track, before: np.ndarray, after: np.ndarray) -> bool:
    """Whether the tracker was in doubt between those frames, and the sound itself did not leap."""
    if track.confidence[before[-1] : after[0] + 1].min() == 1:
        return False
    sides = [before[-BESIDE_FRAMES:], after[:BESIDE_FRAMES]]
    low, high = sorted(sides, key=lambda frames: middle(track.f0[frames]))
    band = BAND_EDGES[:-1].searchsorted(middle(track.f0[low])) - 1
    if band < 0:  # too deep for the bands to tell
        return False
    share = [middle(track.bands[frames, band] - track.level[frames]) for frames in (low, high)]
    return share[0] - share[1] < LEAP_DB
