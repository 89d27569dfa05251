"""The result, note by note."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from vocaltrainer.language import mark, tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.result import Result
from vocaltrainer.ui.result import words
from vocaltrainer.ui.theme import theme

COLUMNS = {
    mark("Note"): mark("The written note"),
    mark("Sung"): mark("The nearest note to what you sang"),
    mark("Cents"): mark("Sharp is positive; 100 cents make a semitone"),
    mark("Pitch"): mark("Pitch accuracy, from 0 to 100"),
    mark("Rhythm"): mark("Rhythm accuracy, from 0 to 100"),
    mark("Entry"): mark("When the note began"),
    mark("Length"): mark("How long it was held"),
    mark("Purity"): mark("The share of the note within 50 cents of the target"),
    mark("Off pitch"): mark("The longest run more than 50 cents from the target"),
    mark("Vibrato"): mark("Its rate, and its cents each way"),
    mark("Dynamics"): mark("The crescendo or decrescendo, from 0 to 100"),
}
PITCH_COLUMNS, RHYTHM_COLUMN = (1, 2, 3), 4
Index = QModelIndex | QPersistentModelIndex


class _Notes(QAbstractTableModel):
    def __init__(
        self, exercise: Exercise, result: Result, labels: Sequence[str], singer: Singer
    ) -> None:
        super().__init__()
        self._exercise, self._result, self._labels, self._singer = exercise, result, labels, singer
        self._swells = any(note.dynamics_score is not None for note in result.notes)

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self._result.notes)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(COLUMNS) - (not self._swells)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return super().headerData(section, orientation, role)
        title, explanation = list(COLUMNS.items())[section]
        shown: dict[int, str] = {
            Qt.ItemDataRole.DisplayRole: title,
            Qt.ItemDataRole.ToolTipRole: explanation,
        }
        return tr(shown[role]) if role in shown else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self._cells(index.row())[index.column()]
        if role == Qt.ItemDataRole.ForegroundRole:
            note, level = self._result.notes[index.row()], LEVELS[self._singer.level]
            if index.column() in PITCH_COLUMNS:
                return QColor(theme().colours.grade(level.grade_pitch(note)))
            if index.column() == RHYTHM_COLUMN:
                return QColor(theme().colours.grade(level.grade_rhythm(note)))
        return None

    def _cells(self, row: int) -> list[str]:
        note, naming = self._result.notes[row], self._singer.naming
        target = self._exercise.notes[row]
        key = self._exercise.key_at(target.onset)
        spelling = target.spelling or key.spell(target.pitch)
        name = f"{naming.name(spelling)}{spelling.octave(target.pitch)}" if target.pitched else ""
        sung = tr("missed") if note.sung is None else words.NOTHING
        if note.sung and target.pitched:
            sung = naming.with_octave(note.sung.pitch - self._result.tuning.offset, key)
        label = "" if self._labels[row] == naming.name(spelling) else self._labels[row]
        return [
            f"{name}  {label}".strip(),
            sung,
            words.distance(note),
            words.whole(note.pitch_score),
            words.whole(note.rhythm_score),
            words.start(note),
            words.length(note),
            words.purity(note),
            words.longest_off(note),
            words.vibrato(note),
            words.whole(note.dynamics_score),
        ]


class NoteTable(QTableView):
    note_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Note by note"))
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(28)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(0)  # measure the rows in view, however long the song
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.clicked.connect(self._chosen)
        self.activated.connect(self._chosen)

    def show_result(
        self, exercise: Exercise, result: Result, labels: Sequence[str], singer: Singer
    ) -> None:
        self.show_notes(_Notes(exercise, result, labels, singer))

    def show_notes(self, notes: QAbstractTableModel) -> None:
        old, self._notes = self.selectionModel(), notes
        self.setModel(notes)
        if old:
            old.deleteLater()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Spread the columns over a wide table."""
        self.horizontalHeader().setMinimumSectionSize(self.viewport().width() // (len(COLUMNS) + 1))
        super().resizeEvent(event)

    def _chosen(self, index: QModelIndex) -> None:
        self.note_chosen.emit(index.row())
