from dataclasses import replace
from types import SimpleNamespace

import pytest
from pytest import approx

from testing.rough_vowels import rough_vowel
from testing.voices import sing, tune
from vocaltrainer.music.singer import VOICE_TYPES
from vocaltrainer.practice.coach.daily_plan import Coach, PlanStep
from vocaltrainer.practice.coach.workout import Workout
from vocaltrainer.store.voice_checks import voice_checks
from vocaltrainer.ui.devices.range_test import RangeTest
from vocaltrainer.ui.today import run
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.window import Window

PATIENCE_MS = 120000


@pytest.fixture
def window(room, context, qtbot):
    room.opened.append(context.live_audio)
    context.live_audio.start(context.settings)
    window = Window(context, "today")
    qtbot.addWidget(window)
    window.show()
    today = window.screens["today"]
    qtbot.waitUntil(
        lambda: bool(today.plan) and context.live_audio.state == "listening", timeout=PATIENCE_MS
    )
    return window


def test_the_plan_runs_hands_free_and_comes_back_with_a_summary(window, room, qtbot):
    today, store = window.screens["today"], window.context.store
    exercises = [
        tune([60, 62], title="First", id="first"),
        tune([64, 62], title="Second", id="second"),
    ]
    today.plan = replace(today.plan, steps=tuple(PlanStep("new", e, "Because") for e in exercises))
    today.toggle()
    assert window.current == "practise"
    page = window.screens["practise"].page

    def join_in():
        if page.performance.state == "singing":
            room.sing_along(sing(page.setup.exercise.notes), page.setup.exercise)

    page.performance.state_changed.connect(join_in)
    for count in (1, 2):
        qtbot.waitUntil(lambda count=count: len(store.takes()) == count, timeout=PATIENCE_MS)
    qtbot.waitUntil(lambda: window.current == "today", timeout=PATIENCE_MS)
    assert [take.title for take in store.takes()] == ["Second", "First"]
    assert "practice done" in today.banner.text and "2 takes" in today.banner.text


def test_coming_back_to_today_carries_on_with_the_plan(window):
    today = window.screens["today"]
    today.toggle()
    page = window.screens["practise"].page
    page.hands_free.skip.click()
    window.go("today").toggle()
    assert (window.current, page.performance.state) == ("practise", "listening")
    assert "step 2 of" in page.hands_free.caption.text()
    page.hands_free.end.click()
    assert window.go("today").start_button.accessibleName() == "Start"


def test_a_pause_does_not_use_up_the_minutes(context, monkeypatch):
    now = [0.0]
    monkeypatch.setattr(run, "time", SimpleNamespace(monotonic=lambda: now[0]))
    coach = Coach(context.store, context.library, context.singer)
    steps = tuple(PlanStep("new", tune([pitch]), "Because") for pitch in (60, 62))
    workout = Workout(coach, replace(coach.plan(5), steps=steps), lambda: now[0])
    sequence = run.PlanRun(workout, print)
    sequence.next_step(None)
    now[0] = 3600.0
    assert sequence.next_step(None).exercise == steps[1].exercise


def test_a_second_voice_check_is_compared_with_the_first(window, room, qtbot):
    today, context = window.screens["today"], window.context
    for voice, state in (((0.3, 2, 30), "first"), ((1.5, 7, 16), "tired")):
        today.check.toggle()
        room.sing(rough_vowel(147, *voice, seconds=8), at=room.now + 3)
        qtbot.waitUntil(
            lambda state=state: today.plan.condition.state == state, timeout=PATIENCE_MS
        )
        room.wait(6)
    first, second = (check.quality for check in voice_checks(context.store, context.singer.id))
    assert first.pitch == approx(50, abs=0.1) and second.jitter > 3 * first.jitter
    assert "spares the top notes" in today.check.status.text()


def test_set_my_range_leads_straight_to_the_range_test(window):
    buttons = window.screens["today"].findChildren(Button)
    next(button for button in buttons if button.text() == "Set my range").click()
    assert window.findChild(RangeTest).isVisible()


def shown_texts(widget):
    return [label.text() for label in widget.findChildren(Label) if label.isVisibleTo(widget)]


def test_an_exercise_that_comes_twice_is_listed_once(window, qtbot):
    window.context.change_singer(range=VOICE_TYPES["Alto"])
    qtbot.waitUntil(lambda: "Low leaps × 2" in shown_texts(window), timeout=PATIENCE_MS)
    assert "Low leaps" not in shown_texts(window)


def test_a_paused_plan_says_so_on_both_screens(window, qtbot):
    today = window.screens["today"]
    today.start()
    strip = window.screens["practise"].page.hands_free
    strip.pause_button.click()
    qtbot.waitUntil(lambda: strip.pause_button.text() == "Paused", timeout=PATIENCE_MS)
    window.go("today")
    count = len(today.plan.steps)
    assert f"Paused at step 1 of {count}. Press Space to go on." in shown_texts(today)
