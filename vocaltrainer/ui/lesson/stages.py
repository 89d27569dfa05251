"""The lesson's five stages in a row: how far the singer is, and a way to any of them."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from vocaltrainer.practice.lesson.ladder import STAGES, stage_share
from vocaltrainer.practice.lesson.wording import stage_name
from vocaltrainer.store.lessons import LessonPlace
from vocaltrainer.ui.widgets.controls import Button, named
from vocaltrainer.ui.widgets.layout import column, row


class StageStrip(QWidget):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.buttons = {
            stage: Button(
                stage_name(stage), kind="quiet", on_click=partial(self.chosen.emit, stage)
            )
            for stage in STAGES
        }
        self._bars = [named(QProgressBar(textVisible=False), stage_name(s)) for s in STAGES]
        for button in self.buttons.values():
            button.setCheckable(True)
        pairs = zip(self.buttons.values(), self._bars, strict=True)
        self.setLayout(row(*((column(button, bar, gap=4), 1) for button, bar in pairs), gap=6))

    def show_place(self, place: LessonPlace) -> None:
        reached = len(STAGES) if place.finished else STAGES.index(place.stage) + stage_share(place)
        for number, (stage, button) in enumerate(self.buttons.items()):
            button.setChecked(stage == place.stage)
            self._bars[number].setValue(round(100 * min(1, max(0, reached - number))))
