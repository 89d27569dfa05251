"""A past visit to Find the note."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.wording import LESSON_TITLE, stage_name
from vocaltrainer.store.lessons import LessonVisit
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import length_of_time, moment_name
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, Card, boxed, column, row


class VisitView(Card):
    delete_wanted = Signal()

    def __init__(self, context: Context) -> None:
        self._when = Label(role="muted")
        self.found, self.stage, self.heard = (Label(role="figure") for _ in range(3))
        self._ear = _captioned(tr("Higher or lower, heard rightly"), self.heard)
        self._notes = _captioned(tr("Tries in which you found the note"), self.found)
        self.go_on = Button(
            tr("Go on with the lesson"), "play", kind="primary", on_click=context.lesson_wanted.emit
        )
        delete = Button(tr("Delete"), "trash", kind="quiet")
        super().__init__(
            column(Label(tr(LESSON_TITLE), "title"), self._when, gap=2),
            self._notes,
            _captioned(tr("Stage reached"), self.stage),
            self._ear,
            row(self.go_on, delete, STRETCH),
            STRETCH,
            margin=2 * PADDING,
        )
        self.body.setSpacing(PADDING + 8)
        delete.clicked.connect(self.delete_wanted)

    def show_visit(self, visit: LessonVisit) -> None:
        self._when.setText(f"{moment_name(visit.created)} · {length_of_time(visit.seconds)}")
        self.found.setText(tr("{right} of {asked}", right=visit.found, asked=visit.tries))
        self.heard.setText(tr("{right} of {asked}", right=visit.pairs_heard, asked=visit.pairs))
        self.stage.setText(stage_name(visit.stage))
        self._notes.setVisible(bool(visit.tries))
        self._ear.setVisible(bool(visit.pairs))


def _captioned(caption: str, figure: Label) -> QWidget:
    return boxed(column(Label(caption, "muted"), figure, gap=0))
