"""Relating one stream's samples to another's, through the computer's own clock."""

import math
import time

WINDOW_SECONDS = 0.4  # long enough to hold a prompt callback, short enough to follow a drift


def wall() -> float:
    return time.perf_counter()


class StreamClock:
    """When a stream's first sample was due.

    Drivers' timestamps jitter, and Windows MME has none. A callback can be late but never early,
    so the earliest of the recent ones tells the time.
    """

    def __init__(self, rate: int) -> None:
        self._rate = rate
        self._earliest = self._earlier = math.inf
        self._window_end = -math.inf

    @property
    def origin(self) -> float:
        """Infinite until the first callback."""
        return min(self._earliest, self._earlier)

    def tick(self, count: int) -> None:
        """Note that the stream has reached `count` samples."""
        now = wall()
        reading = now - count / self._rate
        if now >= self._window_end:
            self._earlier, self._earliest = self._earliest, reading
            self._window_end = now + WINDOW_SECONDS
        self._earliest = min(self._earliest, reading)

    def shift(self, seconds: float) -> None:
        self._earliest += seconds
        self._earlier += seconds

    def seconds(self) -> float:
        """Return how far the stream has come, smoothly between callbacks."""
        return max(0.0, wall() - self.origin)
