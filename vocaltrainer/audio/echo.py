"""Timing the app's own sound in what the microphone heard."""

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.audio.synthesis.parts import resampled
from vocaltrainer.pitch.echo.finding import likeness
from vocaltrainer.pitch.framing import RATE

EARLIEST, LATEST = -0.1, 1.0  # seconds of delay to look in


def echo_delay(played: np.ndarray, heard: np.ndarray) -> float | None:
    """Return by how many seconds `heard` holds `played`. They start together, at `RATE`."""
    if not (played.any() and heard.any()):
        return None
    early, late = round(-EARLIEST * RATE), round(LATEST * RATE)
    around = np.zeros(late + len(heard) + early, np.float32)
    around[late:][: len(played)] = played[: len(heard) + early]
    like = likeness(heard.astype(np.float32), around)
    return (like.lag_near(like.first_arrival) - early) / RATE if like.clear else None


def input_time(capture: Capture, mixer: Mixer, sample: int) -> float:
    """Return the input's time at which the output was handed `sample`."""
    return capture.start + mixer.clock.origin + sample / mixer.rate - capture.clock.origin


def recent_delay(capture: Capture, mixer: Mixer, seconds: float) -> float | None:
    """Return the delay of the echo of what was played in the last `seconds` of input."""
    if not (capture.received and mixer.sound.count):
        return None
    end = capture.now
    start = end - seconds
    first = round((start - input_time(capture, mixer, 0)) * mixer.rate)
    played = mixer.sound.read(first, first + round(seconds * mixer.rate))
    heard = capture.sound.read(capture.index(start), capture.index(end))
    return echo_delay(resampled(played, mixer.rate, RATE), resampled(heard, capture.rate, RATE))
