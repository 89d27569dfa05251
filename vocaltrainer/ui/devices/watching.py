"""A widget that follows the microphone for as long as it is on the screen."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.ui.context import Context

REFRESH_MS = 50


class Watching(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self._timer = QTimer(self, interval=REFRESH_MS)
        self._timer.timeout.connect(self.refresh)

    def refresh(self) -> None:
        """Show the microphone's present state."""

    def leave(self) -> None:
        """Stop whatever was under way."""

    def showEvent(self, event: QShowEvent) -> None:
        self._timer.start()
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()
        self.leave()
