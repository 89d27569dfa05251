"""Learners who miss the note, through the real window."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer

from testing import voices
from testing.learners import sung_by
from vocaltrainer.practice.coach.daily_plan import PlanStep
from vocaltrainer.ui.practise import hands_free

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


def watch(page):
    """Gather what the tuner says in each frame of a take."""
    stage, seen = page.stage, []

    def look():
        if page.performance.run and page.performance.run.position > 0:
            seen.append((stage.tuner.way, stage.tuner.cents, stage.tuner.sung_name))

    timer = QTimer(page, interval=20)
    timer.timeout.connect(look)
    page.performance.take_ended.connect(timer.stop)
    timer.start()
    return seen


def test_a_voice_that_stays_far_under_a_climbing_tune_is_only_ever_sent_higher(room, app):
    app.start()
    page = app.practise(TUNE)
    seen = watch(page)
    room.sing_along(voices.sing([(n.onset, n.offset - 0.06, 50) for n in TUNE.notes]), TUNE)
    app.sing_through(page)
    assert {said for said in seen if said[0]} == {(1, None, "D3")}
    assert all(cents is None for _, cents, _ in seen)
    assert "off" not in page.stage.grid.grades
    assert page.stage.grid.frame.low < 50 and page.stage.grid.frame.high > 64
    assert page.result.table.model().index(0, 2).data() == "7 semitones low"


@pytest.mark.parametrize(("semitones", "any_key"), [(-12, False), (-4, True)])
def test_a_singer_in_an_octave_or_key_that_is_allowed_sees_no_arrow(room, app, semitones, any_key):
    app.start()
    page = app.practise(TUNE)
    page.controls.aids["any_key"].setChecked(any_key)
    seen = watch(page)
    room.sing_along(voices.sing(TUNE.transposed(semitones).notes), TUNE)
    app.sing_through(page)
    assert not any(way for way, _, _ in seen) and any(cents == 0 for _, cents, _ in seen)


def test_today_plays_a_new_exercise_first_and_turns_to_the_lesson(room, app, monkeypatch):
    monkeypatch.setattr(hands_free, "READING_MS", 100)
    app.start()
    today, page = app.window.go("today"), app.window.go("practise").page
    app.window.go("today")
    app.until(today.start_button.isEnabled)
    today.plan = replace(today.plan, steps=(PlanStep("new", TUNE, "Because"),))
    states = []

    def join_in():
        states.append(page.performance.state)
        if states[-1] == "singing":
            exercise = page.setup.exercise
            room.sing_along(voices.sing(sung_by("on one note", exercise)), exercise)

    page.performance.state_changed.connect(join_in)
    today.toggle()
    app.until(lambda: app.window.current == "lesson")
    assert [state for state in states if state != "waiting"] == ["listening", "singing", "singing"]
    app.window.go("today")
    app.until(lambda: today.start_button.isEnabled() and today.plan.lesson_seconds)
    assert "Find the note" in today.findings.text()
    today.toggle()
    assert app.window.current == "lesson"
