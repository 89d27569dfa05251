"""A free recording, note by note."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QColor

from vocaltrainer.language import mark, tr
from vocaltrainer.scoring.free.wording import NoteLabel, miss
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.result.note_table import Index
from vocaltrainer.ui.theme import theme

COLUMNS = (mark("Time"), mark("Note"), mark("Length"), mark("Pitch"))


class FreeNoteRows(QAbstractTableModel):
    def __init__(self, labels: Sequence[NoteLabel]) -> None:
        super().__init__()
        self._labels = labels

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self._labels)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole:
            return tr(COLUMNS[section])
        return super().headerData(section, orientation, role)

    def data(self, index: Index, role: int = 0) -> Any:
        label = self._labels[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return _cells(label)[index.column()]
        if role == Qt.ItemDataRole.ForegroundRole and index.column() == len(COLUMNS) - 1:
            return QColor(theme().colours.grade(label.grade))
        return None


def _cells(label: NoteLabel) -> list[str]:
    return [
        clock(label.sung.onset, tenths=True),
        f"{label.letter}  {label.name}".strip(),
        tr("{seconds:.2f} s", seconds=label.sung.duration),
        _tuning(label),
    ]


def _tuning(label: NoteLabel) -> str:
    if label.cents is None:
        return tr("a slide")
    if label.grade not in ("good", None):
        return miss(label.cents)
    verdict = tr("in tune") if label.grade else tr("in tune with its phrase")
    return f"{verdict}, {miss(label.cents)}" if label.cents else verdict
