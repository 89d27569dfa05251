"""Simulated learners on speakers, from their first take or first start into the lesson."""

import pytest

from testing import voices
from testing.at_the_lesson import Pupil, pointings, tries
from testing.lesson_learners import HABITS, Learner
from vocaltrainer.store.lessons import lesson_record
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.guide.screen import CHECK_STEP

CONSONANT_SECONDS = 0.06
TUNE = voices.tune([57, 59, 61, 62, 64, 62, 61, 59, 57], tempo=100, id="five")


def is_offered_the_lesson_in_two_takes(room, app, learner):
    page, room.speed = app.practise(TUNE), 4
    for _ in range(2):
        notes = page.setup.exercise.notes
        pitches = learner.copied([note.pitch for note in notes])
        sung = [
            (n.onset, n.offset - CONSONANT_SECONDS, p) for n, p in zip(notes, pitches, strict=True)
        ]
        room.sing_along(voices.sing(sung), page.setup.exercise)
        app.sing_through(page)
        if page.result.summary.lesson_button.isVisible():
            page.result.summary.lesson_button.click()
            break
    room.speed = 20
    return app.window.current == "lesson"


@pytest.mark.parametrize("name", ["flat", "squeezed", "one note"])
def test_a_poor_singer_is_led_to_the_lesson_and_succeeds_there(room, app, name):
    learner = Learner(HABITS[name])
    app.start()
    assert is_offered_the_lesson_in_two_takes(room, app, learner)
    pupil = Pupil(learner, room, app.window)
    pupil.attend(lambda: len(tries(pupil.glances)) == 10)
    found, pointed = sum(tries(pupil.glances)), pointings(pupil.glances)
    print(f"{name}: found {found} of 10; {sum(pointed)} of {len(pointed)} arrows were right")
    assert found >= 7 and len(pointed) > 20 and all(pointed)
    app.window.go("history")
    (visit,) = lesson_record(app.context.store, app.context.singer.id).visits
    assert (visit.tries, visit.found) == (10, found)


def test_a_singer_an_octave_down_is_not_sent_there_and_is_right_if_they_come(room, app):
    learner = Learner(HABITS["octave down"])
    app.start()
    assert not is_offered_the_lesson_in_two_takes(room, app, learner)
    app.context.lesson_wanted.emit()
    pupil = Pupil(learner, room, app.window)
    pupil.attend(lambda: len(tries(pupil.glances)) == 2)
    assert all(tries(pupil.glances)) and not pointings(pupil.glances)


@pytest.mark.parametrize(
    ("name", "screen", "level"),
    [("flat", "lesson", "beginner"), ("octave down", "practise", "standard")],
)
def test_the_first_start_sets_the_level_and_the_first_step(room, app, home, name, screen, level):
    save_settings(home, Settings(language="en"))
    guide = app.start().screens["guide"]
    guide.show_step(CHECK_STEP - 1)
    guide.experience.answers["some"].click()
    guide.next.click()
    Pupil(Learner(HABITS[name]), room, app.window).attend(lambda: guide.three_notes.errors)
    guide.next.click()
    guide.next.click()
    app.until(lambda: app.window.current == screen)
    assert app.context.store.singer().level == level
    assert lesson_record(app.context.store, app.context.singer.id).advised == (screen == "lesson")
