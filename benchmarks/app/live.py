"""The Sing screen, an exercise and a song, each while someone sings: frames, delay and work.

A song's melody is made in its first half minute, so with few `--seconds` it seems to cost more.
"""

import argparse
import sys
import time
from collections.abc import Generator, Iterator

import numpy as np

from benchmarks.app.harness import a_minute, four_minutes, running_app, singing
from benchmarks.report import Figure, report
from testing.waiting import wait, wait_until
from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.ui.grid.scrolling import ScrollingGrid
from vocaltrainer.ui.grid.view import NoteGrid
from vocaltrainer.ui.sing.live_trace import LiveTrace
from vocaltrainer.ui.window import Window

SETTLING_SECONDS = 10
HIDDEN_SECONDS = 20
STARTING_SECONDS = 0.05  # that the singer's sound takes to begin
END_SECONDS = 1  # of a take are left out, in which it is scored

arrivals: list[tuple[float, float]] = []  # seconds of input so far, and when they came
paints: list[tuple[float, float, float]] = []  # the newest frame painted, the newest final, when
TIP, FINAL, WHEN = range(3)
stage_paints: list[float] = []  # the time at the left edge, each time it has moved


def take_times() -> None:
    """Wrap the device's callback and the grid's painting, to note when each happens."""
    receive, paint, paint_stage = Capture.receive, NoteGrid.paintEvent, ScrollingGrid.paintEvent

    def timed_receive(capture: Capture, *arguments: object) -> None:
        came = time.perf_counter()
        receive(capture, *arguments)
        arrivals.append((capture.received / capture.rate, came))

    def timed_paint(grid: NoteGrid, event: object) -> None:
        paint(grid, event)
        live = grid.parent()
        if isinstance(live, LiveTrace) and len(live.recent.times):
            newest, provisional = live.recent.times[-1], len(live._reader.tip) * FRAME_SECONDS
            paints.append((newest, newest - provisional, time.perf_counter()))

    def counted_paint(grid: ScrollingGrid, event: object) -> None:
        paint_stage(grid, event)
        if stage_paints[-1:] != [grid.frame.start]:
            stage_paints.append(grid.frame.start)

    Capture.receive, NoteGrid.paintEvent = timed_receive, timed_paint
    ScrollingGrid.paintEvent = counted_paint


def core_share(seconds: float) -> float:
    start = time.process_time()
    wait(seconds)
    return 100 * (time.process_time() - start) / seconds


def take_figures(
    window: Window, exercise: Exercise, name: str, longest: float, sing_share: float
) -> Iterator[Figure]:
    """Sing it in time and without a breath, and measure from its first note."""
    window.context.practise(exercise)
    page, seconds = window.screens["practise"].page, min(longest, exercise.duration - END_SECONDS)
    wait_until(lambda: page.stage.staff.ready)

    def count_in() -> None:
        page.toggle()
        wait_until(lambda: page.performance.run.position >= -STARTING_SECONDS, 0.01)

    with singing(seconds, breath=0, cue=count_in):
        stage_paints.clear()
        busy = core_share(seconds)
        frames, grades = len(stage_paints), page.stage.grid.grades
        if not (page.stage.staff.isVisible() and page.place.overview.isVisible()):
            sys.exit("The staff or the overview is not showing.")
        page.toggle()
    wait_until(lambda: not page.performance.busy)
    due = sum(note.offset <= seconds for note in exercise.notes)
    yield f"{name}: frames a second", frames / seconds, ">=", 60
    yield f"{name}: % of its notes marked good", 100 * grades[:due].count("good") / due, ">=", 80
    yield f"{name}: % of one core", busy, "<=", 50
    yield f"{name}: times the Sing screen's", busy / sing_share, "<=", 1.3


def delay_ms(reading: int) -> float:
    """From the callback that brought a frame's centre to the first paint with that reading of it.

    It is the 95th percentile over all frames.
    """
    (inputs, came), (newest, painted) = np.array(arrivals).T, np.array(paints).T[[reading, WHEN]]
    frames = np.arange(round(100 * newest[0]) + 1, round(100 * newest[-1])) / 100
    shown = painted[np.searchsorted(newest, frames - 1e-6)]
    return 1000 * np.percentile(shown - came[np.searchsorted(inputs, frames, side="right")], 95)


def sing_figures(window: Window, seconds: float) -> Generator[Figure, None, float]:
    """Return the share of a core, too. The singer takes no breath, or the trace would rest."""
    with singing(SETTLING_SECONDS + seconds + 5, breath=0):
        live_audio = window.context.live_audio
        wait(SETTLING_SECONDS)
        paints.clear()
        capture, lost, heard, began = (
            live_audio.capture,
            live_audio.dropouts,
            live_audio.now,
            time.time(),
        )
        busy = core_share(seconds)
        missing = abs(time.time() - began - (live_audio.now - heard))
        lost = live_audio.dropouts - lost + (live_audio.capture is not capture)
        times = np.array(paints)[:, WHEN]
        yield "frames a second at 1280x720", len(times) / seconds, ">=", 60
        yield "dropouts", lost, "<=", 0
        yield "seconds between the input and the wall clock", missing, "<=", 0.1
        yield "callback to painted tip, 95th percentile ms", delay_ms(TIP), "<=", 52
        yield "callback to painted final frame, 95th percentile ms", delay_ms(FINAL), "<=", 75
        yield "listening and drawing, % of one core", busy, "<=", 50
    return busy


def figures(seconds: float) -> Iterator[Figure]:
    take_times()
    with running_app() as window:
        busy = yield from sing_figures(window, seconds)
        yield from take_figures(window, a_minute(), "an exercise with its staff", seconds, busy)
        yield from take_figures(window, four_minutes(), "a four-minute song", seconds, busy)
        window.go("sing")
        with singing(SETTLING_SECONDS + HIDDEN_SECONDS):
            wait(SETTLING_SECONDS)
            window.hide()
            yield "window hidden, % of one core", core_share(HIDDEN_SECONDS), "<=", 5


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=300)
    sys.exit(report(figures(parser.parse_args().seconds)))
