import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from tests.ui.scrolled import PITCHES, TIMES, colours, song
from vocaltrainer.ui.grid.scrolling import ScrollingGrid
from vocaltrainer.ui.grid.view import NoteGrid

ROUNDING = 8  # of 255, at the smoothed edge of a line


@pytest.mark.parametrize("ratio", [1, 1.5, 2])
def test_what_was_scrolled_and_mended_is_what_painting_afresh_gives(ratio):
    done = subprocess.run(
        [sys.executable, "-m", "tests.ui.scrolled"],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen", "QT_SCALE_FACTOR": str(ratio)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    assert found["ratio"] == ratio and len(found["differences"]) == 3 * 9
    assert {what: most for what, most in found["differences"].items() if most > ROUNDING} == {}


def showing(qtbot, kind):
    grid, exercise = kind(), song()
    qtbot.addWidget(grid)
    grid.resize(92 + 800, 300)
    grid.set_targets(exercise.notes, ["la"] * len(exercise.notes))
    grid.set_beats(exercise.beats())
    grid.show_pitch(56, 70)
    return grid


def test_the_scrolling_grid_looks_like_the_plain_one(qtbot):
    pictures = []
    for kind in (NoteGrid, ScrollingGrid):
        grid = showing(qtbot, kind)
        grid.show_time(3.05, 7.05)  # a whole pixel
        grid.set_grades(["good", "off", "close"] * 4)
        grid.set_current(14)
        grid.set_trace(TIMES[:440], PITCHES[:440])
        grid.set_cursor(4.4, 62)
        pictures.append(colours(grid.grab()))
    assert (np.abs(pictures[0] - pictures[1]) > 40).mean() < 0.001


def test_a_second_of_singing_paints_little_more_than_what_came_into_view(qtbot):
    widths = []

    class Watched(ScrollingGrid):
        def _paint_over_notes(self, painter, frame):
            widths.append(frame.width)

    grid = showing(qtbot, Watched)
    for frame in range(180, 241):
        now = frame / 60
        grid.show_time(now - 1.4, now + 2.6)
        grid.set_trace(TIMES[now > TIMES], PITCHES[now > TIMES])
        grid.set_current(int(now / 0.3))
        grid.set_grades(["good"] * int(now / 0.3))
        grid.grab()
    assert widths[0] > 800 and 200 < sum(widths[1:]) < 2 * 800  # of 60 times 800
