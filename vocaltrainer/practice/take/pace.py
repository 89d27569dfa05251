"""Who sets the pace of a take, and so when it is over. Times count from the exercise's start."""

import math

from vocaltrainer.music.time import EPSILON
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.plan import TakePlan

ENGINE_SECONDS = 0.05  # by which the frames trail the sound
GIVEN_UP_SECONDS = 8.0  # of silence
NEVER_BEGAN_SECONDS = 20.0
SLOWEST = 5  # times the written length; only a noise that sounds like singing lasts longer
VOICE_FRAMES = 10  # in a row; a stray voiced frame is not the singer


class WrittenPace:
    """The take lasts as long as the plan listens."""

    follower = None

    def __init__(self, plan: TakePlan) -> None:
        self._plan = plan
        self._now = -math.inf

    def hear(self, piece: Track) -> None:
        self._now = float(piece.times[-1]) if len(piece) else self._now

    @property
    def seconds_left(self) -> float:
        return self._plan.listens[1] - ENGINE_SECONDS - self._now

    @property
    def at_end(self) -> bool:
        """Whether the singer has come to the end, though the take may still wait for more."""
        return self._now >= self._plan.exercise.duration


class SingersPace:
    """The take lasts until the singer has finished, or has given up."""

    def __init__(self, plan: TakePlan, tuning: Tuning) -> None:
        from vocaltrainer.scoring.live import Follower  # loads numba

        self.follower = Follower(plan.exercise, tuning, any_key=plan.options.any_key)
        self._duration = plan.exercise.duration
        self._now = -math.inf
        self._last_voiced: float | None = None
        self._voiced_run = 0

    def hear(self, piece: Track) -> None:
        self.follower.push(piece)
        for time, voiced in zip(piece.times.tolist(), piece.voiced.tolist(), strict=True):
            self._now = time
            self._voiced_run = self._voiced_run + 1 if voiced else 0
            if self._voiced_run >= VOICE_FRAMES:
                self._last_voiced = time

    @property
    def seconds_left(self) -> float:
        return 0.0 if self._is_over() else math.inf

    @property
    def at_end(self) -> bool:
        return self.follower.position >= self._duration - EPSILON

    def _is_over(self) -> bool:
        if self.follower.finished or self._now > SLOWEST * self._duration + NEVER_BEGAN_SECONDS:
            return True
        if self._last_voiced is None:
            return self._now > NEVER_BEGAN_SECONDS and self.follower.index == 0
        return self._now - self._last_voiced > GIVEN_UP_SECONDS


def pace_of(plan: TakePlan, tuning: Tuning) -> WrittenPace | SingersPace:
    return SingersPace(plan, tuning) if plan.waits_for_singer else WrittenPace(plan)
