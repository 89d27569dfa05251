"""A take of an exercise: following its plan from the starting note to the saved result."""

import logging
from collections.abc import Iterator
from contextlib import ExitStack

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.echo import input_time
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.live import compiling
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.ensemble import Ensemble
from vocaltrainer.practice.take.judging import Judging
from vocaltrainer.practice.take.pace import pace_of
from vocaltrainer.practice.take.plan import Output, TakeOptions, TakePlan
from vocaltrainer.practice.take.recorder import Recorder, heard_in_take
from vocaltrainer.practice.take.run import STEP_SECONDS, Phase, TakeRun, microphone_stopped
from vocaltrainer.scoring.live import Follower, LiveMarks
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import Store

DECIDE_SECONDS = 0.25  # before the output reaches the first note
MARGIN_SECONDS = 0.1
LAST_SECONDS, LAST_STEP_SECONDS = 0.08, 0.005  # quicker steps: the singer waits for the result

log = logging.getLogger(__name__)


class ExerciseRun(TakeRun):
    def __init__(self, live_audio: LiveAudio, store: Store, singer: Singer, plan: TakePlan) -> None:
        super().__init__(live_audio, store, singer)
        self.plan = plan
        self._options = plan.options
        self._follower = Follower(
            plan.exercise,
            singer.tuning,
            in_time=not plan.waits_for_singer,
            any_key=plan.options.any_key,
        )
        self._shown = live_audio.frames()
        self._counted_in = False

    def adjust(self, options: TakeOptions) -> None:
        """Follow the volumes of `options` from now on."""
        self._options = options

    @property
    def count(self) -> int:
        """In the count-in, how many clicks are left with the last one heard; else 0."""
        if self.phase != Phase.COUNT_IN:
            return 0
        clicks = self.plan.cue.clicks
        heard = sum(seconds <= self.position for seconds, _ in clicks)
        return len(clicks) - heard + 1 if heard else 0

    @property
    def marks(self) -> LiveMarks:
        return self._follower.marks

    def poll(self) -> Track:
        """Return the new frames, in the exercise's time."""
        if self.ended or not self._counted_in:
            return Track.empty()
        return heard_in_take(self._shown.read(), self._clock, self._deaf).shifted(-self._clock.zero)

    @property
    def _first_position(self) -> float:
        return -self.plan.cue.seconds

    def _perform(self) -> None:
        live_audio, plan = self._live_audio, self.plan
        while compiling.compiling():
            self._pause()
        capture, frames = self._microphone(), live_audio.frames()
        live_audio.player.hush("drone", "metronome")
        ensemble = Ensemble(plan, live_audio.player.mixer or Mixer.unplugged())
        self._silenced += ensemble.notices
        sound = self._begin_sound(capture, plan.exercise, -plan.listens[0])
        with ExitStack() as sounding:
            sounding.callback(self._demonstrate, None)
            sounding.callback(ensemble.stop)
            try:
                self._count_in(capture, ensemble)
            except BaseException:
                sound.discard()
                raise
            recorder = Recorder(capture, frames, sound, self._clock, self._deaf)
            judging = Judging(plan, self._singer, recorder)
            with self._recording(recorder):
                self._follow(recorder, ensemble, judging)
        self._save(recorder, self._result(judging))

    def _count_in(self, capture: Capture, ensemble: Ensemble) -> None:
        self._pause()
        self._demonstrate([])
        for zero in self._zeros(capture, ensemble):
            self._clock = TakeClock.of(capture, zero, self.plan.listens[0])
            self.phase = Phase.COUNT_IN
            if capture.ended:
                raise VocalTrainerError(self._live_audio.hint or microphone_stopped())
        self._play_on(ensemble)
        if self._guard.heard and ensemble.risky:
            notice = tr(
                "The microphone hears the speakers, so the guide, drone and backing are "
                "silent while you sing. Use headphones to sing along with them."
            )
            self._silenced.insert(0, notice)
        self._demonstrate([note.shifted(self._clock.zero) for note in self.plan.exercise.notes])
        self._counted_in = True

    def _zeros(self, capture: Capture, ensemble: Ensemble) -> Iterator[float]:
        """Play the cue, and yield ever better values of zero until the cue is nearly over."""
        live_audio, mixer, cue = self._live_audio, ensemble.mixer, self.plan.cue
        yield (zero := live_audio.now + cue.seconds + live_audio.delay)
        ensemble.begin()
        while ensemble.playing or live_audio.now < zero - DECIDE_SECONDS:
            if ensemble.playing:
                played = input_time(capture, mixer, ensemble.sample_at(0))
                zero = played + live_audio.delay
                if mixer.sound.count >= ensemble.sample_at(-DECIDE_SECONDS):
                    yield played + self._delay(live_audio.now - played - cue.clicks[0][0])
                    return
            yield zero
            self._pause()

    def _delay(self, clicked_for: float) -> float:
        """Streams shift a little each time that they open, so the clicks' own echo tells best."""
        echo, calibration = (
            self._guard.test_cue(clicked_for + MARGIN_SECONDS),
            self._live_audio.calibration,
        )
        by_hand = calibration and calibration.method == "hand"
        return echo.delay if echo and not by_hand else self._live_audio.delay

    def _follow(self, recorder: Recorder, ensemble: Ensemble, judging: Judging) -> None:
        pace, over, step = pace_of(self.plan), False, STEP_SECONDS
        while not over:
            ensemble.adjust(self._options)
            self._watch_bleed(ensemble)
            over = self._must_stop(recorder, step)
            piece = recorder.collect().shifted(-self._clock.zero)
            if step > LAST_STEP_SECONDS:
                self._follower.push(piece)
            pace.hear(piece, self.marks)
            over = over or pace.seconds_left <= 0
            if pace.at_end and not over:
                judging.anticipate()
            if step > LAST_STEP_SECONDS and pace.seconds_left < LAST_SECONDS:
                step = LAST_STEP_SECONDS
                self._watch_bleed(ensemble, at_once=True)
        self._watch_bleed(ensemble, at_once=step > LAST_STEP_SECONDS)

    def _watch_bleed(self, ensemble: Ensemble, *, at_once: bool = False) -> None:
        if ensemble.risky and (span := self._guard.watch(ensemble.slides(), at_once=at_once)):
            self._deaf.append(span)
            self._play_on(ensemble)
            notice = tr(
                "The microphone began to hear the speakers, so they were silenced and a few "
                "seconds do not count. Use headphones to sing along."
            )
            self._silenced.insert(0, notice)

    def _play_on(self, ensemble: Ensemble) -> None:
        ensemble.adjust(self._options)
        ensemble.play_on(Output.SPEAKERS if self._guard.heard else Output.HEADPHONES)
        self._deaf += map(self._clock.on_input, ensemble.deaf_spans())

    def _demonstrate(self, notes: list[Note] | None) -> None:
        """Have any demonstration sing these notes, or with None whatever it likes."""
        if voice := self._live_audio.voice:
            voice.sing(notes)

    def _result(self, judging: Judging) -> Result | None:
        try:
            return judging.result()
        except Exception as error:
            log.exception("The take could not be scored")
            self._mishaps.append(
                tr("The take is kept, but could not be scored: {reason}", reason=error)
            )
            return None
