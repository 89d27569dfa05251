"""Find by singing: a phrase in any key and tempo, looked up in the library."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QStackedWidget, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.pitch.track import Track
from vocaltrainer.store.library import OWN_TITLE, shown_aim, shown_title
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.lists import Row, RowList
from vocaltrainer.ui.library.phrase_button import PhraseRecorder
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, column, row
from vocaltrainer.ui.widgets.messages import EmptyState

LONGEST_SECONDS = 15.0  # more tells nothing new
MOST_SHOWN = 6
LEAST_CLOSENESS = 15.0  # of 100: below this, any tune would do as well


class FindBySinging(QDialog):
    chosen = Signal(str)  # an exercise's id

    def __init__(self, context: Context, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Find by singing"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(620, 500)
        self._context = context
        self._job: Job | None = None
        self.recorder = PhraseRecorder(
            context, tr("Sing a phrase"), LONGEST_SECONDS, kind="primary"
        )
        self.matches = RowList(tr("Closest tunes"))
        self.empty = EmptyState("search", "", "")
        self._pages = QStackedWidget()
        for page in (self.empty, self.matches):
            self._pages.addWidget(page)
        close = Button(tr("Close"), on_click=self.reject)
        heading = Label(tr("Find by singing"), "title")
        actions = row((self.recorder, 1), close)
        self.setLayout(column(heading, (self._pages, 1), actions, margin=PADDING))
        self.recorder.started.connect(self._invite)
        self.recorder.sung.connect(self.look_up)
        self.matches.chosen.connect(self._choose)
        self.recorder.button.setFocus()
        self._invite()

    def look_up(self, track: Track) -> None:
        library = self._context.library

        def work(_: Progress) -> list[tuple[Exercise, float]]:
            from vocaltrainer.scoring.search import find_by_singing

            return find_by_singing(track, library.exercises())

        self._say(tr("Looking…"), "")
        self._job = Job(self, work, self._show)

    def _invite(self) -> None:
        if self._job:
            self._job.cancel()
        text = tr("Sing or hum eight notes or more, in any key and at any speed, then pause.")
        self._say(tr("How does it go?"), text)

    def _say(self, title: str, text: str) -> None:
        self.empty.title.setText(title)
        self.empty.text.setText(text)
        self._pages.setCurrentWidget(self.empty)

    def _show(self, ranked: list[tuple[Exercise, float]]) -> None:
        self._job = None
        rows = [
            Row(
                exercise.id,
                shown_title(exercise),
                shown_aim(exercise) or tr(OWN_TITLE),
                tr("{share}% alike", share=round(closeness)),
            )
            for exercise, closeness in ranked[:MOST_SHOWN]
            if closeness >= LEAST_CLOSENESS
        ]
        self.matches.show_rows(rows)
        if rows:
            self._pages.setCurrentWidget(self.matches)
            self.matches.setCurrentRow(0)
            self.matches.setFocus()
        elif ranked:
            self._say(tr("Nothing like it"), tr("Try the start of the tune, with clear notes."))
        else:
            self._say(tr("That was too short"), tr("Sing at least eight notes, then pause."))

    def _choose(self, exercise_id: str) -> None:
        self.accept()
        self.chosen.emit(exercise_id)
