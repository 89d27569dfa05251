import time
from dataclasses import replace

import numpy as np
import pytest

from testing.results import add_take, result_of
from testing.simulated import PLANTED, TENOR, Voice, follow_the_coach
from testing.voices import tune
from vocaltrainer.music.names import LETTERS
from vocaltrainer.practice.coach.choices import trains
from vocaltrainer.practice.coach.condition import condition
from vocaltrainer.practice.coach.daily_plan import Coach, PlanStep
from vocaltrainer.practice.coach.weakness import Weakness, find_weaknesses
from vocaltrainer.practice.coach.wording import describe
from vocaltrainer.practice.coach.workout import Workout
from vocaltrainer.store.history import Store
from vocaltrainer.store.library import Library
from vocaltrainer.store.saved_take import Take
from vocaltrainer.store.statistics import SungNotes
from vocaltrainer.store.summary import sung_notes
from vocaltrainer.store.voice_checks import VoiceCheck, save_check
from vocaltrainer.voice.quality import VoiceQuality

DAY = 86400
NOW = time.time()
USUAL = VoiceQuality(pitch=57, wander=5, jitter=0.4, shimmer=3, harmonicity=24, clearance=45)
ROUGH = replace(USUAL, jitter=0.9, shimmer=6)


@pytest.fixture
def store(home):
    opened = Store(home)
    opened.save_singer(replace(opened.singer(), range=TENOR))
    yield opened
    opened.close()


def coach_of(store):
    return Coach(store, Library(store.home), store.singer(), NOW)


def sitting_of(store, *exercises, purpose="new", clock=lambda: 0):
    coach = coach_of(store)
    steps = tuple(PlanStep(purpose, exercise, "Because") for exercise in exercises)
    return Workout(coach, replace(coach.plan(10), steps=steps), clock)


def sung(step, overall=90, **errors):
    result = result_of(step.exercise, overall, **errors)
    return Take("id", 1, NOW, "", exercise=step.exercise, result=result)


def checks(*qualities):
    """One a day, ending now."""
    return [VoiceCheck(NOW + DAY * n, q) for n, q in enumerate(qualities, 1 - len(qualities))]


@pytest.mark.parametrize("fault", PLANTED)
def test_a_planted_fault_is_named_within_ten_takes_and_trained(store, fault):
    voice, is_right = PLANTED[fault]
    *_, coach = follow_the_coach(store, voice, 10)
    (weakness,) = coach.weaknesses
    assert is_right(weakness)
    remedies = [step for step in coach.plan(10).steps if step.purpose == "weakness"]
    assert remedies and all(trains(step.exercise, weakness) for step in remedies)


def test_a_singer_with_no_fault_is_told_of_none(store):
    assert [coach.weaknesses for coach in follow_the_coach(store, Voice(), 20)] == [[]] * 20


@pytest.mark.parametrize(("cents", "kinds"), [(-60, ["pitch"]), (-400, [])])
def test_takes_of_wrong_notes_show_no_habit_of_tuning(cents, kinds):
    exercise = tune([60, 62, 64, 65, 67], id="five")
    whole = result_of(exercise, 40)
    result = replace(whole, notes=tuple(replace(note, cents=cents) for note in whole.notes))
    notes = sung_notes(Take("id", 1, NOW, "", exercise=exercise, result=result))
    sung = SungNotes(np.tile(notes, 6), np.repeat(np.arange(6), len(notes)))
    assert [weakness.kind for weakness in find_weaknesses(sung)] == kinds


def test_a_fault_that_is_mended_is_dropped(store):
    for number in range(6):
        add_take(store, cents=-30, created=NOW - 100 + number)
    assert coach_of(store).weaknesses == [Weakness("pitch", 0, -30)]
    for number in range(4):
        add_take(store, created=NOW - 50 + number)
    assert coach_of(store).weaknesses == []


def test_a_fault_is_named_in_the_singers_words():
    assert (
        describe(Weakness("above", 64, -33), LETTERS)
        == "You sing flat above E4, by about 35 cents."
    )
    assert describe(Weakness("interval", 6, -40), LETTERS).startswith(
        "Rising sixths come out narrow"
    )


@pytest.mark.parametrize("minutes", [5, 10, 30])
def test_a_plan_fills_the_minutes_within_the_range(store, minutes):
    steps = coach_of(store).plan(minutes).steps
    purposes = [step.purpose for step in steps]
    assert purposes[0] == "warm-up" and purposes.count("new") == 1
    assert 0.85 * 60 * minutes <= sum(step.seconds for step in steps) <= 60 * minutes
    pitches = [n.pitch for step in steps for n in step.exercise.notes if n.pitched]
    assert TENOR.low <= min(pitches) and max(pitches) <= TENOR.high
    assert all(step.reason for step in steps)


@pytest.mark.parametrize(
    ("scores_by_days_ago", "due"),
    [
        ({0: 90}, False),
        ({1: 90}, True),
        ({3: 90, 2: 90}, False),
        ({4: 90, 3: 90}, True),
        ({0: 40}, True),
    ],
)
def test_each_pass_puts_the_next_review_further_off(store, scores_by_days_ago, due):
    for days_ago, overall in scores_by_days_ago.items():
        add_take(
            store, Library(store.home).open("major-scale"), overall, created=NOW - DAY * days_ago
        )
    reviews = [s.exercise.id for s in coach_of(store).plan(15).steps if s.purpose == "review"]
    assert reviews == ["major-scale"] * due


def test_homework_is_planned_even_when_time_is_short(store):
    homework = PlanStep("homework", tune([60] * 400, id="long"), "Set")
    assert homework in coach_of(store).plan(5, [homework]).steps


def test_a_failed_step_is_slowed_twice_and_then_left(store):
    workout = sitting_of(store, tune([55, 57], tempo=100), tune([55], tempo=70))
    step, tempos = workout.advance(), []
    while step:
        tempos.append(step.exercise.tempo)
        step = workout.advance(sung(step, 30 if len(step.exercise.notes) == 2 else 90))
    assert (tempos, workout.ending) == ([100, 80, 64, 70], "done")


def test_a_sitting_ends_when_the_time_is_up(store):
    now = [0]
    workout = sitting_of(store, tune([55]), tune([57]), clock=lambda: now[0])
    step = workout.advance()
    now[0] = 12 * 60
    assert (workout.advance(sung(step)), workout.ending) == (None, "time")


def test_a_sitting_stops_when_nobody_sings(store):
    workout = sitting_of(store, tune([55]), tune([57]))
    first, nothing = workout.advance(), Take("id", 1, NOW, "")
    assert workout.advance(nothing).exercise == first.exercise
    assert (workout.advance(nothing), workout.ending) == (None, "silence")


def test_sagging_top_notes_narrow_the_range_and_then_end_the_sitting(store):
    workout = sitting_of(store, *[tune([66, 67, 68, 69, 68, 67])] * 5)
    step, tops = workout.advance(), []
    for cents in (0, -40, 0, -40, 0):
        if step:
            tops.append(step.exercise.compass[1])
            step = workout.advance(sung(step, cents=cents))
    assert (tops, workout.ending) == ([69, 69, 66, 66], "rest")


@pytest.mark.parametrize(
    ("latest", "state"),
    [
        (replace(USUAL, jitter=0.5, harmonicity=22), "usual"),
        (replace(USUAL, jitter=1), "usual"),
        (ROUGH, "tired"),
        (replace(ROUGH, harmonicity=17), "rest"),
        (replace(ROUGH, harmonicity=17, clearance=18), "noisy"),
        (replace(ROUGH, pitch=69), "first"),
    ],
)
def test_a_check_is_judged_against_the_singers_own_baseline(latest, state):
    assert condition(checks(USUAL, USUAL, USUAL, latest), NOW).state == state


def test_a_voice_that_is_always_rough_is_at_its_usual_and_an_old_check_says_nothing():
    assert condition(checks(ROUGH, ROUGH, ROUGH), NOW).state == "usual"
    assert condition(checks(USUAL, ROUGH), NOW + DAY).state == "unknown"


def test_a_tired_voice_is_spared_its_top_notes(store):
    for check in checks(USUAL, USUAL, ROUGH):
        save_check(store, 1, check)
    steps = coach_of(store).plan(20).steps
    assert (
        max(n.pitch for step in steps for n in step.exercise.notes if n.pitched) == TENOR.high - 3
    )
