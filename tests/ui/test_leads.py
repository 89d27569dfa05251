"""Learners who miss the note, through the real window."""

import pytest

from testing import voices
from testing.learners import sung_by

TUNE = voices.tune([57, 59, 61, 62, 64, 62, 61, 59, 57], tempo=100, id="five")


def sing(room, app, page, learner, seed=0):
    exercise = page.setup.exercise
    room.sing_along(voices.sing(sung_by(learner, exercise, seed)), exercise)
    return app.sing_through(page)


@pytest.mark.parametrize(
    "learner", ["flat by the take", "flat by the note", "squeezing", "on one note"]
)
def test_a_learner_is_one_click_from_the_lesson_within_two_takes(room, app, learner):
    app.start()
    page = app.practise(TUNE)
    summary = page.result.summary
    for seed in range(2):
        sing(room, app, page, learner, seed)
        if summary.lesson_button.isVisible():
            break
    assert summary.lesson_button.isVisible() and page.sing_button.property("kind") != "primary"
    assert "cents" not in summary.advice.text() and not any(page.result.grid.grades)
    summary.lesson_button.click()
    assert app.window.current == "lesson"


def test_a_singer_an_octave_down_passes_and_is_offered_nothing(room, app):
    app.start()
    page = app.practise(TUNE)
    for seed in range(2):
        sing(room, app, page, "an octave down", seed)
        assert page.result.summary.verdict.text() == "Passed"
        assert not page.result.summary.offering


def test_a_right_tune_in_another_key_is_praised_and_moved_there(room, app):
    app.start()
    page = app.practise(TUNE)
    summary, lower = page.result.summary, voices.sing(TUNE.transposed(-4).notes)
    room.sing_along(lower, TUNE)
    app.sing_through(page)
    assert summary.verdict.text() == "The right tune, in another key"
    assert int(summary.tune.value.text()) > 95 and not summary.lesson_button.isVisible()
    summary.move_button.click()
    room.sing_along(lower, page.setup.exercise)
    assert app.sing_through(page).pitch_score > 95 and not summary.offering
    assert page.sing_button.property("kind") == "primary"
