"""Singing into the virtual microphone of `tests/rig/virtual-audio`, through real PortAudio.

Use the `rig` fixture. `rig.calibrate(listener)` returns settings with the room's true delay, and
`rig.sing_along(samples, exercise)` sings in step with the next count-in heard on the speaker.
"""

import json
import os
import subprocess
import sys
import time

import numpy as np
import pytest
import soxr

from tests import voices
from tests.rig import relay
from tests.rig.fake import wait_until
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.calibration import measure_loop
from vocaltrainer.practice.cue import cue_for
from vocaltrainer.practice.listening import Listener
from vocaltrainer.store.settings import Settings


def pactl(*arguments):
    return subprocess.run(["pactl", *arguments], check=True, capture_output=True, text=True).stdout


class VirtualRoom:
    def __init__(self, folder):
        self._folder = folder
        self._listeners = []
        self._relay = None

    def listener(self):
        listener = Listener()
        self._listeners.append(listener)
        listener.start(Settings())
        wait_until(lambda: listener.state == "listening" and not listener.connecting, 600)
        return listener

    def bleed(self, gain):
        """Let this much of the speaker reach the microphone."""
        self._order(bleed=gain)

    def calibrate(self, listener, settings=None):
        """Measure the loop and return `settings` with it. The singer then wears headphones."""
        self.bleed(0.3)
        found = measure_loop(listener)
        self.bleed(0)
        return listener.calibrated(settings or Settings(), found.delay, False, found.method)

    def sing(self, samples, rate=voices.RATE, *, after_sound=None):
        path = self._folder / "voice.npy"
        np.save(path, soxr.resample(samples, rate, relay.RATE))
        self._order(voice=str(path), after_sound=after_sound)

    def sing_along(self, samples, exercise, timing="strict", rate=voices.RATE):
        self.sing(samples, rate, after_sound=cue_for(exercise, Tuning(), timing).seconds)

    def close(self):
        for listener in self._listeners:
            listener.close()
        if self._relay:
            self._relay.communicate(timeout=30)

    def _order(self, **order):
        if self._relay is None:
            pipe = subprocess.PIPE
            command = [sys.executable, relay.__file__]
            self._relay = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
            self._order()
            time.sleep(1)  # its delay settles
        print(json.dumps(order), file=self._relay.stdin, flush=True)
        assert self._relay.stdout.readline(), "the relay has stopped"


@pytest.fixture
def rig(tmp_path):
    if "VIRTUAL_AUDIO_PID" not in os.environ or sys.platform != "linux":
        pytest.skip("needs the virtual microphone: run under tests/rig/virtual-audio")
    room = VirtualRoom(tmp_path)
    yield room
    room.close()
