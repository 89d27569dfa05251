"""The coach with a singer who cannot yet match a pitch."""

import time
from dataclasses import replace

import numpy as np
import pytest

from testing.learners import UNMATCHED, sung_by
from testing.simulated import TENOR
from testing.voices import RATE, ideal_track, tune
from vocaltrainer import score
from vocaltrainer.practice.coach.daily_plan import Coach, PlanStep
from vocaltrainer.practice.coach.workout import Workout
from vocaltrainer.store.history import Store
from vocaltrainer.store.lessons import LessonVisit, save_lesson
from vocaltrainer.store.library import Library

FIVE = tune([55, 57, 59, 60, 62, 60, 59, 57, 55], tempo=100, id="five")


@pytest.fixture
def store(home):
    opened = Store(home)
    opened.save_singer(replace(opened.singer(), range=TENOR))
    yield opened
    opened.close()


def save(store, exercise, notes):
    track = ideal_track(notes)
    return store.save_take(1, exercise, np.zeros(RATE // 10), RATE, track, score(exercise, track))


def sing(store, learner, takes):
    for seed in range(takes):
        save(store, FIVE, sung_by(learner, FIVE, seed))


def coach_of(store):
    return Coach(store, Library(store.home), store.singer())


def widest_jump(plan):
    tunes = ([n for n in step.exercise.notes if n.pitched] for step in plan.steps)
    held = (notes for notes in tunes if all(note.end_pitch is None for note in notes))
    return max(np.abs(np.diff([n.pitch for n in notes])).max(initial=0) for notes in held)


@pytest.mark.parametrize("learner", UNMATCHED)
def test_after_two_such_takes_the_lesson_comes_first_and_leaps_wait(store, learner):
    sing(store, learner, 2)
    plan = coach_of(store).plan(20)
    assert plan.lesson_seconds and len(plan.steps) > 5 and widest_jump(plan) <= 4
    assert plan.lesson_seconds + sum(step.seconds for step in plan.steps) <= 20 * 60


@pytest.mark.parametrize("learner", UNMATCHED)
def test_a_first_sitting_turns_to_the_lesson_after_two_takes(store, learner):
    coach = coach_of(store)
    workout = Workout(coach, coach.plan(10))
    step = workout.advance()
    for seed in range(2):
        step = workout.advance(save(store, step.exercise, sung_by(learner, step.exercise, seed)))
    assert (step, workout.ending) == (None, "lesson")


def test_a_singer_an_octave_down_gets_leaps_and_no_lesson(store):
    sing(store, "an octave down", 5)
    plan = coach_of(store).plan(20)
    assert not plan.lesson_seconds and widest_jump(plan) > 7


def test_after_todays_lesson_the_exercises_are_sung_and_only_homework_may_leap(store):
    sing(store, "on one note", 2)
    save_lesson(store, 1, visit=LessonVisit(time.time(), tries=5))
    coach, leap = coach_of(store), tune([52, 64], id="leap")
    plan = coach.plan(10)
    steps = (
        PlanStep("warm-up", FIVE, ""),
        PlanStep("new", leap, ""),
        PlanStep("homework", leap, ""),
    )
    workout = Workout(coach, replace(plan, steps=steps))
    workout.advance()
    step = workout.advance(save(store, FIVE, sung_by("on one note", FIVE)))
    assert not plan.lesson_seconds and step.purpose == "homework"


def test_a_lesson_under_way_is_planned_until_takes_show_no_need_of_it(store):
    save_lesson(store, 1, advised=True)
    assert coach_of(store).plan(10).lesson_seconds
    sing(store, "an octave down", 3)
    assert not coach_of(store).plan(10).lesson_seconds


def test_leaps_wait_until_steps_are_in_tune(store):
    for _ in range(2):
        save(store, FIVE, [n.transposed(0.4 * (-1) ** i, 0) for i, n in enumerate(FIVE.notes)])
    plan = coach_of(store).plan(20)
    assert not plan.lesson_seconds and widest_jump(plan) <= 4
    for _ in range(2):
        save(store, FIVE, FIVE.notes)
    assert widest_jump(coach_of(store).plan(20)) > 7
