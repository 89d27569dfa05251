"""Telling the user things: banners, empty states and plain dialogs."""

import time
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QMessageBox, QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.widgets.controls import Button, Label, Picture
from vocaltrainer.ui.widgets.layout import STRETCH, column, row

EMPTY_TEXT_WIDTH = 420  # pixels: a line short enough to read at a glance
READING_SECONDS = 4.0


class Banner(QFrame):
    """A sentence across a screen, with at most one thing to do about it. Hidden while empty."""

    def __init__(self, *, closable: bool = False) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._label = Label(wrap=True)
        self._action: Callable[[], object] | None = None
        self._said_at = 0.0
        self._button = Button("", on_click=self._act)
        self.body = layout = row(Picture("info"), (self._label, 1), self._button)
        if closable:
            layout.addWidget(
                Button(tr("Dismiss"), "close", kind="quiet", bare=True, on_click=self.clear)
            )
        layout.setContentsMargins(12, 7, 8, 7)
        self.setLayout(layout)
        self.hide()

    @property
    def text(self) -> str:
        return self._label.text()

    def say(self, text: str, action: str = "", then: Callable[[], object] | None = None) -> None:
        self._action, self._said_at = then, time.monotonic()
        if (text, action) != (self.text, self._button.accessibleName()):
            self._label.setText(text)
            self._button.relabel(action)
            self._button.setVisible(bool(action))
            self.setVisible(bool(text))

    def clear(self) -> None:
        self.say("")

    def clear_if_read(self) -> None:
        if time.monotonic() - self._said_at >= READING_SECONDS:
            self.clear()

    def _act(self) -> None:
        if self._action:
            self._action()


class EmptyState(QWidget):
    """What a screen shows before it has anything: what it is for, and what to do next."""

    def __init__(self, icon: str, title: str, text: str, *buttons: QWidget) -> None:
        super().__init__()
        picture = Picture(icon, 44)
        self.title = Label(title, "heading")
        self.text = Label(text, "muted", wrap=True)
        self.text.setMaximumWidth(EMPTY_TEXT_WIDTH)
        for label in (picture, self.title, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        text_row = row(STRETCH, (self.text, 100), STRETCH)
        actions = row(STRETCH, *buttons, STRETCH)
        self.setLayout(column(STRETCH, picture, self.title, text_row, actions, STRETCH, gap=12))


def _box(parent: QWidget | None, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("Vocal Trainer")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def tell(parent: QWidget | None, text: str) -> QMessageBox:
    """Show `text` in a dialog, without waiting for it to be closed."""
    box = _box(parent, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.AcceptRole)
    box.open()
    return box


def confirm(parent: QWidget, question: str, verb: str) -> bool:
    """Ask before something that cannot be undone. `verb` is the button that does it."""
    box = _box(parent, question)
    agree = box.addButton(verb, QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is agree
