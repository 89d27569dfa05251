"""Choosing a recording: a file, or one of the singer's latest takes."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu

from vocaltrainer.language import tr
from vocaltrainer.store.history import TakeRow
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import moment_name, take_title
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.file_dialogs import ask_recording_path

LATEST_TAKES = 12  # older ones are opened from History
TITLE_LETTERS = 50


class OpenButton(Button):
    path_chosen = Signal(object)
    take_chosen = Signal(str)

    def __init__(self, context: Context, text: str, *, kind: str = "") -> None:
        super().__init__(text, "folder", kind=kind)
        self._context = context
        self.choices = QMenu(self)
        self.clicked.connect(self._look)

    def _look(self) -> None:
        store, singer = self._context.store, self._context.singer
        Job(self, lambda _: store.takes(singer.id, limit=LATEST_TAKES), self._offer)

    def _offer(self, takes: list[TakeRow]) -> None:
        if not takes:
            self._ask_for_file()
            return
        self.choices.clear()
        self.choices.addAction(tr("A file…"), self._ask_for_file)
        self.choices.addSeparator()
        for take in takes:
            title = take_title(take.title, take.exercise_id)[:TITLE_LETTERS].replace("&", "&&")
            text = f"{title}\t{moment_name(take.created)}"
            self.choices.addAction(text, partial(self.take_chosen.emit, take.id))
        self.choices.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _ask_for_file(self) -> None:
        if path := ask_recording_path(self, tr("Open a recording")):
            self.path_chosen.emit(path)
