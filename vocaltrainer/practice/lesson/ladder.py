"""The lesson's steps, from holding one's own note to short tunes by ear, and the tasks on each."""

from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random

from vocaltrainer.store.lessons import LessonPlace, LessonStage

SCALE = (-5, -3, -2, 0, 2, 4, 5, 7)  # semitones from the singer's own note, which lies low
STEP_POINTS = 4  # a note found at the first try is worth two
WIDEST_LEAP = 5  # semitones, within a tune
NARROWEST_MOVE = 2  # semitones: a semitone is harder to hear, and is set only as a last resort
SHARE_OF_MOVE = 0.45  # the most tolerance, so that staying put never counts as moving


@dataclass(frozen=True)
class Rung:
    stage: LessonStage
    reach: int  # semitones from the singer's own note
    tolerance: float  # semitones either way
    hold: float  # seconds on each note
    notes: int = 1


RUNGS = (
    Rung("hold", 0, 0.8, 1.0),
    Rung("hold", 0, 0.75, 1.8),
    Rung("slide", 2, 0.75, 0.8),
    Rung("slide", 4, 0.7, 0.8),
    Rung("slide", 5, 0.65, 0.8),
    Rung("land", 2, 0.65, 0.7),
    Rung("land", 4, 0.6, 0.7),
    Rung("land", 5, 0.55, 0.7),
    Rung("tune", 4, 0.55, 0.4, 2),
    Rung("tune", 5, 0.5, 0.4, 3),
    Rung("tune", 5, 0.5, 0.4, 4),
    Rung("tune", 7, 0.5, 0.4, 5),
    Rung("blind", 4, 0.5, 0.7),
    Rung("blind", 5, 0.45, 0.4, 2),
    Rung("blind", 7, 0.4, 0.4, 3),
)
STAGES = tuple(dict.fromkeys(rung.stage for rung in RUNGS))


@dataclass(frozen=True)
class LessonTask:
    stage: LessonStage
    targets: tuple[float, ...]
    tolerance: float
    hold: float


def rung_number(stage: LessonStage, step: int) -> int:
    """Return the place in RUNGS of a stage's step. One beyond the stage is its last."""
    numbers = [number for number, rung in enumerate(RUNGS) if rung.stage == stage]
    return numbers[min(step, len(numbers) - 1)]


def rung_of(place: LessonPlace) -> Rung:
    return RUNGS[rung_number(place.stage, place.step)]


def stage_share(place: LessonPlace) -> float:
    """Return how much of its stage lies behind `place`, from 0 to 1."""
    steps = sum(rung.stage == place.stage for rung in RUNGS)
    return min(1.0, (place.step + max(0, place.points) / STEP_POINTS) / steps)


def moved_on(place: LessonPlace, points: int) -> LessonPlace:
    """Return the place after winning or losing points. A stage once reached is never lost."""
    total, number = place.points + points, rung_number(place.stage, place.step)
    if total <= -STEP_POINTS:
        return replace(place, step=max(0, number - rung_number(place.stage, 0) - 1), points=0)
    if total < STEP_POINTS:
        return replace(place, points=total)
    if number == len(RUNGS) - 1:
        return replace(place, points=0, finished=True)
    stage = RUNGS[number + 1].stage
    return replace(place, stage=stage, step=number + 1 - rung_number(stage, 0), points=0)


class TaskMaker:
    """Sets tasks around one note, and learns how far the voice will go each way today."""

    def __init__(self, home: float, random: Random, bounds: tuple[float, float] | None) -> None:
        self.home, self._random = home, random
        low, high = bounds if bounds and bounds[0] - 1 <= home <= bounds[1] + 1 else (0, 127)
        self._furthest = {-1: max(0, int(home - low)), 1: max(0, int(high - home))}
        self._way = -1

    def task(self, rung: Rung) -> LessonTask:
        if not rung.reach:
            return LessonTask(rung.stage, (self.home,), rung.tolerance, rung.hold)
        steps = [self._single(rung.reach)] if rung.notes == 1 else self._tune(rung)
        moves = [abs(b - a) for a, b in pairwise([0, *steps]) if a != b]
        tolerance = min(rung.tolerance, SHARE_OF_MOVE * min(moves))
        return LessonTask(rung.stage, tuple(self.home + s for s in steps), tolerance, rung.hold)

    def missed(self, target: float) -> None:
        """Keep nearer than a note that could not be found."""
        if step := round(target - self.home):
            self._furthest[_sign(step)] = max(1, abs(step) - 1)

    def found(self, target: float) -> None:
        step = round(target - self.home)
        if step and self._furthest[_sign(step)] == abs(step):
            self._furthest[_sign(step)] += 1

    def _within(self, reach: int) -> list[int]:
        low, high = min(reach, self._furthest[-1]), min(reach, self._furthest[1])
        return [step for step in SCALE if step and -low <= step <= high]

    def _single(self, reach: int) -> int:
        """Go up and down by turns, to one of the two furthest notes in reach."""
        steps = self._within(reach)
        for way in (-self._way, self._way):
            if that_way := sorted((step for step in steps if _sign(step) == way), key=abs):
                self._way = way
                return self._random.choice(that_way[-2:])
        self._way = -self._way if self._furthest[-self._way] else self._way
        return self._way

    def _tune(self, rung: Rung) -> list[int]:
        """Return a walk from the singer's own note, which prefers notes that it has not had."""
        steps, walk = [0, *(self._within(rung.reach) or [self._single(rung.reach)])], [0]
        while len(walk) < rung.notes:
            others = [step for step in steps if step != walk[-1]]
            easy = [s for s in others if NARROWEST_MOVE <= abs(s - walk[-1]) <= WIDEST_LEAP]
            choices = easy or others
            weights = [(1 if s in walk else 3) / abs(s - walk[-1]) for s in choices]
            walk += self._random.choices(choices, weights)
        return walk


def _sign(step: int) -> int:
    return 1 if step > 0 else -1
