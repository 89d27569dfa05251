"""A fake room whose time can be held, for a singer who answers what the window shows."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.signal import fftconvolve

from testing.rig.fake import FakeRoom

RATE = 48000  # of both of its devices
RINGING_BLOCK = 2400  # samples; less than the room's delay


@dataclass
class SteppedRoom(FakeRoom):
    held_at: float = math.inf  # time stands still from here, so a slow machine makes no slow singer
    ringing: np.ndarray | None = None  # the response from the speakers to the microphone
    _rung: int = 0

    def _app_is_behind(self):
        return self.now >= self.held_at or super()._app_is_behind()

    def _record(self, stream, status):
        if self.played.count - self._rung >= RINGING_BLOCK:
            first, self._rung = self._rung, self.played.count
            if self.ringing is not None and (block := self.played.read(first, self._rung)).any():
                self.sing(fftconvolve(block, self.ringing), RATE, at=first / RATE + self.delay)
        for voice in [v for v in self._voices if v[0] + len(v[1]) < stream.count]:
            del self._voices[next(n for n, v in enumerate(self._voices) if v is voice)]
        super()._record(stream, status)


def ringing(seconds, gain, seed=0):
    """A room with no direct sound, which takes `seconds` to fall by 60 dB."""
    times = np.arange(round(seconds * RATE)) / RATE
    response = np.random.default_rng(seed).normal(size=len(times)) * 1000 ** (-times / seconds)
    return gain * response / np.linalg.norm(response)
