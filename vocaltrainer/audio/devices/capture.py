"""One unbroken run of input: from the device's callback to clean mono samples."""

import threading
from typing import Any

import numpy as np

from vocaltrainer.audio.devices.clock import StreamClock
from vocaltrainer.ring import Ring

BACKLOG_SECONDS = 10  # how far the worker may fall behind before samples are lost
KEPT_SECONDS = 20
WILD_PEAK = 8.0  # a driver that is starting up can deliver values far beyond any real sound
LEAST_LOSS_SECONDS = 0.005  # Core Audio has been known to cry overflow on every block
CHANNEL_MEMORY_SECONDS = 0.5
CHANNEL_MARGIN = 4.0  # times the power, before another channel is taken for the voice's


class Capture:
    """`receive` is the device's callback, and only copies. The worker calls `drain`.

    For a driver that overflows without saying so, `holds` is the seconds in its buffer.
    """

    def __init__(
        self, rate: int, channels: int, arrived: threading.Event, *, holds: float = 0.0
    ) -> None:
        self.rate = rate
        self.channels = channels
        self.clock = StreamClock(rate)
        self.sound = Ring(KEPT_SECONDS * rate)  # mono
        self.voice = Ring(KEPT_SECONDS * rate)  # the worker's: without the speakers' echo
        self.channel: int | None = None  # None follows the loudest
        self.start = 0.0  # the input's time at the first sample
        self.losses = 0  # how often samples went missing
        self.ended = False
        self._arrived = arrived
        self._held = round(holds * rate)
        self._raw = Ring(BACKLOG_SECONDS * rate, channels)
        self._powers = np.zeros(channels)
        self._loudest = 0

    @property
    def received(self) -> int:
        return self._raw.count

    @property
    def now(self) -> float:
        """The input's time at the end of `sound`."""
        return self.start + self.sound.count / self.rate

    def index(self, seconds: float) -> int:
        """Return the position in `sound` of a time on the input's clock."""
        return round((seconds - self.start) * self.rate)

    def receive(self, block: np.ndarray, frames: int, time: Any, status: Any) -> None:
        if (self._held or (status and status.input_overflow)) and self._raw.count:
            self._make_up_for_loss(max(frames, self._held))
        self._raw.write(block)
        self.clock.tick(self._raw.count)
        if not self._arrived.is_set():  # setting takes a lock
            self._arrived.set()

    def drain(self) -> np.ndarray:
        """Return the mono samples that have arrived since the last call."""
        first, last = self.sound.count, self._raw.count
        if first and last - first > self._raw.capacity:
            self.losses += 1
        block = self._raw.read(first, last)
        if len(block) and not np.abs(block).max() < WILD_PEAK:
            block[:] = 0
        samples = block if self.channels == 1 else np.ascontiguousarray(self._voice(block))
        self.sound.write(samples)
        return samples

    def _make_up_for_loss(self, waiting: int) -> None:
        """Put silence for samples that are due but not `waiting`, so that the count is the time."""
        missing = round(self.clock.seconds() * self.rate) - self._raw.count - waiting
        if missing >= LEAST_LOSS_SECONDS * self.rate:
            self.losses += 1
            silence = min(missing, self._raw.capacity)
            self._raw.skip(silence)
            self.clock.shift((missing - silence) / self.rate)  # the computer was asleep

    def _voice(self, block: np.ndarray) -> np.ndarray:
        """Return one channel: a mix would add the others' noise, or cancel the voice."""
        if self.channel is not None and 0 <= self.channel < self.channels:
            return block[:, self.channel]
        self._powers *= np.exp(-len(block) / self.rate / CHANNEL_MEMORY_SECONDS)
        self._powers += np.einsum("ij,ij->j", block, block)
        loudest = int(self._powers.argmax())
        if self._powers[loudest] > CHANNEL_MARGIN * self._powers[self._loudest]:
            self._loudest = loudest
        return block[:, self._loudest]
