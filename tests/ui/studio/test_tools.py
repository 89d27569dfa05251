import threading
from pathlib import Path

import numpy as np
import soundfile
from pytest import approx

from testing import vowel_sounds
from testing.scattered import scattered_melody
from testing.voices import RATE, ideal_track, sing
from tests.ui.studio.conftest import NOTES, User
from vocaltrainer.formats.tables.references import read_reference_notes, write_track
from vocaltrainer.ui.background import JobBar
from vocaltrainer.ui.library.finder import FindBySinging
from vocaltrainer.ui.widgets.transcript_dialog import TranscribeDialog
from vocaltrainer.voice.vowels import VOWELS


def own_exercise(context):
    (entry,) = (entry for entry in context.library.entries() if not entry.bundled)
    return context.library.open(entry.id)


def test_one_click_sets_the_grid_to_the_scale(user):
    degrees = np.random.default_rng(0).permutation(np.tile(np.arange(12), 2))
    user.open(sing([(i / 2, i / 2 + 0.4, 69.1 - d * 12 / 19) for i, d in enumerate(degrees)]))
    user.tool("scale").set_grid.click()
    lines = user.tool("picture").lines
    assert lines.kind.value == "equal"
    assert (lines.steps.value(), lines.offset.value()) == approx((19, 10), abs=1)


def test_the_step_is_marked_on_the_spectrum(user):
    user.open(sing(scattered_melody(60, count=40, scatter=1)))
    curve, mark = user.tool("scale").spectrum.getPlotItem().items
    places, strengths = curve.getData()
    assert np.exp([places[strengths.argmax()], *mark.getData()[0]]) == approx([20, 20], abs=0.1)


def test_vibrato_is_listed_for_each_note(user):
    user.open(np.concatenate([sing([(0.2, 2, 57)], vibrato=60), sing([(0.2, 2, 60)])]))
    tool = user.tool("vibrato")
    swinging, straight = tool.model.rows
    assert [float(cell) for cell in swinging[2:4]] == approx([5.5, 60], rel=0.1)
    assert straight[1:3] == ("C4", "–")
    tool.table.selectRow(1)
    assert user.bench.corrections.current == 1


def test_a_clicked_note_has_its_vowel_named(user):
    sound = vowel_sounds.vowel(130, VOWELS["i"][0], seconds=1.5, vibrato=30)
    user.open(np.pad(0.3 * sound / np.abs(sound).max(), RATE // 4))
    tool = user.tool("vowels")
    user.drag((0.7, 48), (0.7, 48))
    assert tool.name.text() == "i"


def test_the_microphone_is_charted_live_with_no_recording_open(room, app, qtbot, tmp_path):
    user = User(qtbot, app.start(), tmp_path)
    tool = user.tool("vowels")
    tool.live.setChecked(True)
    room.sing(np.tile(sing([(0, 5, 76)], tail=0), 24))
    app.until(lambda: tool.name.text() == "too high to tell")


def test_a_comparison_shows_the_level_and_flutter_of_the_other(user):
    steady = sing([(0.2, 3, 57)])
    user.open(steady)
    shaken = steady / 2 * (1 + 0.1 * np.sin(2 * np.pi * 35 * np.arange(len(steady)) / RATE))
    tool = user.tool("compare")
    tool.compare_path(user.file(shaken, "shaken.wav"))
    user.settle()
    assert tool.figures.values == {"Level of the other": "−6.0 dB"}
    assert tool.flutter.values["This one"] == "none found"
    assert tool.flutter.values["The other"].endswith("35.0 Hz")


def test_the_mouse_moves_a_note_and_its_end(user):
    user.open()
    user.tool("notes")
    user.drag((3.5, 64), (3.52, 62))
    user.drag((user.notes[2].offset - 0.01, 62), (4.3, 62))
    note = user.notes[2]
    assert (note.onset, note.offset, note.pitch) == approx((3, 4.3, 62), abs=0.06)
    user.press("Ctrl+Z", "Ctrl+Z")
    assert not user.bench.corrected


def test_the_keyboard_corrects_and_the_found_notes_are_rated(user):
    user.open()
    tool = user.tool("notes")
    user.press("Right", "M", "Right", "Up", "S", "Del", "Ctrl+Z", "Ctrl+Z", "Ctrl+Shift+Z")
    assert [note.onset for note in user.notes] == approx([0.5, 3, 3.5], abs=0.05)
    assert list(tool.figures.values.values())[:3] == ["4", "1", "1"]


def test_corrections_come_back_with_the_recording_even_if_it_is_renamed(user):
    path = user.open()
    user.tool("notes")
    user.press("Right", "Del")
    user.open(sing([(0, 1, 50)]), "other.wav")
    user.screen.open_path(path.rename(user.folder / "moved.wav"))
    user.settle()
    assert [round(note.pitch) for note in user.notes] == [60, 64]
    user.tool("notes").revert.click()
    assert len(user.notes) == 3


def test_corrected_notes_become_a_reference_an_exercise_and_sheet_music(user, context):
    user.open()
    tool = user.tool("notes")
    user.press("Right", "Up")
    tool.save_reference(user.folder / "notes.csv")
    tool.save_exercise()
    user.screen.write_down()
    user.settle()
    exercise, sheet = own_exercise(context), user.screen.findChild(TranscribeDialog)
    for notes in (read_reference_notes(user.folder / "notes.csv"), exercise.notes):
        assert [note.pitch for note in notes] == approx([58, 60, 64], abs=0.1)
    assert Path(exercise.teacher.path).is_file()
    assert [note.pitch for note in sheet.transcript.exercise.notes] == [58, 60, 64]
    sheet.close()


def test_found_notes_are_rated_against_a_file(user):
    user.open()
    (user.folder / "notes.csv").write_text("onset,offset,pitch\n0.5,2.5,57\n3,4,64\n")
    tool = user.tool("notes")
    tool.open_reference(user.folder / "notes.csv")
    user.settle()
    assert list(tool.figures.values.values())[:3] == ["4", "0", "1"]


def test_engines_are_overlaid_chosen_and_rated(user):
    user.open()
    write_track(user.folder / "octave.csv", ideal_track([(a, b, p + 12) for a, b, p in NOTES]))
    tool = user.tool("engines")
    tool.boxes["cepstrum"].click()
    tool.open_reference(user.folder / "octave.csv")
    user.settle()
    assert set(user.screen.legend.colours) == {"masking", "cepstrum", "reference"}
    assert float(tool.ratings["cepstrum"].values["Gross errors"][:-1]) > 95
    user.choose(tool.engine, "cepstrum")
    assert list(user.screen.legend.colours) == ["cepstrum", "reference"]


def test_the_kernels_options_show_for_that_engine_alone_and_are_used(user):
    user.open()
    write_track(user.folder / "truth.csv", ideal_track(NOTES))
    tool = user.tool("engines")
    fields = tool.kernels
    assert not fields.isVisible()
    user.choose(tool.engine, "kernels")
    assert user.bench.subject.engine == "kernels"
    assert (fields.weight.isVisible(), fields.degree.isVisible()) == (True, False)
    user.choose(fields.weight, "cut")
    fields.degree.setValue(2)
    tool.boxes["kernels"].click()
    tool.open_reference(user.folder / "truth.csv")
    user.settle()
    weighted = "kernels:weight=linear,cutoff=11000,degree=2"
    assert set(user.screen.legend.colours) == {weighted, "kernels", "reference"}
    assert float(tool.ratings["kernels:"].values["Gross errors"][:-1]) < 5
    fields.degree.setValue(5)
    user.bench.cancel("engine")
    user.until(lambda: fields.degree.value() == 2)
    user.choose(tool.engine, "cepstrum")
    assert not fields.isVisible()


def test_a_long_recording_is_read_again_at_its_own_rate_for_weighted_kernels(user, monkeypatch):
    for module in ("subject", "tools.engine_tool"):
        monkeypatch.setattr(f"vocaltrainer.ui.studio.{module}.FULL_RATE_SECONDS", 0.1)
    times = np.arange(22050) / 44100
    high = sum(np.sin(2 * np.pi * 1300 * n * times) for n in range(9, 14)) / 10
    soundfile.write(user.folder / "high.wav", high, 44100)
    user.bench.open_path(user.folder / "high.wav")
    user.settle()
    user.tool("engines").use_engine("kernels:weight=linear")
    user.settle()
    assert user.bench.subject.rate == RATE
    assert user.bench.subject.track.between(0.1, 0.4).f0 == approx(1300, rel=0.01)


def test_the_engine_binary_brings_its_own_note_rule(user):
    user.open(sing([(0.2, 0.8, 57.3), (1, 1.6, 60.3)]))
    tool = user.tool("engines")
    user.choose(tool.engine, "binary")
    assert [note.pitch for note in user.notes] == [57, 60]
    user.choose(tool.engine, "masking")
    assert [note.pitch for note in user.notes] == approx([57.3, 60.3], abs=0.05)


def test_a_cancelled_engine_is_not_left_ticked(user):
    user.open()
    box = user.tool("engines").boxes["mbe"]
    box.click()
    user.bench.cancel("mbe")
    user.until(lambda: not box.isChecked())


def test_a_song_is_parted_and_becomes_an_exercise_with_backing(user, context):
    path = user.open(sing(NOTES, vibrato=40))
    tool = user.tool("song")
    tool.separate(user.folder / "song.minus.wav")
    tool.make_exercise()
    user.settle()
    solo, minus = (soundfile.read(user.folder / f"song.{x}.wav")[0] for x in ("solo", "minus"))
    assert np.abs(solo + minus - soundfile.read(path)[0]).max() < 1e-3
    assert Path(own_exercise(context).backing.path).is_file()


def test_a_tune_found_by_singing_goes_to_practise(user, context):
    user.screen.find_by_singing()
    finder = user.screen.findChild(FindBySinging)
    finder.matches.chosen.emit(context.library.entries()[0].id)
    user.until(lambda: user.window.current == "practise")


def test_a_slow_measurement_shows_progress_and_is_redone_after_a_cancel(user):
    user.open()
    tool, go_on, found = user.tool("scale"), threading.Event(), []
    tool.measure("slow", lambda _: go_on.wait(60), found.append)
    user.until(lambda: any(bar.isVisible() for bar in user.screen.findChildren(JobBar)))
    user.bench.cancel("tool")
    go_on.set()
    tool.measure("slow", lambda _: "again", found.append)
    user.settle()
    assert found == ["again"]
