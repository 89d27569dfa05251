"""A dialog that stays open, with what was typed, until its work has succeeded."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QWidget

from vocaltrainer.classroom.files import bounds
from vocaltrainer.language import tr
from vocaltrainer.ui.classroom.desk import ClassDesk, Work
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, Parts, column, row

WIDTH = 500  # pixels


def text_field(text: str = "", hint: str = "") -> QLineEdit:
    field = QLineEdit(text)
    field.setPlaceholderText(hint)
    field.setMaxLength(bounds.NAME_LETTERS)
    return field


def text_list(name: str) -> QListWidget:
    rows = QListWidget()
    rows.setAccessibleName(name)
    rows.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)  # long rows elide
    rows.ensurePolished()  # or rows added before it is shown are laid out with no padding
    return rows


class FormDialog(QDialog):
    def __init__(self, parent: QWidget, desk: ClassDesk, title: str, verb: str) -> None:
        super().__init__(parent)
        self.desk = desk
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(WIDTH)
        self.error = Label(role="error", wrap=True)
        self.error.hide()
        self.agree = Button(verb, kind="primary", on_click=self.submit)
        self.agree.setDefault(True)
        self._cancel = Button(tr("Cancel"), on_click=self.reject)
        self._working = False

    def lay_out(self, *parts: Parts) -> None:
        buttons = row(STRETCH, self._cancel, self.agree)
        title = Label(self.windowTitle(), "heading")
        self.setLayout(column(title, *parts, self.error, buttons, gap=12, margin=PADDING + 4))

    def submit(self) -> None:
        """Check the fields, and `attempt` the work."""
        raise NotImplementedError

    def attempt(self, work: Work, done: Callable[[Any], object] | None = None) -> None:
        def succeeded(value: Any) -> None:
            self.accept()
            if done:
                done(value)

        self.complain("")
        self._set_working(True)
        self.desk.change(work, succeeded, failed=self.complain)

    def complain(self, text: str) -> None:
        self._set_working(False)
        self.error.setText(text)
        self.error.setVisible(bool(text))

    def reject(self) -> None:
        if not self._working:  # the work cannot be taken back, so its outcome must be seen
            super().reject()

    def _set_working(self, working: bool) -> None:
        self._working = working
        self.agree.setEnabled(not working)
        self._cancel.setEnabled(not working)
        self.setCursor(Qt.CursorShape.BusyCursor if working else Qt.CursorShape.ArrowCursor)
