"""Giving an exercise a backing track."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDoubleSpinBox, QWidget

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import audio_blocks
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.practice.take.plan import TakeOptions
from vocaltrainer.store.library import Library, shown_aim, shown_title
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.listen_button import ListenButton
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label
from vocaltrainer.ui.widgets.file_dialogs import ask_recording_path
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, form, row

LATEST_START = 3600.0  # seconds


def attach_backing(library: Library, exercise: Exercise, backing: Recording | None) -> str:
    """Store the exercise with this backing, and return its id. One of the course is copied."""
    if backing:
        blocks = audio_blocks(backing.path)
        if next(iter(blocks), None) is None or 0 < blocks.seconds <= backing.start:
            raise VocalTrainerError(tr("The track ends before the exercise begins."))
    if library.is_own(exercise.id):
        library.update(exercise.id, replace(exercise, backing=backing))
        return exercise.id
    copy = replace(exercise, title=shown_title(exercise), aim=shown_aim(exercise), backing=backing)
    return library.add(copy)


class BackingDialog(QDialog):
    def __init__(self, context: Context, exercise: Exercise, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Backing track"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(520)
        self._context, self._exercise = context, exercise
        self._backing = exercise.backing
        self.name = ElidedLabel(tr("Attached") if self._backing else tr("None yet"))
        self.start = QDoubleSpinBox(maximum=LATEST_START, singleStep=0.05, suffix=" " + tr("s"))
        self.start.setValue(self._backing.start if self._backing else 0.0)
        self.problem = Label(role="error", wrap=True)
        self.listen = ListenButton(self._context, self._listen)
        self.save = Button(tr("Save"), "check", kind="primary", on_click=self._save)
        remove = Button(tr("Remove"), "trash", kind="quiet", on_click=lambda: self._store(None))
        about = tr(
            "Choose a recording in the exercise's written key and tempo. "
            "It will follow when you change either."
        )
        choose = Button(tr("Choose…"), "folder", on_click=self._ask)
        cancel = Button(tr("Cancel"), on_click=self.reject)
        self.setLayout(
            column(
                ElidedLabel(shown_title(exercise), "heading"),
                Label(about, "muted", wrap=True),
                form(
                    (tr("Track"), row((self.name, 1), choose)),
                    (tr("The first bar starts at"), self.start),
                ),
                self.problem,
                row(remove, STRETCH, self.listen, cancel, self.save),
                margin=PADDING,
            )
        )
        remove.setVisible(self._backing is not None)
        self._enable()

    def use(self, path: Path) -> None:
        self._backing = Recording(str(path))
        self.name.setText(path.name)
        self._enable()

    def _enable(self) -> None:
        for button in (self.listen, self.save):
            button.setEnabled(self._backing is not None)

    def _ask(self) -> None:
        if path := ask_recording_path(self, tr("Choose a backing track")):
            self.use(path)

    def _cued(self) -> Recording | None:
        return self._backing and replace(self._backing, start=self.start.value())

    def _listen(self) -> None:
        from vocaltrainer.practice.take.playback import listen_to

        player = self._context.live_audio.player
        backed = replace(self._exercise, backing=self._cued())
        options = TakeOptions(instrument=self._context.settings.instrument)
        listen_to(player, backed, options, self._context.singer, waits=True)

    def _save(self) -> None:
        self._store(self._cued())

    def _store(self, backing: Recording | None) -> None:
        library, exercise = self._context.library, self._exercise
        self.save.setEnabled(False)
        Job(self, lambda _: attach_backing(library, exercise, backing), self._stored, self._failed)

    def _stored(self, _: str) -> None:
        self._context.library_changed.emit()
        self.accept()

    def _failed(self, message: str) -> None:
        self.problem.setText(message)
        self._enable()
