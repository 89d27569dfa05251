"""What the four published engines share. Their papers say how to find a pitch but not when there
is one, so each gives its own measure of periodicity, and voicing is decided here.
"""

from abc import abstractmethod
from typing import ClassVar

import numpy as np

from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH, FrameEngine
from vocaltrainer.pitch.mains import MainsGuard

QUIETEST_DB = -80.0  # a frame under this is not worth the work
LOUD_DECAY_DB = 0.02  # a frame: the memory of the loudest sound fades by 2 dB a second
FAINT_DB = (-40.0, -18.0)  # under the loudest: an echo or a breath, and surely the voice
STEADY_SHARE = 0.06  # a voice moves less than a semitone from one frame to the next
UNSTEADY_DOUBT = 0.6  # scales the evidence of a frame that leaps from the one before
RANGE_SLACK = 1.03  # half a semitone, so that the ends of the range can be sung a little off


class ClassicEngine(FrameEngine):
    size = 768  # 48 ms: three periods of C2
    limits = (36.0, HIGHEST_PITCH)
    voiced_above: ClassVar[float]  # the periodicity that gives a confidence of one half

    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        super().__init__(low, high)
        self.low_hz, self.high_hz = self.low_hz / RANGE_SLACK, self.high_hz * RANGE_SLACK
        self._loudest, self._last_f0 = QUIETEST_DB, 0.0
        self._mains = MainsGuard()

    @abstractmethod
    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return f0 and a periodicity from 0 to 1 for each row, which has unit power."""

    def estimate(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        frames = frames - frames.mean(axis=1, keepdims=True, dtype=float)
        quarter = frames.shape[1] // 4
        middle = frames[:, quarter:-quarter]
        level = 10 * np.log10(np.maximum(middle.var(axis=1), 1e-20))
        audibility = self._audibility(level)
        f0, evidence = np.zeros((2, len(frames)))
        if (heard := audibility > 0).any():
            rows = frames[heard]
            f0[heard], evidence[heard] = self.measure(rows / rows.std(axis=1, keepdims=True))
        steady = np.abs(np.diff(f0, prepend=self._last_f0)) < STEADY_SHARE * f0
        self._last_f0 = f0[-1]
        evidence *= audibility * np.where(steady, 1, UNSTEADY_DOUBT)
        evidence *= (f0 >= self.low_hz) & (f0 <= self.high_hz)
        confidence = np.interp(evidence, (0, self.voiced_above, 1), (0, 0.5, 1))
        self._mains.silence(f0, confidence)
        return np.where(confidence > 0.5, f0, 0), confidence

    def _audibility(self, level: np.ndarray) -> np.ndarray:
        """Return 0 to 1: how loud each frame is beside the loudest of the last few seconds."""
        fading = LOUD_DECAY_DB * np.arange(1, len(level) + 1)
        loudest = np.maximum.accumulate(np.maximum(level + fading, self._loudest)) - fading
        self._loudest = loudest[-1]
        return np.interp(level - loudest, FAINT_DB, (0, 1)) * (level > QUIETEST_DB)


def hann(size: int) -> np.ndarray:
    """Return the window whose peak is at sample size / 2, the centre of a frame."""
    return np.hanning(size + 1)[:-1]


def vertex(rows: np.ndarray, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the place and height of the parabola through the peak at `index` along each row."""
    index = np.clip(index, 1, rows.shape[-1] - 2)
    below, top, above = (np.take_along_axis(rows, index + i, axis=-1) for i in (-1, 0, 1))
    shift = np.clip((above - below) / (2 * np.maximum(2 * top - below - above, 1e-30)), -1, 1)
    return index + shift, top + (above - below) * shift / 4


def local_peaks(rows: np.ndarray) -> np.ndarray:
    """Return `rows` with zero everywhere but at the local maxima."""
    inner = rows[..., 1:-1]
    peaks = np.zeros_like(rows)
    peaks[..., 1:-1] = inner * ((inner > rows[..., :-2]) & (inner >= rows[..., 2:]))
    return peaks
