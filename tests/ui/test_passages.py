from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from pytest import approx

from testing import voices
from testing.chorale import ABC, chorale
from testing.results import add_take
from tests.ui.live import PATIENCE_MS
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.cue import cue_for
from vocaltrainer.practice.take.passages import cut_out
from vocaltrainer.ui.library.part_picker import PartPicker
from vocaltrainer.ui.practise import hands_free

LEFT = Qt.MouseButton.LeftButton
SONG = voices.tune([60, 62, 64, 65, 67, 65, 64, 62] * 4, tempo=120, id="song", title="Song")


def type_in(app, text):
    for letter in text:
        QTest.keyClick(app.window.focusWidget(), letter)
    QTest.keyClick(app.window.focusWidget(), Qt.Key.Key_Return)


def drag(widget, start, end, y=30):
    QTest.mousePress(widget, LEFT, pos=QPoint(round(start), y))
    QTest.mouseMove(widget, QPoint(round(end), y))
    QTest.mouseRelease(widget, LEFT, pos=QPoint(round(end), y))


def sing_each_try(room, page, errors):
    """Sing each try with its second note so many semitones out. The cadence comes only once."""
    tries = enumerate(errors)
    page.context.change_settings(instrument="piano")  # which begins with no consonant

    def sing(step):
        number, error = next(tries, (None, 0))
        if number is not None:
            first, second, *rest = step.exercise.notes
            sound = voices.sing([first, second.transposed(error, 0), *rest])
            cue = cue_for(step.exercise, Tuning())
            lead = cue.seconds if cue.chords and not number else -cue.note.onset
            room.on_next_sound(lambda heard: room.sing(sound, voices.RATE, at=heard + lead))

    page.hands_free.step_shown.connect(sing)


def open_song(app):
    app.start()
    app.context.change_singer(level="standard")
    page = app.practise(SONG)
    app.until(lambda: page.stage.staff.ready)
    return page


def test_an_alto_loops_four_bars_of_a_chorale_in_eight_actions(room, app, qtbot, tmp_path):
    (path := tmp_path / "chorale.abc").write_text(ABC)
    window = app.start()
    app.context.change_singer(level="standard")

    window.open_paths([path])  # 1
    app.until(lambda: (picker := window.findChild(PartPicker)) and picker.isVisible())
    parts, page = window.findChild(PartPicker).parts, window.screens["practise"].page
    alto = next(n for n, row in enumerate(parts.rows) if "Alto" in row.title)
    QTest.mouseClick(
        parts.viewport(), LEFT, pos=parts.visualRect(parts.model().index(alto, 0)).center()
    )  # 2
    app.until(page.isVisible)
    window.activateWindow()
    app.until(page.hasFocus)
    type_in(app, "9-12")  # 3
    page.controls.tempo.setFocus()
    page.controls.tempo.selectAll()
    type_in(app, "60")  # 4
    mixer = page.controls.parts
    QTest.mouseClick(mixer, LEFT)  # 5
    QTest.mouseClick(mixer.faders.rows[1].mute, LEFT)  # 6
    QTest.keyClick(mixer.panel, Qt.Key.Key_Escape)  # 7
    sing_each_try(room, page, [0])
    with qtbot.waitSignal(page.performance.take_ended, timeout=PATIENCE_MS) as ended:
        QTest.mouseClick(page.loop.button, LEFT)  # 8

    run = ended.args[0]
    sung = run.take.exercise
    assert [note.pitch for note in sung.notes] == [66, 64, 62, 66, 67, 64, 62, 64, 62, 62, 62]
    assert ([bar.number for bar in sung.bars], sung.duration) == (
        ["9", "10", "11", "12"],
        approx(16),
    )
    assert [run.plan.options.mix.gain(part) for part in (1, 3, 4)] == [0, 1, 1]
    assert page.result.isVisible() and page.result.grid.grades == ["good"] * 11
    assert run.take.title.endswith("bars 9–12")
    app.until(lambda: page.place.overview.grades == [None] * 8 + ["good"] * 4)


def test_a_click_starts_at_that_bar_and_a_drag_chooses_a_passage(room, app):
    page = open_song(app)
    overview, staff, grid = page.place.overview, page.stage.staff, page.stage.grid
    drag(grid.viewport(), grid.frame.x(0.75), grid.frame.x(2.75))
    assert page.setup.passage == range(1, 6)
    QTest.mouseClick(overview, LEFT, pos=QPoint(round(overview.x_of(9.2)), 30))
    assert (page.setup.passage, page.place.field.currentText()) == (range(16, 32), "Bars 5–8")
    drag(overview, overview.x_of(5), overview.x_of(3))
    assert page.setup.passage == range(4, 12)
    QTest.mouseClick(staff, LEFT, pos=QPoint(round(staff.note_x(9)), 60))
    assert page.setup.passage == range(8, 12)
    drag(staff, staff.note_x(7), staff.note_x(13))
    assert page.setup.passage == range(7, 14)
    QTest.mouseClick(grid.viewport(), LEFT, pos=QPoint(round(grid.frame.x(2.2)), 30))
    assert page.setup.passage == range(4, 32)


def test_the_keys_move_the_passage_and_a_bar_that_is_not_there_changes_nothing(room, app):
    page = open_song(app)
    for key, modifier in ((Qt.Key.Key_Right, Qt.NoModifier), (Qt.Key.Key_Left, Qt.ShiftModifier)):
        QTest.keyClick(app.window.focusWidget(), key, modifier)
    assert page.setup.passage == range(4, 28)
    type_in(app, "40")
    app.until(lambda: page.banner.text == "There is no bar “40”. The last is 8.")
    assert (page.setup.passage, page.place.field.currentText()) == (range(4, 28), "Bars 2–7")
    QTest.keyClick(app.window.focusWidget(), Qt.Key.Key_Home)
    assert page.setup.exercise == SONG


def test_the_passage_stays_on_its_bars_in_another_key_tempo_and_part(room, app):
    app.start()
    page = app.practise(chorale(1))
    type_in(app, "7-8")
    page.controls.up.click()
    page.controls.tempo.setValue(70)
    bass = chorale(4)
    later = replace(bass, notes=bass.notes[5:])  # after a silent introduction, with fewer notes
    for setup in (page.setup, page.setup.in_part(later)):
        assert [bar.number for bar in setup.exercise.bars] == ["7", "8"]


def test_a_click_while_listening_plays_on_from_there(room, app):
    page = open_song(app)
    page.listen_button.click()
    overview = page.place.overview
    QTest.mouseClick(overview, LEFT, pos=QPoint(round(overview.x_of(15)), 30))
    assert page.performance.state == "listening"
    app.until(lambda: page.stage.grid.frame.start > 12)
    app.until(lambda: page.performance.state == "waiting")
    assert page.setup.passage == range(28, 32)


@pytest.mark.parametrize("timing", ["strict", "free"])
def test_a_passage_is_drawn_in_its_place_in_the_piece(room, app, timing):
    page = open_song(app)
    type_in(app, "4-4")
    page.controls.timing.chosen.emit(timing)
    passage = page.setup.exercise
    room.sing_along(voices.sing(passage.notes), passage, timing)
    assert app.sing_through(page).pitch_score > 95
    times, pitches = page.stage.grid.trace()
    assert times[np.isfinite(pitches)][[0, -1]] == approx([6, 8], abs=0.4)
    assert page.stage.grid.grades[:14] == [None] * 12 + ["good"] * 2


def test_one_click_loops_the_weakest_bars_until_no_note_is_wrong(room, app, monkeypatch):
    page = open_song(app)
    monkeypatch.setattr(hands_free, "READING_MS", 1500)
    assert not page.place.weakest.isVisible()
    add_take(app.context.store, SONG, 95, created=1e9)
    add_take(app.context.store, cut_out(SONG, range(17, 19)), 0, created=2e9 - 5e8, cents=200)
    app.context.takes_changed.emit()
    app.until(page.place.weakest.isVisible)
    assert page.place.overview.grades == ["good"] * 4 + ["off"] + ["good"] * 3
    page.loop.goal.setValue(40)
    sing_each_try(room, page, [2, 0])
    page.place.weakest.click()
    app.until(lambda: page.hands_free.reason.text().startswith("Nearly"))
    app.until(lambda: page.banner.text.startswith("You reached 40 on try 2."))
    assert page.result.isVisible() and page.result.result.rhythm_score > 90
    assert page.setup.passage == range(16, 24)
    app.until(lambda: not page.place.weakest.isVisible())


def test_a_tiny_exercise_has_no_overview_until_a_passage_is_chosen(room, app):
    app.start()
    page = app.practise(voices.tune([60, 62, 64, 65] * 2))
    assert not page.place.isVisible()
    type_in(app, "2")
    assert (page.place.isVisible(), page.setup.passage) == (True, range(4, 8))


def test_in_turns_only_the_passage_is_called(room, app):
    page = open_song(app)
    type_in(app, "6-6")
    page.controls.timing.chosen.emit("turns")
    app.press_space()
    run = page.performance.run
    assert [note.pitch for note in run.plan.turn.whole.notes] == [67, 65, 64, 62]
    app.until(lambda: run.calling and run.position > 1 and page.stage.grid.frame.start > 9.5)
    assert page.stage.grid.frame.start < 12
