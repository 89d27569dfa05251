"""One exercise: setting it up, listening to it and singing it, alone or in a sequence."""

import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QKeyEvent

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.melodies import another
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.from_file import score_recording
from vocaltrainer.store.history import Take
from vocaltrainer.store.library import shown_aim, shown_title
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.exercise_face import ExerciseFace
from vocaltrainer.ui.practise.looping import LoopSequence
from vocaltrainer.ui.practise.opening import in_usual_way, opening
from vocaltrainer.ui.practise.performance import Performance
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.screen import frame_timer, keep_focus_on
from vocaltrainer.ui.sequence import Step
from vocaltrainer.ui.widgets.file_dialogs import ask_recording_path

NOTICE_SECONDS = 0.1  # from one look at the notices to the next, while the stage scrolls


class ExercisePage(ExerciseFace):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._looping: LoopSequence | None = None
        self._heard = False  # a dictation or a teacher has been listened to
        self._demonstrates = False  # the exercise is new to the singer, so it is played first
        self._notice = ""
        self._notices_due = 0.0
        self._singer_id = context.singer.id
        self.performance = Performance(context, self.stage)
        self.sing_button.clicked.connect(self.toggle)
        self.listen_button.clicked.connect(self._toggle_listening)
        self.next_button.clicked.connect(self._next_melody)
        self.file_wanted.connect(self._ask_for_recording)
        self.song.opened.connect(self._interrupt)
        self.song.edited.connect(self._show_edited)
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._tick)
        self.controls.changed.connect(self._show_setup)
        self.controls.adjusted.connect(self._adjust)
        self.loop.wanted.connect(self._begin_loop)
        self.place.chosen.connect(self._choose_passage)
        self.place.weakest_chosen.connect(self._loop_passage)
        self.place.field.refused.connect(self._say)
        self.stage.start_clicked.connect(self.place.start_at)
        self.stage.passage_dragged.connect(self._choose_passage)
        for button in (self.listen_button, self.sing_button, self.loop.button):
            button.pressed.connect(self.place.field.accept_typed)
        self.performance.state_changed.connect(self._show_state)
        self.performance.take_ended.connect(self._take_ended)
        self.hands_free.step_shown.connect(self._show_step)
        self.hands_free.due.connect(self._sing)
        self.hands_free.interrupted.connect(self._interrupt)
        self.result.played.connect(self.hands_free.pause)
        self.result.summary.lesson_wanted.connect(self._find_the_note)
        self.result.summary.move_wanted.connect(self._move_to_sung_key)
        self.hands_free.ended.connect(self._sequence_ended)
        context.singer_changed.connect(self._follow_singer)

    def open(self, setup: Setup) -> None:
        self.hands_free.leave()
        self._open(setup)

    def activate(self) -> None:
        self._timer.start()

    def deactivate(self) -> None:
        self.hands_free.pause()
        self._interrupt()
        self.result.stop()

    def toggle(self) -> None:
        """Start or stop singing. In a hands-free run, also pause it or go on."""
        if self.performance.state != "waiting":
            self.performance.stop()
        elif self.hands_free.has_result:
            self.hands_free.advance()
        else:
            self._sing()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.setAccepted(self.place.take_key(event))

    def score_file(self, path: Path) -> None:
        if self.setup is None:
            return
        store, singer, exercise = self.context.store, self.context.singer, self.setup.exercise
        options = self.setup.options(self.context.settings)

        def work(progress: Progress) -> tuple[Take, Track]:
            take = score_recording(store, singer, exercise, path, options, progress=progress)
            return take, store.track(take.id)

        def done(scored: tuple[Take, Track]) -> None:
            self._show_result(*scored)
            self._show_state()
            self.context.takes_changed.emit()

        self.performance.abandon()
        self._notice = ""
        self._jobs.follow(Job(self, work, done, self._say), tr("Scoring {name}", name=path.name))

    def _open(self, setup: Setup) -> None:
        self._heard = self._demonstrates = False
        self.aim.setText(shown_aim(setup.written))
        self.aim.setVisible(bool(setup.written.aim))
        self.song.show_exercise(setup.written)
        self._show_setup(setup.in_the_way_of(self.setup))

    def _show_setup(self, setup: Setup) -> None:
        self.setup, self._notice = setup, ""
        self.title.setText(shown_title(setup.written))
        self.stage.staff.show_other_voices(setup.all_staves)
        self.performance.abandon()
        self._jobs.cancel()
        self.controls.show_setup(setup)
        self.place.show_passage(setup.whole, setup.passage)
        if self._looping:
            self._looping.setup = setup
        self.stage.any_key = setup.any_key
        self.readying.prepare(setup.exercise)
        self._reset_stage()
        if self.result.isAncestorOf(self.focusWidget() or self):
            self.setFocus()
        self._pages.setCurrentWidget(self.stage)
        self._show_state()

    def _adjust(self, setup: Setup) -> None:
        self.setup = setup
        if self._looping:
            self._looping.setup = setup
        self.performance.adjust(setup)
        self.stage.staff.show_other_voices(setup.all_staves)

    def _show_state(self) -> None:
        state = self.performance.state
        if state != "waiting":
            self._notice = ""
            keep_focus_on(self, self.sing_button, self.listen_button)
            self._pages.setCurrentWidget(self.stage)
        if state == "singing" and self.setup:
            self.result.expect(self.setup.exercise)
        self._show_controls(state, looping=self._looping is not None)

    def _tick(self) -> None:
        self.performance.tick()
        self.meter.set_level(self.context.live_audio.level)
        if self.performance.state == "waiting" or time.monotonic() >= self._notices_due:
            self._notices_due = time.monotonic() + NOTICE_SECONDS
            self._show_notices()

    def _show_notices(self) -> None:
        run = self.performance.run
        moving = self.hands_free.counting_down or self.performance.state != "waiting"
        self.hands_free.show_moving(moving)
        self.banner.refresh(" ".join(run.notices) if run else self._notice)
        if not self.isVisible() and not self.performance.busy:
            self._timer.stop()

    def _interrupt(self) -> None:
        if self.performance.state != "waiting":
            self.performance.abandon()
            self._reset_stage()

    def _reset_stage(self) -> None:
        if self.setup:
            self.stage.show_setup(self.setup)

    def _sing(self) -> None:
        if self.setup is None:
            return
        self.hands_free.pause()
        self._jobs.cancel()
        exercise = self.setup.exercise
        copied = exercise.teacher and not exercise.is_record
        unknown = exercise.dictation or copied or self._demonstrates
        if unknown and not self._heard and self.setup.timing != "turns":
            self._heard = True
            self.performance.listen(self.setup, then_sing=True)
        else:
            looping = self._looping
            self.performance.sing(self.setup, cadence=not looping or looping.needs_cadence)

    def _toggle_listening(self) -> None:
        self.hands_free.pause()
        if self.performance.state == "listening":
            self.performance.stop()
        elif self.setup:
            self._heard = True
            self.result.stop()
            self.performance.listen(self.setup)

    def _take_ended(self, run: ExerciseRun, stopped: bool) -> None:
        if run.take is None:
            self._say(" ".join([run.error, *run.notices]).strip() if run.error else "")
            self._reset_stage()
            return
        self._show_result(run.take, run.track, None if run.saved else run.audio)
        self._show_state()
        if self.hands_free.running:
            self.hands_free.sung(run.take, stopped=stopped, offered=self.result.summary.offering)
            if self._looping and self.hands_free.has_result:
                self.hands_free.reason.setText(self._looping.verdict(run.take))
            self._show_state()

    def _find_the_note(self) -> None:
        self.hands_free.leave()
        self.context.lesson_wanted.emit()

    def _move_to_sung_key(self, semitones: int) -> None:
        if self.setup:
            self.hands_free.stay()
            self._show_setup(self.setup.transposed(semitones))
            self._say(tr("It now starts where you sang it. Press Space to sing."))

    def _show_step(self, step: Step) -> None:
        if self._looping:
            self._show_setup(self._looping.setup)
            return
        setup = Setup.of(step.exercise, self.context.singer.range, fit=False)
        setup = setup if step.timing == "strict" else replace(setup, timing=step.timing)
        self._open(in_usual_way(setup, self.context) if step.demonstrate else setup)
        self._demonstrates = step.demonstrate

    def _choose_passage(self, notes: range) -> None:
        """Whoever was listening goes on listening, from the new place."""
        setup, listening = self.setup, self.performance.state == "listening"
        on_stage = self._pages.currentWidget() is self.stage
        if setup is None or (notes == setup.passage and on_stage and not listening):
            return
        self.hands_free.leave()
        self._heard = self._heard and not setup.written.dictation
        self._show_setup(setup.within(notes))
        if listening:
            self._toggle_listening()

    def _loop_passage(self, notes: range) -> None:
        self._interrupt()
        self._choose_passage(notes)
        self._begin_loop()

    def _begin_loop(self) -> None:
        if setup := self.setup:
            self.hands_free.leave()
            keep_focus_on(self)
            self._looping = LoopSequence(self.loop.loop_for(setup), setup, self._say)
            self.hands_free.begin(self._looping, loop=True)

    def _sequence_ended(self) -> None:
        self._looping = None
        self._show_state()

    def _show_edited(self, exercise: Exercise) -> None:
        if old := self.setup:
            self.open(Setup(exercise, old.voice, old.semitones, old.tempo, old.timing))

    def _next_melody(self) -> None:
        if self.setup and (melody := another(self.setup.written.id)):
            self.open(replace(self.setup, written=melody, span=None))

    def _follow_singer(self) -> None:
        singer = self.context.singer
        other, self._singer_id = singer.id != self._singer_id, singer.id
        if other:  # the plan, the take and the result were someone else's
            self.hands_free.leave()
            self._interrupt()
        setup, voice = self.setup, singer.range
        if setup is None or self.performance.state != "waiting" or self.hands_free.running:
            return
        if other or voice != setup.voice:
            self.open(opening(setup.written, self.context))
        else:
            self.controls.show_setup(setup)
            self._reset_stage()
            self._show_state()

    def _ask_for_recording(self) -> None:
        if path := ask_recording_path(self, tr("Score a recording")):
            self.score_file(path)

    def _say(self, notice: str) -> None:
        self._notice = notice
