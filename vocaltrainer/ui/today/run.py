"""A plan as a sequence for the Practise screen."""

import time
from collections.abc import Callable
from pathlib import Path

from vocaltrainer.classroom.pupil.homework import Homework, due
from vocaltrainer.language import tr
from vocaltrainer.music.fit import fitted
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.coach.daily_plan import PURPOSES, PlanStep
from vocaltrainer.practice.coach.workout import Workout
from vocaltrainer.store.saved_take import Take
from vocaltrainer.store.vital import DamagedDatabaseError
from vocaltrainer.ui.history.words import short_date
from vocaltrainer.ui.sequence import Step

BETWEEN_SECONDS = 20.0  # for a step's reason, count-in and result; any more was a pause


class PlanRun:
    def __init__(self, workout: Workout, ended: Callable[[Workout, bool], None]) -> None:
        self._workout, self._ended = workout, ended
        self._stepped_at = time.monotonic()
        self._played = 0.0  # seconds for which the last step was demonstrated

    def next_step(self, last: Take | None) -> Step | None:
        workout, now = self._workout, time.monotonic()
        busy = BETWEEN_SECONDS + self._played + (last.duration if last else 0.0)
        workout.allow_for(max(0.0, now - self._stepped_at - busy))
        self._stepped_at = now
        step = workout.advance(last)
        if step is None:
            return None
        caption = tr(
            "{purpose}: step {number} of {count}",
            purpose=tr(PURPOSES[step.purpose]),
            number=workout.index + 1,
            count=len(workout.steps),
        )
        new = workout.is_new(step.exercise)
        self._played = new * step.exercise.duration
        return Step(step.exercise, caption, step.reason, step.timing, demonstrate=new)

    def finish(self, completed: bool) -> None:
        self._ended(self._workout, completed)


def homework_steps(home: Path, singer: Singer) -> list[PlanStep]:
    try:
        homework = due(home, singer.id)
    except DamagedDatabaseError:  # the window has said so, and the rest of the plan stands
        return []
    return [
        PlanStep(
            "homework",
            fitted(work.exercise, singer.range, work.terms.shift(work.exercise, singer.range)),
            _reason(work),
            pass_mark=work.pass_mark,
            timing=work.terms.timing or "strict",
        )
        for work in homework
    ]


def _reason(work: Homework) -> str:
    if work.due is None:
        return tr("Set by your teacher in “{title}”.", title=work.assignment)
    day = short_date(work.due.astimezone().date())
    return tr("Set by your teacher in “{title}”, for {day}.", title=work.assignment, day=day)
