"""Samples in, pitch track out: a block at a time from a device, or all at once from a file."""

from collections.abc import Callable
from dataclasses import fields
from math import isfinite
from numbers import Real

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.pitch.echo.canceller import AHEAD
from vocaltrainer.pitch.echo.hearing import EchoFreeEngine
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH, make_engine
from vocaltrainer.pitch.framing import HOP, RATE
from vocaltrainer.pitch.resample import Resampler, checked_rate, checked_samples, to_mono
from vocaltrainer.pitch.track import Track
from vocaltrainer.quantities import tamed

CHUNK_SECONDS = 2  # heard at once: long enough to hide Python, short enough to stay in the cache


class PitchTracker:
    """Follows the pitch of a stream. Any block sizes give the same frames.

    `rate` is in Hz. `low` and `high` are MIDI pitches that narrow the search from F1 to C7. The
    engine `kernels` takes options in its name, as in `kernels:weight=linear,cutoff=11000`.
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

    def _begin(self) -> None:
        self._resampler, self._played_resampler = Resampler(self._rate), Resampler(self._rate)
        self._engine = make_engine(*self._search, self._rate)
        self._echo_free: EchoFreeEngine | None = None
        self._samples = self._heard = self._frames = 0

    def push(self, block: np.ndarray, *, played: np.ndarray | None = None) -> Track:
        """Return the frames that `block` makes final. It is mono, or has a column a channel.

        `played` is what was handed to the speakers over the same time, at the same rate. Its echo
        is taken out.
        """
        block, size = checked_samples(block), CHUNK_SECONDS * self._rate
        played = _checked_played(played, len(block))
        if len(block) > size:
            spans = (slice(i, i + size) for i in range(0, len(block), size))
            return Track.join([self.push(block[s], played=_within(played, s)) for s in spans])
        if played is not None and self._engine.overhears:
            text = tr(
                "The speakers' echo cannot be taken out for kernels with options, which hear the "
                "sound at its own rate. Choose another engine."
            )
            raise VocalTrainerError(text)
        if played is not None and self._echo_free is None:
            self._echo_free = EchoFreeEngine(self._engine, origin=self._heard, holds=AHEAD)
        if self._echo_free:
            sound = np.zeros(len(block), np.float32) if played is None else to_mono(played)
            self._echo_free.canceller.play(self._played_resampler.push(sound))
        block = to_mono(block)
        if self._engine.overhears:
            self._engine.overhear(block)
        samples = self._resampler.push(block)
        piece = (self._echo_free or self._engine).push(samples)
        self._heard += len(samples)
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


def track_pitch(
    samples: np.ndarray,
    rate: float,
    engine: str = "masking",
    *,
    low: float | None = None,
    high: float | None = None,
    progress: Callable[[float], object] | None = None,
    played: np.ndarray | None = None,
) -> Track:
    """Return the pitch track of a recording: the frames that `PitchTracker` would give live.

    `progress` is called now and then with the share that is done, and may raise to cancel.
    `played` is what was handed to the speakers over the same time; its echo is taken out.
    """
    tracker = PitchTracker(rate, engine=engine, low=low, high=high)
    samples, rate = checked_samples(samples), checked_rate(rate)
    played = _checked_played(played, len(samples))
    track, filled, size = _blank(_frame_count(len(samples), rate)), 0, CHUNK_SECONDS * rate
    for start in range(0, len(samples), size):
        span = slice(start, start + size)
        filled = _fill(track, filled, tracker.push(samples[span], played=_within(played, span)))
        if progress:
            progress(min(1.0, (start + size) / len(samples)))
    _fill(track, filled, tracker.flush())
    return track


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


def _checked_played(played: np.ndarray | None, count: int) -> np.ndarray | None:
    if played is None:
        return None
    played = checked_samples(played)
    if len(played) != count:
        text = tr(
            "What was played must cover the same time as what was heard: {heard} samples, not "
            "{played}.",
            heard=count,
            played=len(played),
        )
        raise VocalTrainerError(text)
    return played


def _within(played: np.ndarray | None, span: slice) -> np.ndarray | None:
    return None if played is None else played[span]


def _checked_range(low: float | None, high: float | None) -> tuple[float, float]:
    ends = (
        LOWEST_PITCH if low is None else tamed(low),
        HIGHEST_PITCH if high is None else tamed(high),
    )
    if not all(isinstance(end, Real) and isfinite(end) for end in ends) or ends[0] > ends[1]:
        text = tr(
            "The search range must run from a lower MIDI pitch to a higher, not {low} to {high}.",
            low=ends[0],
            high=ends[1],
        )
        raise VocalTrainerError(text)
    return float(ends[0]), float(ends[1])
