"""Putting singing into a memory faster than it could be sung."""

import threading

import numpy as np

from testing.voices import RATE
from vocaltrainer import track_pitch
from vocaltrainer.audio.devices.capture import Capture


def remember(memory, samples, rate=RATE, *, frames=None, step=1.0, resting=True):
    """Have `memory` hear `samples` from a device of their own, `step` seconds at a time."""
    frames = track_pitch(samples, rate) if frames is None else frames
    capture, block = Capture(rate, 1, threading.Event()), round(step * rate)
    for first in range(0, len(samples), block):
        piece = np.ascontiguousarray(samples[first : first + block], np.float32)
        capture.sound.write(piece)
        capture.voice.write(piece)
        memory.hear(
            capture, frames.between(first / rate - 0.025, capture.now - 0.025), resting=resting
        )
