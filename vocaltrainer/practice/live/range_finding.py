"""The range test: the singer steps down to their lowest note, then up to their highest."""

from collections import deque

import numpy as np

from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.pitch.track import Track

HELD_FRAMES = 70  # a squeak or a creak is not a note to practise on
VOICED_SHARE = 0.9
STEADY_SEMITONES = 1.0  # between the quartiles, which leaves room for vibrato
DRIFT_SEMITONES = 0.5  # from the first half to the second; more is a slide
PAUSE_SECONDS = 2.5  # of rest, which ends a step
NARROWEST = 7  # semitones: the smallest exercises span a fifth
HUMAN = (33, 91)  # A1 to G6


class RangeFinder:
    """`step` goes from "low" through "high" to "done"."""

    def __init__(self) -> None:
        self.step = "low"
        self.low: int | None = None
        self.high: int | None = None
        self.pitch: float | None = None  # what is sung just now
        self._recent: deque[float] = deque(maxlen=HELD_FRAMES)
        self._last_sung = 0.0

    def push(self, piece: Track) -> None:
        for time, pitch in zip(piece.times.tolist(), piece.pitch.tolist(), strict=True):
            self._recent.append(pitch)
            self.pitch = pitch if np.isfinite(pitch) else None
            if self.pitch is not None and self.step != "done":
                self._last_sung = time
                self._note_held()
            elif time - self._last_sung >= PAUSE_SECONDS:
                self.advance()

    @property
    def can_advance(self) -> bool:
        if self.step == "low":
            return self.low is not None
        return self.step == "high" and self.range is not None

    def advance(self) -> None:
        if self.can_advance:
            self.step = "high" if self.step == "low" else "done"
            self._recent.clear()

    @property
    def range(self) -> VoiceRange | None:
        if self.low is None or self.high is None or self.high - self.low < NARROWEST:
            return None
        return VoiceRange(self.low, self.high)

    def _note_held(self) -> None:
        recent = np.array(self._recent)
        sung = recent[np.isfinite(recent)]
        if len(sung) < VOICED_SHARE * HELD_FRAMES:
            return
        lower, middle, upper = np.percentile(sung, (25, 50, 75))
        earlier, later = np.array_split(sung, 2)
        steady = upper - lower <= STEADY_SEMITONES
        if not steady or abs(earlier.mean() - later.mean()) > DRIFT_SEMITONES:
            return
        held = round(middle)
        if not HUMAN[0] <= held <= HUMAN[1]:
            return
        if self.step == "low":
            self.low = min(held, self.low or held)
        else:
            self.high = max(held, self.high or held)
