"""What the singer should know about the microphone, as a banner."""

from collections.abc import Callable

from PySide6.QtWidgets import QProgressBar

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.messages import Banner


class MicrophoneBanner(Banner):
    """With no microphone it offers `instead`: a caption and what it does."""

    def __init__(self, context: Context, instead: tuple[str, Callable[[], object]]) -> None:
        super().__init__()
        self._live_audio, self._instead = context.live_audio, instead
        self.progress = QProgressBar(maximum=0, textVisible=False)
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.setFixedWidth(160)
        self.progress.hide()
        self.body.addWidget(self.progress)

    def refresh(self, notice: str = "") -> None:
        """Say `notice`, or else whatever is wrong with the sound."""
        live_audio = self._live_audio
        state = live_audio.state
        self.progress.setVisible(state == "compiling")
        if state == "no-input":
            self.say(notice or live_audio.hint, *self._instead)
        elif live_audio.demonstrating and not notice:
            text = tr("This is the built-in singer, not your microphone.")
            self.say(text, tr("End the demonstration"), lambda: live_audio.demonstrate(False))
        else:
            self.say(notice or live_audio.hint or live_audio.player.error)
