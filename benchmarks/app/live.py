"""The Sing screen while someone sings: frame rate, lost audio, delay and processor time."""

import argparse
import sys
import time
from collections.abc import Iterator

import numpy as np

from benchmarks.app.harness import a_minute, running_app, singing
from benchmarks.report import Figure, report
from testing.waiting import wait
from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.ui.grid.view import NoteGrid
from vocaltrainer.ui.sing.live_trace import LiveTrace
from vocaltrainer.ui.window import Window

SETTLING_SECONDS = 10
HIDDEN_SECONDS = 20
TAKE_SECONDS = 30

arrivals: list[tuple[float, float]] = []  # seconds of input so far, and when they came
paints: list[tuple[float, float, float]] = []  # the newest frame painted, the newest final, when
TIP, FINAL, WHEN = range(3)


def take_times() -> None:
    """Wrap the device's callback and the grid's painting, to note when each happens."""
    receive, paint = Capture.receive, NoteGrid.paintEvent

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

    Capture.receive, NoteGrid.paintEvent = timed_receive, timed_paint


def core_share(seconds: float) -> float:
    start = time.process_time()
    wait(seconds)
    return 100 * (time.process_time() - start) / seconds


def share_in_a_take(window: Window) -> float:
    window.context.practise(a_minute())
    window.screens["practise"].page.toggle()
    wait(SETTLING_SECONDS)
    return core_share(TAKE_SECONDS)


def delay_ms(reading: int) -> float:
    """From the callback that brought a frame's centre to the first paint with that reading of it.

    It is the 95th percentile over all frames.
    """
    (inputs, came), (newest, painted) = np.array(arrivals).T, np.array(paints).T[[reading, WHEN]]
    frames = np.arange(round(100 * newest[0]) + 1, round(100 * newest[-1])) / 100
    shown = painted[np.searchsorted(newest, frames - 1e-6)]
    return 1000 * np.percentile(shown - came[np.searchsorted(inputs, frames, side="right")], 95)


def figures(seconds: float) -> Iterator[Figure]:
    take_times()
    with singing(seconds + 120), running_app() as window:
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
        print(
            f"      singing an exercise, with its staff and bars: {share_in_a_take(window):.0f} %"
        )
        window.go("sing")
        wait(SETTLING_SECONDS)
        window.hide()
        yield "window hidden, % of one core", core_share(HIDDEN_SECONDS), "<=", 5


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=300)
    sys.exit(report(figures(parser.parse_args().seconds)))
