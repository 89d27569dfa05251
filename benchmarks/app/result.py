"""From the end of a one-minute take to its result on the screen."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack

from PySide6.QtCore import QEventLoop

from benchmarks.app.harness import a_minute, running_app, singing
from benchmarks.report import Figure, report
from testing.waiting import wait_until
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.plan import TAIL_SECONDS

STEP_SECONDS = 0.005


def ms_to_the_result(*, sings_on: bool) -> float:
    exercise = a_minute()
    with ExitStack() as voice, running_app() as window:
        voice.enter_context(singing(180))
        window.context.practise(exercise)
        page = window.screens["practise"].page
        page.toggle()
        run: ExerciseRun = page.performance.run
        wait_until(lambda: run.ended or run.position >= exercise.duration, STEP_SECONDS)
        ends = time.perf_counter() + exercise.duration + TAIL_SECONDS - run.position
        if not sings_on:
            voice.close()
        waiting = QEventLoop()  # polling would take the interpreter from the scoring
        page.performance.take_ended.connect(waiting.quit)
        if page.performance.run:
            waiting.exec()
        if not page.result.isVisible():
            sys.exit(f"The take gave no result: {run.error}")
        window.repaint()
        return 1000 * (time.perf_counter() - ends)


def figures() -> Iterator[Figure]:
    name = "from the end of the take to the painted result, ms"
    yield name, ms_to_the_result(sings_on=False), "<=", 200
    yield "the same if the singer sings on past the end", ms_to_the_result(sings_on=True), "<=", 200


if __name__ == "__main__":
    sys.exit(report(figures()))
