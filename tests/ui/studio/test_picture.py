import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QImage, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from pytest import approx

from testing.results import add_take
from testing.voices import RATE, sing
from tests.ui.studio.conftest import NOTES, User
from vocaltrainer.music.note import Note
from vocaltrainer.practice.live.partials import picture_pitches
from vocaltrainer.ui.studio.behind import picture_of
from vocaltrainer.ui.studio.screen import TOOLS


def test_a_bad_file_is_named_and_the_open_recording_stays(user):
    user.open()
    (user.folder / "bad.wav").write_text("not sound")
    user.screen.open_path(user.folder / "bad.wav")
    user.settle()
    assert "bad.wav" in user.bench.banner.text
    assert user.screen.title.text() == "song"


def test_opening_can_be_cancelled(user):
    user.screen.open_path(user.file(sing(NOTES)))
    user.bench.cancel("open")
    user.settle()
    assert user.bench.subject is None


def test_a_past_take_opens_with_its_stored_track(user, context):
    take = add_take(context.store)
    context.open_in_studio(take.id)
    user.settle()
    assert [round(note.pitch) for note in user.notes] == [n.pitch for n in take.exercise.notes]


@pytest.mark.parametrize("seconds", [0.005, 2])
def test_every_tool_bears_silence_and_fits_a_small_window(user, seconds):
    user.open(np.zeros(round(seconds * RATE)))
    assert "No singing" in user.bench.banner.text
    for name in TOOLS:
        user.tool(name)
        user.window.grab()
    size = user.window.minimumSizeHint()
    assert size.width() <= 1024 and size.height() <= 640


def test_dragging_selects_and_measures_a_glide(user):
    user.open(sing([Note(0.5, 2.5, 57, end_pitch=63)]))
    user.drag((1, 60), (2, 60))
    values = user.tool("picture").figures.values
    assert values["Mean pitch"].startswith("C4")
    assert float(values["Glide rate"].split()[0]) == approx(300, abs=10)


def test_the_keyboard_selects_too(user):
    user.open()
    user.press(*["Shift+Right"] * 5)
    assert user.bench.selection == approx((0, 0.45))
    user.press("Esc")
    assert user.bench.selection is None


def test_the_wheel_zooms_about_the_pointer_and_the_overview_pans(user):
    user.open()
    place = QPointF(user.point(3, 60))
    rest = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase)
    turn = QWheelEvent(place, place, QPoint(), QPoint(0, 120), *rest, False)
    QApplication.sendEvent(user.melogram.viewport(), turn)
    assert user.melogram.box.viewRange()[0] == approx([1, 4], abs=0.02)
    user.drag((3, 60), (2.75, 60), Qt.MouseButton.RightButton)
    assert user.melogram.box.viewRange()[0] == approx([1.25, 4.25], abs=0.03)
    QTest.mouseClick(user.screen.overview, Qt.MouseButton.LeftButton, pos=QPoint(2, 10))
    assert user.melogram.box.viewRange()[0] == approx([0, 3], abs=0.02)


def test_space_plays_the_selection_to_its_end(room, app, qtbot, tmp_path):
    user = User(qtbot, app.start(), tmp_path)
    user.open()
    user.bench.select(1, 4)
    app.press_space()
    assert user.screen.transport.playing
    app.until(lambda: not user.screen.transport.playing)
    assert user.bench.selection == (1, 4)
    assert not user.bench.banner.text


@pytest.mark.parametrize("kind", ["spectrogram", "masking"])
@pytest.mark.parametrize("seconds", [4, 300])
def test_the_backdrop_is_strongest_at_the_tone_at_any_zoom(kind, seconds):
    times = np.arange(seconds * RATE) / RATE
    samples = 0.3 * np.sin(2 * np.pi * np.where(times < seconds / 2, 220, 440) * times)
    picture = picture_of(kind, samples.astype(np.float32), RATE, (0, seconds), lambda _: None)
    columns = picture[[round(share * len(picture)) for share in (0.48, 0.52)]]
    assert picture_pitches(kind)[columns.argmax(axis=1)] == approx([57, 69], abs=0.5)


def test_the_backdrop_follows_the_view(user):
    user.open()
    user.choose(user.tool("picture").backdrop, "spectrogram")
    backdrop = user.melogram.behind.backdrop
    user.melogram.show_time(2, 3)
    user.until(lambda: backdrop.mapRectToParent(backdrop.boundingRect()).left() == approx(1.75))


def test_the_grid_takes_equal_steps_overtones_and_scala(user):
    user.open()
    lines = user.tool("picture").lines
    user.choose(lines.kind, "equal")
    lines.steps.setValue(5)
    lines.offset.setValue(20)
    assert [line.pitch for line in user.bench.grid.lines(69, 72)] == approx([69.2, 71.6])
    user.choose(lines.kind, "overtones")
    assert [line.pitch for line in user.bench.grid.lines(40, 60)] == approx([45, 57])
    (user.folder / "fifth.scl").write_text("Fifths\n2\n3/2\n2/1\n")
    lines.open_scala(user.folder / "fifth.scl")
    user.settle()
    assert [line.pitch for line in user.bench.grid.lines(59, 70)] == approx([60, 67.02], abs=0.01)


def test_the_picture_is_saved_as_seen_and_for_print(user):
    user.open()
    for name in ("seen.png", "print.pdf"):
        user.tool("picture").export(user.folder / name)
        user.settle()
    assert QImage(str(user.folder / "seen.png")).width() >= user.melogram.width()
    assert (user.folder / "print.pdf").read_bytes().startswith(b"%PDF")
