"""The live pitch that a tuner may put a name to."""

from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.following import RecentTrace
from vocaltrainer.ui.widgets.tuner import heard_pitch

KEPT_SECONDS = 0.5  # more than the tuner averages


class NamedVoice:
    def __init__(self, context: Context) -> None:
        self._context, self._reader = context, context.live_audio.named_frames()
        self._recent = RecentTrace(KEPT_SECONDS)
        self.pitch: float | None = None  # in the singer's tuning; None in silence or faint noise

    @property
    def sounding(self) -> bool:
        """Whether the very newest frame is named; `pitch` outlasts a short gap."""
        return self._recent.latest is not None

    def listen(self) -> None:
        self._recent.extend(*self._reader.read_curve())
        pitch = heard_pitch(self._recent.pitches) if self._context.live_audio.capture else None
        self.pitch = None if pitch is None else pitch - self._context.singer.tuning.offset
