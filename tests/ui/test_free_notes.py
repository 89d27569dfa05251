"""The labels of finished notes, and a free recording in History."""

import shutil
from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from pytest import approx

from testing.results import add_take
from testing.voices import RATE, ideal_track, sing
from tests.test_released_formats import V1
from tests.ui.test_hearing_back import pitches, played
from vocaltrainer.music.key import Key
from vocaltrainer.music.names import LETTERS
from vocaltrainer.music.note import Note
from vocaltrainer.scoring.free.wording import NoteLabel
from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.grid.note_labels import NoteLabels
from vocaltrainer.ui.history.screen import HistoryScreen

SUNG = [
    *(Note(1 + n / 2, 1.45 + n / 2, p) for n, p in enumerate((62, 64, 65.4, 67, 69))),
    Note(5, 7, 57),
]


def record(context, notes=SUNG):
    return context.store.save_take(1, None, sing(notes), RATE, ideal_track(notes), key=Key.on(2))


def history(context, qtbot):
    screen = HistoryScreen(context)
    qtbot.addWidget(screen)
    screen.resize(1000, 640)
    screen.show()
    screen.activate()
    return screen


@pytest.fixture
def labels():
    random = np.random.default_rng(0)
    edges = np.cumsum(random.uniform(0.12, 0.8, 201))
    sung = map(Note, edges[:-1], edges[1:], 60 + random.integers(-4, 5, 200))
    return NoteLabels([NoteLabel(note, "соль♯4", -35, "close") for note in sung])


@pytest.mark.parametrize("seconds", [2, 8, 30, 100])
@pytest.mark.parametrize("semitones", [16, 52])
def test_labels_never_overlap(labels, seconds, semitones):
    frame = Frame(92, 900, 400, 0, seconds, 60 - semitones / 2, 60 + semitones / 2)
    boxes = [placed.box for placed in labels.placed(frame)]
    assert len(boxes) >= 3 and not any(a.intersects(b) for a, b in combinations(boxes, 2))


def test_labels_keep_their_places_while_the_grid_rolls(labels):
    frame = Frame(92, 800, 400, -7, 1, 48, 72)
    before, after = (
        {placed.label: placed.box for placed in labels.placed(frame, now)} for now in (20, 21)
    )
    moves = [after[label].center() - before[label].center() for label in before.keys() & after]
    assert len(moves) > 5 and all((m.x(), m.y()) == approx((-100, 0), abs=1e-6) for m in moves)


def test_a_free_recording_shows_its_phrases_labels_and_table(context, qtbot, until):
    scored = add_take(context.store, created=1.75e9)
    record(context)
    screen = history(context, qtbot)
    view = screen.takes.review.view
    until(lambda: view.free.phrases)
    assert [view.free.item(row).text() for row in range(view.free.count())] == [
        "0:01    D major five-note scale: 4 of 5 in tune, the third 60 cents flat",
        "0:05    A3 held for 2 s: in tune",
    ]
    assert ("mi", "−60") in [placed.lines for placed in view.grid.labels.placed(view.grid.frame)]
    context.change_singer(naming=LETTERS)
    rows = view.table.model()
    assert [rows.index(2, column).data() for column in (1, 3)] == ["F♯4", "60 cents flat"]
    view.free.setCurrentRow(1)
    assert view.grid.frame.start > 4 and view.table.currentIndex().row() == 5

    screen.takes.review.open_take(scored.id)
    until(lambda: view.result)
    assert view.free.isHidden() and not view.free.labels and view.table.model().rowCount() == 3


def test_a_note_is_heard_in_tune_and_then_as_sung_by_mouse_or_keyboard(room, app, qtbot):
    app.start()
    record(app.context)
    view = app.window.go("history").takes.review.view
    app.until(lambda: view.free.phrases)
    point = QPoint(round(view.grid.frame.x(2.2)), round(view.grid.frame.y(66)))

    def click():
        qtbot.mouseClick(view.grid.viewport(), Qt.MouseButton.LeftButton, pos=point)

    assert pitches(played(room, app, click)) == approx([66, 65.4], abs=0.15)
    qtbot.keyClick(view.table, Qt.Key.Key_Down)
    with qtbot.waitSignal(view.table.note_chosen, check_params_cb=lambda row: row == 3):
        qtbot.keyClick(view.table, Qt.Key.Key_Return)


@pytest.fixture
def old_home(home):
    shutil.copytree(V1 / "home", home)


def test_progress_takes_in_the_recordings_of_the_first_release(old_home, context, qtbot, until):
    context.change_settings(singer_id=2)
    screen = history(context, qtbot)
    screen.tabs.setCurrentIndex(1)
    until(lambda: screen.progress.progress and screen.progress.progress.by_pitch)
    assert list(screen.progress.progress.by_pitch) == [69]
