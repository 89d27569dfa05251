"""Asking which file to open, or where to save one."""

import re
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.widgets.messages import confirm

_EXTENSION = re.compile(r"\.[A-Za-z][A-Za-z0-9]*")  # Qt finds one in "Op. 12 No. 3" too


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


def _extensions(filters: str) -> list[str]:
    return re.findall(r"\*(\.\w+)", filters)


def may_write(parent: QWidget, path: Path) -> bool:
    """Ask before replacing a file that the file dialog did not ask about."""
    question = tr("{name} is already there. Replace it?", name=path.name)
    return not path.exists() or confirm(parent, question, tr("Replace"))


def ask_save_path(parent: QWidget, title: str, name: str, filters: str) -> Path | None:
    """Ask where to save. A name with no extension takes that of the chosen filter."""
    offered = "".join("_" if letter in '<>:"/\\|?*' else letter for letter in name)
    extensions = _extensions(filters)
    dialog = QFileDialog(parent, title, _place.folder, filters)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(offered if Path(offered).suffix in extensions else offered + extensions[0])
    dialog.setDefaultSuffix(extensions[0])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(_extensions(chosen)[0]))
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    path = _place.chosen(dialog.selectedFiles()[0])
    if _EXTENSION.fullmatch(path.suffix):
        return path
    path = path.with_name(f"{path.name.rstrip('.')}.{dialog.defaultSuffix()}")
    return path if may_write(parent, path) else None


def ask_recording_path(parent: QWidget, title: str) -> Path | None:
    from vocaltrainer.formats.score.load import AUDIO_SUFFIXES

    kinds = " ".join(f"*{suffix}" for suffix in AUDIO_SUFFIXES)
    filters = f"{tr('Recordings')} ({kinds});;{tr('All files')} (*)"
    return ask_open_path(parent, title, filters)
