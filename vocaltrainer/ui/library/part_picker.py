"""Asking which part or tune of a file to sing."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QWidget

from vocaltrainer.formats.score.piece import PartChoice
from vocaltrainer.language import tr
from vocaltrainer.ui.library.lists import Row, RowList
from vocaltrainer.ui.library.search_field import SearchField
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row

FILTER_FROM = 12  # choices: a tune book needs a search, and a choir does not


class PartPicker(QDialog):
    chosen = Signal(int)  # the choice's number

    def __init__(
        self, name: str, choices: Sequence[PartChoice], parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose what to sing"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(460, min(520, 220 + 32 * len(choices)))
        self._rows = [Row(str(choice.number), choice.title) for choice in choices]
        self.parts = RowList(tr("Parts and tunes"))
        self.parts.show_rows(self._rows)
        self.parts.setCurrentRow(next((i for i, c in enumerate(choices) if c.default), 0))
        self.parts.chosen.connect(self._choose)
        self.search = SearchField(tr("Search"), self.parts)
        self.search.textChanged.connect(self._filter)
        self.open_button = Button(tr("Open"), kind="primary", on_click=self._choose)
        about = tr("Choose a part or a tune. Any other parts will play along.")
        self.setLayout(
            column(
                ElidedLabel(name, "heading"),
                Label(about, "muted", wrap=True),
                self.search,
                (self.parts, 1),
                row(STRETCH, Button(tr("Cancel"), on_click=self.reject), self.open_button),
                margin=PADDING,
            )
        )
        self.search.setVisible(len(choices) >= FILTER_FROM)

    def _filter(self, text: str) -> None:
        self.parts.show_rows([r for r in self._rows if text.casefold() in r.title.casefold()])
        self.parts.setCurrentRow(max(0, self.parts.currentRow()))
        self.open_button.setEnabled(bool(self.parts.rows))

    def _choose(self) -> None:
        if self.parts.current_id and self.result() != QDialog.DialogCode.Accepted:
            self.accept()
            self.chosen.emit(int(self.parts.current_id))


def choose_part(
    parent: QWidget, path: Path, then: Callable[[int | None], object], choices: Sequence[PartChoice]
) -> None:
    """Ask which part to sing, or go on with None if the file holds only one."""
    if len(choices) < 2:
        then(None)
        return
    picker = PartPicker(path.name, choices, parent)
    picker.chosen.connect(then)
    picker.open()
