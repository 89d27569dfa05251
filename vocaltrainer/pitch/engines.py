"""What an engine is, which ones there are, and a base for those that hear a frame at a time."""

from abc import ABC, abstractmethod
from importlib import import_module
from typing import ClassVar

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.auditory import filterbank
from vocaltrainer.pitch.auditory.decimation import split_octaves
from vocaltrainer.pitch.classic.kernel_options import read_kernel_options
from vocaltrainer.pitch.framing import HOP, RATE, Framer
from vocaltrainer.pitch.track import NO_FRAMES, Track

LOWEST_PITCH, HIGHEST_PITCH = 29.0, 96.0  # F1 to C7, searched unless the caller says otherwise

# Each name's module in this package, which is imported on first use, and its class.
ENGINES = {
    "masking": ("auditory.masking", "MaskingEngine"),
    "templates": ("auditory.templates", "TemplatesEngine"),
    "binary": ("auditory.binary", "BinaryEngine"),
    "mbe": ("classic.mbe", "MbeEngine"),
    "kernels": ("classic.kernels", "KernelsEngine"),
    "singular": ("classic.singular", "SingularEngine"),
    "cepstrum": ("classic.cepstrum", "CepstrumEngine"),
}


class BaseEngine(ABC):
    """Hears float32 samples at 16 kHz, and gives frame n, centred on sample n * HOP, in order.

    The tracker ends a stream by pushing silence until the last frame is out.
    """

    before: ClassVar[int] = filterbank.BEFORE  # samples needed behind a frame; a multiple of HOP
    after: ClassVar[int] = filterbank.AFTER  # samples needed from a frame's centre on
    limits: ClassVar[tuple[float, float]] = (LOWEST_PITCH, HIGHEST_PITCH)  # the widest search
    overhears: ClassVar[bool] = False  # whether it needs the sound at its own rate too

    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        """Search from pitch `low` to pitch `high`, as far as `limits` allow."""
        self.low, self.high = max(low, self.limits[0]), min(high, self.limits[1])
        if self.low > self.high:
            text = tr(
                "This engine hears MIDI pitches {low:g} to {high:g}; the range lies outside them.",
                low=self.limits[0],
                high=self.limits[1],
            )
            raise VocalTrainerError(text)
        self.low_hz, self.high_hz = to_hz(self.low), to_hz(self.high)
        self._framer = Framer(self.before, self.after)
        self._frames = 0

    def overhear(self, samples: np.ndarray) -> None:
        """Take a block at the sound's own rate, before `push` gets it at 16 kHz."""
        raise NotImplementedError

    def push(self, samples: np.ndarray) -> Track:
        """Return the frames that `samples` make final."""
        stretch, count = self._framer.push(samples)
        if not count:
            return NO_FRAMES
        frames = self._next_frames(*self.hear(stretch, count))
        self._frames += len(frames)
        return frames

    def tip(self) -> Track:
        """Return a provisional reading of the frames that are heard but not final, if it has one.

        It changes nothing that the engine remembers.
        """
        return NO_FRAMES

    def _next_frames(
        self, f0: np.ndarray, confidence: np.ndarray, level: np.ndarray, bands: np.ndarray
    ) -> Track:
        times = np.arange(self._frames, self._frames + len(f0)) * HOP / RATE
        f0 = np.where(f0 > 0, f0, np.nan).astype(float, copy=False)
        return Track(times, f0, confidence.astype(np.float32, copy=False), level, bands)

    @abstractmethod
    def hear(self, stretch: np.ndarray, count: int) -> tuple[np.ndarray, ...]:
        """Return f0, confidence, level and bands, given `count` new frames from `Framer.push`."""


class FrameEngine(BaseEngine):
    """An engine that judges windows of `size` samples; `level` and `bands` come with it."""

    size: ClassVar[int] = 1024  # at most 2 * after
    after = filterbank.BEFORE // 2

    def hear(self, stretch: np.ndarray, count: int) -> tuple[np.ndarray, ...]:
        response = filterbank.respond(split_octaves(stretch), count, self.before)
        return *self.estimate(self.windows(stretch, count)), *response.loudness()

    def windows(self, stretch: np.ndarray, count: int) -> np.ndarray:
        """Return a row of samples around each new frame's centre."""
        start = self.before - self.size // 2
        frames = np.lib.stride_tricks.sliding_window_view(stretch[start:], self.size)[::HOP]
        return frames[:count].copy()

    @abstractmethod
    def estimate(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return f0 (0 or NaN where unvoiced) and confidence for each row of `frames`."""


def make_engine(
    name: str, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH, rate: int = RATE
) -> BaseEngine:
    """Return the engine called `name`, for a sound whose own rate is `rate`."""
    if isinstance(name, str) and name.startswith("kernels:"):
        options = read_kernel_options(name.removeprefix("kernels:"))
        weighted = import_module("vocaltrainer.pitch.classic.weighted_kernels")
        return weighted.WeightedKernelsEngine(low, high, options, rate)
    if isinstance(name, str) and ":" in name and name.partition(":")[0] in ENGINES:
        raise VocalTrainerError(tr("Only the engine kernels takes options."))
    if not isinstance(name, str) or name not in ENGINES:
        text = tr(
            "There is no pitch engine called {name}. Choose from {names}.",
            name=repr(name),
            names=", ".join(ENGINES),
        )
        raise VocalTrainerError(text)
    module, kind = ENGINES[name]
    return getattr(import_module(f"vocaltrainer.pitch.{module}"), kind)(low, high)
