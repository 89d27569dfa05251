"""A singer who stops, pauses, clicks about or hands over to someone else."""

from dataclasses import replace

import pytest

from testing import voices
from vocaltrainer.music.singer import Singer
from vocaltrainer.ui.practise import hands_free
from vocaltrainer.ui.sequence import Step

TUNE = voices.tune([60, 62, 64, 65], tempo=100, id="tune")
LONG = voices.tune([60, 62] * 60, id="long")


class Repeating:
    def __init__(self, exercise):
        self.exercise, self.takes = exercise, []

    def next_step(self, last):
        self.takes.append(last)
        return Step(self.exercise, "Step")

    def finish(self, completed):
        pass


@pytest.fixture
def begin(room, app, monkeypatch):
    """Start a sequence that would wait for a minute between its steps."""
    monkeypatch.setattr(hands_free, "READING_MS", 60_000)

    def begun(exercise):
        app.start()
        sequence = Repeating(exercise)
        app.context.practise_sequence(sequence)
        room.sing_along(voices.sing(exercise.notes), exercise)
        return app.window.screens["practise"].page, sequence

    return begun


def test_a_step_that_is_stopped_short_is_sung_again_and_not_held_against_the_singer(begin, app):
    page, sequence = begin(LONG)
    app.press_space()
    app.until(lambda: page.performance.run.position > 2)
    app.sing_through(page)
    app.press_space()
    assert (page.performance.state, sequence.takes) == ("singing", [None])


def test_pause_holds_a_sequence_before_a_take_and_in_one(begin, app):
    page, sequence = begin(LONG)
    page.hands_free.pause_button.click()
    assert not page.hands_free.counting_down
    app.press_space()
    app.until(page.hands_free.pause_button.isEnabled)
    page.hands_free.pause_button.click()
    assert (page.performance.state, page.hands_free.running) == ("waiting", True)
    assert sequence.takes == [None]


def test_a_sequence_waits_for_a_singer_who_listens_to_the_result(begin, app):
    page, _ = begin(TUNE)
    app.sing_through(page)
    assert page.hands_free.counting_down
    page.result.play_note(0)
    assert page.hands_free.has_result and not page.hands_free.counting_down


def test_another_singer_inherits_neither_the_plan_nor_the_result(begin, app):
    page, _ = begin(TUNE)
    app.sing_through(page)
    other = app.context.store.save_singer(Singer(name="Other"))
    app.context.change_settings(singer_id=other.id)
    assert not page.hands_free.running and not page.result.isVisible()


def test_space_stops_a_take_that_it_began_from_the_tempo_box(room, app):
    app.start()
    page = app.practise(LONG)
    page.controls.tempo.setFocus()
    app.press_space()
    assert page.performance.state == "singing"
    app.press_space()
    assert not page.controls.options.panel.isVisible()
    app.until(lambda: page.performance.state == "waiting")


def test_space_goes_on_through_the_guide_after_a_device_was_chosen(room, app):
    guide = app.start().go("guide")
    guide.microphone.choice.input.setFocus()
    app.press_space()
    app.press_space()
    assert guide.step == 2 and not guide.calibrator.measuring


def test_a_song_with_a_long_introduction_opens_on_its_first_notes(room, app):
    app.start()
    notes = tuple(note.shifted(20) for note in TUNE.notes)
    song = replace(LONG, notes=notes, accompaniment=TUNE.notes)
    frame = app.practise(song).stage.grid.frame
    assert frame.start < 20 < frame.end


def test_recording_with_no_microphone_says_so_once(room, app):
    room.devices = []
    sing = app.start("no-input").screens["sing"]
    app.press_space()
    app.until(lambda: sing.run is None)
    assert sing.banner.text and not app.window.banner.text


def test_a_hiss_is_not_shown_with_the_last_exercises_note(room, app):
    app.start()
    assert app.practise(TUNE).stage.tuner.name == "C4"
    hiss = replace(TUNE, notes=tuple(replace(note, pitched=False) for note in TUNE.notes))
    assert app.practise(hiss).stage.tuner.name == ""
