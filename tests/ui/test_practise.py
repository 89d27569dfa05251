import re
from dataclasses import replace

import numpy as np
import soundfile
from pytest import approx

from testing import voices
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.singer import VOICE_TYPES
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.sequence import Step

TUNE = voices.tune([60, 62, 64, 65], tempo=100, id="tune")


def cell(page, row, column):
    return page.result.table.model().index(row, column).data()


def test_bars_colour_as_they_are_sung_and_the_result_lists_each_note(room, app):
    app.start()
    page = app.practise(TUNE)
    sung = [*TUNE.notes[:1], replace(TUNE.notes[1], pitch=61.6), *TUNE.notes[2:]]
    room.sing_along(voices.sing(sung), TUNE)
    app.sing_through(page)
    assert page.stage.grid.grades[:2] == ["good", "close"]
    assert page.result.isVisible()
    assert [cell(page, 1, column) for column in (0, 1)] == ["D4  re", "D4"]
    assert float(cell(page, 1, 2).replace("−", "-")) == approx(-40, abs=2)
    assert float(page.result.summary.pitch.value.text()) == approx(90, abs=1)


def test_a_level_changes_the_colours_and_not_the_numbers(room, app):
    app.start()
    page = app.practise(TUNE)
    room.sing_along(voices.sing([n.transposed(-0.2, 0) for n in TUNE.notes]), TUNE)
    app.sing_through(page)
    before = page.result.grid.grades, page.result.summary.pitch.value.text()
    app.context.change_singer(level="strict")
    assert (before[0], page.result.grid.grades) == (["good"] * 4, ["close"] * 4)
    assert page.result.summary.pitch.value.text() == before[1]


def test_a_take_an_octave_down_is_drawn_on_the_bars(room, app):
    app.start()
    page = app.practise(TUNE)
    room.sing_along(voices.sing(TUNE.transposed(-12).notes), TUNE)
    assert app.sing_through(page).octaves == -1
    for grid in (page.stage.grid, page.result.grid):
        assert np.nanpercentile(grid.trace()[1], 10) == approx(60, abs=0.1)


def test_a_hidden_trace_shows_only_at_the_end(room, app):
    app.start()
    page = app.practise(TUNE)
    page.controls.aids["hides_trace"].setChecked(True)
    room.sing_along(voices.sing(TUNE.notes), TUNE)
    app.sing_through(page)
    assert (len(page.stage.grid.trace()[0]), page.stage.grid.grades) == (0, [])
    assert np.isfinite(page.result.grid.trace()[1]).sum() > 200


def test_at_your_own_pace_the_cursor_waits_and_the_bars_move_to_the_singer(room, app):
    app.start()
    page = app.practise(TUNE)
    page.controls.timing.chosen.emit("free")
    slow = [(1 + 1.2 * i, 2.2 + 1.2 * i, note.pitch) for i, note in enumerate(TUNE.notes)]
    room.sing_along(voices.sing(slow), TUNE, "free")
    result = app.sing_through(page)
    assert (result.tempo, result.overall) == (approx(50, abs=2), approx(100, abs=5))
    assert np.diff([bar.onset for bar in page.result.grid.targets]) == approx([1.2] * 3, abs=0.05)


def test_tries_at_the_first_note_well_flat_keep_the_cursor_the_trace_and_the_sound(room, app):
    app.start()
    page = app.practise(TUNE)
    page.controls.timing.chosen.emit("free")
    tries = [(0.5 + 1.5 * i, 1.5 + 1.5 * i, pitch) for i, pitch in enumerate((53, 54, 53.5, 55))]
    room.sing_along(voices.sing(tries), TUNE, "free")
    app.press_space()
    app.until(lambda: page.stage.grid.frame.low < 53)
    run = page.performance.run
    app.until(lambda: run.marks.notes[0] and run.marks.notes[0].sung.offset > 5.8)
    assert run.marks.index == 0
    assert app.sing_through(page).notes[0].cents == approx(-500, abs=10)
    (take,) = app.context.store.takes(app.context.singer.id)
    assert take.duration > 5


def test_transposition_and_tempo_change_what_is_sung(room, app):
    app.start()
    page = app.practise(TUNE)
    page.controls.up.click()
    page.controls.up.click()
    page.controls.tempo.setValue(120)
    assert page.controls.key.text() == "D major"
    assert (page.stage.grid.targets[1].onset, page.stage.grid.targets[1].pitch) == (0.5, 64)


def test_an_exercise_opens_inside_a_basss_range(room, app):
    app.start()
    bass = VOICE_TYPES["Bass"]
    app.context.change_singer(range=bass)
    low, high = app.practise(TUNE).setup.exercise.compass
    assert bass.low <= low < high <= bass.high


def test_a_delay_set_by_hand_is_taken_off_the_scores(room, app):
    room.delay = 0.4
    app.start()
    page = app.practise(TUNE)
    page.controls.delay.setValue(400)
    room.sing_along(voices.sing(TUNE.notes), TUNE)
    assert app.sing_through(page).rhythm_score > 95


def test_a_dictation_is_heard_first_with_its_notes_hidden(room, app):
    app.start()
    page = app.practise(replace(TUNE, dictation=True))
    app.press_space()
    assert (page.performance.state, len(page.stage.grid.targets)) == ("listening", 0)
    app.until(lambda: page.performance.state == "singing")


def test_a_sequence_can_be_skipped_through_and_left(room, app):
    class Endless:
        steps, completed = 0, None

        def next_step(self, last):
            self.steps += 1
            return Step(TUNE.transposed(self.steps), f"Step {self.steps}")

        def finish(self, completed):
            self.completed = completed

    app.start()
    sequence = Endless()
    app.context.practise_sequence(sequence)
    strip = app.window.screens["practise"].page.hands_free
    strip.skip.click()
    assert strip.caption.text() == "Step 2"
    strip.end.click()
    assert (sequence.completed, strip.isVisible()) == (False, False)


def test_with_no_microphone_a_file_is_scored_and_a_bad_one_named(room, app, tmp_path):
    room.devices = []
    app.start("no-input")
    page = app.practise(TUNE)
    (tmp_path / "prose.wav").write_text("Dear teacher, here is my homework.")
    page.score_file(tmp_path / "prose.wav")
    app.until(lambda: "prose.wav" in page.banner.text)
    late = [note.shifted(2) for note in TUNE.notes]
    soundfile.write(tmp_path / "take.wav", voices.sing(late), voices.RATE)
    page.score_file(tmp_path / "take.wav")
    app.until(page.result.isVisible)
    assert page.result.result.overall > 95


def test_a_recording_has_no_key_so_its_notes_go_by_their_letters(room, app):
    app.start()
    page = app.practise(replace(voices.tune([62, 66, 69]), bars=()))
    assert (page.stage.tuner.name, page.stage.tuner.syllable) == ("D4", "")


def test_a_long_introduction_is_left_out_unless_there_is_something_to_hear_in_it():
    late = replace(TUNE, notes=tuple(note.shifted(30) for note in TUNE.notes))
    backed = replace(late, backing=Recording("song.ogg"))
    accompanied = replace(late, accompaniment=TUNE.notes)
    entries = [Setup.of(each, None).exercise.notes[0].onset for each in (late, backed, accompanied)]
    assert entries == [0, 30, 30]


def test_a_take_stopped_halfway_says_that_it_does_not_count(room, app):
    app.start()
    long = voices.tune([60, 62] * 40, tempo=100, id="long")
    page = app.practise(long)
    room.sing_along(voices.sing(long.notes[:4]), long)
    app.press_space()
    app.until(lambda: page.performance.run.position > 3)
    app.sing_through(page)
    summary = page.result.summary
    assert summary.verdict.text() == "Stopped at note 4 of 80"
    assert re.search(r"scored (9\d|100) for pitch.*does not count", summary.advice.text())
    assert app.context.store.best_scores(app.context.singer.id) == {}


def test_options_is_lit_while_the_trace_is_hidden_in_the_next_exercise_too(room, app):
    app.start()
    controls = app.practise(TUNE).controls
    plain = controls.options.grab().toImage()
    controls.aids["hides_trace"].setChecked(True)
    app.practise(replace(TUNE, id="other"))
    assert controls.options.grab().toImage() != plain
    controls.aids["hides_trace"].setChecked(False)
    assert controls.options.grab().toImage() == plain
