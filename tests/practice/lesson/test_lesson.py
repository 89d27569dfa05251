from dataclasses import replace
from itertools import groupby, pairwise
from random import Random

import pytest

from testing.lesson_learners import HABITS, Learner
from tests.practice.lesson.desk import SilentTurns, attend
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.lesson.ear import CHECK_GAPS, DRILL_GAPS, EarRound
from vocaltrainer.practice.lesson.ladder import RUNGS, STAGES, TaskMaker, moved_on
from vocaltrainer.practice.lesson.lesson import Lesson
from vocaltrainer.practice.lesson.placement import ThreeNotes, can_match, placed
from vocaltrainer.store.lessons import LessonPlace

POOR = ["flat", "squeezed", "one note"]
RIGID = replace(HABITS["one note"], speed=0.0)


def begin(habit, seed=0, **place):
    turns = SilentTurns()
    return Lesson(turns, LessonPlace(**place), random=Random(seed)), turns, Learner(habit, seed)


def said(scenes):
    return [words for words, _ in groupby(scene.words for scene in scenes)]


def rest(lesson, turns, seconds):
    for _ in range(round(10 * seconds)):
        turns.step(lesson, None)


@pytest.mark.parametrize("name", POOR)
def test_every_poor_singer_finds_seven_of_the_first_ten(name):
    for seed in range(20):
        lesson, *others = begin(HABITS[name], seed)
        attend(lesson, *others, lambda lesson=lesson: lesson.visit.tries == 10)
        assert lesson.visit.found >= 7


@pytest.mark.parametrize("name", ["accurate", "octave down"])
def test_a_good_singer_goes_through_every_stage_and_finishes(name):
    lesson, turns, learner = begin(HABITS[name])
    scenes = attend(lesson, turns, learner, lambda: lesson.scene.turn == "done")
    assert lesson.place.finished and lesson.place.ear == "fine"
    assert lesson.visit.found == lesson.visit.tries == 2 * len(RUNGS)
    asked = [scene for scene in scenes if scene.turn == "sing" and scene.targets]
    assert asked[0].targets == pytest.approx([HABITS[name].own], abs=0.1)
    assert all(a.tolerance >= b.tolerance for a, b in pairwise(asked))
    assert {len(scene.targets) for scene in asked} == {1, 2, 3, 4, 5}
    assert asked[-1].veiled and asked[-1].voice is None and not asked[-1].way


@pytest.mark.parametrize("stage", ["land", "blind"])
@pytest.mark.parametrize("name", POOR)
def test_finding_a_note_by_sliding_is_praised_but_does_not_pass_for_landing(name, stage):
    lesson, turns, learner = begin(HABITS[name], stage=stage, ear="fine")
    scenes = attend(lesson, turns, learner, lambda: lesson.visit.tries == 12)
    assert "You found it!" in said(scenes) and lesson.place.stage == stage


def test_a_lost_singer_hears_the_way_from_where_they_were_and_then_gets_an_easier_note():
    lesson, turns, learner = begin(RIGID, stage="slide")
    scenes = attend(lesson, turns, learner, lambda: lesson.visit.found == 1)
    _, first, second, third, easier = turns.sung
    assert first[1] - first[0] == pytest.approx(2)
    assert second[1] == third[1] == first[1] and second[0] == pytest.approx(RIGID.own, abs=0.6)
    assert easier == first[:1] and "Listen again" in said(scenes)


def test_someone_who_never_moves_stays_in_the_stage_and_has_their_ear_checked():
    lesson, turns, learner = begin(replace(RIGID, wobble=0.03), stage="slide")
    attend(lesson, turns, learner, lambda: lesson.place.ear == "fine" and lesson.visit.tries > 20)
    assert lesson.place.stage == "slide"
    assert abs(turns.sung[-1][-1] - RIGID.own) < 1.1


def test_a_voice_that_has_moved_is_asked_for_its_note_again():
    lesson, turns, learner = begin(RIGID)
    attend(lesson, turns, learner, lambda: turns.adopted)
    attend(lesson, turns, Learner(replace(RIGID, own=56)), lambda: lesson.visit.found)
    assert turns.adopted == 2 and turns.sung[-1] == pytest.approx([56], abs=0.4)


def test_silence_costs_nothing_and_is_not_practice():
    lesson, turns, learner = begin(HABITS["accurate"])
    attend(lesson, turns, learner, lambda: lesson.scene.words == "Listen")
    rest(lesson, turns, 600)
    assert len(turns.sung) == 2 and lesson.scene.words == "Your turn"
    assert lesson.visit.tries == 0 and lesson.visit.seconds < 15
    lesson.repeat()
    attend(lesson, turns, learner, lambda: lesson.visit.found)
    assert len(turns.sung) == 3 and lesson.visit.tries == 1


def test_a_rest_is_offered_after_five_minutes_and_only_on_a_success():
    lesson, turns, learner = begin(HABITS["squeezed"], stage="tune", ear="fine")
    lesson.seconds = 280
    scenes = attend(lesson, turns, learner, lambda: lesson.scene.turn == "done")
    assert scenes[-1].good and lesson.scene.words == "Good work" and not lesson.place.finished
    tries = lesson.visit.tries
    lesson.resume()
    attend(lesson, turns, learner, lambda: lesson.visit.tries == tries + 3, seconds=120)


def test_a_hearing_difficulty_is_drilled_at_each_visit_until_it_is_gone():
    def dull(first, second):
        return (second - first) * (1 if abs(second - first) > 2.5 else -1)

    lesson, turns, learner = begin(HABITS["accurate"], stage="land")
    scenes = attend(lesson, turns, learner, lambda: lesson.visit.tries, ear=dull)
    assert "Let us train your ear too" in said(scenes)
    assert (lesson.visit.pairs, lesson.visit.pairs_heard) == (len(CHECK_GAPS), 2)
    assert lesson.place.ear == "drilling" and DRILL_GAPS[lesson.place.ear_step] == 3
    place = lesson.place
    for ear in ("drilling", "fine"):
        lesson = Lesson(turns, place)
        attend(lesson, turns, learner, lambda lesson=lesson: lesson.visit.tries)
        place = lesson.place
        assert lesson.visit.pairs and place.ear == ear


def test_guessing_seldom_passes_the_ear_check():
    random, passes = Random(0), 0
    for _ in range(500):
        ear = EarRound(LessonPlace(), 57, random)
        while not ear.over:
            ear.answer(1 if ear.pair.second > 58 else -1)  # by the second note alone
        passes += ear.passed
    assert passes <= 12


def test_no_task_leaves_the_range_or_can_be_met_by_staying_put():
    for seed, (low, high) in enumerate([(57, 70), (50, 58), (55, 60), (57, 58), (40, 80)] * 10):
        tasks = TaskMaker(57.2, Random(seed), (low, high))
        for rung in RUNGS[2:]:
            task = tasks.task(rung)
            assert len(task.targets) == rung.notes
            assert all(low - 1 <= t <= high + 1 and abs(t - 57.2) < 7.1 for t in task.targets)
            moves = pairwise(task.targets if rung.notes > 1 else (57.2, *task.targets))
            assert all(abs(b - a) > 2 * task.tolerance for a, b in moves)


def test_misses_ease_the_step_but_never_lose_a_stage():
    for stage in STAGES:
        place = LessonPlace(stage, 1)
        for _ in range(10):
            place = moved_on(place, -2)
        assert (place.stage, place.step) == (stage, 0)


@pytest.mark.parametrize("voice", [None, VoiceRange(48, 67), VoiceRange(55, 62)])
@pytest.mark.parametrize("name", HABITS)
def test_three_notes_tell_who_needs_the_lesson(name, voice):
    for seed in range(10):
        turns = SilentTurns()
        check = ThreeNotes(turns, voice)
        attend(check, turns, Learner(HABITS[name], seed), lambda check=check: check.errors)
        assert len(turns.sung) == 3 and can_match(check.errors) == (name not in POOR)


@pytest.mark.parametrize(
    ("experience", "errors", "before", "level", "first"),
    [
        ("trained", (-4, -3, -4), "strict", "beginner", None),
        ("none", (0.1, 0, 0.2), "standard", "beginner", "five-note-scale"),
        ("some", (0.1, 3, 0.2), "beginner", "standard", "five-note-scale"),
        ("trained", (0.7, -0.8, 0.2), "standard", "beginner", "five-note-scale"),
        ("trained", (0.1, 0, 0.2), "strict", "strict", "ode-to-joy"),
        ("none", (), "standard", "beginner", "five-note-scale"),
        (None, (), "beginner", "beginner", "five-note-scale"),
    ],
)
def test_what_was_sung_outweighs_what_was_said(experience, errors, before, level, first):
    placement = placed(experience, errors, before)
    assert (placement.level, placement.exercise_id) == (level, first)
