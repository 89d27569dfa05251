"""What the window expects of each screen."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QWidget

from vocaltrainer.ui.context import Context

FRAME_MS = 16  # a little over 60 frames a second


class Screen(QWidget):
    """A page behind the navigation rail. It is built when first shown, and sets its own margins."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context

    def activate(self) -> None:
        """The screen has come into view."""

    def deactivate(self) -> None:
        """The screen is leaving, or the window is closing: stop sound, and keep any take."""

    def toggle(self) -> None:
        """Space was pressed: start or stop whatever this screen is for."""


def frame_timer(owner: QWidget) -> QTimer:
    """Return a stopped timer that fires once for each frame of an animation."""
    return QTimer(owner, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
