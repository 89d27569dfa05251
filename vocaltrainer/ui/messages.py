"""Telling the user things: banners, empty states, plain dialogs and file dialogs."""

import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QFrame, QMessageBox, QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.controls import Button, Label, Picture
from vocaltrainer.ui.layout import STRETCH, column, row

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


class _Place:
    """Where a file dialog opens: the last folder used, rather than wherever the app was started."""

    def __init__(self) -> None:
        self._last: Path | None = None

    @property
    def folder(self) -> str:
        documents = Path(
            QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        )
        return str(self._last or (documents if documents.is_dir() else Path.home()))

    def chosen(self, name: str) -> Path:
        self._last = Path(name).parent
        return Path(name)


_place = _Place()


def ask_open_path(parent: QWidget, title: str, filters: str = "") -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, _place.folder, filters)
    return _place.chosen(name) if name else None


def ask_open_paths(parent: QWidget, title: str, filters: str) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, _place.folder, filters)
    return [_place.chosen(name) for name in names]


def ask_save_path(parent: QWidget, title: str, name: str, filters: str) -> Path | None:
    """Ask where to save. A name typed with no extension takes that of the chosen filter."""
    offered = "".join("_" if letter in '<>:"/\\|?*' else letter for letter in name)
    dialog = QFileDialog(parent, title, _place.folder, filters)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(offered)

    def use_extension(chosen: str) -> None:
        dialog.setDefaultSuffix(chosen.partition("*.")[2].split(" ")[0].rstrip(")"))

    use_extension(dialog.selectedNameFilter())
    dialog.filterSelected.connect(use_extension)
    accepted = dialog.exec()
    dialog.deleteLater()
    return _place.chosen(dialog.selectedFiles()[0]) if accepted else None


def ask_recording_path(parent: QWidget, title: str) -> Path | None:
    kinds = "*.wav *.flac *.mp3 *.ogg *.opus *.m4a *.aac *.aif *.aiff *.webm"
    filters = f"{tr('Recordings')} ({kinds});;{tr('All files')} (*)"
    return ask_open_path(parent, title, filters)
