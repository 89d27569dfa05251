"""Progress compares like with like."""

from dataclasses import replace

import numpy as np
import pytest

from testing.results import SCALE, add_take, result_of
from testing.voices import RATE, ideal_track
from vocaltrainer.practice.review.figures import load_progress
from vocaltrainer.store.history import Store
from vocaltrainer.ui.progress.contents import figures

EASY = replace(SCALE, id="easy")


@pytest.mark.parametrize(
    ("takes", "remark"),
    [
        ([(SCALE, 60), (EASY, 90)], ""),
        ([(SCALE, 60), (SCALE.at_tempo(40), 90)], ""),
        ([(EASY, 90), (EASY, 94), (SCALE, 50), (SCALE, 60)], "+7 on the same exercises"),
        ([(SCALE, 60), (SCALE, 50), (EASY, 95)], "−10 on the same exercises"),
    ],
)
def test_only_takes_of_one_exercise_at_one_tempo_are_compared(home, takes, remark):
    store = Store(home)
    for number, (exercise, overall) in enumerate(takes):
        add_take(store, exercise, overall, created=1.75e9 + number)
    assert figures(load_progress(store, store.singer()))[0].remark == remark
    store.close()


def test_a_take_at_ones_own_pace_is_not_compared_with_one_in_time(home):
    store, free = Store(home), replace(result_of(SCALE, 95), timing="free")
    add_take(store, SCALE, 50)
    store.save_take(1, SCALE, np.zeros(RATE // 10), RATE, ideal_track(SCALE.notes), free)
    assert load_progress(store, store.singer()).gain is None
    store.close()
