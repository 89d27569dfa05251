"""A plan as a sequence for the Practise screen."""

from collections.abc import Callable
from pathlib import Path

from vocaltrainer.classroom.homework import Homework, due
from vocaltrainer.language import tr
from vocaltrainer.music.fit import fitted
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.coach.plan import PURPOSES, PlanStep
from vocaltrainer.practice.coach.sitting import Sitting
from vocaltrainer.store.take import Take
from vocaltrainer.ui.history.words import short_date
from vocaltrainer.ui.sequence import Step


class PlanRun:
    def __init__(self, sitting: Sitting, ended: Callable[[Sitting, bool], None]) -> None:
        self._sitting, self._ended = sitting, ended

    def next_step(self, last: Take | None) -> Step | None:
        sitting = self._sitting
        step = sitting.advance(last)
        if step is None:
            return None
        caption = tr(
            "{purpose}: step {number} of {count}",
            purpose=tr(PURPOSES[step.purpose]),
            number=sitting.index + 1,
            count=len(sitting.steps),
        )
        return Step(step.exercise, caption, step.reason, step.timing)

    def finish(self, completed: bool) -> None:
        self._ended(self._sitting, completed)


def homework_steps(home: Path, singer: Singer) -> list[PlanStep]:
    return [
        PlanStep(
            "homework", fitted(work.exercise, singer.range), _reason(work), pass_mark=work.pass_mark
        )
        for work in due(home, singer.id)
    ]


def _reason(work: Homework) -> str:
    if work.due is None:
        return tr("Set by your teacher in “{title}”.", title=work.assignment)
    day = short_date(work.due.astimezone().date())
    return tr("Set by your teacher in “{title}”, for {day}.", title=work.assignment, day=day)
