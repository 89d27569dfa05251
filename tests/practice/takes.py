"""Running takes in tests."""

import numpy as np

from tests import voices
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.options import TakeOptions
from vocaltrainer.practice.take import TakeRun
from vocaltrainer.store.takes import Store

TUNE = voices.tune([60, 62, 64, 65], tempo=100)
SUNG = voices.sing(TUNE.notes)


def begin(listener, home, exercise=TUNE, **options):
    run = TakeRun(listener, Store(home), Singer(), exercise, TakeOptions(**options))
    run.start()
    return run


def take(listener, home, exercise=TUNE, **options):
    run = begin(listener, home, exercise, **options)
    assert run.wait(300)
    return run


def onset_error(run):
    return np.mean([abs(note.onset_error) for note in run.take.result.notes])
