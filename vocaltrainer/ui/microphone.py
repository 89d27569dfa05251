"""What the singer should know about the microphone, as a banner."""

from collections.abc import Callable

from PySide6.QtWidgets import QProgressBar

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.messages import Banner


class MicrophoneBanner(Banner):
    """With no microphone it offers `instead`: a caption and what it does."""

    def __init__(self, context: Context, instead: tuple[str, Callable[[], object]]) -> None:
        super().__init__()
        self._listener, self._instead = context.listener, instead
        self.progress = QProgressBar(maximum=0, textVisible=False)
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.setFixedWidth(160)
        self.progress.hide()
        self.body.addWidget(self.progress)

    def refresh(self, notice: str = "") -> None:
        """Say `notice`, or else whatever is wrong with the sound."""
        listener = self._listener
        state = listener.state
        self.progress.setVisible(state == "compiling")
        if state == "no-input":
            self.say(notice or listener.hint, *self._instead)
        elif listener.demonstrating and not notice:
            text = tr("This is the built-in singer, not your microphone.")
            self.say(text, tr("End the demonstration"), lambda: listener.demonstrate(False))
        else:
            self.say(notice or listener.hint or listener.player.error)
