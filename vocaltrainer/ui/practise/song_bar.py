"""The controls of an exercise that was made from a recording."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.recorded import Opener, ask_for_words, can_be_mended, mend_notes
from vocaltrainer.ui.widgets.controls import Button, Label, Volume
from vocaltrainer.ui.widgets.layout import STRETCH, row

SLIDER_WIDTH = 180  # pixels


class SongBar(QWidget):
    opened = Signal()  # a dialog, so anything that sounds should stop
    edited = Signal(object)  # the whole Exercise, as it now is in the library

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._id = context, ""
        self.voice = Volume(tr("Original voice"), context.settings.guide_volume)
        self.voice.setFixedWidth(SLIDER_WIDTH)
        self.words = Button(tr("Words…"), "pencil", kind="quiet", on_click=self._ask_for_words)
        self.mend = Button(tr("Mend the notes…"), "scissors", kind="quiet", on_click=self._mend)
        self.setLayout(row(Label(tr("Original voice")), self.voice, STRETCH, self.words, self.mend))
        self.voice.moved.connect(self._set_volume)
        context.settings_changed.connect(self._show_volume)
        self.hide()

    def show_exercise(self, exercise: Exercise) -> None:
        self._id = exercise.id
        self.setVisible(exercise.from_recording)
        for button in (self.words, self.mend):
            button.setVisible(self._context.library.is_own(exercise.id) and can_be_mended(exercise))

    def set_busy(self, busy: bool) -> None:
        for button in (self.words, self.mend):
            button.setEnabled(not busy)

    def _set_volume(self, volume: float) -> None:
        if volume != round(self._context.settings.guide_volume, 2):
            self._context.change_settings(guide_volume=volume)

    def _show_volume(self) -> None:
        self.voice.setValue(round(100 * self._context.settings.guide_volume))

    def _ask_for_words(self) -> None:
        self._edit(ask_for_words)

    def _mend(self) -> None:
        self._edit(mend_notes)

    def _edit(self, dialog: Opener) -> None:
        """Edit what is stored, since the page may hold only a passage of it, in another key."""
        context, exercise_id = self._context, self._id
        self.opened.emit()
        Job(
            self,
            lambda _: context.library.open(exercise_id),
            lambda stored: dialog(self, context, self.edited.emit, stored),
        )
