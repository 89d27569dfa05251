"""Running takes in tests."""

import numpy as np

from testing import voices
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.free_recording import FreeRecording
from vocaltrainer.practice.take.plan import TakeOptions, plan_take
from vocaltrainer.store.history import Store

TUNE = voices.tune([60, 62, 64, 65], tempo=100)
SUNG = voices.sing(TUNE.notes)


def begin(live_audio, home, exercise=TUNE, **options):
    owners = (live_audio, Store(home), Singer())
    if exercise:
        run = ExerciseRun(*owners, plan_take(exercise, TakeOptions(**options), Singer()))
    else:
        run = FreeRecording(*owners)
    run.start()
    return run


def take(live_audio, home, exercise=TUNE, **options):
    run = begin(live_audio, home, exercise, **options)
    assert run.wait(300)
    return run


def onset_error(run):
    return np.mean([abs(note.onset_error) for note in run.take.result.notes])
