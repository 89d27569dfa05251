from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from testing.results import add_take
from testing.voices import RATE, ideal_track, sing, tune
from tests.formats.scores import pitches
from tests.ui.live import PATIENCE_MS
from vocaltrainer import load_exercise
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.formats.transcription import readable
from vocaltrainer.formats.transcription.labels import syllables
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import VOICE_TYPES
from vocaltrainer.ui.library.backing import BackingDialog
from vocaltrainer.ui.library.finder import FindBySinging
from vocaltrainer.ui.library.panel import LibraryPanel
from vocaltrainer.ui.library.part_picker import PartPicker
from vocaltrainer.ui.library.shelves import GENERATOR
from vocaltrainer.ui.widgets.transcript_dialog import TranscribeDialog

FIRST_ROW = 3  # under the lesson and two headings
DUET = "X:1\nT:Duet\nL:1/4\nK:C\nV:1 name=Soprano\ncdef|\nV:2 name=Alto\nEFGA|\n"


@pytest.fixture
def panel(qtbot, context, until):
    panel = LibraryPanel(context)
    qtbot.addWidget(panel)
    panel.resize(920, 600)
    panel.show()
    until(lambda: panel.exercises.rows)
    return panel


@pytest.fixture
def chosen(qtbot, panel):
    """Do something, and return the exercise that the panel then hands on."""

    def after(action):
        with qtbot.waitSignal(panel.chosen, timeout=PATIENCE_MS) as signal:
            action()
        return signal.args[0]

    return after


def click(qtbot, rows, index):
    centre = rows.visualItemRect(rows.item(index)).center()
    qtbot.mouseClick(rows.viewport(), Qt.MouseButton.LeftButton, pos=centre)


def test_the_page_fits_a_small_window(panel):
    assert panel.minimumSizeHint().width() <= 920 and panel.minimumSizeHint().height() <= 600


def test_a_click_opens_an_exercise(qtbot, panel, chosen):
    assert chosen(lambda: click(qtbot, panel.exercises, FIRST_ROW)).id == "gentle-hum"


def test_searching_and_enter_open_the_first_match(qtbot, panel, chosen):
    qtbot.keyClicks(panel.search, "dorian mode")
    assert chosen(lambda: qtbot.keyClick(panel.search, Qt.Key.Key_Return)).id == "dorian-mode"
    qtbot.keyClicks(panel.search, "zebra")
    assert panel.pages.currentWidget() is panel.no_match


def test_the_best_score_and_the_units_progress_are_shown(context, panel, until):
    for overall in (60, 93, 71):
        add_take(context.store, context.library.open("gentle-hum"), overall)
    context.takes_changed.emit()
    until(lambda: panel.exercises.rows[FIRST_ROW].figure == "Best 93")
    assert next(row.figure for row in panel.units.rows if row.id == "breath").startswith("1/")


def test_the_generator_writes_for_the_singers_range(context, panel, chosen):
    bass = VOICE_TYPES["Bass"]
    context.change_singer(range=bass)
    panel.units.select(GENERATOR)
    low, high = chosen(panel.generator.sing.click).compass
    assert bass.low <= low < high <= bass.high


def test_one_part_is_sung_while_the_other_plays(qtbot, panel, chosen, until, tmp_path):
    (tmp_path / "duet.abc").write_text(DUET)
    panel.open_path(tmp_path / "duet.abc")
    until(lambda: panel.findChild(PartPicker))
    parts = panel.findChild(PartPicker).parts
    assert parts.currentRow() == 0
    alto = chosen(lambda: click(qtbot, parts, 1))
    assert pitches(alto) == [64, 65, 67, 69]
    assert [note.pitch for note in alto.accompaniment] == [72, 74, 76, 77]
    until(lambda: panel.exercises.rows[FIRST_ROW].id == alto.id)


def test_prose_is_refused_by_name(panel, until, tmp_path):
    (tmp_path / "letter.txt").write_text("Dear Ada, a bag of cabbage faded.")
    panel.open_path(tmp_path / "letter.txt")
    until(lambda: "letter.txt" in panel.banner.text)


@pytest.mark.parametrize("text", ["C E G -", "CE G2|", "X:1\nL:1/4\nK:C\nCE G2|"])
def test_typed_names_or_abc_are_previewed_and_saved(panel, chosen, until, text):
    editor = panel.edit()
    editor.title.setText("Triad")
    editor.text.setPlainText(text)
    until(lambda: editor.staff.ready)
    saved = chosen(editor.save.click)
    assert (saved.title, pitches(saved)) == ("Triad", [60, 64, 67])
    assert saved.notes[2].duration == pytest.approx(2 * saved.notes[0].duration)


def test_a_mistake_is_named_and_cannot_be_saved(panel, until):
    editor = panel.edit()
    editor.text.setPlainText("C D Q")
    until(lambda: "“Q”" in editor.problem.text())
    assert not editor.save.isEnabled()


def test_a_sung_phrase_becomes_an_exercise(panel, chosen, until):
    editor = panel.edit()
    editor.recorder.sung.emit(ideal_track(tune([62, 66, 69, 66, 62], tempo=80).notes))
    until(editor.save.isEnabled)
    saved = chosen(editor.save.click)
    assert (pitches(saved), saved.tempo, saved.key.signature) == ([62, 66, 69, 66, 62], 80, 2)


def test_an_edit_keeps_the_id_and_the_other_parts(context, panel, chosen, until):
    song = replace(tune([60, 62]), accompaniment=tune([48]).notes)
    song = context.library.open(context.library.add(song))
    editor = panel.edit(song)
    until(editor.save.isEnabled)
    editor.text.setPlainText("E F")
    until(editor.save.isEnabled)
    saved = chosen(editor.save.click)
    assert (saved.id, pitches(saved)) == (song.id, [64, 65])
    assert saved.accompaniment[0].duration == pytest.approx(saved.notes[0].duration)


@pytest.mark.parametrize(("text", "chords"), [('"C"E "Dm7"F', ['"C"', '"Dm7"']), ("E F", [])])
def test_an_edit_has_the_chords_of_its_text(context, panel, chosen, until, text, chords):
    song = context.library.open(context.library.add(context.library.open("ode-to-joy")))
    editor = panel.edit(song)
    until(editor.save.isEnabled)
    assert '"A7"' in editor.text.toPlainText()
    editor.text.setPlainText(text)
    until(editor.save.isEnabled)
    saved = chosen(editor.save.click)
    assert [note.lyric for note in saved.accompaniment if note.lyric] == chords


def test_a_backing_track_is_checked_and_attached(qtbot, context, panel, until, tmp_path):
    song = context.library.open(context.library.add(tune([60, 62])))
    (tmp_path / "words.wav").write_text("not sound")
    write_audio(tmp_path / "band.wav", sing(song.notes), RATE)
    dialog = BackingDialog(context, song, panel)
    dialog.use(tmp_path / "words.wav")
    dialog.save.click()
    until(lambda: "words.wav" in dialog.problem.text())
    dialog.use(tmp_path / "band.wav")
    dialog.start.setValue(0.5)
    dialog.listen.click()
    assert context.live_audio.player.playing
    with qtbot.waitSignal(context.library_changed, timeout=PATIENCE_MS):
        dialog.save.click()
    assert context.library.open(song.id).backing.start == 0.5


def test_a_phrase_in_another_key_and_tempo_finds_its_song(qtbot, context, panel, until):
    finder = FindBySinging(context, panel)
    finder.look_up(ideal_track(load_exercise("greensleeves", transpose=-7, tempo=90).notes[:12]))
    until(lambda: finder.matches.rows)
    with qtbot.waitSignal(finder.chosen) as signal:
        qtbot.keyClick(finder.matches, Qt.Key.Key_Return)
    assert signal.args == ["greensleeves"]


def test_the_recorder_hears_the_microphone_and_lets_it_go(qtbot, context, panel, until):
    context.live_audio.demonstrate(True)
    recorder = panel.find_by_singing().recorder
    until(lambda: recorder.status.text().startswith("Hearing"))
    with qtbot.waitSignal(recorder.sung) as signal:
        recorder.button.click()
    assert signal.args[0].voiced.any() and not context.live_audio.holders


def test_a_take_is_written_down_at_a_corrected_tempo(context, panel, until, tmp_path):
    track = ideal_track(tune([60, 62, 64, 60], tempo=60).notes)
    dialog = TranscribeDialog(context, track, "Take", parent=panel)
    until(dialog.save.isEnabled)
    assert dialog.tempo.value() == 60
    dialog.tempo.setValue(120)
    dialog.names.setChecked(True)
    until(dialog.save.isEnabled)
    dialog.save_as(tmp_path / "take.abc")
    until(lambda: "Saved" in dialog.banner.text)
    back = load_exercise(tmp_path / "take.abc")
    assert (back.tempo, back.notes[1].onset, back.notes[1].lyric) == (120, 1, "re")


def test_down_moves_through_the_matches_while_typing_goes_on(qtbot, panel, chosen):
    qtbot.keyClicks(panel.search, "minor")
    second = [row.id for row in panel.exercises.rows if row.id][1]
    while panel.exercises.current_id != second:
        before = panel.exercises.currentRow()
        qtbot.keyClick(panel.search, Qt.Key.Key_Down)
        assert panel.exercises.currentRow() > before
    assert chosen(lambda: qtbot.keyClick(panel.search, Qt.Key.Key_Return)).id == second


def test_a_typed_tempo_is_saved_with_no_enter(qtbot, panel, chosen, until):
    editor = panel.edit()
    editor.text.setPlainText("do re mi")
    until(editor.save.isEnabled)
    editor.tempo.selectAll()
    qtbot.keyClicks(editor.tempo, "120")
    until(editor.save.isEnabled)
    assert chosen(editor.save.click).tempo == 120


def test_listen_turns_into_stop_and_ends_with_its_dialog(room, app):
    app.start()
    editor = app.window.go("practise").library.edit()
    player = app.window.context.live_audio.player
    editor.text.setPlainText("do - - - | " * 30)
    app.until(editor.listen.isEnabled)
    editor.listen.click()
    assert editor.listen.accessibleName() == "Stop" and player.playing
    editor.accept()
    assert not player.playing


def test_a_recordings_notes_are_named_as_its_staff_writes_them():
    meant, sharpness = (65, 69, 70, 72, 70, 69, 67, 65), (0.3, 0.55, 0.3, 0.3, 0.2, 0.3, 0.55, 0.3)
    sung = [Note(i, i + 0.9, pitch + sharpness[i]) for i, pitch in enumerate(meant)]
    lesson = Exercise("After me", tuple(sung))
    assert pitches(readable(lesson)) == list(meant)
    assert syllables(lesson, Naming()) == ["F", "A", "B♭", "C", "B♭", "A", "G", "F"]
