"""Giving a recording's notes their words."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from vocaltrainer.formats.lrc import read_words, read_words_file, write_words
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.words import lines_of, with_words
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label, named
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row
from vocaltrainer.ui.widgets.messages import confirm


class WordsDialog(QDialog):
    saved = Signal(object)  # the Exercise as it now is in the library

    def __init__(self, context: Context, exercise: Exercise, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Words"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(600, 520)
        self._context, self._exercise = context, exercise
        self._before = write_words(lines_of(exercise.notes))
        self.text = named(QPlainTextEdit(self._before, tabChangesFocus=True), tr("Words"))
        self.text.setPlaceholderText(tr("Paste the words here"))
        self.problem = Label(role="error", wrap=True)
        self.save = Button(tr("Save"), "check", kind="primary", on_click=self._save)
        about = tr(
            "Write a line for each line that is sung, and a chorus each time it comes. "
            "An .lrc file has the time of each line, so its words fit best."
        )
        choose = Button(tr("Open an .lrc file…"), "folder", on_click=self._ask)
        self.setLayout(
            column(
                ElidedLabel(exercise.title, "heading"),
                Label(about, "muted", wrap=True),
                (self.text, 1),
                self.problem,
                row(choose, STRETCH, Button(tr("Cancel"), on_click=self.reject), self.save),
                margin=PADDING,
            )
        )

    def use(self, path: Path) -> None:
        Job(self, lambda _: write_words(read_words_file(path)), self._show, self._refuse)

    def reject(self) -> None:
        same = self.text.toPlainText() == self._before
        if same or confirm(self, tr("Close without saving the words?"), tr("Discard")):
            super().reject()

    def _ask(self) -> None:
        filters = f"{tr('Words')} (*.lrc *.txt);;{tr('All files')} (*)"
        if path := ask_open_path(self, tr("Open the words"), filters):
            self.use(path)

    def _show(self, text: str) -> None:
        self.problem.setText("")
        self.text.selectAll()
        self.text.insertPlainText(text)  # so that Undo brings back what was there

    def _save(self) -> None:
        library, exercise, text = self._context.library, self._exercise, self.text.toPlainText()
        if text == self._before:
            self.accept()
            return

        def work(_: Progress) -> Exercise:
            notes = with_words(exercise.notes, read_words(text))
            library.update(exercise.id, replace(exercise, notes=notes))
            return library.open(exercise.id)

        self.save.setEnabled(False)
        Job(self, work, self._saved, self._refuse)

    def _saved(self, exercise: Exercise) -> None:
        self._context.library_changed.emit()
        self.accept()
        self.saved.emit(exercise)

    def _refuse(self, message: str) -> None:
        self.problem.setText(message)
        self.save.setEnabled(True)
