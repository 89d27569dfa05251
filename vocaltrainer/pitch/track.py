"""The pitch track: what every engine gives and every later stage reads."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from vocaltrainer.music.pitch import to_pitch

FRAME_SECONDS = 0.01
SILENCE_DB = -120.0  # the level given to exact zeros
BREAK_SEMITONES = 3.5  # between two frames: no voice slides so fast
BAND_EDGES = 88.0 * 2 ** (np.arange(13) / 2)  # Hz: twelve half octaves, up to 5.6 kHz


@dataclass(frozen=True, eq=False)
class Track:
    """A frame each 10 ms. A frame's time is the centre of the sound that it describes."""

    times: np.ndarray  # seconds from the first sample, float64
    f0: np.ndarray  # Hz, NaN where unvoiced
    confidence: np.ndarray  # 0 to 1
    level: np.ndarray  # RMS in dB under full scale
    bands: np.ndarray  # dB in each band of BAND_EDGES, shape (frames, 12); shows new syllables

    def __len__(self) -> int:
        return len(self.times)

    def __getitem__(self, frames: slice | np.ndarray) -> "Track":
        return Track(*(getattr(self, field.name)[frames] for field in fields(self)))

    @property
    def pitch(self) -> np.ndarray:
        """Fractional MIDI numbers at A4 = 440 Hz, NaN where unvoiced."""
        return to_pitch(self.f0)

    @property
    def voiced(self) -> np.ndarray:
        return np.isfinite(self.f0)

    def between(self, start: float, end: float) -> "Track":
        first, last = np.searchsorted(self.times, (start, end))
        return self[first:last]

    def shifted(self, seconds: float) -> "Track":
        return replace(self, times=self.times + seconds)

    def unvoiced(self, frames: np.ndarray) -> "Track":
        """Return the track with no pitch where `frames` is true."""
        if not frames.any():
            return self
        f0 = np.where(frames, np.nan, self.f0)
        return replace(self, f0=f0, confidence=self.confidence * ~frames)

    @staticmethod
    def from_f0(times: np.ndarray, f0: np.ndarray) -> "Track":
        """Return a track for a bare curve: sure and evenly loud wherever `f0` is above zero."""
        voiced = np.asarray(f0) > 0
        level = np.where(voiced, -20.0, SILENCE_DB).astype(np.float32)
        bands = np.repeat(level[:, None], len(BAND_EDGES) - 1, axis=1)
        f0 = np.where(voiced, f0, np.nan)
        return Track(np.asarray(times, float), f0, voiced.astype(np.float32), level, bands)

    @staticmethod
    def empty() -> "Track":
        return Track.from_f0(np.zeros(0), np.zeros(0))

    @staticmethod
    def join(pieces: Sequence["Track"]) -> "Track":
        if not pieces:
            return Track.empty()
        names = [field.name for field in fields(Track)]
        return Track(*(np.concatenate([getattr(p, name) for p in pieces]) for name in names))


NO_FRAMES = Track.empty()


def joins(pitches: np.ndarray, stride: int = 1) -> np.ndarray:
    """Return whether a trace runs on from each point to the next, when it is drawn.

    The points are `stride` frames apart. The last one joins nothing.
    """
    joined = np.zeros(len(pitches), bool)
    joined[:-1] = np.abs(pitches[1:] - pitches[:-1]) < BREAK_SEMITONES * min(stride, 3)
    return joined
