"""Sounds laid out in time, and the output callback that adds them up.

Two channels are added up as their mean, `mix`, and as `side`: what the right has more than the
mean, and the left less. So a sound in the centre costs no more than in mono, and mono is `mix`.
"""

import math
import threading
import weakref
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from time import perf_counter, sleep
from typing import Any

import numpy as np

from vocaltrainer.audio.devices.clock import WINDOW_SECONDS, StreamClock
from vocaltrainer.ring import Ring

PIECE = 480  # samples: numpy keeps the GIL for up to 500, so the callback queues for it only once
FADE_SECONDS = 0.02  # for a change of volume or a stop, which would otherwise pop
HEAD_START_SECONDS = 0.4  # of a growing part, made before it can be played
LEAD_SECONDS = 3.0  # once it is this far ahead of the ear, ...
BREATHER = 3.0  # ... its thread rests this many times as long as it works
KEPT_SECONDS = 10
UNPLUGGED_RATE = 48000


class Part:
    """Sounds at given times, under one volume and pan that may be changed while they play.

    A sound is mono, or stereo with the shape (samples, 2).
    """

    def __init__(
        self,
        sounds: Iterable[tuple[float, np.ndarray]],
        rate: int,
        volume: float = 1.0,
        *,
        fades_in: bool = False,
    ) -> None:
        self.volume = volume
        self.pan = 0.0  # from -1, in the left ear alone, to 1; its power stays the same
        placed = [(round(seconds * rate), samples) for seconds, samples in sounds]
        self._sounds = sorted(placed, key=lambda sound: sound[0])
        self._starts = [start for start, _ in self._sounds]
        self._longest = max((len(samples) for _, samples in placed), default=0)
        self.length = max((start + len(samples) for start, samples in placed), default=0)
        self._fade_step = 1 / (FADE_SECONDS * rate)
        self._gain = 0.0 if fades_in else None
        self._pan: float | None = None
        self._steady = (0.0, 0.0, 0.0)

    @property
    def silent(self) -> bool:
        return not self._gain

    def add_to(
        self, mix: np.ndarray, first: int, *, muted: bool = False, side: np.ndarray | None = None
    ) -> None:
        """Add to `mix`, and to any `side`, what sounds from sample `first` on."""
        wanted = 0.0 if muted else self.volume
        if wanted != self._gain or self.pan != self._pan:
            centre, aside, width = self._glide(wanted, len(mix))
        elif wanted:
            centre, aside, width = self._steady
        else:
            return
        panned = isinstance(aside, np.ndarray) or aside != 0
        last = first + len(mix)
        begun = bisect_left(self._starts, first - self._longest)
        for start, samples in self._sounds[begun : bisect_left(self._starts, last)]:
            low, high = max(first, start), min(last, start + len(samples))
            if low < high:
                within = slice(low - first, high - first)
                piece = samples[low - start : high - start]
                if piece.ndim > 1:
                    left, right = piece[:, 0], piece[:, 1]
                    piece = (left + right) / 2
                    if side is not None:
                        _add(side, right - piece, width, within)
                _add(mix, piece, centre, within)
                if side is not None and panned:
                    _add(side, piece, aside, within)

    def _glide(self, volume: float, count: int) -> list[float | np.ndarray]:
        """Move towards `volume` and the pan, and return the `_gains` along `count` samples."""
        most = self._fade_step * count
        before, self._gain = _step(self._gain, volume, most)
        was, self._pan = _step(self._pan, self.pan, most)
        self._steady = _gains(self._gain, self._pan)
        pairs = zip(_gains(before, was), self._steady, strict=True)
        return [_ramp(old, new, count) for old, new in pairs]


def _step(now: float | None, wanted: float, most: float) -> tuple[float, float]:
    """Return a value before and after a step towards `wanted`. With none yet, it is there."""
    before = wanted if now is None else now
    return before, min(max(wanted, before - most), before + most)


def _gains(volume: float, pan: float) -> tuple[float, float, float]:
    """Return how much of a sound's mean goes to the mix and to the side, and of its own side."""
    angle = pan * math.pi / 4
    return volume * math.cos(angle), volume * math.sin(angle), volume * (1 - abs(pan))


def _ramp(before: float, after: float, count: int) -> float | np.ndarray:
    return after if before == after else np.linspace(before, after, count)


def _add(total: np.ndarray, piece: np.ndarray, gain: float | np.ndarray, within: slice) -> None:
    total[within] += piece * (gain[within] if isinstance(gain, np.ndarray) else gain)


def _clipped(samples: np.ndarray) -> np.ndarray:
    np.minimum(np.maximum(samples, -1, out=samples), 1, out=samples)
    return samples


class GrowingPart(Part):
    """A part that can be played at once: a thread makes its sounds, far ahead of the ear.

    `sounds` come in order of time, and are over by `seconds`. The thread ends with the last of
    them, or when the part is dropped.
    """

    def __init__(
        self,
        sounds: Iterator[tuple[float, np.ndarray]],
        seconds: float,
        rate: int,
        volume: float = 1.0,
    ) -> None:
        super().__init__((), rate, volume)
        self.length = round(seconds * rate)
        self._coming, self._rate, self._making = sounds, rate, threading.Lock()
        self._made = -math.inf  # every sound that starts before this sample is in place
        self._played, self._begun = 0, threading.Event()
        self._make_next()
        self._make_until(self._made + HEAD_START_SECONDS * rate)
        if self._made < math.inf:
            given = weakref.ref(self), self._begun
            threading.Thread(target=self._grow, args=given, name="vocaltrainer-part").start()

    def add_to(
        self, mix: np.ndarray, first: int, *, muted: bool = False, side: np.ndarray | None = None
    ) -> None:
        self._played = first
        if not self._begun.is_set():
            self._begun.set()
        self._make_until(first + len(mix))  # only a reader far faster than the ear has to
        super().add_to(mix, first, muted=muted, side=side)

    @staticmethod
    def _grow(alive: "weakref.ref[GrowingPart]", begun: threading.Event) -> None:
        begun.wait(HEAD_START_SECONDS)  # so as not to slow the making of the other parts
        while threading.main_thread().is_alive() and (part := alive()) and part._made < math.inf:
            started = perf_counter()
            part._make_next()
            ahead = part._made - part._played > LEAD_SECONDS * part._rate
            del part
            if ahead:
                sleep(BREATHER * (perf_counter() - started))

    def _make_until(self, sample: float) -> None:
        while self._made < sample:
            self._make_next()

    def _make_next(self) -> None:
        with self._making:
            sound = next(self._coming, None)
            if sound is None:
                self._made = math.inf
                return
            start, samples = round(sound[0] * self._rate), sound[1]
            self._longest = max(self._longest, len(samples))
            self._sounds.append((start, samples))
            self._starts.append(start)
            self._made = start


class Playback:
    """Parts that start together: once, or over and over every `period` samples.

    They are played from their sample `start`, which is negative for a lead-in.
    """

    def __init__(self, parts: Sequence[Part], *, period: int | None = None, start: int = 0) -> None:
        self.parts = tuple(parts)
        self.first: int | None = None  # the output's sample at which it began
        self.muted = False
        self.stopped = False
        self.finished = False
        self.length = max((part.length for part in parts), default=0) - start
        self._period, self._start = period, start

    def mixed(self, count: int | None = None) -> np.ndarray:
        """Return the whole sound, or `count` samples of it, in place of playing it."""
        mix = np.zeros(max(0, self.length) if count is None else count, np.float32)
        for part in self.parts:
            part.add_to(mix, self._start)
        return mix

    def add_to(self, mix: np.ndarray, position: int, side: np.ndarray | None = None) -> None:
        if self.first is None:
            self.first = position
        offset = position - self.first
        if self._period:
            offset %= self._period
        head = min(len(mix), self._period - offset) if self._period else len(mix)
        muted = self.muted or self.stopped
        sides = (None, None) if side is None else (side[:head], side[head:])
        for part in self.parts:
            part.add_to(mix[:head], self._start + offset, muted=muted, side=sides[0])
            if head < len(mix):
                part.add_to(mix[head:], self._start, muted=muted, side=sides[1])
        faded = self.stopped and all(part.silent for part in self.parts)
        self.finished = faded or (not self._period and offset + len(mix) >= self.length)


class Mixer:
    """One unbroken run of output. `fill` is the device's callback.

    For a driver that runs dry without saying so, `holds` is the seconds in its buffer. While it is
    `on_speakers` both channels play the same, since the echo canceller learns only one path.
    """

    def __init__(
        self,
        rate: int,
        latency: float,
        *,
        holds: float = 0.0,
        on_speakers: Callable[[], bool] = lambda: False,
    ) -> None:
        self.rate = rate
        self.latency = latency  # seconds, as the driver claims
        self.clock = StreamClock(rate)
        self.sound = Ring(KEPT_SECONDS * rate)  # the channels' mean, to know it when it comes back
        self.skipped = range(0)  # the latest samples of `sound` that only make up for a gap
        self.losses = 0
        self.ended = False
        self._holds, self._on_speakers = holds, on_speakers
        self._width: float | None = None  # 1 in stereo, 0 in mono
        self._playbacks: list[Playback] = []
        self._slip: tuple[int, float] | None = None  # when to measure it, and the origin before it

    @staticmethod
    def unplugged() -> "Mixer":
        """Return an output that plays nothing, for when there is no device."""
        mixer = Mixer(UNPLUGGED_RATE, 0.0)
        mixer.ended = True
        return mixer

    @property
    def idle(self) -> bool:
        return not self._playbacks

    def add(self, playback: Playback) -> None:
        self._playbacks.append(playback)

    def fill(self, block: np.ndarray, frames: int, time: Any, status: Any) -> None:
        self._keep_time(bool(status and status.output_underflow))
        for first in range(0, frames, PIECE):
            mix = np.zeros(min(PIECE, frames - first), np.float32)
            channels = self._mix(mix, block.shape[1] > 1) if self._playbacks else (mix, mix)
            for channel in range(block.shape[1]):
                block[first : first + len(mix), channel] = channels[channel % 2]
            self.sound.write(mix)

    def _mix(self, mix: np.ndarray, stereo: bool) -> tuple[np.ndarray, np.ndarray]:
        """Return the left and the right, and leave their mean in `mix`."""
        wanted = float(stereo and not self._on_speakers())
        before, self._width = _step(self._width, wanted, len(mix) / (FADE_SECONDS * self.rate))
        side = np.zeros(len(mix), np.float32) if before or self._width else None
        for playback in tuple(self._playbacks):
            playback.add_to(mix, self.sound.count, side)
            if playback.finished:
                self._playbacks.remove(playback)
        if side is None or not np.count_nonzero(side):
            return _clipped(mix), mix
        side *= _ramp(before, self._width, len(mix))
        left, right = _clipped(mix - side), _clipped(mix + side)
        mix[:] = (left + right) / 2
        return left, right

    def _keep_time(self, ran_dry: bool) -> None:
        """After a gap in the output, skip as much, so that the music stays on the beat."""
        count = self.sound.count
        if self._holds and not self._slip:
            ran_dry |= self.clock.seconds() - count / self.rate > self._holds
        if ran_dry and count and not self.idle:
            self.losses += 1
            origin = self._slip[1] if self._slip else self.clock.origin
            self._slip = (count + round(2.5 * WINDOW_SECONDS * self.rate), origin)
        self.clock.tick(count)
        if self._slip and count >= self._slip[0]:
            late = max(0.0, self.clock.origin - self._slip[1])
            self.skipped = range(count, count + round(late * self.rate))
            self.sound.skip(len(self.skipped))
            self.clock.shift(-late)
            self._slip = None
