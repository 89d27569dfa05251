import time
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.results import add_take, result_of
from testing.voices import RATE, ideal_track, tune
from vocaltrainer.music.exercise import Recording
from vocaltrainer.practice.coach.daily_plan import Coach
from vocaltrainer.practice.review.standing import latest_marks, weakest_passage
from vocaltrainer.practice.take.cue import with_lead_in
from vocaltrainer.practice.take.passages import cut_out
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.store.history import Store, TakeFilter
from vocaltrainer.store.library import Library
from vocaltrainer.store.statistics import sung_exercises

DAY = 86400
LINE = tune([60, 62, 64, 65, 67, 65, 64, 62] * 4, tempo=100, title="Hymn")
LINE = replace(
    LINE, notes=tuple(replace(n, ends_phrase=i % 8 == 7) for i, n in enumerate(LINE.notes))
)


@pytest.fixture
def store(home):
    store = Store(home)
    yield store
    store.close()


@pytest.fixture
def hymn(home):
    library = Library(home)
    return library.open(library.add(LINE))


def sing(store, exercise, wrong=(), created=None):
    result = result_of(exercise, 95)
    notes = (
        replace(note, cents=200, pitch_score=0) if index in wrong else note
        for index, note in enumerate(result.notes)
    )
    samples, track = np.full(RATE // 4, 0.1, np.float32), ideal_track(exercise.notes)
    result = replace(result, notes=tuple(notes))
    return store.save_take(1, exercise, samples, RATE, track, result, created=created)


def wrong_notes(store, exercise):
    return [i for i, mark in enumerate(latest_marks(store, 1, exercise)) if mark and mark.cents]


def hard_bars(store, home, now):
    plan = Coach(store, Library(home), store.singer(1), now).plan(10)
    return [(s.exercise.title, "weakest" in s.reason) for s in plan.steps if s.purpose == "bars"]


def test_a_passage_is_named_by_its_piece_and_bars_and_sets_no_best_score_for_it(store, hymn):
    add_take(store, hymn, 60)
    assert add_take(store, cut_out(hymn, range(8, 16)), 99).title == "Hymn, bars 3–4"
    assert store.best_scores(1)[hymn.id] == 60


def test_each_note_has_its_latest_mark_from_the_whole_or_a_passage_in_any_key(store, hymn):
    sing(store, hymn, wrong=(2, 9, 20), created=1e9)
    sing(store, cut_out(hymn.transposed(3), range(8, 16)), wrong=(4,), created=1e9 + 60)
    assert wrong_notes(store, hymn) == [2, 12, 20]
    assert wrong_notes(store, cut_out(hymn, range(12, 24))) == [0, 8]


def test_marks_of_a_tune_that_has_since_been_rewritten_are_not_shown(store, hymn):
    sing(store, hymn, wrong=(2,))
    assert not any(latest_marks(store, 1, replace(hymn, notes=tune([60] * 32).notes)))


def test_the_weakest_passage_is_a_phrase_with_a_neighbour_if_that_is_weak_too(store, hymn):
    def weakest(*wrong):
        marks = sing(store, hymn, wrong).result.notes
        return weakest_passage(hymn, marks, LEVELS["standard"])

    assert weakest() is None
    assert weakest(1, 17, 18, 19, 25) == range(16, 24)
    assert weakest(17, 18, 25) == range(16, 32)


def test_the_coach_brings_weak_bars_back_on_later_days_and_lets_them_go(store, home, hymn):
    now, bars = time.time(), "Hymn, bars 5–6"
    sing(store, hymn, wrong=(17, 18), created=now)
    assert hard_bars(store, home, now) == []
    assert hard_bars(store, home, now + DAY * 1.1) == [(bars, True)]
    sing(store, cut_out(hymn, range(16, 24)), created=now + 2 * DAY)
    assert hard_bars(store, home, now + 2 * DAY) == []
    assert hard_bars(store, home, now + 4 * DAY) == [(bars, False)]
    sing(store, hymn, created=now + 4 * DAY)
    assert hard_bars(store, home, now + 9 * DAY) == []


def test_a_passage_is_listened_to_after_its_first_note_and_a_count_in_its_own_bar():
    passage = cut_out(tune(range(60, 72), backing=Recording("band.ogg", 1)), range(7, 12))
    led, seconds = with_lead_in(passage)
    assert seconds == approx(3)  # it begins on the fourth beat
    assert [(n.pitch, round(n.onset)) for n in led.notes[:2]] == [(67, 0), (67, 3)]
    assert led.beats()[:5] == [(0, True), (1, False), (2, False), (3, False), (4, True)]
    assert led.backing.start == approx(1 + 7 - 3)


def test_history_lists_a_passage_under_its_piece(store, hymn):
    add_take(store, cut_out(hymn, range(8, 16)))
    assert [(e.id, e.title) for e in sung_exercises(store, 1)] == [(hymn.id, "Hymn")]
    add_take(store, hymn)
    add_take(store)
    assert [e.takes for e in sung_exercises(store, 1)] == [1, 2]
    assert len(store.takes(1, TakeFilter(hymn.id, with_passages=True))) == 2
    assert len(store.takes(1, TakeFilter(hymn.id))) == 1
