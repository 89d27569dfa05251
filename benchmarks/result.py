"""From the end of a one-minute take to its result on the screen."""

import sys
import time
from collections.abc import Iterator

from PySide6.QtCore import QEventLoop

from benchmarks.app import a_minute, running_app, singing, wait_until
from benchmarks.report import Figure, report
from vocaltrainer.practice.conductor import TAIL_SECONDS
from vocaltrainer.practice.take import TakeRun


def figures() -> Iterator[Figure]:
    exercise = a_minute()
    with singing(180), running_app() as window:
        window.context.practise(exercise)
        page = window.screens["practise"].page
        page.toggle()
        run: TakeRun = page.performance.run
        wait_until(
            lambda: run.ended or run.position >= exercise.duration + TAIL_SECONDS, step=0.005
        )
        ended = time.perf_counter()
        waiting = QEventLoop()  # polling would take the interpreter from the scoring
        page.performance.take_ended.connect(waiting.quit)
        if page.performance.run:
            waiting.exec()
        if not page.result.isVisible():
            sys.exit(f"The take gave no result: {run.error}")
        window.repaint()
        waited = 1000 * (time.perf_counter() - ended)
        yield "from the end of the take to the painted result, ms", waited, "<=", 200


if __name__ == "__main__":
    sys.exit(report(figures()))
