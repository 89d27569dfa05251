from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from pytest import approx

from testing.voices import RATE, sing
from tests.voice.bands import TUNE, song
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.ui.library.recording_dialog import RecordingDialog
from vocaltrainer.ui.library.words_dialog import WordsDialog
from vocaltrainer.ui.studio.mending import MendingDialog

VOICE, BAND = song()
WORDS = ["one", "two", "three", "four", "five", "six"]


@pytest.fixture
def folder(tmp_path):
    write_audio(tmp_path / "Song.wav", VOICE + BAND, RATE)
    write_audio(tmp_path / "her.wav", VOICE, RATE)
    write_audio(tmp_path / "them.wav", BAND, RATE)
    return tmp_path


def shown(app, kind):
    def found():
        return next((d for d in app.window.findChildren(kind) if d.isVisible()), None)

    app.until(found)
    return found()


def ask(app, path):
    app.start().go("practise").open_path(path)
    dialog = shown(app, RecordingDialog)
    app.until(lambda: dialog.open_button.isEnabled() or dialog.problem.text())
    return dialog


def opened(app, dialog):
    page = app.window.screens["practise"].page
    dialog.open_button.click()
    app.until(page.isVisible)
    app.window.activateWindow()
    app.until(app.window.isActiveWindow)
    return page


@pytest.fixture
def page(room, app, folder):
    """The song, with words, and with a wrong second target."""
    app.start()
    pitches = [TUNE[0], TUNE[1] - 1, *TUNE[2:]]
    notes = [Note(0.5 + 0.6 * i, 1.0 + 0.6 * i, p, WORDS[i]) for i, p in enumerate(pitches)]
    teacher, backing = (Recording(str(folder / name)) for name in ("her.wav", "them.wav"))
    library = app.context.library
    exercise = Exercise("Song", tuple(notes), teacher=teacher, backing=backing)
    return app.practise(library.open(library.add(exercise)))


def test_a_song_is_recognised_separated_and_sung_along_in_time(room, app, folder):
    (folder / "Song.lrc").write_text("[00:00.40]one two three\n[00:02.30]four five six")
    dialog = ask(app, folder / "Song.wav")
    assert dialog.song.isChecked()
    app.context.change_singer(level="beginner")
    page = opened(app, dialog)
    exercise = page.setup.exercise
    assert [note.pitch for note in exercise.notes] == approx(TUNE, abs=0.3)
    assert [note.lyric for note in exercise.notes] == WORDS
    assert page.setup.timing == "strict" and page.song.isVisible()
    room.sing_along(sing(exercise.notes), exercise)
    app.press_space()
    assert page.performance.state == "singing"  # with no hearing of the whole song first
    app.until(page.result.isVisible)
    assert page.result.result.pitch_score > 90


def test_the_user_overrules_what_was_heard(room, app, folder):
    dialog = ask(app, folder / "her.wav")
    assert dialog.voice.isChecked()
    dialog.song.click()
    assert opened(app, dialog).setup.written.backing


def test_a_lone_voice_is_a_teacher_and_bad_words_cost_only_a_message(room, app, folder):
    (folder / "her.lrc").write_text("[00:99]one")
    said = []
    dialog = ask(app, folder / "her.wav")
    app.context.announced.connect(said.append)
    written = opened(app, dialog).setup.written
    assert written.teacher and not written.backing
    assert "her.lrc" in said[0] and "Line 1" in said[0]


def test_two_stems_are_taken_whichever_is_opened(room, app, folder):
    dialog = ask(app, folder / "them.wav")
    dialog.stems.click()
    assert not dialog.open_button.isEnabled()
    dialog.use_other(folder / "her.wav")
    written = opened(app, dialog).setup.written
    assert [note.pitch for note in written.notes] == approx(TUNE, abs=0.15)


def test_a_failure_is_named_and_leaves_the_choice_open(room, app, folder):
    write_audio(folder / "quiet.wav", np.zeros(RATE), RATE)
    dialog = ask(app, folder / "quiet.wav")
    dialog.song.click()
    dialog.open_button.click()
    app.until(lambda: "No singing" in dialog.problem.text() and dialog.open_button.isVisible())
    assert dialog.voice.isEnabled()
    assert all(entry.bundled for entry in app.context.library.entries())
    dialog.reject()


def test_the_slider_sets_how_loud_the_original_voice_is(app, page):
    page.song.voice.setValue(0)
    assert page.setup.options(app.context.settings).guide_volume == 0
    app.context.change_settings(guide_volume=0.7)
    assert page.song.voice.value() == 70


def test_the_staff_shows_only_where_it_is_readable(app, page):
    scale = [Note(i / 2, i / 2 + 0.45, p) for i, p in enumerate([60, 62, 64, 65, 67, 69, 71, 72])]
    plain = replace(page.setup.written, notes=tuple(scale))
    assert app.practise(plain).stage.staff.isVisible()
    assert not app.practise(plain.transposed(6)).stage.staff.isVisible()


def test_pasted_words_go_under_the_notes(app, page):
    page.song.words.click()
    dialog = shown(app, WordsDialog)
    assert dialog.text.toPlainText() == "[00:00.50] one two three four five six\n"
    dialog.text.setPlainText("Do re mi\nfa sol la")
    dialog.save.click()
    app.until(lambda: page.setup.exercise.notes[5].lyric == "la")
    assert app.context.library.open(page.setup.written.id).notes[0].lyric == "Do"


def test_targets_are_mended_on_the_grid_and_keep_their_words(qtbot, app, page):
    before = page.setup.written
    page.song.mend.click()
    dialog = shown(app, MendingDialog)
    dialog.activateWindow()
    app.until(lambda: dialog.bench.subject and dialog.melogram.hasFocus())
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Up, Qt.Key.Key_Right):
        qtbot.keyClick(dialog.melogram, key)
    qtbot.keyClick(dialog.melogram, Qt.Key.Key_Delete)
    dialog.bench.choose_note(None)
    dialog.bench.select(2.85, 4.2)
    dialog.tools.buttons["trash"].click()
    dialog.save.click()
    app.until(lambda: page.setup.written != before)
    stored = app.context.library.open(before.id)
    assert stored == page.setup.written and stored.backing == before.backing
    assert [(n.pitch, n.lyric) for n in stored.notes] == [
        (62, "one"),
        (66, "two three"),
        (64, "four"),
    ]
