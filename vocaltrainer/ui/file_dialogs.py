"""Asking which file to open, or where to save one."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from vocaltrainer.language import tr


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
    from vocaltrainer.formats.load import AUDIO_SUFFIXES

    kinds = " ".join(f"*{suffix}" for suffix in AUDIO_SUFFIXES)
    filters = f"{tr('Recordings')} ({kinds});;{tr('All files')} (*)"
    return ask_open_path(parent, title, filters)
