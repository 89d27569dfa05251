"""Samples in, pitch track out: a block at a time from a device, or all at once from a file."""

from collections.abc import Callable
from dataclasses import fields
from math import isfinite
from numbers import Real

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH, make_engine
from vocaltrainer.pitch.framing import HOP, RATE
from vocaltrainer.pitch.quick_cache import loading_quickly
from vocaltrainer.pitch.resample import Resampler, checked_rate, checked_samples, to_mono
from vocaltrainer.pitch.track import Track

CHUNK_SECONDS = 2  # heard at once: long enough to hide Python, short enough to stay in the cache


class PitchTracker:
    """Follows the pitch of a stream. Any block sizes give the same frames.

    `rate` is in Hz. `low` and `high` are MIDI pitches that narrow the search from F1 to C7.
    """

    def __init__(
        self,
        rate: float,
        *,
        engine: str = "masking",
        low: float | None = None,
        high: float | None = None,
    ) -> None:
        self._rate = checked_rate(rate)
        self._search = (engine, *_checked_range(low, high))
        self._begin()

    def push(self, block: np.ndarray) -> Track:
        """Return the frames that `block` makes final. It is mono, or has a column a channel."""
        block, size = checked_samples(block), CHUNK_SECONDS * self._rate
        if len(block) > size:
            return Track.join([self.push(block[i : i + size]) for i in range(0, len(block), size)])
        piece = self._engine.push(self._resampler.push(to_mono(block)))
        self._samples += len(block)
        self._frames += len(piece)
        return piece

    def flush(self) -> Track:
        """End the stream and return its last frames. A further push starts anew, at time 0."""
        owed = _frame_count(self._samples, self._rate) - self._frames
        silence = np.zeros(self._rate // 10, np.float32)
        rest = Track.empty()
        while len(rest) < owed:
            rest = Track.join([rest, self.push(silence)])
        self._begin()
        return rest[:owed]

    def _begin(self) -> None:
        self._resampler = Resampler(self._rate)
        self._engine = make_engine(*self._search)
        self._samples = self._frames = 0


def track_pitch(
    samples: np.ndarray,
    rate: float,
    engine: str = "masking",
    *,
    low: float | None = None,
    high: float | None = None,
    progress: Callable[[float], object] | None = None,
) -> Track:
    """Return the pitch track of a recording: the frames that `PitchTracker` would give live.

    `progress` is called now and then with the share that is done, and may raise to cancel.
    """
    tracker = PitchTracker(rate, engine=engine, low=low, high=high)
    samples, rate = checked_samples(samples), checked_rate(rate)
    track, filled, size = _blank(_frame_count(len(samples), rate)), 0, CHUNK_SECONDS * rate
    for start in range(0, len(samples), size):
        filled = _fill(track, filled, tracker.push(samples[start : start + size]))
        if progress:
            progress(min(1.0, (start + size) / len(samples)))
    _fill(track, filled, tracker.flush())
    return track


def warm_up() -> None:
    """Compile every kernel of the default engine, or load it from the cache."""
    with loading_quickly():
        track_pitch(np.zeros(RATE // 10, np.float32), RATE // 2)


def _blank(frames: int) -> Track:
    """Return a track to fill: joining pieces instead would hold every frame twice."""
    columns = (getattr(Track.empty(), field.name) for field in fields(Track))
    return Track(*(np.empty((frames, *column.shape[1:]), column.dtype) for column in columns))


def _fill(track: Track, start: int, piece: Track) -> int:
    """Copy `piece` into `track` from frame `start`, and return the frame after it."""
    for field in fields(Track):
        getattr(track, field.name)[start : start + len(piece)] = getattr(piece, field.name)
    return start + len(piece)


def _frame_count(samples: int, rate: int) -> int:
    """Return how many frames are centred before the end of the sound."""
    return -(-samples * RATE // (rate * HOP))


def _checked_range(low: float | None, high: float | None) -> tuple[float, float]:
    ends = (LOWEST_PITCH if low is None else low, HIGHEST_PITCH if high is None else high)
    if not all(isinstance(end, Real) and isfinite(end) for end in ends) or ends[0] > ends[1]:
        text = tr(
            "The search range must run from a lower MIDI pitch to a higher, not {low} to {high}.",
            low=ends[0],
            high=ends[1],
        )
        raise VocalTrainerError(text)
    return float(ends[0]), float(ends[1])
