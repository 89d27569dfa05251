"""What the pages of the side panel have in common."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QGridLayout, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.widgets.controls import Label
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.widgets.layout import GAP

NO_VALUE = "–"
SLOW_MS = 700  # a progress bar for anything quicker would only make the picture jump


class Tool(QWidget):
    """`refresh` is called when the page comes into view, and on each change while it is there."""

    shows_notes = False
    needs_recording = True
    needs_sound = False

    def __init__(self, melogram: Melogram) -> None:
        super().__init__()
        self.melogram, self.bench = melogram, melogram.bench
        self._job: Job | None = None
        self._measured: object = None
        self._slow = QTimer(self, interval=SLOW_MS, singleShot=True)
        self._slow.timeout.connect(self._show_progress)
        self.bench.opened.connect(self._forget)

    @property
    def busy(self) -> bool:
        return bool(self._job and self._job.running)

    def refresh(self) -> None:
        """Show the workbench as it is now."""

    def leave(self) -> None:
        """The page is going out of view."""

    def measure(
        self, what: object, work: Callable[[Progress], Any], done: Callable[[Any], object]
    ) -> None:
        """Work something out off the UI thread, unless `what` is the same as last time."""
        if what != self._measured or (self._job and self._job.cancelled):
            if self._job:
                self._job.cancel()
            self._measured, self._job = what, Job(self, work, done, self.bench.banner.say)
            self._slow.start()

    def ask_table_path(self, title: str) -> Path | None:
        filters = f"{tr('Tables')} (*.csv *.tsv *.txt *.lab);;{tr('All files')} (*)"
        return ask_open_path(self, title, filters)

    def say_saved(self, path: Path) -> None:
        self.bench.banner.say(tr("Saved {name}.", name=path.name))

    def offer_practice(self, exercise: Exercise) -> None:
        context = self.bench.context
        context.library_changed.emit()
        text = tr("“{title}” is now among your exercises.", title=exercise.title)
        self.bench.banner.say(text, tr("Sing it"), lambda: context.practise(exercise))

    def _show_progress(self) -> None:
        if self._job and self._job.running and self.isVisible():
            self.bench.follow(self._job, tr("Measuring…"), "tool")

    def _forget(self) -> None:
        self._measured = None  # or a page out of view would keep the last recording in memory


class Figures(QWidget):
    """Names at the left, and their values at the right."""

    def __init__(self) -> None:
        super().__init__()
        self.values: Mapping[str, str] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(5)
        self._grid.setColumnStretch(0, 1)
        self._rows: list[tuple[Label, Label]] = []

    def show_values(self, values: Mapping[str, str]) -> None:
        self.values = values
        for place in range(len(self._rows), len(values)):
            name, value = Label(role="muted", wrap=True), Label()
            value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop)
            self._grid.addWidget(name, place, 0)
            self._grid.addWidget(value, place, 1)
            self._rows.append((name, value))
        lines = list(values.items())
        for place, labels in enumerate(self._rows):
            texts = lines[place] if place < len(lines) else ("", "")
            for label, text in zip(labels, texts, strict=True):
                label.setText(text)
                label.setVisible(bool(text))


def heading(text: str) -> Label:
    """Return a heading that stands nearer to what follows it than to what went before."""
    label = Label(text, "heading", wrap=True)
    label.setContentsMargins(0, GAP, 0, 0)
    return label


def hint(text: str = "") -> Label:
    return Label(text, "caption", wrap=True)


def in_cents(number: str) -> str:
    return tr("{cents} cents", cents=number)


def per_cent(value: float | None, places: int = 0) -> str:
    return NO_VALUE if value is None else f"{value:.{places}f}%"
