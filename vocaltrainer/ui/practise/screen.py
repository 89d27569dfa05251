"""The Practise screen: the library, or one exercise."""

from pathlib import Path

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QStackedLayout

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.panel import LibraryPanel
from vocaltrainer.ui.practise.exercise_page import ExercisePage
from vocaltrainer.ui.practise.opening import opening
from vocaltrainer.ui.screen import Screen
from vocaltrainer.ui.sequence import Sequence


class PractiseScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.library, self.page = LibraryPanel(context), ExercisePage(context)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.library)
        self._pages.addWidget(self.page)
        self.library.chosen.connect(self.open_exercise)
        self.page.left.connect(self.show_library)
        QShortcut(QKeySequence.StandardKey.Cancel, self.page, self.show_library)

    def open_exercise(self, exercise: Exercise, fit: bool = True) -> None:
        self._show_page()
        self.page.open(opening(exercise, self.context, fit=fit))

    def run_sequence(self, sequence: Sequence) -> None:
        self._show_page()
        self.page.hands_free.begin(sequence)

    def open_path(self, path: Path) -> None:
        self.show_library()
        self.library.open_path(path)

    def show_library(self) -> None:
        self.page.hands_free.leave()
        self.page.deactivate()
        self._pages.setCurrentWidget(self.library)

    def activate(self) -> None:
        self.page.activate()

    def deactivate(self) -> None:
        self.page.deactivate()

    def toggle(self) -> None:
        if self._pages.currentWidget() is self.page:
            self.page.toggle()

    def _show_page(self) -> None:
        self._pages.setCurrentWidget(self.page)
        self.page.setFocus()
        self.page.activate()
