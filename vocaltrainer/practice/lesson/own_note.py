"""Hearing the note that comes easily to a singer."""

import math
from collections import deque

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.practice.lesson.sung_line import SungLine
from vocaltrainer.practice.live.range_finding import HUMAN

OWN_NOTE_SECONDS = 1.2  # no spoken vowel is as long
STEADY_SEMITONES = 0.8  # from the lowest to the highest, once vibrato is taken out
WIDENING = 0.15  # semitones more for each second of trying, for a voice that wanders
WIDEST_SEMITONES = 2.5


class OwnNoteFinder:
    def __init__(self) -> None:
        self.note: float | None = None
        self.line = SungLine()
        self._held: deque[float] = deque()
        self._sung = 0.0

    @property
    def held(self) -> float:
        """How much of the hold is done, from 0 to 1."""
        return len(self._held) * FRAME_SECONDS / OWN_NOTE_SECONDS

    def hear(self, pitch: float) -> None:
        self.line.hear(pitch)
        heard = self.line.pitch
        if heard is None or not HUMAN[0] <= heard <= HUMAN[1]:
            self._held.clear()
        elif not math.isnan(pitch):
            self._sung += FRAME_SECONDS
            self._held.append(heard)
            allowed = min(STEADY_SEMITONES + WIDENING * self._sung, WIDEST_SEMITONES)
            while max(self._held) - min(self._held) > allowed:
                self._held.popleft()
            if self.held >= 1:
                self.note = float(np.median(self._held))
