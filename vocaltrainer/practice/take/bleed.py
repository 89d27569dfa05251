"""Watching for the app's own sound in the microphone while a take runs."""

import math
from collections.abc import Iterable

from vocaltrainer.audio.echo import Echo
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.cue import LONGEST_COUNT_SECONDS, NOTE_SECONDS, PAUSE_SECONDS

CHECK_SECONDS = 1.0
WINDOW_SECONDS = 3.0
DIES_AWAY_SECONDS = 0.5  # in a living room


class BleedGuard:
    """It only tells. What to silence is for the run to say."""

    def __init__(self, live_audio: LiveAudio) -> None:
        self.heard = False
        self._live_audio = live_audio
        self._checked = -math.inf

    def test_cue(self, seconds: float) -> Echo | None:
        """Listen back over `seconds` of count-in, and return its echo if it has one."""
        live_audio = self._live_audio
        if live_audio.demonstrating:
            return None
        echo = self._cue_echo(seconds)
        self._checked = live_audio.now
        self.heard = live_audio.hears_speakers = echo is not None
        return echo

    def watch(self, ignored: Iterable[range] = (), *, at_once: bool = False) -> Span | None:
        """Return the input's times that cannot be trusted, if bleed has just begun."""
        live_audio = self._live_audio
        now = live_audio.now
        due = at_once or now - self._checked >= CHECK_SECONDS
        if self.heard or live_audio.demonstrating or not due:
            return None
        self._checked = now
        echo = live_audio.echo(WINDOW_SECONDS, ignored)
        if not (echo and echo.certain):
            return None
        self.heard = live_audio.hears_speakers = True
        return now - WINDOW_SECONDS, now + echo.delay + DIES_AWAY_SECONDS

    def _cue_echo(self, seconds: float) -> Echo | None:
        """The clicks alone tell best. The starting note gives away a speaker that is slow too."""
        seconds = min(seconds, LONGEST_COUNT_SECONDS)
        if echo := self._live_audio.echo(seconds):
            return echo
        echo = self._live_audio.echo(seconds + NOTE_SECONDS + PAUSE_SECONDS)
        return echo if echo and echo.certain else None
