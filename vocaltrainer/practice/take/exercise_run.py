"""A take of an exercise: following its plans from the first cue to the saved result."""

import logging
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.echo import input_time
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.practice.live import compiling
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.ensemble import Ensemble
from vocaltrainer.practice.take.judging import Judging, judge_answers
from vocaltrainer.practice.take.pace import pace_of
from vocaltrainer.practice.take.plan import TakeOptions, TakePlan, plan_take
from vocaltrainer.practice.take.recorder import Recorder
from vocaltrainer.practice.take.restraint import Restraint, restraint_for
from vocaltrainer.practice.take.run import STEP_SECONDS, Phase, TakeRun, microphone_stopped
from vocaltrainer.practice.take.turns import Answers
from vocaltrainer.scoring.live import Follower, LiveMarks
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import Store

DECIDE_SECONDS = 0.25  # before the output reaches the first note
LAST_SECONDS, LAST_STEP_SECONDS = 0.08, 0.005  # quicker steps: the singer waits for the result
HURRY_SECONDS = 0.5  # before the end, from which every step collects what has come
LEAST_LAG_SECONDS = 0.03  # of the frames behind the sound

log = logging.getLogger(__name__)


class ExerciseRun(TakeRun):
    """Its position, marks and frames are those of the whole exercise, whatever part is sung."""

    def __init__(self, live_audio: LiveAudio, store: Store, singer: Singer, plan: TakePlan) -> None:
        super().__init__(live_audio, store, singer)
        self.plan = plan
        self.restraint = Restraint.NONE
        self._options = plan.options
        self._answers = Answers(plan, singer)
        self.marks = self._of_whole(self._follower().marks)
        self._shown = live_audio.frames()
        self._counted_in = False

    def adjust(self, options: TakeOptions) -> None:
        """Follow the volumes of `options` from now on."""
        self._options = options

    @property
    def position(self) -> float:
        return self.plan.written(super().position)

    @property
    def calling(self) -> bool:
        """Whether the singer is to listen to the phrase now."""
        return self.plan.calling(super().position)

    @property
    def count(self) -> int:
        """In the count-in, how many clicks are left with the last one heard; else 0."""
        if self.phase != Phase.COUNT_IN:
            return 0
        clicks, now = self.plan.cue.clicks, super().position
        heard = sum(seconds <= now for seconds, _ in clicks)
        return len(clicks) - heard + 1 if heard else 0

    @property
    def notices(self) -> list[str]:
        held_back = [self.restraint.notice(in_turns=self.plan.in_turns)] if self.restraint else []
        return held_back + super().notices

    def poll(self) -> Track:
        """Return the new frames, in the exercise's time."""
        if not self._shows:
            return Track.empty()
        frames = self._shown.read()
        first, times = self._placed(frames.times)
        return replace(frames[first:], times=times)

    def poll_curve(self) -> tuple[np.ndarray, np.ndarray]:
        """Return their times and pitches instead, with the tip that the next call replaces."""
        if not self._shows:
            return np.zeros(0), np.zeros(0)
        times, pitches = self._shown.read_curve()
        first, times = self._placed(times)
        return times, pitches[first:]

    @property
    def _shows(self) -> bool:
        return self._counted_in and not self.ended

    def _placed(self, times: np.ndarray) -> tuple[int, np.ndarray]:
        """Return the first of these frames that is shown, and the exercise's times from it on."""
        clock, turn = self._clock, self.plan.turn
        start = clock.start - FRAME_SECONDS / 2
        if turn.notes.start:  # the phrase before has the time up to here
            start = max(start, clock.zero)
        first = int(times.searchsorted(start))
        return first, turn.origin + (times[first:] - clock.zero) * turn.speed

    @property
    def _first_position(self) -> float:
        return -self.plan.cue.seconds

    def _perform(self) -> None:
        live_audio, plan = self._live_audio, self.plan
        while compiling.compiling():
            self._pause()
        capture, frames = self._microphone(), live_audio.frames()
        live_audio.player.hush("drone", "metronome")
        start = None if plan.in_turns else -plan.listens[0]
        sound = self._begin_sound(capture, plan.turn.whole, start)
        with ExitStack() as sounding:
            sounding.callback(self._demonstrate, None)
            try:
                ensemble = self._count_in(capture, sounding)
            except BaseException:
                sound.discard()
                raise
            recorder = Recorder(capture, frames, sound, self._clock, lambda: live_audio.upsets)
            judging = Judging(self.plan, self._singer, recorder)
            with self._recording(recorder):
                self._follow(recorder, ensemble, judging)
                while self.plan.in_turns and self._next_turn(recorder, judging):
                    sounding.close()
                    sounding.callback(self._demonstrate, None)
                    ensemble = self._count_in(capture, sounding)
                    recorder.resume(self._clock)
                    judging = Judging(self.plan, self._singer, recorder)
                    self._follow(recorder, ensemble, judging)
        self._save(recorder, self._result(recorder, judging))

    def _next_turn(self, recorder: Recorder, judging: Judging) -> bool:
        plan = self._answers.after(self.plan.turn, recorder.span, judging.result())
        if plan is None or self._stopping.is_set() or recorder.capture.ended:
            return False
        self._change_plan(plan)
        return True

    def _change_plan(self, plan: TakePlan) -> None:
        self._counted_in, self.phase = False, Phase.PREPARING
        self.plan = plan
        self.marks = self._of_whole(self._follower().marks)

    def _count_in(self, capture: Capture, sounding: ExitStack) -> Ensemble:
        """Play the cue. If it shows that nothing can play along, begin again in turns."""
        plan = self.plan
        ensemble = Ensemble(plan, self._live_audio.player.mixer or Mixer.unplugged())
        sounding.callback(ensemble.stop)
        self._note_mishaps(ensemble)
        ensemble.adjust(self._options, self.restraint)
        self._pause()
        self._demonstrate([])
        for zero in self._zeros(capture, ensemble):
            self._clock = TakeClock.of(capture, zero, plan.listens[0])
            self.phase = Phase.COUNT_IN
            if capture.ended:
                raise VocalTrainerError(self._live_audio.hint or microphone_stopped())
        self._hold_back(ensemble)
        if self.restraint == Restraint.TURNS and not (plan.in_turns or plan.waits_for_singer):
            ensemble.stop()
            options = replace(plan.options, timing="turns")
            self._change_plan(plan_take(plan.exercise, options, self._singer))
            return self._count_in(capture, sounding)
        self._demonstrate([note.shifted(self._clock.zero) for note in plan.exercise.notes])
        self._counted_in = True
        return ensemble

    def _zeros(self, capture: Capture, ensemble: Ensemble) -> Iterator[float]:
        """Play the cue, and yield ever better values of zero until the cue is nearly over."""
        live_audio, mixer = self._live_audio, ensemble.mixer
        yield (zero := live_audio.now + self.plan.cue.seconds + live_audio.present_delay)
        ensemble.begin()
        while ensemble.playing or live_audio.now < zero - DECIDE_SECONDS:
            if ensemble.playing:
                zero = input_time(capture, mixer, ensemble.sample_at(0)) + live_audio.present_delay
                if mixer.sound.count >= ensemble.sample_at(-DECIDE_SECONDS):
                    yield zero
                    return
            yield zero
            self._pause()

    def _follow(self, recorder: Recorder, ensemble: Ensemble, judging: Judging) -> None:
        plan, follower = self.plan, self._follower()
        pace, over, step, shown = pace_of(plan), False, STEP_SECONDS, follower.marks
        options: TakeOptions | None = None  # those that the ensemble follows
        while not over:
            over = self._must_stop(recorder, step)
            unhurried = not over and pace.seconds_left > HURRY_SECONDS
            if unhurried and self._options is options and self._early(recorder, follower):
                continue
            options = self._options
            self._hold_back(ensemble)
            self._note_mishaps(ensemble)
            piece = recorder.collect().shifted(-self._clock.zero)
            if step > LAST_STEP_SECONDS:
                follower.push(piece)
            if follower.marks is not shown:
                shown = follower.marks
                self.marks = self._of_whole(shown)
            pace.hear(piece, shown)
            over = over or pace.seconds_left <= 0
            if pace.at_end and not over:
                judging.anticipate()
            if pace.seconds_left < LAST_SECONDS:
                step = LAST_STEP_SECONDS

    def _early(self, recorder: Recorder, follower: Follower) -> bool:
        """Whether too few frames can have come to change a mark. Fewer, larger steps cost less."""
        unread = self._live_audio.now - recorder.heard_until - LEAST_LAG_SECONDS
        return unread < follower.frames_wanted * FRAME_SECONDS

    def _note_mishaps(self, ensemble: Ensemble) -> None:
        self._mishaps += [
            new for new in dict.fromkeys(ensemble.notices) if new not in self._mishaps
        ]

    def _hold_back(self, ensemble: Ensemble) -> None:
        """Within a take it only steps down, since a sound that came and went would distract."""
        live_audio = self._live_audio
        needed = restraint_for(self.plan, self._options, live_audio.echo, live_audio.voice_level.db)
        self.restraint = max(self.restraint, needed)
        ensemble.adjust(self._options, self.restraint)

    def _follower(self) -> Follower:
        plan = self.plan
        in_time, any_key = not plan.waits_for_singer, plan.options.any_key
        return Follower(plan.exercise, self._singer.tuning, in_time=in_time, any_key=any_key)

    def _of_whole(self, marks: LiveMarks) -> LiveMarks:
        return self._answers.marks(self.plan.turn, marks) if self.plan.in_turns else marks

    def _demonstrate(self, notes: list[Note] | None) -> None:
        """Have any demonstration sing these notes, or with None whatever it likes."""
        if voice := self._live_audio.voice:
            voice.sing(notes)

    def _result(self, recorder: Recorder, judging: Judging) -> Result | None:
        try:
            if self.plan.in_turns:
                return judge_answers(self.plan, self._answers, self._singer, recorder)
            return judging.result()
        except Exception as error:
            log.exception("The take could not be scored")
            self._mishaps.append(
                tr("The take is kept, but could not be scored: {reason}", reason=error)
            )
            return None
