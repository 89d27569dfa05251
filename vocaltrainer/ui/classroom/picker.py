"""Choosing several of many by ticking them."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QListWidgetItem, QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.classroom.dialog import text_list
from vocaltrainer.ui.library.search_field import SearchField
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row

TICKED, UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class Picker(QDialog):
    """A click anywhere on a row ticks it. A search hides rows, but keeps their ticks."""

    chosen = Signal(list)  # of ids

    def __init__(self, parent: QWidget, title: str, captions: Mapping[str, str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(520, 480)
        self.rows = text_list(title)
        self.items = {key: QListWidgetItem(text, self.rows) for key, text in captions.items()}
        for item in self.items.values():
            item.setCheckState(UNTICKED)
        self.search = SearchField(tr("Search"), self.rows)
        self._add = Button(tr("Add"), kind="primary", on_click=self.add)
        self._when_pressed = UNTICKED
        self.search.textChanged.connect(self._filter)
        self.rows.itemPressed.connect(self._pressed)
        self.rows.itemClicked.connect(self._clicked)
        self.rows.itemChanged.connect(self._enable)
        buttons = row(STRETCH, Button(tr("Cancel"), on_click=self.reject), self._add)
        heading = Label(title, "heading")
        self.setLayout(column(heading, self.search, (self.rows, 1), buttons, margin=PADDING))
        self._filter("")

    def add(self) -> None:
        self.chosen.emit(self._choice())
        self.accept()

    def _choice(self) -> list[str]:
        """Return the ticked rows or, if there are none, the selected one."""
        ticked = [key for key, item in self.items.items() if item.checkState() == TICKED]
        return ticked or [key for key, item in self.items.items() if item.isSelected()]

    def _filter(self, text: str) -> None:
        words = text.casefold().split()
        for item in self.items.values():
            item.setHidden(not all(word in item.text().casefold() for word in words))
        shown = (place for place, item in enumerate(self.items.values()) if not item.isHidden())
        self.rows.clearSelection()
        self.rows.setCurrentRow(next(shown, -1))
        self._enable()

    def _pressed(self, item: QListWidgetItem) -> None:
        self._when_pressed = item.checkState()  # Qt itself changes it for a click on the box

    def _clicked(self, item: QListWidgetItem) -> None:
        item.setCheckState(UNTICKED if self._when_pressed == TICKED else TICKED)

    def _enable(self) -> None:
        self._add.setEnabled(bool(self._choice()))
