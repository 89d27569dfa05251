"""The cheapest cover of a track by steady notes and gaps, by dynamic programming."""

import numpy as np
from numba import njit

STEP = 0.25  # semitones between the pitches that a note may take, so none is favoured
FAR = 1.5  # semitones: a frame further from its note costs no more than this
SHORTEST_FRAMES = 7  # of a note


def cheapest_cover(
    pitch: np.ndarray, slack: np.ndarray, gain: np.ndarray, opening: np.ndarray
) -> list[tuple[int, int]]:
    """Return the notes as (first frame, one past the last). Some frame must be voiced.

    A frame in a gap costs nothing. A frame in a note costs its distance in semitones from the
    note's pitch beyond its `slack`, less its `gain`. Starting a note costs the `opening` of its
    first frame.
    """
    candidates = np.arange(np.nanmin(pitch), np.nanmax(pitch) + STEP, STEP, dtype=np.float64)
    pitch, slack, gain, opening = np.array([pitch, slack, gain, opening], np.float64)
    began = _note_starts(candidates, pitch, slack, gain, opening, FAR).tolist()
    spans, end = [], len(pitch)
    while end > 0:
        if began[end] < 0:
            end -= 1
        else:
            spans.append((began[end], end))
            end = began[end]
    return spans[::-1]


@njit(nogil=True, cache=True)
def _note_starts(
    candidates: np.ndarray,
    pitch: np.ndarray,
    slack: np.ndarray,
    gain: np.ndarray,
    opening: np.ndarray,
    far: float,
) -> np.ndarray:
    """For the best cover of the first n frames: where its last note began, or -1 for a gap."""
    best = np.zeros(len(pitch) + 1)
    began = np.full(len(pitch) + 1, -1)
    held = np.full(len(candidates), np.inf)  # the cost of being in a note at each pitch
    since = np.zeros(len(candidates), np.int64)
    recent = np.zeros((len(candidates), SHORTEST_FRAMES))
    for frame in range(len(pitch)):
        best[frame + 1] = best[frame]
        first = frame + 1 - SHORTEST_FRAMES
        for k in range(len(candidates)):
            distance = 0.0 if np.isnan(pitch[frame]) else abs(pitch[frame] - candidates[k])
            cost = min(max(distance - slack[frame], 0.0), far) - gain[frame]
            recent[k, frame % SHORTEST_FRAMES] = cost
            held[k] += cost
            if first >= 0:
                fresh = best[first] + opening[first]
                for slot in range(SHORTEST_FRAMES):
                    fresh += recent[k, slot]
                if fresh < held[k]:
                    held[k], since[k] = fresh, first
            if held[k] < best[frame + 1]:
                best[frame + 1], began[frame + 1] = held[k], since[k]
    return began
