"""Half an hour of practice across the screens: lost audio, memory and its growth. Linux only."""

import argparse
import os
import sys
import time
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path

import numpy as np

from benchmarks.app.harness import running_app, singing
from benchmarks.report import Figure, report
from testing.waiting import wait, wait_until
from vocaltrainer.formats.score.course import course
from vocaltrainer.ui.window import Window

WARM_SECONDS = 300
LOOK_SECONDS = 3
GROWTH_MB = 10  # resident memory ebbs and flows with the length of the last take


def megabytes(field: str) -> float:
    lines = Path(f"/proc/{os.getpid()}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) * 1024 / 1e6


def one_round(window: Window, exercise_id: str) -> None:
    """Record freely, sing an exercise, and look at the take on every other screen."""
    context, sing = window.context, window.go("sing")
    sing.toggle()
    wait(2 * LOOK_SECONDS)
    sing.toggle()
    context.practise(context.library.open(exercise_id))
    page = window.screens["practise"].page
    page.toggle()
    wait_until(lambda: page.performance.state == "waiting")
    wait(LOOK_SECONDS)
    history = window.go("history")
    for tab in (1, 0):
        history.tabs.setCurrentIndex(tab)
        wait(LOOK_SECONDS)
    history.toggle()
    wait(LOOK_SECONDS)
    context.open_in_studio(context.store.takes(context.singer.id, limit=1)[0].id)
    wait(LOOK_SECONDS)
    for screen in ("today", "class", "settings"):
        window.go(screen)
        wait(1)


def figures(seconds: float) -> Iterator[Figure]:
    units = [unit.exercises for unit in course()]
    exercises = cycle(id for column in zip(*units, strict=False) for id in column)
    with singing(seconds + 300), running_app() as window:
        live_audio, began, readings = window.context.live_audio, time.monotonic(), []
        capture, lost = live_audio.capture, live_audio.dropouts
        while time.monotonic() - began < seconds:
            one_round(window, next(exercises))
            readings.append((time.monotonic() - began, megabytes("VmRSS")))
            print(f"{readings[-1][0]:5.0f} s  {readings[-1][1]:.0f} MB", file=sys.stderr)
        yield "dropouts", live_audio.dropouts - lost + (live_audio.capture is not capture), "<=", 0
        yield "peak memory, MB", megabytes("VmHWM"), "<=", 400
        later = [size for moment, size in readings if moment >= min(WARM_SECONDS, seconds / 2)]
        growth = np.median(later[-3:]) - np.median(later[:3])
        yield "growth after the first five minutes, MB", growth, "<=", GROWTH_MB


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=1800)
    sys.exit(report(figures(parser.parse_args().seconds)))
