"""Higher or lower? A check that tells a hearing difficulty from a singing one, and its drill."""

from dataclasses import dataclass, replace
from random import Random

from vocaltrainer.store.lessons import LessonPlace

CHECK_GAPS = (5, 3, 2, 2, 1, 1, 1, 1, 1, 1)  # semitones
CHECK_SLIPS = 1  # guessing passes once in a hundred
DRILL_GAPS = (7, 5, 3, 2, 1, 0.7)
DRILL_PAIRS = 10
DRILL_RUN = 3  # right answers in a row, before the gap narrows
ROVING_SEMITONES = 2.0  # of the second note, so that it alone tells nothing


@dataclass(frozen=True)
class NotePair:
    first: float
    second: float

    @property
    def way(self) -> int:
        return 1 if self.second > self.first else -1


class EarRound:
    """The check; or, for someone who did not pass it, a drill that narrows the gap by steps."""

    def __init__(self, place: LessonPlace, home: float, random: Random) -> None:
        self.drills = place.ear == "drilling"
        self.count = DRILL_PAIRS if self.drills else len(CHECK_GAPS)
        self.asked = self.right = 0
        self._home, self._random = home, random
        self._step = min(place.ear_step, len(DRILL_GAPS) - 1)
        self._run = 0
        self._first_slip = 0.0
        self.pair = self._next_pair()

    @property
    def passed(self) -> bool:
        if self.drills:
            return self._step == len(DRILL_GAPS)
        return self.right >= self.count - CHECK_SLIPS

    @property
    def over(self) -> bool:
        return self.asked == self.count or (self.drills and self.passed)

    def answer(self, way: int) -> None:
        right = way == self.pair.way
        self.asked, self.right = self.asked + 1, self.right + right
        self._run = self._run + 1 if right else 0
        if not right:
            self._first_slip = self._first_slip or abs(self.pair.second - self.pair.first)
            self._step = max(0, self._step - 1)
        elif self._run == DRILL_RUN:
            self._step, self._run = self._step + 1, 0
        if not self.over:
            self.pair = self._next_pair()

    def applied_to(self, place: LessonPlace) -> LessonPlace:
        if self.passed:
            return replace(place, ear="fine", ear_step=0)
        if self.drills:
            return replace(place, ear_step=self._step)
        if not self.over:
            return place
        wider = sum(gap > self._first_slip + 0.01 for gap in DRILL_GAPS)
        return replace(place, ear="drilling", ear_step=max(0, wider - 1))

    def _next_pair(self) -> NotePair:
        gap = DRILL_GAPS[self._step] if self.drills else CHECK_GAPS[self.asked]
        second = self._home + 1 + self._random.uniform(-ROVING_SEMITONES, ROVING_SEMITONES)
        return NotePair(second - gap * self._random.choice((-1, 1)), second)
