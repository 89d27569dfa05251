"""The guide's two pages that place a singer: what they have done, and three notes."""

from PySide6.QtWidgets import QButtonGroup, QRadioButton, QWidget

from vocaltrainer.language import mark, tr
from vocaltrainer.practice.lesson.placement import Experience, ThreeNotes
from vocaltrainer.practice.lesson.turns import Turns
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.lesson.board import LessonBoard
from vocaltrainer.ui.theme import font
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.layout import STRETCH, column, row

ANSWER_PIXELS = 18
BOARD_SCALE = 0.75
EXPERIENCES: dict[Experience, str] = {
    "none": mark("Hardly ever, or I am told that I sing out of tune"),
    "some": mark("I sing for fun, and can carry a tune"),
    "trained": mark("I have sung in a choir, or had lessons"),
}


class ExperienceStep(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.answers = {name: QRadioButton(tr(text)) for name, text in EXPERIENCES.items()}
        self._group = QButtonGroup(self)
        for button in self.answers.values():
            button.setFont(font(ANSWER_PIXELS))
            self._group.addButton(button)
        self.setLayout(column(*self.answers.values(), gap=18))

    @property
    def experience(self) -> Experience | None:
        return next((name for name, button in self.answers.items() if button.isChecked()), None)

    def clear(self) -> None:
        self._group.setExclusive(False)
        for button in self.answers.values():
            button.setChecked(False)
        self._group.setExclusive(True)


class ThreeNotesStep(QWidget):
    """It begins when it is shown. Its result stays until it is sung through again."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.errors: tuple[float, ...] = ()
        self._running: tuple[Turns, ThreeNotes] | None = None
        self.board = LessonBoard(BOARD_SCALE)
        self.again = Button(tr("Hear it again"), "speaker", on_click=self._repeat)
        self.board.body.addLayout(row(STRETCH, self.again, STRETCH))
        self.setLayout(column((self.board, 1)))

    def begin(self) -> None:
        turns = Turns(self._context.live_audio)
        self._running = turns, ThreeNotes(turns, self._context.singer.range)
        self.again.relabel(tr("Hear it again"), "speaker")

    def leave(self) -> None:
        if self._running:
            self._running[0].stop()
            self._running = None

    def refresh(self) -> None:
        if self._running:
            turns, check = self._running
            check.hear(turns.read())
            self.board.show_scene(check.scene, turns.position)
            if check.errors and check.errors is not self.errors:
                self.errors = check.errors
                self.again.relabel(tr("Try again"), "redo")

    def _repeat(self) -> None:
        if self._running and not self._running[1].errors:
            self._running[1].repeat()
        else:
            self.begin()
