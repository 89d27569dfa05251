"""The table of pupils by exercises, as Qt draws it. Each state has a word as well as a colour."""

from itertools import product
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableView

from vocaltrainer.classroom.teacher.class_table import STATES, Cell, PupilRow, Table
from vocaltrainer.language import tr, tr_count
from vocaltrainer.ui.classroom.words import DOT, when
from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.controls import plain_tip
from vocaltrainer.ui.widgets.icons import icon

ROW_HEIGHT = 38  # pixels
LEAST_COLUMN_WIDTH = 120
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole


def _cell_text(cell: Cell, commented: bool) -> str:
    if cell.best is None:
        return tr(STATES[cell.state])
    score = tr("Recording") if cell.best.overall is None else str(round(cell.best.overall))
    notes = [tr(STATES["late"])] if cell.state == "late" else []
    notes += [] if cell.as_set else [tr("Not as set")]
    return " · ".join([score, *notes]) + ("  ✎" if commented else "")


def _cell_story(cell: Cell, commented: bool) -> str:
    if cell.best is None:
        return tr(STATES[cell.state])
    parts = [_cell_text(cell, False), when(cell.best.created)]
    if cell.passed is not None:
        parts.append(tr("Passed") if cell.passed else tr("Under the pass mark"))
    parts.append(tr_count("{n} take", "{n} takes", len(cell.reports)))
    return DOT.join(parts + ([tr("Commented")] if commented else []))


class _Marks(QAbstractTableModel):
    """The columns are the pupil, each exercise, and the mean."""

    table = Table((), ())
    commented: frozenset[str] = frozenset()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.table.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.table.columns) + 2

    def cell(self, index: Index) -> Cell | None:
        if index.isValid() and 0 < index.column() <= len(self.table.columns):
            return self.table.rows[index.row()].cells[index.column() - 1]
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical or section >= self.columnCount():
            return None
        title = (tr("Pupil"), *self.table.columns, tr("Mean"))[section]
        shown: dict[int, str] = {Role.DisplayRole: title, Role.ToolTipRole: plain_tip(title)}
        return shown.get(role)

    def data(self, index: Index, role: int = 0) -> Any:
        if cell := self.cell(index):
            return self._of_cell(cell, role)
        if role != Role.DisplayRole:
            return None
        row = self.table.rows[index.row()]
        return row.name if index.column() == 0 else "" if row.mean is None else str(round(row.mean))

    def _of_cell(self, cell: Cell, role: int) -> Any:
        colours = theme().colours
        commented = any(report.id in self.commented for report in cell.reports)
        if role == Role.DisplayRole:
            return _cell_text(cell, commented)
        if role == Role.AccessibleTextRole:
            return _cell_story(cell, commented)
        if role == Role.ToolTipRole:
            return plain_tip(_cell_story(cell, commented))
        if role == Role.ForegroundRole and cell.state != "on time":
            return QColor(colours.muted if cell.state == "waiting" else colours.off)
        if role == Role.DecorationRole and cell.state == "overdue":
            return icon("clock", colours.off)
        if role == Role.DecorationRole and cell.passed is not None:
            return icon("check", colours.good) if cell.passed else icon("warning", colours.close)
        return None


class MarksView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._marks = _Marks(self)
        self.setModel(self._marks)
        self.setAccessibleName(tr("Pupils by exercises"))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setHighlightSections(False)
        header.setMinimumSectionSize(LEAST_COLUMN_WIDTH)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    @property
    def current_row(self) -> PupilRow | None:
        chosen = self.selectedIndexes()
        return self._marks.table.rows[chosen[0].row()] if chosen else None

    def cell_at(self, index: Index) -> Cell | None:
        return self._marks.cell(index)

    def next_take(self) -> QModelIndex:
        """Return the next cell with a report, along this pupil's row and then down, if any."""
        marks, current = self._marks, self.currentIndex()
        places = product(range(marks.rowCount()), range(marks.columnCount()))
        later = (
            marks.index(*place) for place in places if place > (current.row(), current.column())
        )
        found = (index for index in later if (cell := marks.cell(index)) and cell.reports)
        return next(found, QModelIndex())

    def show_table(self, table: Table, commented: frozenset[str]) -> None:
        """Show a table, and keep to the pupil who was chosen."""
        if (table, commented) == (self._marks.table, self._marks.commented):
            return
        chosen, column = self.current_row, self.currentIndex().column()
        self._marks.beginResetModel()
        self._marks.table, self._marks.commented = table, commented
        self._marks.endResetModel()
        for number, row in enumerate(table.rows):
            if chosen and (row.pupil_id, row.name) == (chosen.pupil_id, chosen.name):
                self.setCurrentIndex(self._marks.index(number, column))
