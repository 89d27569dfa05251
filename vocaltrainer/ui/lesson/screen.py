"""Find the note: the lesson's screen. It goes on by itself, with no key to press."""

from functools import partial

from PySide6.QtGui import QKeySequence, QShortcut

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.lesson import Lesson
from vocaltrainer.practice.lesson.run import LessonRun
from vocaltrainer.practice.lesson.wording import LESSON_TITLE
from vocaltrainer.store.lessons import LessonStage
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.lesson.board import LessonBoard
from vocaltrainer.ui.lesson.stages import StageStrip
from vocaltrainer.ui.screen import Screen, frame_timer, keep_focus_on
from vocaltrainer.ui.theme import font
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, boxed, column, row
from vocaltrainer.ui.widgets.microphone import MicrophoneBanner

CHOICE_PIXELS, CHOICE_WIDTH = 28, 240


class LessonScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._run: LessonRun | None = None
        self._mode: tuple[object, ...] = ()
        self.board, self.stages = LessonBoard(), StageStrip()
        self.banner = MicrophoneBanner(context, (tr("Settings"), partial(context.show, "settings")))
        self._build_buttons()
        self._choices = boxed(row(STRETCH, self.down, self.up, self.onward, STRETCH, gap=24))
        self.board.body.addWidget(self._choices)
        title = row(self.leave, Label(tr(LESSON_TITLE), "title"))
        header = row(title, (self.stages, 1), gap=2 * PADDING)
        footer = row(self.another, self.ear, STRETCH, self.again, self.pause)
        self.setLayout(column(header, self.banner, (self.board, 1), footer, margin=PADDING))
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._refresh)
        self.stages.chosen.connect(self._go_to)
        QShortcut(QKeySequence.StandardKey.Cancel, self, self.leave.click)
        for key, button in (("Up", self.up), ("Down", self.down), ("Left", self.again)):
            QShortcut(QKeySequence(key), self, button.click).setAutoRepeat(False)
            button.setToolTip(QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText))

    def _build_buttons(self) -> None:
        library, today = (partial(self.context.show, name) for name in ("practise", "today"))
        self.leave = Button(tr("Back"), "back", kind="quiet", bare=True, on_click=library)
        self.another = Button(tr("Start from another note"), kind="quiet", on_click=self._renew)
        self.ear = Button(tr("Check my ear"), kind="quiet", on_click=self._toggle_ear)
        self.again = Button(tr("Hear it again"), "speaker", on_click=self._repeat)
        self.pause = Button(tr("Pause"), "pause", on_click=self._toggle_pause)
        self.down = Button(tr("Lower"), "down", on_click=partial(self._reply, -1))
        self.up = Button(tr("Higher"), "up", on_click=partial(self._reply, 1))
        self.onward = Button(tr("Today's practice"), "sun", kind="primary", on_click=today)
        for button in (self.down, self.up, self.onward):
            button.setFont(font(CHOICE_PIXELS, bold=True))
            button.setIconSize(button.iconSize() * 1.6)
            button.setMinimumWidth(CHOICE_WIDTH)

    @property
    def lesson(self) -> Lesson:
        assert self._run
        return self._run.lesson

    def activate(self) -> None:
        context = self.context
        self._run = LessonRun(context.live_audio, context.store, context.singer)
        self._timer.start()
        self._refresh()

    def deactivate(self) -> None:
        self._timer.stop()
        if self._run:
            self.lesson.pause()
            try:
                self._run.save()
            except VocalTrainerError as error:
                self.context.announced.emit(str(error))
            self.context.takes_changed.emit()

    def toggle(self) -> None:
        if self.lesson.scene.turn == "done":
            self.onward.click()
        else:
            self._toggle_pause()

    def _toggle_pause(self) -> None:
        if self.lesson.paused:
            self.lesson.resume()
        else:
            self.lesson.pause()

    def _toggle_ear(self) -> None:
        self.lesson.check_ear(not self.lesson.checking_ear)

    def _renew(self) -> None:
        self.lesson.choose_another_note()

    def _repeat(self) -> None:
        self.lesson.repeat()

    def _reply(self, way: int) -> None:
        self.lesson.reply(way)

    def _go_to(self, stage: LessonStage) -> None:
        self.lesson.go_to(stage)

    def _refresh(self) -> None:
        if run := self._run:
            if run.advance():
                Job(self, lambda _: run.save(), failed=self.context.announced.emit)
            scene = run.lesson.scene_with(run.turns.tip())
            self.banner.refresh()
            self.board.show_scene(scene, run.turns.position)
            self.stages.show_place(run.lesson.place)
            self._show_buttons(run.lesson)

    def _show_buttons(self, lesson: Lesson) -> None:
        scene = lesson.scene
        is_done, is_ear = scene.turn == "done", lesson.checking_ear and not lesson.paused
        mode = (is_done, is_ear, lesson.paused, lesson.checking_ear, bool(scene.targets))
        if mode == self._mode:
            return
        self._mode = mode
        keep_focus_on(self, self.pause, self.ear, self.another, *self.stages.buttons.values())
        self._choices.setVisible(is_done or is_ear)
        self.onward.setVisible(is_done)
        for button in (self.down, self.up):
            button.setVisible(is_ear)
        self.again.setEnabled(bool(scene.targets))
        self.ear.relabel(tr("Back to singing") if lesson.checking_ear else tr("Check my ear"))
        if lesson.paused:
            self.pause.relabel(tr("Keep practising") if is_done else tr("Go on"), "play")
        else:
            self.pause.relabel(tr("Pause"), "pause")
