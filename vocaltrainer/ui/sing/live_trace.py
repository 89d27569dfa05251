"""The scrolling trace with the tuner beside it."""

import time

import numpy as np

from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.live.partials import LivePicture
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.backdrop import Backdrop
from vocaltrainer.ui.grid.following import PitchWindow, RecentTrace
from vocaltrainer.ui.grid.rolling import CHANGING_SECONDS, RollingGrid
from vocaltrainer.ui.widgets.layout import Card, row
from vocaltrainer.ui.widgets.named_voice import NamedVoice
from vocaltrainer.ui.widgets.piano import sound_key
from vocaltrainer.ui.widgets.tuner import Tuner

PAST_SECONDS = 7.0
AHEAD_SECONDS = 0.8
SPAN = 24  # semitones
PARTIALS_SPAN = 28  # more semitones above, to hold the first five harmonics
STALE_SECONDS = 0.3  # with no frame for this long, nothing is being heard


class LiveTrace(Card):
    """Call `show_live` once for each frame of the screen."""

    def __init__(self, context: Context, grid: RollingGrid | None = None) -> None:
        self.grid, self.tuner = grid or RollingGrid(), Tuner()
        super().__init__(row((self.grid, 1), self.tuner, gap=0), margin=6)
        self._context = context
        self._reader = context.live_audio.frames()
        self._voice = NamedVoice(context)
        self.recent = RecentTrace(PAST_SECONDS + 1)
        voice = context.singer.range
        self._window = PitchWindow((voice.low + voice.high) / 2 if voice else 60, SPAN)
        self._drawn_at = time.monotonic()
        self._picture: LivePicture | None = None
        self._backdrop = Backdrop(self.grid)
        self._pictured: object = None
        # The axis stands still and the trace moves, so that the rows need no repainting.
        self.grid.show_time(-PAST_SECONDS, AHEAD_SECONDS)
        self.grid.key_pressed.connect(lambda pitch: sound_key(context, pitch))
        context.singer_changed.connect(self._name_rows)
        context.settings_changed.connect(self._name_rows)
        self._name_rows()
        self._follow(None)

    def set_backdrop(self, kind: str) -> None:
        """Draw the "spectrogram" or the "masking" pattern behind the trace, or "" for neither."""
        if self._picture:
            self._picture.stop()
        self._picture = LivePicture(self._context.live_audio, kind, PAST_SECONDS) if kind else None
        self._backdrop.clear()

    def show_live(self) -> None:
        live_audio, piece, recent = self._context.live_audio, self._listen(), self.recent
        now = live_audio.smooth_now
        heard = live_audio.capture and len(recent.times) and now - recent.times[-1] < STALE_SECONDS
        late = len(piece) and now - piece.times[0] > CHANGING_SECONDS
        still = self._picture is None and not late
        now = self._roll(now, recent.pitches if heard else np.zeros(0), still=still)
        self._show_tuner(self._voice.pitch)
        self._follow(recent.steady)
        if self._picture:
            self._move_backdrop(self._picture, now)

    def _listen(self) -> Track:
        """Take in the new frames, and return those that are final."""
        piece = self._reader.read()
        for frames in (piece, self._reader.tip):  # final frames replace the last tip
            self.recent.extend(frames.times, frames.pitch - self._context.singer.tuning.offset)
        self._voice.listen()
        self.grid.lights_key = self._voice.sounding
        return piece

    def _roll(self, now: float, heard: np.ndarray, *, still: bool) -> float:
        """Draw the trace up to the input's `now`, and return the time that is at the cursor."""
        times, pitches = self.recent.sparse()
        now = self.grid.roll_to(now, still=still)
        self._draw(times - now, pitches, heard)
        return now

    def _move_backdrop(self, picture: LivePicture, now: float) -> None:
        latest = picture.latest
        if latest is not self._pictured and latest:
            self._backdrop.show_strengths(*latest)
        self._pictured = latest
        self._backdrop.setVisible(True)
        self._backdrop.setX(-now)

    def _draw(self, times: np.ndarray, pitches: np.ndarray, so_far: np.ndarray) -> None:
        if not (self.grid.has_trace or np.isfinite(pitches).any()):
            return  # silence needs no painting
        self.grid.set_trace(times, pitches)
        latest = float(so_far[-1]) if len(so_far) and np.isfinite(so_far[-1]) else None
        self.grid.set_cursor(0, latest)

    def _show_tuner(self, pitch: float | None) -> None:
        context = self._context
        self.tuner.show_pitch(pitch, context.settings.sing_key, context.singer)

    def _follow(self, pitch: float | None) -> None:
        elapsed, self._drawn_at = time.monotonic() - self._drawn_at, time.monotonic()
        self._window.follow(pitch, elapsed)
        low, high = self._window.edges
        self.grid.show_pitch(low, high + (PARTIALS_SPAN if self._picture else 0))

    def _name_rows(self) -> None:
        self.grid.set_scale(self._context.settings.sing_key, self._context.singer.naming)
        self.grid.set_cursor(0)
