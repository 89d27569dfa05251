"""Collecting a take's sound and frames as they come, and keeping them."""

import math
import time
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.health import SignalHealth, advice
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.practice.live.feeds import FrameReader
from vocaltrainer.practice.take.clock import Span, TakeClock
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import TakeWriter
from vocaltrainer.store.saved_take import Take

JOIN_EVERY = 200  # pieces; thousands of tiny arrays cost memory now and time at the end


class UnsavedTake:
    """Stands in for a `TakeWriter` in a demonstration. A minute of its sound is 12 MB."""

    def __init__(self, singer_id: int, exercise: Exercise | None, rate: int) -> None:
        title = exercise.title if exercise else tr("Free recording")
        self._take = Take("", singer_id, time.time(), title, 0.0, exercise, None, has_audio=False)
        self._rate = rate
        self._blocks = [np.zeros(0, np.float32)]

    def write(self, samples: np.ndarray) -> None:
        self._blocks.append(samples)

    def __getitem__(self, span: slice) -> np.ndarray:
        self._blocks = [np.concatenate(self._blocks)] if self._blocks[1:] else self._blocks
        return self._blocks[0][span]

    def finish(self, track: Track, result: Result | None, *, offset: float, **_: object) -> Take:
        return replace(self._take, duration=len(self[:]) / self._rate, result=result, offset=offset)

    def discard(self) -> None:
        del self._blocks[1:]


def heard_in_take(frames: Track, clock: TakeClock, deaf: Sequence[Span]) -> Track:
    """Return the input's frames from the take's start on, unvoiced where the app may be heard."""
    frames = frames.between(clock.start - FRAME_SECONDS / 2, math.inf)
    if not (len(frames) and deaf):
        return frames
    f0, confidence = frames.f0.copy(), frames.confidence.copy()
    for first, last in np.searchsorted(frames.times, deaf):
        f0[first:last], confidence[first:last] = np.nan, 0
    return replace(frames, f0=f0, confidence=confidence)


class Recorder:
    """Writes the sound from the clock's start, which may be a little while ago.

    Its times are the input's. `deaf` is the run's own list, and may grow.
    """

    def __init__(
        self,
        capture: Capture,
        frames: FrameReader,
        sound: TakeWriter | UnsavedTake,
        clock: TakeClock,
        deaf: Sequence[Span],
    ) -> None:
        self.capture, self.sound, self.clock, self.deaf = capture, sound, clock, deaf
        self.heard_until = self.sung_until = clock.start  # the last frame, and the last voiced one
        self.health = SignalHealth(capture.rate)
        self._frames = frames
        self._position = capture.index(clock.start)
        self._losses = capture.losses
        self._joined: list[Track] = []
        self._pieces: list[Track] = []

    def collect(self) -> Track:
        """Write the new sound, and return the new frames. Raises if the disk is full."""
        last = self.capture.sound.count
        samples = self.capture.sound.read(self._position, last)
        self._position = max(self._position, last)
        frames = self._frames.read().between(-math.inf, self.capture.now)
        piece = heard_in_take(frames, self.clock, self.deaf)
        self.health.hear(samples, piece)
        if len(piece):
            self._keep(piece)
        self.sound.write(samples)
        return piece

    def track(self) -> Track:
        """Return all the frames, timed from the first sample."""
        frames = Track.join(self._joined + self._pieces)
        return heard_in_take(frames, self.clock, self.deaf).shifted(-self.clock.start)

    def notices(self) -> list[str]:
        """Return what went wrong with the signal."""
        notices = []
        if self.capture.losses > self._losses:
            notices.append(
                tr("Some sound was lost because the computer was busy, so a note may be misjudged.")
            )
        if self.health.trouble in ("clipping", "quiet"):
            notices.append(advice(self.health.trouble))
        return notices

    def refusal(self, track: Track, result: Result | None, *, on_speakers: bool) -> str:
        """Return why there is nothing to keep, if so: a score of 0 would blame the singer."""
        if result is None or track.voiced.any() or any(note.sung for note in result.notes):
            return "" if self.health.ever_sounded else advice("muted")
        if on_speakers:
            return tr("The microphone heard the speakers, but no singing. Headphones work best.")
        if not self.health.ever_sounded:
            return advice("muted")
        return tr("No singing was heard. Check that the level moves when you sing.")

    def _keep(self, piece: Track) -> None:
        self.heard_until = float(piece.times[-1])
        if (voiced := piece.voiced).any():
            self.sung_until = float(piece.times[voiced][-1])
        self._pieces.append(piece)
        if len(self._pieces) >= JOIN_EVERY:
            self._joined.append(Track.join(self._pieces))
            self._pieces = []
