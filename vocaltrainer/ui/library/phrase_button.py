"""A button that hears one phrase, and stops by itself when the singer does."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.practice.live.feeds import FrameReader
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import row

POLL_MS = 50
SUNG_SECONDS = 1.0  # less sound than this is a cough, and starts nothing
ENDING_SILENCE = 2.5  # seconds: longer than a breath or a rest


class PhraseRecorder(QWidget):
    started = Signal()
    sung = Signal(object)  # a Track

    def __init__(self, context: Context, caption: str, longest: float, *, kind: str = "") -> None:
        super().__init__()
        self._context, self._caption, self._longest = context, caption, longest
        self._reader: FrameReader | None = None
        self._pieces: list[Track] = []
        self._voiced = self._silence = self._since_first_sound = 0.0
        self.button = Button(caption, "microphone", kind=kind, on_click=self.toggle)
        self.status = Label(role="muted", wrap=True)
        self.setLayout(row(self.button, (self.status, 1)))
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def listening(self) -> bool:
        return self._reader is not None

    def toggle(self) -> None:
        if self.listening:
            self._finish()
            return
        live_audio = self._context.live_audio
        live_audio.player.stop()
        live_audio.start(self._context.settings)
        live_audio.holders.add(self)
        self._reader, self._pieces = live_audio.frames(), []
        self._voiced = self._silence = self._since_first_sound = 0.0
        self.button.relabel(tr("Stop"), "stop")
        self.status.setText(tr("Listening. Sing when you are ready."))
        self._timer.start()
        self.started.emit()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._stop()

    def _poll(self) -> None:
        piece = self._reader.read() if self._reader else Track.empty()
        seconds = len(piece) * FRAME_SECONDS
        if piece.voiced.any():
            self._voiced += piece.voiced.sum() * FRAME_SECONDS
            self._silence = 0.0
            name = self._context.singer.naming.with_octave(piece.pitch[piece.voiced][-1])
            self.status.setText(tr("Hearing {note}", note=name))
        else:
            self._silence += seconds
            if hint := self._context.live_audio.hint:
                self.status.setText(hint)
        if self._voiced:
            self._pieces.append(piece)
            self._since_first_sound += seconds
        if self._silence > ENDING_SILENCE and self._voiced < SUNG_SECONDS:
            self._pieces, self._voiced, self._since_first_sound = [], 0.0, 0.0
        elif self._silence > ENDING_SILENCE or self._since_first_sound > self._longest:
            self._finish()

    def _stop(self) -> None:
        self._timer.stop()
        self._reader = None
        self._context.live_audio.holders.discard(self)
        self.button.relabel(self._caption, "microphone")
        self.status.setText("")

    def _finish(self) -> None:
        self._stop()
        self.sung.emit(Track.join(self._pieces))
