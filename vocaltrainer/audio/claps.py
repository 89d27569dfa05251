"""Timing a singer's claps against the clicks that they heard in their headphones."""

from collections.abc import Sequence

import numpy as np

STEP_SECONDS = 0.002
EARLIEST, LATEST = -0.15, 0.6  # seconds after a click in which to look for its clap
STANDS_OUT = 6.0  # times the usual size of the sound: 15 dB
ONSET_SHARE = 0.3  # of the clap's peak
AGREE_SECONDS = 0.06  # people clap within about this of their own mean
AGREEING_SHARE = 0.7


def clap_delay(samples: np.ndarray, rate: int, clicks: Sequence[float]) -> float | None:
    """Return how long after the `clicks` (seconds) the claps came, if they kept time."""
    step = round(STEP_SECONDS * rate)
    edges = np.diff(samples)  # favours a clap's highs over hum and voices
    envelope = np.sqrt((edges[: len(edges) // step * step].reshape(-1, step) ** 2).mean(axis=1))
    times = np.arange(len(envelope)) * step / rate
    usual, delays = np.median(envelope), []
    for click in clicks:
        first, last = np.searchsorted(times, (click + EARLIEST, click + LATEST))
        near = envelope[first:last]
        if len(near) and near.max() > STANDS_OUT * usual:
            delays.append(times[first + np.argmax(near >= ONSET_SHARE * near.max())] - click)
    middle = np.median(delays) if delays else 0.0
    agreeing = [delay for delay in delays if abs(delay - middle) <= AGREE_SECONDS]
    if len(agreeing) < AGREEING_SHARE * len(clicks):
        return None
    return max(0.0, float(np.mean(agreeing)))
