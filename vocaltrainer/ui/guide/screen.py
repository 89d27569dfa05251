"""The first minute: the microphone, the delay, the range, the level, and a first step."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QProgressBar, QStackedWidget, QWidget

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import mark, tr
from vocaltrainer.practice.lesson.placement import FIRST_EXERCISE, Placement, placed
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.store.lessons import save_lesson
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.calibrate import Calibrator
from vocaltrainer.ui.devices.range_test import RangeTest
from vocaltrainer.ui.guide.placing import ExperienceStep, ThreeNotesStep
from vocaltrainer.ui.guide.steps import MicrophoneStep, what_happens, with_advice
from vocaltrainer.ui.screen import Screen, frame_timer, keep_focus_on
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, Card, boxed, column, row
from vocaltrainer.ui.widgets.microphone import MicrophoneBanner

CARD_WIDTH = 720  # pixels
LARGEST_PAGE = (1200, 720)  # pixels: on a large screen, Next stays near what it follows
STEPS = (
    (mark("Welcome. Let us hear you"), mark("Choose your microphone, then sing any note.")),
    (
        mark("Measure the delay"),
        mark(
            "Sound takes a moment to leave the computer and come back in. Measure it once, and "
            "your rhythm is judged fairly."
        ),
    ),
    (mark("Find your range"), mark("Then every exercise opens in a key that suits your voice.")),
    (mark("How much have you sung?"), mark("Any answer is fine. It only decides where you begin.")),
    (mark("Sing three notes back"), mark("It is no exam. Sing each note as well as you can.")),
    (mark("Sing your first exercise"), mark("It is five notes, up and down.")),
)
CHECK_STEP, LAST_STEP = len(STEPS) - 2, len(STEPS) - 1


class FirstMinute(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.microphone = MicrophoneStep(context)
        self.calibrator = Calibrator(context)
        self.range_test = RangeTest(context)
        self.experience, self.three_notes = ExperienceStep(), ThreeNotesStep(context)
        self.banner = MicrophoneBanner(context, (tr("See a demonstration"), self.demonstrate))
        self.skip = Button(tr("Skip the guide"), kind="quiet", on_click=self._skip)
        self.back = Button(tr("Back"), on_click=lambda: self._move(-1))
        self.next = Button(tr("Next"), kind="primary", on_click=lambda: self._move(1))
        self._title, self._text = Label(role="title"), Label(role="muted", wrap=True)
        self._count = Label(role="muted")
        self._progress = QProgressBar(maximum=len(STEPS), textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.setFixedWidth(120)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.microphone)
        for page in (with_advice(self.calibrator), self.range_test, self.experience):
            self._pages.addWidget(_on_card(page))
        self._pages.addWidget(self.three_notes)
        self._first_steps = QStackedWidget()
        self._pages.addWidget(_on_card(self._first_steps))
        heading = row((self._title, 1), self._count, self._progress)
        buttons = row(self.skip, STRETCH, self.back, self.next)
        parts = (heading, self._text, self.banner, (self._pages, 1), buttons)
        page = boxed(column(*parts, gap=12, margin=PADDING + 8))
        page.setMaximumSize(*LARGEST_PAGE)
        centred = row(STRETCH, (page, 1000), STRETCH, gap=0)
        self.setLayout(column(STRETCH, (centred, 1000), STRETCH, gap=0))
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._refresh)
        self.show_step(0)

    @property
    def step(self) -> int:
        return self._pages.currentIndex()

    @property
    def placement(self) -> Placement:
        errors = self.three_notes.errors
        return placed(self.experience.experience, errors, self.context.singer.level)

    def activate(self) -> None:
        self.experience.clear()  # the profile may be another one by now
        self.three_notes.errors = ()
        self.show_step(0)
        self._timer.start()

    def deactivate(self) -> None:
        self._timer.stop()
        self.three_notes.leave()

    def toggle(self) -> None:
        if self.range_test.finder:
            self.range_test.toggle()
        elif not self.calibrator.measuring:
            self._move(1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        on_control = (self.focusWidget() or self).focusPolicy() != Qt.FocusPolicy.NoFocus
        if not on_control and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.toggle()
        else:
            super().keyPressEvent(event)

    def demonstrate(self) -> None:
        self.context.live_audio.demonstrate(True)
        self.show_step(0)

    def show_step(self, step: int) -> None:
        title, text = STEPS[step]
        keep_focus_on(self, self.next)
        self._pages.setCurrentIndex(step)
        self._title.setText(tr(title))
        self._text.setText(tr(text))
        self._count.setText(tr("Step {number} of {count}", number=step + 1, count=len(STEPS)))
        self._progress.setValue(step + 1)
        self.back.setVisible(step > 0)
        self.next.relabel(tr("Next"))
        self.three_notes.leave()
        if step == CHECK_STEP:
            self.three_notes.begin()
        elif step == LAST_STEP:
            self._show_first_step(self.placement)

    def _show_first_step(self, placement: Placement) -> None:
        if old := self._first_steps.currentWidget():
            self._first_steps.removeWidget(old)
            old.deleteLater()
        self._first_steps.addWidget(what_happens(placement))
        self.next.relabel(tr("Open the exercise"))
        if placement.exercise_id is None:
            self._title.setText(tr("Begin with “Find the note”"))
            self._text.setText(tr("It is a lesson in matching a note, one small step at a time."))
            self.next.relabel(tr("Start the lesson"))
        elif placement.exercise_id != FIRST_EXERCISE:
            self._title.setText(tr("Sing your first song"))
            self._text.setText(tr("It is a short one that you may know."))
        level = tr(LEVELS[placement.level].title)
        told = tr("Your level is “{level}”; you can change it in Settings.", level=level)
        self._text.setText(f"{self._text.text()} {told}")

    def _move(self, way: int) -> None:
        if self.step + way == len(STEPS):
            library, exercise_id = self.context.library, self.placement.exercise_id
            self._finish()
            if exercise_id:
                Job(self, lambda _: library.open(exercise_id), self.context.practise)
            else:
                self.context.lesson_wanted.emit()
        elif self.context.live_audio.demonstrating:  # it has no delay, and its range is not yours
            self.show_step(LAST_STEP if way > 0 else 0)
        else:
            self.show_step(self.step + way)

    def _skip(self) -> None:
        self._finish()
        self.context.show("sing")

    def _finish(self) -> None:
        context, placement = self.context, self.placement
        context.change_settings(guide_seen=True)
        if placement.level != context.singer.level:
            context.change_singer(level=placement.level)
        if self.three_notes.errors:
            try:
                save_lesson(context.store, context.singer.id, advised=not placement.exercise_id)
            except VocalTrainerError as error:
                context.announced.emit(str(error))

    def _refresh(self) -> None:
        self.banner.refresh()
        self.three_notes.refresh()
        if self.step == 0:
            self.microphone.refresh()
            self._text.setText(self.microphone.verdict or tr(STEPS[0][1]))


def _on_card(page: QWidget) -> QWidget:
    card = Card(page, margin=PADDING + 12)
    card.setMaximumWidth(CARD_WIDTH)
    return boxed(column(STRETCH, row(STRETCH, (card, 100), STRETCH), STRETCH, STRETCH))
