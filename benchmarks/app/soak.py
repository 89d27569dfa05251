"""Half an hour of practice across the screens: lost audio, memory and its growth. Linux only.

The Sing screen's ten minutes are full throughout. `--seconds 7200` shows whether memory levels off.
"""

import argparse
import os
import sys
import time
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path

import numpy as np

from benchmarks.app.harness import running_app, scales, singing
from benchmarks.report import Figure, report
from testing.remembered import remember
from testing.voices import RATE
from testing.waiting import wait, wait_until
from vocaltrainer import track_pitch
from vocaltrainer.formats.score.course import course
from vocaltrainer.practice.live.memory import REMEMBERED_SECONDS, SingingMemory
from vocaltrainer.ui.window import Window

WARM_SECONDS = 300
LOOK_SECONDS = 3
GROWTH_MB = 10  # resident memory ebbs and flows with the length of the last take
LEVELLING_SECONDS = 7200  # from this length, the last hour is judged on its own
LEVEL_MB = 3  # an hour
ROOM_NOISE = 0.002  # -54 dB: a voice with no noise would pack into less memory than a real one


def megabytes(field: str) -> float:
    lines = Path(f"/proc/{os.getpid()}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) * 1024 / 1e6


def fill(memory: SingingMemory) -> None:
    """Have the memory hear phrase after phrase, faster than they are sung, until it is full."""
    phrase = np.pad(scales(ROOM_NOISE), (0, RATE))
    frames = track_pitch(phrase, RATE)
    while memory.start == 0:
        remember(memory, phrase, frames=frames)
        memory.interrupt()
        wait(0.05)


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


def last_hours_growth(readings: list[tuple[float, float]]) -> float:
    """Return the slope of a line through the last hour's readings, in MB an hour."""
    moments, sizes = np.array(readings).T
    last = moments >= moments[-1] - 3600
    return np.polyfit(moments[last] / 3600, sizes[last], 1)[0]


def figures(seconds: float) -> Iterator[Figure]:
    units = [unit.exercises for unit in course()]
    exercises = cycle(id for column in zip(*units, strict=False) for id in column)
    with singing(seconds + 300, ROOM_NOISE), running_app() as window:
        remembering = window.go("sing").live.remembering
        fill(remembering.memory)
        live_audio, began, readings = window.context.live_audio, time.monotonic(), []
        capture, lost = live_audio.capture, live_audio.dropouts
        while time.monotonic() - began < seconds:
            one_round(window, next(exercises))
            readings.append((time.monotonic() - began, megabytes("VmRSS")))
            print(f"{readings[-1][0]:5.0f} s  {readings[-1][1]:.0f} MB", file=sys.stderr)
        yield "dropouts", live_audio.dropouts - lost + (live_audio.capture is not capture), "<=", 0
        memory = remembering.memory
        held = round(memory.end - memory.start)
        print(f"      the remembered sound takes {memory.sound.size / 1e6:.1f} MB")
        yield "seconds in the Sing screen's memory", held, ">=", REMEMBERED_SECONDS
        yield "peak memory, MB", megabytes("VmHWM"), "<=", 400
        later = [size for moment, size in readings if moment >= min(WARM_SECONDS, seconds / 2)]
        growth = np.median(later[-3:]) - np.median(later[:3])
        if seconds < LEVELLING_SECONDS:
            yield "growth after the first five minutes, MB", growth, "<=", GROWTH_MB
        else:
            print(f"      growth after the first five minutes: {growth:.0f} MB")
            yield "growth in the last hour, MB", last_hours_growth(readings), "<=", LEVEL_MB


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=1800)
    sys.exit(report(figures(parser.parse_args().seconds)))
