import threading
from dataclasses import replace

import numpy as np

from testing import voices
from testing.waiting import wait, wait_until
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.plan import TakeOptions, plan_take
from vocaltrainer.practice.take.run import Phase
from vocaltrainer.store.history import Store


def test_a_take_waits_for_its_backing_and_says_if_it_is_lost_later(room, home, monkeypatch):
    asked, ready = threading.Event(), threading.Event()

    def stretch(recording, seconds, rate, first, last):
        asked.set()
        ready.wait()
        if first:
            raise VocalTrainerError("slow.mp3 is gone.")
        return np.zeros(last - first, np.float32)

    monkeypatch.setattr("vocaltrainer.audio.synthesis.recorded.fitted_between", stretch)
    exercise = replace(voices.tune([60] * 8), backing=Recording("slow.mp3"))
    live_audio, plan = room.live_audio(), plan_take(exercise, TakeOptions(), Singer())
    run = ExerciseRun(live_audio, Store(home), Singer(), plan)
    run.start()
    try:
        wait_until(asked.is_set)
        wait(0.3)
        assert run.phase == Phase.PREPARING and live_audio.player.mixer.idle
        ready.set()
        wait_until(lambda: run.phase == Phase.SINGING and "slow.mp3" in " ".join(run.notices))
    finally:
        ready.set()
        run.cancel()
        run.wait()
