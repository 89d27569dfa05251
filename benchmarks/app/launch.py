"""With warm caches: how soon the command answers, and how soon the app draws a voice."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from statistics import median

from benchmarks.app.harness import singing, used_home
from benchmarks.report import Figure, report

RUNS = 5

# The app as the command starts it, but ending at the first paint that holds a pitch.
UNTIL_A_TRACE = """
import os, runpy, sys, threading, time

def watch():
    while not hasattr(sys.modules.get("vocaltrainer.ui.grid.view"), "NoteGrid"):
        time.sleep(0.02)
    kind = sys.modules["vocaltrainer.ui.grid.view"].NoteGrid
    set_trace = kind.set_trace

    def set_and_paint(grid, times, pitches):
        set_trace(grid, times, pitches)
        if (pitches > 0).any() and grid.isVisible():
            grid.viewport().repaint()
            os._exit(0)

    kind.set_trace = set_and_paint

threading.Thread(target=watch, daemon=True).start()
runpy.run_module("vocaltrainer", run_name="__main__")
"""


def seconds_of(*arguments: str, home: str = "") -> float:
    """Return the median wall time of a fresh interpreter, after one run that warms the caches."""
    times = []
    for _ in range(RUNS + 1):
        start = time.perf_counter()
        environment = os.environ | {"VOCALTRAINER_HOME": home}
        subprocess.run(
            [sys.executable, *arguments], env=environment, check=True, stdout=subprocess.DEVNULL
        )
        times.append(time.perf_counter() - start)
    return median(times[1:])


def figures() -> Iterator[Figure]:
    yield "--help, s", seconds_of("-m", "vocaltrainer", "--help"), "<=", 0.3
    with singing(300), used_home() as home:
        yield "launch to a live trace, s", seconds_of("-c", UNTIL_A_TRACE, home=str(home)), "<=", 2


if __name__ == "__main__":
    sys.exit(report(figures()))
