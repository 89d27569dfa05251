"""The Studio opens an hour of sound with progress and cancel, in under 1 GB, and pans smoothly.

Run it inside the rig, as `benchmarks.app.harness` describes.
"""

import resource
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soundfile
import soxr
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QProgressBar

from benchmarks.app.harness import PHRASE, running_app, singing
from benchmarks.recordings import RATE, melody, voice
from benchmarks.report import Figure, report
from testing.waiting import wait, wait_until
from vocaltrainer.ui.background import THREAD_NAME
from vocaltrainer.ui.studio.screen import StudioScreen

HOUR = 3600
FILE_RATE = 44100
PAN_SECONDS = 3.0
PAN_SHARE = 0.004  # of the view, for each frame
VIEWS = (  # seconds in view, the tool, and what lies behind the trace
    (30, "picture", ""),
    (30, "picture", "spectrogram"),
    (30, "picture", "masking"),
    (120, "notes", ""),
    (1800, "notes", "spectrogram"),
)


class _Paints(QObject):
    count = 0

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        self.count += event.type() == QEvent.Type.Paint
        return False


def write_hour(path: Path) -> None:
    """Write an hour of scales in stereo, as on a CD."""
    phrase = voice(melody([(i / 2, i / 2 + 0.5, pitch) for i, pitch in enumerate(PHRASE)], 30))
    phrase = np.outer(soxr.resample(phrase, RATE, FILE_RATE), (1, 0.8))
    with soundfile.SoundFile(path, "w", FILE_RATE, 2, "PCM_16") as file:
        while file.frames < HOUR * FILE_RATE:
            file.write(phrase[: HOUR * FILE_RATE - file.frames])


def shown_progress(studio: StudioScreen) -> int:
    bars = studio.findChildren(QProgressBar)
    return max((bar.value() for bar in bars if bar.isVisible()), default=0)


def seconds_to_cancel(studio: StudioScreen, path: Path) -> float:
    studio.open_path(path)
    wait_until(lambda: shown_progress(studio) > 0)
    start = time.monotonic()
    studio.bench.cancel("open")
    wait_until(lambda: all(thread.name != THREAD_NAME for thread in threading.enumerate()), 0.01)
    return time.monotonic() - start


def frames_a_second(studio: StudioScreen, seconds: float, tool: str, backdrop: str) -> float:
    melogram, paints, timer = studio.melogram, _Paints(), QTimer(interval=8)
    studio.show_tool(tool)
    melogram.set_backdrop(backdrop)
    melogram.show_time(0, seconds)
    wait(1)
    melogram.viewport().installEventFilter(paints)
    timer.timeout.connect(lambda: melogram.box.translateBy(x=PAN_SHARE * seconds / 2))
    timer.start()
    start = time.monotonic()
    wait(PAN_SECONDS)
    timer.stop()
    return paints.count / (time.monotonic() - start)


def figures(studio: StudioScreen, path: Path) -> Iterator[Figure]:
    yield "seconds from Cancel until the work stops", seconds_to_cancel(studio, path), "<=", 1
    start, shown = time.monotonic(), set()
    studio.open_path(path)
    wait_until(lambda: shown.add(shown_progress(studio)) or studio.bench.subject)
    yield f"steps of progress in {time.monotonic() - start:.0f} s of opening", len(shown), ">=", 10
    for seconds, tool, backdrop in VIEWS:
        name = f"frames a second, panning {seconds} s ({tool}, {backdrop or 'no backdrop'})"
        yield name, frames_a_second(studio, seconds, tool, backdrop), ">=", 30
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
    yield "peak memory, MB", megabytes, "<=", 1000


def main() -> int:
    with singing(1), tempfile.TemporaryDirectory() as folder, running_app() as window:
        path = Path(folder, "hour.wav")
        write_hour(path)
        return report(figures(window.go("studio"), path))


if __name__ == "__main__":
    sys.exit(main())
