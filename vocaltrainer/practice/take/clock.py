"""Where a take lies in time."""

from dataclasses import dataclass

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.pitch.track import FRAME_SECONDS

Span = tuple[float, float]  # seconds: from, to


@dataclass(frozen=True)
class TakeClock:
    """Two times on the input's clock. A plan counts from `zero`, and a saved take from `start`."""

    zero: float  # the exercise is heard to begin
    start: float  # the first sample that is kept

    @staticmethod
    def of(capture: Capture, zero: float, listens_from: float = 0.0) -> "TakeClock":
        """`start` falls on a frame, so that the saved track lies on its own sound."""
        frames = round((zero + listens_from - capture.start) / FRAME_SECONDS)
        start = capture.start + max(0, frames) * FRAME_SECONDS
        return TakeClock(zero if listens_from else start, start)

    @property
    def offset(self) -> float:
        """Seconds into the saved take at which the exercise begins."""
        return self.zero - self.start

    def on_input(self, span: Span) -> Span:
        """Return a span of the plan on the input's clock."""
        return self.zero + span[0], self.zero + span[1]
