"""The button with which a dialog plays what is being made."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Button

POLL_MS = 100


class ListenButton(Button):
    """It reads Stop while the sound lasts, and the sound ends when its dialog closes."""

    def __init__(self, context: Context, play: Callable[[], object]) -> None:
        super().__init__(tr("Listen"), "play")
        self._player, self._play = context.live_audio.player, play
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._follow)
        self.clicked.connect(self._toggle)

    def hideEvent(self, event: QHideEvent) -> None:
        self._stop()

    def _toggle(self) -> None:
        if self._timer.isActive():
            self._stop()
        else:
            self._play()
            self.relabel(tr("Stop"), "stop")
            self._timer.start()

    def _follow(self) -> None:
        if not self._player.playing:
            self._stop()

    def _stop(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self._player.stop()
            self.relabel(tr("Listen"), "play")
