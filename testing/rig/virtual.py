"""Singing into the virtual microphone of `testing/rig/virtual-audio`, through real PortAudio.

Use the `rig` fixture. `rig.calibrate(live_audio)` returns settings with the room's true delay, and
`rig.sing_along(samples, exercise)` sings in step with the next count-in heard on the speaker.
"""

import ctypes
import json
import subprocess
import sys
import time

import numpy as np
import soxr

from testing import voices
from testing.rig import relay
from testing.rig.fake import wait_until
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.live.calibration import measure_loop
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.cue import cue_for
from vocaltrainer.store.settings import Settings


def pactl(*arguments):
    return subprocess.run(["pactl", *arguments], check=True, capture_output=True, text=True).stdout


def hold_the_gil():
    """For three seconds, keep other threads waiting 40 ms at a time, as a busy window does."""
    for _ in range(40):
        ctypes.PyDLL(None).usleep(40_000)
        time.sleep(0.03)


class VirtualRoom:
    def __init__(self, folder):
        self._folder = folder
        self._opened = []
        self._relay = None

    def live_audio(self):
        live_audio = LiveAudio()
        self._opened.append(live_audio)
        live_audio.start(Settings())
        wait_until(lambda: live_audio.state == "listening" and not live_audio.connecting, 600)
        return live_audio

    def bleed(self, gain):
        """Let this much of the speaker reach the microphone."""
        self._order(bleed=gain)

    def calibrate(self, live_audio, settings=None):
        """Measure the loop and return `settings` with it. The singer then wears headphones."""
        self.bleed(0.3)
        found = measure_loop(live_audio)
        self.bleed(0)
        return live_audio.calibrated(settings or Settings(), found.delay, False, found.method)

    def sing(self, samples, rate=voices.RATE, *, after_sound=None):
        path = self._folder / "voice.npy"
        np.save(path, soxr.resample(samples, rate, relay.RATE))
        self._order(voice=str(path), after_sound=after_sound)

    def sing_along(self, samples, exercise, timing="strict", rate=voices.RATE):
        self.sing(samples, rate, after_sound=cue_for(exercise, Tuning(), timing).seconds)

    def close(self):
        for live_audio in self._opened:
            live_audio.close()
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
