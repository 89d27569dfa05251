"""Running takes in tests."""

import numpy as np

from testing import voices
from testing.rig.fake import wait_until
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


def answer(room, live_audio, run, sing, turns=99):
    """Answer each phrase of a take in turns with `sing(plan)`, and return the plans."""
    plans = []
    while len(plans) < turns:
        wait_until(lambda: run.ended or (run.count and run.plan not in plans[-1:]), 300)
        if run.ended:
            break
        plans.append(plan := run.plan)
        capture = live_audio.capture
        zero = capture.clock.origin + run.zero - capture.start  # the room's clock is the wall's
        if (sound := sing(plan)) is not None:
            room.sing(sound, at=zero)
    return plans


def onset_error(run):
    return np.mean([abs(note.onset_error) for note in run.take.result.notes])
