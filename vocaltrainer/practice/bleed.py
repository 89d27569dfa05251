"""Watching for the app's own sound in the microphone while a take runs."""

from vocaltrainer.audio.echo import Echo
from vocaltrainer.language import tr
from vocaltrainer.practice.cue import LONGEST_COUNT_SECONDS, NOTE_SECONDS, PAUSE_SECONDS
from vocaltrainer.practice.ensemble import Ensemble
from vocaltrainer.practice.listening import Listener

CHECK_SECONDS = 1.0
WINDOW_SECONDS = 3.0
DIES_AWAY_SECONDS = 0.5  # in a living room


class BleedGuard:
    """Silences whatever could be taken for singing, and says why.

    With no ensemble it guards a free recording against the player's drone.
    """

    def __init__(self, listener: Listener, ensemble: Ensemble | None) -> None:
        self.notices: list[str] = []
        self.heard = False
        self._listener, self._ensemble = listener, ensemble
        self._checked = -float("inf")

    def test_cue(self, seconds: float) -> Echo | None:
        """Listen back over `seconds` of count-in, and let the rest play or not."""
        listener = self._listener
        echo = None if listener.demonstrating else self._cue_echo(seconds)
        self._checked = listener.now
        if not listener.demonstrating:
            self.heard = listener.hears_speakers = echo is not None
        if self._ensemble:
            self._ensemble.decide(self.heard)
            if self.heard and self._ensemble.risky:
                self.notices.append(
                    tr(
                        "The microphone hears the speakers, so the guide, drone and backing are "
                        "silent while you sing. Use headphones to sing along with them."
                    )
                )
        return echo

    def watch(self, *, at_once: bool = False) -> tuple[float, float] | None:
        """Return the listener's times that cannot be trusted, if bleed has just begun."""
        listener, ensemble = self._listener, self._ensemble
        now = listener.now
        risky = ensemble.risky if ensemble else listener.player.drone_pitch is not None
        due = at_once or now - self._checked >= CHECK_SECONDS
        if self.heard or listener.demonstrating or not (risky and due):
            return None
        self._checked = now
        echo = listener.echo(WINDOW_SECONDS, ensemble.slides() if ensemble else ())
        if not (echo and echo.certain):
            return None
        self.heard = listener.hears_speakers = True
        self._silence()
        return now - WINDOW_SECONDS, now + echo.delay + DIES_AWAY_SECONDS

    def _cue_echo(self, seconds: float) -> Echo | None:
        """The clicks alone tell best. The starting note gives away a speaker that is slow too."""
        seconds = min(seconds, LONGEST_COUNT_SECONDS)
        if echo := self._listener.echo(seconds):
            return echo
        echo = self._listener.echo(seconds + NOTE_SECONDS + PAUSE_SECONDS)
        return echo if echo and echo.certain else None

    def _silence(self) -> None:
        if self._ensemble:
            self._ensemble.decide(True)
            notice = tr(
                "The microphone began to hear the speakers, so they were silenced and a few "
                "seconds do not count. Use headphones to sing along."
            )
        else:
            self._listener.player.hush("drone")
            notice = tr(
                "The microphone hears the speakers, so the drone is silent while you record. "
                "Use headphones to sing over it."
            )
        self.notices.append(notice)
