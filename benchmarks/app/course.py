"""How fast exercises open, staff included: `python -m benchmarks.app.course`.

Each bundled exercise is chosen in the library of the real window, for a tenor, and timed until its
staff has been painted. Then a ten-minute song is opened and followed from note to note.
"""

import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QApplication

from benchmarks.report import Figure, report
from vocaltrainer.formats.score.course import course
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import VOICE_TYPES
from vocaltrainer.music.time import even_bars
from vocaltrainer.ui.background import wait_for_jobs
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.screen import PractiseScreen
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.window import Window

SONG_SECONDS = 600
PATIENCE_SECONDS = 60
FRAME_MS = 1000 / 60


def wait(condition: Callable[[], object]) -> float:
    """Run the UI until `condition` holds, and return its longest stall in milliseconds."""
    start = last = time.perf_counter()
    longest = 0.0
    while not condition():
        QApplication.processEvents()
        time.sleep(0.001)
        now = time.perf_counter()
        longest, last = max(longest, now - last), now
        if now - start > PATIENCE_SECONDS:
            raise TimeoutError("the window did not answer")
    return 1000 * longest


def opening(screen: PractiseScreen, staff: StaffView) -> list[Figure]:
    engraved: list[None] = []
    staff.engraved.connect(lambda: engraved.append(None))
    times = {}
    for exercise_id in (each for unit in course() for each in unit.exercises):
        screen.show_library()
        staff.set_exercise(None)
        wait_for_jobs(PATIENCE_SECONDS)
        QApplication.processEvents()
        engraved.clear()
        hidden = screen.context.library.open(exercise_id).dictation
        start = time.perf_counter()
        screen.library.choose(exercise_id)
        wait(lambda hidden=hidden: screen.page.isVisible() and (engraved or hidden))
        screen.repaint()
        times[exercise_id] = 1000 * (time.perf_counter() - start)
    slowest = max(times, key=times.__getitem__)
    return [
        ("median exercise opens, ms", float(np.median(list(times.values()))), "<=", 150),
        (f"slowest exercise opens ({slowest}), ms", times[slowest], "<=", 150),
    ]


def long_song(verse: Exercise) -> Exercise:
    verses = round(SONG_SECONDS / verse.duration)
    notes = tuple(n.shifted(i * verse.duration) for i in range(verses) for n in verse.notes)
    length = verse.tempos.quarters(verses * verse.duration)
    return replace(verse, notes=notes, bars=even_bars(length, verse.meter, verse.key))


def following(staff: StaffView, song: Exercise) -> list[Figure]:
    staff.set_exercise(song)
    stall = wait(lambda: staff.ready)
    frames = []
    for index in range(len(song.notes)):
        start = time.perf_counter()
        staff.set_current(index)
        staff.set_grades(["good"] * index)
        staff.repaint()
        frames.append(1000 * (time.perf_counter() - start))
    return [
        ("longest stall while a ten-minute song is engraved, ms", stall, "<=", 100),
        (
            "staff frame at a new note, 99th percentile, ms",
            np.percentile(frames, 99),
            "<=",
            FRAME_MS,
        ),
    ]


def main() -> int:
    application = QApplication([])
    with tempfile.TemporaryDirectory() as home:
        context = Context(Path(home))
        context.change_singer(range=VOICE_TYPES["Tenor"])
        window = Window(context, "practise")
        window.show()
        screen = window.screens["practise"]
        wait(lambda: screen.library.exercises.rows)
        staff = screen.page.stage.staff
        figures = opening(screen, staff)
        figures += following(staff, long_song(context.library.open("twinkle-twinkle")))
        window.close()
        context.close()
    application.quit()
    return report(figures)


if __name__ == "__main__":
    sys.exit(main())
