"""Who sets the pace of a take, and so when it is over. Times count from the exercise's start."""

import math
from typing import TYPE_CHECKING

from vocaltrainer.music.time import EPSILON
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.plan import TakePlan

if TYPE_CHECKING:
    from vocaltrainer.scoring.live import LiveMarks

ENGINE_SECONDS = 0.05  # by which the frames trail the sound
GIVEN_UP_SECONDS = 15.0  # of silence
NEVER_BEGAN_SECONDS = 45.0  # of silence, while the singer is at the first note
STUCK_SECONDS = 600.0  # with no new note reached; only a noise that sounds like singing lasts so
VOICE_FRAMES = 10  # in a row; a stray voiced frame is not the singer


class WrittenPace:
    """The take lasts as long as the plan listens."""

    def __init__(self, plan: TakePlan) -> None:
        self._duration, self._end = plan.exercise.duration, plan.listens[1]
        self._now = -math.inf

    def hear(self, piece: Track, marks: "LiveMarks") -> None:
        self._now = float(piece.times[-1]) if len(piece) else self._now

    @property
    def seconds_left(self) -> float:
        return self._end - ENGINE_SECONDS - self._now

    @property
    def at_end(self) -> bool:
        """Whether the singer has come to the end, though the take may still wait for more."""
        return self._now >= self._duration


class SingersPace:
    """The take lasts until the singer has finished, or has given up."""

    def __init__(self, plan: TakePlan) -> None:
        self._duration = plan.exercise.duration
        self._last_voiced = self._last_moved = 0.0
        self._voiced_run = self._furthest = 0
        self.seconds_left, self.at_end = math.inf, False

    def hear(self, piece: Track, marks: "LiveMarks") -> None:
        if not len(piece):
            return
        for now, voiced in zip(piece.times.tolist(), piece.voiced.tolist(), strict=True):
            self._voiced_run = self._voiced_run + 1 if voiced else 0
            if self._voiced_run >= VOICE_FRAMES:
                self._last_voiced = now
        if marks.index > self._furthest:
            self._furthest, self._last_moved = marks.index, now
        patience = GIVEN_UP_SECONDS if marks.index else NEVER_BEGAN_SECONDS
        silence = now - max(self._last_voiced, self._last_moved)
        if marks.finished or silence > patience or now - self._last_moved > STUCK_SECONDS:
            self.seconds_left = 0.0
        self.at_end = marks.position >= self._duration - EPSILON


def pace_of(plan: TakePlan) -> WrittenPace | SingersPace:
    return SingersPace(plan) if plan.waits_for_singer else WrittenPace(plan)
