"""Collecting a take's sound and frames as they come, and keeping them."""

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.health import SignalHealth, advice
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.pitch.upsets import Upset, without_faint_echo, without_upsets
from vocaltrainer.practice.live.feeds import FrameReader
from vocaltrainer.practice.take.clock import Span, TakeClock
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import TakeWriter
from vocaltrainer.store.saved_take import Take

JOIN_EVERY = 200  # pieces; thousands of tiny arrays cost memory now and time at the end
NOTICEABLE_FRAMES = 10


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


def heard_in_take(frames: Track, clock: TakeClock) -> Track:
    """Return the input's frames from the take's start on."""
    return frames.between(clock.start - FRAME_SECONDS / 2, math.inf)


class Recorder:
    """Writes the singer's sound from the clock's start, which may be a little while ago.

    Its times are the input's, unless they are said to be the take's.
    """

    def __init__(
        self,
        capture: Capture,
        frames: FrameReader,
        sound: TakeWriter | UnsavedTake,
        clock: TakeClock,
        upsets: Callable[[], Sequence[Upset]],
    ) -> None:
        self.capture, self.sound, self.upsets = capture, sound, upsets
        self.health = SignalHealth(capture.rate)
        self._frames = frames
        self._losses = capture.losses
        self._earlier, self._written, self._upset = Track.empty(), 0, False
        self._begin(clock)

    def _begin(self, clock: TakeClock) -> None:
        self.clock, self._position = clock, self.capture.index(clock.start)
        self.heard_until = self.sung_until = clock.start  # the last frame, and the last voiced one
        self._joined: list[Track] = []
        self._pieces: list[Track] = []

    @property
    def span(self) -> Span:
        """The seconds of the take since it was last resumed."""
        return len(self._earlier) * FRAME_SECONDS, self._written / self.capture.rate

    def resume(self, clock: TakeClock) -> None:
        """Go on from another clock's start, leaving out the time between."""
        track, rate = self.track(), self.capture.rate
        count = max(len(track), math.ceil(self._written / rate / FRAME_SECONDS))
        gap = np.arange(len(track), count) * FRAME_SECONDS
        self._write(np.zeros(round(count * FRAME_SECONDS * rate) - self._written, np.float32))
        self._earlier = Track.join([track, Track.from_f0(gap, 0 * gap)])
        self._begin(clock)

    def collect(self) -> Track:
        """Write the new sound, and return the new frames. Raises if the disk is full."""
        capture = self.capture
        first, last = self._position, capture.voice.count
        self._position = max(first, last)
        piece = heard_in_take(self._frames.read().between(-math.inf, capture.now), self.clock)
        self.health.hear(capture.sound.read(first, last), piece)
        if len(piece):
            self._keep(piece)
        self._write(capture.voice.read(first, last))
        return piece

    def track(self) -> Track:
        """Return all the frames, in the take's time."""
        upsets = self.upsets()
        heard = without_faint_echo(Track.join(self._joined + self._pieces), upsets)
        frames = without_upsets(heard, upsets)
        self._upset |= heard.voiced.sum() - frames.voiced.sum() > NOTICEABLE_FRAMES
        return Track.join([self._earlier, frames.shifted(self.span[0] - self.clock.start)])

    def notices(self) -> list[str]:
        """Return what went wrong with the signal."""
        notices = []
        if self.capture.losses > self._losses:
            notices.append(
                tr("Some sound was lost because the computer was busy, so a note may be misjudged.")
            )
        if self._upset:
            notices.append(tr("The sound of the speakers changed, so a moment does not count."))
        if self.health.trouble in ("clipping", "quiet"):
            notices.append(advice(self.health.trouble))
        return notices

    def refusal(self, track: Track, result: Result | None, *, on_speakers: bool) -> str:
        """Return why there is nothing to keep, if so: a score of 0 would blame the singer."""
        if result is None or track.voiced.any() or any(note.sung for note in result.notes):
            return "" if self.health.ever_sounded else advice("muted")
        if on_speakers:
            return tr("No singing was heard over the speakers. Sing out, or turn them down.")
        if not self.health.ever_sounded:
            return advice("muted")
        return tr("No singing was heard. Check that the level moves when you sing.")

    def _write(self, samples: np.ndarray) -> None:
        self.sound.write(samples)
        self._written += len(samples)

    def _keep(self, piece: Track) -> None:
        self.heard_until = float(piece.times[-1])
        if (voiced := piece.voiced).any():
            self.sung_until = float(piece.times[voiced][-1])
        self._pieces.append(piece)
        if len(self._pieces) >= JOIN_EVERY:
            self._joined.append(Track.join(self._pieces))
            self._pieces = []
