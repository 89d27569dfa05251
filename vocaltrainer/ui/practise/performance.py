"""Listening to an exercise and singing it: one at a time, drawn on the stage."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from vocaltrainer.practice.take.cue import with_lead_in
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.plan import plan_take
from vocaltrainer.practice.take.playback import Hearing, listen_to
from vocaltrainer.practice.take.run import Phase
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.practise.stage import Stage
from vocaltrainer.ui.practise.take_progress import TakeProgress
from vocaltrainer.ui.staff.pacing import give_way


class Performance(QObject):
    """`state` is "waiting", "listening" or "singing". Call `tick` for each frame of the screen."""

    state_changed = Signal()
    take_ended = Signal(ExerciseRun, bool)  # and whether the singer stopped it

    def __init__(self, context: Context, stage: Stage) -> None:
        super().__init__(stage)
        self._context, self._stage = context, stage
        self.state = "waiting"
        self.run: ExerciseRun | None = None
        self._progress: TakeProgress | None = None
        self._setup: Setup | None = None
        self._hearing: Hearing | None = None
        self._then_sing = self._stopped = False
        self._lead = 0.0  # seconds of counting in, before a passage that is listened to
        self._leaving: list[ExerciseRun] = []  # stopped, and still being saved
        context.settings_changed.connect(self._follow_volumes)

    @property
    def busy(self) -> bool:
        return self.state != "waiting" or bool(self._leaving)

    def listen(self, setup: Setup, *, then_sing: bool = False) -> None:
        self._prepare(setup)
        self._then_sing = then_sing
        context = self._context
        options = setup.options(context.settings)
        heard, self._lead = (
            with_lead_in(setup.exercise) if setup.passage.start else (setup.exercise, 0.0)
        )
        self._hearing = listen_to(context.live_audio.player, heard, options, context.singer)
        self._enter("listening")

    def sing(self, setup: Setup, *, cadence: bool = True) -> None:
        self._prepare(setup)
        context, exercise = self._context, setup.exercise
        options = setup.options(context.settings)
        plan = plan_take(exercise, options, context.singer)
        plan = plan if cadence else replace(plan, cue=plan.cue.without_cadence())
        self.run = ExerciseRun(context.live_audio, context.store, context.singer, plan)
        self._progress, self._stopped = TakeProgress(self.run, exercise, context.singer), False
        self.run.start()
        self._enter("singing")

    def adjust(self, setup: Setup) -> None:
        """Follow a new mix, without stopping."""
        self._setup = setup
        self._follow_volumes()

    def stop(self) -> None:
        """Stop listening; or end the take, which is then scored as far as it went."""
        if self.run:
            self._stopped = True
            self.run.stop()
        else:
            self.abandon()

    def abandon(self) -> None:
        """Stop at once. A take is saved, but its result is not shown."""
        if self.run:
            self.run.stop()
            self._leaving.append(self.run)
            self.run = self._progress = None
        if self.state == "listening":
            self._context.live_audio.player.stop()
        self._enter("waiting")

    def tick(self) -> None:
        for left in [run for run in self._leaving if run.ended]:
            self._leaving.remove(left)
            self._context.takes_changed.emit()
        run, player = self.run, self._context.live_audio.player
        if run and run.ended:
            self.run = self._progress = None
            self._enter("waiting")
            self.take_ended.emit(run, self._stopped)
            self._context.takes_changed.emit()
        elif run and self._progress:
            if run.phase != Phase.SCORING:
                self._progress.update()
                self._stage.show_take(self._progress, run.phase, run.count)
        elif self.state == "waiting":
            if self._stage.isVisible():
                self._stage.show_waiting()
        elif player.playing:
            self._stage.show_playing(player.position - self._lead)
        elif self._then_sing and self._setup:
            self.sing(self._setup)
        else:
            self._enter("waiting")

    def _prepare(self, setup: Setup) -> None:
        give_way()
        self.abandon()
        self._setup = setup
        self._stage.show_setup(setup)

    def _enter(self, state: str) -> None:
        if state != "listening":
            self._hearing = None
        if state != self.state:
            self.state = state
            self.state_changed.emit()

    def _follow_volumes(self) -> None:
        if (sounding := self.run or self._hearing) and self._setup:
            sounding.adjust(self._setup.options(self._context.settings))
