"""A box that names the passage, lists the sections and phrases, and takes a typed bar."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import has_bar_lines
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.passage import sections, typed_passage
from vocaltrainer.music.phrasing import rehearsal_phrases
from vocaltrainer.scoring.places import Places

WIDTH, WIDEST_LIST = 190, 460  # pixels
LONGEST_TEXT = 200


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


class _Entry(QLineEdit):
    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if not self.isModified():  # what is typed next replaces the name
            self.selectAll()


class PassageField(QComboBox):
    chosen = Signal(object)  # a range of notes
    refused = Signal(str)  # why what was typed is no place

    def __init__(self) -> None:
        super().__init__()
        self.entry = _Entry(maxLength=LONGEST_TEXT)
        self.entry.setStyleSheet("border: none; padding: 0; min-height: 0; background: none;")
        self.setLineEdit(self.entry)
        self.setCompleter(None)  # type: ignore[arg-type]
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setAccessibleName(tr("Passage"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFixedWidth(WIDTH)
        self.setMaxVisibleItems(16)
        self._exercise: Exercise | None = None
        self._listed: list[range] = []
        self._name = ""
        self.activated.connect(self._picked)

    def set_exercise(self, exercise: Exercise, passage: range | None) -> None:
        places = Places(exercise)
        if exercise != self._exercise:
            self._exercise = exercise
            self._fill(exercise, places)
        self._name = capitalised(places.passage(passage)) if passage else self.itemText(0)
        self.setCurrentIndex(self._listed.index(passage) if passage in self._listed else 0)
        self._show_name()

    def _fill(self, exercise: Exercise, places: Places) -> None:
        names = {range(len(exercise.notes)): tr("The whole piece")}
        phrases = [(places.words(notes), notes) for notes in rehearsal_phrases(exercise)]
        for words, notes in (*sections(exercise), *phrases):
            where = places.passage(notes)
            name = f"{' '.join(words.split())} · {where}" if words else capitalised(where)
            names.setdefault(notes, name)
        self._listed = list(names)
        self.clear()
        self.addItems(list(names.values()))
        self.setToolTip(
            tr("Type a bar, such as 9, or a passage, such as 9-12.")
            if has_bar_lines(exercise)
            else tr("Type a time, such as 1:05, or a passage, such as 1:05-1:20.")
        )

    def begin_typing(self, text: str = "") -> None:
        self.setFocus()
        self.entry.selectAll()
        if text:
            self.entry.insert(text)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 32, WIDEST_LIST))
        super().showPopup()

    def event(self, event: QEvent) -> bool:
        space = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
        if space and event.type() == QEvent.Type.ShortcutOverride and not self.entry.isModified():
            return False  # until something is typed, Space still starts and stops
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.accept_typed(always=True)
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.showPopup()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if event.reason() not in (
            Qt.FocusReason.PopupFocusReason,
            Qt.FocusReason.ActiveWindowFocusReason,
        ):
            self.accept_typed()
        super().focusOutEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def accept_typed(self, *, always: bool = False) -> None:
        """Take what was typed, if anything; with `always`, hand back the focus either way."""
        text, typed = self.entry.text(), self.entry.isModified()
        self._show_name()
        if typed and self._exercise:
            try:
                self.chosen.emit(typed_passage(self._exercise, text))
            except VocalTrainerError as error:
                self.refused.emit(str(error))
        if always:
            self._leave()

    def _picked(self, row: int) -> None:
        self.chosen.emit(self._listed[row])
        self._leave()

    def _leave(self) -> None:
        """So that Space sings, and is not typed."""
        if self.hasFocus() and (bar := self.parentWidget()):
            bar.setFocus()

    def _show_name(self) -> None:
        self.entry.setText(self._name)
        self.entry.setCursorPosition(0)
