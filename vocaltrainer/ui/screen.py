"""What the window expects of each screen."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QWidget

from vocaltrainer.ui.context import Context

FRAME_MS = 16  # a little over 60 frames a second
HIDDEN_MS = 500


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


class _FrameTimer(QTimer):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self.setInterval(FRAME_MS if event.type() == QEvent.Type.Show else HIDDEN_MS)
        return False


def frame_timer(owner: QWidget) -> QTimer:
    """Return a stopped timer that fires for each frame, and seldom once `owner` is hidden."""
    timer = _FrameTimer(owner, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
    owner.installEventFilter(timer)
    return timer


def keep_focus_on(page: QWidget, *staying: QWidget) -> None:
    """Call before hiding or disabling controls, other than those `staying`.

    Qt would pass the focus on to some button, and Space would then press that.
    """
    if page.isVisible() and not any(widget.hasFocus() for widget in staying):
        page.setFocus()
