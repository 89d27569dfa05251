"""The vibrato of each note."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtWidgets import QHeaderView, QTableView

from vocaltrainer.language import mark, tr
from vocaltrainer.music.note import Note
from vocaltrainer.ui.background import Progress
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.result.note_table import Index
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.tools.tool import NO_VALUE, Figures, Tool, hint, in_cents, per_cent
from vocaltrainer.ui.widgets.controls import named
from vocaltrainer.ui.widgets.layout import column
from vocaltrainer.voice.vibrato import Vibrato, vibrato_of

COLUMNS = {
    mark("Time"): mark("When the note began"),
    mark("Note"): mark("The nearest note to what you sang"),
    mark("Hz"): mark("Rate"),
    "±": mark("Extent, in cents each way"),
    "%": mark("Regularity"),
}


class _Rows(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[str, ...]] = []

    def show_rows(self, rows: list[tuple[str, ...]]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        roles = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)
        if orientation == Qt.Orientation.Horizontal and role in roles:
            return tr(list(COLUMNS.items())[section][roles.index(role)])
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        shown = role == Qt.ItemDataRole.DisplayRole
        return self.rows[index.row()][index.column()] if shown else None


class VibratoTool(Tool):
    shows_notes = True

    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.figures, self.model = Figures(), _Rows()
        self._indices: list[int] = []
        self.table = table = named(QTableView(showGrid=False), tr("Vibrato of each note"))
        table.setModel(self.model)
        table.setTabKeyNavigation(False)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.verticalHeader().hide()
        header = table.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        header.setResizeContentsPrecision(0)  # measure only the rows in view
        header.setMinimumSectionSize(0)
        table.selectionModel().currentRowChanged.connect(self._choose)
        key = hint(tr("Hz is the rate, ± the extent in cents each way, and % the regularity."))
        self.setLayout(column(self.figures, (table, 1), key))

    def refresh(self) -> None:
        subject, notes = self.bench.subject, self.bench.selected_notes
        if subject is None:
            return

        def work(progress: Progress) -> list[Vibrato | None]:
            found: list[Vibrato | None] = []
            for note in notes.values():
                progress(len(found) / len(notes))
                found.append(vibrato_of(subject.track, note))
            return found

        self.measure((subject, notes), work, lambda found: self._show(notes, found))
        current = self.bench.corrections.current
        if not self.busy and current in self._indices:
            self.table.selectRow(self._indices.index(current))

    def _show(self, notes: Mapping[int, Note], found: list[Vibrato | None]) -> None:
        self._indices = list(notes)
        self.model.show_rows([self._row(*pair) for pair in zip(notes.values(), found, strict=True)])
        swings = [(each.rate, each.extent, each.regularity) for each in found if each]
        share = tr("{some} of {all}", some=len(swings), all=len(notes))
        values = {tr("Notes with vibrato"): share}
        if swings:
            rate, extent, regularity = np.median(swings, axis=0)
            values[tr("Usual rate")] = tr("{hertz} Hz", hertz=f"{rate:.1f}")
            values[tr("Usual extent")] = in_cents(f"±{extent:.0f}")
            values[tr("Usual regularity")] = per_cent(100 * regularity)
        self.figures.show_values(values)

    def _row(self, note: Note, vibrato: Vibrato | None) -> tuple[str, ...]:
        place = (clock(note.onset, tenths=True), self.bench.naming.with_octave(note.pitch))
        if vibrato is None:
            return (*place, NO_VALUE, "", "")
        regularity = 100 * vibrato.regularity
        return (*place, f"{vibrato.rate:.1f}", f"{vibrato.extent:.0f}", f"{regularity:.0f}")

    def _choose(self, row: QModelIndex) -> None:
        corrections = self.bench.corrections
        if row.isValid() and not self.busy and self._indices[row.row()] != corrections.current:
            self.bench.choose_note(self._indices[row.row()])
            if note := corrections.note:
                self.melogram.reveal(note.onset, note.offset, note.pitch)
