"""Mending the targets of an exercise that was made from a recording, over that recording."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QAbstractButton, QDialog, QLineEdit, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.notes.lesson import curve_under
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.scene import pitch_span
from vocaltrainer.ui.studio.keys import Keys
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.note_buttons import NoteButtons
from vocaltrainer.ui.studio.pointer import Pointer
from vocaltrainer.ui.studio.subject import Subject, file_subject
from vocaltrainer.ui.studio.transport import Transport
from vocaltrainer.ui.studio.waveform import Overview
from vocaltrainer.ui.studio.workbench import Workbench
from vocaltrainer.ui.widgets.controls import Button, Label, named
from vocaltrainer.ui.widgets.layout import PADDING, Card, column, row
from vocaltrainer.ui.widgets.messages import confirm

VIEW_SECONDS, LEAD_SECONDS = 8.0, 1.0  # a few phrases, in which a short note can be grasped


class MendingDialog(QDialog):
    saved = Signal(object)  # the Exercise as it now is in the library

    def __init__(self, context: Context, exercise: Exercise, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Mend the notes"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(940, 600)
        self._context, self._exercise = context, exercise
        self.bench = Workbench(context, self)
        self.melogram = Melogram(self.bench)
        self._pointer, self._keys = Pointer(self.melogram), Keys(self.melogram)
        self._pointer.correcting = self._pointer.by_semitones = True
        self._keys.set_correcting(True)
        self.melogram.show_notes(True)
        self._build()
        self.bench.opened.connect(self._opened)
        self.bench.changed.connect(self._refresh)
        self.finished.connect(self.transport.stop)
        QShortcut(QKeySequence(Qt.Key.Key_Space), self, self._space).setAutoRepeat(False)
        self._refresh()
        if teacher := exercise.teacher:
            self.bench.open(tr("Opening…"), lambda progress: _subject(exercise, teacher, progress))

    def _build(self) -> None:
        self.title = named(QLineEdit(self._exercise.title), tr("Title"))
        self.tools, self.transport = NoteButtons(self.bench, self._keys), Transport(self.melogram)
        self.transport.button.setProperty("kind", "")
        self.transport.button.relabel(tr("Play"), "play")
        self.transport.button.setAutoDefault(False)
        self.save = Button(tr("Save"), "check", kind="primary", on_click=self._save)
        about = tr(
            "The line is what the singer sang, and the bars are your targets. Drag a bar or its "
            "ends, or select a stretch to add a note or to delete all that it holds."
        )
        cancel = Button(tr("Cancel"), on_click=self.reject)
        self.setLayout(
            column(
                row((self.title, 1), self.tools),
                Label(about, "muted", wrap=True),
                self.bench.banner,
                self.bench.progress,
                (Card((self.melogram, 1), Overview(self.melogram), margin=8), 1),
                row((self.transport, 1), cancel, self.save),
                margin=PADDING,
            )
        )

    def reject(self) -> None:
        question = tr("Close without saving your notes?")
        if not self.bench.corrected or confirm(self, question, tr("Discard")):
            super().reject()

    def _space(self) -> None:
        focused = self.focusWidget()
        (focused.click if isinstance(focused, QAbstractButton) else self.transport.toggle)()

    def _opened(self) -> None:
        start = max(0.0, self.bench.corrections.notes[0].onset - LEAD_SECONDS)
        self.melogram.show_time(start, start + VIEW_SECONDS)
        self.melogram.show_pitch(*pitch_span(self._exercise.notes))
        self.bench.select(start)
        self.melogram.setFocus()

    def _refresh(self) -> None:
        self.tools.refresh()
        self.save.setEnabled(bool(self.bench.corrections.notes))

    def _save(self) -> None:
        library, corrections = self._context.library, self.bench.corrections
        exercise = replace(self._exercise, title=self.title.text().strip() or self._exercise.title)
        notes, track, corrected = corrections.notes, corrections.track, self.bench.corrected

        def work(_: Progress) -> Exercise:
            mended = replace(exercise, notes=notes, curve=curve_under(track, notes))
            library.update(exercise.id, mended if corrected else exercise)
            return library.open(exercise.id)

        self.save.setEnabled(False)
        Job(self, work, self._saved, self._unsaved)

    def _saved(self, exercise: Exercise) -> None:
        self._context.library_changed.emit()
        self.accept()
        self.saved.emit(exercise)

    def _unsaved(self, message: str) -> None:
        self.bench.banner.say(message)
        self._refresh()


def _subject(exercise: Exercise, teacher: Recording, progress: Progress) -> Subject:
    return replace(file_subject(Path(teacher.path), progress), key="", notes=exercise.notes)
