"""The singer's pitch as a listener hears it, and how far it is from a note in any octave."""

import math
from collections import deque
from collections.abc import Iterable
from copy import copy
from statistics import fmean, median

from vocaltrainer.pitch.track import FRAME_SECONDS

SMOOTHING_FRAMES = 18  # a cycle of vibrato
SETTLING_FRAMES = 12  # a voice says nothing of its aim before this
LATEST_FRAMES = 5
GAP_SECONDS = 0.1  # a shorter break is a consonant or a crack, and not a breath
STRAY_SEMITONES = 2.0  # from the median: such frames are another note, or the engine's slip
OCTAVE_SEMITONES = 1.5  # this near to another octave of the note, the singer means that one, ...
KEPT_OCTAVE_SEMITONES = 3.0  # ... and goes on meaning it up to here


class SungLine:
    """Is given each frame's pitch in turn, NaN for silence."""

    def __init__(self) -> None:
        self.pitch: float | None = None  # with vibrato and slips taken out
        self.latest = math.nan  # quicker, and rougher
        self.silent = math.inf  # seconds since the voice was last heard
        self._recent: deque[float] = deque(maxlen=SMOOTHING_FRAMES)

    def hear(self, pitch: float) -> None:
        if math.isnan(pitch):
            self.silent += FRAME_SECONDS
            if self.silent > GAP_SECONDS:
                self._recent.clear()
                self.pitch = None
            return
        self.silent = 0.0
        self._recent.append(pitch)
        if len(self._recent) >= SETTLING_FRAMES:
            middle = sorted(self._recent)[len(self._recent) // 2]
            self.pitch = fmean(p for p in self._recent if abs(p - middle) <= STRAY_SEMITONES)
            self.latest = median(list(self._recent)[-LATEST_FRAMES:])

    def foresee(self, pitches: Iterable[float]) -> list[float]:
        """Return how far `pitch` would have moved after each of these frames. It stays as it is."""
        twin, moves = copy(self), []
        twin._recent = self._recent.copy()
        for pitch in pitches:
            twin.hear(pitch)
            if self.pitch is not None and twin.pitch is not None:
                moves.append(twin.pitch - self.pitch)
        return moves


def octave_shift(error: float, before: int = 0) -> int:
    """Return the semitones, in whole octaves, to take off an error.

    The nearest octave will not do: it would send someone a fifth too low further down.
    """
    if before and abs(error - before) <= KEPT_OCTAVE_SEMITONES:
        return before
    return int(math.copysign(12 * ((abs(error) + OCTAVE_SEMITONES) // 12), error))
