"""Collecting a take's sound and frames from the listener, on the take's own clock."""

from dataclasses import replace

import numpy as np

from vocaltrainer.audio.capture import Capture
from vocaltrainer.audio.health import Health, advice
from vocaltrainer.language import tr
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.practice.feeds import FrameReader
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.takes import TakeWriter

JOIN_EVERY = 200  # pieces; thousands of tiny arrays cost memory now and time at the end


class Recorder:
    """Writes the sound from `start` on the listener's clock, which may be a little while ago."""

    def __init__(
        self, capture: Capture, frames: FrameReader, writer: TakeWriter | None, start: float
    ) -> None:
        steps = round((start - capture.start) / FRAME_SECONDS)
        self.start = capture.start + max(0, steps) * FRAME_SECONDS
        self.heard_until = 0.0  # the time of the last frame
        self.sung_until = 0.0  # and of the last voiced one
        self.deaf_spans: list[tuple[float, float]] = []  # where the app's own sound may be
        self.health = Health(capture.rate)
        self.rate = capture.rate
        self._capture, self._frames, self._writer = capture, frames, writer
        self._position = capture.index(self.start)
        self._losses = capture.losses
        self._sound: list[np.ndarray] = []  # only with no writer: a minute of it is 12 MB
        self._joined: list[Track] = []
        self._pieces: list[Track] = []

    def collect(self) -> Track:
        """Write the new sound, and return the new frames. Raises if the disk is full."""
        last = self._capture.sound.count
        samples = self._capture.sound.read(self._position, last)
        self._position = max(self._position, last)
        piece = self.own(self._frames.read())
        self.health.hear(samples, piece)
        if len(piece):
            self._keep(piece)
        if self._writer:
            self._writer.write(samples)
        else:
            self._sound.append(samples)
        return piece

    def own(self, frames: Track) -> Track:
        """Return those of the listener's frames that belong to the take, on its clock."""
        within = frames.between(self.start - FRAME_SECONDS / 2, self._capture.now)
        return self._without_own_sound(within.shifted(-self.start))

    def track(self) -> Track:
        return self._without_own_sound(Track.join(self._joined + self._pieces))

    def sound(self) -> TakeWriter | np.ndarray:
        """Return the sound so far, to slice."""
        return self._writer or self.unwritten_sound()

    def unwritten_sound(self) -> np.ndarray:
        return np.concatenate([np.zeros(0, np.float32), *self._sound])

    def notices(self) -> list[str]:
        """Return what went wrong with the signal."""
        notices = []
        if self._capture.losses > self._losses:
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

    def _without_own_sound(self, track: Track) -> Track:
        if not (len(track) and self.deaf_spans):
            return track
        starts, ends = np.array(self.deaf_spans).T
        deaf = np.zeros(len(track), bool)
        for first, last in zip(*np.searchsorted(track.times, (starts, ends)), strict=True):
            deaf[first:last] = True
        f0, confidence = track.f0.copy(), track.confidence.copy()
        f0[deaf], confidence[deaf] = np.nan, 0
        return replace(track, f0=f0, confidence=confidence)
